import { TransactionType } from 'kindling-ui/core';
import { StoredValue, readValue } from './stored-values';

export const BACKUP_VERSION = 1;

export interface StoredChange {
  /** The way to its child grid: the key of an island and of a parent row, for each level. */
  readonly grid: readonly (readonly [island: string, parentKey: StoredValue])[];
  readonly type: TransactionType;
  readonly id: StoredValue;
  /** The new record, the changed fields, or null for a deletion. */
  readonly value: StoredValue;
  /** For a record that is added to a tree, the key of its parent. */
  readonly parent?: StoredValue;
  /** For a change that was sent to a server without an answer, so that sending it again adds no second record. */
  readonly changeId?: string;
  /** What was sent under that id. The change itself may have been altered or undone since. */
  readonly sent?: {
    readonly type: TransactionType;
    readonly values: readonly StoredValue[];
    readonly mayBeDeleted?: boolean;
  };
  /** What the record's columns held when it was changed, by field. */
  readonly original?: Readonly<Record<string, StoredValue>>;
  /** The rest of that record, such as its version. */
  readonly otherFields?: StoredValue;
}

export interface Backup {
  readonly version: number;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  /** When a grid first offered it. */
  readonly offeredAt?: number;
  readonly changes: readonly StoredChange[];
}

function checkChange(change: StoredChange): void {
  const { grid, type, id, value, parent = null, original = {}, otherFields = null, sent } = change;
  [otherFields, ...(sent?.values ?? [])].forEach(readValue);
  [id, parent, ...grid.map(([, parentKey]) => parentKey), ...Object.values(original)].forEach(readValue);
  const fields = readValue(value);
  const needsFields = type === TransactionType.ADD || type === TransactionType.UPDATE;
  if (needsFields ? Object(fields) !== fields : type !== TransactionType.DELETE) {
    throw new Error('a change has no type or no value');
  }
}

/** Throws for a text that is damaged, or that a later version has written. */
export function parseBackup(text: string): Backup {
  const backup: Backup = JSON.parse(text);
  if (backup.version !== BACKUP_VERSION) {
    throw new Error(`it has the version ${backup.version}`);
  }
  if (Number.isNaN(new Date(backup.savedAt).getTime())) {
    throw new Error('it has no time');
  }
  backup.changes.forEach(checkChange);
  return backup;
}
