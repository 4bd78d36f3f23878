import { computed, signal } from '@angular/core';
import { FilteringLogic, IFilteringExpression, IFilteringExpressionsTree, IFilteringOperation } from 'kindling-ui/core';
import { conditionsOf } from 'kindling-ui/grids/conditions';
import { ColumnState, GridParts, isTree, treeOf } from 'kindling-ui/grids/kernel';

interface Line {
  readonly condition: IFilteringOperation;
  readonly text: string;
}

/** The conditions that a person puts together for one column. */
export class ConditionList<T> {
  readonly operator = signal(FilteringLogic.And);
  readonly lines = signal<readonly Line[]>([]);
  /** Whether the column's filter already consists of conditions. */
  readonly wasInUse: boolean;

  readonly readings = computed(() =>
    this.lines().map(({ condition, text }) =>
      condition.isUnary ? { value: undefined } : this.needs.texts.read(this.column, text),
    ),
  );
  readonly isValid = computed(() => this.readings().every(({ error }) => error === undefined));

  constructor(
    private readonly needs: Pick<GridParts<T>, 'texts' | 'filterer'>,
    private readonly column: ColumnState<T>,
  ) {
    const { texts, filterer } = this.needs;
    const tree = filterer.treeFor(column.field);
    const lines = (tree?.filteringOperands ?? []).flatMap((node) => {
      const condition = isTree(node) ? null : filterer.conditionOf(node);
      const text = texts.write(column, (node as IFilteringExpression).searchVal);
      return condition && !condition.hidden ? [{ condition, text }] : [];
    });
    this.wasInUse = lines.length > 0;
    this.operator.set(tree?.operator ?? FilteringLogic.And);
    this.lines.set(lines);
    if (!this.wasInUse) {
      this.add();
    }
  }

  add(): void {
    const [condition] = conditionsOf(this.column);
    this.lines.update((lines) => (condition ? [...lines, { condition, text: '' }] : lines));
  }

  change(index: number, change: Partial<Line>): void {
    this.lines.update((lines) => lines.with(index, { ...lines[index], ...change }));
  }

  remove(index: number): void {
    this.lines.update((lines) => lines.toSpliced(index, 1));
  }

  /** Lines that lack their value are left out. */
  toTree(): IFilteringExpressionsTree {
    const { field: fieldName, filteringIgnoreCase: ignoreCase } = this.column;
    const expressions = this.lines().flatMap(({ condition, text }, index) => {
      const reading = this.readings()[index];
      return reading.error === undefined && (condition.isUnary || text !== '')
        ? [{ fieldName, condition, conditionName: condition.name, searchVal: reading.value, ignoreCase }]
        : [];
    });
    return treeOf(this.operator(), expressions, fieldName);
  }
}
