import { booleanAttribute, ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { reactive } from 'kindling-ui/internal';
import { ProgressBase } from './progress-base';

/** Where the text of a linear bar stands. */
export const IgxTextAlign = { START: 'start', CENTER: 'center', END: 'end' } as const;
export type IgxTextAlign = (typeof IgxTextAlign)[keyof typeof IgxTextAlign];

/** Shows progress as a horizontal bar. */
@Component({
  selector: 'igx-linear-bar',
  template: `
    <div class="igx-progress__bar">
      <progress
        class="igx-progress__track"
        aria-hidden="true"
        [attr.max]="limit()"
        [attr.value]="indeterminate ? null : drawn()"
      ></progress>
      @if (striped && !indeterminate) {
        <span class="igx-progress__stripes" [style.inline-size.%]="(100 * drawn()) / limit()"></span>
      }
    </div>
    @if (label()) {
      <span class="igx-progress__text" [style.text-align]="textAlign" [style.order]="textTop ? -1 : null">{{
        label()
      }}</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-progress igx-progress--linear', '[class.igx-progress--stacked]': 'textTop || textAlign' },
})
export class IgxLinearProgressBarComponent extends ProgressBase {
  /** Draws stripes on the filled part. */
  @Input({ transform: booleanAttribute }) striped = false;
  /** Puts the text on a line of its own, at this place. Without it, the text stands after the bar. */
  @Input() textAlign: IgxTextAlign | null | undefined;
  /** Puts the text above the bar. */
  @Input({ transform: booleanAttribute }) textTop = false;

  constructor() {
    super();
    reactive(this);
  }
}

/** Shows progress as a ring. */
@Component({
  selector: 'igx-circular-bar',
  template: `
    <svg class="igx-progress__ring" viewBox="0 0 48 48" aria-hidden="true">
      <circle cx="24" cy="24" r="21" />
      <circle
        cx="24"
        cy="24"
        r="21"
        pathLength="100"
        [attr.stroke-dasharray]="(indeterminate ? 30 : (100 * drawn()) / limit()) + ' 100'"
      />
    </svg>
    <span class="igx-progress__text">{{ label() }}</span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-progress igx-progress--circular', '[class.igx-progress--indeterminate]': 'indeterminate' },
})
export class IgxCircularProgressBarComponent extends ProgressBase {
  constructor() {
    super();
    reactive(this);
  }
}
