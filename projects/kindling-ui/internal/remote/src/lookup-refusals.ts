import { IFilteringExpressionsTree, ISortingExpression } from 'kindling-ui/core';
import { fill } from 'kindling-ui/internal';
import { QueriedColumns, fieldOnServer, isBeyondServer, withExpressions } from './lookup-query';
import { sourceStringsOf } from './source-strings';

interface Order {
  expressions(): readonly ISortingExpression[];
  clear(field: string): void;
}

interface RefusalNeeds {
  readonly settings: {
    readonly filteringExpressionsTree: IFilteringExpressionsTree;
    readonly advancedFilteringExpressionsTree: IFilteringExpressionsTree | null | undefined;
  };
  readonly host: {
    readonly alert: { set(alert: { message: string }): void };
    strings(): object;
    afterChange(watch: { while(): boolean; of: (() => unknown)[]; run(): void }): void;
  };
  readonly cols: QueriedColumns & { byField(field: string): { title(): string } | undefined };
  readonly sorter: Order;
  readonly grouper: Order | undefined;
  readonly filterer: {
    resolved(tree: IFilteringExpressionsTree): IFilteringExpressionsTree;
    apply(tree: IFilteringExpressionsTree): void;
  };
  readonly features: { recordTest(): { apply(tree: IFilteringExpressionsTree): void } | undefined };
}

/**
 * Takes back a sort, grouping or filter of a computed column, or of a lookup column that a server would do by the keys,
 * and tells the user. The grid does not offer these, but they can come from code or from a saved state.
 */
export function refuseQueriesByKeys(needs: RefusalNeeds, hasSource: () => boolean): void {
  const { settings, host, cols, sorter, grouper, filterer, features } = needs;

  const unsortable = (): string[] =>
    [...(grouper?.expressions() ?? []), ...sorter.expressions()]
      .map(({ fieldName }) => fieldName)
      .filter((field) => fieldOnServer(cols, field, 'sortable') === undefined);

  const split = (tree: IFilteringExpressionsTree | null | undefined): [string[], IFilteringExpressionsTree?] => {
    const refused: string[] = [];
    const rest = tree
      ? withExpressions(filterer.resolved(tree), (expression) => {
          const isRefused = isBeyondServer(expression, cols);
          refused.push(...(isRefused ? [expression.fieldName] : []));
          return isRefused ? [] : [expression];
        })
      : undefined;
    return [refused, refused.length > 0 ? rest : undefined];
  };

  const sentence = (text: string, fields: readonly string[]): string[] =>
    [...new Set(fields)].map((field) => fill(text, cols.byField(field)?.title() ?? field));

  const takeBack = (): void => {
    const sorted = unsortable();
    const [filtered, plain] = split(settings.filteringExpressionsTree);
    const [alsoFiltered, advanced] = split(settings.advancedFilteringExpressionsTree);
    for (const field of sorted) {
      grouper?.clear(field);
      sorter.clear(field);
    }
    if (plain) {
      filterer.apply(plain);
    }
    if (advanced) {
      features.recordTest()?.apply(advanced);
    }
    const strings = sourceStringsOf(host);
    const sentences = [
      ...sentence(strings.igx_source_no_sort, sorted),
      ...sentence(strings.igx_source_no_filter, [...filtered, ...alsoFiltered]),
    ];
    if (sentences.length > 0) {
      host.alert.set({ message: sentences.join(' ') });
    }
  };

  const hasRefused = (): boolean =>
    unsortable().length > 0 ||
    [settings.filteringExpressionsTree, settings.advancedFilteringExpressionsTree].some((tree) => split(tree)[1]);

  host.afterChange({ while: () => hasSource() && hasRefused(), of: [], run: takeBack });
}
