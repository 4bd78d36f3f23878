import {
  GroupEnds,
  GroupLevel,
  Query,
  RowIndexes,
  Snapshot,
  changesBetween,
  endOfGroup,
  listIndexes,
} from 'kindling-ui/grids/kernel';
import { SharedWork, Steps } from 'kindling-ui/internal/steps';

const GROUPS_A_STEP = 512;

interface Search {
  readonly records: Snapshot;
  readonly order: RowIndexes;
  readonly work: SharedWork<GroupEnds>;
}

interface Found {
  readonly records: Snapshot;
  readonly order: Uint32Array;
  readonly ends: GroupEnds;
}

/** Finds the edges of groups in steps. After an edit, only the groups that it has touched are looked for again. */
export class KnownGroups {
  readonly #searches = new WeakMap<object, Search>();
  readonly #found = new WeakMap<object, Found>();

  endsOf(records: Snapshot, query: Pick<Query, 'levels'>, order: RowIndexes): Steps<GroupEnds> {
    let search = this.#searches.get(query);
    if (!search || search.order !== order || changesBetween(search.records, records)?.length !== 0) {
      search = { records, order, work: new SharedWork(this.#find(records, query, order)) };
      this.#searches.set(query, search);
    }
    return search.work.result();
  }

  *#find(records: Snapshot, query: Pick<Query, 'levels'>, rows: RowIndexes): Steps<GroupEnds> {
    const order = listIndexes(rows, records.set.length);
    const before = this.#found.get(query);
    const changed = before && changesBetween(before.records, records);
    const isChanged = new Uint8Array(changed ? records.set.length : 0);
    changed?.forEach((row) => (isChanged[row] = 1));
    const ends: number[][] = [];
    for (const [depth, level] of query.levels.entries()) {
      const earlier = new EarlierGroups(before?.order ?? order, changed ? before.ends[depth] : [], isChanged);
      const outerEnds = ends.at(-1) ?? [order.length];
      ends.push(yield* splitGroups(records.set.records, level, order, outerEnds, earlier));
    }
    this.#found.set(query, { records, order, ends });
    return ends;
  }
}

/** The ends of one level's groups, within those of the level around it. */
function* splitGroups(
  records: readonly unknown[],
  level: GroupLevel,
  order: Uint32Array,
  outerEnds: readonly number[],
  earlier: EarlierGroups,
): Steps<number[]> {
  const ends: number[] = [];
  let start = 0;
  for (const limit of outerEnds) {
    while (start < limit) {
      let end = earlier.endIfIntact(order, start, limit);
      if (end < 0) {
        end = endOfGroup(records, level, order, start, limit);
        earlier.skipThoseIn(order, start, end);
      }
      start = end;
      if (ends.push(end) % GROUPS_A_STEP === 0) {
        yield;
      }
    }
  }
  return ends;
}

/** Goes through one level's groups as they were before some edits. Those that are left keep their order. */
class EarlierGroups {
  #next = 0;

  constructor(
    private readonly order: Uint32Array,
    private readonly ends: readonly number[],
    private readonly isChanged: Uint8Array,
  ) {}

  /** Where the next of them ends now if it starts at a place of the new order, and else -1. */
  endIfIntact(now: Uint32Array, start: number, limit: number): number {
    if (!this.#skipTouched()) {
      return -1;
    }
    const { order } = this;
    const oldEnd = this.ends[this.#next];
    const end = start + oldEnd - this.#start;
    // Between two rows of a group there are only rows of that group.
    const hasSameEdges =
      now[start] === order[this.#start] && now[end - 1] === order[oldEnd - 1] && now[end] === order[oldEnd];
    if (end > limit || !hasSameEdges) {
      return -1;
    }
    this.#next++;
    return end;
  }

  /** Passes over those that begin within a stretch of the new order. */
  skipThoseIn(now: Uint32Array, start: number, end: number): void {
    while (this.#skipTouched() && now.subarray(start, end).includes(this.order[this.#start])) {
      this.#next++;
    }
  }

  get #start(): number {
    return this.#next > 0 ? this.ends[this.#next - 1] : 0;
  }

  /** Passes over those with a changed row at an edge, and tells whether any are left. */
  #skipTouched(): boolean {
    const { order, ends, isChanged } = this;
    for (; this.#next < ends.length; this.#next++) {
      const end = ends[this.#next];
      if (!isChanged[order[this.#start]] && !isChanged[order[end - 1]] && !isChanged[order[end]]) {
        return true;
      }
    }
    return false;
  }
}
