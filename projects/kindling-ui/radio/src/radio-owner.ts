import { InjectionToken, WritableSignal } from '@angular/core';

/** What a radio needs of its group. */
export interface RadioOwner<Radio> {
  readonly name: string;
  readonly disabled: boolean;
  readonly required: boolean;
  readonly showsError: boolean;
  readonly selected: Radio | null;
  readonly members: WritableSignal<readonly Radio[]>;
  isSelected(radio: Radio): boolean;
  setSelected(radio: Radio | null): void;
  takeUserChoice(radio: Radio): void;
}

export const RADIO_OWNER = new InjectionToken<RadioOwner<unknown>>('igx-radio-group');
