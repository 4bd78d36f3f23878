import { Length, Reporter, toPixels } from 'kindling-ui/internal';
import { IgxColumnComponent } from './column.component';

const MIN_SHARED_WIDTH = 136;

/** Widths in pixels. Columns without one share what the others leave of `available`. */
export function columnWidths<T>(
  columns: readonly IgxColumnComponent<T>[],
  defaultWidth: Length | null | undefined,
  available: number,
  report: Reporter,
): number[] {
  const given = columns.map((column) => {
    const width = column.width || defaultWidth;
    const pixels = toPixels(width, available);
    if (width && Number.isNaN(pixels)) {
      report(`column "${column.field}" has the width "${width}".`, 'Use pixels ("120px") or a percentage ("25%").');
    }
    return pixels;
  });
  const taken = given.reduce((sum, width) => sum + (width || 0), 0);
  const share = Math.max(MIN_SHARED_WIDTH, (available - taken) / given.filter(Number.isNaN).length);

  // Edges are rounded, not widths: borders stay crisp and the last column still ends flush.
  let edge = 0;
  return given.map((width) => {
    const start = Math.round(edge);
    edge += Number.isNaN(width) ? share : width;
    return Math.round(edge) - start;
  });
}
