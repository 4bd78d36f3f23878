import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, TestElement, parallel } from '@angular/cdk/testing';
import { IgxGridCellHarness, IgxGridRowHarness } from './grid-row-harness';

// By child, so that the rows of nested grids are left out.
const VIEW = ':scope > igx-grid-view';
const SCROLLER = `${VIEW} > .igx-grid__scroller`;
const HEADER = `${SCROLLER} > * > igx-grid-header`;
const BODY = `${SCROLLER} > .igx-grid__tbody`;

/** For all three grids. It sees the rows and columns that are rendered. Columns are named by their headers. */
export class IgxGridHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-grid, igx-tree-grid, igx-hierarchical-grid';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxGridHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Gives the texts of the headers that are rendered. */
  async getHeaderTexts(): Promise<string[]> {
    const headers = await this.headers();
    return parallel(() => headers.map((header) => header.text()));
  }

  /** Those that scroll: records, and group and summary rows. Details and child grids are left out. */
  getRows(): Promise<IgxGridRowHarness[]> {
    return this.locatorForAll(new HarnessPredicate(IgxGridRowHarness, { ancestor: `${BODY} >` }))();
  }

  /** Gives the texts of the rendered cells, row by row. */
  async getCellTexts(): Promise<string[][]> {
    const rows = await this.getRows();
    return parallel(() => rows.map((row) => row.getTexts()));
  }

  /** `row` is an index into `getRows()`. */
  async getCell(row: number, header: string): Promise<IgxGridCellHarness> {
    const rows = await this.getRows();
    if (!rows[row]) {
      throw new Error(`IgxGridHarness: there is no row ${row}, as ${rows.length} are rendered. Scroll to it first.`);
    }
    const selector = `[aria-colindex="${await this.columnIndexOf(header)}"]`;
    const [cell] = await rows[row].getCells({ selector });
    if (!cell) {
      throw new Error(`IgxGridHarness: row ${row} has no cell under "${header}". Pick a record's row, not a group's.`);
    }
    return cell;
  }

  /** Clicks the header, which sorts, or selects the column. */
  async clickHeader(header: string): Promise<void> {
    await (await this.header(header)).click();
  }

  /** Tells how the column with this header is sorted. */
  async getSortDirection(header: string): Promise<'ascending' | 'descending' | 'none'> {
    const sort = await (await this.header(header)).getAttribute('aria-sort');
    return sort === 'ascending' || sort === 'descending' ? sort : 'none';
  }

  /** Types in the quick filter row. */
  async filter(header: string, text: string): Promise<void> {
    const index = await this.columnIndexOf(header);
    const input = await this.locatorFor(`${HEADER} igx-grid-filter-cell[aria-colindex="${index}"] input`)();
    await input.setInputValue(text);
    await input.dispatchEvent('input');
  }

  /** Presses Done or Cancel, in the default bar of a row edit. */
  async endRowEdit(commit: boolean): Promise<void> {
    await (
      await this.locatorFor(`${VIEW} > * > igx-grid-row-overlay button:${commit ? 'last' : 'first'}-of-type`)()
    ).click();
  }

  /** The grids under the expanded rows that are rendered, without theirs. */
  getChildGrids(): Promise<IgxGridHarness[]> {
    return this.locatorForAll(
      IgxGridHarness.with({ ancestor: `${BODY} > * > * > igx-grid-detail > .igx-grid__child >` }),
    )();
  }

  private headers(): Promise<TestElement[]> {
    return this.locatorForAll(`${HEADER} [role=columnheader]:not(.igx-grid__lead)`)();
  }

  private async header(text: string): Promise<TestElement> {
    const texts = await this.getHeaderTexts();
    if (!texts.includes(text)) {
      throw new Error(`IgxGridHarness: no rendered column has the header "${text}". Use one of: ${texts.join(', ')}.`);
    }
    // A column stands after its groups, which may have its name.
    return (await this.headers())[texts.lastIndexOf(text)];
  }

  private async columnIndexOf(header: string): Promise<number> {
    return Number(await (await this.header(header)).getAttribute('aria-colindex'));
  }
}
