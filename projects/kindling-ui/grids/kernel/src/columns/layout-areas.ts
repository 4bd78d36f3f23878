import { Reporter } from 'kindling-ui/internal';
import { ColumnState } from './column-state';

/** A rectangle of tracks and lines, from 0, without its ends. */
export interface Area {
  readonly track: number;
  readonly trackEnd: number;
  readonly line: number;
  readonly lineEnd: number;
}

function spanOf(start: number, end: number): [number, number] {
  const first = Math.max(1, Math.trunc(start) || 1);
  return [first - 1, Math.max(first + 1, Math.trunc(end) || 0) - 1];
}

/** Where a column stands within its layout, whose first track is given. */
export function areaOf<T>({ colStart, colEnd, rowStart, rowEnd }: ColumnState<T>, first = 0): Area {
  const [track, trackEnd] = spanOf(colStart, colEnd);
  const [line, lineEnd] = spanOf(rowStart, rowEnd);
  return { track: first + track, trackEnd: first + trackEnd, line, lineEnd };
}

export function covers(area: Area, track: number, line: number): boolean {
  return track >= area.track && track < area.trackEnd && line >= area.line && line < area.lineEnd;
}

function nameAll<T>(columns: readonly ColumnState<T>[]): string {
  return columns.map((column) => `"${column.field || column.header}"`).join(', ');
}

/** Reports the first fault of each layout. */
export function checkLayouts<T>(roots: readonly ColumnState<T>[], lines: number, report: Reporter): void {
  const strays = roots.filter((root) => !root.columnLayout);
  if (strays.length > 0) {
    report(`${nameAll(strays)} stands outside the layouts.`, 'Put every column in an igx-column-layout.');
  }
  for (const layout of roots.filter((root) => root.columnLayout)) {
    const fault = faultIn(layout.leaves(), lines);
    if (fault) {
      report(fault, 'Set rowStart, rowEnd, colStart and colEnd so that the columns cover each place once.');
    }
  }
}

function faultIn<T>(columns: readonly ColumnState<T>[], lines: number): string | undefined {
  const unplaced = columns.filter(({ rowStart, colStart }) => !(rowStart >= 1 && colStart >= 1));
  if (unplaced.length > 0) {
    return `${nameAll(unplaced)} has no rowStart or colStart.`;
  }
  const tracks = Math.max(...columns.map((column) => areaOf(column).trackEnd));
  for (let line = 0; line < lines; line++) {
    for (let track = 0; track < tracks; track++) {
      const there = columns.filter((column) => covers(areaOf(column), track, line));
      const place = `row ${line + 1}, column ${track + 1}`;
      if (there.length !== 1) {
        return there.length > 1
          ? `${nameAll(there)} overlap at ${place} of their layout.`
          : `the layout of ${nameAll(columns)} has a gap at ${place}.`;
      }
    }
  }
  return undefined;
}
