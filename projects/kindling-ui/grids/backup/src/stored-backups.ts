// What concerns the entries of all keys: their lifetime, and signing out.
import { TransactionType } from 'kindling-ui/core';
import { messageOf } from 'kindling-ui/internal';
import { Backup, StoredChange, parseBackup } from './backup-format';

export const NAME_PREFIX = 'kindling-batch:';
/** It is set and removed at once, so that other tabs hear of it. */
export const SIGNED_OUT = 'kindling-batch-signed-out';

const DAY = 86_400_000;
/** A SQL source remembers an addition for as long, so that a restored one is not added twice. */
const LIFETIME = 30 * DAY;

export function isOld({ savedAt }: Backup): boolean {
  return savedAt + LIFETIME < Date.now();
}

/** A server has forgotten old additions, so they come back as new rows for the user to check, and are not sent again unasked. */
export function changesToRestore(backup: Backup): readonly StoredChange[] {
  if (!isOld(backup)) {
    return backup.changes;
  }
  return backup.changes.flatMap((change) => {
    if (change.type === TransactionType.ADD) {
      return { ...change, changeId: undefined, sent: undefined };
    }
    return change.sent?.type === TransactionType.ADD ? [] : change;
  });
}

/** An entry is never dropped before it has been on offer for a day. */
export function keptUntil({ savedAt, offeredAt = Infinity }: Backup): number {
  return Math.max(savedAt + LIFETIME, offeredAt + DAY);
}

export function storedNames(window: Window): string[] {
  try {
    return Object.keys(window.localStorage).filter((name) => name.startsWith(NAME_PREFIX));
  } catch {
    // The user has switched storage off. The first save tells them.
    return [];
  }
}

/** Undefined for one that is damaged or of a later version. Only the grid that has its key reports that. */
export function readBackup(window: Window, name: string, report?: (cause: string) => void): Backup | undefined {
  try {
    return parseBackup(window.localStorage.getItem(name) ?? '');
  } catch (error) {
    report?.(messageOf(error));
    return undefined;
  }
}

export function removeExpiredBackups(window: Window): void {
  for (const name of storedNames(window)) {
    const backup = readBackup(window, name);
    if (backup && keptUntil(backup) < Date.now()) {
      window.localStorage.removeItem(name);
    }
  }
}

export function countStoredChanges(window: Window): number {
  return storedNames(window).reduce((sum, name) => sum + (readBackup(window, name)?.changes.length ?? 1), 0);
}

export function removeAllBackups(window: Window): void {
  storedNames(window).forEach((name) => window.localStorage.removeItem(name));
  try {
    window.localStorage.setItem(SIGNED_OUT, '');
    window.localStorage.removeItem(SIGNED_OUT);
  } catch {
    // Without storage, no other tab keeps a backup either.
  }
}
