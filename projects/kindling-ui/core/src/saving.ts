import { Untyped } from 'kindling-ui/internal';
import { Observable } from 'rxjs';
import { GridColumnDataType } from './columns';
import { Transaction } from './transactions/types';

/** What a grid asks a server to do to one record. `newValue` is the whole record, the changed fields, or null. */
export interface IGridChange<T = Untyped> extends Transaction {
  /** The record as it was when the user began to change it. An addition has none. */
  readonly original?: T;
  /**
   * Names the change, and stays the same when it is sent again. Add no second record for a `changeId` that you know.
   * A deletion with the `changeId` of an addition takes that addition back.
   */
  readonly changeId: string;
  /** Set when it was sent before, and no answer came. */
  readonly isRetry?: boolean;
  /** In a tree grid, the keys of the record's ancestors, from the root down. */
  readonly path?: readonly Untyped[];
  /** For a record of a child grid, the way there: the key of a row and of its island, for each level. */
  readonly parents?: readonly { readonly id: Untyped; readonly island: string }[];
}

/** How a grid reads the fields of its records. */
export interface IGridFields {
  /** The field that identifies a record. */
  readonly primaryKey?: string;
  /** By field. */
  readonly dataTypes: Readonly<Record<string, GridColumnDataType>>;
  /** By field, for the columns that do not use the browser's time zone. */
  readonly timeZones?: Readonly<Record<string, string | undefined>>;
  /** In a tree grid, the field that holds the key of a record's parent. */
  readonly foreignKey?: string;
}

export interface IGridSaveRequest<T = Untyped> extends IGridFields {
  /** In an order in which they can be applied. */
  readonly changes: readonly IGridChange<T>[];
  /** Aborted when the time is up. */
  readonly signal: AbortSignal;
}

/** The key and the fields that a server made for one change. */
export interface IGridSavedRecord<T = Untyped> {
  /** The `id` of the change, which for an addition is its temporary key. */
  readonly id: Untyped;
  /** Needed only where changes of several child grids have the same `id`. */
  readonly changeId?: string;
  /** The fields that the server made or changed, such as the real key. */
  readonly record: Partial<T>;
}

/** A change that the server refused. It stays pending. */
export interface IGridRejection<T = Untyped> {
  /** The `id` of the change. */
  readonly id: Untyped;
  /** Needed only where changes of several child grids have the same `id`. */
  readonly changeId?: string;
  /** The cell that shows the message. Without it, the changed cells do. */
  readonly field?: string;
  /** The reason, which is shown to the user. */
  readonly message: string;
  /** For a conflict: the record as the server has it now, or null when someone has deleted it. */
  readonly current?: T | null;
}

/** A server's answer to a save. Changes that it does not reject count as saved. */
export interface IGridSaveResult<T = Untyped> {
  /** A plain record is matched by its key, and those with new keys go to the additions in order. */
  readonly records?: readonly (IGridSavedRecord<T> | Partial<T>)[];
  /** The changes that are not listed here count as saved, unless `rolledBack` is set. */
  readonly rejected?: readonly IGridRejection<T>[];
  /** Nothing was saved. */
  readonly rolledBack?: boolean;
}

/** Sends changes to a server. It must throw or reject when it cannot tell that they were saved. */
export type GridSaveHandler<T = Untyped> = (
  request: IGridSaveRequest<T>,
) => Promise<IGridSaveResult<T> | null | void> | Observable<IGridSaveResult<T> | null | void>;

/** Settings for one call of `saveChanges`. */
export interface IGridSaveOptions {
  /** How long to wait for each answer, in milliseconds. The default is 30,000. */
  readonly timeout?: number;
}

/** What became of a call of `saveChanges`. */
export interface IGridSaveOutcome<T = Untyped> {
  /** Anything but `saved` means that changes are still pending, and the grid shows why. */
  readonly status: 'saved' | 'invalid' | 'rejected' | 'conflict';
  /** How many changes the server took. */
  readonly savedCount: number;
  /** With the conflicts that wait for the user's choice. */
  readonly rejected: readonly IGridRejection<T>[];
}
