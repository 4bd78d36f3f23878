import { Directive, input } from '@angular/core';
import { IGridDataSource } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { FieldPath } from '../columns/column-def';
import { SlotTemplate } from './slots';

/** The type of what a field such as `address.city` holds. It is `any` where that cannot be told. */
export type ValueAt<T, Field> = unknown extends T | Field
  ? Untyped
  : Field extends keyof T
    ? T[Field]
    : Field extends `${infer Step extends keyof T & string}.${infer Rest}`
      ? ValueAt<NonNullable<T[Step]>, Rest> | (T[Step] extends object ? never : undefined)
      : Untyped;

/** A template's variables have types only when it was told the records. Else apps may name any. */
export type IfTyped<T, Context> = unknown extends T ? Untyped : Context;

/** A template that is shown for a record. A template cannot see its grid's type, so it takes that as an input. */
@Directive()
export abstract class RecordTemplate<T> extends SlotTemplate {
  /** The grid's data or data source. It gives the template's variables their types, and is not read. */
  readonly records = input<readonly T[] | IGridDataSource<T> | null>();
}

@Directive()
export abstract class CellTemplate<T, Field extends string> extends RecordTemplate<T> {
  /** The column's field. It gives the value its type, and is not read. */
  readonly field = input<Field & NoInfer<FieldPath<T>>>();
}
