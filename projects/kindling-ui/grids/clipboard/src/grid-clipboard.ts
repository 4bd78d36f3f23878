import { PendingTasks } from '@angular/core';
import type { CopyNeeds } from 'kindling-ui/grids/copy';
import { GridFeature, LazyCode } from 'kindling-ui/grids/kernel';
import type { PasteNeeds } from 'kindling-ui/grids/paste';
import { GRID_CELLS_TYPE } from 'kindling-ui/internal';

export type ClipboardNeeds<T> = PasteNeeds<T> & CopyNeeds<T>;

/** Loaded right after the first paint, since the browser wants a copy's text at once. */
const copying = /* @__PURE__ */ new LazyCode(() => import('kindling-ui/grids/copy'));

/** Loaded when a grid that takes pastes gets focus, so that it is there before the first one. */
let pasting: typeof import('kindling-ui/grids/paste') | undefined;

async function loadPasting(): Promise<void> {
  // A failed download is tried again at the next paste, which also tells the user.
  pasting ??= await import('kindling-ui/grids/paste').catch(() => undefined);
}

/** A copy that comes before its code is made again when that is here, which browsers allow for some seconds. */
function copy<T>(needs: ClipboardNeeds<T>, clipboard: DataTransfer, scroller: HTMLElement): boolean {
  const { host } = needs;
  const code = copying.loaded();
  if (!code) {
    host.injector.get(PendingTasks).run(async () => {
      await copying.fetch().catch(() => undefined);
      if (!(copying.loaded() && scroller.matches(':focus') && scroller.ownerDocument.execCommand('copy'))) {
        host.alert.set({ message: host.strings().igx_grid_copy_not_ready });
      }
    });
  }
  return !!code?.copy(needs, clipboard);
}

function takesPastes<T>({ settings, editor }: ClipboardNeeds<T>): boolean {
  return settings.clipboardOptions?.paste !== false && editor.hasEditableCells();
}

export function paste<T>(needs: ClipboardNeeds<T>, clipboard: DataTransfer, event: Event): boolean {
  const { host, navigation } = needs;
  const own = clipboard.getData(GRID_CELLS_TYPE);
  const contents = { text: own || clipboard.getData('text/plain'), html: own ? '' : clipboard.getData('text/html') };
  if (!(contents.text || /<table/i.test(contents.html)) || !takesPastes(needs)) {
    return false;
  }
  if (pasting) {
    pasting.pasteContents(needs, contents, event);
    return true;
  }
  const target = navigation.active();
  host.injector.get(PendingTasks).run(async () => {
    await loadPasting();
    // If the user has moved on meanwhile, the values would land in other cells than they chose.
    if (pasting && navigation.active() === target) {
      pasting.pasteContents(needs, contents, event);
    } else {
      host.alert.set({ message: host.strings().igx_grid_paste_not_ready });
    }
  });
  return true;
}

/** Whether an editor is getting several cells, which it would run together. A text area holds lines and tabs well. */
function isBlockInEditor<T>({ editor }: ClipboardNeeds<T>, focused: Element | null, clipboard: DataTransfer): boolean {
  const draft = editor.draft();
  if (!draft?.cell() || !focused?.matches('.igx-grid__td--editing :is(input, textarea)')) {
    return false;
  }
  const text = clipboard.getData('text/plain').trim();
  const hasRows = text.includes('\n') && (!!draft.addition || clipboard.types.includes(GRID_CELLS_TYPE));
  return focused.matches('input') ? text.includes('\t') || hasRows : text.includes('\t') && !!draft.addition;
}

/** Whether a copy or paste is meant for the cells, and not for selected text or an editor. */
function isForCells<T>(
  needs: ClipboardNeeds<T>,
  scroller: HTMLElement,
  type: string,
  clipboard: DataTransfer,
): boolean {
  const focused = (scroller.getRootNode() as Document | ShadowRoot).activeElement;
  if (type === 'paste') {
    return focused === scroller || (scroller.contains(focused) && isBlockInEditor(needs, focused, clipboard));
  }
  const selection = scroller.ownerDocument.getSelection();
  return focused === scroller && !(selection?.isCollapsed === false && scroller.contains(selection.anchorNode));
}

/** On the document, since Firefox sends these events to the text selection, wherever focus is. */
function connectClipboard<T>(needs: ClipboardNeeds<T>, scroller: HTMLElement, signal: AbortSignal): void {
  const { settings, host } = needs;
  const listener = (event: ClipboardEvent): void => {
    const { type, clipboardData: clipboard } = event;
    if (
      clipboard &&
      !event.defaultPrevented &&
      settings.clipboardOptions?.enabled !== false &&
      isForCells(needs, scroller, type, clipboard) &&
      host.runInZone(() => (type === 'copy' ? copy(needs, clipboard, scroller) : paste(needs, clipboard, event)))
    ) {
      event.preventDefault();
    }
  };
  copying.load(host);
  scroller.addEventListener('focusin', () => takesPastes(needs) && loadPasting(), { signal });
  scroller.ownerDocument.addEventListener('copy', listener, { signal });
  scroller.ownerDocument.addEventListener('paste', listener, { signal });
}

/** Copies and pastes cells. */
export function copyAndPaste<T>(needs: ClipboardNeeds<T>): GridFeature<T> {
  return { listen: (scroller, signal) => connectClipboard(needs, scroller, signal) };
}
