import { Directive, ElementRef, HostAttributeToken, Input, TemplateRef, booleanAttribute, inject } from '@angular/core';
import { handleKey, reactive } from 'kindling-ui/internal';

/** The content of the open drawer. */
@Directive({ selector: '[igxDrawer]' })
export class IgxNavDrawerTemplateDirective {
  /** @internal */
  readonly template = inject(TemplateRef);
}

/** The content of the narrow rail that a closed drawer leaves. */
@Directive({ selector: '[igxDrawerMini]' })
export class IgxNavDrawerMiniTemplateDirective {
  /** @internal */
  readonly template = inject(TemplateRef);
}

/** A link, a button or a heading in a drawer. Any other element is made to act as a button. */
@Directive({
  selector: '[igxDrawerItem]',
  exportAs: 'igxDrawerItem',
  host: {
    '[class]': 'isHeader ? "igx-nav-drawer__header" : "igx-nav-drawer__item"',
    '[class.igx-nav-drawer__item--active]': 'active',
    '[attr.role]': 'ownRole ?? (isNative || isHeader ? null : "button")',
    '[attr.tabindex]': 'disabled ? -1 : isNative || isHeader ? null : 0',
    '[attr.aria-disabled]': 'disabled || null',
    '[attr.aria-current]': 'active ? "page" : null',
    '(keydown)': 'onKeydown($event)',
  },
})
export class IgxNavDrawerItemDirective {
  /** Marks it as the current page. */
  @Input({ transform: booleanAttribute }) active = false;
  /** Makes it the heading of the items that follow. */
  @Input({ transform: booleanAttribute }) isHeader = false;
  /** Takes it out of reach of the pointer and the keyboard. */
  @Input({ transform: booleanAttribute }) disabled = false;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly isNative = /^(a|button)$/i.test(this.element.tagName);
  protected readonly ownRole = inject(new HostAttributeToken('role'), { optional: true });

  constructor() {
    reactive(this);
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (!this.isNative && !this.disabled && event.target === this.element) {
      const click = (): void => this.element.click();
      handleKey(event, { Enter: click, Space: click });
    }
  }
}
