import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { Checkable, NativeCheckboxDirective, provideCheckable } from 'kindling-ui/internal/forms';

/** An on-off switch with its label, around a native checkbox. It works with Angular's forms. */
@Component({
  selector: 'igx-switch',
  imports: [NativeCheckboxDirective],
  template: `
    <label class="igx-switch__row">
      <input #input type="checkbox" role="switch" class="igx-switch__input" [igxNativeCheckbox]="this" />
      <span class="igx-switch__label"><ng-content /></span>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [provideCheckable(IgxSwitchComponent)],
  host: { class: 'igx-switch', '[class.igx-switch--before]': 'labelPosition === "before"' },
})
export class IgxSwitchComponent extends Checkable {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-switch');

  constructor() {
    super();
    reactive(this);
  }
}
