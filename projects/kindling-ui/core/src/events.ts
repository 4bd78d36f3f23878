import { Untyped } from 'kindling-ui/internal';

/** What most events have in common. */
export interface IBaseEventArgs {
  /** The component that emitted the event. */
  owner?: Untyped;
}

/** An event that comes before a change, and can stop it. */
export interface CancelableEventArgs {
  /** Set it to `true` to stop the action. */
  cancel: boolean;
}
