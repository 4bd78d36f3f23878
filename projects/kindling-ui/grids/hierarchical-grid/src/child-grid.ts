import { ApplicationRef, ComponentRef, EventEmitter, Type, computed, signal } from '@angular/core';
import { TransactionType } from 'kindling-ui/core';
import { ColumnState } from 'kindling-ui/grids/kernel';
import { Untyped, fieldReader, follow, sameItems } from 'kindling-ui/internal';
import { create } from './create';
import type { IgxHierarchicalGridComponent } from './hierarchical-grid.component';
import type { IgxRowIslandComponent } from './row-island.component';

const COLUMN_STATES = ['width', 'hidden', 'pinned'] as const;

/** A child grid's output, which its island's listeners hear too. */
class Relay extends EventEmitter<unknown> {
  constructor(private readonly island: EventEmitter<unknown>) {
    super();
  }

  override get observed(): boolean {
    return super.observed || this.island.observed;
  }

  override emit(value: unknown): void {
    super.emit(value);
    this.island.emit(value);
  }
}

/** The grid for one parent key and island. It lives on, with all its state, while it is not shown. */
export class ChildGrid {
  readonly grid: IgxHierarchicalGridComponent;
  /** Where it is shown. */
  place: HTMLElement | null = null;

  private readonly ref: ComponentRef<IgxHierarchicalGridComponent>;
  /** Its data while the parent record has none. */
  readonly #ownRecords: Untyped[] = [];
  readonly #givenRecords = computed(() => {
    this.parent.parts.store.current();
    this.#revision();
    return (this.#lastGiven = this.#recordsInParent() ?? this.#lastGiven);
  });
  readonly #revision = signal(0);
  /** The inputs that come from elsewhere than the island alone. */
  readonly #inherited: Record<string, () => unknown>;
  /** It stays while the parent's data is being fetched again. */
  #lastGiven = this.#ownRecords;
  /** Until the parent's record is seen in the data. */
  #isParentNew: boolean;

  constructor(
    readonly parent: IgxHierarchicalGridComponent,
    readonly island: IgxRowIslandComponent,
    public parentKey: unknown,
    type: Type<IgxHierarchicalGridComponent>,
  ) {
    this.#isParentNew = parent.parts.pending.typeOf(parentKey) === TransactionType.ADD;
    this.ref = create(type, parent.parts.host.injector);
    const grid = (this.grid = this.ref.instance);
    Object.assign(grid, { link: this, declaration: island });
    this.#inherited = {
      data: this.#givenRecords,
      batchEditing: () => island.batchEditing || parent.batchEditing,
      immutable: () => island.immutable || parent.immutable,
      newRecord: () => island.newRecord && (() => island.newRecord?.(parent.parts.store.recordOf(this.parentKey))),
      saveOnLeave: () => island.saveOnLeave && parent.saveOnLeave,
      locale: () => island.locale ?? parent.locale,
      resourceStrings: () => island.resourceStrings ?? parent.resourceStrings,
      ariaLabel: () => island.ariaLabel ?? island.key,
    };
    follow(grid, island, this.#inherited);
    grid.selectedRows = island.selectedRows;
    for (const [name, output] of Object.entries(island)) {
      if (output instanceof EventEmitter && name in grid) {
        Object.assign(grid, { [name]: new Relay(output) });
      }
    }
    const { host, store, immutableData } = grid.parts;
    host.afterChange({ of: [store.source], run: () => this.handRecordsToParent() });
    immutableData.replaced.add((records, isEdit) => this.#replaceRecordsInParent(records, isEdit));
    grid.parts.features.install({ isReadonly: () => this.#isParentLocked() });
    island.addGrid(grid);
    parent.parts.features.childFeatures().forEach((create) => grid.useFeature((parts) => create(parts, this)));
  }

  /** Whether making it anew would lose something: what a feature holds, or a difference from its island. */
  get hasUserState(): boolean {
    const { grid, island } = this;
    const { features } = grid.parts;
    return (
      features.hasUserState() ||
      Object.keys(island).some((name) => this.#wasAssigned(name)) ||
      grid.selectedRows.length !== (island.selectedRows?.length ?? 0) ||
      this.#hasChangedColumns ||
      !this.#showsGivenRecords ||
      this.#ownRecords.length > 0
    );
  }

  /** Its parent row was new, and has been deleted or undone. The edits under it count again when a redo brings it back. */
  get isWithdrawn(): boolean {
    this.#isParentNew &&= !this.#parentRecord();
    return this.#isParentNew && !this.parent.parts.pending.typeOf(this.parentKey);
  }

  /** Whether `getChildGrids` gives it, so that an app which saves them all misses nothing. */
  get isListed(): boolean {
    const { grid } = this;
    return !this.isWithdrawn && (!!grid.parentRowData || !!grid.parts.editor.draft() || grid.hasUnsavedChanges);
  }

  /** The parent has got another key, as a new one does when it is saved. */
  followParent(key: unknown): void {
    this.parentKey = key;
    this.#isParentNew = false;
    this.#revision.update((revision) => revision + 1);
  }

  /** Notices what the app has done in place to its array, or to the field that holds it. */
  checkForChanges(): void {
    const records = this.#recordsInParent();
    const given = this.#givenRecords();
    // A getter may make a new array, or even new records, at each call. That is no change.
    const isDifferent = !!records && records !== given && !sameItems(records, given);
    if (isDifferent && sameItems(records, this.#recordsInParent() ?? [])) {
      this.#revision.update((revision) => revision + 1);
    }
    this.grid.parts.store.checkForChanges();
  }

  show(place: HTMLElement): void {
    const { grid, ref, parent } = this;
    const { measured } = parent.parts.viewport;
    // A good first guess, so that the first frame has the right heights.
    if (measured && !grid.parts.viewport.measured) {
      grid.parts.viewport.resize({ ...measured, width: place.clientWidth - 2, height: NaN });
    }
    if (!this.place) {
      parent.parts.host.injector.get(ApplicationRef).attachView(ref.hostView);
    }
    this.place = place;
    place.append(grid.nativeElement);
    grid.hasView.set(true);
    ref.changeDetectorRef.detectChanges();
  }

  hide(): void {
    this.place = null;
    this.grid.hasView.set(false);
    this.ref.changeDetectorRef.detectChanges();
    this.parent.parts.host.injector.get(ApplicationRef).detachView(this.ref.hostView);
    this.grid.childGrids.fillSlots();
  }

  /** Rows that were added under a record without children must end up in the app's data. */
  handRecordsToParent(): void {
    const record = this.#parentRecord();
    this.#isParentNew &&= !record;
    if (record && this.#ownRecords.length > 0 && record[this.island.key] == null) {
      Reflect.set(record, this.island.key, this.#ownRecords);
    }
  }

  destroy(): void {
    this.island.removeGrid(this.grid);
    this.ref.destroy();
  }

  /** Generated columns do not count, since `columnInit` sets them up in each grid. */
  get #hasChangedColumns(): boolean {
    const { cols, content } = this.grid.parts;
    const isChanged = (column: ColumnState<Untyped>): boolean =>
      COLUMN_STATES.some((name) => column.values.isChanged(name)) ||
      !sameItems(column.members(), column.declaredMembers());
    return (
      content.definitions().length > 0 && (cols.all().some(isChanged) || !sameItems(cols.roots(), cols.declaredRoots()))
    );
  }

  get #showsGivenRecords(): boolean {
    return this.grid.data === this.#givenRecords();
  }

  /** Whether the user or the app has given the grid another value for one of the island's inputs. */
  #wasAssigned(name: string): boolean {
    const [own, islands] = [this.grid, this.island].map((holder: Untyped) => holder[name]);
    const isInput = name in this.grid && !!Object.getOwnPropertyDescriptor(this.island, name)?.get;
    return isInput && !(name in this.#inherited) && !Object.is(own, islands);
  }

  #isParentLocked(): boolean {
    const { settings, store, locks } = this.parent.parts;
    return locks.isLocked(settings.rowReadonly ? store.indexOf(this.parentKey) : -1);
  }

  /** A row that is added in a batch is not in the data yet, and has only a copy of its record. */
  #parentRecord(): Untyped {
    const { store } = this.parent.parts;
    const index = store.indexOf(this.parentKey);
    return index < store.set().storedCount ? store.set().originals[index] : undefined;
  }

  #recordsInParent(): Untyped[] | undefined {
    const records = fieldReader(this.island.key)(this.#parentRecord());
    return Array.isArray(records) ? records : undefined;
  }

  /** Records that the app has loaded into this grid are not the parent's, and stay out of it. */
  #replaceRecordsInParent(records: Untyped[], isEdit: boolean): void {
    if (this.#showsGivenRecords && this.#parentRecord()) {
      this.parent.parts.writer.replaceChildren(this.parentKey, this.island.key, records, isEdit);
    } else if (this.#showsGivenRecords) {
      this.#lastGiven = records;
    } else {
      this.grid.data = records;
    }
  }
}
