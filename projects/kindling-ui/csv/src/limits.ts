import { IMPORT_LIMITS, ImportJob, checkSize } from 'kindling-ui/internal/importing';
import { CsvImportError } from './types';

const [LINE_FEED, QUOTE] = ['\n', '"'].map((char) => char.charCodeAt(0));

/** Counts the rows and cells of a text without making any. */
class Census {
  /** The end of the last piece, which cannot be read without the next. */
  private unread = '';
  /** Below 0 for a cell that began in an earlier piece. */
  private cellStart = 0;
  private isInQuotes = false;
  private rowNumber = 1;
  private filledRows = 0;
  private cells = 0;
  private columns = 1;

  constructor(private readonly delimiter: string) {}

  count(piece: string, isLast: boolean): void {
    const { delimiter } = this;
    const delimiterStart = delimiter.charCodeAt(0);
    const text = this.unread + piece;
    const end = isLast ? text.length : text.length - delimiter.length;
    let at = 0;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (this.isInQuotes) {
        if (code === QUOTE) {
          this.isInQuotes = text.charCodeAt(at + 1) === QUOTE;
          at += Number(this.isInQuotes);
        }
      } else if (code === LINE_FEED) {
        this.endRow(at);
        this.cellStart = at + 1;
      } else if (code === delimiterStart && (delimiter.length === 1 || text.startsWith(delimiter, at))) {
        this.checkCell(at);
        this.columns++;
        at += delimiter.length - 1;
        this.cellStart = at + 1;
      } else if (code === QUOTE && at === this.cellStart) {
        this.isInQuotes = true;
      }
    }
    if (isLast && this.cellStart < at) {
      this.endRow(at);
    }
    this.checkCell(at);
    checkSize({ cells: this.cells, rows: this.filledRows, columns: this.columns });
    this.unread = text.slice(at);
    this.cellStart -= at;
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
export async function checkLimits(pieces: readonly string[], delimiter: string, job: ImportJob): Promise<void> {
  const census = new Census(delimiter);
  for (const [index, piece] of pieces.entries()) {
    census.count(piece, index === pieces.length - 1);
    await job.pauseIfDue();
  }
}
