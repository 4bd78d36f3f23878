import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';

/** For the calendar and the month picker. */
export class IgxCalendarHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-calendar';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxCalendarHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** One for each month that is shown. */
  getTitles(): Promise<string[]> {
    return this.textsOf('.igx-calendar__title');
  }

  /** Gives the texts of the selected cells that are in view. */
  getSelectedTexts(): Promise<string[]> {
    return this.textsOf('[aria-selected=true]');
  }

  /** Clicks the first day, month or year with this text. Days of the months before and after do not count. */
  async clickCell(text: string): Promise<void> {
    const selector = '.igx-calendar__cell:not(.igx-calendar__cell--outside)';
    const index = (await this.textsOf(selector)).indexOf(text);
    if (index < 0) {
      throw new Error(`IgxCalendarHarness: no cell reads "${text}". Turn to its page first.`);
    }
    await (await this.locatorForAll(selector)())[index].click();
  }

  /** Goes from the days to the months, and from those to the years. */
  async clickTitle(): Promise<void> {
    await (await this.locatorFor('.igx-calendar__title')()).click();
  }

  /** Clicks the arrow to the previous page. */
  async previous(): Promise<void> {
    await (await this.locatorFor('.igx-calendar__arrow:first-child')()).click();
  }

  /** Clicks the arrow to the next page. */
  async next(): Promise<void> {
    await (await this.locatorFor('.igx-calendar__arrow:last-child')()).click();
  }

  private async textsOf(selector: string): Promise<string[]> {
    return Promise.all((await this.locatorForAll(selector)()).map((element) => element.text()));
  }
}
