// Turns a page of the manual into DOM.
import DOMPurify from 'dompurify';
import { marked } from 'marked';
import { Place, fileOf, placeOf, routeOf } from './addresses';

export const HEADINGS = 'h1, h2, h3, h4';

/** GitHub's slugs, which the pages' links use. They are no ids, so that they cannot clash with an example's. */
function nameHeadings(page: ParentNode): void {
  const counts = new Map<string, number>();
  for (const heading of page.querySelectorAll<HTMLElement>(HEADINGS)) {
    const slug = heading.textContent
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    heading.dataset['slug'] = count ? `${slug}-${count}` : slug;
    heading.tabIndex = -1;
  }
}

function resolveLinks(page: ParentNode, file: URL): void {
  for (const link of page.querySelectorAll('a')) {
    const url = new URL(link.getAttribute('href') ?? '', file);
    const place = placeOf(url);
    if (place) {
      link.href = routeOf(place);
      Object.assign(link.dataset, place);
    } else if (url.origin === file.origin) {
      // The site does not have the repository's other files.
      link.replaceWith(...link.childNodes);
    }
  }
  for (const image of page.querySelectorAll('img')) {
    image.src = new URL(image.getAttribute('src') ?? '', file).href;
  }
}

/** The page that a link within a rendered page leads to. */
export function placeOfLink({ dataset: { name, anchor = '' } }: HTMLElement): Place | undefined {
  return name ? { name, anchor } : undefined;
}

/** Gives null for a page that the manual does not have. */
export async function loadPage(name: string): Promise<DocumentFragment | null> {
  const file = fileOf(name);
  const response = await fetch(file);
  // Some servers answer every unknown address with the app.
  if (response.status === 404 || (response.ok && response.headers.get('content-type')?.includes('html'))) {
    return null;
  }
  if (!response.ok) {
    throw new Error(`${file.pathname} was answered with status ${response.status}.`);
  }
  const page = DOMPurify.sanitize(await marked.parse(await response.text()), { RETURN_DOM_FRAGMENT: true });
  if (!page) {
    throw new Error('This browser cannot sanitize the manual.');
  }
  nameHeadings(page);
  resolveLinks(page, file);
  // They scroll sideways, which the keyboard must be able to do.
  page.querySelectorAll<HTMLElement>('pre, table').forEach((block) => (block.tabIndex = 0));
  return page;
}
