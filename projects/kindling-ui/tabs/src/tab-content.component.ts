import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Directive, TemplateRef, inject, linkedSignal } from '@angular/core';
import { injectParent } from 'kindling-ui/internal';
import { PARENT_TAB } from './tab-context';
import type { IgxTabItemComponent } from './tab-item.component';

/** Content that is created when its tab is first selected, and kept from then on. */
@Directive({ selector: 'ng-template[igxTabLazyContent]' })
export class IgxTabLazyContentDirective {
  constructor() {
    injectParent(PARENT_TAB, 'igxTabLazyContent', 'igx-tab-item').lazyTemplate.set(inject(TemplateRef));
  }
}

/** The panel that shows while its tab is selected. */
@Component({
  selector: 'igx-tab-content, igx-tab-panel',
  imports: [NgTemplateOutlet],
  template: `
    <ng-content />
    @if (wasSelected()) {
      <ng-container *ngTemplateOutlet="tab.lazyTemplate()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'tabpanel',
    class: 'igx-tabs__panel',
    tabindex: '0',
    '[hidden]': '!tab.selected',
    '[attr.id]': 'tab.id + "-content"',
    '[attr.aria-labelledby]': 'tab.id + "-header"',
  },
})
export class IgxTabContentComponent {
  protected readonly tab: IgxTabItemComponent = injectParent(PARENT_TAB, 'igx-tab-content', 'igx-tab-item');
  protected readonly wasSelected = linkedSignal<boolean, boolean>({
    source: () => this.tab.selected,
    computation: (selected, previous) => selected || !!previous?.value,
  });
}
