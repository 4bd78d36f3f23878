import { IgxTransactionService } from 'kindling-ui/core';
import { FieldReader, fieldReader } from 'kindling-ui/internal';
import { AddedRecord, RecordSet, SetContext } from '../data/record-set';
import { requireChangeable } from './refusal';

/** What the grid has made up to stand for a value or a group. These hold their computed values as fields. */
export const madeUpRecords = /* @__PURE__ */ new WeakSet<object>();

/** Changes to some data. Records are named by their index in its `RecordSet`. */
export interface DataEdit<T> {
  readonly replaced: ReadonlyMap<number, T>;
  readonly removed: ReadonlySet<number>;
  readonly added: readonly AddedRecord<T>[];
}

export interface RebuiltData<T> {
  readonly data: T[];
  /** Those of the edit, and in nested data also their ancestors. */
  readonly replaced: ReadonlyMap<number, T>;
}

/** How the app's data holds its records. This is the flat array; the tree grid has a subclass. */
export class RecordShape<T> {
  readonly isTree: boolean = false;

  /** The field that holds the key of a record's parent, if records are linked that way. */
  get parentField(): string | undefined {
    return undefined;
  }

  /** The field that holds a record's children, if records are nested. */
  get childrenField(): string | undefined {
    return undefined;
  }

  /** Whether a record's descendants are deleted with it. */
  get deletesBranches(): boolean {
    return true;
  }

  /** The grid's data as the app holds it. They differ where a pipe makes one from the other. */
  toAppData(data: T[]): T[] {
    return data;
  }

  collect(data: readonly T[], keyOf: FieldReader, context: SetContext<T>): RecordSet<T> {
    return new RecordSet(data, keyOf, context);
  }

  /** A record, and then all that is deleted with it. */
  branchOf(set: RecordSet<T>, index: number): number[] {
    return this.deletesBranches ? [index].concat(set.descendantsOf(index)) : [index];
  }

  /** Whether a patch can change which records stand under which. */
  isMovedBy(patch: object): boolean {
    const field = this.parentField ?? this.childrenField;
    return !!field && fieldReader(field)(patch) !== undefined;
  }

  createTransactions(): IgxTransactionService {
    return new IgxTransactionService();
  }

  /** The app's array that holds the children of a record, or with -1 the roots. It is about to be written to. */
  listUnder(data: T[], _set: RecordSet<T>, _parent: number): T[] {
    requireChangeable(data);
    return data;
  }

  /** Takes records out of the app's arrays. The first is the top of a branch, and the others stand under it. */
  remove(data: T[], set: RecordSet<T>, [index]: readonly number[]): void {
    this.listUnder(data, set, -1).splice(index, 1);
  }

  /** New data with some changes, which shares all that did not change. */
  rebuild(data: readonly T[], _set: RecordSet<T>, { replaced, removed, added }: DataEdit<T>): RebuiltData<T> {
    const copy = data.concat(added.map(({ record }) => record));
    replaced.forEach((record, index) => (copy[index] = record));
    const isKept = (_: T, index: number): boolean => index >= data.length || !removed.has(index);
    return { data: removed.size > 0 ? copy.filter(isKept) : copy, replaced };
  }
}
