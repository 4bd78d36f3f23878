import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { IgxGridComponent } from 'kindling-ui/grids/grid';
import { settle, textOf, waitFor, within } from '../../../test-support';
import { renderGrid } from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';
import { IgxBatchBackupDirective } from '../../backup/src/batch-backup.directive';

// Each row has a tag that never changes, and each typed value is unique. So the server's rows tell who wrote what.
const FIELDS = ['name', 'city'];
const template = (input: string) => `@for (user of users; track user) { @if (user.isOpen) {
  <igx-grid [id]="user.name" ${input} [igxBatchBackup]="user.name" primaryKey="id" batchEditing height="500px" aria-label="People">
    <igx-column field="name" editable /><igx-column field="city" editable />
  </igx-grid> } }`;
const FLOWS = { 'with data': '[data]="user.data"', 'with a source': '[dataSource]="user.source"' };

const backups = (name = '') => Object.keys(localStorage).filter((key) => key.startsWith(`kindling-batch:${name}`));
const until = (isDone: () => unknown) =>
  waitFor(() => isDone() || Promise.reject(new Error(`${isDone}`)), { interval: 1 });
const listOf = (rows: any[]) => rows.map(({ id, name, city }) => id + name + city).join();
const tick = () => new Promise((resolve) => setTimeout(resolve));

class User {
  isOpen = true;
  data: any[] = [];
  source: any;
  page: any;
  /** What happens to the next request. A late answer comes with the user's next `answer` step. */
  line = 'works';
  deliver?: () => void;
  /** The values that this user has had before their eyes, and the tags of the rows that they have removed. */
  seen = new Set();
  removed = new Set();
  /** The tags of the rows that they were asked about, or have seen as new ones. */
  kept = new Set();
  tags = new Map();
  loads = 0;

  constructor(
    readonly name: string,
    readonly server: FakeServer,
    readonly faults: string[],
  ) {
    this.connect();
  }

  get grid() {
    return this.page.all(IgxGridComponent).find(({ id }) => id === this.name);
  }

  get element() {
    return document.getElementById(this.name)!;
  }

  get rows() {
    const { grid } = this;
    return grid.dataView.filter((row) => row && grid.transactions.getState(row.id)?.type !== 'delete');
  }

  connect() {
    this.data = this.server.all();
    const source = {
      load: (request) => (this.loads++, this.server.load(request)),
      // A page that has gone sends nothing.
      save: (request) => (this.source === source ? this.send(request) : new Promise(() => undefined)),
    };
    this.source = source;
  }

  async send(request) {
    const { line, server } = this;
    const before = server.all();
    this.line = 'works';
    server.fails = line === 'loses the request' ? 'before' : line === 'loses the answer' ? 'after' : null;
    const answer = server.save(request);
    this.checkWrites(before);
    if (line === 'is slow') {
      await new Promise<void>((resolve) => (this.deliver = resolve));
    }
    return answer;
  }

  checkWrites(before: any[]) {
    const tags = this.server.rows.filter(({ id }) => !this.server.broughtBack.has(id)).map(({ tag }) => tag);
    if (new Set(tags).size < tags.length) {
      this.faults.push(`${this.name} added a row twice`);
    }
    for (const { tag } of this.server.rows.filter((row) => !before.some(({ id }) => id === row.id))) {
      if (!this.kept.has(tag)) {
        this.faults.push(`${this.name} brought ${tag} back without being asked`);
      }
    }
    for (const old of before) {
      const now = this.server.row(old.id);
      if (!now && !this.removed.has(old.tag)) {
        this.faults.push(`${this.name} deleted ${old.tag}, and never meant to`);
      }
      const lost = FIELDS.filter((field) => now?.[field] !== old[field] && !this.seen.has(old[field]));
      this.faults.push(...lost.map((field) => `${this.name} wrote over ${old[field]} without seeing it`));
    }
  }

  look() {
    const panel = textOf(this.element.querySelector('igx-grid-conflicts')) ?? '';
    const values = (rows) => rows.flatMap((row) => FIELDS.map((field) => row[field]));
    const isAsked = (id) => panel.includes(`Row ${id}`);
    const isNew = (id) => this.grid.transactions.getState(id)?.type === 'add';
    this.rows.filter(({ id }) => isNew(id)).forEach(({ tag }) => this.kept.add(tag));
    [...this.tags].filter(([id]) => isAsked(id)).forEach(([, tag]) => this.kept.add(tag));
    this.rows.forEach(({ id, tag }) => this.tags.set(id, tag));
    const inPanel = panel.match(/<\w+>/g) ?? [];
    [...values(this.rows), ...inPanel].forEach((value) => this.seen.add(value));
  }

  /** Removing one of two listings of a row removes the row only when it is the stored one. */
  act(action: () => void) {
    const before = this.rows;
    action();
    const after = this.rows;
    for (const { id, tag } of before.filter((row) => !after.some((each) => each.id === row.id))) {
      if (this.server.row(id) || !after.some((row) => row.tag === tag)) {
        this.removed.add(tag);
      }
    }
  }

  async save(line: string) {
    const { grid, server } = this;
    const wanted = grid.transactions.getAggregatedChanges(false);
    const isAlone = !this.deliver;
    this.line = line;
    const saving = grid.saveChanges(this.source.save).catch(() => undefined);
    await until(() => this.deliver || !grid.isSaving);
    if (isAlone && !this.deliver && (await saving)?.status === 'saved') {
      const isStored = ({ id, type, newValue }) =>
        type === 'add'
          ? server.rows.some(({ tag }) => tag === newValue.tag)
          : type === 'delete'
            ? !server.row(id)
            : server.rows.some((row) => Object.keys(newValue).every((field) => row[field] === newValue[field]));
      const missing = wanted.filter((change) => !isStored(change));
      this.faults.push(...missing.map((change) => `${this.name} was told "saved" for ${JSON.stringify(change)}`));
    }
  }

  async answer() {
    this.line = 'works';
    this.deliver?.();
    this.deliver = undefined;
    await tick();
  }

  async press(name: string) {
    const button = within(this.element).queryByText(name, { selector: 'button' });
    button?.click();
    await (button && settle());
  }

  async refresh() {
    this.data = this.server.all();
    await this.page.redraw();
    if (this.grid.dataSource && !this.deliver) {
      const { loads } = this;
      this.grid.reload();
      await until(() => this.loads > loads || this.deliver);
    }
    await tick();
    await settle();
    const tags = this.rows.filter(({ id }) => !this.server.broughtBack.has(id)).map(({ tag }) => tag);
    if (new Set(tags).size < tags.length && !textOf(this.element)?.includes('be listed twice')) {
      this.faults.push(`${this.name} has a row listed twice, and is not told`);
    }
  }

  async reload() {
    this.isOpen = false;
    this.deliver = undefined;
    this.connect();
    await this.page.redraw();
    this.isOpen = true;
    await this.page.redraw();
    await until(() => this.rows.length === this.server.rows.length);
    if (backups(this.name).length > 0) {
      const backup = this.page.all(IgxBatchBackupDirective)[this.page.all(IgxGridComponent).indexOf(this.grid)];
      await until(() => backup.offeredCount > 0);
      backup.restore();
      await tick();
    }
  }
}

const LINES = ['works', 'loses the request', 'loses the answer', 'loses the answer', 'is slow'];
const CHANGES = ['edit', 'add', 'delete'];
const ANYTHING = [...CHANGES, 'undo', 'redo', 'save', 'answer', 'retry', 'choose', 'refresh', 'reload'];
const step = (isColleague: boolean, kinds: string[], lines = LINES) =>
  fc.record({
    isColleague: fc.constant(isColleague),
    kind: fc.constantFrom(...kinds),
    n: fc.constantFrom(0, 0, 0, 0, 1, 2, 3),
    line: fc.constantFrom(...lines),
  });

/** Faults need several things to come together, which steps that are all random seldom do. */
const episode = fc
  .tuple(
    fc.nat(1),
    step(false, CHANGES),
    step(false, ['save']),
    step(false, ANYTHING),
    step(true, ['refresh']),
    step(true, ['edit', 'edit', ...ANYTHING.slice(0, 4)]),
    step(true, ['save'], ['works', 'works', 'loses the answer']),
    step(false, ['refresh', 'reload']),
    step(false, ['undo', 'delete', 'edit', 'answer', 'retry']),
    step(false, ['save'], ['works', 'works', ...LINES]),
    step(false, ['answer']),
    step(false, ['choose']),
  )
  .map(([who, ...steps]) => steps.map((each) => ({ ...each, who: each.isColleague ? 1 - who : who })));

async function take(user: User, { kind, n, line }, at: number) {
  const { grid, rows } = user;
  const row = rows.at(-1 - (n % rows.length));
  const actions = {
    edit: () => row && grid.updateCell(`<e${at}>`, row.id, FIELDS[n % 2]),
    add: () => grid.addRow({ tag: `new ${at}`, name: `<n${at}>`, city: `<c${at}>` }),
    delete: () => row && user.act(() => grid.deleteRow(row.id)),
    undo: () => user.act(() => grid.transactions.undo()),
    redo: () => user.act(() => grid.transactions.redo()),
    save: () => user.save(line),
    answer: () => user.answer(),
    retry: () => user.press('Retry'),
    choose: async () => {
      const radios = [...user.element.querySelectorAll<HTMLElement>('[type=radio]')];
      radios
        .filter((radio) => textOf(radio.parentElement)?.startsWith(n === 0 ? 'Yours' : 'Theirs'))
        .forEach((radio) => radio.click());
      await (radios.length > 0 && settle());
      await user.press('Save these choices');
    },
    refresh: () => user.refresh(),
    reload: () => user.reload(),
  };
  await actions[kind]();
}

describe('two users on a line that loses requests and answers', () => {
  const cleanUp = () => {
    TestBed.resetTestingModule();
    backups().forEach((name) => localStorage.removeItem(name));
  };
  afterEach(cleanUp);

  for (const [flow, input] of Object.entries(FLOWS)) {
    it(`are told "saved" only for what is stored, and touch only the rows that they mean, ${flow}`, async () => {
      const steps = fc.array(episode, { minLength: 2, maxLength: 3 }).map((episodes) => episodes.flat());
      const property = fc.asyncProperty(steps, fc.boolean(), async (steps, isAtomic) => {
        cleanUp();
        const server = new FakeServer(
          [1, 2].map((id) => ({ id, tag: `old ${id}`, name: `<a${id}>`, city: `<b${id}>` })),
        );
        server.isAtomic = isAtomic;
        const faults: string[] = [];
        const users = ['ann', 'bob'].map((name) => new User(name, server, faults));
        const page = await renderGrid<any>(template(input), { users });
        const redraw = () => ((page.host.users = [...users]), settle());
        users.forEach((user) => (user.page = { ...page, redraw }));
        await until(() => users.every(({ rows }) => rows.length === 2));
        const story: string[] = [];
        const play = async (user: User, next) => {
          users.forEach((each) => each.look());
          await take(user, next, story.length);
          await (['save', 'answer'].includes(next.kind) ? redraw() : undefined);
          story.push(`${user.name} ${next.kind}: sees ${listOf(user.rows)}, stored ${listOf(server.rows)}`);
          expect(faults.splice(0)).withContext(story.join('\n')).toEqual([]);
        };
        for (const next of steps) {
          await play(users[next.who], next);
        }
        // Once the line works, everything gets saved.
        for (const user of users) {
          await play(user, { kind: 'answer' });
          for (let round = 0; round < 3 && user.grid.hasUnsavedChanges; round++) {
            await play(user, { kind: 'save', line: 'works' });
            await play(user, { kind: 'choose', n: 0 });
          }
          expect(user.grid.hasUnsavedChanges).withContext(story.join('\n')).toBeFalse();
        }
      });
      await fc.assert(property, { seed: 35, numRuns: flow === 'with data' ? 8 : 2, endOnFailure: true });
    }, 60_000);
  }
});
