// Runs in the page, so it uses nothing from outside its own function.

export interface PaintTrial {
  /** The markup of a component in its states, and the theme that it starts from. */
  readonly markup: string;
  readonly theme: string;
  /** By parameter, the CSS that setting it emits. */
  readonly overrides: Readonly<Record<string, string>>;
}

/** The parameters that change nothing which is painted, at rest, under the pointer, with focus or while pressed. */
export function findIdleParameters({ markup, theme, overrides }: PaintTrial): string[] {
  const PSEUDO_ELEMENTS = ['', '::before', '::after'];
  const SCROLLBAR_PARTS = ['', '-thumb', '-track', '-corner'].map((part) => `::-webkit-scrollbar${part}`);
  const STATES = [/^$/, /:hover/g, /:focus[\w-]*/g, /:hover|:focus[\w-]*/g, /:active/g];

  /** A colour counts only where there is text or a line to have it. */
  const paintOf = (element: Element, pseudo: string): string => {
    const style = getComputedStyle(element, pseudo);
    if (/before|after/.test(pseudo) && style.content === 'none') {
      return '';
    }
    const hasText =
      element.matches('input, progress') ||
      [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    const borders = (['Top', 'Right', 'Bottom', 'Left'] as const)
      .map((side) => style[`border${side}`])
      .filter((border) => !border.startsWith('0px'));
    const fill = [style.backgroundColor, style.backgroundImage, style.boxShadow].join();
    const hasShape = borders.length > 0 || fill !== 'rgba(0, 0, 0, 0),none,none' || style.overflow !== 'visible';
    return [
      [fill, borders, style.width, style.height, style.margin, style.backgroundSize, style.minHeight],
      hasText && style.color,
      hasShape && style.borderRadius,
      style.outlineStyle !== 'none' && style.outline,
      element instanceof SVGElement && [style.stroke, style.strokeWidth],
    ].join();
  };

  document.body.innerHTML = `<style></style><style></style>${markup}`;
  document.querySelectorAll<HTMLInputElement>('[data-indeterminate]').forEach((input) => (input.indeterminate = true));
  const [themeSheet, overrideSheet] = document.querySelectorAll('style');
  const shown =
    '[popover], dialog { display: block } *, ::before, ::after { transition: none !important; animation: none !important }';
  const idle = new Set(Object.keys(overrides));
  for (const state of STATES) {
    // Every element is an nth child, and that is as specific as the pseudo-class.
    const force = (css: string): string =>
      css.replace(state, ':nth-child(n)').replace(/(scrollbar-\w+):nth-child\(n\)/g, '$1');
    themeSheet.textContent = force(theme) + shown;
    overrideSheet.textContent = '';
    const parts = [...document.querySelectorAll('section *')]
      .filter((element) => element.checkVisibility())
      .flatMap((element) =>
        [
          ...PSEUDO_ELEMENTS,
          ...(element.matches('input') ? ['::placeholder'] : []),
          ...(element.matches('[data-for=scrollbar] *') ? SCROLLBAR_PARTS : []),
        ].map((pseudo) => [element, pseudo] as const),
      );
    overrideSheet.textContent = force(overrides[''] ?? '');
    const before = parts.map((part) => paintOf(...part));
    const painted = parts.map((part, at) => ({ part, paint: before[at] })).filter(({ paint }) => paint);
    for (const parameter of idle) {
      overrideSheet.textContent = force(overrides[parameter]);
      if (painted.some(({ part, paint }) => paintOf(...part) !== paint)) {
        idle.delete(parameter);
      }
    }
  }
  return [...idle];
}
