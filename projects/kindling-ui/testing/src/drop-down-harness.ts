import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, LocatorFactory } from '@angular/cdk/testing';
import { TextFilters, hasState, withText } from './filters';

/** Drives one item of a drop-down, select or combo in a test. */
export class IgxDropDownItemHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-drop-down__item';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: TextFilters = {}): HarnessPredicate<IgxDropDownItemHarness> {
    return withText(this, filters);
  }

  /** Gives the text of its label. */
  async getText(): Promise<string> {
    return (await this.locatorFor('.igx-drop-down__text')()).text();
  }

  /** Tells whether it is selected, as a screen reader would hear it. */
  isSelected(): Promise<boolean> {
    return hasState(this.host(), 'selected');
  }

  /** Tells whether the user is kept from using it. */
  isDisabled(): Promise<boolean> {
    return hasState(this.host(), 'disabled');
  }

  /** Clicks it, as a user would. */
  async click(): Promise<void> {
    await (await this.host()).click();
  }
}

/** It stands for the control that opens the drop-down: an element with `igxDropDownItemNavigation`, or a select's input. */
export class IgxDropDownHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '[aria-haspopup=listbox][aria-controls]';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxDropDownHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Tells whether the pop-up shows. */
  isOpen(): Promise<boolean> {
    return hasState(this.host(), 'expanded');
  }

  /** Opens the list by a click, unless it is open. */
  async open(): Promise<void> {
    if (!(await this.isOpen())) {
      await (await this.host()).click();
    }
  }

  /** Closes the list by a click, if it is open. */
  async close(): Promise<void> {
    if (await this.isOpen()) {
      await (await this.host()).click();
    }
  }

  /** Those that are rendered, without headers. It opens the list. */
  async getItems(filters: TextFilters = {}): Promise<IgxDropDownItemHarness[]> {
    const [page, ancestor] = await this.openList();
    return page.locatorForAll(IgxDropDownItemHarness.with({ ...filters, ancestor }))();
  }

  /** Opens the list, and clicks the first item that matches. */
  async clickItem(filters: TextFilters): Promise<void> {
    const [page, ancestor] = await this.openList();
    await (await page.locatorFor(IgxDropDownItemHarness.with({ ...filters, ancestor }))()).click();
  }

  private async openList(): Promise<[page: LocatorFactory, selector: string]> {
    await this.open();
    return [this.documentRootLocatorFactory(), `[id="${await (await this.host()).getAttribute('aria-controls')}"]`];
  }
}
