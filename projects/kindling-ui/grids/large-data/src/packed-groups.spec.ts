import * as fc from 'fast-check';
import { SEEDED } from '../../../test-support';
import { layOutGroups } from '../../kernel/src/arranging/group-layout';
import { findGroups } from '../../kernel/src/arranging/groups';
import { RowKind, entriesOf, kindOf, numberOf } from '../../kernel/src/data/entries';
import { GroupTable } from './group-table';
import { PackedGroups } from './packed-groups';

const levelOf = (field: number): any => ({
  read: (record) => record[field],
  areTogether: (a, b) => a[field] === b[field],
  identify: (value) => `/${value}`,
});
const flatten = (groups) => groups.flatMap((group) => [group, ...flatten(group.groups)]);

/** The same groups, laid out in both ways. */
function layOutBoth(records: number[][], depth: number, expanded: boolean, picks: number[]) {
  const order = Uint32Array.from(records.keys()).sort((a, b) => records[a].join().localeCompare(records[b].join()));
  const levels = [0, 1, 2].slice(0, depth).map(levelOf);
  const source = { records, ordered: records, levels, order };
  const outermost = findGroups(source);
  const all = flatten(outermost);
  const toggled = new Set<string>(picks.map((pick) => all[pick % all.length].id));
  const ends = levels.map((_, at) => all.filter(({ level }) => level === at).map(({ start, count }) => start + count));
  const table = new GroupTable({ ...source, ends }, ends);
  return {
    all,
    plain: layOutGroups(entriesOf(order), outermost, depth, { expanded, toggled }),
    packed: new PackedGroups(table, (number) => expanded !== toggled.has(table.groupAt(number).id)),
  };
}

/** The two number their groups differently, so a group goes by what it is. */
function describeRow(layout, entry: number) {
  if (kindOf(entry) === RowKind.Record) {
    return entry;
  }
  const { id, count, rows, groupParent } = layout.groupAt(numberOf(entry));
  return `${RowKind[kindOf(entry)]} ${id} in ${groupParent?.id}: ${count} of ${rows}`;
}

const listOf = (entries) => Array.from({ length: entries.length }, (_, place) => entries.at(place));

function rowsWithSummaries(layout, extras, start: number, end: number) {
  const rows: number[] = [];
  for (const [offset, entry] of listOf(layout.entries).slice(start, end).entries()) {
    rows.push(entry);
    extras.addAfter(entry, start + offset, (extra) => rows.push(extra));
  }
  return rows.map((entry) => describeRow(layout, entry));
}

describe('PackedGroups', () => {
  const layouts = fc
    .tuple(
      fc.array(fc.tuple(fc.nat(3), fc.nat(2), fc.nat(2)), { minLength: 1, maxLength: 30, size: 'max' }),
      fc.integer({ min: 1, max: 3 }),
      fc.boolean(),
      fc.array(fc.nat(), { maxLength: 8 }),
    )
    .map((args) => layOutBoth(...args));

  it('gives the rows and summaries of the plain layout, on any page', () => {
    const ends = fc.oneof(fc.nat(60), fc.constant(Infinity));
    const property = fc.property(layouts, fc.boolean(), fc.boolean(), fc.nat(20), ends, (both, ...rest) => {
      const [isTop, showsWhenCollapsed, start, length] = rest;
      const [plain, packed] = [both.plain, both.packed].map((layout) => layout.summaryRows(isTop, showsWhenCollapsed));
      const expected = rowsWithSummaries(both.plain, plain, start, start + length);
      const { entries, irregular } = packed.bodyBetween!(start, start + length);
      expect(rowsWithSummaries(both.packed, packed, start, start + length)).toEqual(expected);
      expect(listOf(entries).map((entry) => describeRow(both.packed, entry))).toEqual(expected);
      expect([...irregular]).toEqual(expected.flatMap((row, place) => (/^Summary/.test(`${row}`) ? [place] : [])));
    });
    fc.assert(property, SEEDED);
  });

  it('finds the groups that show, also when their first record has left them', () => {
    const property = fc.property(layouts, ({ all, plain, packed }) => {
      const expected = all.map((group) => plain.groupAt(plain.numberOf(group))?.id);
      const moved = all.map(({ id, level }) => ({ id, level, start: 0, rows: [all[0].rows[0]] }));
      for (const groups of [all, moved]) {
        expect(groups.map((group) => packed.groupAt(packed.numberOf(group))?.id)).toEqual(expected);
      }
    });
    fc.assert(property, SEEDED);
  });
});
