import { TransactionType } from 'kindling-ui/core';
import { isEqual } from 'kindling-ui/internal';
import { clashingFields } from './conflict';
import { Outgoing, withoutChildren } from './outgoing';
import { Verdict } from './save-answer';

const { DELETE } = TransactionType;

function isGone({ rejections }: Verdict): boolean {
  return rejections.length > 0 && rejections.every(({ current }) => current === null);
}

/** The record that was to be deleted is gone already. */
export function isDoneAlready(verdict: Verdict): boolean {
  return verdict.outgoing.change.type === DELETE && isGone(verdict);
}

/** The same change on top of what someone else has saved. Undefined when a person must decide, or it would not help. */
function merged({ outgoing, rejections }: Verdict): Outgoing | undefined {
  const { grid, change } = outgoing;
  const original = rejections.every(({ current }) => current) && withoutChildren(grid.parts, rejections[0].current);
  const canMerge =
    original &&
    change.original &&
    !isEqual(original, change.original) &&
    clashingFields(outgoing, original).length === 0;
  return canMerge ? { ...outgoing, isMerged: true, change: { ...change, original } } : undefined;
}

/** Sorts the changes that were not saved into those that can go out again, and those that a person must look at. */
export function triage(
  open: readonly Verdict[],
  { mayMerge }: { mayMerge: boolean },
): { resend: Outgoing[]; needUser: Verdict[] } {
  const resend: Outgoing[] = [];
  const needUser: Verdict[] = [];
  for (const verdict of open) {
    const again = verdict.rejections.length === 0 ? verdict.outgoing : mayMerge && merged(verdict);
    if (again) {
      resend.push(again);
    } else {
      needUser.push(verdict);
    }
  }
  return { resend, needUser };
}
