// Writes small workbooks for the importer's tests.
import { strToU8, zipSync } from 'fflate';

export const text = (content: string) => `<c t="inlineStr"><is><t>${content}</t></is></c>`;
export const number = (value: unknown, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
export const rows = (...cells: string[]) => cells.map((each) => `<row>${each}</row>`).join('');
const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;

/** Style 1 has `format`. A sheet whose name starts with a point is hidden. */
export function workbook(
  sheets: Record<string, string>,
  { format = '' as string | number, settings = '', calculation = '', strings = '', level = 6 } = {},
) {
  const names = Object.keys(sheets);
  const formatId = typeof format === 'number' ? format : 164;
  const parts = {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', '/xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<x:workbook><x:workbookPr ${settings}/>${names.map((name) => `<x:sheet name="${name}" rel:id="${name}" state="${name[0] === '.' ? 'hidden' : 'visible'}"/>`).join('')}<x:calcPr ${calculation}/></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('s', 'styles', 'styles.xml')}${link('t', 'sharedStrings', '../xl/Strings.xml')}${names.map((name, at) => link(name, 'worksheet', `${at}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${formatId}"/></cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/${at}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  const files = Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync(files, { level: level as 0 }) as Uint8Array<ArrayBuffer>;
}
