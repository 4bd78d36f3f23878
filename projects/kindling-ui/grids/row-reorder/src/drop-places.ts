// Where rows land: for a point, for a row, and for a key press.
import { Needs, RowKind, listIndexes } from 'kindling-ui/grids/kernel';
import { cellInView } from 'kindling-ui/grids/points';
import { Untyped } from 'kindling-ui/internal';

export type PlaceNeeds = Needs<Untyped, 'store' | 'arranger' | 'rows' | 'viewport'>;

/** Records are named by their indexes. */
export interface Place {
  /** -1 for the top level. */
  readonly parent: number;
  /** The sibling that they go before, or -1 for the end. */
  readonly before: number;
}

type Side = 'before' | 'after' | 'inside';

/** A place, and the visible row that shows it. */
export interface Landing {
  readonly place: Place;
  readonly rowIndex: number;
  readonly side: Side;
}

export function placeBeside({ store }: PlaceNeeds, index: number, side: Side): Place {
  const set = store.set();
  const parent = set.parentOf(index);
  if (side !== 'after') {
    return side === 'inside' ? { parent: index, before: -1 } : { parent, before: index };
  }
  if (!store.shape.isTree) {
    return { parent, before: index + 1 < set.storedCount ? index + 1 : -1 };
  }
  const siblings = set.childrenOf(parent);
  return { parent, before: siblings[siblings.indexOf(index) + 1] ?? -1 };
}

/** `y` is the distance from the scroller's top. In a tree, the middle of a row stands for its children. */
export function landingAt(parts: PlaceNeeds, y: number): Landing {
  const { store, rows, viewport } = parts;
  const row = rows.list().body > 0 ? rows.at(cellInView({ rows, viewport }, 0, y).row) : undefined;
  if (!row || row.recordIndex < 0) {
    return { place: { parent: -1, before: -1 }, rowIndex: -1, side: 'after' };
  }
  const share = (y - viewport.topInView(row.index)) / viewport.recordHeightAt(row.index);
  const isMiddle = store.shape.isTree && row.kind === RowKind.Record && Math.abs(share - 0.5) < 0.25;
  const side = isMiddle ? 'inside' : share < 0.5 && row.kind === RowKind.Record ? 'before' : 'after';
  const next = rows.at(row.index + 1);
  // The line under an open parent is the one above its first child.
  if (side === 'after' && next?.kind === RowKind.Record && store.set().parentOf(next.recordIndex) === row.recordIndex) {
    return { place: placeBeside(parts, next.recordIndex, 'before'), rowIndex: next.index, side: 'before' };
  }
  return { place: placeBeside(parts, row.recordIndex, side), rowIndex: row.index, side };
}

export type Step = 'up' | 'down' | 'in' | 'out';

/** Past the next sibling that the filter shows, under the one before, or out of the parent. None at an end. */
export function placeAfterStep(parts: PlaceNeeds, moved: readonly number[], step: Step): Place | undefined {
  const set = parts.store.set();
  const parent = set.parentOf(moved[0]);
  if (step === 'out') {
    return parent < 0 ? undefined : placeBeside(parts, parent, 'after');
  }
  const siblings = listIndexes(parts.arranger.matching(), set.length).filter((index) => set.parentOf(index) === parent);
  const last = moved.findLast((index) => set.parentOf(index) === parent) ?? -1;
  const neighbour = step === 'down' ? siblings[siblings.indexOf(last) + 1] : siblings[siblings.indexOf(moved[0]) - 1];
  const sides = { up: 'before', down: 'after', in: 'inside' } as const;
  return neighbour === undefined ? undefined : placeBeside(parts, neighbour, sides[step]);
}
