import { ChangeDetectionStrategy, Component } from '@angular/core';
import { reactive } from 'kindling-ui/internal';
import { ProgressBase } from './progress-base';

@Component({
  selector: 'igx-linear-bar',
  template: `
    <progress
      class="igx-progress__track"
      aria-hidden="true"
      [attr.max]="limit()"
      [attr.value]="indeterminate ? null : progress()"
    ></progress>
    @if (label()) {
      <span class="igx-progress__text">{{ label() }}</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-progress igx-progress--linear' },
})
export class IgxLinearProgressBarComponent extends ProgressBase {
  constructor() {
    super();
    reactive(this);
  }
}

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
        [attr.stroke-dasharray]="(indeterminate ? 30 : valueInPercent) + ' 100'"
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
