import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { IgxDropDownItemHarness } from './drop-down-harness';
import { TextFilters, hasState } from './filters';

/** It stands for an input with `igxAutocomplete`. */
export class IgxAutocompleteHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-autocomplete';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxAutocompleteHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Gives the text in the input. */
  async getText(): Promise<string> {
    return (await this.host()).getProperty('value');
  }

  /** Focuses the input and replaces its text, as typing would. */
  async setText(text: string): Promise<void> {
    const input = await this.host();
    await input.focus();
    await input.setInputValue(text);
    await input.dispatchEvent('input');
  }

  /** Tells whether the pop-up shows. */
  isOpen(): Promise<boolean> {
    return hasState(this.host(), 'expanded');
  }

  /** The suggestions that are rendered. */
  async getItems(filters: TextFilters = {}): Promise<IgxDropDownItemHarness[]> {
    const ancestor = `[id="${await (await this.host()).getAttribute('aria-controls')}"]`;
    return this.documentRootLocatorFactory().locatorForAll(IgxDropDownItemHarness.with({ ...filters, ancestor }))();
  }
}
