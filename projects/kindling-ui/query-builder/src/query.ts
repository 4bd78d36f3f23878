import { WritableSignal, computed, signal } from '@angular/core';
import {
  EntityType,
  FieldType,
  FilteringExpressionsTree,
  FilteringLogic,
  IExpressionTree,
  IFilteringExpressionsTree,
} from 'kindling-ui/core';
import { BuilderContext } from './builder-context';
import { Rule, RuleScope, nextItemId } from './rule';

export type QueryRule = Rule<Query>;

/** Rules and further groups, joined by And or Or. */
export class Group {
  readonly id = nextItemId();
  readonly operator: WritableSignal<FilteringLogic>;
  readonly items: WritableSignal<readonly (QueryRule | Group)[]>;

  constructor(
    readonly query: Query,
    tree: IFilteringExpressionsTree | null | undefined,
  ) {
    this.operator = signal(tree?.operator === FilteringLogic.Or ? FilteringLogic.Or : FilteringLogic.And);
    this.items = signal(
      (tree?.filteringOperands ?? []).map((node) =>
        'filteringOperands' in node ? new Group(query, node) : new Rule(query, node),
      ),
    );
  }

  addRule(): void {
    this.items.update((items) => [...items, new Rule(this.query)]);
  }

  /** It starts with the other operator, since a group with the same one would change nothing. */
  addGroup(): void {
    const operator = this.operator() === FilteringLogic.And ? FilteringLogic.Or : FilteringLogic.And;
    const group = new Group(this.query, new FilteringExpressionsTree(operator));
    group.addRule();
    this.items.update((items) => [...items, group]);
  }

  remove(item: QueryRule | Group): void {
    this.items.update((items) => items.filter((each) => each !== item));
  }

  /** At any depth, and in sub-queries too. */
  allRules(): QueryRule[] {
    return this.items().flatMap((item) =>
      item instanceof Group ? item.allRules() : [item, ...(item.subQuery()?.root.allRules() ?? [])],
    );
  }

  /** Without the rules that are unfinished, and the groups that have no others. */
  toNode(): FilteringExpressionsTree {
    const tree = new FilteringExpressionsTree(this.operator());
    tree.filteringOperands = this.items()
      .map((item) => item.toNode())
      .filter((node) => node !== null)
      .filter((node) => !('filteringOperands' in node) || node.filteringOperands.length > 0);
    return tree;
  }
}

/** A query or sub-query while it is being edited: its entity, what it returns, and its conditions. */
export class Query implements RuleScope<Query> {
  readonly root: Group;

  readonly entityChoices = computed(() => {
    const children = this.owner?.field()?.ɵchildren;
    return children ? [children()] : (this.owner?.scope.subEntities() ?? this.context.entities());
  });

  readonly entity = computed<EntityType | undefined>(() => {
    const [name, choices] = [this.entityName(), this.entityChoices()];
    const isImplied = this.owner ? !name : choices.length === 1 && (!name || !choices[0].name);
    return isImplied ? choices[0] : choices.find((entity) => entity.name === name);
  });

  /** False for a lone entity without a name, and for a grid's child records, where there is nothing to choose. */
  readonly hasSource = computed(() => !this.owner?.field()?.ɵchildren && this.entityChoices().some(({ name }) => name));

  /** A query returns all of its fields by default, and a sub-query the one that is named like its rule's. */
  readonly returnFields = computed(() => {
    const chosen = this.chosenFields();
    const all = this.fields().map(({ field }) => field);
    if (chosen?.length && !chosen.includes('*')) {
      return chosen;
    }
    const compared = this.owner?.field()?.field ?? '';
    return this.owner ? (all.includes(compared) ? [compared] : all.slice(0, 1)) : all;
  });

  readonly entityName: WritableSignal<string | null | undefined>;
  private readonly chosenFields: WritableSignal<readonly string[] | null | undefined>;

  /** `owner` is the rule that a sub-query belongs to. */
  constructor(
    readonly context: BuilderContext,
    tree: IExpressionTree | null | undefined,
    readonly owner?: QueryRule,
  ) {
    this.entityName = signal(tree?.entity);
    this.chosenFields = signal(tree?.returnFields);
    this.root = new Group(this, tree);
  }

  fields(): readonly FieldType[] {
    return this.entity()?.fields ?? [];
  }

  subEntities(): readonly EntityType[] {
    const all = this.context.entities();
    return [...new Set([...(this.entity()?.childEntities ?? []), ...(all.length > 1 ? all : [])])];
  }

  createSubQuery(rule: QueryRule, tree?: IExpressionTree): Query {
    return new Query(this.context, tree, rule);
  }

  chooseEntity(name: string): void {
    this.entityName.set(name);
    this.chosenFields.set(null);
    this.root.items.set([]);
  }

  chooseReturnFields(fields: readonly string[]): void {
    this.chosenFields.set(fields);
  }

  toTree(): IExpressionTree {
    const [tree, chosen] = [this.root.toNode(), this.chosenFields()];
    tree.entity = this.entity()?.name || this.entityName();
    if (chosen?.length) {
      tree.returnFields = [...chosen];
    } else if (this.hasSource() && this.entity()) {
      tree.returnFields = [...this.returnFields()];
    }
    return tree;
  }
}
