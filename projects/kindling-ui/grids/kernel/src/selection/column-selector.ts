import { untracked } from '@angular/core';
import { sameItems } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { IColumnSelectionEventArgs } from '../event-args';
import { isCancelled } from '../host/hooks';
import { Needs } from '../host/needs';

/** Selects columns from their headers. Each column holds its own state. */
export class ColumnSelector<T> {
  #anchor?: ColumnState<T>;

  constructor(private readonly needs: Needs<T, 'settings' | 'outputs' | 'host' | 'cols'>) {}

  selected(): ColumnState<T>[] {
    return this.needs.cols.leaves().filter((column) => column.selected);
  }

  canSelect(column: ColumnState<T>): boolean {
    return this.needs.settings.columnSelection !== 'none' && column.selectableLeaves().length > 0;
  }

  /** By API, which asks no `columnSelectionChanging`. */
  set(columns: readonly (string | ColumnState<T>)[], selected: boolean): void {
    untracked(() => {
      for (const given of columns) {
        const column = this.needs.cols.resolve(given);
        if (column) {
          column.selected = selected;
        }
      }
    });
  }

  select(columns: readonly (string | ColumnState<T>)[], clearsOthers: boolean): void {
    this.set(clearsOthers ? untracked(this.needs.cols.leaves) : [], false);
    this.set(columns, true);
  }

  /** A click selects one column, or lets go of the only one. Ctrl and Space toggle, and Shift takes a range. */
  choose(column: ColumnState<T>, event: MouseEvent | KeyboardEvent): void {
    const isMultiple = this.needs.settings.columnSelection !== 'single';
    const own = column.selectableLeaves();
    const others = this.selected().filter((each) => !own.includes(each));
    if (isMultiple && event.shiftKey && this.#anchor && this.#anchor.visibleIndex >= 0) {
      const ends = [...this.#anchor.selectableLeaves(), ...own].map(({ visibleIndex }) => visibleIndex);
      const between = this.needs.cols.visible().slice(Math.min(...ends), Math.max(...ends) + 1);
      return this.#request([...others, ...between.filter(({ selectable }) => selectable)], event);
    }
    const adds = isMultiple && (event.ctrlKey || event.metaKey || event.type === 'keydown');
    const turnsOff = column.selected && (adds || others.length === 0);
    this.#anchor = column;
    this.#request([...(adds ? others : []), ...(turnsOff ? [] : own)], event);
  }

  #request(columns: readonly ColumnState<T>[], event: Event): void {
    const { outputs, host, cols } = this.needs;
    const oldSelection = this.selected().map(({ field }) => field);
    const newSelection = cols.leaves().flatMap((column) => (columns.includes(column) ? [column.field] : []));
    if (sameItems(oldSelection, newSelection)) {
      return;
    }
    const args: IColumnSelectionEventArgs = {
      oldSelection,
      newSelection,
      added: newSelection.filter((field) => !oldSelection.includes(field)),
      removed: oldSelection.filter((field) => !newSelection.includes(field)),
      event,
      cancel: false,
      owner: host.owner,
    };
    if (!isCancelled(outputs.columnSelectionChanging, args)) {
      cols.leaves().forEach((column) => (column.selected = args.newSelection.includes(column.field)));
    }
  }
}
