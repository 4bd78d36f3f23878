import { painted, watchFrames } from './painted';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, ROW_HEIGHT, createRecords } from './records';

/** What each benchmark app provides. */
export interface Subject {
  show(records: BenchRecord[]): void;
  sort(fields: string[]): void;
  filter(field: string, text: string): void;
  /** Shows a new array, in which most records are the same objects as before. */
  replace(records: BenchRecord[]): void;
  /** The first five columns. */
  exportCsv?(): Promise<Blob | null>;
  selectAll?(): void;
  /** Resolves when the work that goes on between frames is done. */
  idle?(): Promise<void>;
  /** A user's edit of one record. */
  edit(record: BenchRecord, field: string, value: unknown): void;
  /** New amounts from a server. */
  update(records: BenchRecord[], amounts: number[]): void;
  scroller(): Element;
  cell(rowIndex: number, column: number): Element | null;
  /** The text of the first cell of the row at a point of the window. */
  serialAtPoint(x: number, y: number): string | undefined;
}

const ROWS_IN_VIEW = 22;
const collate = new Intl.Collator('en-US').compare;

function compare(a: unknown, b: unknown): number {
  return typeof a === 'string' ? collate(a, b as string) : Number(a) - Number(b);
}

function digitsOf(text: string | null | undefined): number {
  return Number(text?.replace(/\D/g, '') || NaN);
}

/** What the runner calls. Times are in milliseconds. What each grid must show comes from a plain scan. */
export class Harness {
  protected records: BenchRecord[] = [];
  protected exported = new ArrayBuffer(0);
  private shown: BenchRecord[] = [];
  private sortedBy: string[] = [];
  private editCount = 0;
  private gap = 0;

  constructor(private readonly subject: Subject) {}

  generate(count: number): void {
    this.shown = this.records = createRecords(count);
  }

  load(): Promise<number> {
    return this.time(() => this.subject.show(this.records), this.records[0]);
  }

  sort(...fields: string[]): Promise<number> {
    this.sortedBy = fields;
    return this.time(() => this.subject.sort(fields), this.firstShown());
  }

  filter(field: string, text: string): Promise<number> {
    this.shown = this.records.filter((record) => String(record[field]).includes(text));
    return this.time(() => this.subject.filter(field, text), this.firstShown());
  }

  /** The time for all keys of a name. Each waits for its rows: the first, and the last in view. */
  async typeFilter(keys: number): Promise<number> {
    const name = String(this.records.at(-1)?.['name']);
    let total = 0;
    for (let length = 1; length <= keys; length++) {
      const text = name.slice(0, length);
      const inView = this.records.filter((record) => String(record['name']).includes(text)).slice(0, ROWS_IN_VIEW);
      total += await this.timeUntil(
        () => this.subject.filter('name', text),
        () => inView.every(({ serial }, row) => this.serialAt(row) === serial),
      );
    }
    return total;
  }

  selectAll(): Promise<number> {
    return this.timeUntil(
      () => this.subject.selectAll?.(),
      () => !!this.subject.cell(ROWS_IN_VIEW, 0)?.closest('[role=row][aria-selected=true]'),
    );
  }

  /** Gives a record from the middle, another each time, a value that makes it the first. */
  edit(field: string, value: unknown): Promise<number> {
    const record = this.shown[(this.shown.length >> 1) + this.editCount++];
    return this.time(() => this.subject.edit(record, field, value), record);
  }

  /** A new array with one new record, as a store makes it. That record becomes the first. */
  replaceOne(field: string, value: number): Promise<number> {
    const place = this.records.length >> 1;
    const records = this.records.with(place, { ...this.records[place], [field]: value });
    return this.time(() => this.subject.replace(records), records[place]);
  }

  /** The file is kept, so that it counts as memory. */
  async exportCsv(): Promise<number> {
    return this.timeExport(async () => this.subject.exportCsv?.());
  }

  /** The longest time between two frames in all that was timed since the last call, and in the work that followed it. */
  takeLongestGap(): number {
    const { gap } = this;
    this.gap = 0;
    return gap;
  }

  /** A second of updates, in ten batches. One of each comes to the top. */
  async update(perSecond: number): Promise<number> {
    let total = 0;
    for (let batch = 1; batch <= 10; batch++) {
      const records = Array.from(
        { length: perSecond / 10 },
        (_, at) => this.records[((batch * perSecond + at) * 7919) % this.records.length],
      );
      total += await this.time(
        () =>
          this.subject.update(
            records,
            records.map((_, at) => (at === 0 ? -batch : (at * 9973 + batch) % 1e6)),
          ),
        records[0],
      );
    }
    return total;
  }

  /** Each step waits until the last row in view is the right one. */
  async scroll(steps: number, rowsPerStep: number): Promise<void> {
    const scroller = this.subject.scroller();
    for (let step = 1; step <= steps; step++) {
      scroller.scrollTop += rowsPerStep * ROW_HEIGHT;
      const lastInView = step * rowsPerStep + ROWS_IN_VIEW;
      await painted(() => this.serialAt(lastInView) === lastInView);
    }
  }

  /** Each step waits for the last cell in view that holds the last row's value. */
  async scrollAcross(steps: number, columnsPerStep: number): Promise<void> {
    for (let step = 1; step <= steps; step++) {
      this.subject.scroller().scrollLeft += columnsPerStep * COLUMN_WIDTH;
      const last = step * columnsPerStep + 8;
      const isRight = (text: string | undefined): boolean =>
        !!text && (COLUMNS[last].type !== 'string' || text === this.records[ROWS_IN_VIEW][COLUMNS[last].field]);
      await painted(() => isRight(this.subject.cell(ROWS_IN_VIEW, last)?.textContent?.trim()));
    }
  }

  /** Jumps of the scrollbar. Returns how many frames were painted before the view was full of rows from there. */
  async jump(jumps: number): Promise<number> {
    const scroller = this.subject.scroller();
    let blankFrames = 0;
    for (let jump = 1; jump <= jumps; jump++) {
      const share = 0.05 + 0.9 * ((jump * 0.382) % 1);
      scroller.scrollTop = share * (scroller.scrollHeight - scroller.clientHeight);
      const isThere = (y: number): boolean =>
        Math.abs(digitsOf(this.subject.serialAtPoint(60, y)) / this.records.length - share) < 0.02;
      await painted(() => (isThere(60) && isThere(760)) || !++blankFrames);
    }
    return blankFrames;
  }

  protected async timeUntil(action: () => unknown, isRight: () => boolean): Promise<number> {
    const stopWatching = watchFrames();
    const start = performance.now();
    await action();
    await painted(isRight);
    const time = performance.now() - start;
    await this.subject.idle?.();
    this.gap = Math.max(this.gap, stopWatching());
    return time;
  }

  protected async timeExport(write: () => Promise<Blob | null | undefined>): Promise<number> {
    const stopWatching = watchFrames();
    const start = performance.now();
    const file = await write();
    const time = performance.now() - start;
    this.gap = Math.max(this.gap, stopWatching());
    if (!file || file.size < 10 * this.records.length) {
      throw new Error('The exported file is too small to hold the records.');
    }
    this.exported = await file.arrayBuffer();
    return time;
  }

  protected serialAt(rowIndex: number): number {
    return digitsOf(this.subject.cell(rowIndex, 0)?.textContent);
  }

  private firstShown(): BenchRecord {
    const isBefore = (a: BenchRecord, b: BenchRecord): boolean =>
      this.sortedBy.reduce((order, field) => order || compare(a[field], b[field]), 0) < 0;
    return this.shown.reduce((least, record) => (isBefore(record, least) ? record : least));
  }

  private time(action: () => void, first: BenchRecord | undefined): Promise<number> {
    if (!first || this.serialAt(0) === first['serial']) {
      throw new Error('This operation would not change the first row, so it cannot be timed.');
    }
    return this.timeUntil(action, () => this.serialAt(0) === first['serial']);
  }
}

export function expose(harness: object): void {
  Object.assign(window, { harness });
}
