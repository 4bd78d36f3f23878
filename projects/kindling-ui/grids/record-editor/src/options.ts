import type { Signal } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import type { SchemaOrSchemaFn } from '@angular/forms/signals';
import type { GridSaveHandler } from 'kindling-ui/core';
import type { Untyped } from 'kindling-ui/internal';
import type { StandardSchema } from 'kindling-ui/internal/schema';
import type { Observable } from 'rxjs';

/** Where a `RecordEditor` loads and saves. An `HttpSource` is one. */
export interface IRecordSource {
  /** Gives the record with its lines, or null when there is none with this key. */
  get(key: Untyped, options: { readonly signal: AbortSignal }): Promise<object | null> | Observable<object | null>;
  /** Stores the header and its lines, all or none. The header is the first change. */
  save: GridSaveHandler;
}

/** What a `RecordEditor` edits, and how. */
export interface IRecordEditorOptions<T> {
  /** Loads and saves the records. */
  readonly source: IRecordSource;
  /** Makes the header of a new record. It names every field that the form binds. */
  readonly blank: () => T;
  /** The key of the record to show, or null for a new one. A writable signal is also written to. */
  readonly key?: Signal<Untyped>;
  /** The header's field that holds its key. The default is `id`. */
  readonly primaryKey?: string;
  /** Checks the header with a Standard Schema, such as Zod's or Valibot's. */
  readonly schema?: StandardSchema;
  /** Rules of signal forms for the header, as the second argument of `form()` takes them. */
  readonly rules?: SchemaOrSchemaFn<NoInfer<T>>;
  /** A reactive form for the header, in place of `form`. Its own validators count. */
  readonly formGroup?: FormGroup;
  /** Whether a record may not be changed. It gets the header as it is stored, not as it is being typed. */
  readonly readonly?: (stored: NoInfer<T>) => boolean;
  /** Words a value in a conflict, such as a name for a key, from the header that has it. Undefined keeps the default. */
  readonly formatter?: (value: Untyped, field: string, header: Untyped) => string | undefined;
  /** Asks whether unsaved changes may be dropped. The default is the browser's own dialog. */
  readonly confirmDiscard?: () => boolean | Promise<boolean>;
}
