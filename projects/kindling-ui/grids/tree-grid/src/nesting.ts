import { RowIndexes } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps, finish, inSteps, zeros } from 'kindling-ui/internal/steps';

/** Where a walk through the tree stands. */
interface Walk {
  readonly visited: Uint32Array;
  /** For each open ancestor, where to go on and where to stop. */
  readonly open: number[];
  count: number;
}

/** The children of each record, in some order. The roots are the children of -1. Nothing here recurses, so a tree may be of any depth. */
export class Nesting {
  /** `starts` has, by parent + 1, where its children start in `children`. */
  private constructor(
    private readonly starts: Uint32Array,
    private readonly children: Uint32Array,
  ) {}

  /** Takes in the records of `order`, which must hold the ancestors of each. */
  static *inSteps(parents: Int32Array, order: RowIndexes): Steps<Nesting> {
    const count = order?.length ?? parents.length;
    const starts = yield* zeros(parents.length + 2);
    const children = yield* zeros(count);
    yield* inSteps(0, count, (from, to) => {
      for (let place = from; place < to; place++) {
        starts[parents[order ? order[place] : place] + 1]++;
      }
    });
    yield* inSteps(1, starts.length, (from, to) => {
      for (let slot = from; slot < to; slot++) {
        starts[slot] += starts[slot - 1];
      }
    });
    // From the back, which leaves each parent's end as its start.
    yield* inSteps(0, count, (from, to) => {
      for (let place = count - 1 - from; place >= count - to; place--) {
        const record = order ? order[place] : place;
        children[--starts[parents[record] + 1]] = record;
      }
    });
    return new Nesting(starts, children);
  }

  hasChildren(parent: number): boolean {
    return this.starts[parent + 2] > this.starts[parent + 1];
  }

  childrenOf(parent: number): Uint32Array {
    return this.children.subarray(this.starts[parent + 1], this.starts[parent + 2]);
  }

  /** The records under one, each before its children. With a mask, only the children of those that have a 1 in it. */
  walk(under = -1, expanded?: Uint8Array): Uint32Array {
    return finish(this.walkInSteps(under, expanded));
  }

  *walkInSteps(under = -1, expanded?: Uint8Array): Steps<Uint32Array> {
    const { starts, children } = this;
    const walk: Walk = {
      visited: new Uint32Array(children.length),
      open: [starts[under + 1], starts[under + 2]],
      count: 0,
    };
    while (walk.open.length > 0) {
      this.#step(walk, expanded);
      yield;
    }
    return walk.visited.subarray(0, walk.count);
  }

  #step(walk: Walk, expanded: Uint8Array | undefined): void {
    const { starts, children } = this;
    const { visited, open } = walk;
    let [count, next, end] = [walk.count, 0, 0];
    while (count < walk.count + STEP_SIZE && (next < end || open.length > 0)) {
      if (next === end) {
        end = open.pop() as number;
        next = open.pop() as number;
        continue;
      }
      const record = (visited[count++] = children[next++]);
      if (starts[record + 2] > starts[record + 1] && (!expanded || expanded[record])) {
        open.push(next, end);
        next = starts[record + 1];
        end = starts[record + 2];
      }
    }
    if (next < end) {
      open.push(next, end);
    }
    walk.count = count;
  }
}
