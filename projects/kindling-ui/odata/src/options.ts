import { EdmType, IODataEnum } from './literals';

/** Tells an `ODataSource` what its service has and needs. */
export interface IODataSourceOptions {
  /** By field, where the column's `dataType` does not tell: a GUID, an enum, or a date column over `Edm.DateTimeOffset`. */
  readonly types?: Readonly<Record<string, EdmType | IODataEnum>>;
  /** By name, how to write conditions of your own. The literal is already escaped. */
  readonly conditions?: Readonly<Record<string, ((path: string, literal: string) => string) | undefined>>;
  /** Sends the requests in place of the app's `HttpClient`, and so without its interceptors. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Has the service work out summaries and the filter menu's values, with `$apply`. Grouping always uses it. */
  readonly aggregation?: boolean;
  /** Where `$batch` is. Without it, that is the address without its last segment. */
  readonly serviceRoot?: string;
  /** Leaves the key out of a new record. A negative number is always left out, since the grid has made it up. */
  readonly generatesKeys?: boolean;
  /** A text property in which a new record keeps its `changeId`, so that a retry can look for it. */
  readonly changeIdField?: string;
  /** Set it when the service honours `Repeatability-Request-ID`, which makes a retry safe as well. */
  readonly repeatable?: boolean;
  /** What the user is told, once, when nothing can show whether an unanswered save has added a row. */
  readonly unsureMessage?: string;
}
