import { signal } from '@angular/core';
import { IFilteringExpression, IFilteringOperation } from 'kindling-ui/core';
import { conditionsOf } from 'kindling-ui/grids/conditions';
import { ColumnState, GridParts, isTree } from 'kindling-ui/grids/kernel';
import { Untyped, getOrCreate } from 'kindling-ui/internal';

/** What a person has put into a column's quick filter. It filters only once it is complete. */
export interface QuickFilter {
  readonly condition: IFilteringOperation | undefined;
  readonly text: string;
  /** Set when the text is no value of the column's type. */
  readonly error?: string;
  /** Whether the column's filter is more than one cell can show. */
  readonly isCustom?: boolean;
}

type QuickFilterNeeds<T> = Pick<GridParts<T>, 'texts' | 'filterer'>;

/** What the cells of the filter row hold. It outlasts them, since they go when they are scrolled away. */
export class QuickFilters<T> {
  /** Each entry holds for as long as the column's filter is the one that it led to. */
  readonly #typed = signal(new Map<ColumnState<T>, QuickFilter & { readonly filter: unknown }>());

  constructor(private readonly needs: QuickFilterNeeds<T>) {}

  of(column: ColumnState<T>): QuickFilter {
    const { texts, filterer } = this.needs;
    const tree = filterer.treeFor(column.field);
    const typed = this.#typed().get(column);
    if (typed?.filter === tree) {
      return typed;
    }
    const [only, ...more] = tree?.filteringOperands ?? [];
    const condition = only && more.length === 0 && !isTree(only) ? filterer.conditionOf(only) : null;
    if (!condition || !conditionsOf(column).includes(condition)) {
      return { condition: conditionsOf(column)[0], text: '', isCustom: !!only };
    }
    return { condition, text: texts.write(column, (only as IFilteringExpression).searchVal) };
  }

  set(column: ColumnState<T>, condition: IFilteringOperation | undefined, text: string): void {
    const { texts, filterer } = this.needs;
    const reading = condition?.isUnary ? { value: undefined } : texts.read(column, text);
    if (!condition || condition.name === 'all' || (!condition.isUnary && text === '')) {
      filterer.clear(column.field);
    } else if (reading.error === undefined) {
      filterer.filter(column.field, reading.value, condition, column.filteringIgnoreCase);
    }
    const filter = filterer.treeFor(column.field);
    this.#typed.update((typed) =>
      new Map(typed).set(column, {
        condition: condition ?? conditionsOf(column)[0],
        text,
        error: reading.error,
        filter,
      }),
    );
  }
}

const byGrid = /* @__PURE__ */ new WeakMap<object, QuickFilters<Untyped>>();

export function quickFiltersOf<T>(parts: QuickFilterNeeds<T>): QuickFilters<T> {
  return getOrCreate(byGrid, parts, () => new QuickFilters(parts));
}
