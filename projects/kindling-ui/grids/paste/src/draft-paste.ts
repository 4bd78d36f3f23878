// A paste into a row that is being edited or added becomes part of that edit.
import { Draft } from 'kindling-ui/grids/kernel';
import { BlockEdit, BlockTarget } from './block-edit';
import { PasteNeeds } from './paste-needs';
import { Placement, findTargets, placeBlock } from './paste-targets';

/** The row edit that takes a block. A paste that reaches other existing rows is a step of its own. */
export function draftFor<T>(needs: PasteNeeds<T>, block: readonly string[][]): Draft<T> | undefined {
  const { editor, navigation, cellSelector } = needs;
  const row = navigation.activeCell()?.row;
  const draft = row && editor.draftOf(row.key, row.sourceIndex);
  const staysInRow = (): boolean =>
    block.length === 1 &&
    cellSelector.rectangles().every(({ rowStart, rowEnd }) => rowStart === row?.index && rowEnd === rowStart);
  return draft?.isRowEdit && (draft.addition || staysInRow()) ? draft : undefined;
}

/** In a new row, each further line is another new row: the person is adding, and means none of the rows below. */
export function placeInDraft<T>(needs: PasteNeeds<T>, { addition }: Draft<T>, block: string[][]): Placement<T> {
  const active = needs.navigation.activeCell();
  if (!addition || !active) {
    return findTargets(needs, block);
  }
  const columns = needs.cols.visible().slice(active.column.visibleIndex);
  const parent = addition.parentKey === undefined ? -1 : needs.store.indexOf(addition.parentKey);
  const added = block.length > 1 ? { start: active.row.index + 1, parent } : undefined;
  return placeBlock(block, columns, [active.row], added);
}

export function enterIntoDraft<T>(
  needs: PasteNeeds<T>,
  draft: Draft<T>,
  cells: BlockTarget<T>[],
  edit: BlockEdit<T>,
): void {
  const { validation } = needs;
  const written = edit.enterIntoRow(draft, cells).map(({ target }) => target);
  edit.noteWritten(() => draft.key, written);
  validation.sync(draft.key);
}
