// Reads markup as text. DOMParser would be inert too, but a strict CSP reports each style that it meets, and Trusted
// Types refuse it.

export interface HtmlCell {
  text: string;
  /** The number behind the text, where a spreadsheet gave it. A date is a count of days. */
  readonly raw?: number;
}

/** A comment, an element whose text is not shown, a tag, or text. No part can fail late, so it takes linear time. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<(style|script|title)\b[^]*?(?:<\/\1>|$)|<(\/?[a-z][\w:-]*)((?:[^>"']+|"[^"]*"|'[^']*')*)>?|([^<]+|<)/gi;
const ATTRIBUTE = /([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));
const EMPTY: HtmlCell = { text: '' };

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (entity, code?: string, name = '') => {
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? entity);
  });
}

function attributesOf(markup: string): Map<string, string> {
  return new Map(
    Array.from(markup.matchAll(ATTRIBUTE), ([, name, double, single, bare]) => [
      name.toLowerCase(),
      decodeEntities(double ?? single ?? bare ?? ''),
    ]),
  );
}

/** LibreOffice, Excel and Google Sheets each have an attribute for it. */
function rawValueOf(attributes: ReadonlyMap<string, string>): number | undefined {
  const ofSheets = /"1":\s*3,\s*"3":\s*([\d.eE+-]+)/.exec(attributes.get('data-sheets-value') ?? '')?.[1];
  const raw = Number(attributes.get('sdval') || attributes.get('x:num') || ofSheets);
  return Number.isFinite(raw) ? raw : undefined;
}

/** Puts cells in their places. A merged cell has its text in its first place, and leaves the others empty. */
class TableBuilder {
  readonly rows: HtmlCell[][] = [];
  #row = -1;
  #column = 0;
  #count = 0;

  constructor(private readonly maxCells: number) {}

  startRow(): void {
    this.#row++;
    this.#column = 0;
  }

  /** Null when the table has grown too large. */
  addCell(attributes: ReadonlyMap<string, string>): HtmlCell | null {
    const spanOf = (name: string): number => Math.max(1, parseInt(attributes.get(name) ?? '') || 1);
    const [height, width] = [spanOf('rowspan'), spanOf('colspan')];
    this.#count += height * width;
    if (this.#count > this.maxCells) {
      return null;
    }
    // Excel leaves out the <tr> of a single row.
    this.#row = Math.max(0, this.#row);
    while (this.rows[this.#row]?.[this.#column]) {
      this.#column++;
    }
    for (let row = this.#row; row < this.#row + height; row++) {
      for (let column = this.#column; column < this.#column + width; column++) {
        (this.rows[row] ??= [])[column] = EMPTY;
      }
    }
    const cell = { text: '', raw: rawValueOf(attributes) };
    this.rows[this.#row][this.#column] = cell;
    return cell;
  }

  /** Null for a table without cells, or one that its gaps make too large. */
  finish(): HtmlCell[][] | null {
    const rows = this.rows.slice(0, this.#row + 1).filter(Boolean);
    const size = rows.reduce((sum, cells) => sum + cells.length, 0);
    if (size === 0 || size > this.maxCells) {
      return null;
    }
    return rows.map((cells) => Array.from(cells, (cell = EMPTY) => ({ ...cell, text: tidy(cell.text) })));
  }
}

/** Spaces at the ends of lines are layout. Those that count come as no-break spaces. */
function tidy(text: string): string {
  return text
    .replace(/ +/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/\n$/, '')
    .replaceAll('\u00a0', ' ')
    .replace(/^ $/, '');
}

/** The cells of the one table in some HTML. Null when there is none, or several, or more than `maxCells`. */
export function readHtmlTable(html: string, maxCells: number): HtmlCell[][] | null {
  const table = new TableBuilder(maxCells);
  let tableCount = 0;
  let cell: HtmlCell | null = null;
  for (const [, , name, attributes, text] of html.matchAll(TOKEN)) {
    const tag = name?.toLowerCase();
    if (tag === 'table' && ++tableCount > 1) {
      return null;
    }
    if (tag === 'td' || tag === 'th') {
      cell = table.addCell(attributesOf(attributes));
      if (!cell) {
        return null;
      }
    } else if (tag === 'tr') {
      table.startRow();
      cell = null;
    } else if (tag === '/td' || tag === '/th' || tag === '/table') {
      cell = null;
    } else if (cell && text) {
      cell.text += decodeEntities(text.replace(/[ \t\r\n]+/g, ' '));
    } else if (cell && (tag === 'br' || tag === '/p' || tag === '/div' || tag === '/li')) {
      cell.text += '\n';
    }
  }
  return table.finish();
}
