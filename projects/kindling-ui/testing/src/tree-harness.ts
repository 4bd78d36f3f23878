import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, TestElement } from '@angular/cdk/testing';
import { TextFilters, hasState, withText } from './filters';

/** Drives one node of a tree in a test. */
export class IgxTreeNodeHarness extends ComponentHarness {
  /** The children of a collapsed node may be in the DOM, but hidden. */
  static readonly hostSelector = 'igx-tree-row:not(.igx-tree__group[hidden] *)';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: TextFilters = {}): HarnessPredicate<IgxTreeNodeHarness> {
    return withText(this, filters);
  }

  /** Gives the text of its label. */
  async getText(): Promise<string> {
    return (await this.locatorFor('.igx-tree__label')()).text({ exclude: 'igx-icon' });
  }

  /** 0 for a root. */
  async getLevel(): Promise<number> {
    return Number(await (await this.item()).getAttribute('aria-level')) - 1;
  }

  /** Tells whether it is expanded, as a screen reader would hear it. */
  isExpanded(): Promise<boolean> {
    return hasState(this.item(), 'expanded');
  }

  /** Tells whether it is selected, as a screen reader would hear it. */
  isSelected(): Promise<boolean> {
    return hasState(this.item(), 'checked');
  }

  /** Tells whether the user is kept from using it. */
  isDisabled(): Promise<boolean> {
    return hasState(this.item(), 'disabled');
  }

  /** Expands or collapses it. */
  async toggle(): Promise<void> {
    await (await this.locatorFor('.igx-tree__toggle')()).click();
  }

  /** Clicks its checkbox. */
  async toggleSelection(): Promise<void> {
    await (await this.locatorFor('.igx-tree__marker')()).click();
  }

  /** Clicks it, as a user would. */
  async click(): Promise<void> {
    await (await this.item()).click();
  }

  /** A node's link takes over its role. */
  private async item(): Promise<TestElement> {
    return (await this.locatorForOptional('[role=treeitem]')()) ?? this.host();
  }
}

/** Drives an `igx-tree` in a test. */
export class IgxTreeHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'igx-tree';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxTreeHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** The visible ones, from the top. */
  getNodes(filters: TextFilters = {}): Promise<IgxTreeNodeHarness[]> {
    return this.locatorForAll(IgxTreeNodeHarness.with(filters))();
  }

  /** Gives the first rendered node that matches, and fails if there is none. */
  getNode(filters: TextFilters): Promise<IgxTreeNodeHarness> {
    return this.locatorFor(IgxTreeNodeHarness.with(filters))();
  }
}
