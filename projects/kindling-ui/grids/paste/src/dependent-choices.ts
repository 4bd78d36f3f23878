// A lookup column's choices may depend on other cells of the same paste or fill, and may have yet to be loaded.
import { PendingTasks } from '@angular/core';
import { ColumnLookup, ColumnState, Reading, RowRef, changesFor } from 'kindling-ui/grids/kernel';
import { fieldsPatch, getOrCreate, isEqual, merge } from 'kindling-ui/internal';
import { BlockNeeds } from './paste-needs';

interface Cell<T> {
  readonly row: RowRef<T> | number;
  readonly column: ColumnState<T>;
  readonly text: string;
  /** For a copy, the cell whose label is needed. */
  readonly source?: { readonly column: ColumnState<T>; readonly record: T };
}

interface Block<T, Target> {
  /** By row. */
  readonly targets: readonly (readonly Target[])[];
  read(target: Target, before: unknown, record: T): Reading;
  write(): void;
  /** What a row that is to be added starts from. */
  startOf?(row: number): { readonly record: T };
  /** What the user is told when the grid has changed during the wait, so that nothing is written. */
  readonly tooLate: string;
}

/** A row's cells, with a country before its city wherever their columns stand. */
export function inDependencyOrder<T, Target extends Cell<T>>(cells: readonly Target[]): readonly Target[] {
  if (!cells.some(({ column }) => column.lookup)) {
    return cells;
  }
  const waiting = [...cells];
  const isFree = (cell: Target): boolean =>
    !waiting.some((other) => other !== cell && cell.column.lookup?.dependsOn(other.column.field));
  return cells.flatMap(() => waiting.splice(Math.max(0, waiting.findIndex(isFree)), 1));
}

/** A `setValue` that throws is reported when its cell is written. */
function withCell<T>(cols: BlockNeeds<T>['cols'], reading: Reading, column: ColumnState<T>, record: T): T {
  try {
    const isChanged = reading.error === undefined && !isEqual(reading.value, column.reader()(record));
    return isChanged ? merge(record, fieldsPatch(record, changesFor(cols, column, reading.value, record))) : record;
  } catch {
    return record;
  }
}

/** The records, as the block will leave them, whose choices are on their way. `drafted` is that of an open row edit. */
function awaitedRecords<T, Target extends Cell<T>>(
  { cols }: BlockNeeds<T>,
  block: Block<T, Target>,
  drafted?: T,
): Map<ColumnLookup<T>, T[]> {
  const awaited = new Map<ColumnLookup<T>, T[]>();
  const mustWait = ({ lookup }: ColumnState<T>, record: T, text?: string): boolean => {
    const isLoading = !!lookup?.isLoading(record, text);
    if (lookup && isLoading) {
      getOrCreate(awaited, lookup, (): T[] => []).push(record);
    }
    return isLoading;
  };
  const hasLookup = ({ column, source }: Target): boolean => !!(column.lookup ?? source?.column.lookup);
  const addsNothing = (cells: readonly Target[]): boolean =>
    cells.every(({ row, text }) => typeof row === 'number' && !text);
  for (const cells of block.targets.filter((all) => all.some(hasLookup) && !addsNothing(all))) {
    const { row } = cells[0];
    let record = row instanceof RowRef ? (drafted ?? row.stored) : (block.startOf?.(row).record as T);
    for (const cell of inDependencyOrder<T, Target>(cells).filter(({ column }) => column.editable)) {
      const { column, source } = cell;
      // A copy within a column goes by its key.
      const text = source?.column === column ? undefined : cell.text;
      if ([mustWait(column, record, text), source && mustWait(source.column, source.record)].includes(true)) {
        break;
      }
      const mayDecide = ({ column: { lookup } }: Target): boolean =>
        !!lookup &&
        (column.setValue ? lookup !== column.lookup && !lookup.hasOneList() : lookup.dependsOn(column.field));
      // In a new row, a blank leaves the default.
      if (cells.some(mayDecide) && (cell.text || row instanceof RowRef)) {
        record = withCell(cols, block.read(cell, column.reader()(record), record), column, record);
      }
    }
  }
  return awaited;
}

/** Writes a block once its choices are there, which is usually at once. Choices that fail to load refuse their cells. */
export function writeWithChoices<T, Target extends Cell<T>>(needs: BlockNeeds<T>, block: Block<T, Target>): void {
  const { host, store, editor } = needs;
  let awaited = awaitedRecords(needs, block, editor.draft()?.record());
  if (awaited.size === 0) {
    block.write();
    return;
  }
  const [before, draft] = [store.current(), editor.draft()];
  const drafted = draft?.values();
  host.alert.set({ message: host.strings().igx_grid_loading });
  host.injector.get(PendingTasks).run(async () => {
    // Each round settles at least one column of each row.
    for (let round = 0; awaited.size > 0 && round < block.targets[0].length; round++) {
      await Promise.allSettled([...awaited].map(([lookup, records]) => lookup.load(records)));
      awaited = awaitedRecords(needs, block, draft?.record());
    }
    // What was entered meanwhile is newer, and other data may have the same keys.
    const isStillMeant =
      store.current() === before && editor.draft() === draft && draft?.values() === drafted && !draft?.cell();
    host.runInZone(() => (isStillMeant ? block.write() : host.alert.set({ message: block.tooLate })));
  });
}
