// The rule: each accepted value is in the field where it was typed, and nothing else has changed.
import * as fc from 'fast-check';
import { IgxNumberFilteringOperand } from 'kindling-ui/core';
import { SEEDED, settle, textOf, waitFor } from '../test-support';
import { cellsOf, editor, headers, lookAt, renderGrid, rows, scroller } from '../test-support/grid';
import { RECORD_KINDS, deepFreeze } from '../test-support/records';

const COUNT = 8;
const KEYS = {
  numbers: (tag: number) => tag,
  text: (tag: number) => `k-${tag}`,
  dates: (tag: number) => new Date(2024, 0, 1 + tag),
};
/** For each field, a new value, the text that is typed for it, and how a cell shows one. */
const FIELDS = {
  name: { make: (n) => `Name ${n}`, typed: String, shown: String },
  size: { make: (n) => (n * 37) % 997, typed: String, shown: String },
  day: {
    make: (n) => `${2000 + n}-03-09`,
    typed: (day) => `03/09/${day.slice(0, 4)}`,
    shown: (day) => `Mar 9, ${day.slice(0, 4)}`,
  },
  country: {
    make: (n) => (n % 2 ? { code: `C${n}` } : { code: `C${n}`, vat: n }),
    typed: JSON.stringify,
    shown: JSON.stringify,
  },
  'home.city': { make: (n) => `City ${n}`, typed: String, shown: String },
};
const MODES = { cell: '', row: 'rowEditable', batch: 'batchEditing', 'row batch': 'rowEditable batchEditing' };
const FLOWS = ['in place', 'polled', 'immutable', 'remote'];

const COLUMNS = `
  <igx-column field="tag" width="50px" [editable]="false" />
  @for (field of fields; track $index) {
    <igx-column [field]="field" width="130px" editable [dataType]="types[field] ?? 'string'"
      [formatter]="field === 'country' ? json : null" [cellEditorTemplate]="field === 'country' ? objectEditor : null"
      [setValue]="field === 'size' ? setSize : null" />
  }`;
const OBJECT_EDITOR = `
  <ng-template #objectEditor let-cell="cell">
    <input #box [value]="json(cell.editValue)" (input)="cell.editValue = parse(box.value)" />
  </ng-template>`;
const GRIDS = {
  flat: (root, own) => `<igx-grid ${root} ${own}>${COLUMNS}</igx-grid>`,
  'linked tree': (root, own) => `<igx-tree-grid foreignKey="parent" ${root} ${own}>${COLUMNS}</igx-tree-grid>`,
  'nested tree': (root, own) => `<igx-tree-grid childDataKey="children" ${root} ${own}>${COLUMNS}</igx-tree-grid>`,
  child: (root, own) => `
    <igx-hierarchical-grid primaryKey="id" height="700px" expandChildren ${root}>
      <igx-column field="id" /><igx-row-island key="children" ${own}>${COLUMNS}</igx-row-island>
    </igx-hierarchical-grid>`,
};

type Values = Record<string, any>[];

/** What the grid should hold, kept in the plainest way: the values of each record, by its tag. */
class Model {
  stored: Values = Array.from({ length: COUNT }, (_, tag) => ({
    ...Object.fromEntries(Object.entries(FIELDS).map(([field, { make }]) => [field, make(tag)])),
    zip: tag,
    floor: 0,
  }));
  /** For each undo step, what it changed. */
  steps: { tag: number; values: object }[] = [];
  done = 0;
  draft: { tag: number; values: object } | null = null;

  constructor(readonly isBatch: boolean) {}

  get current(): Values {
    const changes = [...this.steps.slice(0, this.done), ...(this.draft ? [this.draft] : [])];
    return this.stored.map((values, tag) =>
      Object.assign({}, values, ...changes.filter((each) => each.tag === tag).map((each) => each.values)),
    );
  }

  save() {
    if (this.draft) {
      this.steps = [...this.steps.slice(0, this.done++), this.draft];
      this.draft = null;
    }
    if (!this.isBatch) {
      this.commit();
    }
  }

  commit() {
    const { draft } = this;
    this.draft = null;
    Object.assign(this, { stored: this.current, steps: [], done: 0, draft });
  }
}

const actions = fc.tuple(
  fc.oneof(
    { weight: 5, arbitrary: fc.constant('type') },
    { weight: 3, arbitrary: fc.constantFrom('Enter', 'Enter', 'Tab', 'Escape') },
    { weight: 4, arbitrary: fc.constantFrom('sort', 'filter', 'columns', 'columns', 'poll', 'undo', 'redo', 'commit') },
  ),
  fc.nat(999),
);

/** Each grid meets each flow and mode. The kinds of record and key take turns, out of step with those. */
const RUNS = Object.keys(GRIDS)
  .flatMap((shape) => FLOWS.flatMap((flow) => Object.keys(MODES).map((mode) => ({ shape, flow, mode }))))
  .filter(({ shape, flow }) => flow !== 'remote' || shape === 'flat');

function play({ shape, flow, mode }, { kind, key }, seed: number) {
  return async () => {
    const model = new Model(mode.includes('batch'));
    const savesCells = !mode.includes('row');
    const create = RECORD_KINDS[kind];
    const keyOf = KEYS[key];

    const build = (values: Values) => {
      const records = values.map(({ 'home.city': city, zip, floor, ...rest }, tag) =>
        create({
          ...structuredClone(rest),
          id: keyOf(tag),
          tag,
          home: { city, zip, floor },
          parent: tag > 1 ? keyOf(tag >> 1) : null,
        }),
      );
      if (shape === 'nested tree') {
        records.forEach(
          (record, tag) => (record.children = records.filter((_, child) => child > 1 && child >> 1 === tag)),
        );
      }
      const data =
        { 'nested tree': records.slice(0, 2), child: [create({ id: keyOf(99), children: records })] }[shape] ?? records;
      return flow === 'immutable' ? deepFreeze(data) : data;
    };
    const flatten = (data) => data.flatMap((record) => [record, ...flatten(record.children ?? [])]);
    const read = (data): Values =>
      flatten(data)
        .filter(({ tag }) => tag !== undefined)
        .sort((a, b) => a.tag - b.tag)
        .map(({ name, size, day, country, home }) => ({
          name,
          size,
          day,
          country,
          'home.city': home.city,
          zip: home.zip,
          floor: home.floor,
        }));

    const first = build(model.stored);
    const firstValues = structuredClone(model.stored);
    const root = { immutable: '[(data)]="data" immutable', remote: '[dataSource]="source"' }[flow] ?? '[data]="data"';
    let onLoad: (() => void) | undefined;
    const source = {
      load: async ({ sortingExpressions: [sort] }) => {
        onLoad?.();
        const data = build(read(rendered?.host.data ?? first));
        return { data: sort?.dir === 2 ? data.reverse() : data, total: COUNT };
      },
    };
    let rendered: any = undefined;
    rendered = await renderGrid<any>(
      GRIDS[shape](root, `primaryKey="id" height="480px" ${MODES[mode]}`) + OBJECT_EDITOR,
      {
        data: first,
        source,
        fields: Object.keys(FIELDS),
        types: { size: 'number', day: 'date' },
        json: (value) => JSON.stringify(value),
        parse: JSON.parse,
        setSize: (size) => ({ home: { floor: size + 1 } }),
      },
    );
    const { host } = rendered;
    const grid = shape === 'child' ? rendered.grid.gridAPI.getChildGrids()[0] : rendered.grid;
    lookAt(grid);
    if (flow === 'remote' && !model.isBatch) {
      (savesCells ? grid.cellEditDone : grid.rowEditDone).subscribe(({ rowData }) => {
        host.data = build(read(host.data).with(rowData.tag, read([rowData])[0]));
      });
    }

    const tagOf = (row: Element) => Number(textOf(cellsOf(row)[0]));
    const openCell = () => {
      const cell = editor()?.closest<HTMLElement>('[role=gridcell]');
      return cell
        ? { tag: tagOf(cell.parentElement!), field: headers()[cellsOf(cell.parentElement!).indexOf(cell)]! }
        : null;
    };
    const send = (name: string, ctrlKey = false) =>
      (editor() ?? scroller()).dispatchEvent(
        new KeyboardEvent('keydown', { key: name, ctrlKey, bubbles: true, cancelable: true }),
      );
    const isEditing = () => !!editor() || !!grid.nativeElement.querySelector('.igx-grid__tr--edit');
    const loaded = async () => {
      await settle();
      await waitFor(() => throwUnless(grid.nativeElement.querySelector('[aria-busy]')).toBeNull(), { interval: 10 });
    };

    // Until the block is fetched again, an edit would send the old field back.
    const reloaded = () =>
      new Promise<void>((resolve) => {
        onLoad = resolve;
        grid.reload();
      });

    const steps: Record<string, (amount: number, turn: number) => unknown> = {
      type: (amount, turn) => {
        if (rows().length > 0 && (!editor() || amount % 3 > 0)) {
          const row = rows()[amount % rows().length];
          const column = 1 + (amount % host.fields.length);
          const isSameCell = openCell()?.tag === tagOf(row) && openCell()?.field === headers()[column];
          if (model.draft?.tag !== tagOf(row) || (savesCells && !isSameCell)) {
            model.save();
          }
          const aim = { tag: tagOf(row), field: headers()[column]! };
          cellsOf(row)[column].dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
          expect(openCell()).toEqual(aim);
        }
        const { tag, field } = openCell() ?? {};
        if (field) {
          const value = FIELDS[field].make(100 + turn);
          const filled = field === 'size' ? { floor: value + 1 } : {};
          model.draft = { tag: tag!, values: { ...model.draft?.values, [field]: value, ...filled } };
          editor().value = FIELDS[field].typed(value);
          editor().dispatchEvent(new Event('input'));
        }
      },
      Enter: () => {
        model.save();
        return editor() ? send('Enter') : grid.endEdit(true);
      },
      Tab: () => {
        if (editor() && savesCells) {
          model.save();
        }
        return editor() && send('Tab');
      },
      Escape: () => {
        model.draft = null;
        send('Escape');
      },
      undo: () => {
        model.done -= Number(!isEditing() && model.done > 0);
        send('z', true);
      },
      redo: () => {
        model.done += Number(!isEditing() && model.done < model.steps.length);
        send('y', true);
      },
      commit: () => {
        model.commit();
        grid.transactions.commit(shape === 'child' ? grid.data : host.data);
        return flow === 'remote' && reloaded();
      },
      poll: (amount) => {
        if (flow !== 'in place') {
          // The server has changed a field that no column shows.
          model.stored[amount % COUNT] = { ...model.stored[amount % COUNT], zip: amount };
          host.data = build(model.stored);
        }
        return flow === 'remote' && reloaded();
      },
      sort: (amount) => grid.sort({ fieldName: ['name', 'size', 'day'][amount % 3], dir: 1 + (amount % 2) }),
      filter: (amount) =>
        grid.filter('size', amount % 200, IgxNumberFilteringOperand.instance().condition('greaterThan')),
      columns: (amount) => {
        const all = Object.keys(FIELDS);
        const open = openCell();
        host.fields = [...all, ...all].slice(amount % 5, (amount % 5) + 4 + (amount % 2));
        if (open && savesCells && !host.fields.includes(open.field)) {
          model.save();
        }
      },
    };

    await loaded();
    const script = await fc.sample(fc.noBias(actions), { seed, numRuns: 18 });
    for (const [turn, [name, amount]] of [...script, ['Enter', 0] as const, ['commit', 0] as const].entries()) {
      await steps[name](amount, turn);
      await loaded();
      const painted = rows().map((row) =>
        cellsOf(row)
          .slice(1)
          .map((cell) => cell.querySelector('input')?.value ?? textOf(cell)),
      );
      const expected = rows().map((row) =>
        host.fields.map((field, at) => {
          const { typed, shown } = FIELDS[field];
          return (cellsOf(row)[at + 1].querySelector('input') ? typed : shown)(model.current[tagOf(row)][field]);
        }),
      );
      throwUnless<unknown>({ stored: read(host.data), painted })
        .withContext(`step ${turn} of ${script.map(([each]) => each)}`)
        .toEqual({ stored: model.stored, painted: expected });
    }
    if (flow === 'immutable') {
      expect(read(first)).toEqual(firstValues);
    }
    expect(flatten(host.data).every((record) => record instanceof first[0].constructor)).toBeTrue();
  };
}

describe('random editing loses and misplaces nothing', () => {
  RUNS.forEach((run, at) => {
    const kinds = Object.keys(RECORD_KINDS);
    const setup = {
      kind: kinds[(at + Math.floor(at / 12)) % kinds.length],
      key: Object.keys(KEYS)[(at + Math.floor(at / 6)) % 3],
    };
    it(
      `in a ${run.shape} grid, ${run.flow}, by ${run.mode}, on ${setup.kind} keyed by ${setup.key}`,
      play(run, setup, SEEDED.seed + at),
    );
  });
});
