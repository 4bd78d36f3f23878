import MiniSearch from 'minisearch';
import { FRONT_PAGE, Place } from './addresses';
import { HEADINGS, loadPage, placeOfLink } from './markdown';

/** A heading, and what stands under it. */
interface Section extends Place {
  readonly title: string;
  readonly heading: string;
  text: string;
}

export type Search = (query: string) => Section[];

const MAX_RESULTS = 12;

function sectionsOf(name: string, page: DocumentFragment): Section[] {
  const title = page.querySelector('h1')?.textContent ?? name;
  const sections: Section[] = [{ name, anchor: '', title, heading: title, text: '' }];
  for (const block of page.querySelectorAll<HTMLElement>(`${HEADINGS}, p, li, td, pre`)) {
    if (!block.matches(HEADINGS)) {
      sections[sections.length - 1].text += ` ${block.textContent}`;
    } else if (block.localName !== 'h1') {
      sections.push({ name, anchor: block.dataset['slug'] ?? '', title, heading: block.textContent, text: '' });
    }
  }
  return sections;
}

/** A file server cannot list the pages, so they are found by following links from the front page. */
async function readFrom(name: string, seen: Set<string>): Promise<Section[]> {
  if (seen.has(name)) {
    return [];
  }
  seen.add(name);
  const page = await loadPage(name);
  if (!page) {
    return [];
  }
  const links = [...page.querySelectorAll('a')].flatMap((link) => placeOfLink(link) ?? []);
  const others = await Promise.all(links.map((link) => readFrom(link.name, seen)));
  return [...sectionsOf(name, page), ...others.flat()];
}

async function createSearch(): Promise<Search> {
  const sections = await readFrom(FRONT_PAGE, new Set());
  const index = new MiniSearch({
    fields: ['title', 'heading', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: { boost: { heading: 4, title: 2 }, combineWith: 'AND', prefix: true, fuzzy: 0.15 },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));
  return (query) =>
    index
      .search(query)
      .slice(0, MAX_RESULTS)
      .map(({ id }) => sections[id]);
}

let search: Promise<Search> | undefined;

/** Reads the whole manual once. After a failure, the next call tries again. */
export function loadSearch(): Promise<Search> {
  return (search ??= createSearch().catch((error: unknown) => {
    search = undefined;
    throw error;
  }));
}
