import { untracked } from '@angular/core';
import { ColumnPinningPosition } from 'kindling-ui/core';
import { fill } from 'kindling-ui/internal';
import { PinSide, pinSideOf } from '../columns/arrangement';
import { ColumnState } from '../columns/column-state';
import { Hook, isCancelled } from '../host/hooks';
import { Needs } from '../host/needs';
import { DropPosition } from '../types';

/** The columns of a multi-row layout move and hide together. */
export function withLayout<T>(column: ColumnState<T>): ColumnState<T> {
  return column.parent?.columnLayout ? column.parent : column;
}

/** Moves, pins and hides columns, with the events that go with that. */
export class GridMover<T> {
  /** A pointer went down on a header or its edge, which may start a drag. */
  readonly headerPressed = new Hook<[event: PointerEvent, column: ColumnState<T>]>();

  constructor(private readonly needs: Needs<T, 'settings' | 'outputs' | 'host' | 'cols' | 'headerGrouper'>) {}

  /** Whether users may move columns. */
  get isEnabled(): boolean {
    return this.needs.settings.moving;
  }

  /** A header is also dragged to the area that groups by it. */
  canDrag(column: ColumnState<T>): boolean {
    return this.isEnabled || (column.offers('groupable') && !!this.needs.headerGrouper());
  }

  /** The target, or the group around it, that a column can be put beside. */
  siblingAt(column: ColumnState<T>, target: ColumnState<T> | null): ColumnState<T> | null {
    while (target && target.parent !== column.parent) {
      target = target.parent;
    }
    return target === column ? null : target;
  }

  /** Puts a column beside another, and pins it as that one is pinned. */
  move(column: ColumnState<T>, given: ColumnState<T>, position: DropPosition): void {
    untracked(() => {
      const { outputs, host } = this.needs;
      const source = withLayout(column);
      const target = this.siblingAt(source, given);
      if (!target) {
        return;
      }
      const args = { source: source.handle, target: target.handle, cancel: false, owner: host.owner };
      if (isCancelled(outputs.columnMovingEnd, args) || (!source.parent && !this.#pinLike(source, target))) {
        return;
      }
      host.hooks.beforeRearrange.run();
      this.#putBeside(source, target, position);
      host.announcement.set(fill(host.strings().igx_grid_column_moved, column.title(), column.visibleIndex + 1));
    });
  }

  moveTo(column: ColumnState<T>, visibleIndex: number): void {
    untracked(() => {
      const isAfter = visibleIndex > column.visibleIndex;
      const span = this.needs.cols.arrangement().slots.get(column)?.span ?? 1;
      const target = this.needs.cols.visible()[isAfter ? visibleIndex + span - 1 : visibleIndex];
      this.move(column, target, isAfter ? DropPosition.AfterDropTarget : DropPosition.BeforeDropTarget);
    });
  }

  /** One place further, for the keyboard. */
  step(column: ColumnState<T>, direction: 1 | -1): void {
    const source = withLayout(column);
    const extent = this.needs.cols.arrangement().extentOf(source);
    const target = extent && this.needs.cols.visible()[extent.index + (direction > 0 ? extent.span : -1)];
    if (this.isEnabled && target && this.mayDrop(source, target)) {
      this.move(column, target, direction > 0 ? DropPosition.AfterDropTarget : DropPosition.BeforeDropTarget);
    }
  }

  /** Whether a user may put a column beside another. */
  mayDrop(column: ColumnState<T>, target: ColumnState<T>): boolean {
    return !!this.siblingAt(column, target) && (column.pinned === target.pinned || !column.disablePinning);
  }

  setPinned(
    given: ColumnState<T>,
    pinned: boolean,
    side?: ColumnPinningPosition | null,
    insertAtIndex?: number,
  ): boolean {
    return untracked(() => {
      const { outputs, host, cols } = this.needs;
      const column = given.topLevelParent;
      if (column.pinned === pinned && (side === undefined || side === column.pinningPosition)) {
        return false;
      }
      const args = { column: column.handle, isPinned: column.pinned, insertAtIndex, cancel: false, owner: host.owner };
      if (isCancelled(outputs.columnPin, args)) {
        return false;
      }
      host.hooks.beforeRearrange.run();
      column.pinningPosition = side === undefined ? column.pinningPosition : side;
      column.pinned = pinned;
      const index = args.insertAtIndex;
      const neighbours = cols.roots().filter((root) => root !== column && this.#sideOf(root) === this.#sideOf(column));
      if (index !== undefined && neighbours.length > 0) {
        const position = index < neighbours.length ? DropPosition.BeforeDropTarget : DropPosition.AfterDropTarget;
        this.#putBeside(column, neighbours[index] ?? neighbours.at(-1), position);
      }
      new Set([column, ...column.leaves()]).forEach((each) => each.pinnedChange.emit(pinned));
      outputs.columnPinned.emit({ column: column.handle, isPinned: pinned, insertAtIndex: index, owner: host.owner });
      return true;
    });
  }

  setHidden(given: ColumnState<T>, hidden: boolean): void {
    untracked(() => {
      const { outputs, host, cols } = this.needs;
      const column = withLayout(given);
      const args = { column: column.handle, newValue: hidden, cancel: false, owner: host.owner };
      if (column.hidden === hidden || isCancelled(outputs.columnVisibilityChanging, args)) {
        return;
      }
      host.hooks.beforeRearrange.run();
      const before = new Map(cols.all().map((each) => [each, each.hidden]));
      if (hidden) {
        column.hidden = true;
      } else {
        this.#show(column);
      }
      before.forEach((was, each) => each.hidden !== was && each.hiddenChange.emit(each.hidden));
      outputs.columnVisibilityChanged.emit({ column: column.handle, newValue: hidden, owner: host.owner });
    });
  }

  /** Shows a column with all that is in it, even out of a hidden group, whose other columns stay hidden. */
  #show(column: ColumnState<T>): void {
    for (let inner = column; inner.parent; inner = inner.parent) {
      const others = inner.parent.members().filter((member) => member !== inner && member.hidden);
      others.forEach((member) => (member.hidden = true));
    }
    const showAll = (each: ColumnState<T>): void => {
      each.hidden = false;
      each.members().forEach(showAll);
    };
    showAll(column);
    for (let outer = column.parent; outer; outer = outer.parent) {
      outer.hidden = false;
    }
  }

  #pinLike(column: ColumnState<T>, target: ColumnState<T>): boolean {
    return (
      this.#sideOf(column) === this.#sideOf(target) ||
      this.setPinned(column, target.pinned, target.pinned ? (target.pinningPosition ?? null) : undefined)
    );
  }

  #sideOf(column: ColumnState<T>): PinSide {
    return pinSideOf(column, this.needs.settings.pinning?.columns);
  }

  #putBeside(column: ColumnState<T>, target: ColumnState<T>, position: DropPosition): void {
    const siblings = column.parent?.members ?? this.needs.cols.roots;
    const others = siblings().filter((sibling) => sibling !== column);
    siblings.set(
      others.toSpliced(others.indexOf(target) + (position === DropPosition.AfterDropTarget ? 1 : 0), 0, column),
    );
  }
}
