import { IMPORT_LIMITS, ImportJob, checkSize } from 'kindling-ui/internal/importing';
import { CsvImportError } from './types';

/** How many characters are counted between two pauses. */
const STEP = 500_000;
const [LINE_FEED, RETURN, QUOTE] = ['\n', '\r', '"'].map((char) => char.charCodeAt(0));

/** Counts the rows and cells of a text without making any. */
class Census {
  private at = 0;
  private cellStart = 0;
  private rowNumber = 1;
  private filledRows = 0;
  private cells = 0;
  private columns = 1;

  constructor(
    private readonly text: string,
    private readonly delimiter: string,
  ) {}

  get isDone(): boolean {
    return this.at > this.text.length;
  }

  countOn(): void {
    const { text, delimiter } = this;
    const delimiterStart = delimiter.charCodeAt(0);
    const end = Math.min(this.at + STEP, text.length);
    let { at } = this;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED || code === RETURN) {
        this.endRow(at);
        at += Number(code === RETURN && text.charCodeAt(at + 1) === LINE_FEED);
        this.cellStart = at + 1;
      } else if (code === delimiterStart && (delimiter.length === 1 || text.startsWith(delimiter, at))) {
        this.checkCell(at);
        this.columns++;
        at += delimiter.length - 1;
        this.cellStart = at + 1;
      } else if (code === QUOTE && at === this.cellStart) {
        at = this.closingQuoteAfter(at);
      }
    }
    if (at >= text.length && this.cellStart < text.length) {
      this.endRow(text.length);
    }
    this.checkCell(at);
    checkSize({ cells: this.cells, rows: this.filledRows, columns: this.columns });
    this.at = at < text.length ? at : Infinity;
  }

  private closingQuoteAfter(opening: number): number {
    let at = this.text.indexOf('"', opening + 1);
    while (at >= 0 && this.text.charCodeAt(at + 1) === QUOTE) {
      this.checkCell(at);
      at = this.text.indexOf('"', at + 2);
    }
    return at < 0 ? this.text.length : at;
  }

  private endRow(at: number): void {
    this.checkCell(at);
    if (this.columns > IMPORT_LIMITS.columns) {
      checkSize({ columns: this.columns });
    }
    this.filledRows += Number(this.columns > 1 || at > this.cellStart);
    this.cells += this.columns;
    this.columns = 1;
    this.rowNumber++;
    this.cellStart = at;
  }

  private checkCell(end: number): void {
    if (end - this.cellStart > IMPORT_LIMITS.characters) {
      throw new CsvImportError(
        `row ${this.rowNumber} has a quote that is not closed, or a cell of more than ${IMPORT_LIMITS.characters} characters. Correct that row.`,
      );
    }
  }
}

/** Refuses a text before it is split, since its cells take many times its memory. */
export async function checkLimits(text: string, delimiter: string, job: ImportJob): Promise<void> {
  const census = new Census(text, delimiter);
  while (!census.isDone) {
    census.countOn();
    await job.pauseIfDue();
  }
}
