import { IGridDataRequest, IGridDataResult, IGridDataSource, IGridValuesResult } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { Observable, Subscription, isObservable } from 'rxjs';
import { askerOf } from './asker';
import { throwReadably } from './failures';
import { Query, ValuesRequest } from './grid-query';

/** The first value of a promise or an observable. It is rejected as soon as the signal is aborted. */
export function answerOf<V>(answer: Promise<V> | Observable<V>, signal: AbortSignal): Promise<V> {
  const subscription = new Subscription();
  return new Promise<V>((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    subscription.add(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) {
      abort();
    }
    if (isObservable(answer)) {
      const complete = (): void => reject(new Error('It sent no answer.'));
      subscription.add(answer.subscribe({ next: resolve, error: reject, complete }));
    } else {
      Promise.resolve(answer).then(resolve, reject);
    }
  }).finally(() => subscription.unsubscribe());
}

/** A range of records. A server that sends fewer than were asked for, and has more, is asked for the rest. */
export async function loadRange<T, Request extends IGridDataRequest>(
  load: (request: Request) => Promise<IGridDataResult<T>> | Observable<IGridDataResult<T>>,
  request: Request,
): Promise<IGridDataResult<T>> {
  const { start, count, signal } = request;
  let data: T[] = [];
  let startCursor: unknown;
  for (let next = request; ;) {
    const result = await answerOf(load(next), signal);
    signal.throwIfAborted();
    if (!Array.isArray(result?.data) || !Number.isInteger(result.total) || result.total < 0) {
      throw new Error('The data source must answer with { data, total }.');
    }
    const endCursor = result.data.length <= next.count ? result.endCursor : undefined;
    startCursor ??= result.startCursor;
    data = data.concat(result.data.slice(0, next.count));
    // An empty answer is the end, whatever the total says.
    const total = result.data.length === 0 ? Math.min(result.total, start + data.length) : result.total;
    if (data.length >= Math.min(count, total - start)) {
      return { data, total, startCursor, endCursor };
    }
    next = { ...request, start: start + data.length, count: count - data.length, after: endCursor, before: undefined };
  }
}

/** Undefined when the source does not offer values. Its error is in words for the user. */
export function loadValuesFrom(
  source: IGridDataSource<Untyped>,
  query: Query,
  request: ValuesRequest,
): Promise<IGridValuesResult> | undefined {
  const load = source.loadValues?.bind(source);
  // Inside the promise, so that a source that throws at once rejects it.
  return (
    load &&
    Promise.resolve()
      .then(() => answerOf(load({ ...query, ...request }), request.signal))
      .catch((error) => throwReadably(error, askerOf(query)))
  );
}

const BULK_BLOCK_SIZE = 2000;

/** All records, range by range. `onProgress` gets how many are loaded, and may throw to stop. */
export async function loadEverything<T, Request extends IGridDataRequest>(
  load: (request: Request) => Promise<IGridDataResult<T>> | Observable<IGridDataResult<T>>,
  query: Omit<Request, 'start' | 'count'>,
  onProgress: (count: number, total: number) => void,
): Promise<T[]> {
  const records: T[] = [];
  let last: IGridDataResult<T> | undefined;
  do {
    const range = { start: records.length, count: BULK_BLOCK_SIZE, after: last?.endCursor };
    // One more than is known makes a source with cursors go on to its real end, also when rows were added meanwhile.
    const knownTotal = last?.endCursor === undefined ? undefined : Math.max(last.total, records.length + 1);
    last = await loadRange(load, { ...query, ...range, knownTotal } as Request);
    records.push(...last.data);
    onProgress(records.length, last.total);
  } while (records.length < last.total || (last.endCursor !== undefined && last.data.length === BULK_BLOCK_SIZE));
  return records;
}
