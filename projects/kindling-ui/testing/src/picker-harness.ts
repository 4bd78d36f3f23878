import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, TestElement, TestKey } from '@angular/cdk/testing';
import { IgxCalendarHarness } from './calendar-harness';
import { hasState } from './filters';

/** For the date, date range and time pickers. Only a range has an `end`. */
export class IgxPickerHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-picker';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxPickerHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Gives the text in the input. */
  async getText(which: 'start' | 'end' = 'start'): Promise<string> {
    return (await this.input(which)).getProperty('value');
  }

  /** Replaces the text, and leaves the input. */
  async setText(text: string, which: 'start' | 'end' = 'start'): Promise<void> {
    const input = await this.input(which);
    await input.focus();
    await input.setInputValue(text);
    await input.dispatchEvent('input');
    await input.blur();
  }

  /** Whether it shows no error. */
  async isValid(): Promise<boolean> {
    return !(await hasState(this.input('start'), 'invalid'));
  }

  /** Tells whether the pop-up shows. */
  isOpen(): Promise<boolean> {
    return hasState(this.input('start'), 'expanded');
  }

  /** Opens the pop-up with Alt+Down, unless it is open. */
  async open(): Promise<void> {
    if (!(await this.isOpen())) {
      await (await this.input('start')).sendKeys({ alt: true }, TestKey.DOWN_ARROW);
    }
  }

  /** Closes the pop-up with Alt+Up, if it is open. */
  async close(): Promise<void> {
    if (await this.isOpen()) {
      await (await this.input('start')).sendKeys({ alt: true }, TestKey.UP_ARROW);
    }
  }

  /** It opens the picker. */
  async getCalendar(): Promise<IgxCalendarHarness> {
    await this.open();
    return this.locatorFor(IgxCalendarHarness)();
  }

  /** Clicks an option of a time picker's column, counted from 0. It opens the picker. */
  async clickTimeOption(column: number, text: string): Promise<void> {
    await this.open();
    await (await this.locatorFor(`[role=listbox]:nth-child(${column + 1}) > [id$="-${text}"]`)()).click();
  }

  private async input(which: 'start' | 'end'): Promise<TestElement> {
    return (await this.locatorForAll('.igx-mask')())[which === 'start' ? 0 : 1];
  }
}
