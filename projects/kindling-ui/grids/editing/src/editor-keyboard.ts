import { GridParts, GridViewComponent, OpenCell } from 'kindling-ui/grids/kernel';

/** A select that is closed. It would take Enter to open again. */
const CLOSED_SELECT = '[role=combobox][aria-expanded=false]:is([readonly], :not(input))';

const IME_LANGUAGE = /^(ja|ko|vi|zh)\b/;

/** The keys that must reach the grid before an editor's own control, or before there is an editor. */
export function connectEditorKeyboard<T>(
  parts: Pick<GridParts<T>, 'host' | 'formats' | 'viewport' | 'navigation' | 'editor'>,
  { keys, dom, scroller }: GridViewComponent,
  signal: AbortSignal,
): void {
  const { host, formats, viewport, navigation, editor } = parts;
  let hasInputMethod = false;
  /** The open cell, once its control has shown a pop-up. */
  let chosenIn: OpenCell<T> | null | undefined;

  const notePopup = (): void => {
    if (editor.draft() && dom.editingCell()?.querySelector('[aria-expanded=true]')) {
      chosenIn = editor.draft()?.cell();
    }
  };

  const saveChoice = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    const cell = editor.draft()?.cell();
    const hasChosen = !!cell && (cell === chosenIn || cell.isChanged);
    const element = event.key === 'Enter' && hasChosen && target.matches(CLOSED_SELECT) ? dom.editingCell() : undefined;
    if (element?.contains(target)) {
      event.stopPropagation();
      host.runInZone(() => keys.onEditorKey(event, element));
    }
  };

  /** An input method or a dead key starts an edit. The browser then composes over the selected text. */
  const startComposing = (event: Event): void => {
    const target = event.target === scroller && !hasInputMethod && navigation.activeCell();
    if (target && keys.editing.hasBuiltInInput(target.column)) {
      host.runInZone(() => editor.open(target.row, target.column, event) && viewport.view?.focusEditor(true));
    }
  };

  const onKeydown = (event: KeyboardEvent): void => {
    if (keys.editing.isForInputMethod(event) || event.key === 'Dead') {
      startComposing(event);
    }
    saveChoice(event);
    notePopup();
  };

  // Only for those who need it, because it makes the grid count as editable text to the browser.
  const loadInputMethod = async (): Promise<void> => {
    const isWanted = [formats.locale(), ...navigator.languages].some((language) => IME_LANGUAGE.test(language));
    const isPossible = 'EditContext' in globalThis && !matchMedia('(pointer: coarse)').matches;
    if (isWanted && isPossible && editor.hasEditableCells()) {
      const { connectInputMethod } = await import('./input-method');
      if (!hasInputMethod && !signal.aborted) {
        hasInputMethod = true;
        connectInputMethod(parts, keys.editing, scroller, signal);
      }
    }
  };

  const options = { capture: true, signal };
  scroller.addEventListener('keydown', onKeydown, options);
  // Without it, the first key still starts an edit.
  const onFocus = (): Promise<void> => loadInputMethod().catch(() => undefined);
  scroller.addEventListener('focus', onFocus, { signal });
  if (scroller.matches(':focus')) {
    void onFocus();
  }
  scroller.addEventListener('click', notePopup, options);
  scroller.addEventListener('compositionstart', startComposing, options);
}
