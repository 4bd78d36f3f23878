import { Untyped, getOrCreate } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { RowKind, kindOf } from '../data/entries';
import { Group } from '../data/group';
import { RecordStore } from '../records/record-store';
import { CellType, RowType } from '../types';

const objectIds = new WeakMap<object, number>();
let nextObjectId = 0;

/** Text that stands for a key, which may be an object. */
function idOf(key: unknown): string {
  if (key instanceof Date) {
    return `date ${key.getTime()}`;
  }
  return Object(key) === key
    ? `#${getOrCreate(objectIds, key as object, () => nextObjectId++)}`
    : `${typeof key} ${String(key)}`;
}

/** Without a primary key, an immutable edit gives a row a new record. Its details must not be rendered anew for that. */
export function passOnRowId(key: unknown, newKey: unknown): void {
  const id = objectIds.get(key as object);
  if (id !== undefined && Object(newKey) === newKey) {
    objectIds.set(newKey as object, id);
  }
}

/** What is known about a row when it is made. */
export interface RowOrigin<T> {
  readonly store: Pick<RecordStore<T>, 'indexOf' | 'current'>;
  readonly index: number;
  readonly entry: number;
  readonly sourceIndex: number;
  readonly currentKey: () => unknown;
  readonly record?: T;
  readonly group?: Group<T>;
  /** For a draft's row: whether its record has yet to be added. */
  readonly isBeingAdded?: () => boolean;
}

/** Makes the objects that apps get for rows and cells, which features put in events. */
export interface Handles<T> {
  row(row: RowRef<T>): RowType<T>;
  cell(row: RowRef<T>, column: ColumnState<T>): CellType<T>;
}

/** A row, made only for what is rendered or asked for. It stays with its record, also when that gets another key. */
export class RowRef<T> {
  readonly kind: RowKind;
  /** Its place among the visible rows when it was made, or -1. */
  readonly index: number;
  readonly entry: number;
  /** Where its record stood when it was made, or -1. */
  readonly sourceIndex: number;
  /** A group row's group, or the one that a summary is about. */
  readonly groupRow: Group<T> | undefined;
  /** The same for all rows that show the same thing. */
  readonly trackId: unknown;
  #record: T;

  constructor(readonly origin: RowOrigin<T>) {
    this.kind = kindOf(origin.entry);
    this.index = origin.index;
    this.entry = origin.entry;
    this.sourceIndex = origin.sourceIndex;
    this.groupRow = origin.group;
    this.#record = origin.record as T;
    const { key } = this;
    if (this.isRecord) {
      this.trackId = key instanceof Date ? `\0${idOf(key)}` : key;
    } else {
      this.trackId = `\0${this.kind} ${this.groupRow?.id ?? (this.sourceIndex < 0 ? this.entry : idOf(key))}`;
    }
  }

  get key(): Untyped {
    return this.origin.currentKey();
  }

  get isRecord(): boolean {
    return this.kind === RowKind.Record || this.kind === RowKind.Draft;
  }

  get isPlaceholder(): boolean {
    return this.kind === RowKind.Placeholder;
  }

  get isGroupByRow(): boolean {
    return this.kind === RowKind.Group;
  }

  get isSummaryRow(): boolean {
    return this.kind === RowKind.Summary || this.kind === RowKind.Total;
  }

  /** Whether it has one cell across all columns. */
  get isWide(): boolean {
    return this.kind === RowKind.Group || this.kind === RowKind.Detail;
  }

  get isBeingAdded(): boolean {
    return !!this.origin.isBeingAdded?.();
  }

  /** Where its record stands now, or -1. */
  get recordIndex(): number {
    const hasRecord = this.sourceIndex >= 0 || (this.kind === RowKind.Draft && !this.isBeingAdded);
    return hasRecord ? this.origin.store.indexOf(this.key, this.sourceIndex) : -1;
  }

  /** The record without what is being typed. One that has left the data stays as it was last seen. */
  get stored(): T {
    return (this.#record = this.origin.store.current().set.at(this.recordIndex) ?? this.#record);
  }
}
