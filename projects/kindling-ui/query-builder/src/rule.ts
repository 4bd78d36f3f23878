import { WritableSignal, computed, signal } from '@angular/core';
import { EntityType, FieldType, IExpressionTree, IFilteringExpression, ɵoperandFor } from 'kindling-ui/core';
import { isBlank } from 'kindling-ui/internal';
import { BuilderContext } from './builder-context';
import { Reading, kindOf, readValue, writeValue } from './value-texts';

const LIST_CONDITIONS = ['in', 'notIn'];
const QUERY_CONDITIONS = ['inQuery', 'notInQuery'];

/** What a rule needs to know of its sub-query. */
export interface SubQuery {
  toTree(): IExpressionTree;
}

/** The query that a rule stands in. */
export interface RuleScope<Sub extends SubQuery> {
  readonly context: BuilderContext;
  fields(): readonly FieldType[];
  /** What a sub-query can be about. */
  subEntities(): readonly EntityType[];
  createSubQuery(rule: Rule<Sub>, tree?: IExpressionTree): Sub;
}

/** Stands in for a field that the entity does not list, so that a saved condition on it is not lost. */
function unlistedField(field: string, value: unknown): FieldType {
  if (value instanceof Date) {
    return { field, dataType: 'date' };
  }
  return { field, dataType: typeof value === 'number' ? 'number' : 'string' };
}

let lastId = 0;

/** For `track`. With the objects themselves, Angular would warn whenever the app binds another tree. */
export function nextItemId(): number {
  return ++lastId;
}

/** One condition while it is being edited. It holds names, so the entities may come later or be replaced. */
export class Rule<Sub extends SubQuery> {
  readonly id = nextItemId();
  readonly conditionName: WritableSignal<string>;
  readonly subQuery = signal<Sub | null>(null);
  /** Set once the user has tried to go on without a value. */
  readonly showsMissingValue = signal(false);

  readonly field = computed<FieldType | undefined>(() => {
    const [name, fields] = [this.fieldName(), this.scope.fields()];
    // In a grid, igx names a key here and the child records only in the sub-query.
    const entityName = this.given()?.searchTree?.entity;
    return (
      fields.find(({ field, ɵchildren }) => ɵchildren && field === entityName) ??
      fields.find(({ field }) => field === name) ??
      (name ? unlistedField(name, this.given()?.searchVal) : undefined)
    );
  });

  readonly fieldChoices = computed(() => {
    const [field, fields] = [this.field(), this.scope.fields()];
    return !field || fields.includes(field) ? fields : [...fields, field];
  });

  readonly conditionChoices = computed(() =>
    this.field() ? [...new Set([...this.offeredConditions(), this.conditionName()])] : [],
  );

  readonly takesValue = computed(() => {
    const isUnary = this.condition()?.isUnary ?? this.given()?.searchVal == null;
    return !!this.field() && !this.subQuery() && !isUnary;
  });

  readonly text = computed(() => {
    const entry = this.entry();
    return 'text' in entry ? entry.text : writeValue(this.field(), entry.value, this.scope.context.locale());
  });

  readonly reading = computed<Reading>(() => {
    const [entry, { context }] = [this.entry(), this.scope];
    return 'text' in entry ? readValue(this.field(), entry.text, context.locale(), context.strings()) : entry;
  });

  /** A value that came with the tree is the app's decision, also a blank one. */
  readonly lacksValue = computed(
    () => this.takesValue() && isBlank(this.reading().value) && this.entry() !== this.givenEntry,
  );

  private readonly fieldName: WritableSignal<string>;
  /** The expression that it was made from, until another field is chosen. */
  private readonly given: WritableSignal<IFilteringExpression | undefined>;
  private readonly givenEntry?: { readonly value: unknown };
  /** What the user has typed, or a value from the tree or from the app's template. */
  private readonly entry: WritableSignal<{ readonly text: string } | { readonly value: unknown }>;

  private readonly operand = computed(() => this.field()?.filters ?? ɵoperandFor(this.field()?.dataType ?? 'string'));

  private readonly condition = computed(() => {
    const [name, own] = [this.conditionName(), this.given()?.condition];
    return own?.name === name && typeof own.logic === 'function'
      ? own
      : this.operand().operations.find((operation) => operation.name === name);
  });

  constructor(
    readonly scope: RuleScope<Sub>,
    given?: IFilteringExpression,
  ) {
    this.given = signal(given);
    this.fieldName = signal(given?.fieldName ?? '');
    this.conditionName = signal(given?.condition?.name ?? given?.conditionName ?? '');
    this.givenEntry = given && { value: given.searchVal };
    this.entry = signal(this.givenEntry ?? { text: '' });
    if (given?.searchTree) {
      this.subQuery.set(scope.createSubQuery(this, given.searchTree));
    }
  }

  /** The condition and the value stay where they suit the new field, since arrow keys pass through each field in turn. */
  chooseField(name: string): void {
    const [before, text, condition] = [this.field(), this.text(), this.conditionName()];
    this.given.set(undefined);
    this.fieldName.set(name);
    this.showsMissingValue.set(false);
    this.entry.set({ text: kindOf(before) === kindOf(this.field()) ? text : '' });
    if (before?.ɵchildren || this.field()?.ɵchildren) {
      this.subQuery.set(null);
    }
    const offered = this.offeredConditions();
    const keepsCondition = offered.includes(condition) && !before?.ɵchildren;
    this.chooseCondition(keepsCondition ? condition : (offered[0] ?? ''));
  }

  chooseCondition(name: string): void {
    if (
      this.entry() === this.givenEntry &&
      (isBlank(this.reading().value) || LIST_CONDITIONS.includes(this.conditionName()))
    ) {
      this.entry.set({ text: '' });
    }
    this.conditionName.set(name);
    this.subQuery.update((query) =>
      QUERY_CONDITIONS.includes(name) ? (query ?? this.scope.createSubQuery(this)) : null,
    );
  }

  enter(entry: { readonly text: string } | { readonly value: unknown }): void {
    this.entry.set(entry);
  }

  /** Null while it is unfinished. */
  toNode(): IFilteringExpression | null {
    const [field, given, subQuery] = [this.field(), this.given(), this.subQuery()];
    if (!field || this.lacksValue()) {
      return null;
    }
    return {
      fieldName: this.fieldName(),
      condition: this.condition(),
      conditionName: this.conditionName(),
      ignoreCase: given ? !!given.ignoreCase : (field.filteringIgnoreCase ?? true),
      ...(this.takesValue() && { searchVal: this.reading().value }),
      ...(subQuery && { searchTree: subQuery.toTree() }),
    };
  }

  private offeredConditions(): string[] {
    if (this.field()?.ɵchildren) {
      return QUERY_CONDITIONS;
    }
    // "All" is how a filter row says that it has no condition.
    const own = this.operand()
      .conditionList()
      .filter((name) => name !== 'all');
    return this.scope.subEntities().length > 0 ? [...own, ...QUERY_CONDITIONS] : own;
  }
}
