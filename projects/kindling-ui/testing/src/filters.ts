import {
  BaseHarnessFilters,
  ComponentHarness,
  ComponentHarnessConstructor,
  HarnessPredicate,
  TestElement,
} from '@angular/cdk/testing';

/** Finds harnesses by their text, beside the CDK's own filters. */
export interface TextFilters extends BaseHarnessFilters {
  /** The whole text, or a pattern. */
  text?: string | RegExp;
}

export function withText<Harness extends ComponentHarness & { getText(): Promise<string> }>(
  type: ComponentHarnessConstructor<Harness>,
  filters: TextFilters,
): HarnessPredicate<Harness> {
  return new HarnessPredicate(type, filters).addOption('text', filters.text, (harness, text) =>
    HarnessPredicate.stringMatches(harness.getText(), text),
  );
}

/** Whether an ARIA state is true. */
export async function hasState(element: TestElement | Promise<TestElement>, state: string): Promise<boolean> {
  return (await (await element).getAttribute(`aria-${state}`)) === 'true';
}
