import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';

/** An input with `igxMask`, such as the one in `igx-mask-input`. */
export class IgxMaskHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = 'input.igx-mask';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxMaskHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** As it is shown, with literals and prompts. */
  async getText(): Promise<string> {
    return (await this.host()).getProperty<string>('value');
  }

  /** Replaces the value, as a paste over all of it would, and leaves the input. */
  async setText(text: string): Promise<void> {
    const input = await this.host();
    await input.focus();
    await input.clear();
    await input.setInputValue(text);
    await input.dispatchEvent('input');
    await input.blur();
  }

  /** Whether it has what its mask and `required` ask for. */
  async isValid(): Promise<boolean> {
    return (await this.host()).matchesSelector(':valid');
  }
}
