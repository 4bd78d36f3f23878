// The XML of a workbook, all but the rows of its sheets.
import { getOrCreate } from 'kindling-ui/internal';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const MAX_NAME_LENGTH = 31;
/** Lower ids are Excel's own. */
const FIRST_FORMAT_ID = 164;

export const XLSX_TYPE = `${TYPE}.sheet`;
export const SHEET_END = '</sheetData></worksheet>';

/** XML cannot hold control characters or half a surrogate pair. Excel has `_x0007_` for them, which must itself be escaped. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"]|_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (char) =>
    '&<>"'.includes(char)
      ? `&#${char.charCodeAt(0)};`
      : `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** A name that Excel accepts, with a number from the second sheet on. */
export function sheetName(wanted: string, index: number): string {
  const suffix = index > 0 ? ` (${index + 1})` : '';
  const name = String(wanted ?? '')
    .replace(/[[\]:*?/\\\p{Cc}]/gu, ' ')
    .slice(0, MAX_NAME_LENGTH - suffix.length)
    .replace(/\p{Cs}|^['\s]+|['\s]+$/gu, '');
  // Excel keeps "History" for itself.
  return (/^(history)?$/i.test(name) ? `${name || 'Sheet'}1` : name) + suffix;
}

export class Styles {
  static readonly BOLD = 1;
  /** Stays text even when someone edits the cell. */
  static readonly GUARDED = 2;

  readonly #formats = new Map<string, number>();

  withFormat(code: string): number {
    return code === 'General' ? 0 : getOrCreate(this.#formats, code, () => this.#formats.size + 3);
  }

  toXml(): string {
    const codes = [...this.#formats.keys()];
    const list = (name: string, items: string[]): string =>
      items.length > 0 ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';
    const style = (format: number, font = 0, more = ''): string =>
      `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" ${more}/>`;
    const format = (code: string, at: number): string =>
      `<numFmt numFmtId="${FIRST_FORMAT_ID + at}" formatCode="${escapeText(code)}"/>`;
    const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
    const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;
    return [
      `${DECLARATION}<styleSheet ${MAIN}>`,
      list('numFmts', codes.map(format)),
      list('fonts', [font(''), font('<b/>')]),
      list('fills', [fill('none'), fill('gray125')]),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [
        style(0),
        style(0, 1, 'applyFont="1" quotePrefix="1"'),
        style(0, 0, 'quotePrefix="1"'),
        ...codes.map((_, at) => style(FIRST_FORMAT_ID + at, 0, 'applyNumberFormat="1"')),
      ]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}

/** `widths` are in characters. */
export function sheetStart(widths: readonly number[], freezesHeader: boolean, outlineLevels: number): string {
  const pane = freezesHeader ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' : '';
  const columns = widths
    .map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
    .join('');
  return (
    `${DECLARATION}<worksheet ${MAIN}><sheetPr><outlinePr summaryBelow="0"/></sheetPr>` +
    `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>` +
    `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${outlineLevels}"/>${columns && `<cols>${columns}</cols>`}<sheetData>`
  );
}

/** By path. */
export function workbookParts(names: readonly string[], styles: Styles): Record<string, string> {
  const each = (write: (number: number, name: string) => string): string =>
    names.map((name, at) => write(at + 1, name)).join('');
  const relations = (items: string): string =>
    `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items}</Relationships>`;
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  return {
    '[Content_Types].xml':
      `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>' +
      `${override('workbook', 'sheet.main')}${override('styles', 'styles')}${each((number) => override(`worksheets/sheet${number}`, 'worksheet'))}</Types>`,
    '_rels/.rels': relations(relation('workbook', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml':
      `${DECLARATION}<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>` +
      `${each((number, name) => `<sheet name="${escapeText(name)}" sheetId="${number}" r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      each((number) => relation(`rId${number}`, 'worksheet', `worksheets/sheet${number}.xml`)) +
        relation('styles', 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': styles.toXml(),
  };
}
