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
      if (!viewport.learnHeights(measured)) {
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
