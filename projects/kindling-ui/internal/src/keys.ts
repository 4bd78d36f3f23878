/** Actions by key name, as `keyName` spells it. An action returns `false` to leave the key to the browser. */
export type KeyMap = Readonly<Record<string, ((event: KeyboardEvent) => boolean | void) | undefined>>;

const MIRRORED: Readonly<Record<string, string>> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** A name such as `Ctrl+Home`. Command counts as Ctrl, and in RTL the side arrows swap. */
export function keyName(event: KeyboardEvent): string {
  const mirrored = MIRRORED[event.key];
  const target = event.currentTarget;
  const key = mirrored && target instanceof Element && isRtl(target) ? mirrored : event.key;
  return (
    (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') +
    (event.altKey ? 'Alt+' : '') +
    (event.shiftKey ? 'Shift+' : '') +
    (key === ' ' ? 'Space' : key)
  );
}

/** Runs the key's action and tells whether it took the key. */
export function handleKey(event: KeyboardEvent, keys: KeyMap): boolean {
  const action = event.isComposing ? undefined : keys[keyName(event)];
  if (!action || action(event) === false) {
    return false;
  }
  event.preventDefault();
  // One Escape closes one thing. The CDK's dialogs close on any that reaches the body, also a prevented one.
  if (event.key === 'Escape') {
    event.stopPropagation();
  }
  return true;
}
