import { DestroyRef, EventEmitter, signal, untracked } from '@angular/core';
import { CancelableEventArgs, IBaseEventArgs } from 'kindling-ui/core';
import { LiftedRows, RowDrag, rowDragOf } from 'kindling-ui/grids/drag-handles';
import { GridParts, GridRow, Refusal, RowType, anyCase, isCancelled, stringsOf } from 'kindling-ui/grids/kernel';
import { KeyedRun, keyOfPlace, moveRecords } from 'kindling-ui/grids/record-moves';
import { ROW_DRAG_STRINGS } from 'kindling-ui/grids/row-drag/strings';
import { KeyMap, KeyedMap, Untyped, fill, messageOf } from 'kindling-ui/internal';
import { DropTarget } from 'kindling-ui/internal/dragging';
import { Landing, Place, PlaceNeeds, Step, landingAt, placeAfterStep, placeBeside } from './drop-places';
import { StepNeeds, moveAsStep } from './reorder-step';
import { TransferNeeds, transferRecords } from './transfer-records';

/** Tells which rows move, and where they land. */
export interface IRowReorderEventArgs<T = Untyped> extends IBaseEventArgs {
  /** Their descendants go with them. */
  rows: RowType<T>[];
  /** The grid that they come from. `owner` is the one that they go to. */
  source: Untyped;
  /** In a tree grid, the key of their new parent. It is undefined at the top level. */
  parentKey: Untyped;
  /** The key of the record that they go before. It is undefined at the end. */
  beforeKey: Untyped;
}

export interface ReorderSettings {
  readonly rowReorder: boolean;
  readonly rowReorderGroup: string | null | undefined;
  readonly rowReordering: EventEmitter<IRowReorderEventArgs & CancelableEventArgs>;
  readonly rowReordered: EventEmitter<IRowReorderEventArgs>;
}

type ReorderNeeds = PlaceNeeds &
  StepNeeds &
  TransferNeeds &
  Pick<GridParts<Untyped>, 'content' | 'locks' | 'handles' | 'cols' | 'formats' | 'sorter' | 'navigation' | 'editor'>;
type Strings = typeof ROW_DRAG_STRINGS;

/** By grid. */
export const reorders = /* @__PURE__ */ new WeakMap<object, RowReorder>();

/** Moves rows to where they are dropped, within a grid and from the others of its group. */
export class RowReorder {
  /** Where the dragged rows would land. */
  readonly landing = signal<Landing | null>(null);

  readonly keys: KeyMap = {
    'Alt+Shift+ArrowUp': (event) => this.#step('up', event),
    'Alt+Shift+ArrowDown': (event) => this.#step('down', event),
    'Alt+Shift+ArrowRight': (event) => this.parts.store.shape.isTree && this.#step('in', event),
    'Alt+Shift+ArrowLeft': (event) => this.parts.store.shape.isTree && this.#step('out', event),
    Escape: () => this.#drag.putBack(),
  };

  readonly pickUpKeys: KeyMap = anyCase({
    'Ctrl+M': (event) => this.isEnabled() && this.press(this.#activeRow(), event),
  });

  readonly #drag: RowDrag;

  constructor(
    private readonly parts: ReorderNeeds,
    private readonly settings: ReorderSettings,
  ) {
    const drag = (this.#drag = rowDragOf(parts));
    untracked(() => drag.reorder.set(this));
    parts.host.injector.get(DestroyRef).onDestroy(() => drag.waiting?.data.parts === parts && drag.putBack());
    // Whoever goes on to other work has forgotten the rows that they picked up.
    parts.editor.started.add(() => drag.putBack());
    parts.outputs.cellClick.subscribe(() => drag.putBack());
  }

  isEnabled(): boolean {
    return this.settings.rowReorder && !this.parts.locks.isGridLocked();
  }

  /** `scrollerTop` is in the window. */
  dropTarget(scrollerTop: () => number): DropTarget {
    const find = (lifted: LiftedRows, { clientY }: PointerEvent): Landing | null => {
      const landing = landingAt(this.parts, clientY - scrollerTop());
      return this.#objection(lifted, landing.place) ? null : landing;
    };
    return {
      accepts: ({ owner }) => owner instanceof LiftedRows && this.#takes(owner),
      over: ({ owner }, event) => this.landing.set(find(owner, event)),
      leave: () => this.landing.set(null),
      drop: ({ owner }, event) => this.#put(owner, landingAt(this.parts, event.clientY - scrollerTop()).place, event),
    };
  }

  /** Picks a row up, or puts the rows that were picked up down before it. Without a row, they go to the end. */
  press(row: GridRow<Untyped> | undefined, event: Event = new Event('click')): void {
    const { waiting } = this.#drag;
    this.#drag.putBack();
    if (waiting && this.#takes(waiting)) {
      this.#put(waiting, row ? placeBeside(this.parts, row.recordIndex, 'before') : { parent: -1, before: -1 }, event);
    } else if (row && this.isEnabled()) {
      this.#announce('igx_grid_rows_picked_up', this.#drag.pickUp(row).rows.length);
    }
  }

  #activeRow(): GridRow<Untyped> | undefined {
    const active = this.parts.navigation.activeRow();
    const row = active && (this.parts.handles.row(active) as GridRow<Untyped>);
    return row?.isRecord && row.recordIndex >= 0 && !row.deleted ? row : undefined;
  }

  #takes({ data: { parts } }: LiftedRows): boolean {
    const group = this.settings.rowReorderGroup;
    const isInGroup = !!group && reorders.get(parts)?.settings.rowReorderGroup === group;
    return this.isEnabled() && (parts === this.parts || isInGroup);
  }

  /** Without those that have gone, and those that move with an ancestor. */
  #topsOf({ rows, data }: LiftedRows): GridRow<Untyped>[] {
    const set = data.parts.store.set();
    const indexes = new Set(rows.map(({ recordIndex }) => recordIndex));
    const hasMovedAncestor = (index: number): boolean =>
      set.ancestry(set.parentOf(index)).some((each) => indexes.has(each));
    return rows.filter(({ recordIndex, deleted }) => recordIndex >= 0 && !deleted && !hasMovedAncestor(recordIndex));
  }

  /** Why the rows cannot go to a place. */
  #objection(lifted: LiftedRows, { parent }: Place): keyof Strings | 'igx_grid_readonly' | undefined {
    const { store, pending, sorter } = this.parts;
    const set = store.set();
    if (pending.isDeleted(parent)) {
      return 'igx_grid_move_refused';
    }
    const source = lifted.data.parts;
    const moved = this.#topsOf(lifted).map(({ recordIndex }) => recordIndex);
    if (this.parts.locks.isGridLocked() || moved.some((index) => source.locks.isBranchLocked(index))) {
      return 'igx_grid_readonly';
    }
    if (source !== this.parts) {
      return undefined;
    }
    if (sorter.keys().length > 0) {
      return 'igx_grid_move_sorted';
    }
    if (set.ancestry(parent).some((ancestor) => moved.includes(ancestor))) {
      return 'igx_grid_move_refused';
    }
    // A batch keeps its added records apart, and files its changes under their parents.
    const isInBatch = (index: number): boolean =>
      index >= set.storedCount || (pending.isBatching() && set.parentOf(index) !== parent);
    return moved.some(isInBatch) ? 'igx_grid_move_in_batch' : undefined;
  }

  #step(step: Step, event: Event): boolean {
    const row = this.isEnabled() && this.parts.editor.leave(event) ? this.#activeRow() : undefined;
    const lifted = row && LiftedRows.of(row);
    const moved = lifted ? this.#topsOf(lifted).map(({ recordIndex }) => recordIndex) : [];
    const place = moved.length > 0 && placeAfterStep(this.parts, moved, step);
    if (lifted && place) {
      this.#drag.putBack();
      this.#put(lifted, place, event);
    }
    return !!row;
  }

  #put(lifted: LiftedRows, place: Place, event: Event): void {
    const { host, store, editor } = this.parts;
    const source = lifted.data.parts;
    const objection = this.#objection(lifted, place);
    const rows = this.#topsOf(lifted);
    if (objection) {
      host.alert.set({ message: stringsOf(host, ROW_DRAG_STRINGS)[objection] });
      return;
    }
    const [parentKey, beforeKey] = [place.parent, place.before].map((index) => keyOfPlace(this.parts, index));
    const args = { rows, source: source.host.owner, owner: host.owner, parentKey, beforeKey };
    const isDone =
      rows.length === 0 || !editor.leave(event) || isCancelled(this.settings.rowReordering, { ...args, cancel: false });
    // The order of a server's rows is the app's to change.
    if (isDone || store.remote()) {
      return;
    }
    try {
      this.#show(this.#carryOut(source, args, event));
      this.settings.rowReordered.emit(args);
    } catch (error) {
      host.alert.set({ message: host.strings()[error instanceof Refusal ? error.reason : 'igx_grid_not_saved'] });
      if (!(error instanceof Refusal)) {
        host.report('the rows could not be moved.', messageOf(error));
      }
    }
  }

  /** By keys, since a handler may have changed the data. Returns those of the rows in this grid. */
  #carryOut(source: ReorderNeeds, args: IRowReorderEventArgs, event: Event): unknown[] {
    const { store, pending, writer } = this.parts;
    const { rows, parentKey, beforeKey } = args;
    store.catchUp();
    source.store.checkForChanges();
    let keys: unknown[] = rows.map(({ key }) => key).filter((key) => source.store.indexOf(key) >= 0);
    if (parentKey !== undefined && store.indexOf(parentKey) < 0) {
      throw new Refusal('igx_grid_record_gone', parentKey);
    }
    const move = (): void =>
      writer.asOneStep(() => {
        if (source !== this.parts) {
          keys = transferRecords(source, keys, this.parts, parentKey, event);
        }
        moveRecords(this.parts, [{ keys, beforeKey }], parentKey);
      });
    if (source === this.parts && pending.isBatching() && keys.length > 0) {
      moveAsStep(this.parts, { keys, parentKey }, move, (run) => this.#reportAgain(args, run));
    } else {
      move();
    }
    return keys;
  }

  /** An app that saves each new order must hear of an undo too. */
  #reportAgain(args: IRowReorderEventArgs, { keys, beforeKey }: KeyedRun): void {
    const rowsByKey = new KeyedMap(args.rows.map((row) => [row.key, row]));
    this.settings.rowReordered.emit({ ...args, rows: keys.flatMap((key) => rowsByKey.get(key) ?? []), beforeKey });
  }

  #show(keys: readonly unknown[]): void {
    const { host, store, rows, viewport } = this.parts;
    const index = keys.length > 0 ? rows.uncover(store.indexOf(keys[0])) : -1;
    if (index >= 0) {
      viewport.reveal(index, -1);
      this.#announce('igx_grid_rows_moved', keys.length, index + 1);
    }
    if (!host.alert()?.retry) {
      host.alert.set(null);
    }
  }

  #announce(name: keyof Strings, ...counts: number[]): void {
    const { host, formats } = this.parts;
    const numbers = counts.map((count) => formats.count(count));
    host.announcement.set(fill(stringsOf(host, ROW_DRAG_STRINGS)[name], ...numbers));
  }
}
