import { IGridValuesRequest, IGridValuesResult, IgxSummaryResult } from 'kindling-ui/core';
import { Entries } from '../data/entries';
import { Group, GroupTable } from '../data/group';
import { KeySet } from '../data/key-set';

/** Records that a server sorts and filters, and sends in parts. */
export interface RemoteRecords<T> {
  /** All of the server's rows, with placeholders for those that are not loaded, and then some added ones. */
  entries(addedCount: number): Entries;
  /** Set when the grid loads the records itself, in place of `data`. */
  readonly loader?: RecordLoader<T>;
}

export interface SavedRecords<T> {
  readonly added: readonly T[];
  /** By key. */
  readonly updated: ReadonlyMap<unknown, T>;
  readonly deleted: readonly unknown[];
}

export interface ExportScope {
  readonly ignoreFiltering?: boolean;
  readonly ignoreSorting?: boolean;
}

/** Selecting among rows that are not all loaded. Without a group, it is about all rows that pass the filter. */
interface RemoteSelection<T> {
  /** Calls back at once when the keys are at hand, and not at all when they cannot be had. */
  withKeys(group: Group<T> | undefined, use: (keys: readonly unknown[]) => void): void;
  count(group: Group<T> | undefined, selection: KeySet): { selectedCount: number; totalCount: number };
}

/** What stands between a grid and its `dataSource`. The optional members come with the code that loads on demand. */
export interface RecordLoader<T> {
  records(): readonly T[];
  /** Whether the first rows are on their way. */
  isBusy(): boolean;
  loadAll(signal: AbortSignal, onProgress: (share: number) => void, scope: ExportScope): Promise<T[]>;
  /** Shows other objects for some records, until those are loaded again. */
  replace?(records: ReadonlyMap<T, T>): void;
  /** Shows what a server has saved, and loads the rows again. */
  takeSaved?(saved: SavedRecords<T>): void;
  /** Whether all rows that pass the filter are loaded. */
  isComplete?(): boolean;
  groups?(): GroupTable<T>;
  /** Turns the results for the loaded rows into those for all. */
  summarize?(field: string, group: Group<T> | undefined, results: IgxSummaryResult[]): IgxSummaryResult[];
  /** Undefined when the source does not offer them. */
  loadValues?(
    request: Pick<IGridValuesRequest, 'field' | 'ignoreCase' | 'search' | 'filteringExpressionsTree' | 'signal'>,
  ): Promise<IGridValuesResult> | undefined;
  /** Each tells the user why, when it refuses. `from` and `to` are indexes of visible rows. */
  readonly unloaded?: { refusesRange(from: number, to: number): boolean; refusesCopy(lacksRows: boolean): boolean };
  /** Whether saved rows stand where they were edited, until `reload`. */
  holdsRows?(): boolean;
  reload(): void;
  readonly selection?: RemoteSelection<T>;
}
