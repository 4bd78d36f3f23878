import {
  Directive,
  EventEmitter,
  Injector,
  Input,
  OnInit,
  Output,
  Signal,
  TemplateRef,
  WritableSignal,
  booleanAttribute,
  computed,
  signal,
  untracked,
} from '@angular/core';
import { IgxFilteringOperand } from 'kindling-ui/core';
import { Length, Untyped, fieldReader } from 'kindling-ui/internal';
import { ColumnHandle } from '../host/needs';
import { Slot } from '../templates/slots';
import { Ability } from './column-lookup';
import { ColumnProperties } from './column-properties';
import { operandFor } from './data-types';

const NO_COLUMNS = signal<readonly never[]>([]);

/** What a column asks of the grid that it stands in. */
export interface ColumnContext<T> {
  isEditableByDefault(field: string): boolean;
  isHiddenByGrouping(column: ColumnState<T>): boolean;
  indexOf(column: ColumnState<T>): number;
  visibleIndexOf(column: ColumnState<T>): number;
}

/** A column as the features know it: its state and its place among groups, without the grid or its commands. */
@Directive()
export abstract class ColumnState<T> extends ColumnProperties<T> implements OnInit {
  /** Emits the new state, for `[(hidden)]`. */
  @Output() readonly hiddenChange = new EventEmitter<boolean>();
  /** Emits the new state, for `[(pinned)]`. */
  @Output() readonly pinnedChange = new EventEmitter<boolean>();
  /** The user or `autosize` changed the width. */
  @Output() readonly widthChange = new EventEmitter<string>();

  /** The group or layout that it stands in. */
  abstract readonly parent: ColumnState<T> | null;
  /** Whether it is a group or a layout. */
  readonly columnGroup: boolean = false;
  /** Whether this is an `igx-column-layout`. */
  readonly columnLayout: boolean = false;

  /** @internal The same column, typed for events. */
  abstract readonly handle: ColumnHandle<T>;
  /** @internal That of the declared column, which has its validators. In a child grid, it is the island's column's. */
  abstract readonly declarationInjector: Injector;
  /** @internal */
  readonly reader = computed(() => fieldReader(String(this.field ?? '')));
  /** @internal */
  readonly title = computed(() => this.header || this.field);
  /** @internal The width that was measured for `auto`, or at which a neighbour's resizing left it. */
  readonly settledWidth = signal<number | null>(null);
  /** @internal A layout's tracks as resizing left them, which the widths of spanning columns alone cannot tell. */
  readonly resizedTracks?: WritableSignal<readonly Length[] | null>;
  /** @internal The columns directly inside, in the user's order. */
  readonly members = NO_COLUMNS as WritableSignal<readonly ColumnState<T>[]>;
  /** @internal */
  readonly isShown: Signal<boolean> = computed(
    () => !this.hidden && !this.isFolded() && !this.context.isHiddenByGrouping(this),
  );
  /** @internal */
  readonly resolvedCellTemplate = computed(() => this.cellTemplate ?? this.templateFor('cell'));

  /** @internal */
  protected abstract readonly context: ColumnContext<T>;

  #isBound = false;

  /** Hides the column. In a layout, the whole layout hides. */
  @Input({ transform: booleanAttribute })
  get hidden(): boolean {
    const members = this.members();
    return this.isHiddenFromAbove() || (members.length > 0 && members.every((member) => member.hidden));
  }
  set hidden(hidden: boolean) {
    if (this.parent?.columnLayout) {
      this.#passUp(this.parent, 'hidden', hidden);
    } else {
      this.ownHidden = hidden;
    }
  }

  /** Keeps the column in view while the others scroll. In a group or layout, the whole of that is pinned. */
  @Input({ transform: booleanAttribute })
  get pinned(): boolean {
    return this.parent?.pinned ?? this.ownPinned;
  }
  set pinned(pinned: boolean) {
    if (this.parent) {
      this.#passUp(this.parent, 'pinned', pinned);
    } else {
      this.ownPinned = pinned;
    }
  }

  /** With the grid's `rowEditable`, every column but the primary key's is editable unless it says otherwise. */
  @Input({ transform: booleanAttribute })
  get editable(): boolean {
    return this.ownEditable ?? this.context.isEditableByDefault(this.field);
  }
  set editable(editable: boolean) {
    this.ownEditable = editable;
  }

  /** The filter conditions. Without its own, those of the column's data type. */
  @Input()
  get filters(): IgxFilteringOperand {
    return this.ownFilters ?? operandFor(this.dataType);
  }
  set filters(filters: IgxFilteringOperand | null | undefined) {
    this.ownFilters = filters;
  }

  /** @internal Whether users are offered this. */
  offers(ability: Ability): boolean {
    return this[ability] && !this.lookup?.withholds(ability);
  }

  /** A group is selected when all of its selectable, visible columns are. */
  get selected(): boolean {
    const columns = this.columnGroup ? this.selectableLeaves() : [];
    return this.columnGroup ? columns.length > 0 && columns.every((column) => column.selected) : this.ownSelected;
  }
  set selected(selected: boolean) {
    untracked(() => this.leaves().forEach((column) => (column.ownSelected = selected && column.selectable)));
  }

  /** The column's place in the grid's `columns`, which also has the hidden ones, the groups and the layouts. */
  get index(): number {
    return this.context.indexOf(this);
  }

  /** The place among the visible columns, or -1. A group has that of its first. */
  get visibleIndex(): number {
    return this.context.visibleIndexOf(this);
  }

  /** How many groups it stands in. */
  get level(): number {
    return this.parent ? this.parent.level + 1 : 0;
  }

  /** The outermost group that it stands in, or itself. */
  abstract get topLevelParent(): ColumnState<T>;

  ngOnInit(): void {
    this.#isBound = true;
  }

  /** @internal */
  abstract templateFor(slot: Slot): TemplateRef<Untyped> | undefined;

  /** @internal This column as it was before a binding gave it another field, for an edit that is still open. */
  withFormerField(field: string): ColumnState<T> {
    const reader = fieldReader(field);
    const former: ColumnState<T> = Object.create(this, {
      field: { value: field },
      reader: { value: () => reader },
      visibleIndex: { value: -1 },
      handle: { get: () => former },
    });
    return former;
  }

  /** @internal The columns with cells at or under it. */
  leaves(): ColumnState<T>[] {
    return this.columnGroup ? this.members().flatMap((member) => member.leaves()) : [this];
  }

  /** @internal */
  selectableLeaves(): ColumnState<T>[] {
    return this.leaves().filter((column) => column.selectable && column.isShown());
  }

  /** @internal Whether it is a collapsed group; undefined when it cannot collapse. */
  isCollapsed(): boolean | undefined {
    return undefined;
  }

  /** @internal */
  setExpanded(_expanded: boolean): void {
    // Only a group can collapse.
  }

  private isHiddenFromAbove(): boolean {
    return this.ownHidden || !!this.parent?.isHiddenFromAbove();
  }

  private isFolded(): boolean {
    const collapsed = this.parent?.isCollapsed();
    return (collapsed !== undefined && this.visibleWhenCollapsed === !collapsed) || !!this.parent?.isFolded();
  }

  /** A first binding of `false` only repeats the default, and must not undo what the group was given. */
  #passUp(parent: ColumnState<T>, property: 'hidden' | 'pinned', value: boolean): void {
    if (value || this.#isBound) {
      parent[property] = value;
    }
  }
}
