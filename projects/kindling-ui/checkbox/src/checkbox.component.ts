import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, booleanAttribute } from '@angular/core';
import { GlyphComponent, injectId, reactive } from 'kindling-ui/internal';
import { Checkable, NativeCheckboxDirective, provideCheckable } from 'kindling-ui/internal/forms';
import { prefersReducedMotion } from 'kindling-ui/internal/motion';

/** A checkbox with its label, around a native input. It works with Angular's forms. */
@Component({
  selector: 'igx-checkbox',
  imports: [GlyphComponent, NativeCheckboxDirective],
  template: `
    <label class="igx-checkbox__row">
      <span class="igx-checkbox__box">
        <input #input class="igx-checkbox__input" [igxNativeCheckbox]="this" [indeterminate]="indeterminate" />
        <svg [igxGlyph]="indeterminate ? 'minus' : 'check'" />
      </span>
      <span class="igx-checkbox__label"><ng-content /></span>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [provideCheckable(IgxCheckboxComponent)],
  host: { class: 'igx-checkbox', '[class.igx-checkbox--before]': 'labelPosition === "before"' },
})
export class IgxCheckboxComponent extends Checkable {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-checkbox');
  /** Shows a dash until the user changes it. */
  @Input({ transform: booleanAttribute }) indeterminate = false;
  /** Leaves out the halo that a change sends out. */
  @Input({ transform: booleanAttribute }) disableRipple = false;
  /** Shows the tick at once. */
  @Input({ transform: booleanAttribute }) disableTransitions = false;

  /** Emits when the user's change clears the dash, for `[(indeterminate)]`. */
  @Output() readonly indeterminateChange = new EventEmitter<boolean>();

  constructor() {
    super();
    reactive(this);
  }

  /** @internal */
  override takeUserChange(checked: boolean): void {
    if (this.indeterminate) {
      this.indeterminate = false;
      this.indeterminateChange.emit(false);
    }
    super.takeUserChange(checked);
    if (!prefersReducedMotion()) {
      this.animateChange();
    }
  }

  private animateChange(): void {
    const box = this.nativeElement.querySelector('input');
    if (!this.disableRipple) {
      const halo = ['0 0 0 0 color-mix(in srgb, currentcolor 30%, transparent)', '0 0 0 9px transparent'];
      box?.animate({ boxShadow: halo }, 300);
    }
    if (!this.disableTransitions) {
      box?.nextElementSibling?.animate({ scale: [0.4, 1] }, 120);
    }
  }
}
