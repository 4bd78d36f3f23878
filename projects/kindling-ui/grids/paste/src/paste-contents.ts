import { IGridClipboardEvent, isCancelled, stringsOf } from 'kindling-ui/grids/kernel';
import { PASTE_STRINGS } from 'kindling-ui/grids/paste/strings';
import { fill } from 'kindling-ui/internal';
import { ClipboardContents, cellsOf } from './clipboard-cells';
import { PasteNeeds, pasteCells } from './paste';

const LIMITS = { cells: 500_000, characters: 20_000_000 };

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
    pasteCells(needs, { ...cells, texts: args.data }, event, LIMITS.cells);
  }
}
