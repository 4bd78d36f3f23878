// Loaded for many records. It spares reading them, and finds the same groups.
import { Group, Query, RowsDelta, firstWhere } from 'kindling-ui/grids/kernel';
import { getOrCreate } from 'kindling-ui/internal';
import { finish } from 'kindling-ui/internal/steps';
import { FoundGroups, GroupSource, KnownEnd, findGroups, keepsGroupsTogether } from './found-groups';
import { GroupIndex } from './group-index';

/** Rows that are unchanged, and still follow one another. They have moved down by `shift` places. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly shift: number;
}

/**
 * The groups after some records have changed, come or gone. Only those that a change has touched are read again.
 * Undefined when the other records have not kept their order, as under an app's own sort.
 */
export function patchGroups<T>(
  before: GroupIndex<T>,
  source: GroupSource<T>,
  delta: RowsDelta,
): GroupIndex<T> | undefined {
  const table = before.table as FoundGroups<T>;
  const stretches = stretchesOf(renumber(table.source.order, delta), source, delta);
  if (!stretches) {
    return undefined;
  }
  const finders = table.ends.map((ends) => endFinder(ends, stretches));
  const knownEnd: KnownEnd = (level, start) => finders[level](start);
  const now = GroupIndex.of(finish(findGroups(source, knownEnd)));
  followIds(before, now, stretches);
  return now;
}

/** Looks for a group where it or its first record stands, which spares a look at all groups. */
export function spotGroup<T>(index: GroupIndex<T>, { id, level, start, rows }: Group<T>, query: Query): void {
  const isAt = (place: number): boolean => {
    const number = place >= 0 && place < index.records.length ? index.numberAround(level, place) : -1;
    return number >= 0 && index.groupAt(number).id === id && !!index.known.set(id, [number]);
  };
  if (!index.known.has(id) && level < query.levels.length && keepsGroupsTogether(query) && !isAt(start)) {
    isAt(index.records.indexOf(rows[0]));
  }
}

/** A record that has gone gets an index that no record has. */
function renumber(order: Uint32Array, { newIndexes }: RowsDelta): Uint32Array {
  return newIndexes ? order.map((row) => newIndexes[row]) : order;
}

function stretchesOf<T>(
  before: Uint32Array,
  { order, ordered }: GroupSource<T>,
  delta: RowsDelta,
): Stretch[] | undefined {
  const isChanged = new Uint8Array(ordered.length);
  delta.changed.forEach((row) => (isChanged[row] = 1));
  const stretches: Stretch[] = [];
  for (let start = 0, oldPlace = 0; start < order.length;) {
    if (isChanged[order[start]]) {
      start++;
      continue;
    }
    oldPlace = before.indexOf(order[start], oldPlace);
    if (oldPlace < 0) {
      return undefined;
    }
    let end = start;
    for (; end < order.length && order[end] === before[oldPlace] && !isChanged[order[end]]; end++) {
      oldPlace++;
    }
    stretches.push({ start, end, shift: end - oldPlace });
    start = end;
  }
  return stretches;
}

/** A group that ended inside a stretch still does. The starts are asked for in ascending order. */
function endFinder(oldEnds: readonly number[], stretches: readonly Stretch[]): (start: number) => number | undefined {
  let [nextStretch, nextEnd] = [0, 0];
  return (start) => {
    while (stretches[nextStretch]?.end <= start) {
      nextStretch++;
    }
    const stretch = stretches.at(nextStretch);
    if (!stretch || start < stretch.start) {
      return undefined;
    }
    while (oldEnds[nextEnd] + stretch.shift <= start) {
      nextEnd++;
    }
    const end = oldEnds[nextEnd] + stretch.shift;
    return end < stretch.end ? end : undefined;
  };
}

/** A group with a known id has moved with its first record, or else starts where something has changed. */
function followIds<T>(before: GroupIndex<T>, now: GroupIndex<T>, stretches: readonly Stretch[]): void {
  const touched = new Map<string, number[]>();
  for (const place of before.known.size > 0 ? seamsOf(stretches, now.records.length) : []) {
    for (const level of now.table.ends.keys()) {
      const number = now.numberAround(level, place);
      getOrCreate(touched, now.groupAt(number).id, () => []).push(number);
    }
  }
  const follow = (number: number): number[] => {
    const { level, start } = before.groupAt(number);
    const stretch = stretches.at(
      firstWhere(0, stretches.length, (at) => stretches[at].end - stretches[at].shift > start),
    );
    return stretch && start + stretch.shift >= stretch.start ? [now.numberAround(level, start + stretch.shift)] : [];
  };
  before.known.forEach((numbers, id) => {
    const moved = numbers.flatMap(follow).filter((number) => now.groupAt(number).id === id);
    const found = [...new Set([...moved, ...(touched.get(id) ?? [])])].sort((a, b) => a - b);
    now.known.set(id, found);
  });
}

/** The places of the changed rows, and those at which a stretch starts. */
function* seamsOf(stretches: readonly Stretch[], length: number): Iterable<number> {
  let place = 0;
  for (const { start, end } of [...stretches, { start: length - 1, end: length }]) {
    for (; place <= start; place++) {
      yield place;
    }
    place = end;
  }
}
