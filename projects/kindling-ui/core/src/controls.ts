import { Untyped } from 'kindling-ui/internal';
import { IBaseEventArgs } from './events';

export const LabelPosition = { BEFORE: 'before', AFTER: 'after' } as const;
export type LabelPosition = (typeof LabelPosition)[keyof typeof LabelPosition];

export interface IChangeCheckboxEventArgs extends IBaseEventArgs {
  checked: boolean;
  value?: Untyped;
}
