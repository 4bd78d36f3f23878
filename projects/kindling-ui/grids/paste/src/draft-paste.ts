// A paste into a row that is being edited or added becomes part of that edit.
import { Draft, GridEditor } from 'kindling-ui/grids/kernel';
import { BlockEdit, BlockNeeds, BlockTarget } from './block-edit';
import { Placement, TargetNeeds, findTargets } from './paste-targets';

export type DraftPasteNeeds<T> = TargetNeeds<T> &
  BlockNeeds<T> & { readonly editor: Pick<GridEditor<T>, 'draftOf' | 'finish'> };

/** The row edit that takes a block. A paste that reaches other existing rows is a step of its own. */
export function draftFor<T>(needs: DraftPasteNeeds<T>, block: readonly string[][]): Draft<T> | undefined {
  const { editor, navigation, cellSelector } = needs;
  const row = navigation.activeCell()?.row;
  const draft = row && editor.draftOf(row.key, row.sourceIndex);
  const staysInRow = (): boolean =>
    block.length === 1 &&
    cellSelector.rectangles().every(({ rowStart, rowEnd }) => rowStart === row?.index && rowEnd === rowStart);
  return draft?.isRowEdit && (draft.addition || staysInRow()) ? draft : undefined;
}

/** In a new row, each further line is another new row: the person is adding, and means none of the rows below. */
export function placeInDraft<T>(
  needs: DraftPasteNeeds<T>,
  { addition }: Draft<T>,
  block: readonly string[][],
  maxCells: number,
): Placement<T> {
  const active = needs.navigation.activeCell();
  if (!addition || !active) {
    return findTargets(needs, block, maxCells);
  }
  const columns = needs.cols.visible().slice(active.column.visibleIndex);
  const [first, ...lines] = block.map((texts, line) => {
    const row = line === 0 ? active.row : active.row.index + line;
    return texts.slice(0, columns.length).map((text, at) => ({ row, column: columns[at], text }));
  });
  const parent = addition.parentKey === undefined ? -1 : needs.store.indexOf(addition.parentKey);
  return {
    targets: [first],
    newRows: lines.length > 0 ? { lines, parent } : undefined,
    leftOver: block.flatMap((texts) => texts.slice(columns.length).filter(Boolean)),
  };
}

export function enterIntoDraft<T>(
  needs: DraftPasteNeeds<T>,
  draft: Draft<T>,
  cells: readonly BlockTarget<T>[],
  edit: BlockEdit<T>,
): void {
  const { editor, validation } = needs;
  const editable = cells.filter(({ row, column }) => typeof row === 'object' && editor.canEdit(row, column));
  const written = edit.enterIntoRow(draft, editable).map(({ target }) => target);
  edit.noteWritten(() => draft.key, written);
  validation.sync(draft.key);
}
