import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  Input,
  booleanAttribute,
  contentChildren,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { IActionStripResourceStrings } from 'kindling-ui/core';
import {
  ACTION_STRIP,
  ACTION_STRIP_STRINGS,
  ActionStripPart,
  IN_ACTION_MENU,
  Untyped,
  handleKey,
  reactive,
  resolveStrings,
} from 'kindling-ui/internal';
import { PopupButtonComponent } from 'kindling-ui/internal/popovers';
import { IgxActionStripMenuItemDirective } from './menu-item.directive';

/** Buttons over the end of a grid's row, or of any positioned element. */
@Component({
  selector: 'igx-action-strip',
  imports: [NgTemplateOutlet, PopupButtonComponent],
  template: `
    <ng-content />
    @if (menuItems().length > 0) {
      <igx-popup-button
        glyph="more"
        buttonClass="igx-icon-button igx-icon-button--flat"
        popupClass="igx-action-strip__menu"
        [label]="strings().igx_action_strip_button_more_title"
        [showsLabel]="false"
        [content]="items"
      />
      <ng-template #items>
        @for (item of menuItems(); track item) {
          <ng-container *ngTemplateOutlet="item.template; injector: menuInjector" />
        }
      </ng-template>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: ACTION_STRIP, useExisting: IgxActionStripComponent }],
  host: {
    role: 'toolbar',
    class: 'igx-action-strip',
    '[attr.hidden]': 'hidden || null',
    '[attr.aria-label]': 'strings().igx_action_strip_label',
    '(focusin)': 'hasFocus.set(true)',
    '(focusout)': 'onFocusOut($event)',
    '(keydown)': 'onKeydown($event)',
  },
})
export class IgxActionStripComponent implements ActionStripPart {
  /** What the actions are about. A grid sets it to the row. */
  @Input() context: Untyped;
  /** Whether the strip is out of sight. A grid sets it as the user moves between rows. */
  @Input({ transform: booleanAttribute }) hidden = true;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IActionStripResourceStrings | null | undefined;

  /** @internal */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly strings = resolveStrings(ACTION_STRIP_STRINGS, () => this.resourceStrings);
  protected readonly menuItems = contentChildren(IgxActionStripMenuItemDirective);
  protected readonly menuInjector = Injector.create({ providers: [{ provide: IN_ACTION_MENU, useValue: true }] });
  protected readonly hasFocus = signal(false);

  private readonly menu = viewChild(PopupButtonComponent);

  constructor() {
    reactive(this, ['context', 'hidden', 'resourceStrings']);
  }

  /** @internal */
  get isInUse(): boolean {
    return (
      !this.hidden && (!!this.menu()?.isOpen() || (this.hasFocus() && !!this.element.querySelector(':focus-visible')))
    );
  }

  /** Shows the strip, for a new `context` if one is given. */
  show(context: Untyped = this.context): void {
    this.context = context;
    this.hidden = false;
  }

  /** The context stays, so that bindings which read it need no check. */
  hide(): void {
    this.hidden = true;
    this.menu()?.isOpen.set(false);
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    this.hasFocus.set(this.element.contains(relatedTarget as Node | null));
  }

  protected onKeydown(event: KeyboardEvent): void {
    const buttons = [...this.element.querySelectorAll<HTMLElement>('button:enabled, a[href], [role=button]')];
    const current = buttons.indexOf(event.target as HTMLElement);
    const go = (step: number) => (): boolean => current >= 0 && !buttons.at((current + step) % buttons.length)?.focus();
    const toGrid = (): boolean => {
      const grid = this.element.closest('igx-grid-view')?.querySelector<HTMLElement>('.igx-grid__scroller');
      grid?.focus({ preventScroll: true });
      return !!grid;
    };
    handleKey(event, { ArrowLeft: go(-1), ArrowRight: go(1), Escape: toGrid });
  }
}
