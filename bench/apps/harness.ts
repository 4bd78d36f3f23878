import { painted } from './painted';
import { BenchRecord, COLUMNS, COLUMN_WIDTH, ROW_HEIGHT, createRecords } from './records';

/** What each benchmark app provides. */
export interface Subject {
  show(records: BenchRecord[]): void;
  sort(fields: string[]): void;
  filter(field: string, text: string): void;
  selectAll(): void;
  /** A user's edit of one record. */
  edit(record: BenchRecord, field: string, value: unknown): void;
  /** New amounts from a server. */
  update(records: BenchRecord[], amounts: number[]): void;
  scroller(): Element;
  cell(rowIndex: number, column: number): Element | null;
  /** The text of the first cell of the row at a point of the window. */
  idAtPoint(x: number, y: number): string | undefined;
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
  private shown: BenchRecord[] = [];
  private editCount = 0;

  constructor(private readonly subject: Subject) {}

  generate(count: number): void {
    this.shown = this.records = createRecords(count);
  }

  load(): Promise<number> {
    return this.time(() => this.subject.show(this.records), this.records[0]);
  }

  sort(...fields: string[]): Promise<number> {
    const isBefore = (a: BenchRecord, b: BenchRecord): boolean =>
      fields.reduce((order, field) => order || compare(a[field], b[field]), 0) < 0;
    return this.time(
      () => this.subject.sort(fields),
      this.shown.reduce((least, record) => (isBefore(record, least) ? record : least)),
    );
  }

  filter(field: string, text: string): Promise<number> {
    this.shown = this.records.filter((record) => String(record[field]).includes(text));
    return this.time(() => this.subject.filter(field, text), this.shown[0]);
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
        () => inView.every(({ id }, row) => this.idAt(row) === id),
      );
    }
    return total;
  }

  selectAll(): Promise<number> {
    return this.timeUntil(
      () => this.subject.selectAll(),
      () => !!this.subject.cell(ROWS_IN_VIEW, 0)?.closest('[role=row][aria-selected=true]'),
    );
  }

  /** Gives a record from the middle, another each time, a value that makes it the first. */
  edit(field: string, value: unknown): Promise<number> {
    const record = this.shown[(this.shown.length >> 1) + this.editCount++];
    return this.time(() => this.subject.edit(record, field, value), record);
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
      await painted(() => this.idAt(lastInView) === lastInView);
    }
  }

  /** Each step waits for the last cell in view that holds the last row's id. */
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
        Math.abs(digitsOf(this.subject.idAtPoint(60, y)) / this.records.length - share) < 0.02;
      await painted(() => (isThere(60) && isThere(760)) || !++blankFrames);
    }
    return blankFrames;
  }

  protected async timeUntil(action: () => unknown, isRight: () => boolean): Promise<number> {
    const start = performance.now();
    await action();
    await painted(isRight);
    return performance.now() - start;
  }

  protected idAt(rowIndex: number): number {
    return digitsOf(this.subject.cell(rowIndex, 0)?.textContent);
  }

  private time(action: () => void, first: BenchRecord | undefined): Promise<number> {
    if (!first || this.idAt(0) === first['id']) {
      throw new Error('This operation would not change the first row, so it cannot be timed.');
    }
    return this.timeUntil(action, () => this.idAt(0) === first['id']);
  }
}

export function expose(harness: object): void {
  Object.assign(window, { harness });
}
