import { signal } from '@angular/core';
import { IGridDataResult, IGridDataSource } from 'kindling-ui/core';
import { keySetOf } from 'kindling-ui/internal';
import { Query, loadRange } from 'kindling-ui/internal/remote';

type Block<T> = Omit<IGridDataResult<T>, 'total'>;

interface CacheOptions<T> {
  readonly load: IGridDataSource<T>['load'];
  readonly query: Query;
  readonly blockSize: number;
  readonly maxBlocks: number;
  /** That of the same filter in another order. */
  readonly knownTotal: number | undefined;
  keyOf(record: T): unknown;
  /** What an answer must wait for before it replaces rows that are shown. */
  beforeReplacing(): Promise<void> | undefined;
  /** `store` puts the answer into the cache. */
  onLoad(store: () => void): void;
  onError(error: unknown): void;
}

interface Request {
  readonly controller: AbortController;
  done?: Promise<void>;
}

/** The blocks of one sort and filter. Another query gets another cache, so a late answer has nowhere to land. */
export class BlockCache<T> {
  /** By number. When there are too many, those farthest from the view go. */
  readonly blocks = signal<ReadonlyMap<number, Block<T>>>(new Map());
  /** Null until the first answer. */
  readonly total = signal<number | null>(null);
  /** Undefined when the source must count again. */
  knownTotal: number | undefined;

  /** Blocks that are shown until they have been fetched again. */
  #stale = new Set<number>();
  readonly #requests = new Map<number, Request>();
  #wanted: readonly number[] = [];
  #hasCursors = false;

  constructor(readonly options: CacheOptions<T>) {
    this.knownTotal = options.knownTotal;
  }

  /** Cancels the requests for all other blocks, and returns those of these that have yet to be asked for. */
  want(numbers: readonly number[]): number[] {
    this.#wanted = numbers;
    for (const [number, { controller }] of this.#requests) {
      if (!numbers.includes(number)) {
        controller.abort();
        this.#requests.delete(number);
      }
    }
    return numbers.filter((number) => !this.#requests.has(number) && !this.#freshBlock(number));
  }

  fetch(number: number): void {
    const request: Request = { controller: new AbortController() };
    this.#requests.set(number, request);
    request.done = this.#load(number, request.controller.signal);
  }

  /** With `staleToo`, what is loaded is fetched again as well. */
  restart(staleToo: boolean): void {
    const wanted = this.#wanted;
    this.want([]);
    this.#wanted = wanted;
    if (staleToo) {
      this.blocks.update((blocks) => new Map([...blocks].filter(([number]) => wanted.includes(number))));
      this.#stale = new Set(this.blocks().keys());
      this.knownTotal = undefined;
    }
  }

  /** Changes the records of each block. Their cursors go. */
  patch(patch: (data: readonly T[]) => T[]): void {
    this.blocks.update((blocks) => new Map([...blocks].map(([number, { data }]) => [number, { data: patch(data) }])));
  }

  #freshBlock(number: number): Block<T> | undefined {
    return this.#stale.has(number) ? undefined : this.blocks().get(number);
  }

  /**
   * Others may have added rows since they were counted. So the source counts again where that matters: for the last
   * block, and for a jump into the second half, which it may find from the end.
   */
  #totalFor(start: number, hasCursor: boolean): number | undefined {
    const { knownTotal = 0 } = this;
    const end = start + this.options.blockSize;
    return end < (hasCursor ? knownTotal : knownTotal / 2) ? knownTotal : undefined;
  }

  async #load(number: number, signal: AbortSignal): Promise<void> {
    const { load, query, blockSize, beforeReplacing, onLoad, onError } = this.options;
    try {
      // Going on from the block before is much cheaper than a second search from the top.
      if (this.#hasCursors && this.#requests.has(number - 1)) {
        await this.#requests.get(number - 1)?.done;
        signal.throwIfAborted();
      }
      const after = this.#freshBlock(number - 1)?.endCursor;
      const before = after === undefined && number > 0 ? this.#freshBlock(number + 1)?.startCursor : undefined;
      const range = { start: number * blockSize, count: blockSize, after, before };
      const knownTotal = this.#totalFor(range.start, after !== undefined || before !== undefined);
      const result = await loadRange(load, { ...query, ...range, knownTotal, signal });
      const wait = this.#stale.has(number) ? beforeReplacing() : undefined;
      if (wait) {
        await wait;
        signal.throwIfAborted();
      }
      this.#requests.delete(number);
      onLoad(() => this.#store(number, result));
    } catch (error) {
      // A failed request stays listed, so that it is repeated only on a retry, or after scrolling away and back.
      if (!signal.aborted) {
        onError(error);
      }
    }
  }

  #store(number: number, result: IGridDataResult<T>): void {
    const { keyOf, maxBlocks, onError } = this.options;
    const keys = keySetOf(result.data.map(keyOf));
    const hasMoved = this.total() !== null && this.total() !== result.total;
    const blocks = new Map<number, Block<T>>();
    this.#hasCursors ||= result.endCursor !== undefined;
    for (const [other, block] of this.blocks()) {
      // Rows that came or went on the server have shifted the rest, and no record may show twice.
      const overlaps = other !== number && block.data.some((record) => keys.has(keyOf(record)));
      if (other !== number && !overlaps && (!hasMoved || this.#wanted.includes(other))) {
        blocks.set(other, block);
      }
      // A source with cursors does not count each time, so there an overlap is how a shift shows.
      if (overlaps && this.#wanted.includes(other) && !hasMoved && !this.#stale.has(other) && !this.#hasCursors) {
        this.#requests.set(other, { controller: new AbortController() });
        onError(new Error('Two ranges have the same record. The data source must keep a stable order.'));
      }
    }
    this.#stale = new Set([...(hasMoved ? blocks.keys() : this.#stale)].filter((each) => each !== number));
    blocks.set(number, result);
    const distance = (each: number): number => Math.abs(each - (this.#wanted[0] ?? number));
    const spare = [...blocks.keys()]
      .filter((each) => !this.#wanted.includes(each))
      .sort((a, b) => distance(b) - distance(a));
    spare.slice(0, Math.max(0, blocks.size - maxBlocks)).forEach((each) => blocks.delete(each));
    this.knownTotal = result.total;
    this.total.set(result.total);
    this.blocks.set(blocks);
  }
}
