import { ArrayWatch, countUpTo } from 'kindling-ui/grids/kernel';
import { Untyped, sameItems } from 'kindling-ui/internal';
import { Flattened } from './nested-data';

const NO_RECORDS: readonly never[] = [];

/** Compares nested data with the flat list that was made of it, so that it needs no copy of its own. */
export function watchNested<T>(data: readonly T[], childDataKey: string, flattened: Flattened<T>): ArrayWatch {
  const { records, runStarts, runParents, runOffsets, listLengths } = flattened;
  const rootCount = data.length;
  const listUnder = (parent: number): readonly T[] => {
    const list = parent < 0 ? data : (records[parent] as Untyped)?.[childDataKey];
    return Array.isArray(list) ? list : NO_RECORDS;
  };
  // A getter that makes new children at each call would count as a change for ever.
  const isSteady = (parent: number): boolean => sameItems(listUnder(parent), listUnder(parent));

  const hasRunMoved = (run: number, from: number, to: number): boolean => {
    const list = listUnder(runParents[run]);
    const shift = runOffsets[run] - runStarts[run];
    for (let index = from; index < to; index++) {
      const hasLeft = list.length !== listLengths[run] || !Object.is(list[index + shift], records[index]);
      if (hasLeft) {
        return isSteady(runParents[run]);
      }
      const wasLeaf = runParents[run + 1] !== index;
      if (wasLeaf && listUnder(index).length > 0) {
        return true;
      }
    }
    return false;
  };

  return (from, to) => {
    const end = Math.min(to, records.length);
    for (let run = countUpTo(runStarts, from) - 1; runStarts[run] < end; run++) {
      if (hasRunMoved(run, Math.max(from, runStarts[run]), Math.min(end, runStarts[run + 1] ?? end))) {
        return true;
      }
    }
    return data.length !== rootCount;
  };
}
