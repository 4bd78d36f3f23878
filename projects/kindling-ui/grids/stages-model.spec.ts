// Groups, their summaries and a search follow random changes, and are compared with a model that starts over each time.
import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { SEEDED, settle } from '../test-support';
import { renderGrid } from '../test-support/grid';
import { thresholds } from './kernel/src/data/thresholds';

const FIELDS = ['a', 'b'];
/** The filter hides this amount. */
const HIDDEN = 0;
const values = fc.record({
  a: fc.constantFrom('p', 'q', 'r', 'x'),
  b: fc.constantFrom('m', 'x', 'xx'),
  amount: fc.constantFrom(HIDDEN, 0.25, 1, 7, -3),
});
const change = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'edit', 'add', 'delete', 'toggle', 'toggle', 'toggleAll'),
  pick: fc.nat(),
  field: fc.constantFrom('a', 'b', 'amount'),
  values,
});
const story = fc.record({
  records: fc.array(values, { minLength: 1, maxLength: 24, size: 'max' }),
  depth: fc.integer({ min: 1, max: 2 }),
  position: fc.constantFrom('top', 'bottom'),
  showsOnCollapse: fc.boolean(),
  rounds: fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { maxLength: 10, size: 'max' }),
});

function summaryOf(records) {
  const amounts = records.map(({ amount }) => amount);
  const sum = amounts.reduce((total, amount) => total + amount, 0);
  return `summary ${[amounts.length, ...(amounts.length ? [Math.min(...amounts), Math.max(...amounts)] : ['', '']), sum]}`;
}

function modelRows(records, rules, path: string[] = []): string[] {
  if (path.length === rules.depth) {
    return records.map(({ id }) => `record ${id}`);
  }
  const field = FIELDS[path.length];
  return [...new Set<string>(records.map((record) => record[field]))].sort().flatMap((value) => {
    const [members, own] = [records.filter((record) => record[field] === value), [...path, value]];
    const isOpen = rules.expanded !== rules.toggled.has(own.join());
    const inner = isOpen ? modelRows(members, rules, own) : [];
    const summary = isOpen || rules.showsOnCollapse ? [summaryOf(members)] : [];
    const under = rules.position === 'top' ? [...summary, ...inner] : [...inner, ...summary];
    return [`group ${own} of ${members.length}`, ...under];
  });
}

const pathOf = (group) => (group ? [...pathOf(group.groupParent), group.value] : []);
const allGroups = (groups) => groups.flatMap((group) => [group, ...allGroups(group.groups)]);

function gridRows(grid) {
  return Array.from({ length: grid.dataView.length + 1 }, (_, index) => {
    const row = grid.getRowByIndex(index);
    if (row.isSummaryRow) {
      const results = row.summaries.get('amount').slice(0, 4);
      return `summary ${results.map(({ summaryResult }) => summaryResult)}`;
    }
    return row.isGroupByRow ? `group ${pathOf(row.groupRow)} of ${row.groupRow.count}` : `record ${row.key}`;
  });
}

for (const size of ['small', 'large']) {
  describe(`groups, summaries and a search of a grid that counts as ${size}`, () => {
    const usual = { ...thresholds };
    beforeEach(() => Object.assign(thresholds, size === 'large' && { manyRecords: 0, veryManyRecords: 0 }));
    afterEach(() => Object.assign(thresholds, usual));

    for (const options of ['', 'immutable']) {
      it(`follow edits, additions, deletions and toggles ${options}`, async () => {
        const { grid } = await renderGrid<any>(
          `<igx-grid primaryKey="id" height="200px" ${options}>
            <igx-column field="a" /><igx-column field="b" /><igx-column field="amount" dataType="number" hasSummary />
          </igx-grid>`,
        );
        grid.filter('amount', HIDDEN, IgxNumberFilteringOperand.instance().condition('doesNotEqual'));
        grid.groupBy({ fieldName: 'a', dir: SortingDirection.Asc });
        for (let download = 0; download < 2; download++) {
          await settle();
          await TestBed.inject(ApplicationRef).whenStable();
        }
        const property = fc.property(story, ({ records: given, rounds, ...settings }) => {
          let nextId = 0;
          const records: any[] = given.map((each) => ({ ...each, id: nextId++ }));
          const rules = { ...settings, expanded: true, toggled: new Set<string>() };
          grid.data = structuredClone(records);
          grid.clearGrouping();
          grid.groupBy(FIELDS.slice(0, rules.depth).map((fieldName) => ({ fieldName, dir: SortingDirection.Asc })));
          Object.assign(grid, { summaryPosition: rules.position, showSummaryOnCollapse: rules.showsOnCollapse });
          grid.findNext('x');
          // This forgets the toggles of the story before.
          do {
            grid.toggleAllGroupRows();
          } while (!grid.isExpandedGroup({ id: '' }));

          for (const changes of [[], ...rounds]) {
            for (const { kind, pick, field, values: next } of changes) {
              const record = records[pick % records.length];
              if (kind === 'edit' && record) {
                grid.updateCell((record[field] = next[field]), record.id, field);
              } else if (kind === 'delete' && record) {
                grid.deleteRow(records.splice(records.indexOf(record), 1)[0].id);
              } else if (kind === 'add') {
                records.push({ ...next, id: nextId });
                grid.addRow({ ...next, id: nextId++ });
              } else if (kind === 'toggleAll') {
                grid.toggleAllGroupRows();
                Object.assign(rules, { expanded: !rules.expanded, toggled: new Set() });
              } else if (kind === 'toggle' && grid.groupsRecords.length > 0) {
                const groups = allGroups(grid.groupsRecords);
                const group = groups[pick % groups.length];
                grid.toggleGroup(group);
                rules.toggled[rules.toggled.has(pathOf(group).join()) ? 'delete' : 'add'](pathOf(group).join());
              }
            }
            const shown = records.filter(({ amount }) => amount !== HIDDEN);
            const matchCount = shown.flatMap(({ a, b }) => (a + b).match(/x/g) ?? []).length;
            throwUnless(gridRows(grid)).toEqual([...modelRows(shown, rules), summaryOf(shown)]);
            expect(grid.lastSearchInfo.matchCount).toBe(matchCount);
          }
        });
        fc.assert(property, SEEDED);
      });
    }
  });
}
