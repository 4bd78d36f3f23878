import { computed, signal } from '@angular/core';
import { IFilteringExpression, IFilteringOperation } from 'kindling-ui/core';
import { ColumnState } from '../columns/column-state';
import { GridColumns } from '../columns/grid-columns';
import { isTree } from '../data/filter-stage';
import { ValueTexts } from '../formatting/value-texts';
import { GridHost, stringByName } from '../host/grid-host';
import { Settings } from '../host/needs';
import { GridFilterer } from './grid-filterer';

/** What a person has put into a column's quick filter. It filters only once it is complete. */
export interface QuickFilter {
  readonly condition: IFilteringOperation | undefined;
  readonly text: string;
  /** Set when the text is no value of the column's type. */
  readonly error?: string;
  /** Whether the column's filter is more than one cell can show. */
  readonly isCustom?: boolean;
}

interface FilterRowNeeds<T> {
  readonly settings: Settings<T, 'allowFiltering' | 'filterMode'>;
  readonly host: Pick<GridHost, 'strings'>;
  readonly cols: Pick<GridColumns<T>, 'arrangement' | 'leaves'>;
  readonly texts: Pick<ValueTexts<T>, 'write' | 'read'>;
  readonly filterer: Pick<GridFilterer<T>, 'treeFor' | 'conditionOf' | 'clear' | 'filter'>;
}

/** The state of the filtering UI: the quick filter row, the Excel-style menu and the advanced filter's dialog. */
export class FilterRow<T> {
  /** A multi-row layout has no place for a filter row. */
  readonly usesMenus = computed(
    () =>
      this.needs.settings.allowFiltering &&
      (this.needs.settings.filterMode === 'excelStyleFilter' || this.needs.cols.arrangement().hasLayouts),
  );
  readonly isShown = computed(() => this.needs.settings.allowFiltering && !this.usesMenus());
  /** The columns whose filter a user could clear, but cannot see. */
  readonly hiddenFiltered = computed(() => {
    const { settings, cols, filterer } = this.needs;
    const columns = settings.allowFiltering ? cols.leaves() : [];
    return columns.filter(
      ({ field, filterable, visibleIndex }) => visibleIndex < 0 && filterable && filterer.treeFor(field),
    );
  });
  /** The column whose menu is open. */
  readonly menuColumn = signal<ColumnState<T> | null>(null);

  /** Set while the advanced filter's dialog is open. Once loaded, that adds `apply`, which tells whether it could. */
  readonly advancedDialog = signal<{ apply?: () => boolean } | null>(null);

  /** Each entry holds for as long as the column's filter is the one that it led to. */
  readonly #typed = signal(new Map<ColumnState<T>, QuickFilter & { readonly filter: unknown }>());

  constructor(private readonly needs: FilterRowNeeds<T>) {}

  conditionsOf({ filters }: ColumnState<T>): IFilteringOperation[] {
    return filters.conditionList().map((name) => filters.condition(name));
  }

  /** A condition of the app's shows its name, unless the strings have `igx_grid_filter_<name>`. */
  labelOf({ name }: IFilteringOperation): string {
    return stringByName(this.needs.host.strings(), 'igx_grid_filter_', name) ?? name;
  }

  quickFilterOf(column: ColumnState<T>): QuickFilter {
    const { texts, filterer } = this.needs;
    const tree = filterer.treeFor(column.field);
    const typed = this.#typed().get(column);
    if (typed?.filter === tree) {
      return typed;
    }
    const [only, ...more] = tree?.filteringOperands ?? [];
    const condition = only && more.length === 0 && !isTree(only) ? filterer.conditionOf(only) : null;
    if (!condition || !this.conditionsOf(column).includes(condition)) {
      return { condition: this.conditionsOf(column)[0], text: '', isCustom: !!only };
    }
    return { condition, text: texts.write(column, (only as IFilteringExpression).searchVal) };
  }

  setQuickFilter(column: ColumnState<T>, condition: IFilteringOperation | undefined, text: string): void {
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
        condition: condition ?? this.conditionsOf(column)[0],
        text,
        error: reading.error,
        filter,
      }),
    );
  }

  closeAdvancedDialog(appliesChanges: boolean): void {
    if (!appliesChanges || (this.advancedDialog()?.apply?.() ?? true)) {
      this.advancedDialog.set(null);
    }
  }

  hasMenu(column: ColumnState<T>): boolean {
    return this.usesMenus() && column.offers('filterable') && !column.columnGroup;
  }

  /** Tells whether the column has one. */
  openMenu(column: ColumnState<T>): boolean {
    if (this.hasMenu(column)) {
      this.menuColumn.set(column);
    }
    return this.hasMenu(column);
  }
}
