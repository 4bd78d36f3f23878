import { textOf } from 'kindling-ui/grids/copy';
import { ColumnState, RowRef, isNumeric, isTemporal } from 'kindling-ui/grids/kernel';
import { BlockTarget, TargetReader, textReader } from 'kindling-ui/grids/paste';
import { toText } from 'kindling-ui/internal';
import { SeriesKind, seriesOf } from './series';
import { SheetNeeds } from './sheet-needs';

export interface SourceCell<T> {
  readonly column: ColumnState<T>;
  readonly value: unknown;
  /** The record that it is taken from. */
  readonly record: T;
}

/** What goes into a cell: a copy of another, or else a text that is read as a paste is. */
export interface Filling<T> {
  readonly text: string;
  readonly source?: SourceCell<T>;
}

export type FillTarget<T> = BlockTarget<T> & Filling<T> & { readonly row: RowRef<T> };

/** `usual` copies a single number and continues all else. `opposite` is the reverse, as with Ctrl in a spreadsheet. */
export type FillMode = 'copy' | 'series' | 'usual' | 'opposite';

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

export function copyOf<T>(needs: SheetNeeds<T>, source: SourceCell<T>): Filling<T> {
  const { column, value, record } = source;
  const text = column.lookup?.textsFor(record, needs.host).write(column, value) ?? textOf(needs, column, value);
  return { text, source };
}

function kindOf<T>({ column, value }: SourceCell<T>): SeriesKind | undefined {
  const { dataType } = column;
  if (column.lookup) {
    return undefined;
  }
  if (isTemporal(dataType)) {
    return dataType;
  }
  if (isNumeric(dataType) || (dataType === 'string' && typeof value === 'number')) {
    return 'number';
  }
  return dataType === 'string' && typeof value === 'string' ? 'text' : undefined;
}

/** Gives what follows some cells, by its distance from the last of them. The first after it is 0. */
export function continuation<T>(
  needs: SheetNeeds<T>,
  sources: readonly SourceCell<T>[],
  mode: FillMode,
  direction: 1 | -1,
): (distance: number) => Filling<T> {
  const kind = sources.every((source) => kindOf(source) === kindOf(sources[0])) ? kindOf(sources[0]) : undefined;
  const texts = sources.map(({ column, value }) =>
    kind === 'number' ? toText(value) : needs.texts.writePortable(column, value),
  );
  const isSingleNumber = sources.length === 1 && (kind === 'number' || /^\d+$/.test(texts[0]));
  const continues = mode === 'series' || mode === (isSingleNumber ? 'opposite' : 'usual');
  const series = kind && continues ? seriesOf(kind, texts, direction) : undefined;
  if (!series) {
    const copies = sources.map((source) => copyOf(needs, source));
    return (distance) => copies[distance % copies.length];
  }
  const [{ column }] = sources;
  return (distance) => {
    const text = series(sources.length + distance);
    return { text: isNumeric(column.dataType) ? needs.texts.write(column, text) : text };
  };
}

/** Within a column a value is copied as it is. Another column reads its text, and so stores it in its own form. */
export function fillReader<T>(needs: SheetNeeds<T>, targets: FillTarget<T>[][]): TargetReader<T, FillTarget<T>> {
  const readText = textReader(needs, targets);
  return (target, before, record) => {
    const { source, column } = target;
    // The source's label may have arrived since its text was taken.
    const copy = source?.column.lookup ? { ...target, ...copyOf(needs, source) } : target;
    if (source?.column === column) {
      // Another row may have other choices, where the key is unknown or means something else. The label decides then.
      const meansTheSame = (): boolean => copyOf(needs, { ...source, record }).text === copy.text;
      if (column.lookup && !(column.lookup.accepts(source.value, record) && meansTheSame())) {
        return readText(copy, before, record);
      }
      return { value: source.value instanceof Date ? new Date(source.value) : source.value };
    }
    const hasObject = (isObject(source?.value) && !source?.column.lookup) || (isObject(before) && !column.lookup);
    return hasObject ? { error: needs.host.strings().igx_grid_validation_error } : readText(copy, before, record);
  };
}
