import {
  DestroyRef,
  Directive,
  ElementRef,
  HostAttributeToken,
  Input,
  Renderer2,
  booleanAttribute,
  inject,
} from '@angular/core';
import { handleKey } from 'kindling-ui/internal';

/** Makes any element act as a button. A native one needs nothing but `disabled`. */
@Directive({
  host: {
    '[attr.role]': 'role',
    '[attr.tabindex]': 'tabIndex',
    '[attr.disabled]': 'isNative && disabled ? "" : null',
    '[attr.aria-disabled]': '!isNative && disabled ? true : null',
  },
})
export abstract class ButtonBase {
  /** Keeps the user from pressing it, also on a link or another element. */
  @Input({ transform: booleanAttribute }) disabled = false;

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly isNative = /^(button|input)$/i.test(this.nativeElement.tagName);
  private readonly isLink = /^a$/i.test(this.nativeElement.tagName);
  private readonly ownRole = inject(new HostAttributeToken('role'), { optional: true });
  private readonly ownTabIndex = inject(new HostAttributeToken('tabindex'), { optional: true });
  protected readonly role = this.ownRole ?? (this.isNative || this.isLink ? null : 'button');

  constructor() {
    if (!this.isNative) {
      this.imitateButton();
    }
  }

  protected get tabIndex(): string | null {
    if (this.isNative || (this.isLink && !this.disabled)) {
      return this.ownTabIndex;
    }
    return this.disabled ? '-1' : (this.ownTabIndex ?? '0');
  }

  private imitateButton(): void {
    const element = this.nativeElement;
    const renderer = inject(Renderer2);
    const destroyRef = inject(DestroyRef);
    const blockWhileDisabled = (event: Event): void => {
      if (this.disabled) {
        event.preventDefault();
        event.stopImmediatePropagation();
      }
    };
    // Capturing, to come before the app's own (click).
    destroyRef.onDestroy(renderer.listen(element, 'click', blockWhileDisabled, { capture: true }));
    if (!this.isLink) {
      const click = (): void => element.click();
      destroyRef.onDestroy(
        renderer.listen(element, 'keydown', (event) => {
          // Returning false from here would prevent every other key.
          handleKey(event, { Enter: click, Space: click });
        }),
      );
    }
  }
}
