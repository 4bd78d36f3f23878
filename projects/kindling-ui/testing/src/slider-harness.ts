import { BaseHarnessFilters, ComponentHarness, HarnessPredicate, TestElement } from '@angular/cdk/testing';

/** A single slider has only the upper thumb. */
export class IgxSliderHarness extends ComponentHarness {
  /** The CSS selector by which the CDK finds the element. */
  static readonly hostSelector = '.igx-slider';

  /** Makes a query for the harnesses that match the filters. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IgxSliderHarness> {
    return new HarnessPredicate(this, filters);
  }

  /** Gives a thumb's value. Pass `lower` for the first thumb of a range. */
  async getValue(thumb: 'lower' | 'upper' = 'upper'): Promise<number> {
    return (await this.inputOf(thumb)).getProperty('valueAsNumber');
  }

  /** Moves a thumb to a value. Pass `lower` for the first thumb of a range. */
  async setValue(value: number, thumb: 'lower' | 'upper' = 'upper'): Promise<void> {
    const input = await this.inputOf(thumb);
    await input.setInputValue(String(value));
    await input.dispatchEvent('input');
  }

  /** Tells whether the user is kept from using it. */
  async isDisabled(): Promise<boolean> {
    return (await this.inputOf('upper')).getProperty('disabled');
  }

  private async inputOf(thumb: 'lower' | 'upper'): Promise<TestElement> {
    const inputs = await this.locatorForAll('.igx-slider__input')();
    return inputs[thumb === 'lower' ? 0 : inputs.length - 1];
  }
}
