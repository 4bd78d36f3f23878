import { ChangeDetectionStrategy, Component, EventEmitter, Input, Output, booleanAttribute } from '@angular/core';
import { GlyphComponent, injectId, reactive } from 'kindling-ui/internal';
import { Checkable, NativeCheckboxDirective, provideCheckable } from 'kindling-ui/internal/forms';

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
  @Input() id: string = injectId('igx-checkbox');
  /** Shows a dash until the user changes it. */
  @Input({ transform: booleanAttribute }) indeterminate = false;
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
  }
}
