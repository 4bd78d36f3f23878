import {
  Directive,
  EventEmitter,
  Injector,
  Output,
  Signal,
  TemplateRef,
  WritableSignal,
  computed,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { IgxFilteringOperand } from 'kindling-ui/core';
import { FieldReader, Length, Untyped, fieldReader, getOrCreate, memo } from 'kindling-ui/internal';
import { ColumnHandle } from '../host/needs';
import { Slot, SlotTemplate, templateIn } from '../templates/slots';
import { ColumnSettings, FieldPath } from './column-def';
import { Ability, ColumnLookup } from './column-lookup';
import { movableList } from './column-order';
import { ColumnEditable, ColumnProperties } from './column-properties';
import { COLUMN_INPUTS, ColumnValues } from './column-values';
import { operandFor } from './data-types';

const NO_COLUMNS = signal<readonly never[]>([]);

/** A definition, with its place among the others and with what only a template can declare. */
export interface Definition<T> extends ColumnSettings<T> {
  readonly field?: FieldPath<T> | string;
  readonly parent?: ColumnState<T> | null;
  readonly members?: () => readonly ColumnState<T>[];
  /** The templates inside an `igx-column`. */
  readonly templates?: () => readonly SlotTemplate[];
  /** That of an `igx-column`, which has its validator directives. It also tells the copies in a child grid apart. */
  readonly injector?: Injector;
}

/**
 * A column as the features know it: a definition, and what the user and the app have changed since.
 * A grid may have hundreds, of which few are in view, so each signal and emitter is made when it is first used.
 */
@Directive()
export abstract class ColumnState<T> extends ColumnProperties<T> {
  /** Whether it is a group or a layout. */
  readonly columnGroup: boolean = false;
  /** Whether it is a block of a multi-row layout. */
  readonly columnLayout: boolean = false;

  /** @internal What was given to this very column. The properties also take its group and its grid into account. */
  abstract readonly values: ColumnValues<Definition<T>>;

  /** @internal False while the first bindings of an `igx-column` are set. */
  protected isBound = true;

  #emitters?: Map<string, EventEmitter<Untyped>>;
  #reader?: Signal<FieldReader>;
  #settledWidth?: WritableSignal<number | null>;
  #members?: WritableSignal<readonly ColumnState<T>[]>;
  #resizedTracks?: WritableSignal<readonly Length[] | null>;

  /** Emits the new state, for `[(hidden)]`. */
  @Output() get hiddenChange(): EventEmitter<boolean> {
    return this.#emitter('hidden');
  }

  /** Emits the new state, for `[(pinned)]`. */
  @Output() get pinnedChange(): EventEmitter<boolean> {
    return this.#emitter('pinned');
  }

  /** Emits the new state of a group, for `[(expanded)]`. */
  @Output() get expandedChange(): EventEmitter<boolean> {
    return this.#emitter('expanded');
  }

  /** The user or `autosize` changed the width. */
  @Output() get widthChange(): EventEmitter<string> {
    return this.#emitter('width');
  }

  /** Hides the column. In a layout, the whole layout hides. */
  get hidden(): boolean {
    const members = this.columnGroup ? this.members() : [];
    return this.#isHiddenFromAbove() || (members.length > 0 && members.every((member) => member.hidden));
  }
  set hidden(hidden: boolean) {
    this.#setOn(this.parent?.columnLayout ? this.parent : null, 'hidden', hidden);
  }

  /** Keeps the column in view while the others scroll. In a group or layout, the whole of that is pinned. */
  get pinned(): boolean {
    return this.parent?.pinned ?? this.values.get('pinned');
  }
  set pinned(pinned: boolean) {
    this.#setOn(this.parent, 'pinned', pinned);
  }

  /** Whether users may edit its cells. It is true when it was given a function, and `cell.editable` tells of each. */
  get editable(): boolean {
    return !(this.compute && !this.setValue) && !!(this.values.get('editable') ?? this.isEditableByDefault());
  }
  set editable(editable: ColumnEditable<T>) {
    this.values.set('editable', editable);
  }

  /** The filter conditions. Without its own, those of the column's data type. */
  get filters(): IgxFilteringOperand {
    return this.values.get('filters') ?? operandFor(this.dataType);
  }
  set filters(filters: IgxFilteringOperand | null | undefined) {
    this.values.set('filters', filters);
  }

  /** A group is selected when all of its selectable, visible columns are. */
  get selected(): boolean {
    const columns = this.columnGroup ? this.selectableLeaves() : [];
    return this.columnGroup
      ? columns.length > 0 && columns.every((each) => each.selected)
      : !!this.values.get('selected');
  }
  set selected(selected: boolean) {
    untracked(() => this.leaves().forEach((column) => column.values.set('selected', selected && column.selectable)));
  }

  /** How many groups it stands in. */
  get level(): number {
    return this.parent ? this.parent.level + 1 : 0;
  }

  /** @internal The columns directly inside, in the user's order. */
  get members(): WritableSignal<readonly ColumnState<T>[]> {
    return this.columnGroup
      ? (this.#members ??= movableList(() => this.declaredMembers()))
      : (NO_COLUMNS as WritableSignal<readonly ColumnState<T>[]>);
  }

  /** @internal The width that was measured for `auto`, or at which a neighbour's resizing left it. */
  get settledWidth(): WritableSignal<number | null> {
    return (this.#settledWidth ??= signal(null));
  }

  /** @internal A layout's tracks as resizing left them, which the widths of spanning columns alone cannot tell. */
  get resizedTracks(): WritableSignal<readonly Length[] | null> {
    return (this.#resizedTracks ??= linkedSignal<unknown, readonly Length[] | null>({
      source: () => this.members().map(({ width, colStart, colEnd }) => [width, colStart, colEnd]),
      computation: () => null,
    }));
  }

  /** @internal What `summaries` was set to. */
  get ownSummaries(): Untyped {
    return this.values.get('summaries');
  }

  /** @internal The built-in summaries that `summaries` picks, if it names any. */
  get summaryNames(): string[] | null {
    const given = this.ownSummaries;
    return typeof given === 'string' || Array.isArray(given) ? String(given).match(/[^\s,]+/g) : null;
  }

  /** @internal */
  get lookup(): ColumnLookup<T> | undefined {
    return this.values.get('choices')?.lookupOf?.(this);
  }

  /** @internal */
  get wrapsCells(): boolean {
    return !!this.values.get('wrap');
  }

  /** @internal */
  get wrapsHeader(): boolean {
    return !!this.values.get('wrapHeader');
  }

  /** The group or layout that it stands in. */
  abstract get parent(): ColumnState<T> | null;
  /** The outermost group that it stands in, or itself. */
  abstract get topLevelParent(): ColumnState<T>;
  /** The place among the visible columns, or -1. A group has that of its first. */
  abstract get visibleIndex(): number;
  /** The column's place in the grid's `columns`, which also has the hidden ones, the groups and the layouts. */
  abstract get index(): number;
  /** @internal The same column, typed for events. */
  abstract get handle(): ColumnHandle<T>;

  /** @internal This column as it was before a binding gave it another field, for an edit that is still open. */
  abstract withFormerField(field: string): ColumnState<T>;

  /** @internal */
  isShown(): boolean {
    return !this.hidden && !this.#isFolded() && !this.isHiddenByGrouping();
  }

  /** @internal Its definition with all that was assigned to it, from which a copy can be made. */
  asDefinition(): Definition<T> {
    const values = [...COLUMN_INPUTS.keys()].map((name) => [name, this.values.get(name)]);
    return { ...this.values.definition, ...Object.fromEntries(values) };
  }

  /** @internal What reads its value from a record. No feature may get that value in another way. */
  reader(): FieldReader {
    return (this.#reader ??= this.#createReader())();
  }

  /** @internal Whether `editable` is a function that says no for a record. */
  isLockedIn(record: T): boolean {
    const editable = this.values.get('editable');
    return typeof editable === 'function' && !editable(record);
  }

  /** @internal */
  title(): string {
    return this.header || this.field;
  }

  /** @internal Whether users are offered this. */
  offers(ability: Ability): boolean {
    return this[ability] && !this.lookup?.withholds(ability) && !this.isUnknownToSource();
  }

  /** @internal */
  templateFor(slot: Slot): TemplateRef<Untyped> | undefined {
    return templateIn(this.values.get('templates')?.() ?? [], slot);
  }

  /** @internal */
  resolvedCellTemplate(): TemplateRef<Untyped> | undefined {
    return this.cellTemplate ?? this.templateFor('cell');
  }

  /** @internal The columns directly inside, in the app's order. */
  declaredMembers(): readonly ColumnState<T>[] {
    return this.values.get('members')?.() ?? [];
  }

  /** @internal The columns with cells at or under it. */
  leaves(): ColumnState<T>[] {
    return this.columnGroup ? this.members().flatMap((member) => member.leaves()) : [this];
  }

  /** @internal */
  selectableLeaves(): ColumnState<T>[] {
    return this.leaves().filter((column) => column.selectable && column.isShown());
  }

  /** @internal Undefined when it cannot collapse. A group must keep a column in both states, or its toggle would go. */
  isCollapsed(): boolean | undefined {
    const whenCollapsed = this.members().flatMap((member) => (member.hidden ? [] : [member.visibleWhenCollapsed]));
    const keepsOne = whenCollapsed.some((shown) => shown !== false) && whenCollapsed.some((shown) => shown !== true);
    return keepsOne && this.collapsible && whenCollapsed.some((shown) => shown !== undefined)
      ? !this.expanded
      : undefined;
  }

  /** @internal */
  setExpanded(expanded: boolean): void {
    if (this.isCollapsed() === expanded) {
      this.expanded = expanded;
      this.expandedChange.emit(expanded);
    }
  }

  /** @internal */
  protected abstract isEditableByDefault(): boolean;
  /** @internal */
  protected abstract isHiddenByGrouping(): boolean;
  /** @internal Whether it is computed, in a grid whose `dataSource` does the sorting, filtering and grouping. */
  protected abstract isUnknownToSource(): boolean;
  /** @internal */
  protected abstract computedReader(): FieldReader;

  /** A new reader sorts again, which a stored field need not when another column gets a new function. */
  #createReader(): Signal<FieldReader> {
    const storedReader = memo(fieldReader);
    return computed(() => (this.compute ? this.computedReader() : storedReader(String(this.field ?? ''))));
  }

  #emitter<V>(name: string): EventEmitter<V> {
    return getOrCreate((this.#emitters ??= new Map()), name, () => new EventEmitter());
  }

  #isHiddenFromAbove(): boolean {
    return this.values.get('hidden') || (!!this.parent && this.parent.#isHiddenFromAbove());
  }

  #isFolded(): boolean {
    const { parent } = this;
    const collapsed = parent?.isCollapsed();
    return (collapsed !== undefined && this.visibleWhenCollapsed === !collapsed) || (!!parent && parent.#isFolded());
  }

  /** A first binding of `false` only repeats the default, and must not undo what the group was given. */
  #setOn(group: ColumnState<T> | null, property: 'hidden' | 'pinned', value: boolean): void {
    if (!group) {
      this.values.set(property, value);
    } else if (value || this.isBound) {
      group[property] = value;
    }
  }
}
