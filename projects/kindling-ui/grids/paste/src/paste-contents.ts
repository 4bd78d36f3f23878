import { IGridClipboardEvent, IRejectedCell, isCancelled, stringsOf } from 'kindling-ui/grids/kernel';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { fill } from 'kindling-ui/internal';
import { BlockEdit } from './block-edit';
import { ClipboardCells, ClipboardContents, cellsOf } from './clipboard-cells';
import { writeWithChoices } from './dependent-choices';
import { draftFor, enterIntoDraft, placeInDraft } from './draft-paste';
import { NewRows, RowStarter, rowStarter } from './new-rows';
import { PasteNeeds } from './paste-needs';
import { MAX_CELLS, Placement, findTargets } from './paste-targets';
import { textReader } from './pasted-values';

const LIMITS = { cells: MAX_CELLS, characters: 20_000_000 };

export function pasteContents<T>(needs: PasteNeeds<T>, contents: ClipboardContents, event: Event): void {
  const { outputs, host, formats } = needs;
  const cells = cellsOf(contents, LIMITS);
  if (!cells) {
    const limits = [LIMITS.cells, LIMITS.characters].map((limit) => formats.count(limit));
    host.alert.set({ message: fill(stringsOf(host, PASTE_STRINGS).igx_grid_paste_too_large, ...limits) });
    return;
  }
  if (cells.texts.length === 0) {
    return;
  }
  const args: IGridClipboardEvent = { data: cells.texts, cancel: false, owner: host.owner };
  if (!isCancelled(outputs.gridPaste, args)) {
    pasteCells(needs, { ...cells, texts: args.data }, event);
  }
}

function pasteCells<T>(needs: PasteNeeds<T>, cells: ClipboardCells, event: Event): void {
  const { host, editor } = needs;
  // A block that is pasted into an editor replaces its text.
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) {
    editor.cancelCell(event);
  }
  const draft = draftFor(needs, cells.texts);
  if (!(draft ? editor.finishCell(event) : editor.leave(event))) {
    editor.resumeLater(() => pasteCells(needs, cells, event));
    return;
  }
  const placement = draft ? placeInDraft(needs, draft, cells.texts) : findTargets(needs, cells.texts);
  const targets = [...placement.targets, ...(placement.newRows?.lines ?? [])];
  const read = textReader(needs, targets, cells.rawValues);
  const startOf = rowStarter(needs, placement.newRows?.parent ?? -1);
  const write = (): void => writePaste(needs, placement, new BlockEdit(needs, event, read), startOf);
  writeWithChoices(needs, { targets, read, write, startOf, tooLate: host.strings().igx_grid_paste_not_ready });
}

function writePaste<T>(
  needs: PasteNeeds<T>,
  { targets, newRows, leftOver }: Placement<T>,
  edit: BlockEdit<T>,
  startOf: RowStarter<T>,
): void {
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
    edit.run(
      draft ? [] : targets,
      () => newRows && new NewRows(needs, edit, newRows.parent, startOf).add(newRows.lines),
    );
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
