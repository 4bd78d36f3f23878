import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  LOCALE_ID,
  Output,
  booleanAttribute,
  computed,
  contentChild,
  inject,
  linkedSignal,
  untracked,
} from '@angular/core';
import { EntityType, IExpressionTree, IGridResourceStrings } from 'kindling-ui/core';
import { GRID_STRINGS, injectReporter, misuse, reactive, resolveStrings } from 'kindling-ui/internal';
import { DATE_INPUT_STRINGS, FILTER_STRINGS, QUERY_BUILDER_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { BuilderContext, BuilderStrings } from './builder-context';
import { Query } from './query';
import { IgxQueryBuilderHeaderComponent } from './query-builder-header.component';
import { QueryGroupComponent } from './query-group.component';
import { QuerySourceComponent } from './query-source.component';
import { IgxQueryBuilderSearchValueTemplateDirective } from './search-value.directive';
import { describeTree, isSoundTree } from './trees';

const FOCUSABLE = ':is(input, select, textarea, button, [tabindex="0"])';

function isEntityList(entities: readonly EntityType[]): boolean {
  const isEntity = (entity: EntityType): boolean =>
    Array.isArray(entity?.fields) && entity.fields.every((field) => typeof field?.field === 'string');
  return Array.isArray(entities) && entities.every(isEntity);
}

/** Lets users put conditions together, in And and Or groups and with sub-queries. */
@Component({
  selector: 'igx-query-builder',
  imports: [QueryGroupComponent, QuerySourceComponent],
  template: `
    <ng-content select="igx-query-builder-header" />
    @let query = shownQuery();
    @if (query.hasSource()) {
      <igx-query-source
        [query]="query"
        [locksEntity]="disableEntityChange"
        [locksReturnFields]="disableReturnFieldsChange"
      />
    }
    @if (query.entity() || query.root.items().length > 0) {
      <igx-query-group [group]="query.root" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', class: 'igx-query-builder', '[attr.aria-label]': 'label()' },
})
export class IgxQueryBuilderComponent {
  /** The kinds of record that can be queried, each with its fields. */
  @Input() entities: readonly EntityType[] | null | undefined = [];
  /** The finished conditions. The builder never changes a tree, but makes a new one. */
  @Input() expressionTree: IExpressionTree | null | undefined;
  /** The locale in which numbers are typed. Without one, the app's `LOCALE_ID`. */
  @Input() locale: string | null | undefined;
  /** The names of the conditions are the grids' strings. */
  @Input() resourceStrings: IGridResourceStrings | null | undefined;
  /** Asks before a change of entity removes conditions. */
  @Input({ transform: booleanAttribute }) showEntityChangeDialog = true;
  /** Keeps the outermost entity, once there is one. */
  @Input({ transform: booleanAttribute }) disableEntityChange = false;
  /** Keeps the fields that the outermost query returns. */
  @Input({ transform: booleanAttribute }) disableReturnFieldsChange = false;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** Emits a new tree of the finished conditions at each change, for `[(expressionTree)]`. */
  @Output() readonly expressionTreeChange = new EventEmitter<IExpressionTree>();

  private readonly header = contentChild(IgxQueryBuilderHeaderComponent);
  private readonly valueTemplate = contentChild(IgxQueryBuilderSearchValueTemplateDirective);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #report = injectReporter('igx-query-builder');
  readonly #appLocale = inject(LOCALE_ID);

  readonly #context: BuilderContext = {
    strings: resolveStrings<Partial<BuilderStrings>>(
      { ...GRID_STRINGS, ...FILTER_STRINGS, ...DATE_INPUT_STRINGS, ...QUERY_BUILDER_STRINGS },
      () => this.resourceStrings,
    ),
    entities: computed(() => this.checkedEntities()),
    locale: () => this.locale || this.#appLocale,
    valueTemplate: () => this.valueTemplate()?.template,
    asksBeforeEntityChange: () => this.showEntityChangeDialog,
    changed: () => this.publish(),
  };

  /** A tree that says what is already shown, such as a store's copy, keeps the focus and the unfinished rules. */
  readonly #query = linkedSignal<IExpressionTree | null, Query>({
    source: () => this.checkedTree(),
    computation: (tree, previous) =>
      untracked(() =>
        tree && previous && describeTree(tree) === describeTree(previous.value.toTree())
          ? previous.value
          : new Query(this.#context, tree),
      ),
  });

  protected readonly shownQuery = computed(() => {
    const query = this.#query();
    const names = query.entityChoices().map(({ name }) => name);
    if (query.entityName() && !query.entity() && names.length > 0) {
      this.#report(
        `the tree is about "${query.entityName()}", which is no entity.`,
        `Use one of: ${names.join(', ')}.`,
      );
    }
    return query;
  });

  protected readonly label = computed(
    () => this.ariaLabel || this.header()?.title || this.#context.strings().igx_query_builder_label,
  );

  constructor() {
    reactive(this);
  }

  /** Whether every condition that has a field also has the value that it needs. */
  canCommit(): boolean {
    return !this.#query()
      .root.allRules()
      .some((rule) => rule.lacksValue());
  }

  /** Removes the lines that have no field yet. If a value is missing, it shows the user where, and throws. */
  commit(): void {
    if (!this.validate()) {
      throw misuse('igx-query-builder', 'commit() found a condition without a value.', 'Check canCommit() first.');
    }
    this.discard();
  }

  /** Removes what is unfinished, so that the builder shows just `expressionTree`. */
  discard(): void {
    untracked(() => this.#query.set(new Query(this.#context, this.checkedTree())));
  }

  /** @internal Marks the conditions that lack a value, moves focus to the first, and tells whether there are none. */
  validate(): boolean {
    return untracked(() => {
      for (const rule of this.#query().root.allRules()) {
        rule.showsMissingValue.set(rule.lacksValue());
      }
      if (this.canCommit()) {
        return true;
      }
      this.#changeDetector.detectChanges();
      this.#element.querySelector<HTMLElement>(`.igx-query-builder__value--invalid ${FOCUSABLE}`)?.focus();
      return false;
    });
  }

  private publish(): void {
    const [tree, before] = [this.#query().toTree(), this.checkedTree()];
    if (!before || describeTree(tree) !== describeTree(before)) {
      this.expressionTree = tree;
      // Read now, while it says the same as this tree. After the next key it would count as another query.
      this.#query();
      this.expressionTreeChange.emit(tree);
    }
  }

  private checkedEntities(): readonly EntityType[] {
    const entities = this.entities ?? [];
    if (isEntityList(entities)) {
      return entities;
    }
    this.#report(
      '[entities] is no list of entities.',
      "Pass an array such as [{ name: 'Orders', fields: [{ field: 'id' }] }].",
    );
    return [];
  }

  private checkedTree(): IExpressionTree | null {
    const tree = this.expressionTree;
    if (tree == null || isSoundTree(tree)) {
      return tree ?? null;
    }
    this.#report(
      '[expressionTree] is no expression tree.',
      'Give each tree an array of filteringOperands, and each condition a fieldName.',
    );
    return null;
  }
}
