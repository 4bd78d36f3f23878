import { painted } from './painted';
import { BenchRecord, ROW_HEIGHT, createRecords } from './records';

/** What each benchmark app provides. */
export interface Subject {
  show(records: BenchRecord[]): void;
  sort(field: string): void;
  filter(field: string, text: string): void;
  scroller(): Element;
  /** The first cell of a rendered row. */
  idCell(rowIndex: number): Element | null;
}

/** What the runner calls. Times are in milliseconds. */
export class Harness {
  private records: BenchRecord[] = [];

  constructor(private readonly subject: Subject) {}

  generate(count: number): void {
    this.records = createRecords(count);
  }

  load(): Promise<number> {
    return this.time(() => this.subject.show(this.records), this.records[0]);
  }

  sort(field: string): Promise<number> {
    const first = this.records.reduce((least, record) => (record[field] < least[field] ? record : least));
    return this.time(() => this.subject.sort(field), first);
  }

  filter(field: string, text: string): Promise<number> {
    const first = this.records.find((record) => String(record[field]).includes(text));
    return this.time(() => this.subject.filter(field, text), first);
  }

  /** Each step waits until the last row in view is the right one. */
  async scroll(steps: number, rowsPerStep: number): Promise<void> {
    const scroller = this.subject.scroller();
    for (let step = 1; step <= steps; step++) {
      scroller.scrollTop += rowsPerStep * ROW_HEIGHT;
      const lastInView = step * rowsPerStep + 22;
      await painted(() => this.idAt(lastInView) === lastInView);
    }
  }

  private idAt(rowIndex: number): number {
    return Number(this.subject.idCell(rowIndex)?.textContent?.replace(/\D/g, '') || NaN);
  }

  private async time(action: () => void, first: BenchRecord | undefined): Promise<number> {
    if (!first || this.idAt(0) === first['id']) {
      throw new Error('This operation would not change the first row, so it cannot be timed.');
    }
    const start = performance.now();
    action();
    await painted(() => this.idAt(0) === first['id']);
    return performance.now() - start;
  }
}

export function expose(subject: Subject): void {
  Object.assign(window, { harness: new Harness(subject) });
}
