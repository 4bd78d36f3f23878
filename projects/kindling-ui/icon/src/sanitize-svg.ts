import type { DOMPurify } from 'dompurify';

const PAINT = /^(fill|stroke|opacity|stop-color|stop-opacity|clip-rule)[a-z-]*$/;

let purifier: DOMPurify | undefined;

/** The drawing alone: no script, link, embedded content or style that could reach beyond it. */
export async function sanitizeSvg(text: string): Promise<Element> {
  const { default: createPurifier } = await import('dompurify');
  // One of our own, so that the hook does not touch an app's use of DOMPurify.
  if (!purifier) {
    purifier = createPurifier(window);
    purifier.addHook('beforeSanitizeAttributes', keepPaint);
  }
  const fragment = purifier.sanitize(text, {
    USE_PROFILES: { svg: true },
    FORBID_TAGS: ['a', 'image', 'style', 'title'],
    FORBID_ATTR: ['style', 'href', 'xlink:href', 'tabindex', 'class'],
    RETURN_DOM_FRAGMENT: true,
  });
  const svg = fragment?.querySelector('svg');
  if (!svg) {
    throw new Error('it holds no <svg> element.');
  }
  return svg;
}

/** Drawing tools put colours in `style`, which is dropped. As attributes they stay. */
function keepPaint(node: Element): void {
  for (const declaration of node.getAttribute?.('style')?.split(';') ?? []) {
    const [name, value] = declaration.split(':').map((part) => part.trim());
    if (value && PAINT.test(name)) {
      node.setAttribute(name, value);
    }
  }
}
