// Whatever happens while a grid works between frames, it ends with the rows of a plain filter and sort.
import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { IgxNumberFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { SEEDED } from '../test-support';
import { columnTexts, renderGrid } from '../test-support/grid';
import { thresholds } from './kernel/src/data/thresholds';

const above = IgxNumberFilteringOperand.instance().condition('greaterThan');
const KINDS = ['a', 'b', 'c'];
const KEYS = 12;

/** A parent has a lower number than its children, so there are no cycles. It may be missing. */
const recordOf = (number: number, seed: number) => ({
  key: `k${number}`,
  size: seed % 7,
  kind: KINDS[seed % 3],
  parent: seed % 4 && number ? `k${seed % number}` : null,
});

const seed = fc.nat(999);
const action = fc.oneof(
  fc.record({ name: fc.constant('load'), seeds: fc.array(fc.option(seed), { minLength: KEYS, maxLength: KEYS }) }),
  fc.record({ name: fc.constantFrom('bind', 'put', 'delete'), number: fc.nat(KEYS - 1), seed }),
  fc.record({ name: fc.constantFrom('sort', 'filter', 'shift'), seed }),
  fc.record({ name: fc.constant('read'), seed }),
);
const step = fc.tuple(action, fc.constantFrom('go on', 'check', 'check', 'wait'));

function naiveRows(records: any[], { direction, least }, shape: string): string[] {
  const passes = ({ size }) => size > least;
  const sorted = records.toSorted((a, b) => direction * (a.size - b.size));
  if (shape === 'groups') {
    return KINDS.flatMap((kind) => {
      const members = sorted.filter((each) => each.kind === kind && passes(each)).map(({ key }) => key);
      return members.length > 0 ? [`${kind} ${members.length}`, ...members] : [];
    });
  }
  const parentOf = ({ parent }) => (shape === 'tree' && records.some(({ key }) => key === parent) ? parent : null);
  const under = (parent): string[] =>
    sorted
      .filter((each) => parentOf(each) === parent)
      .flatMap((each) => {
        const below = under(each.key);
        return passes(each) || below.length > 0 ? [each.key, ...below] : [];
      });
  return under(null);
}

describe('a grid that works between frames', () => {
  const usual = { ...thresholds };
  beforeEach(() => Object.assign(thresholds, { manyRecords: 0, veryManyRecords: 0 }));
  afterEach(() => Object.assign(thresholds, usual));

  const stable = () => TestBed.inject(ApplicationRef).whenStable();

  for (const shape of ['list', 'groups', 'tree']) {
    for (const options of ['', 'immutable']) {
      it(`follows new data, additions and deletions in its ${shape} ${options}`, async () => {
        const data = signal<any[]>([]);
        // It changes no order, and so the model needs none. A stale value would.
        const shift = signal(0);
        const tag = shape === 'tree' ? 'igx-tree-grid' : 'igx-grid';
        const { grid } = await renderGrid<any>(
          `<${tag} primaryKey="key" height="900px" ${options} [(data)]="data"
            ${shape === 'tree' ? 'foreignKey="parent" [cascadeOnDelete]="true"' : ''}>
            <igx-column field="key" /><igx-column field="size" dataType="number" /><igx-column field="kind" />
            <igx-column field="shifted" [compute]="record => record.size + shift()" />
            <igx-column field="twice" dataType="number" [compute]="record => record.shifted * 2" />
          </${tag}>`,
          { data, shift },
        );
        if (shape === 'groups') {
          grid.groupBy({ fieldName: 'kind', dir: SortingDirection.Asc });
        }
        let model: any[] = [];
        const query = { direction: 0, least: -1 };
        const rowsNow = () =>
          grid.dataView.map((row, index) => grid.getRowByIndex(index).key ?? `${row.value} ${row.count}`);
        const bind = (records) => {
          data.set(records);
          model = records.map((each) => ({ ...each }));
          TestBed.tick();
        };
        const without = (key): void => {
          model = model.filter((each) => each.key !== key);
          model.filter(({ parent }) => shape === 'tree' && parent === key).forEach((child) => without(child.key));
        };
        const actions = {
          load: ({ seeds }) => bind(seeds.flatMap((each, number) => (each === null ? [] : recordOf(number, each)))),
          bind: ({ number, seed }) => {
            const others = data().filter(({ key }) => key !== `k${number}`);
            bind(seed % 5 ? others.toSpliced(number, 0, recordOf(number, seed)) : others);
          },
          put: ({ number, seed }) => {
            const record = recordOf(number, seed);
            const place = model.findIndex(({ key }) => key === record.key);
            model[place < 0 ? model.length : place] = { ...record };
            return place < 0 ? grid.addRow(record) : grid.updateRow(record, record.key);
          },
          delete: ({ number }) => grid.deleteRow(`k${number}`) && without(`k${number}`),
          sort: ({ seed }) => {
            query.direction = [0, 1, -1][seed % 3];
            grid.clearSort();
            grid.sort({
              fieldName: seed % 2 ? 'size' : 'twice',
              dir: [SortingDirection.None, SortingDirection.Asc, SortingDirection.Desc][seed % 3],
            });
          },
          filter: ({ seed }) => {
            query.least = (seed % 4) - 1;
            return query.least < 0 ? grid.clearFilter() : grid.filter('size', query.least, above);
          },
          shift: ({ seed }) => shift.set(seed),
          read: () => throwUnless(rowsNow()).toEqual(naiveRows(model, query, shape)),
        };
        await fc.assert(
          fc.asyncProperty(fc.array<any>(step, { minLength: 8, maxLength: 12 }), async (steps) => {
            for (const [each, then] of steps) {
              actions[each.name](each);
              if (then !== 'go on') {
                TestBed.tick();
              }
              if (then === 'wait') {
                await stable();
                const records = naiveRows(model, query, shape).filter((row) => row.startsWith('k'));
                throwUnless(columnTexts().filter((text) => /^k\d/.test(text ?? ''))).toEqual(records);
              }
            }
            actions.read();
            expect(data()).toEqual(model);
          }),
          { ...SEEDED, numRuns: 12, endOnFailure: true },
        );
      });
    }
  }
});
