import { Untyped } from 'kindling-ui/internal';

export interface IBaseEventArgs {
  /** The component that emitted the event. */
  owner?: Untyped;
}

export interface CancelableEventArgs {
  /** Set it to `true` to stop the action. */
  cancel: boolean;
}
