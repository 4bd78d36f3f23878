const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]';
const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta'];

/**
 * Keeps a key, and all that is typed after it, until an answer has come, and then plays them in order. So a quick
 * typist gets the same result as a slow one. Escape drops the keys.
 */
export function holdKeys(first: KeyboardEvent, until: Promise<unknown>): void {
  const field = first.target as Element;
  const root = field.getRootNode() as Document | ShadowRoot;
  const page = field.ownerDocument;
  const holding = new AbortController();
  const steps: (() => void)[] = [];
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const holdKey = (key: KeyboardEvent): void => {
    swallow(key);
    steps.push(() => play(key, root, page));
  };
  // With nothing typed ahead, the user may simply go on. Else a click on Save would overtake those keys.
  const letsGo = (): boolean => steps.length === 1;
  const onKey = (key: KeyboardEvent): void => {
    if (key.key === 'Escape' || (isShortcut(key) && letsGo())) {
      holding.abort();
    } else if (!MODIFIERS.includes(key.key)) {
      holdKey(key);
    }
  };
  const onClick = (click: Event): void => {
    const [target] = click.composedPath();
    swallow(click);
    steps.push(() => clickOn(target as Element));
  };

  const options = { capture: true, signal: holding.signal };
  holdKey(first);
  page.addEventListener('keydown', onKey, options);
  page.addEventListener('click', onClick, options);
  page.addEventListener('mousedown', swallow, options);
  for (const type of ['pointerdown', 'pointerup']) {
    page.addEventListener(type, (event) => (letsGo() ? holding.abort() : event.stopImmediatePropagation()), options);
  }
  until.then(() => {
    const isStillMeant = !holding.signal.aborted && root.activeElement === field;
    holding.abort();
    if (isStillMeant) {
      steps.forEach((step) => step());
    }
  });
}

function isShortcut({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  // AltGr arrives as Ctrl and Alt together.
  return metaKey || (ctrlKey && !altKey);
}

function clickOn(target: Element): void {
  const init = { bubbles: true, cancelable: true, composed: true };
  // Another field may be waiting by now, and keeps this click in its turn.
  if (target.dispatchEvent(new MouseEvent('mousedown', init))) {
    target.closest<HTMLElement>(FOCUSABLE)?.focus();
  }
  target.dispatchEvent(new MouseEvent('click', init));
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
  } else if ([...key.key].length === 1 && !isShortcut(key)) {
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
