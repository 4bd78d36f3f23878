import { ChangeDetectionStrategy, Component, Directive, ElementRef, inject } from '@angular/core';
import { injectParent } from 'kindling-ui/internal';
import { PARENT_TAB } from './tab-context';
import type { IgxTabItemComponent } from './tab-item.component';

/** Marks the text of a tab's header. It wraps to two lines. */
@Directive({ selector: '[igxTabHeaderLabel]', host: { class: 'igx-tabs__label' } })
export class IgxTabHeaderLabelDirective {}

/** Marks the icon over the text of a tab's header. */
@Directive({ selector: '[igxTabHeaderIcon]', host: { class: 'igx-tabs__icon' } })
export class IgxTabHeaderIconDirective {}

/** The part of a tab that stands in the bar. */
@Component({
  selector: 'igx-tab-header',
  template: `
    <ng-content select="igx-prefix, [igxPrefix]" />
    <span class="igx-tabs__caption"><ng-content /></span>
    <ng-content select="igx-suffix, [igxSuffix]" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'tab',
    class: 'igx-tabs__tab',
    '[attr.id]': 'tab.id + "-header"',
    '[attr.tabindex]': 'tab.tabs.tabStop() === tab ? 0 : -1',
    '[attr.aria-selected]': 'tab.selected',
    '[attr.aria-disabled]': 'tab.disabled || null',
    '[attr.aria-controls]': 'tab.hasContent() ? tab.id + "-content" : null',
    '(click)': 'onClick($event)',
  },
})
export class IgxTabHeaderComponent {
  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly tab: IgxTabItemComponent = injectParent(PARENT_TAB, 'igx-tab-header', 'igx-tab-item');

  protected onClick({ target }: Event): void {
    // A button in the header, such as one that closes the tab, has its own job.
    if (!this.nativeElement.contains((target as Element).closest('button'))) {
      this.tab.tabs.select(this.tab);
    }
  }
}
