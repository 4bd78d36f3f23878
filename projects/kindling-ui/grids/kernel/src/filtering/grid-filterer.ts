import { computed, untracked } from '@angular/core';
import {
  FilteringExpressionsTree,
  FilteringLogic,
  IFilteringExpression,
  IFilteringExpressionsTree,
  IFilteringOperation,
  IFilteringStrategy,
  NoopFilteringStrategy,
} from 'kindling-ui/core';
import { FieldReader, isBlank, messageOf, misuse } from 'kindling-ui/internal';
import { operandFor } from '../columns/data-types';
import { GridColumns } from '../columns/grid-columns';
import { FilterNode, RecordTest, compileFilter, isTree } from '../data/filter-stage';
import { IFilteringEventArgs } from '../event-args';
import { GridHost } from '../host/grid-host';
import { isCancelled } from '../host/hooks';
import { Outputs, Settings } from '../host/needs';
import { RecordStore } from '../records/record-store';
import { fixFor } from '../records/refusal';

export function isAppStrategy(strategy: IFilteringStrategy): boolean {
  return !strategy.ɵisBuiltIn && strategy.constructor !== NoopFilteringStrategy;
}

export function treeOf(
  operator: FilteringLogic,
  operands: FilterNode[],
  field?: string | null,
): FilteringExpressionsTree {
  const tree = new FilteringExpressionsTree(operator, field);
  tree.filteringOperands = operands;
  return tree;
}

function conditionTree(
  field: string,
  searchVal: unknown,
  condition: IFilteringOperation | null,
  ignoreCase: boolean,
): FilteringExpressionsTree {
  if (typeof condition?.logic !== 'function') {
    throw misuse('igx-grid', `filter("${field}") has no condition.`, fixFor('noCondition'));
  }
  const expression = { fieldName: field, condition, conditionName: condition.name, searchVal, ignoreCase };
  return treeOf(FilteringLogic.And, [expression], field);
}

/** Whether a node filters by this field and no other. */
function isAbout(node: FilterNode, field: string): boolean {
  if (node.fieldName || !isTree(node)) {
    return node.fieldName === field;
  }
  return node.filteringOperands.length > 0 && node.filteringOperands.every((operand) => isAbout(operand, field));
}

/** A feature's filter, which records must pass beside those of the columns. */
export interface AddedFilter {
  /** It is a tree, because a server and an app's strategy get it too. */
  tree(): IFilteringExpressionsTree | null | undefined;
  apply(tree: IFilteringExpressionsTree): void;
  openDialog(): void;
  /** The dialog stays open if its changes are to be applied, and cannot be. */
  closeDialog(appliesChanges: boolean): void;
}

interface FiltererNeeds<T> {
  readonly settings: Settings<T, 'filterStrategy' | 'filteringExpressionsTree'>;
  readonly outputs: Outputs<T, 'filteringExpressionsTreeChange' | 'filtering' | 'filteringDone'>;
  readonly host: Pick<GridHost, 'hooks' | 'owner' | 'report'>;
  readonly store: Pick<RecordStore<T>, 'toOrder' | 'remote'>;
  readonly cols: Pick<GridColumns<T>, 'byField' | 'all' | 'leaves' | 'readerOf' | 'labelReaderOf'>;
  /** For a hierarchical grid: the condition for an expression that asks about child records. */
  readonly subQueryCondition?: (expression: IFilteringExpression) => IFilteringOperation | null;
  readonly recordTest: () => AddedFilter | undefined;
}

/** Which rows the grid lets through. */
export class GridFilterer<T> {
  /** The columns' filters and a feature's together. An app may change a tree in place and assign it again. */
  readonly whole = computed(() => this.#withAdded(this.needs.settings.filteringExpressionsTree), {
    equal: () => false,
  });

  readonly test = computed(() =>
    this.needs.settings.filterStrategy instanceof NoopFilteringStrategy ? null : this.testFor(this.whole()),
  );

  /** A lookup column is filtered by its labels, except on a server, which mostly knows only the keys. */
  readonly labelReaderOf = (field: string): FieldReader =>
    this.needs.store.remote() && !this.needs.cols.byField(field)?.lookup?.hasLabelsOnServer()
      ? this.needs.cols.readerOf(field)
      : this.needs.cols.labelReaderOf(field);

  constructor(private readonly needs: FiltererNeeds<T>) {}

  filter(
    field: string,
    searchVal: unknown,
    given?: IFilteringOperation | IFilteringExpressionsTree | null,
    ignoreCase = true,
  ): void {
    untracked(() => {
      const tree =
        given && 'filteringOperands' in given
          ? treeOf(given.operator, given.filteringOperands, field)
          : conditionTree(field, searchVal, given ?? this.#currentCondition(field), ignoreCase);
      this.#replace(field, tree);
    });
  }

  clear(field?: string): void {
    untracked(() => {
      if (this.#others(field).length < this.#operands().length) {
        this.#replace(field, treeOf(FilteringLogic.And, [], field));
      }
    });
  }

  /** Replaces the whole filter. */
  apply(tree: IFilteringExpressionsTree): void {
    this.needs.host.hooks.beforeRearrange.run();
    this.needs.settings.filteringExpressionsTree = tree;
    this.needs.outputs.filteringExpressionsTreeChange.emit(tree);
  }

  /** The same condition on every filterable column, in place of their filters. */
  filterAll(searchVal: unknown, condition: IFilteringOperation, ignoreCase = true): void {
    untracked(() => {
      const fields = new Set(this.needs.cols.leaves().flatMap(({ field, filterable }) => (filterable && field) || []));
      const trees =
        isBlank(searchVal) && !condition?.isUnary
          ? []
          : [...fields].map((field) => conditionTree(field, searchVal, condition, ignoreCase));
      const tree = treeOf(this.operator, trees);
      this.#change(tree, () => this.apply(tree));
    });
  }

  /** Changes a feature's filter for a user, so with the events of any change. Tells whether the app allowed it. */
  filterAdded(tree: IFilteringExpressionsTree): boolean {
    return this.#change(tree, () => this.needs.recordTest()?.apply(tree));
  }

  /** What joins the columns' filters. */
  get operator(): FilteringLogic {
    return this.needs.settings.filteringExpressionsTree?.operator ?? FilteringLogic.And;
  }

  /** What filters a field, as one tree. */
  treeFor(field: string): IFilteringExpressionsTree | null {
    const nodes = this.#operands().filter((operand) => isAbout(operand, field));
    if (nodes.length === 1 && isTree(nodes[0])) {
      return nodes[0];
    }
    return nodes.length > 0 ? treeOf(this.needs.settings.filteringExpressionsTree.operator, nodes, field) : null;
  }

  /** The filters of the other fields, which decide the values that a field's list offers. */
  treeWithout(field: string): IFilteringExpressionsTree {
    return this.#withAdded(treeOf(this.operator, this.#others(field)));
  }

  /** Null for a tree without conditions. An app's strategy is asked about `records`, or else the grid's. */
  testFor(tree: IFilteringExpressionsTree | null, records?: readonly T[]): RecordTest | null {
    const strategy = this.needs.settings.filterStrategy;
    const timezoneOf = (field: string): string | undefined => this.needs.cols.byField(field)?.pipeArgs?.timezone;
    const test =
      tree && compileFilter(tree, (expression) => this.conditionOf(expression), this.labelReaderOf, timezoneOf);
    return test && strategy && isAppStrategy(strategy) ? this.#testBy(strategy, tree, records) : test;
  }

  /** A copy of a tree in which each expression has its condition, and that condition's name. */
  resolved(tree = this.whole()): IFilteringExpressionsTree {
    const operands = (tree?.filteringOperands ?? []).map((node) => {
      const condition = isTree(node) ? null : this.conditionOf(node);
      return isTree(node)
        ? this.resolved(node)
        : { ...node, condition, conditionName: condition?.name ?? node.conditionName };
    });
    return treeOf(tree?.operator ?? FilteringLogic.And, operands, tree?.fieldName);
  }

  #testBy(strategy: IFilteringStrategy, tree: IFilteringExpressionsTree, given?: readonly T[]): RecordTest {
    const records = [...(given ?? this.needs.store.toOrder().set.records)];
    const kept = new Set(strategy.filter(records, this.resolved(tree), undefined, this.needs.host.owner));
    return (record) => kept.has(record);
  }

  #operands(): FilterNode[] {
    return this.needs.settings.filteringExpressionsTree?.filteringOperands ?? [];
  }

  #others(field: string | undefined): FilterNode[] {
    return field === undefined ? [] : this.#operands().filter((operand) => !isAbout(operand, field));
  }

  #withAdded(tree: IFilteringExpressionsTree): IFilteringExpressionsTree {
    const added = this.needs.recordTest()?.tree();
    return added?.filteringOperands?.length
      ? treeOf(FilteringLogic.And, tree?.filteringOperands.length ? [tree, added] : [added])
      : tree;
  }

  #replace(field: string | undefined, fieldTree: IFilteringExpressionsTree): void {
    const own = FilteringExpressionsTree.empty(fieldTree) ? [] : [fieldTree];
    this.#change(fieldTree, () => this.apply(treeOf(this.operator, [...this.#others(field), ...own])));
  }

  #change(changed: IFilteringExpressionsTree, apply: () => void): boolean {
    const { outputs, host } = this.needs;
    const args: IFilteringEventArgs = { owner: host.owner, filteringExpressions: changed, cancel: false };
    if (!isCancelled(outputs.filtering, args)) {
      apply();
      host.hooks.filtered.run();
      outputs.filteringDone.emit(changed);
    }
    return !args.cancel;
  }

  #currentCondition(field: string): IFilteringOperation | null {
    let node = this.#operands().find((operand) => isAbout(operand, field));
    while (node && isTree(node)) {
      node = node.filteringOperands[0];
    }
    return node ? this.conditionOf(node) : null;
  }

  conditionOf(expression: IFilteringExpression): IFilteringOperation | null {
    const { fieldName, condition, conditionName, searchTree } = expression;
    if (searchTree && !this.needs.store.remote()) {
      if (!this.needs.subQueryCondition) {
        this.needs.host.report(`the sub-query on "${fieldName}" is left out.`, fixFor('subQuery'));
      }
      return this.needs.subQueryCondition?.(expression) ?? null;
    }
    if (typeof condition?.logic === 'function') {
      return condition;
    }
    // A tree that went through JSON has names, but no logic.
    const column = this.needs.cols.byField(fieldName);
    if (!column && this.needs.cols.all().length === 0) {
      return null;
    }
    try {
      return (column?.filters ?? operandFor('string')).condition(String(conditionName ?? condition?.name));
    } catch (error) {
      this.needs.host.report(`the filter on "${fieldName}" is left out.`, messageOf(error));
      return null;
    }
  }
}
