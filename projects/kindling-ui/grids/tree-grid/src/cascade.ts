import { Mark, keepIndexes } from 'kindling-ui/grids/kernel';
import { Nesting } from './nesting';
import { TreeRecords } from './tree-records';

const SOME_IN = 1;
const SOME_OUT = 2;

/**
 * Cascading selection. Only leaves are ever selected; a parent's state is worked out from the children that the
 * filter shows or, when it shows none, from all. So no change of the filter can leave a parent wrong.
 */
export class Cascade<T> {
  /** `kept` has a 1 for each record that the filter shows, and `shown` nests those. */
  constructor(
    private readonly set: TreeRecords<T>,
    private readonly kept: Uint8Array | null,
    private readonly shown: Nesting,
  ) {}

  leavesUnder(rows: Uint32Array): Uint32Array {
    const { parents, preorder, nesting } = this.set.links;
    const { length } = parents;
    const wanted = new Uint8Array(length);
    rows.forEach((row) => (wanted[row] = 1));
    for (const record of preorder) {
      wanted[record] ||= Number(!!wanted[parents[record]] && this.#counts(record));
    }
    return keepIndexes(null, length, (record) => wanted[record] && !nesting.hasChildren(record));
  }

  derive(marks: Uint8Array, deleted: Uint8Array | null): void {
    const { parents, preorder } = this.set.links;
    const { length } = parents;
    // Children that came after their parent was selected, and those of a key in `selectedRows`, follow it.
    for (const record of preorder) {
      marks[record] ||= marks[parents[record]] ?? Mark.Unset;
    }
    const seen = new Uint8Array(length);
    for (let place = preorder.length - 1; place >= 0; place--) {
      const record = preorder[place];
      const own = seen[record] || (marks[record] === Mark.In ? SOME_IN : SOME_OUT);
      marks[record] = own === SOME_IN ? Mark.In : own === SOME_OUT ? Mark.Out : Mark.Partly;
      if (parents[record] >= 0 && this.#counts(record) && !deleted?.[record]) {
        seen[parents[record]] |= own;
      }
    }
  }

  /** Whether a record has a say in its parent's state. */
  #counts(record: number): boolean {
    return !this.kept || !!this.kept[record] || !this.shown.hasChildren(this.set.links.parents[record]);
  }
}
