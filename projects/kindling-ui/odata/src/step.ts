import { IGridChange, IGridRejection } from 'kindling-ui/core';

/** A request that writes. */
export interface Write {
  readonly method: 'POST' | 'PATCH' | 'DELETE';
  readonly key?: unknown;
  readonly body?: object;
  readonly etag?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** What is left to do for a change. With neither `write` nor `rejection`, the service is as the user wants it. */
export interface Step {
  readonly change: IGridChange;
  readonly write?: Write;
  readonly rejection?: IGridRejection;
  /** What the service has once the step is done, as far as that is known beforehand. */
  readonly record?: object;
}

export function rejecting(change: IGridChange, message: string, more?: Partial<IGridRejection>): Step {
  return { change, rejection: { id: change.id, changeId: change.changeId, message, ...more } };
}
