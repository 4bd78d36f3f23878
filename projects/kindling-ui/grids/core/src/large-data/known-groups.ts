import { Extent, KnownExtents } from '../arranging/groups';
import { Snapshot, changesBetween } from '../data/snapshot';

/** Remembers the edges of groups, so that after an edit only the groups that it has touched are looked for again. */
export class KnownGroups {
  #last?: { readonly records: Snapshot; readonly query: unknown; readonly extents: KnownExtents };

  /** Each call gives maps of its own, since an app may still hold older groups and ask for their subgroups. */
  readonly extentsFor = (records: Snapshot, query: unknown): KnownExtents => {
    const last = this.#last;
    const changed = last && last.query === query && changesBetween(last.records, records);
    const isChanged = new Set<number | undefined>(changed || []);
    const isIntact = ([first, [, end, next]]: [number, Extent]): boolean =>
      !isChanged.has(first) && !isChanged.has(end) && !isChanged.has(next);
    const extents = changed ? last.extents.map((level) => new Map([...level].filter(isIntact))) : [];
    this.#last = { records, query, extents };
    return extents;
  };
}
