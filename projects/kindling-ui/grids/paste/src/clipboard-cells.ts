import { parseClipboardText } from './clipboard-text';
import { HtmlCell, readHtmlTable } from './html-table';

export interface ClipboardContents {
  readonly text: string;
  readonly html: string;
}

/** The number that a spreadsheet holds behind a text. A text that stands for several, by rounding, has none. */
export type RawValues = ReadonlyMap<string, number | undefined>;

export interface ClipboardCells {
  readonly texts: string[][];
  readonly rawValues: RawValues;
}

/** Markup takes several times the room of its text. */
const HTML_CHARACTERS_A_CHARACTER = 5;

/** Quotes and white space are what differs between the two forms of the same cells. */
function essenceOf(text: string): string {
  return text.replace(/[\s"]+/g, '');
}

function withRawValuesOf(table: readonly HtmlCell[][], texts: string[][]): ClipboardCells {
  const rawValues = new Map<string, number | undefined>();
  table.forEach((cells, row) =>
    cells.forEach(({ raw }, column) => {
      const text = texts[row][column];
      if (rawValues.has(text) || raw !== undefined) {
        rawValues.set(text, rawValues.has(text) && rawValues.get(text) !== raw ? undefined : raw);
      }
    }),
  );
  return { texts, rawValues };
}

/**
 * The plain text has the truest values: in HTML, Excel rounds them to the column's width or writes ####. The HTML
 * table has the true borders, where a cell has tabs or line breaks. Null when the contents are past the limits.
 */
export function cellsOf(
  { text, html }: ClipboardContents,
  limits: { readonly cells: number; readonly characters: number },
): ClipboardCells | null {
  const plain = text.length > limits.characters ? null : parseClipboardText(text, html !== '', limits.cells);
  if (!plain) {
    return null;
  }
  const isReadable = html.length <= limits.characters * HTML_CHARACTERS_A_CHARACTER;
  const table = isReadable ? readHtmlTable(html, limits.cells) : null;
  if (!table) {
    return { texts: text ? plain : [], rawValues: new Map() };
  }
  if (text && table.length === plain.length && table.every((cells, row) => cells.length === plain[row].length)) {
    return withRawValuesOf(table, plain);
  }
  // A selection on a web page may hold more than its table, or less.
  const texts = table.map((cells) => cells.map((cell) => cell.text));
  const isSameContent = !text || essenceOf(texts.flat().join('')) === essenceOf(text);
  return isSameContent ? withRawValuesOf(table, texts) : { texts: plain, rawValues: new Map() };
}
