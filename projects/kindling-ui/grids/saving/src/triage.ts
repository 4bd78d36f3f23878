// What becomes of a change that the server has not saved.
import { TransactionType } from 'kindling-ui/core';
import { isEqual } from 'kindling-ui/internal';
import { Conflict, clashingFields } from './conflict';
import { Outgoing, withoutChildren } from './outgoing';
import { Verdict } from './save-answer';

/** The record that was to be deleted is gone already. */
export function isDoneAlready({ outgoing, rejections }: Verdict): boolean {
  const isGone = rejections.length > 0 && rejections.every(({ current }) => current === null);
  return outgoing.change.type === TransactionType.DELETE && isGone;
}

/**
 * The change to send again: as it was, or on top of what someone else has saved. Undefined when a person must decide,
 * or it would not help.
 */
export function nextTry({ outgoing, rejections }: Verdict, mayMerge: boolean): Outgoing | undefined {
  if (rejections.length === 0) {
    return outgoing;
  }
  const { grid, change } = outgoing;
  const original = rejections.every(({ current }) => current) && withoutChildren(grid.parts, rejections[0].current);
  const isNewer = original && change.original && !isEqual(original, change.original);
  const canMerge = mayMerge && isNewer && clashingFields(outgoing, original).length === 0;
  return canMerge ? { ...outgoing, isMerged: true, change: { ...change, original } } : undefined;
}

export function conflictOf({ outgoing, rejections }: Verdict): Conflict | undefined {
  const { current } = rejections.find((rejection) => rejection.current !== undefined) ?? {};
  const clashes = current === null || (current && clashingFields(outgoing, current).length > 0);
  return clashes && outgoing.change.original ? new Conflict(outgoing, current) : undefined;
}
