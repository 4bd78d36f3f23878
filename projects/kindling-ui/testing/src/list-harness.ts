import {
  BaseHarnessFilters,
  ComponentHarness,
  ContentContainerComponentHarness,
  HarnessPredicate,
} from '@angular/cdk/testing';
import { TextFilters, withText } from './filters';

/** `getHarness` finds what the item holds. */
export class IgxListItemHarness extends ContentContainerComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-list-item:not([hidden])';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: TextFilters = {}): HarnessPredicate<IgxListItemHarness> {
    return withText(this, filters);
  }

  /** Without the thumbnail and the actions. */
  async getText(): Promise<string> {
    return (await this.locatorFor('.igx-list__lines')()).text();
  }

  /** Tells whether the item is a header. */
  async isHeader(): Promise<boolean> {
    return (await this.host()).hasClass('igx-list__header');
  }

  /** Clicks it, as a user would. */
  async click(): Promise<void> {
    await (await this.host()).click();
  }
}

/** Drives an `igx-list` in a test. */
export class IgxListHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-list';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxListHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Those that are rendered, headers too. */
  getItems(filters: TextFilters = {}): Promise<IgxListItemHarness[]> {
    return this.locatorForAll(IgxListItemHarness.with(filters))();
  }

  /** What it shows while it is empty or loading. */
  async getMessage(): Promise<string | null> {
    return (await this.locatorForOptional(':scope > .igx-list__message')())?.text() ?? null;
  }
}
