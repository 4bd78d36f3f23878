// A lookup column's choices may depend on other cells of the same paste or fill, and may have yet to be loaded.
import { PendingTasks } from '@angular/core';
import { ColumnLookup, ColumnState, Reading, RowRef } from 'kindling-ui/grids/kernel';
import { getOrCreate, withField } from 'kindling-ui/internal';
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

/** The records, as the block will leave them, whose choices are on their way. `drafted` is that of an open row edit. */
function awaitedRecords<T, Target extends Cell<T>>(block: Block<T, Target>, drafted?: T): Map<ColumnLookup<T>, T[]> {
  const awaited = new Map<ColumnLookup<T>, T[]>();
  const mustWait = ({ lookup }: ColumnState<T>, record: T, text?: string): boolean => {
    const isLoading = !!lookup?.isLoading(record, text);
    if (lookup && isLoading) {
      getOrCreate(awaited, lookup, (): T[] => []).push(record);
    }
    return isLoading;
  };
  const hasLookup = ({ column, source }: Target): boolean => !!(column.lookup ?? source?.column.lookup);
  for (const cells of block.targets.filter((all) => all.some(hasLookup))) {
    const { row } = cells[0];
    let record = row instanceof RowRef ? (drafted ?? row.stored) : ({} as T);
    for (const cell of inDependencyOrder<T, Target>(cells).filter(({ column }) => column.editable)) {
      const { column, source } = cell;
      // A copy within a column goes by its key.
      const text = source?.column === column ? undefined : cell.text;
      if ([mustWait(column, record, text), source && mustWait(source.column, source.record)].includes(true)) {
        break;
      }
      if (cells.some((other) => other.column.lookup?.dependsOn(column.field))) {
        const reading = block.read(cell, column.reader()(record), record);
        record = reading.error === undefined ? withField(record, column.field, reading.value) : record;
      }
    }
  }
  return awaited;
}

/** Writes a block once its choices are there, which is usually at once. Choices that fail to load refuse their cells. */
export function writeWithChoices<T, Target extends Cell<T>>(needs: BlockNeeds<T>, block: Block<T, Target>): void {
  const { host, store, editor } = needs;
  let awaited = awaitedRecords(block, editor.draft()?.record());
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
      awaited = awaitedRecords(block, draft?.record());
    }
    // What was entered meanwhile is newer, and other data may have the same keys.
    const isStillMeant =
      store.current() === before && editor.draft() === draft && draft?.values() === drafted && !draft?.cell();
    host.runInZone(() => (isStillMeant ? block.write() : host.alert.set({ message: block.tooLate })));
  });
}
