import { DestroyRef, Directive, ElementRef, Input, afterNextRender, inject } from '@angular/core';
import { Checkable } from './checkable';

/** Binds the native input of a checkbox or switch to its component. */
@Directive({
  selector: 'input[igxNativeCheckbox]',
  host: {
    type: 'checkbox',
    '[id]': 'owner.id + "-input"',
    '[checked]': 'owner.checked',
    '[disabled]': 'owner.disabled',
    '[required]': 'owner.required',
    '[attr.name]': 'owner.name',
    '[attr.value]': 'owner.value',
    '[attr.tabindex]': 'owner.tabindex',
    '[attr.aria-label]': 'owner.ariaLabel',
    '[attr.aria-labelledby]': 'owner.ariaLabelledBy',
    '[attr.aria-readonly]': 'owner.readonly || null',
    '[attr.aria-invalid]': 'owner.showsError || null',
    '(click)': 'onClick($event)',
    '(change)': 'onChange($event)',
    '(blur)': 'owner.form.touch()',
  },
})
export class NativeCheckboxDirective {
  @Input({ alias: 'igxNativeCheckbox', required: true }) owner!: Checkable;

  private readonly input = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  constructor() {
    const listeners = new AbortController();
    inject(DestroyRef).onDestroy(() => listeners.abort());
    // A click on the label makes the browser click the input, and the app should hear only that one.
    const hush = (event: Event): void => {
      if (event.target !== this.input) {
        event.stopPropagation();
      }
    };
    afterNextRender(() => this.input.closest('label')?.addEventListener('click', hush, { signal: listeners.signal }));
  }

  protected onClick(event: Event): void {
    if (this.owner.readonly) {
      event.preventDefault();
    }
  }

  protected onChange(event: Event): void {
    // The native event would reach the app's (change) handler too.
    event.stopPropagation();
    this.owner.takeUserChange(this.input.checked);
    // A handler may have set it back, which the binding would take for no change.
    this.input.checked = this.owner.checked;
  }
}
