import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, parallel } from '@angular/cdk/testing';
import { TextFilters, hasState, withText } from './filters';

// By child, so that tabs within a panel are left out.
const OWN_BAR = ':scope > .igx-tabs__bar';

/** Drives the header of one tab in a test. */
export class IgxTabHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-tab-header';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: TextFilters = {}): HarnessPredicate<IgxTabHarness> {
    return withText(this, filters);
  }

  /** Without an icon's ligature. */
  async getText(): Promise<string> {
    return (await this.host()).text({ exclude: 'igx-icon' });
  }

  /** Tells whether it is selected, as a screen reader would hear it. */
  isSelected(): Promise<boolean> {
    return hasState(this.host(), 'selected');
  }

  /** Tells whether the user is kept from using it. */
  isDisabled(): Promise<boolean> {
    return hasState(this.host(), 'disabled');
  }

  /** Selects the tab by a click. */
  async select(): Promise<void> {
    await (await this.host()).click();
  }
}

/** Drives an `igx-tabs` in a test. */
export class IgxTabsHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-tabs';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxTabsHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Gives the tabs that match, without those of nested tabs. */
  getTabs(filters: TextFilters = {}): Promise<IgxTabHarness[]> {
    return this.locatorForAll(IgxTabHarness.with({ ...filters, ancestor: OWN_BAR }))();
  }

  /** Gives the selected tab, or null. */
  async getSelectedTab(): Promise<IgxTabHarness | null> {
    const tabs = await this.getTabs();
    return tabs[(await parallel(() => tabs.map((tab) => tab.isSelected()))).indexOf(true)] ?? null;
  }

  /** Clicks the first tab that matches. */
  async selectTab(filters: TextFilters): Promise<void> {
    await (await this.locatorFor(IgxTabHarness.with({ ...filters, ancestor: OWN_BAR }))()).select();
  }

  /** The text of the selected tab's content. */
  async getPanelText(): Promise<string> {
    return (await this.locatorFor(':scope > * > [role=tabpanel]:not([hidden])')()).text();
  }
}
