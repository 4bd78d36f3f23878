import {
  BaseHarnessFilters,
  ComponentHarness,
  ContentContainerComponentHarness,
  HarnessPredicate,
  TestKey,
  parallel,
} from '@angular/cdk/testing';
import { hasState } from './filters';

const EDITOR = '.igx-grid__cell-editor :is(input, textarea)';

/** `getHarness` finds what a template or an open editor holds. */
export class IgxGridCellHarness extends ContentContainerComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '[role=gridcell]:not(.igx-grid__lead)';

  /** For a boolean, the word that screen readers get. */
  async getText(): Promise<string> {
    const mark = await this.locatorForOptional('.igx-grid__boolean')();
    return (await mark?.getAttribute('aria-label')) ?? (await this.host()).text();
  }

  /** Tells whether it is selected, as a screen reader would hear it. */
  isSelected(): Promise<boolean> {
    return hasState(this.host(), 'selected');
  }

  /** The message of an invalid cell. */
  async getError(): Promise<string | null> {
    const id = await (await this.host()).getAttribute('aria-errormessage');
    return id && (await this.documentRootLocatorFactory().locatorFor(`[id="${id}"]`)()).text();
  }

  /** Tells whether the cell's editor is open. */
  async isEditing(): Promise<boolean> {
    return (await this.host()).hasClass('igx-grid__td--editing');
  }

  /** Clicks it, as a user would. */
  async click(): Promise<void> {
    await (await this.host()).click();
  }

  /** Clicks the cell, and opens its editor if that did not. */
  async openEditor(): Promise<void> {
    const cell = await this.host();
    await cell.click();
    if (!(await this.isEditing())) {
      // Keys go to the grid, which names its active cell.
      const grid = `[aria-activedescendant="${await cell.getAttribute('id')}"]`;
      await (await this.documentRootLocatorFactory().locatorForOptional(grid)())?.sendKeys(TestKey.F2);
    }
    if (!(await this.isEditing())) {
      throw new Error('IgxGridCellHarness: the cell opened no editor. Make its column editable.');
    }
  }

  /** Opens the editor and replaces its text, or ticks its box. Dates are ISO text. Nothing is saved yet. */
  async enterValue(value: string | boolean): Promise<void> {
    await this.openEditor();
    const editor = await this.locatorFor(EDITOR)();
    if (typeof value === 'string') {
      await editor.setInputValue(value);
      await editor.dispatchEvent('input');
    } else if (value !== (await editor.getProperty<boolean>('checked'))) {
      await editor.click();
    }
  }

  /** Enters a value and presses Enter, which saves the cell, or in a row edit the row. */
  async edit(value: string | boolean): Promise<void> {
    await this.enterValue(value);
    await (await this.locatorFor(EDITOR)()).sendKeys(TestKey.ENTER);
  }
}

/** Rows are recycled, so get it anew after scrolling, sorting or filtering. */
export class IgxGridRowHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-grid-row:not(.igx-grid__tr--detail)';

  /** Those that are rendered, without the one for the row's checkbox and toggle. */
  getCells(filters: BaseHarnessFilters = {}): Promise<IgxGridCellHarness[]> {
    return this.locatorForAll(new HarnessPredicate(IgxGridCellHarness, { ...filters, ancestor: ':scope >' }))();
  }

  /** Gives the texts of the row's rendered cells. */
  async getTexts(): Promise<string[]> {
    const cells = await this.getCells();
    return parallel(() => cells.map((cell) => cell.getText()));
  }

  /** Tells whether it is selected, as a screen reader would hear it. */
  isSelected(): Promise<boolean> {
    return hasState(this.host(), 'selected');
  }

  /** Clicks its checkbox. */
  async toggleSelection(): Promise<void> {
    await (await this.locatorFor('.igx-grid__selector')()).click();
  }

  /** 0 for a root, or an outermost group. */
  async getLevel(): Promise<number> {
    return Number((await (await this.host()).getAttribute('aria-level')) ?? 1) - 1;
  }

  /** Tells whether it is expanded, as a screen reader would hear it. */
  isExpanded(): Promise<boolean> {
    return hasState(this.host(), 'expanded');
  }

  /** Expands or collapses it. */
  async toggle(): Promise<void> {
    await (await this.locatorFor('.igx-grid__toggle')()).click();
  }
}
