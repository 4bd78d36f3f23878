// What the editor does to a grid that shows its lines.
import { InvalidCellsNeeds } from 'kindling-ui/grids/invalid-cells';
import { GridParts } from 'kindling-ui/grids/kernel';
import { SaverNeeds } from 'kindling-ui/grids/saving';
import { Untyped, withField } from 'kindling-ui/internal';

export type LinesNeeds = SaverNeeds &
  InvalidCellsNeeds<Untyped> &
  Pick<GridParts<Untyped>, 'newKeys' | 'adder' | 'rowSelector' | 'cellSelector'>;

/** Drops all that the user has done in a grid and its child grids. */
export function forgetLines(parts: LinesNeeds): void {
  const { host, childGrids, editor, pending, validation, adder, rowSelector, cellSelector, viewport } = parts;
  childGrids?.used().forEach((child) => forgetLines(child.parts));
  editor.cancel();
  editor.dropStranded(editor.stranded());
  pending.transactions.clear();
  validation.clear();
  host.hooks.reset.run();
  adder.added.set(null);
  rowSelector.setKeys([], true, true);
  cellSelector.clear();
  viewport.scrollToTop();
}

/** The lines of a header that is not stored must all be additions. */
export function showAsNew({ settings, store, pending, newKeys }: LinesNeeds, lines: readonly object[]): void {
  const withKey = (line: object): object =>
    withField(line, settings.primaryKey ?? '', store.keyOf()(line) ?? newKeys.next());
  settings.data = [];
  pending.transactions.clear();
  const added = lines.map(withKey);
  pending.asOneStep(() => pending.add(added, -1));
}

/** For a header that someone has deleted, and that the user keeps: its lines have gone with it. */
export function addStoredLinesAgain(parts: LinesNeeds): void {
  const set = parts.store.catchUp();
  if (set.storedCount > 0) {
    showAsNew(
      parts,
      set.originals.flatMap((_, index) => (parts.pending.isDeleted(index) ? [] : [set.at(index)])),
    );
  }
}
