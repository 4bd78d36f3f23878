import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, TestKey } from '@angular/cdk/testing';
import { IgxDropDownItemHarness } from './drop-down-harness';
import { TextFilters, hasState } from './filters';

/** For the combo and the simple combo. */
export class IgxComboHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-combo';

  private readonly input = this.locatorFor('.igx-input-group__input');

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxComboHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** What the field shows. */
  async getText(): Promise<string> {
    return (await this.input()).getProperty('value');
  }

  /** Tells whether the pop-up shows. */
  isOpen(): Promise<boolean> {
    return hasState(this.input(), 'expanded');
  }

  /** Opens the list by a click, unless it is open. */
  async open(): Promise<void> {
    if (!(await this.isOpen())) {
      await (await this.input()).click();
    }
  }

  /** Closes the list with Escape, if it is open. */
  async close(): Promise<void> {
    if (await this.isOpen()) {
      await (await this.input()).sendKeys(TestKey.ESCAPE);
    }
  }

  /** Opens the list, and types a text into its search. */
  async search(text: string): Promise<void> {
    await this.open();
    const input = await this.locatorFor('[aria-autocomplete]')();
    await input.setInputValue(text);
    await input.dispatchEvent('input');
  }

  /** Those that are rendered. It opens the list. */
  async getItems(filters: TextFilters = {}): Promise<IgxDropDownItemHarness[]> {
    await this.open();
    return this.locatorForAll(IgxDropDownItemHarness.with(filters))();
  }

  /** Opens the list, and clicks the first item that matches. */
  async clickItem(filters: TextFilters): Promise<void> {
    await this.open();
    await (await this.locatorFor(IgxDropDownItemHarness.with(filters))()).click();
  }

  /** Clicks the clear button. */
  async clear(): Promise<void> {
    await (await this.locatorFor('.igx-combo__clear')()).click();
  }
}
