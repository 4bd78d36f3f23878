import { Untyped } from 'kindling-ui/internal';
import { IBaseEventArgs } from './events';

/** The side of a checkbox, switch or radio on which its label stands. */
export const LabelPosition = { BEFORE: 'before', AFTER: 'after' } as const;
export type LabelPosition = (typeof LabelPosition)[keyof typeof LabelPosition];

/** Describes the user's change of a checkbox, switch or radio. */
export interface IChangeCheckboxEventArgs extends IBaseEventArgs {
  /** The state after the change. */
  checked: boolean;
  /** The control's `value` input. */
  value?: Untyped;
}
