/** Comparing more records than this at every change detection would slow the whole app. */
const MAX_COMPARED = 50_000;
/** Of a list that is too long, this many records are compared, evenly spread. */
const SAMPLE_SIZE = 64;
const NO_RECORDS: readonly never[] = [];

interface WatchedList<T> {
  /** The record that holds it. The data itself has none. */
  readonly owner: T | undefined;
  readonly length: number;
  readonly step: number;
  readonly sample: readonly T[];
}

function watchList<T>(owner: T | undefined, list: readonly T[], room: number): WatchedList<T> {
  const { length } = list;
  // Once there is no more room, only the length is watched.
  if (room <= 0 || length <= Math.max(room, SAMPLE_SIZE)) {
    return { owner, length, step: 1, sample: room > 0 && length > 0 ? list.slice() : NO_RECORDS };
  }
  const step = Math.floor(length / SAMPLE_SIZE);
  return { owner, length, step, sample: Array.from({ length: SAMPLE_SIZE }, (_, at) => list[at * step]) };
}

/**
 * Returns a test for whether records were added to, taken from, moved or replaced in an array since now. With
 * `childrenOf`, that includes the arrays in its records.
 */
export function watchArray<T>(data: readonly T[], childrenOf?: (record: T) => unknown): () => boolean {
  const listOf = (owner: T | undefined): readonly T[] => {
    const list = owner === undefined ? data : childrenOf?.(owner);
    return Array.isArray(list) ? list : NO_RECORDS;
  };
  const lists = [watchList(undefined, data, MAX_COMPARED)];
  let room = MAX_COMPARED - lists[0].sample.length;
  // The loop also visits the lists that it adds. The room ends it, also when the records form a cycle.
  for (const { sample } of childrenOf ? lists : []) {
    for (const owner of lists.length < MAX_COMPARED ? sample : []) {
      if (owner != null) {
        lists.push(watchList(owner, listOf(owner), room));
        room -= lists[lists.length - 1].sample.length;
      }
    }
  }
  const hasChanged = (): boolean =>
    lists.some(({ owner, length, step, sample }) => {
      const list = listOf(owner);
      let at = 0;
      while (at < sample.length && Object.is(sample[at], list[at * step])) {
        at++;
      }
      return list.length !== length || at < sample.length;
    });
  // A getter that makes new children at each call would count as a change for ever.
  return childrenOf && hasChanged() ? watchArray(data) : hasChanged;
}
