import { Signal, TemplateRef, Type, WritableSignal, computed, signal, untracked } from '@angular/core';
import { GridSaveHandler, IGridSaveOptions, IGridSaveOutcome, IgxSummaryResult } from 'kindling-ui/core';
import { KeyMap, Untyped, sameItems } from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';
import { RowExtras } from '../arranging/row-extras';
import { ColumnState } from '../columns/column-state';
import { GridKeydownTargetType } from '../event-args';
import { ExpandableRows } from '../expansion/row-expansion';
import { AddedFilter } from '../filtering/grid-filterer';
import { Grouper } from '../grouping/grouper';
import { Goal, Pacing } from '../query/pipeline';
import { CellDecorator } from '../rows/cell-decorator';
import { RowRef } from '../rows/row-ref';
import { ISearchInfo } from '../types';
import { RecordForm } from '../validation/record-form';
import { RowGrowth } from '../viewport/row-sizes';

/** A component that is shown in each row, and gets it as its `row` input. */
export interface RowControl {
  readonly width: number;
  /** Undefined while its code is on its way. The row keeps the room for it. */
  readonly component: Type<unknown> | undefined;
}

/** What the rendered grid offers for measuring rows. */
export interface RowSurface {
  rowElements(): HTMLElement[];
  header(): HTMLElement;
  /** Has the grid measured again on each resize, until the returned function is called. */
  watchSize(element: Element): () => void;
  paint(): void;
}

export interface RowMeasuring {
  /** Renders again until the rows stand where their heights put them. A row that was scrolled to stays in view. */
  measure(revealedRow: number): void;
  stop(): void;
}

/** What fills the rows of the kind `Detail`. */
export interface DetailView<T> {
  readonly component: Type<unknown>;
  readonly template: TemplateRef<Untyped>;
  readonly tag: GridKeydownTargetType;

  /** The active cell arrives at such a row, from above or below. */
  enter?(row: RowRef<T>, direction: 1 | -1): void;
}

/** A row under the headers, one line tall, with a cell for each column. Enter or typing goes into a cell's control. */
export interface HeaderRow {
  /** Its inputs are `cells`, `activeColumn`, `activeId` and `ariaIndex`. */
  readonly component: Type<unknown>;
  readonly keys: KeyMap;
}

/** What a button in the headers opens. */
export interface HeaderMenu<T> {
  /** The column whose menu is open. It stays rendered. */
  readonly column: WritableSignal<ColumnState<T> | null>;
  isOffered(column: ColumnState<T>): boolean;
}

/** What stands behind a grid's `saveChanges`. */
export interface Saver<T> {
  isSaving(): boolean;
  save(handler?: GridSaveHandler<T>, options?: IGridSaveOptions): Promise<IGridSaveOutcome<T>>;
}

export type SearchQuery = Pick<ISearchInfo, 'searchText' | 'caseSensitive' | 'exactMatch'>;

/** What stands behind a grid's `findNext`. */
export interface Finder {
  info(): ISearchInfo;
  /** Goes to the next or previous match, and returns how many there are. */
  find(direction: 1 | -1, query: SearchQuery): number;
  findAsync(query: SearchQuery): Promise<number>;
  clear(): void;
}

/** How a feature changes the way that edits begin. */
export interface EditPolicy {
  /** Editing the active cell leaves its range selected, so that what is typed can go into all of it. */
  readonly keepsSelection: boolean;
  /** A character also opens an editor of the app's own, which gets that key from the browser. */
  readonly typesIntoTemplates: boolean;
  /** Any key may write, so a server's answer must not put another record under the active cell. */
  readonly holdsRowsStill: boolean;
}

/** How a feature changes where a paste goes. */
export interface PastePolicy {
  /** A block that runs past the last row adds rows. */
  readonly addsRows: boolean;
  /** A block is repeated over a selected range that it fits evenly. */
  readonly fillsRange: boolean;
}

/** What an empty last row says, and in which column. */
export interface BlankRow<T> {
  readonly label: string;
  readonly column: ColumnState<T>;
}

/** Where a child grid stands in the grid above it. */
export interface ChildPlace {
  readonly island: { readonly key: string };
  readonly parentKey: unknown;
}

/**
 * What a feature can add to a grid. Every member is optional, and the methods may read signals.
 * Add a member here only when a feature needs it.
 */
export interface GridFeature<T> {
  /** They come before the grid's own. `editing` holds while an edit is open. */
  readonly keyMaps?: Partial<Record<'row' | 'header' | 'editing', KeyMap>>;
  /** A stage of the row pipeline, which puts rows after others. Null when it has none to add. */
  extraRows?(): RowExtras | null;
  expandable?(): ExpandableRows | undefined;
  /** Stands at the start of each record's row, before the columns. */
  rowControl?(): RowControl | undefined;
  /** Undefined while it has nothing to show, so that cells cost no more. */
  cellDecorator?(): CellDecorator<T> | undefined;
  /** One more result for a column's summary: of a group's number, of the total with -1, or without any of no data. */
  summaryOf?(column: ColumnState<T>, number?: number): IgxSummaryResult | undefined;
  headerRow?(): HeaderRow | undefined;
  readonly headerMenu?: HeaderMenu<T>;
  detailView?(): DetailView<T> | undefined;
  /** For a feature whose rows are as tall as their content. It is called once for each view of the grid. */
  readonly startMeasuring?: (surface: RowSurface) => RowMeasuring;
  readonly growth?: RowGrowth;
  /** A component that lies over or under the rows, for as long as it is needed. */
  overlay?(): Type<unknown> | undefined;
  /** Listens to a view of the grid in a browser, until the signal ends that. */
  readonly listen?: (scroller: HTMLElement, signal: AbortSignal) => void;
  /** The mouse or a pen has gone down on a cell, from which it may select a range. */
  readonly dragFromCell?: (down: PointerEvent, cell: Element, scroller: HTMLElement) => void;
  readonly recordTest?: AddedFilter;
  /** A rule for whole records. It is called whenever a record's form has been given that record's values. */
  readonly checkRecord?: (form: RecordForm<T>, record: T) => void;
  readonly saver?: Saver<T>;
  readonly finder?: Finder;
  /** For a grid that has none of its own: it takes the headers that users group by. */
  readonly grouper?: Grouper<T>;
  readonly editPolicy?: EditPolicy;
  readonly pastePolicy?: PastePolicy;
  /** Holds the whole grid read-only, as its `readonly` does. */
  isReadonly?(): boolean;
  /** Whether a record holds read-only ones that are not this grid's, and that would be deleted with it. */
  holdsReadonly?(index: number): boolean;
  /** An empty row after the last, which is no record. */
  blankRow?(): BlankRow<T> | undefined;
  /** Makes the feature that each child grid of a hierarchical grid gets. */
  readonly forChildGrids?: (parts: Untyped, place: ChildPlace) => GridFeature<Untyped>;
  /** Whether the feature does long work between frames, also while its code has yet to arrive. */
  isPaced?(): boolean;
  pacing?(): Pacing | undefined;
  /** Work that a large grid does between frames: before it shows a goal, and when it is idle after a change. */
  prepare?(goal: Goal<T>): Steps;
  /** Whether showing the rows takes all of them in their order, so that a large grid shows no first screen early. */
  readsAllRows?(): boolean;
  /** For the sweep: reads again what it remembers of the records, and tells whether anything had to be corrected. */
  verify?(): Steps<boolean> | undefined;
  /** The active cell would leave the grid's top or bottom. */
  leaveGrid?(direction: 1 | -1): void;
  /** The keys of records that must stay loaded when a server's rows are dropped. */
  keysInUse?(): readonly unknown[];
  /** Whether it holds something that the user would miss. A child grid that has nothing like that may be dropped. */
  hasUserState?(): boolean;
  /** Whether it holds changes that would be lost with the page. */
  hasUnsavedChanges?(): boolean;
}

/** The features of one grid, and what they add up to. */
export class InstalledFeatures<T> {
  readonly extraRows = this.#gather((feature) => feature.extraRows?.());
  readonly rowControls = this.#gather((feature) => feature.rowControl?.());
  readonly cellDecorators = this.#gather((feature) => feature.cellDecorator?.());
  readonly measurers = this.#gather((feature) => feature.startMeasuring);
  readonly overlays = this.#gather((feature) => feature.overlay?.());
  readonly listeners = this.#gather((feature) => feature.listen);
  readonly cellDrags = this.#gather((feature) => feature.dragFromCell);
  readonly finders = this.#gather((feature) => feature.finder);
  readonly savers = this.#gather((feature) => feature.saver);
  readonly headerRows = this.#gather((feature) => feature.headerRow?.());
  readonly headerMenu = this.#first((feature) => feature.headerMenu);
  readonly groupers = this.#gather((feature) => feature.grouper);
  readonly keyMaps = this.#gather((feature) => feature.keyMaps);
  readonly childFeatures = this.#gather((feature) => feature.forChildGrids);
  readonly recordTest = this.#first((feature) => feature.recordTest);
  readonly editPolicy = this.#first((feature) => feature.editPolicy);
  readonly pastePolicy = this.#first((feature) => feature.pastePolicy);
  readonly hasUnsavedChanges = computed(() => this.#installed().some((feature) => feature.hasUnsavedChanges?.()));
  readonly growth = this.#first((feature) => feature.growth);
  readonly pacedFeatures = this.#gather((feature) => (feature.prepare ?? feature.verify) && feature);
  readonly isPaced = computed(() => this.#installed().some((feature) => feature.isPaced?.()));
  readonly pacing = this.#first((feature) => feature.pacing?.());
  readonly expandable = this.#first((feature) => feature.expandable?.());
  readonly detailView = this.#first((feature) => feature.detailView?.());
  readonly blankRow = this.#first((feature) => feature.blankRow?.());

  readonly #installed = signal<readonly GridFeature<T>[]>([]);

  /** Returns the function that takes it out again. */
  install(feature: GridFeature<T>): () => void {
    untracked(() => this.#installed.update((all) => [...all, feature]));
    return () => untracked(() => this.#installed.update((all) => all.filter((each) => each !== feature)));
  }

  keysInUse(): unknown[] {
    return this.list((feature) => feature.keysInUse?.()).flat();
  }

  hasUserState(): boolean {
    return this.#installed().some((feature) => feature.hasUserState?.());
  }

  isReadonly(): boolean {
    return this.#installed().some((feature) => feature.isReadonly?.());
  }

  holdsReadonly(index: number): boolean {
    return this.#installed().some((feature) => feature.holdsReadonly?.(index));
  }

  leaveGrid(direction: 1 | -1): void {
    this.#installed().forEach((feature) => feature.leaveGrid?.(direction));
  }

  /** Also for a slot that one feature offers to another, and that the kernel does not know. */
  list<Part>(partOf: (feature: GridFeature<T>) => Part | null | undefined): Part[] {
    return this.#installed()
      .map(partOf)
      .filter((part) => part != null);
  }

  #first<Part>(partOf: (feature: GridFeature<T>) => Part | null | undefined): Signal<Part | undefined> {
    return computed(() => this.list(partOf)[0]);
  }

  #gather<Part>(partOf: (feature: GridFeature<T>) => Part | null | undefined): Signal<readonly Part[]> {
    return computed(() => this.list(partOf), { equal: sameItems });
  }
}
