import {
  FoundGroup,
  GridParts,
  Group,
  GroupEnds,
  GroupExpansion,
  GroupLayout,
  GroupSource,
  GroupedRows,
  LargeGroups,
  Query,
  RowIndexes,
  Snapshot,
  thresholds,
} from 'kindling-ui/grids/kernel';
import { getOrCreate, memo } from 'kindling-ui/internal';
import { Steps, finish } from 'kindling-ui/internal/steps';
import { GroupTable } from './group-table';
import { KnownGroups } from './known-groups';
import { PackedGroups } from './packed-groups';

/** Where a group was when it was toggled. It holds nothing of the order of that time, which may be megabytes. */
interface GroupPosition extends Pick<Group<unknown>, 'id' | 'level' | 'start'> {
  readonly record: number;
}

type Packer<T> = (
  records: readonly T[],
  ordered: readonly T[],
  expansion: GroupExpansion,
) => GroupLayout<T> | undefined;

/** Finds the edges of groups without reading all records, and lays very many out without an object for each. */
export class ManyGroups<T> implements LargeGroups<T> {
  readonly #known = new KnownGroups();
  readonly #toggledPositions = new Map<string, GroupPosition>();
  readonly #packers = new WeakMap<GroupEnds, Packer<T>>();

  constructor(private readonly needs: Pick<GridParts<T>, 'settings' | 'store' | 'arranger' | 'summaries' | 'pager'>) {}

  /**
   * Does ahead, in steps, what the grid will ask for when it shows the groups. Each pass over very many groups takes a
   * frame's time, so the page is painted between them.
   */
  *prepare(records: Snapshot, query: Query, rows: RowIndexes, letPaint: () => Steps): Steps {
    const { settings, arranger, summaries, pager } = this.needs;
    const ends = yield* this.#known.endsOf(records, query, rows);
    if (!rows || !(arranger instanceof GroupedRows)) {
      return;
    }
    const [current, ordered] = [records.base.records as readonly T[], records.set.records as readonly T[]];
    const source = { records: current, ordered, levels: query.levels, order: rows, ends };
    const layout = this.layOut(source, arranger.expansion());
    if (!layout) {
      return;
    }
    yield* letPaint();
    if (summaries.showsLevels() && !pager.paginator()) {
      const extras = layout.summaryRows(settings.summaryPosition === 'top', settings.showSummaryOnCollapse);
      yield* letPaint();
      extras.bodyBetween?.(0, Infinity);
      yield* letPaint();
    }
  }

  endsOf(records: Snapshot, query: Query, order: RowIndexes): GroupEnds {
    return finish(this.#known.endsOf(records, query, order));
  }

  remember(group: Group<T>): void {
    if (group instanceof FoundGroup) {
      const { id, level, start, rows } = group;
      this.#toggledPositions.set(id, { id, level, start, record: rows[0] });
    }
  }

  layOut(source: GroupSource<T>, expansion: GroupExpansion): GroupLayout<T> | undefined {
    const { ends } = source;
    if (!ends) {
      return undefined;
    }
    // Other levels or another order have other `ends`.
    const createPacker = (): Packer<T> =>
      memo((records, ordered, wanted) => this.#pack(new GroupTable({ ...source, records, ordered }, ends), wanted));
    return getOrCreate(this.#packers, ends, createPacker)(source.records, source.ordered, expansion);
  }

  #pack(table: GroupTable<T>, { expanded, toggled }: GroupExpansion): GroupLayout<T> | undefined {
    if (table.count < thresholds.manyGroups) {
      return undefined;
    }
    const numbers = new Set([...toggled].map((id) => this.#find(table, id)));
    // Only the ids of all groups can tell whether a toggled one is elsewhere now, or gone.
    if (numbers.has(-1)) {
      return undefined;
    }
    return new PackedGroups(table, numbers.size > 0 ? (number) => expanded !== numbers.has(number) : () => expanded);
  }

  #find(table: GroupTable<T>, id: string): number {
    const position = this.#toggledPositions.get(id);
    return position ? table.find(position, position.record) : -1;
  }
}
