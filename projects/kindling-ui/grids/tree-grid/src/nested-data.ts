import { Untyped } from 'kindling-ui/internal';
import { Steps, inSteps } from 'kindling-ui/internal/steps';

/** Gets the records of a cycle, which has been cut. */
export type CycleReporter<T> = (records: T[]) => void;

/** Nested records as one list, each before its children. A run is a stretch of records with the same parent. */
export interface Flattened<T> {
  readonly records: T[];
  readonly runStarts: number[];
  readonly runParents: number[];
  /** Where each run starts in its parent's array, and how long that array is. */
  readonly runOffsets: number[];
  readonly listLengths: number[];
}

export function flattenNested<T>(
  data: readonly T[],
  childDataKey: string,
  reportCycle: CycleReporter<T>,
): Flattened<T> {
  return flatten(data, childDataKey) ?? (flatten(data, childDataKey, reportCycle) as Flattened<T>);
}

/** Gives each record the index of its parent, or -1. */
export function writeParents({ records, runStarts, runParents }: Flattened<unknown>, parents: Int32Array): Steps {
  return inSteps(0, runStarts.length, (from, to) => {
    for (let run = from; run < to; run++) {
      parents.fill(runParents[run], runStarts[run], runStarts[run + 1] ?? records.length);
    }
  });
}

function floorToPowerOfTwo(number: number): number {
  return 1 << (31 - Math.clz32(number));
}

/**
 * Without a reporter it gives up, with null, on a cycle, which it notices cheaply but late: by comparing each record
 * with its ancestor at the last power of two. With one, it compares with all ancestors, and cuts the cycle.
 */
function flatten<T>(data: readonly T[], childDataKey: string, reportCycle?: CycleReporter<T>): Flattened<T> | null {
  const records: T[] = [];
  const [runStarts, runParents, runOffsets, listLengths]: number[][] = [[], [], [], []];
  const startRun = (list: readonly T[], offset: number, parent: number): void => {
    runStarts.push(records.length);
    runParents.push(parent);
    runOffsets.push(offset);
    listLengths.push(list.length);
  };
  const open = [{ list: data, next: 0, parent: -1 }];
  const ancestors = new Set<T>();
  for (let level = open[0]; level; level = open[open.length - 1]) {
    if (level.next === level.list.length) {
      open.pop();
      ancestors.delete(records[level.parent]);
      continue;
    }
    const record = level.list[level.next++];
    const children = (record as Untyped)?.[childDataKey];
    const hasChildren = Array.isArray(children) && children.length > 0;
    if (hasChildren && reportCycle && ancestors.has(record)) {
      const path = open.slice(1).map(({ parent }) => records[parent]);
      reportCycle(path.slice(path.indexOf(record)));
      startRun(level.list, level.next, level.parent);
      continue;
    }
    if (hasChildren && !reportCycle && open.length > 1) {
      // Brent's cycle detection: compare with the ancestor at the last power-of-two depth.
      const checkpoint = open[floorToPowerOfTwo(open.length - 1)];
      if (records[checkpoint.parent] === record) {
        return null;
      }
    }
    if (level.parent !== runParents[runParents.length - 1]) {
      startRun(level.list, level.next - 1, level.parent);
    }
    records.push(record);
    if (hasChildren) {
      open.push({ list: children, next: 0, parent: records.length - 1 });
      if (reportCycle) {
        ancestors.add(record);
      }
    }
  }
  return { records, runStarts, runParents, runOffsets, listLengths };
}
