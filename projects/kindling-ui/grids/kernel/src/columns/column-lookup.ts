import { Signal, Type } from '@angular/core';
import { FieldReader } from 'kindling-ui/internal';
import { GridHost } from '../host/grid-host';

/** A value, or why some text is none. */
export type Reading = { readonly value: unknown; readonly error?: undefined } | { readonly error: string };

/** Turns the values of one cell into text, and back. `before` is the value that is being replaced. */
export interface CellTexts<Column = unknown> {
  write(column: Column, value: unknown): string;
  read(column: Column, text: string, before?: unknown): Reading;
}

export type Ability = 'sortable' | 'groupable' | 'filterable';

/** What `choices` gives a column, whose records hold keys that stand for labels. */
export interface ColumnLookup<T> {
  /** Reads a record's label. It is a new function whenever labels may have changed. */
  readonly labelReader: Signal<FieldReader>;
  /** The label of a key among a record's choices. It is the column's formatter. */
  readonly labelOf: (key: unknown, record: T) => string;
  /** The component that edits its cells. */
  readonly editor: Type<unknown>;
  /** Whether a key may be put into a record: it is blank, or one of that record's choices. */
  accepts(key: unknown, record: T): boolean;
  /** The item that a key stands for among a record's choices, if it is known. */
  itemOf(key: unknown, record: T): unknown;
  /** Whether a record's choices may change with one of its fields. */
  dependsOn(field: string): boolean;
  /** Asks for a record's choices, also those that a text is to be read by, and tells whether they are on their way. */
  isLoading(record: T, text?: string): boolean;
  /** The choices that all records share. Undefined when they depend on the record, or have yet to arrive. */
  commonChoices(): readonly { readonly key: unknown; readonly label: string }[] | undefined;
  /** False when each record has choices of its own, or a server is searched for them. */
  hasOneList(): boolean;
  /** The field that a `dataSource` is asked about. Undefined when it would go by keys where users see labels. */
  fieldOnServer(ability: Ability): string | undefined;
  /** Whether the grid's `dataSource` cannot do this by the labels. */
  withholds(ability: Ability): boolean;
  /** Whether a filter of the grid's `dataSource` holds labels, and not keys. */
  hasLabelsOnServer(): boolean;
  textsFor(record: T, host: Pick<GridHost, 'strings'>): CellTexts;
  /** Resolves when the choices of these records have arrived, and rejects when they cannot be loaded. */
  load(records: readonly T[]): Promise<void>;
}
