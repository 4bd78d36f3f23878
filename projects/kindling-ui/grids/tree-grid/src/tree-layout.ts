import { RowIndexes, keepRows } from 'kindling-ui/grids/kernel';
import { Steps, inSteps } from 'kindling-ui/internal/steps';
import { Nesting } from './nesting';
import { Links } from './tree-links';

const MATCH = 1;
/** It shows only because something under it passes the filter. */
export const ANCESTOR = 2;

/** A tree under one sort and filter. */
export interface TreeLayout {
  /** For each record that the filter shows, why. Null without a filter. */
  readonly kept: Uint8Array | null;
  readonly nesting: Nesting;
  /** The rows with everything expanded. */
  readonly everything: Uint32Array;
}

/** All records are sorted as one list and then dealt to their parents. */
export function* layOut(links: Links, sorted: RowIndexes, matches: RowIndexes): Steps<TreeLayout> {
  const kept = matches && (yield* withAncestors(matches, links.parents));
  const order = kept ? yield* keepRows(sorted, kept.length, (record) => kept[record]) : sorted;
  if (!order) {
    return { kept, nesting: links.nesting, everything: links.preorder };
  }
  const nesting = yield* Nesting.inSteps(links.parents, order);
  return { kept, nesting, everything: yield* nesting.walkInSteps() };
}

function* withAncestors(matches: Uint32Array, parents: Int32Array): Steps<Uint8Array> {
  const kept = new Uint8Array(parents.length);
  yield* inSteps(0, matches.length, (from, to) => {
    for (let place = from; place < to; place++) {
      kept[matches[place]] = MATCH;
      for (let at = parents[matches[place]]; at >= 0 && !kept[at]; at = parents[at]) {
        kept[at] = ANCESTOR;
      }
    }
  });
  return kept;
}
