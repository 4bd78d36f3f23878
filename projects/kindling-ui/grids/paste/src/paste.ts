import { ColumnState, GridEditor, Handles, IRejectedCell, Outputs, stringsOf } from 'kindling-ui/grids/kernel';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { fill, getOrCreate } from 'kindling-ui/internal';
import { BlockEdit, BlockTarget, TargetReader } from './block-edit';
import { ClipboardCells } from './clipboard-cells';
import { ChoiceWaitNeeds, writeWithChoices } from './dependent-choices';
import { DraftPasteNeeds, draftFor, enterIntoDraft, placeInDraft } from './draft-paste';
import { NewRows, NewRowsNeeds } from './new-rows';
import { Placement, findTargets } from './paste-targets';
import { PastedReader, ReaderNeeds, pastedReader } from './pasted-values';

export type PasteNeeds<T> = DraftPasteNeeds<T> &
  ReaderNeeds<T> &
  ChoiceWaitNeeds<T> &
  NewRowsNeeds<T> & {
    readonly outputs: Outputs<T, 'gridPaste' | 'gridPasteDone'>;
    readonly handles: Handles<T>;
    readonly editor: Pick<GridEditor<T>, 'draft' | 'leave' | 'finishCell' | 'cancelCell' | 'resumeLater'>;
  };

/** Reads each column one way, by all the texts that go into it. */
export function textReader<T>(
  needs: ReaderNeeds<T>,
  targets: readonly (readonly BlockTarget<T>[])[],
  rawValues: ClipboardCells['rawValues'] = new Map(),
): TargetReader<T> {
  const readers = new Map<ColumnState<T>, PastedReader>();
  const textsOf = (column: ColumnState<T>): string[] =>
    targets.flatMap((cells) => cells.find((cell) => cell.column === column)?.text ?? []);
  return ({ column, text }, before, record) => {
    const read = getOrCreate(readers, column, () => pastedReader(needs, column, () => textsOf(column), rawValues));
    return read(text, before, record);
  };
}

export function pasteCells<T>(needs: PasteNeeds<T>, cells: ClipboardCells, event: Event, maxCells: number): void {
  const { host, editor } = needs;
  // A block that is pasted into an editor replaces its text.
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) {
    editor.cancelCell(event);
  }
  const draft = draftFor(needs, cells.texts);
  if (!(draft ? editor.finishCell(event) : editor.leave(event))) {
    editor.resumeLater(() => pasteCells(needs, cells, event, maxCells));
    return;
  }
  const placement = draft
    ? placeInDraft(needs, draft, cells.texts, maxCells)
    : findTargets(needs, cells.texts, maxCells);
  const targets = [...placement.targets, ...(placement.newRows?.lines ?? [])];
  const read = textReader(needs, targets, cells.rawValues);
  const write = (): void => writePaste(needs, placement, new BlockEdit(needs, event, read));
  writeWithChoices(needs, { targets, read, write, tooLate: host.strings().igx_grid_paste_not_ready });
}

function writePaste<T>(needs: PasteNeeds<T>, { targets, newRows, leftOver }: Placement<T>, edit: BlockEdit<T>): void {
  const { outputs, host, formats, handles, pending, editor } = needs;
  const draft = editor.draft();
  pending.asOneUndoStep(() => {
    if (draft) {
      enterIntoDraft(needs, draft, targets[0] ?? [], edit);
    }
    // The first of several new rows is added with the others.
    if (draft && newRows) {
      editor.finish(edit.event);
    }
    edit.run(draft ? [] : targets, () => newRows && new NewRows(needs, edit, newRows.parent).add(newRows.lines));
  });

  const strings = stringsOf(host, PASTE_STRINGS);
  const noRoom = strings.igx_grid_paste_no_room;
  const rejected: IRejectedCell<T>[] = [
    ...leftOver.map((text): IRejectedCell<T> => ({ text, reason: 'no room', message: noRoom })),
    ...edit.refused.map(({ target: { row, column, text }, reason, message }) => ({
      row: typeof row === 'number' ? undefined : handles.row(row),
      column: column.handle,
      text,
      reason,
      message,
    })),
  ];
  edit.showProblems(strings.igx_grid_paste_rejected, { count: leftOver.length, message: noRoom });
  host.announcement.set(fill(strings.igx_grid_pasted, formats.count(edit.writtenCount)));
  outputs.gridPasteDone.emit({ pasted: edit.writtenCount, rejected, owner: host.owner });
}
