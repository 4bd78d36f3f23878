// Browsers turn an input method off while focus is on an element that takes no text, such as the grid. An EditContext
// keeps it on. The composition stays there until it ends, because moving focus would break it off.
import { EditKeys, GridParts, OpenCell } from 'kindling-ui/grids/kernel';

/** The part of the EditContext API that is used here. TypeScript has no types for it yet. */
declare class EditContext extends EventTarget {
  readonly text: string;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
  updateCharacterBounds(start: number, bounds: DOMRect[]): void;
}

type Needs<T> = Pick<GridParts<T>, 'host' | 'viewport' | 'navigation' | 'editor'>;

export function connectInputMethod<T>(
  needs: Needs<T>,
  keys: EditKeys<T>,
  scroller: HTMLElement,
  signal: AbortSignal,
): void {
  const { host, viewport, navigation, editor } = needs;
  const context = new EditContext();
  /** The editor that shows the context's text, and has yet to get focus. */
  let cell: OpenCell<T> | null = null;
  let isComposing = false;

  const clear = (): void => {
    cell = null;
    context.updateText(0, context.text.length, '');
    context.updateSelection(0, 0);
  };

  const handOverToEditor = (): void => {
    if (cell && cell === editor.draft()?.cell()) {
      viewport.view?.focusEditor();
    }
    clear();
  };

  /** Leaves focus where it is. */
  const open = (event: Event): OpenCell<T> | null => {
    const target = navigation.activeCell();
    return target && keys.hasBuiltInInput(target.column) ? editor.open(target.row, target.column, event, false) : null;
  };

  const showText = (event: Event): void => {
    cell ??= open(event);
    cell?.type(context.text);
    if (!cell && !isComposing) {
      clear();
    }
  };

  /** The list of candidates opens beside these. */
  const reportBounds = (): void => {
    const active = navigation.active();
    const bounds = active && viewport.view?.elementAt(active.row, active.column)?.getBoundingClientRect();
    if (bounds) {
      context.updateControlBounds(bounds);
      context.updateSelectionBounds(bounds);
      context.updateCharacterBounds(0, new Array<DOMRect>(context.text.length).fill(bounds));
    }
  };

  const onKeydown = (event: KeyboardEvent): void => {
    if (event.target !== scroller || keys.isForInputMethod(event) || !cell) {
      return;
    }
    handOverToEditor();
    // Any other key than those that end the edit now belongs to the editor's input.
    if (!keys.whileEditing[event.key]) {
      event.stopPropagation();
    }
  };

  const options = { signal };
  context.addEventListener('compositionstart', () => (isComposing = true), options);
  context.addEventListener('compositionend', () => (isComposing = false), options);
  context.addEventListener('textupdate', (event) => host.runInZone(() => showText(event)), options);
  context.addEventListener('characterboundsupdate', reportBounds, options);
  scroller.addEventListener('keydown', onKeydown, { signal, capture: true });
  scroller.addEventListener('keyup', () => isComposing || handOverToEditor(), options);
  scroller.addEventListener('pointerdown', clear, options);
  scroller.addEventListener('blur', clear, options);
  Object.assign(scroller, { editContext: context });
  signal.addEventListener('abort', () => Object.assign(scroller, { editContext: null }));
}
