import { ChangeDetectionStrategy, Component, Directive, Input, contentChild } from '@angular/core';
import { IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';
import { IgxInputDirective, IgxInputGroupComponent, IgxInputGroupType } from 'kindling-ui/input-group';
import { reactive } from 'kindling-ui/internal';
import { Field } from 'kindling-ui/internal/forms';
import { SHARED_FIELD } from 'kindling-ui/internal/popup-field';

@Directive({ host: { class: 'igx-picker__end' } })
abstract class RangeInput {
  /** The look of the field. Without it, `IGX_INPUT_GROUP_TYPE` decides, and else it is `box`. */
  @Input() type: IgxInputGroupType | null | undefined;

  /** @internal */
  readonly editor = contentChild(IgxDateTimeEditorDirective);
  /** @internal */
  readonly input = contentChild(IgxInputDirective);

  constructor() {
    reactive(this);
  }
}

/** An input group of the app's own for the first day of a range. */
@Component({
  selector: 'igx-date-range-start',
  imports: [IgxInputGroupComponent],
  templateUrl: './range-input.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: Field, useFactory: () => new Field() }],
  viewProviders: [SHARED_FIELD],
})
export class IgxDateRangeStartComponent extends RangeInput {}

/** An input group of the app's own for the last day of a range. */
@Component({
  selector: 'igx-date-range-end',
  imports: [IgxInputGroupComponent],
  templateUrl: './range-input.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: Field, useFactory: () => new Field() }],
  viewProviders: [SHARED_FIELD],
})
export class IgxDateRangeEndComponent extends RangeInput {}
