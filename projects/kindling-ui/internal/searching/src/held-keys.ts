const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]';

/**
 * Keeps a key, and all that is typed after it, until an answer has come, and then plays them in order. So a quick
 * typist gets the same result as a slow one. Escape, a shortcut or a press with the pointer drops the keys.
 */
export function holdKeys(first: KeyboardEvent, until: Promise<unknown>): void {
  const field = first.target as Element;
  const root = field.getRootNode() as Document | ShadowRoot;
  const page = field.ownerDocument;
  const holding = new AbortController();
  const keys: KeyboardEvent[] = [];
  const hold = (key: KeyboardEvent): void => {
    keys.push(key);
    key.preventDefault();
    key.stopImmediatePropagation();
  };
  const options = { capture: true, signal: holding.signal };
  hold(first);
  page.addEventListener('keydown', (key) => (endsHolding(key) ? holding.abort() : hold(key)), options);
  page.addEventListener('pointerdown', () => holding.abort(), options);
  until.then(() => {
    const isStillMeant = !holding.signal.aborted && root.activeElement === field;
    holding.abort();
    if (isStillMeant) {
      keys.forEach((key) => play(key, root, page));
    }
  });
}

function endsHolding({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  // AltGr arrives as Ctrl and Alt together.
  return key === 'Escape' || (key.length === 1 && (metaKey || (ctrlKey && !altKey)));
}

/** A browser does nothing for a key that a script sends, so this also does what the browser would. */
function play(key: KeyboardEvent, root: Document | ShadowRoot, page: Document): void {
  if (!root.activeElement?.dispatchEvent(new KeyboardEvent('keydown', key))) {
    return;
  }
  if (key.key === 'Tab') {
    moveFocus(root, key.shiftKey ? -1 : 1);
  } else if (key.key === 'Backspace') {
    page.execCommand('delete');
  } else if ([...key.key].length === 1) {
    page.execCommand('insertText', false, key.key);
  }
}

function moveFocus(root: Document | ShadowRoot, direction: 1 | -1): void {
  const isStop = (element: HTMLElement): boolean =>
    element.tabIndex >= 0 && !element.matches(':disabled, [inert] *') && element.checkVisibility();
  const stops = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) => element === root.activeElement || isStop(element),
  );
  const next = stops[stops.indexOf(root.activeElement as HTMLElement) + direction];
  next?.focus();
  if (next instanceof HTMLInputElement) {
    next.select();
  }
}
