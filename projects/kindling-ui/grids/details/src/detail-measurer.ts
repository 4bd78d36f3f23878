import { GridParts, RowKind, RowMeasuring, RowRef, RowSurface, shownRows } from 'kindling-ui/grids/kernel';

/** Measured rows may turn out smaller than assumed and so bring more into view, but not for ever. */
const MAX_ROUNDS = 8;

/** Tells the viewport how tall the rendered detail rows are. */
export class DetailMeasurer<T> implements RowMeasuring {
  /** For each row element, what stops watching its size. */
  readonly #watched = new Map<Element, () => void>();

  constructor(
    private readonly needs: Pick<GridParts<T>, 'rows' | 'viewport'>,
    private readonly surface: RowSurface,
  ) {}

  measure(revealedRow: number): void {
    const { rows, viewport } = this.needs;
    for (let round = 0; round < MAX_ROUNDS && (this.#watched.size > 0 || rows.body().irregular.length > 0); round++) {
      const elements = this.surface.rowElements().filter((element) => shownRows.get(element)?.kind === RowKind.Detail);
      this.#watchOnly(elements);
      const measured = elements
        .map((element) => [shownRows.get(element) as RowRef<T>, element.offsetHeight] as const)
        // A row that has changed since it was rendered is measured after its next render.
        .filter(([row, height]) => height > 0 && rows.at(row.index)?.trackId === row.trackId);
      if (!this.#learnHeights(measured)) {
        return;
      }
      viewport.layout();
      viewport.revealRow(revealedRow);
      this.surface.paint();
    }
  }

  stop(): void {
    this.#watchOnly([]);
  }

  /** Takes the heights of rendered detail rows, and tells whether any has changed. What is at the top of the view stays there. */
  #learnHeights(measured: readonly (readonly [RowRef<T>, number])[]): boolean {
    const { y, sizes, detailHeights } = this.needs.viewport;
    const first = sizes.indexAt(y.offset);
    const distance = y.offset - sizes.offsetOf(first);
    // Whoever dragged the scrollbar to the end wants to stay there while estimates give way to heights.
    const wasAtEnd =
      y.offset > y.viewport && y.offset >= y.maxOffset - 1 && measured.some(([row]) => !detailHeights.has(row.key));
    const changed = measured.filter(([row, height]) => {
      detailHeights.set(row.key, height);
      return sizes.measure(row.index - this.needs.rows.list().top, height);
    });
    if (changed.length > 0) {
      y.correct(sizes, wasAtEnd ? Infinity : sizes.offsetOf(first) + distance);
    }
    return changed.length > 0;
  }

  #watchOnly(elements: readonly Element[]): void {
    for (const [element, stop] of this.#watched) {
      if (!elements.includes(element)) {
        stop();
        this.#watched.delete(element);
      }
    }
    for (const element of elements.filter((each) => !this.#watched.has(each))) {
      this.#watched.set(element, this.surface.watchSize(element));
    }
  }
}
