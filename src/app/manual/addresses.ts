// A page of the manual is named after its Markdown file. Names in capitals are the files beside the README.

export interface Place {
  readonly name: string;
  /** The slug of a heading, or empty for the top. */
  readonly anchor: string;
}

export const FRONT_PAGE = 'README';

/** Where the build copies the Markdown and its images. */
function textFolder(): URL {
  return new URL('text/', document.baseURI);
}

export function fileOf(name: string): URL {
  return new URL(`${name === name.toUpperCase() ? '' : 'docs/'}${encodeURIComponent(name)}.md`, textFolder());
}

/** The page that a Markdown link leads to, if it leads to one. */
export function placeOf(link: URL): Place | undefined {
  const name = /([\w-]+)\.md$/.exec(link.pathname)?.[1];
  return name && link.href.split('#')[0] === fileOf(name).href ? { name, anchor: link.hash.slice(1) } : undefined;
}

/** Relative to the site's base. */
export function routeOf({ name, anchor }: Place): string {
  return `manual${name === FRONT_PAGE ? '' : `/${name}`}${anchor && `#${anchor}`}`;
}

/** A click with a modifier opens a tab or a window, which is left to the browser. */
export function isPlainClick(event: MouseEvent): boolean {
  return !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}
