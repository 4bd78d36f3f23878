// What HttpSource and SqlSource send each other, as JSON. docs/sql.md describes it for other servers.

/** A moment with the offset of its column's zone, so that it also names a calendar day: 2026-03-09T00:00:00.000+01:00. */
type Moment = string;

export type Scalar = string | number | boolean;

/** A blank value passes only `null` and `empty`, and whatever has `not`. */
export type FieldCondition = { readonly field: string; readonly not?: boolean } & (
  | { readonly op: 'null' | 'empty' }
  | { readonly op: 'contains' | 'startsWith' | 'endsWith'; readonly value: string; readonly ignoreCase?: boolean }
  | { readonly op: 'in'; readonly values: readonly Scalar[]; readonly ignoreCase?: boolean }
  | { readonly op: 'lt' | 'le' | 'gt' | 'ge'; readonly value: Scalar }
  | { readonly op: 'within'; readonly ranges: readonly (readonly [from: Moment, before: Moment])[] }
  | { readonly op: 'custom'; readonly name: string; readonly value: unknown }
);

/** An empty `all` holds for every record, and an empty `any` for none. */
export type Condition =
  { readonly all: readonly Condition[] } | { readonly any: readonly Condition[] } | FieldCondition;

export interface SortTerm {
  readonly field: string;
  readonly descending?: boolean;
  readonly ignoreCase?: boolean;
  /** Set when only the calendar day counts: the name of a time zone, or its offset in minutes. */
  readonly dayIn?: string | number;
}

export interface RangeRequest {
  readonly action: 'load' | 'keys' | 'children';
  readonly filter: Condition;
  readonly sort: readonly SortTerm[];
  readonly start: number;
  readonly count: number;
  readonly after?: readonly (string | null)[];
  readonly before?: readonly (string | null)[];
  readonly knownTotal?: number;
  readonly parentKeys?: readonly Scalar[] | null;
}

export interface AggregateRequest {
  readonly action: 'groups' | 'summaries';
  readonly filter: Condition;
  readonly groups: readonly SortTerm[];
  readonly summaries: Readonly<Record<string, readonly string[]>>;
}

export interface DistinctRequest {
  readonly action: 'values';
  readonly filter: Condition;
  readonly term: SortTerm;
}

export interface RecordRequest {
  readonly action: 'get';
  readonly key: Scalar;
}

/** With `keys`, it asks for those records, and the text does not count. */
export interface SearchRequest {
  readonly action: 'search';
  readonly fields: readonly string[];
  readonly text: string;
  readonly count: number;
  readonly keys?: readonly unknown[];
  /** The field that holds the keys, where that is not the primary key. */
  readonly keyField?: string;
}

export interface SentChange {
  readonly id: Scalar;
  readonly changeId: string;
  readonly type: 'add' | 'update' | 'delete';
  readonly newValue: object | null;
  readonly original?: object;
  readonly parents?: readonly { readonly id: Scalar; readonly island: string }[];
}

export interface SaveRequest {
  readonly action: 'save';
  readonly changes: readonly SentChange[];
}

export type SourceRequest =
  RangeRequest | AggregateRequest | DistinctRequest | RecordRequest | SearchRequest | SaveRequest;

/** In the answer to a request that asks for too much, beside the `message`. */
export interface ExceededLimit {
  readonly limit: 'keys' | 'groups' | 'sortTerms' | 'conditions' | 'depth' | 'listedValues' | 'textLength';
  readonly most: number;
}
