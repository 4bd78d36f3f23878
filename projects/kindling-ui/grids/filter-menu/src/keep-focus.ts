const CONTROLS = 'input, select, button:enabled, [tabindex]';

function nameOf(control: Element): string {
  return `${control.tagName} ${control.ariaLabel ?? control.textContent?.trim()}`;
}

/**
 * Call it before a panel's controls are made anew, and the function that it returns afterwards. That gives focus to the
 * control that stands for the one that had it, or else to the first field, or to the panel.
 */
export function keepFocusIn(panel: HTMLElement): () => void {
  const focused = panel.querySelector(':focus');
  const name = focused && nameOf(focused);
  return () => {
    const { activeElement, body } = panel.ownerDocument;
    if (focused && activeElement === body) {
      const same = [...panel.querySelectorAll<HTMLElement>(CONTROLS)].find((control) => nameOf(control) === name);
      (same ?? panel.querySelector<HTMLElement>('input, select') ?? panel).focus({ preventScroll: true });
    }
  };
}
