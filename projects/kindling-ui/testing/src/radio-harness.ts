import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { TextFilters, withText } from './filters';

/** Drives one `igx-radio` in a test. */
export class IgxRadioHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-radio';

  private readonly input = this.locatorFor('input');

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: TextFilters = {}): HarnessPredicate<IgxRadioHarness> {
    return withText(this, filters);
  }

  /** Gives the text of its label. */
  async getText(): Promise<string> {
    return (await this.host()).text();
  }

  /** Tells whether this radio is the chosen one. */
  async isChecked(): Promise<boolean> {
    return (await this.input()).getProperty('checked');
  }

  /** Tells whether the user is kept from using it. */
  async isDisabled(): Promise<boolean> {
    return (await this.input()).getProperty('disabled');
  }

  /** Chooses the radio by a click. */
  async check(): Promise<void> {
    await (await this.input()).click();
  }
}

/** Drives a radio group in a test. */
export class IgxRadioGroupHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-radio-group';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxRadioGroupHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Gives the group's radios that match. */
  getRadios(filters: TextFilters = {}): Promise<IgxRadioHarness[]> {
    return this.locatorForAll(IgxRadioHarness.with(filters))();
  }

  /** Null while no radio is checked. */
  async getCheckedText(): Promise<string | null> {
    return (await this.locatorForOptional('label:has(:checked)')())?.text() ?? null;
  }

  /** Clicks the first radio that matches. */
  async check(filters: TextFilters): Promise<void> {
    await (await this.locatorFor(IgxRadioHarness.with(filters))()).check();
  }
}
