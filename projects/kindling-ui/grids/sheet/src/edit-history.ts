import { linkedSignal, untracked } from '@angular/core';
import { IGridEditDoneEventArgs } from 'kindling-ui/grids/kernel';
import { isEqual, isSameKey } from 'kindling-ui/internal';
import { SheetNeeds } from './sheet-needs';
import { RemovedRow, RowChange, Step, ValueChange, hasSameRecords } from './step';

const MAX_STEPS = 100;

export type Direction = 'undo' | 'redo';

/** What the steps were made in. With a `dataSource`, the loaded records come and go, so only the source counts. */
interface Scope<T> {
  readonly resets: unknown;
  readonly dataSource: unknown;
  readonly records: readonly T[];
}

type Steps<T> = Record<Direction, readonly Step<T>[]>;

/**
 * The steps that can be undone and redone without a batch. It learns them from the edit events, and so also knows those
 * that an app cancels and makes itself. Undoing a step causes such events too, which make up the step that redoes it.
 */
export class EditHistory<T> {
  readonly #steps = linkedSignal<Scope<T>, Steps<T>>({
    source: () => this.#scope(),
    computation: (scope, previous) =>
      previous && untracked(() => this.#continues(previous.source, scope)) ? previous.value : { undo: [], redo: [] },
  });

  #lastStep?: Step<T>;
  #open?: Step<T>;
  #replaying?: Direction;
  /** The row that was last asked about, with the key that its events carry. */
  #latest?: { readonly key: unknown; readonly change: RowChange };
  #leaving: RemovedRow<T>[] = [];

  /** A new value of `resets` forgets all steps. */
  constructor(
    private readonly needs: SheetNeeds<T>,
    private readonly resets: () => unknown,
  ) {
    const { settings, outputs, host, store, pending } = needs;
    const whenRecording =
      <Args>(listener: (args: Args) => unknown) =>
      (args: Args): unknown =>
        untracked(() => pending.isBatching() || listener(args));
    const isCellEdit = ({ isAddRow }: IGridEditDoneEventArgs<T>): boolean => !settings.rowEditable && !isAddRow;

    host.hooks.reset.add(() => this.#steps.set({ undo: [], redo: [] }));
    outputs.cellEdit.subscribe(whenRecording((args) => isCellEdit(args) && this.#noteCell(args)));
    outputs.cellEditDone.subscribe(whenRecording((args) => isCellEdit(args) && this.#noteSaved(args)));
    outputs.rowEdit.subscribe(whenRecording((args) => args.isAddRow || this.#noteRow(args)));
    outputs.rowEditDone.subscribe(
      whenRecording((args) => (args.isAddRow ? this.noteAdded(args.rowKey) : this.#noteSaved(args))),
    );
    store.events.joined.add(
      (key, field, before, after, isFilled) =>
        pending.isBatching() || this.#noteJoined(key, { field, before, after, isFilled }),
    );
    outputs.rowDelete.subscribe(whenRecording(({ rowKey }) => (this.#leaving = this.#branchOf(store.indexOf(rowKey)))));
    outputs.rowDeleted.subscribe(whenRecording(() => this.#step().removed.push(this.#leaving.splice(0))));
  }

  has(direction: Direction): boolean {
    return this.#steps()[direction].length > 0;
  }

  next(direction: Direction): Step<T> | undefined {
    // New data that has yet to show may end the history.
    this.needs.store.catchUp();
    return this.#steps()[direction].at(-1);
  }

  /** What comes next is a step of its own. */
  endStep(): void {
    this.#open = undefined;
    this.#latest = undefined;
  }

  /** Hands the last step to `reverse`, and keeps what that changes for the other direction. */
  replay<Result>(direction: Direction, reverse: (step: Step<T>) => Result): Result | undefined {
    const step = this.next(direction);
    this.#steps.update((steps) => ({ ...steps, [direction]: steps[direction].slice(0, -1) }));
    this.endStep();
    this.#replaying = direction;
    try {
      return step && reverse(step);
    } finally {
      this.#replaying = undefined;
      this.endStep();
    }
  }

  noteAdded(key: unknown): void {
    this.#step().added.push(this.needs.store.events.followKey(key));
  }

  #scope(): Scope<T> {
    const { settings, store } = this.needs;
    const { dataSource } = settings;
    const records = dataSource ? [] : store.set().originals;
    // The app may refill its array in place.
    return { resets: this.resets(), dataSource, records: settings.immutable ? records : records.slice() };
  }

  /** Steps name their rows by key, so they end when the grid gets other records. */
  #continues(before: Scope<T>, now: Scope<T>): boolean {
    const step = before.resets === now.resets && before.dataSource === now.dataSource && this.#lastStep;
    return !!step && hasSameRecords(this.needs, before.records, now.records, step);
  }

  /** All that happens before the current event has been handled is one step. */
  #step(): Step<T> {
    if (this.#open) {
      return this.#open;
    }
    const step: Step<T> = (this.#open = { rows: [], added: [], removed: [] });
    const withStep = (steps: readonly Step<T>[]): Step<T>[] => [...steps, step].slice(-MAX_STEPS);
    this.#steps.update(({ undo, redo }) =>
      this.#replaying === 'undo'
        ? { undo, redo: withStep(redo) }
        : { undo: withStep(undo), redo: this.#replaying ? redo : [] },
    );
    this.#lastStep = step;
    queueMicrotask(() => this.#open === step && this.endStep());
    return step;
  }

  #noteValue(key: unknown, value: ValueChange): void {
    const step = this.#step();
    if (!this.#latest || !isSameKey(this.#latest.key, key)) {
      this.#latest = { key, change: { key: this.needs.store.events.followKey(key), values: [] } };
      step.rows.push(this.#latest.change);
    }
    // A pasted price follows the one that its product has filled in.
    const filled = this.#latest.change.values.find(({ field, isFilled }) => isFilled && field === value.field);
    if (filled) {
      Object.assign(filled, { after: value.after, isFilled: value.isFilled });
    } else {
      this.#latest.change.values.push(value);
    }
  }

  #noteCell({ rowKey, column, oldValue, newValue }: IGridEditDoneEventArgs<T>): void {
    this.#noteValue(rowKey, { field: column?.field ?? '', before: oldValue, after: newValue });
  }

  #noteRow({ rowKey, oldValue, newValue }: IGridEditDoneEventArgs<T>): void {
    for (const field of new Set(this.needs.cols.leaves().flatMap((column) => (column.editable ? column.field : [])))) {
      const [before, after] = [oldValue, newValue].map(this.needs.cols.readerOf(field));
      if (!isEqual(before, after)) {
        this.#noteValue(rowKey, { field, before, after });
      }
    }
  }

  /** A handler or a setter may have stored something else than was typed. */
  #noteSaved({ rowKey, column, rowData }: IGridEditDoneEventArgs<T>): void {
    for (const value of this.#latestValues(rowKey).filter(({ field }) => !column || column.field === field)) {
      value.after = (column?.reader() ?? this.needs.cols.readerOf(value.field))(rowData);
    }
  }

  /** What a handler adds to an edit is undone with it. */
  #noteJoined(key: unknown, value: ValueChange): void {
    const typed = this.#latestValues(key).find(({ field }) => field === value.field);
    if (typed) {
      typed.after = value.after;
    } else {
      this.#noteValue(key, value);
    }
  }

  #latestValues(key: unknown): ValueChange[] {
    return this.#latest && isSameKey(this.#latest.key, key) ? this.#latest.change.values : [];
  }

  #branchOf(index: number): RemovedRow<T>[] {
    const { shape } = this.needs.store;
    const set = this.needs.store.set();
    const keyAt = (at: number): unknown => (at >= 0 && at < set.length ? set.keys.keyAt(at) : undefined);
    const parent = set.parentOf(index);
    const siblingAfter = (): number | undefined => set.childrenOf(parent).find((sibling) => sibling > index);
    const next = shape.isTree ? (siblingAfter() ?? -1) : index + 1;
    const [parentKey, nextKey] = [shape.childrenField ? keyAt(parent) : undefined, keyAt(next)];
    const descendants = shape.childrenField ? [] : shape.branchOf(set, index).slice(1);
    return [
      { record: set.at(index), parentKey, nextKey },
      ...descendants.map((each) => ({ record: set.at(each), parentKey: undefined })),
    ];
  }
}
