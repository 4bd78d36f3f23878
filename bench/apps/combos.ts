// The combos beside ng-select with virtual scroll. The query picks one: ?combo, ?simple-combo, ?ng-multiple or ?ng-single.
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { NgSelectComponent } from '@ng-select/ng-select';
import { IgxComboComponent } from 'kindling-ui/combo';
import { IgxSimpleComboComponent } from 'kindling-ui/simple-combo';
import { painted } from './painted';

const SYLLABLES = ['ka', 'lo', 'mé', 'ri', 'su', 'tan', 'vo', 'we', 'bi', 'don'];
const SEARCH = 'donvo';
const ROWS_CHECKED = 5;

const nameOf = (id: number): string =>
  [...String(id).padStart(5, '0')].map((digit) => SYLLABLES[Number(digit)]).join('');

@Component({
  selector: 'bench-root',
  imports: [IgxComboComponent, IgxSimpleComboComponent, NgSelectComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @switch (subject) {
      @case ('combo') {
        <igx-combo valueKey="id" displayKey="name" itemsMaxHeight="240" [data]="items()" />
      }
      @case ('simple-combo') {
        <igx-simple-combo valueKey="id" displayKey="name" itemsMaxHeight="240" [data]="items()" />
      }
      @default {
        <ng-select
          bindValue="id"
          bindLabel="name"
          [virtualScroll]="true"
          [multiple]="subject === 'ng-multiple'"
          [items]="items()"
        />
      }
    }
  `,
  host: { style: 'display: block; width: 400px' },
})
export class CombosBench {
  protected readonly subject = location.search.slice(1);
  protected readonly items = signal<{ id: number; name: string }[]>([]);
  private typed = '';

  constructor() {
    Object.assign(window, { harness: this });
  }

  /** The time to take the items and focus. Each list prepares itself here: ng-select for the first, ours for the second. */
  async load(count: number): Promise<number> {
    const items = Array.from({ length: count }, (_, id) => ({ id, name: nameOf(id) }));
    const start = performance.now();
    this.items.set(items);
    await painted(() => !!document.querySelector('input'));
    document.querySelector('input')?.focus();
    await new Promise((resolve) => setTimeout(resolve));
    await painted(() => true);
    return performance.now() - start;
  }

  open(): Promise<number> {
    const key = new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, cancelable: true });
    return this.time(() => document.activeElement?.dispatchEvent(key));
  }

  /** The time for some more letters of the search. */
  async type(letters: number): Promise<number> {
    const input = document.activeElement as HTMLInputElement;
    let total = 0;
    for (let letter = 0; letter < letters; letter++) {
      this.typed = SEARCH.slice(0, this.typed.length + 1);
      total += await this.time(() => {
        input.value = this.typed;
        input.dispatchEvent(new Event('input', { bubbles: true }));
      });
    }
    return total;
  }

  /** Until the first rows are painted, and both lists say how many there are. A plain scan says what is right. */
  private async time(action: () => void): Promise<number> {
    const matches = this.items().filter(({ name }) => name.includes(this.typed));
    const isRight = (): boolean => {
      const options = document.querySelectorAll('[role=option]');
      return (
        options[0]?.ariaSetSize === String(matches.length) &&
        matches.slice(0, ROWS_CHECKED).every(({ name }, row) => options[row]?.textContent?.trim() === name)
      );
    };
    const start = performance.now();
    action();
    await painted(isRight);
    return performance.now() - start;
  }
}

void bootstrapApplication(CombosBench);
