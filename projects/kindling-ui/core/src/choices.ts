import { Untyped } from 'kindling-ui/internal';
import { Observable } from 'rxjs';

/** What a `searchChoices` function gets beside the text. */
export interface ISearchChoicesContext {
  /** Set when labels for these stored keys are wanted, in place of a search. The text is then empty. */
  readonly keys?: readonly Untyped[];
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Asks a server for the choices that match a text, with the best first. */
export type SearchChoices<Item = Untyped> = (
  text: string,
  context: ISearchChoicesContext,
) => readonly Item[] | PromiseLike<readonly Item[]> | Observable<readonly Item[]>;
