/**
 * The cells of tab-separated text. A CSV parser will not do: spreadsheets quote a cell only when it has a tab or
 * a line break, so from them `"Yes"` and `5" nail` are just that. Null when there are more than `maxCells`.
 */
export function parseClipboardText(text: string, isFromSpreadsheet: boolean, maxCells: number): string[][] | null {
  const rows: string[][] = [[]];
  const ends = /[\t\r\n]|$/g;
  let count = 0;
  let at = text.startsWith('\ufeff') ? 1 : 0;
  for (;;) {
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    const inner = close < 0 ? '' : text.slice(at + 1, close);
    const isQuoted = close >= 0 && (!isFromSpreadsheet || /[\t\r\n"]/.test(inner));
    ends.lastIndex = at;
    const end = isQuoted ? close + 1 : (ends.exec(text)?.index ?? text.length);
    rows[rows.length - 1].push(isQuoted ? inner.replaceAll('""', '"').replace(/\r\n?/g, '\n') : text.slice(at, end));
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
    if (++count > maxCells) {
      return null;
    }
    // A final line break ends the last row, and starts none.
    if (text[end] !== '\t' && at >= text.length) {
      return rows;
    }
    if (text[end] !== '\t') {
      rows.push([]);
    }
  }
}

/** The quote that ends a well-formed quoted cell, or -1. */
function closingQuote(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') {
      return /^[\t\r\n]?$/.test(text.charAt(at + 1)) ? at : -1;
    }
  }
  return -1;
}
