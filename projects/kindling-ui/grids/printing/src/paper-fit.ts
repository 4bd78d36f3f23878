// Script cannot know the size of the paper. So a wide table is cut up for upright and for landscape sheets, and the
// styles choose between the two.
import { WIDE_PAPER } from './print-styles';

/** The pixels between the margins of an upright A4 or Letter sheet. */
const NARROW_PAPER = 700;
/** Smaller text is hard to read, so further columns go into another table. */
const LEAST_SCALE = 0.7;

export const DETAIL_ROW = 'igx-grid__printout-detail';

type Table = HTMLTableElement;

function copyOf<T extends Node>(node: T, isDeep = true): T {
  return node.cloneNode(isDeep) as T;
}

function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

/** The header and the rows with each column's longest text. It ends in an empty row, whose cells can be measured. */
function sampleOf(table: Table): Table {
  const count = sumOf(Array.from(table.rows[0].cells, (cell) => cell.colSpan));
  const longest: { row: HTMLTableRowElement; length: number }[] = [];
  for (const row of table.tBodies[0].rows) {
    for (let at = 0; row.cells.length === count && row.className !== DETAIL_ROW && at < count; at++) {
      const { length } = row.cells[at].textContent;
      longest[at] = length <= longest[at]?.length ? longest[at] : { row, length };
    }
  }
  const sample = copyOf(table, false);
  sample.append(copyOf(table.tHead!));
  const body = sample.createTBody();
  new Set(longest.map(({ row }) => row)).forEach((row) => body.append(copyOf(row)));
  const last = body.insertRow();
  Array.from({ length: count }, () => last.insertCell());
  return sample;
}

/** The widths of each table's columns. All are measured at once, so that the page is laid out once. */
function measure(tables: readonly Table[], grid: Element): number[][] {
  const holder = grid.ownerDocument.createElement('div');
  holder.className = 'igx-grid__printout igx-grid__printout--samples';
  const samples = tables.map((table) => holder.appendChild(sampleOf(table)));
  grid.append(holder);
  // Digits differ in width, so a text of the same length may need a little more.
  const widths = samples.map(({ rows }) => [...rows[rows.length - 1].cells].map((cell) => cell.offsetWidth * 1.05 + 2));
  holder.remove();
  return widths;
}

/** Runs of columns that fit a width. Each starts with the first column, by which the reader finds a row again. */
function bandsOf(widths: readonly number[], paper: number): number[][] {
  const bands = [[0]];
  let used = widths[0];
  for (let column = 1; column < widths.length; column++) {
    if (used + widths[column] > paper / LEAST_SCALE && column > 1) {
      bands.push([0]);
      used = widths[0];
    }
    bands[bands.length - 1].push(column);
    used += widths[column];
  }
  return bands;
}

/** Copies the cells of a section that lie in a band. */
function cutSection(section: HTMLTableSectionElement, band: readonly number[], hasDetails: boolean): Node {
  const copy = copyOf(section, false);
  /** By column, the first line that no cell from above reaches into. */
  const freeFrom: number[] = [];
  [...section.rows].forEach((row, line) => {
    const cells: Node[] = [];
    let start = 0;
    for (const cell of hasDetails || row.className !== DETAIL_ROW ? row.cells : []) {
      while (freeFrom[start] > line) {
        start++;
      }
      const end = start + cell.colSpan;
      const colSpan = band.filter((column) => column >= start && column < end).length;
      cells.push(...(colSpan > 0 ? [Object.assign(copyOf(cell), { colSpan })] : []));
      while (start < end) {
        freeFrom[start++] = line + cell.rowSpan;
      }
    }
    copy.appendChild(copyOf(row, false)).append(...cells);
  });
  return copy;
}

function setWidths(table: Table, widths: readonly number[]): Table {
  const total = sumOf(widths);
  const group = table.ownerDocument.createElement('colgroup');
  for (const width of widths) {
    group.appendChild(table.ownerDocument.createElement('col')).style.width = `${(100 * width) / total}%`;
  }
  table.tHead!.before(group);
  table.style.setProperty('--_width', String(total));
  return table;
}

function cut(table: Table, widths: readonly number[], paper: number, className: string): Table[] {
  return bandsOf(widths, paper).map((band, at) => {
    const part = Object.assign(copyOf(table, false), { className });
    part.append(...(table.caption ? [copyOf(table.caption)] : []));
    part.append(...[table.tHead!, table.tBodies[0]].map((section) => cutSection(section, band, at === 0)));
    const ownWidths = band.map((column) => widths[column]);
    return setWidths(part, ownWidths);
  });
}

/** Sizes or cuts up tables that each stand in a holder. Those of child grids must come before their parents'. */
export function fitToPaper(tables: readonly Table[], grid: Element): void {
  measure(tables, grid).forEach((widths, at) => {
    const table = tables[at];
    // For a grid in an element that is only as wide as its content.
    table.parentElement!.style.containIntrinsicInlineSize = `${sumOf(widths)}px`;
    if (bandsOf(widths, NARROW_PAPER).length === 1) {
      setWidths(table, widths);
    } else {
      table.replaceWith(
        ...cut(table, widths, NARROW_PAPER, 'igx-grid__printout-narrow'),
        ...cut(table, widths, WIDE_PAPER, 'igx-grid__printout-wide'),
      );
    }
  });
}
