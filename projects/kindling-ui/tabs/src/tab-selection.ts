import { signal, untracked } from '@angular/core';
import type { IgxTabItemComponent } from './tab-item.component';

type Tab = IgxTabItemComponent;

/** Which tab is selected. Bindings only make requests, since the tabs that they mean may not exist yet. */
export class TabSelection {
  readonly current = signal<Tab | null>(null);
  /** Changes with each request, so that one made outside change detection brings a check. */
  readonly requests = signal(0);
  private wanted?: Tab | number;
  private released = false;
  private lastIndex = 0;

  request(target: Tab | number, selected = true): void {
    untracked(() => {
      if (selected) {
        this.wanted = target;
      } else {
        this.released ||= target === this.current();
      }
      this.requests.update((count) => count + 1);
    });
  }

  set(tab: Tab | null, tabs: readonly Tab[]): void {
    this.wanted = undefined;
    this.released = false;
    this.lastIndex = tab ? tabs.indexOf(tab) : 0;
    this.current.set(tab);
  }

  /** Settles the requests against the tabs that there are now. */
  reconcile(tabs: readonly Tab[]): void {
    if (tabs.length === 0) {
      // An index stays wanted, for tabs that arrive late.
      this.current.set(null);
      return;
    }
    const wanted = typeof this.wanted === 'number' ? tabs[this.wanted] : this.wanted;
    // A router decides for a strip of bare headers, and its route may match none of them.
    const mayBeEmpty = tabs.some((tab) => tab.bound !== undefined) && !tabs.some((tab) => tab.hasContent());
    const current = this.released && mayBeEmpty ? null : this.current();
    const kept = [wanted, current].find((tab) => tab && tabs.includes(tab));
    const neighbours = mayBeEmpty ? [] : [...tabs.slice(this.lastIndex), ...tabs.slice(0, this.lastIndex).reverse()];
    this.set(kept ?? neighbours.find((tab) => !tab.disabled) ?? null, tabs);
  }
}
