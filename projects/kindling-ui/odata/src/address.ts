import { ISortingExpression, SortingDirection } from 'kindling-ui/core';
import { join } from './filter';
import { pathOf } from './literals';

type Options = Readonly<Record<string, string | undefined>>;

/** Options of the address that the source sets itself. */
const OWN_OPTIONS = ['$filter', '$orderby', '$skip', '$top', '$count'];

const SYSTEM_OPTION =
  /^\$?(apply|compute|count|deltatoken|expand|filter|format|index|orderby|schemaversion|search|select|skip|skiptoken|top)$/i;

/** OData 4.01 lets a system option be written in any case, and without its dollar. */
function standardName(name: string): string {
  return SYSTEM_OPTION.test(name) ? `$${name.replace('$', '').toLowerCase()}` : name;
}

/** Not `URLSearchParams`, which writes a space as +, and OData does not read it so. */
function encode(text: string): string {
  // These are allowed in a query, and some parsers know paths and times only so.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(/%(24|2C|2F|3A)/g, decodeURIComponent);
}

/** A + is itself, unless the app has written its spaces that way, as `URLSearchParams` does. */
function decode(text: string): string {
  const hasPlusForSpace = !text.includes('%20') && text.replace(/('|%27).*?('|%27)/g, '').includes('+');
  return new URLSearchParams(`v=${hasPlusForSpace ? text : text.replaceAll('+', '%2B')}`).get('v') ?? '';
}

export function orderTerms(expressions: readonly ISortingExpression[]): string[] {
  return expressions.map(({ fieldName, dir }) => pathOf(fieldName) + (dir === SortingDirection.Desc ? ' desc' : ''));
}

/** The address of an entity set, with the options that the app has put into it. */
export class Address {
  readonly #base: URL;
  readonly #given: readonly (readonly [name: string, value: string])[];

  constructor(private readonly url: string) {
    this.#base = new URL(url, globalThis.document?.baseURI);
    this.#given = this.#base.search
      .slice(1)
      .split('&')
      .filter(Boolean)
      .map((option) => [decode(option.split('=', 1)[0]), decode(option.replace(/^[^=]*=?/, ''))]);
  }

  /** The app's filter holds beside the grid's. */
  filterWith(filter: string): string {
    const filters = [this.#option('$filter'), filter].filter(Boolean);
    return filters.length > 0 ? join(filters, 'and') : '';
  }

  /** The key comes last, which makes the order the same from one request to the next. No property is named twice. */
  orderWith(expressions: readonly ISortingExpression[], primaryKey: string | undefined): string {
    // A comma between brackets belongs to a function.
    const given = this.#option('$orderby')
      .split(/,(?![^(]*\))/)
      .map((term) => term.trim())
      .filter(Boolean);
    const terms = [
      ...(expressions.length > 0 ? orderTerms(expressions) : given),
      ...(primaryKey ? [pathOf(primaryKey)] : []),
    ];
    const subjects = terms.map((term) => term.replace(/\s+(asc|desc)$/i, ''));
    return terms.filter((_, index) => subjects.indexOf(subjects[index]) === index).join(',');
  }

  /** An option that is undefined here is left out, also when the app has given it. */
  with(options: Options, segment = ''): URL {
    const url = new URL(this.#base);
    const kept = this.#given.filter(
      ([name]) => ![...OWN_OPTIONS, ...Object.keys(options)].includes(standardName(name)),
    );
    const own = Object.entries(options).filter((option): option is [string, string] => !!option[1]);
    url.pathname = url.pathname.replace(/\/$/, '') + segment;
    url.search = [...kept, ...own].map((option) => option.map(encode).join('=')).join('&');
    return url;
  }

  /** That of one entity. */
  ofKey(literal: string, options: Options = {}): URL {
    return this.with(options, `(${encodeURIComponent(literal)})`);
  }

  /** The options that are no part of OData, such as a client's number. */
  get customQuery(): string {
    return this.#given
      .filter(([name]) => !/^[$@]/.test(standardName(name)))
      .map((option) => option.map(encode).join('='))
      .join('&');
  }

  /** Relative where the app's address is, since that is how interceptors know the app's own server. */
  asWritten(url: URL): string {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(this.url)) {
      return url.href;
    }
    const base = globalThis.document.baseURI;
    const short = url.href.slice(this.url.startsWith('/') ? url.origin.length : new URL('.', base).href.length);
    // A path that starts with two slashes would name another host.
    return URL.canParse(short, base) && new URL(short, base).href === url.href ? short : url.href;
  }

  /** That of the service's `$batch`. */
  batch(serviceRoot: string | undefined): URL {
    const root = serviceRoot ? new URL(serviceRoot.replace(/\/?$/, '/'), this.#base) : this.with({});
    const url = new URL('./$batch', root);
    url.search = this.customQuery;
    return url;
  }

  #option(name: string): string {
    return this.#given.find(([each]) => standardName(each) === name)?.[1] ?? '';
  }
}
