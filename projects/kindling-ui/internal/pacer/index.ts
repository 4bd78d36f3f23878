/** How long work may hold the page before it lets go. */
const SLICE_MS = 12;

/** Reading the clock costs as much as writing a cell, so it is read once for this many. */
const CELLS_PER_READING = 100;

/** Cuts long work into slices, so that the page stays responsive and the work can be cancelled. */
export class Pacer {
  private deadline = performance.now() + SLICE_MS;

  private cellsSinceReading = 0;

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() >= this.deadline;
  }

  /** Like `isDue`, for a loop of many small steps. It is told how many cells the last step dealt with. */
  isDueAfter(cells: number): boolean {
    this.cellsSinceReading += cells || 1;
    if (this.cellsSinceReading < CELLS_PER_READING) {
      return false;
    }
    this.cellsSinceReading = 0;
    return this.isDue;
  }

  /** Throws when the work was cancelled. By a message, since timers are slowed in a tab that is not in front. */
  async pause(): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    this.signal?.throwIfAborted();
    this.deadline = performance.now() + SLICE_MS;
  }
}
