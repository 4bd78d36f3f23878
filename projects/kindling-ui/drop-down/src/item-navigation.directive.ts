import { Directive, ElementRef, HostAttributeToken, Input, OnChanges, inject } from '@angular/core';
import { handleKey, reactive } from 'kindling-ui/internal';
import { IgxDropDownComponent } from './drop-down.component';

/** Lets an input or button work a drop-down by keyboard. An input becomes a combo box. */
@Directive({
  selector: '[igxDropDownItemNavigation]',
  host: {
    '[attr.role]': 'role',
    '[attr.aria-haspopup]': 'isControl && dropDown ? "listbox" : null',
    '[attr.aria-expanded]': 'isControl && dropDown ? !dropDown.collapsed : null',
    '[attr.aria-controls]': 'isControl ? dropDown?.listId : null',
    '[attr.aria-activedescendant]': 'role === "combobox" ? dropDown?.activeDescendant : null',
    '(keydown)': 'onKeydown($event)',
  },
})
export class IgxDropDownItemNavigationDirective implements OnChanges {
  /** Leave it empty on the drop-down itself, which handles its own keys. */
  @Input('igxDropDownItemNavigation') target: IgxDropDownComponent | '' | null | undefined;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly role =
    inject(new HostAttributeToken('role'), { optional: true }) ??
    (/^input$/i.test(this.element.tagName) ? 'combobox' : null);
  protected readonly isControl = !!this.role || /^(a|button)$/i.test(this.element.tagName);

  constructor() {
    reactive(this);
  }

  protected get dropDown(): IgxDropDownComponent | undefined {
    return this.target || undefined;
  }

  ngOnChanges(): void {
    if (this.dropDown) {
      this.dropDown.defaultAnchor = this.element;
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    const { dropDown, element } = this;
    if (!dropDown?.collapsed) {
      dropDown?.handleKey(event);
      return;
    }
    const open = (): void => {
      const target = element.closest<HTMLElement>('.igx-input-group__bundle') ?? element;
      dropDown.open({ target, closeOnOutsideClick: true, excludeFromOutsideClick: [target] });
      if (!dropDown.focusedItem) {
        dropDown.navigateFirst();
      }
    };
    handleKey(event, { ArrowDown: open, 'Alt+ArrowDown': open });
  }
}
