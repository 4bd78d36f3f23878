import { EventEmitter } from '@angular/core';
import { IGridDataSource, IGridDataSourceOptions } from 'kindling-ui/core';
import type { IForOfState } from 'kindling-ui/directives';
import { Entries, RowKind, entryOf } from 'kindling-ui/grids/kernel';

/** The flat grid's inputs and outputs for a server's data. */
export interface RemoteApi<T> {
  readonly data: T[] | null | undefined;
  readonly dataSource: IGridDataSource<T> | null | undefined;
  readonly dataSourceOptions: IGridDataSourceOptions | null | undefined;
  readonly totalItemCount: number;
  readonly groupingExpressions: readonly unknown[];
  readonly dataPreLoad: EventEmitter<IForOfState>;
  readonly dataLoadFailed: EventEmitter<unknown>;
}

/** Some records, and where they stand among all that a server has. */
export interface Loaded<T> {
  readonly records: readonly T[];
  /** Each says that `length` records from `offset` are the server's from `start`. Records outside them are not shown. */
  readonly stretches: readonly { readonly start: number; readonly offset: number; readonly length: number }[];
  readonly total: number;
}

/** All of the server's rows, with placeholders for those that are not loaded, and then the added ones. */
export function partialEntries({ records, stretches, total }: Loaded<unknown>, added: number): Entries {
  const all = [...stretches, { start: total, offset: records.length, length: added }];
  const placeholder = entryOf(RowKind.Placeholder);
  const at = (place: number): number => {
    const stretch = all.findLast(({ start, length }) => place >= start && place < start + length);
    return stretch ? stretch.offset + place - stretch.start : placeholder + place;
  };
  return {
    length: total + added,
    at,
    indexOf: (entry) => {
      const stretch = all.find(({ offset, length }) => entry >= offset && entry < offset + length);
      const place = stretch ? stretch.start + entry - stretch.offset : entry - placeholder;
      return place >= 0 && place < total + added && at(place) === entry ? place : -1;
    },
  };
}
