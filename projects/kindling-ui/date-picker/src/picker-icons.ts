import { ChangeDetectionStrategy, Component, InjectionToken, inject } from '@angular/core';
import { IDatePickerResourceStrings } from 'kindling-ui/core';
import { GlyphComponent, misuse } from 'kindling-ui/internal';

/** What the buttons in a picker's field need of it. */
export interface PickerControls {
  readonly collapsed: boolean;
  readonly isLocked: boolean;
  readonly isEmpty: boolean;
  readonly toggleLabel: string;
  /** The path of the default picture. */
  readonly togglePicture: string;
  strings(): Required<IDatePickerResourceStrings>;
  toggle(): void;
  clear(): void;
  focus(): void;
}

export const PICKER_CONTROLS = new InjectionToken<PickerControls>('igx-picker');

function injectPicker(part: string): PickerControls {
  const picker = inject(PICKER_CONTROLS, { optional: true });
  if (!picker) {
    throw misuse(part, 'it stands outside a picker.', 'Put it inside a date, date range or time picker.');
  }
  return picker;
}

/** The button that opens a picker. It is no tab stop, since Alt+Down in the input does the same. */
@Component({
  selector: 'igx-picker-toggle',
  template: `
    <button
      type="button"
      tabindex="-1"
      class="igx-picker__button"
      [disabled]="picker.isLocked"
      [attr.aria-label]="picker.toggleLabel"
      [attr.aria-expanded]="!picker.collapsed"
      (mousedown)="$event.preventDefault()"
      (click)="picker.toggle()"
    >
      <ng-content>
        <svg class="igx-glyph" viewBox="0 0 24 24" aria-hidden="true"><path [attr.d]="picker.togglePicture" /></svg>
      </ng-content>
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-picker__toggle' },
})
export class IgxPickerToggleComponent {
  protected readonly picker = injectPicker('igx-picker-toggle');
}

/** A button that empties a picker. */
@Component({
  selector: 'igx-picker-clear',
  imports: [GlyphComponent],
  template: `
    <button
      type="button"
      tabindex="-1"
      class="igx-picker__button"
      [hidden]="picker.isEmpty || picker.isLocked"
      [attr.aria-label]="picker.strings().igx_date_picker_clear"
      (mousedown)="$event.preventDefault()"
      (click)="picker.clear(); picker.focus()"
    >
      <ng-content><svg igxGlyph="close" /></ng-content>
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-picker__clear' },
})
export class IgxPickerClearComponent {
  protected readonly picker = injectPicker('igx-picker-clear');
}
