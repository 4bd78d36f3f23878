import { GridColumnDataType } from 'kindling-ui/core';
import { Pacer } from 'kindling-ui/internal/pacer';
import { ImportOptions } from './types';

export const IMPORT_LIMITS = {
  bytes: 200_000_000,
  cells: 10_000_000,
  /** A record takes far more memory than a cell. */
  rows: 2_500_000,
  columns: 16_384,
  /** Of one cell. */
  characters: 10_000_000,
};

/** Reading the clock costs about as much as reading a value, so it is done once in this many. */
const ITEMS_A_CHECK = 256;

/** Why a file cannot be read. Each importer turns it into its own error. */
export class ImportRefusal extends Error {
  constructor(
    message: string,
    readonly option?: keyof ImportOptions,
  ) {
    super(message);
  }
}

function refuseTooMany(what: keyof typeof IMPORT_LIMITS): never {
  throw new ImportRefusal(`the file has more than ${IMPORT_LIMITS[what]} ${what}. Split it.`);
}

export function checkSize({ cells = 0, rows = 0, columns = 0 }): void {
  if (columns > IMPORT_LIMITS.columns) {
    refuseTooMany('columns');
  }
  if (rows > IMPORT_LIMITS.rows) {
    refuseTooMany('rows');
  }
  if (cells > IMPORT_LIMITS.cells) {
    refuseTooMany('cells');
  }
}

function checkOptions({ headerRow = 0, locale, columnTypes }: ImportOptions): void {
  if (!Number.isInteger(headerRow) || headerRow < 0) {
    throw new ImportRefusal(`headerRow is ${headerRow}. Use a row number from 1, or 0 for no header.`, 'headerRow');
  }
  try {
    Intl.getCanonicalLocales(locale || []);
  } catch {
    throw new ImportRefusal(`"${locale}" is not a locale. Use a language tag such as "en-US".`, 'locale');
  }
  const types = Object.values(GridColumnDataType);
  const unknown = Object.values(columnTypes ?? {}).find((type) => type && !types.includes(type));
  if (unknown) {
    throw new ImportRefusal(`"${unknown}" is no column type. Use one of: ${types.join(', ')}.`, 'columnTypes');
  }
}

/** One import. It lets the page run between slices of the work, reports progress and collects warnings. */
export class ImportJob {
  readonly warnings: string[] = [];

  private readonly pacer: Pacer;
  private percent = -1;

  constructor(readonly options: ImportOptions) {
    options.signal?.throwIfAborted();
    checkOptions(options);
    this.pacer = new Pacer(options.signal);
    this.report(0);
  }

  /** `share` is how much of the whole import is done, from 0 to 1. */
  report(share: number): void {
    if (Math.floor(share * 100) > this.percent) {
      this.percent = Math.floor(share * 100);
      this.options.onProgress?.(this.percent);
    }
  }

  /** Throws when the import was cancelled. */
  async pauseIfDue(): Promise<void> {
    this.options.signal?.throwIfAborted();
    if (this.pacer.isDue) {
      await this.pacer.pause();
    }
  }

  /** `Array.filter`, with pauses. */
  async filter<Item>(items: readonly Item[], keeps: (item: Item) => unknown): Promise<Item[]> {
    const kept: Item[] = [];
    await this.forEach(items, (item) => keeps(item) && kept.push(item));
    return kept;
  }

  /** `Array.map`, with pauses. */
  async map<Item, Result>(items: readonly Item[], convert: (item: Item, index: number) => Result): Promise<Result[]> {
    const results = new Array<Result>(items.length);
    await this.forEach(items, (item, index) => (results[index] = convert(item, index)));
    return results;
  }

  /** `Array.some`, with pauses. */
  async some<Item>(items: readonly Item[], fits: (item: Item) => unknown): Promise<boolean> {
    return (await this.findIndex(items, fits)) >= 0;
  }

  /** `Array.every`, with pauses. */
  async every<Item>(items: readonly Item[], fits: (item: Item) => unknown): Promise<boolean> {
    return !(await this.some(items, (item) => !fits(item)));
  }

  /** `Array.findIndex`, with pauses. */
  async findIndex<Item>(items: readonly Item[], fits: (item: Item, index: number) => unknown): Promise<number> {
    for (let index = 0; index < items.length; index++) {
      if (fits(items[index], index)) {
        return index;
      }
      if (index % ITEMS_A_CHECK === 0 && this.pacer.isDue) {
        await this.pacer.pause();
      }
    }
    return -1;
  }

  async forEach<Item>(items: readonly Item[], visit: (item: Item, index: number) => unknown): Promise<void> {
    for (let index = 0; index < items.length; index++) {
      visit(items[index], index);
      if (index % ITEMS_A_CHECK === 0 && this.pacer.isDue) {
        await this.pacer.pause();
      }
    }
  }
}
