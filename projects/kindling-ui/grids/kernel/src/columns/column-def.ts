import type { AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { Untyped } from 'kindling-ui/internal';
import { ColumnLookup } from './column-lookup';
import { ColumnCompute, ColumnProperties } from './column-properties';

type Value = string | number | bigint | boolean | symbol | null | undefined | Date;
type AnySteps = `${'.' | '['}${string}`;

/** What may follow a field that holds a `V`. The check ends at the third step, since records may refer to each other. */
type Steps<V, Taken extends unknown[]> = unknown extends V
  ? AnySteps
  : V extends Value
    ? never
    : Taken['length'] extends 3
      ? AnySteps
      : V extends readonly (infer Item)[]
        ? '.length' | `${`[${number}]` | `.${number}`}${'' | Steps<Item, [...Taken, 1]>}`
        : `.${Paths<V, Taken>}`;

type Paths<T, Taken extends unknown[]> = {
  [Key in keyof T & (string | number)]: `${Key}${'' | Steps<T[Key], [...Taken, 1]>}`;
}[keyof T & (string | number)];

/** The fields of a record, with paths such as `address.city` and `tags[0]`. For an untyped record, any text. */
export type FieldPath<T> = unknown extends T
  ? string
  : T extends readonly unknown[]
    ? string
    : [keyof T] extends [never]
      ? string
      : Paths<T, []>;

/** A value in a definition that brings its code along, so that only the apps that use it download that. */
export interface ColumnFeature {
  /** That code. The grid installs it once, however many columns have it. */
  readonly feature: (parts: Untyped) => object;
}

/** What `columnChoices` makes. */
export interface ColumnChoicesDef<T = Untyped> extends ColumnFeature {
  /** @internal */
  lookupOf(column: Untyped): ColumnLookup<T>;
}

/** Describes a column, a group or a layout. It takes the inputs of `igx-column`, by the same names. */
export type ColumnDef<T = Untyped> = StoredColumnDef<T> | ComputedColumnDef<T>;

/** A definition whose field, if it has one, is in the records. */
export interface StoredColumnDef<in out T = Untyped> extends ColumnSettings<T> {
  /** A key of the record, or a path such as `address.city`. */
  readonly field?: FieldPath<T>;
  /** Makes it a group of these columns. */
  readonly children?: readonly ColumnDef<T>[];
}

/** A definition whose value is worked out. */
export interface ComputedColumnDef<in out T = Untyped> extends ColumnSettings<T> {
  /** Any name. Other computed columns read its value under it. */
  readonly field: string;
  /** Works the value out from the record, in which it is never stored. */
  readonly compute: ColumnCompute<T>;
  /** It cannot be a group. */
  readonly children?: undefined;
}

/** What all definitions take. */
export interface ColumnSettings<in out T = Untyped> extends Readonly<Partial<Omit<ColumnProperties<T>, 'field'>>> {
  /** The rules for an edited cell, such as `Validators.required`. */
  readonly validators?: readonly ValidatorFn[];
  /** The rules that answer later. */
  readonly asyncValidators?: readonly AsyncValidatorFn[];
  /** Makes a lookup column. Give it the result of `columnChoices`. */
  readonly choices?: ColumnChoicesDef<T>;
  /** With `WRAP_TEXT`, the cells' text wraps, and each row grows to show all of it. */
  readonly wrap?: ColumnFeature | false;
  /** With `WRAP_TEXT`, the header's text wraps. */
  readonly wrapHeader?: ColumnFeature | false;
  /** Makes it a group of these columns. */
  readonly children?: readonly ColumnSettings<T>[];
  /** Makes the `children` a block of a multi-row layout, in place of a group. */
  readonly columnLayout?: boolean;
}
