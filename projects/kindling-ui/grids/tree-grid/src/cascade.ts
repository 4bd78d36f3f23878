import { Mark, keepIndexes } from 'kindling-ui/grids/kernel';
import { TreeLayout } from './tree-layout';
import { Links } from './tree-links';

const SOME_IN = 1;
const SOME_OUT = 2;

/**
 * Cascading selection. Only leaves are ever selected; a parent's state is worked out from the children that the
 * filter shows or, when it shows none, from all. So no change of the filter can leave a parent wrong.
 */
export class Cascade {
  constructor(
    private readonly links: Links,
    private readonly shown: TreeLayout,
  ) {}

  leavesUnder(rows: Uint32Array): Uint32Array {
    const { parents, preorder, nesting } = this.links;
    const wanted = new Uint8Array(parents.length);
    rows.forEach((row) => (wanted[row] = 1));
    for (const record of preorder) {
      wanted[record] ||= Number(!!wanted[parents[record]] && this.#counts(record));
    }
    return keepIndexes(null, wanted.length, (record) => wanted[record] && !nesting.hasChildren(record));
  }

  derive(marks: Uint8Array, deleted: Uint8Array | null): void {
    const { parents, preorder } = this.links;
    // Children that came after their parent was selected, and those of a key in `selectedRows`, follow it.
    for (const record of preorder) {
      marks[record] ||= marks[parents[record]] ?? Mark.Unset;
    }
    const seen = new Uint8Array(parents.length);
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
    const { kept, nesting } = this.shown;
    return !kept || !!kept[record] || !nesting.hasChildren(this.links.parents[record]);
  }
}
