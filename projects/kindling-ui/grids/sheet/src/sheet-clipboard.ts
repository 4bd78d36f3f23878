import { paste } from 'kindling-ui/grids/clipboard';
import { copy } from 'kindling-ui/grids/copy';
import { GRID_CELLS_TYPE } from 'kindling-ui/internal';
import { Sheet } from './sheet';

/** What a grid on this page copied last. A script can read only the plain text back, which has headers and guards. */
let lastCopy: { readonly text: string; readonly cells: string } | undefined;

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Adds cutting to the grid's own copying and pasting. It listens on the window, and so comes after those. */
export function connectCutting<T>(sheet: Sheet<T>, scroller: HTMLElement, signal: AbortSignal): void {
  const { parts } = sheet;
  const cut = (event: ClipboardEvent, clipboard: DataTransfer): void => {
    // What is cleared must be what was copied, and a copy does not have what is still being typed.
    if (parts.editor.leave(event) && parts.navigation.activeCell() && copy(parts, clipboard)) {
      event.preventDefault();
      sheet.run('clear', event);
    }
  };
  const listener = (event: ClipboardEvent): void => {
    const { clipboardData: clipboard } = event;
    const hasFocus = (scroller.getRootNode() as Document | ShadowRoot).activeElement === scroller;
    if (!clipboard || !hasFocus || parts.settings.clipboardOptions?.enabled === false) {
      return;
    }
    if (event.type === 'cut' && !event.defaultPrevented) {
      parts.host.runInZone(() => cut(event, clipboard));
    }
    lastCopy = { text: withPlainLineEnds(clipboard.getData('text/plain')), cells: clipboard.getData(GRID_CELLS_TYPE) };
  };
  scroller.ownerDocument.defaultView?.addEventListener('cut', listener, { signal });
  scroller.ownerDocument.defaultView?.addEventListener('copy', listener, { signal });
}

async function readClipboard(): Promise<DataTransfer> {
  const contents = new DataTransfer();
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types.filter((each) => each === 'text/plain' || each === 'text/html')) {
      contents.setData(type, await (await item.getType(type)).text());
    }
  }
  if (lastCopy?.text === withPlainLineEnds(contents.getData('text/plain'))) {
    contents.setData(GRID_CELLS_TYPE, lastCopy.cells);
  }
  return contents;
}

/** The browser may ask the user first, or refuse. */
export async function pasteFromMenu<T>({ parts, strings }: Sheet<T>, event: Event): Promise<void> {
  const target = parts.navigation.active();
  const contents = await readClipboard().catch(() => undefined);
  if (contents && parts.navigation.active() === target) {
    paste(parts, contents, event);
  } else {
    parts.host.alert.set({ message: contents ? strings().igx_sheet_not_ready : strings().igx_sheet_paste_refused });
  }
}
