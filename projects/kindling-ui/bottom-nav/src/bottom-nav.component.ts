import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Directive } from '@angular/core';
import { GlyphComponent } from 'kindling-ui/internal';
import { PopupButtonComponent } from 'kindling-ui/internal/popovers';
import {
  IgxTabContentComponent,
  IgxTabHeaderComponent,
  IgxTabItemComponent,
  IgxTabsComponent,
  ɵPARENT_TAB,
  ɵPARENT_TABS,
} from 'kindling-ui/tabs';

/** Tabs for a phone: a few headers of equal width under the content. */
@Component({
  selector: 'igx-bottom-nav',
  imports: [GlyphComponent, NgTemplateOutlet, PopupButtonComponent],
  templateUrl: '../../tabs/src/tabs.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: ɵPARENT_TABS, useExisting: IgxBottomNavComponent }],
  host: { class: 'igx-bottom-nav' },
})
export class IgxBottomNavComponent extends IgxTabsComponent {
  constructor() {
    super();
    this.tabAlignment = 'justify';
    this.indicatorPosition = 'start';
  }
}

/** The text in a header. */
@Directive({ selector: '[igxBottomNavHeaderLabel]', host: { class: 'igx-tabs__label' } })
export class IgxBottomNavHeaderLabelDirective {}

/** The icon in a header. */
@Directive({ selector: '[igxBottomNavHeaderIcon]', host: { class: 'igx-tabs__icon' } })
export class IgxBottomNavHeaderIconDirective {}

/** The header of one item. */
@Component({
  selector: 'igx-bottom-nav-header',
  template: '<span class="igx-tabs__caption"><ng-content /></span>',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: IgxTabHeaderComponent, useExisting: IgxBottomNavHeaderComponent }],
})
export class IgxBottomNavHeaderComponent extends IgxTabHeaderComponent {}

/** The content of one item. */
@Component({
  selector: 'igx-bottom-nav-content',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: IgxTabContentComponent, useExisting: IgxBottomNavContentComponent }],
})
export class IgxBottomNavContentComponent extends IgxTabContentComponent {}

/** A header and its content. */
@Component({
  selector: 'igx-bottom-nav-item',
  imports: [IgxBottomNavContentComponent, IgxBottomNavHeaderComponent, IgxBottomNavHeaderLabelDirective],
  template: `
    <ng-template #header>
      <ng-content select="igx-bottom-nav-header" />
      @if (!ownHeader()) {
        <igx-bottom-nav-header
          ><span igxBottomNavHeaderLabel>{{ label }}</span></igx-bottom-nav-header
        >
      }
    </ng-template>
    <ng-template #content>
      <ng-content select="igx-bottom-nav-content" />
      @if (!ownHeader() && !ownContent()) {
        <igx-bottom-nav-content><ng-content /></igx-bottom-nav-content>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: ɵPARENT_TAB, useExisting: IgxBottomNavItemComponent },
    { provide: IgxTabItemComponent, useExisting: IgxBottomNavItemComponent },
  ],
})
export class IgxBottomNavItemComponent extends IgxTabItemComponent {}
