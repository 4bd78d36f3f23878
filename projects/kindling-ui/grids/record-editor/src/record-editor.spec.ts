import { ChangeDetectionStrategy, Component, InjectionToken, inject, signal, viewChild } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { FormField, required } from '@angular/forms/signals';
import { RecordEditor } from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { IGX_HIERARCHICAL_GRID_DIRECTIVES } from 'kindling-ui/grids/hierarchical-grid';
import { IGX_TREE_GRID_DIRECTIVES } from 'kindling-ui/grids/tree-grid';
import { z } from 'zod';
import {
  click,
  expectAccessible,
  render,
  screen,
  settle,
  takeErrors,
  textOf,
  waitFor,
  within,
} from '../../../test-support';
import { activeCell, button, cell, columnTexts, edit, editor, lookAt } from '../../../test-support/grid';
import { FakeServer } from '../../../test-support/server';

/** Headers and lines in one table, where a line has a `parent`. */
class Invoices extends FakeServer {
  override isAtomic = true;
  failsToLoad = false;
  loadGate?: Promise<unknown>;

  constructor() {
    super([
      { id: 1, customer: 'Birch', note: null, paid: false },
      { id: 2, customer: 'Cedar', note: 'Rush', paid: false },
      { id: 11, parent: 1, product: 'Desk', quantity: 1 },
      { id: 12, parent: 1, product: 'Lamp', quantity: 2 },
      { id: 21, parent: 2, product: 'Shelf', quantity: 3 },
    ]);
  }

  linesOf = (id: unknown) => this.all().filter(({ parent }) => parent === id);
  invoices = () =>
    this.rows
      .filter(({ parent }) => !parent)
      .map(({ id, customer }) => `${customer}: ${this.linesOf(id).map(({ product }) => product)}`);

  source = {
    get: async (id: number) => {
      const record = this.row(id) && { ...this.row(id), lines: this.linesOf(id) };
      await this.loadGate;
      return this.failsToLoad ? Promise.reject(new Error('The line is dead.')) : (record ?? null);
    },
    save: (request) => {
      const changes = request.changes.map((change) =>
        change.parents && change.type === 'add'
          ? { ...change, newValue: { ...change.newValue, parent: change.parents[0].id } }
          : change,
      );
      return this.save({ ...request, changes });
    },
  };
}

const SETUP = new InjectionToken<any>('setup');

@Component({
  selector: 'test-invoice',
  imports: [
    IGX_GRID_DIRECTIVES,
    IGX_TREE_GRID_DIRECTIVES,
    IGX_HIERARCHICAL_GRID_DIRECTIVES,
    FormField,
    ReactiveFormsModule,
  ],
  template: `
    @if (setup.isReactive) {
      <form [formGroup]="group">
        <label>Customer <input formControlName="customer" /></label>
        <label>Note <input formControlName="note" /></label>
      </form>
    } @else {
      <label>Customer <input [formField]="invoice.form.customer" /></label>
      <label>Note <input [formField]="invoice.form.note" /></label>
      <label>Paid <input type="checkbox" [formField]="invoice.form.paid" /></label>
    }
    @switch (kind()) {
      @case ('none') {}
      @case ('nested') {
        <igx-hierarchical-grid
          #grid
          [igxLinesOf]="invoice"
          expandChildren
          [columnDefs]="columns"
          height="700px"
          aria-label="Lines"
        >
          <igx-row-island key="parts" primaryKey="id" [columnDefs]="columns" />
        </igx-hierarchical-grid>
      }
      @case ('backup') {
        <igx-grid [igxLinesOf]="invoice" igxBatchBackup="lines" aria-label="Lines" />
      }
      @case ('tree') {
        <igx-tree-grid
          #grid
          [igxLinesOf]="invoice"
          foreignKey="under"
          [columnDefs]="columns"
          height="500px"
          aria-label="Lines"
        />
      }
      @case ('hierarchical') {
        <igx-hierarchical-grid
          #grid
          [igxLinesOf]="invoice"
          immutable
          [columnDefs]="columns"
          height="500px"
          aria-label="Lines"
        />
      }
      @default {
        <igx-grid #grid [igxLinesOf]="invoice" [columnDefs]="columns" height="500px" aria-label="Lines" />
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class InvoiceScreen {
  setup = inject(SETUP);
  kind = signal(this.setup.kind);
  grid = viewChild<any>('grid');
  id = signal<number | null>(this.setup.id);
  group = new FormGroup({ customer: new FormControl('', Validators.required), note: new FormControl('') });
  columns: any[] = [
    { field: 'product', header: 'Product', editable: true, validators: [Validators.required] },
    { field: 'quantity', header: 'Quantity', dataType: 'number', editable: true },
  ];
  invoice = new RecordEditor<{ customer: string; note: string; paid: boolean }>({
    source: this.setup.server.source,
    key: this.id,
    blank: () => ({ customer: '', note: '', paid: false }),
    readonly: ({ paid }) => paid,
    ...(this.setup.isReactive ? { formGroup: this.group } : { rules: (path) => required(path.customer) }),
    ...this.setup.options,
  });
}

async function until(isDone: () => unknown) {
  await waitFor(() => throwUnless(isDone()).toBeTruthy(), { interval: 5 });
  await settle();
}

const field = (name: string) => screen.getByLabelText(name, { selector: 'input:not(igx-grid *)' }) as HTMLInputElement;
const notice = () => textOf(document.querySelector('igx-grid-save-notice'));

async function fill(name: string, text: string) {
  field(name).value = text;
  field(name).dispatchEvent(new Event('input'));
  await settle();
}

async function setUp(given: object = {}) {
  const setup = { server: new Invoices(), id: 1, ...given };
  const { get } = await render('<test-invoice />', [InvoiceScreen], {}, [{ provide: SETUP, useValue: setup }]);
  const host: InvoiceScreen = get(InvoiceScreen);
  const { invoice } = host;
  await until(() => !invoice.isLoading());
  const grid = host.grid();
  lookAt(grid);
  const save = async () => {
    const isSaved = await invoice.save();
    await settle();
    return isSaved;
  };
  const errorsOf = (name: 'customer' | 'note') =>
    (given as any).isReactive
      ? Object.values<any>(host.group.controls[name].errors ?? {}).map(({ message }) => message)
      : invoice.form[name]()
          .errors()
          .map(({ message }) => message);
  return { ...setup, host, invoice, grid, save, errorsOf };
}

for (const kind of ['flat', 'tree', 'hierarchical']) {
  describe(`a header with lines in a ${kind} grid`, () => {
    it('saves a new record with its lines in one request, and goes on under the real keys', async () => {
      const { server, host, invoice, grid, save } = await setUp({ kind, id: null });
      expect(grid.hasUnsavedChanges).toBe(false);
      await fill('Customer', 'Oak');
      expect(grid.hasUnsavedChanges).toBe(true);
      grid.addRow({ product: 'Stool' });
      expect(await Promise.all([invoice.save(), save()])).toEqual([true, true]);
      const [header, line] = server.requests[0].changes;
      expect(line.parents).toEqual([{ id: header.id, island: 'lines' }]);
      expect([server.requests.length, host.id(), grid.hasUnsavedChanges]).toEqual([1, 100, false]);
      expect(notice()).toContain('Changes saved: 2');

      await edit(cell('Stool'), 'Bench');
      await save();
      expect(server.sent()[1]).toBe('update 100,update 101');
      expect(server.invoices().at(-1)).toBe('Oak: Bench');
    });

    it('keeps pending lines and a lost answer while the grid is out of the page', async () => {
      const told = spyOn(window, 'alert');
      const { server, host, invoice, grid, save } = await setUp({ kind });
      grid.addRow({ id: -1, product: 'Stool' });
      grid.deleteRow(12);
      server.fails = 'after';
      await save();
      server.fails = null;
      grid.updateCell('', 11, 'product');
      host.kind.set('none');
      await settle();
      expect([invoice.hasUnsavedChanges(), await save()]).toEqual([true, false]);
      expect(told).toHaveBeenCalledOnceWith('To save, first show the lines.');

      host.kind.set(kind);
      await until(() => host.grid()?.getRowData(-1));
      expect(await save()).toBe(false);
      host.grid().updateCell('Table', 11, 'product');
      expect([await save(), server.invoices()[0]]).toEqual([true, 'Birch: Table,Stool']);
    });

    it('carries nothing along to another record, and asks first', async () => {
      const asked = spyOn(window, 'confirm').and.returnValues(false, true);
      const { server, host, grid, save } = await setUp({ kind });
      await edit(cell('Desk'), 'Table');
      grid.addRow({ product: '' });
      await fill('Note', 'Call first');
      await save();
      host.id.set(2);
      await until(() => host.id() === 1);
      expect([field('Note').value, columnTexts()[0]]).toEqual(['Call first', 'Table']);

      grid.getCellByKey(12, 'product').editMode = true;
      host.id.set(2);
      await until(() => cell('Shelf'));
      expect([field('Note').value, columnTexts(), notice(), !!editor()]).toEqual(['Rush', ['Shelf'], '', false]);
      expect([grid.hasUnsavedChanges, grid.transactions.canUndo, grid.validation.valid]).toEqual([false, false, true]);
      await save();
      expect([server.requests.length, asked.calls.count()]).toEqual([0, 2]);
    });
  });
}

for (const isReactive of [false, true]) {
  describe(`a header in a ${isReactive ? 'reactive' : 'signal'} form`, () => {
    it('is saved when it alone has changed, also by the grid, and empty text in place of null is no change', async () => {
      const { server, grid } = await setUp({ isReactive });
      await fill('Note', 'x');
      await fill('Note', '');
      expect(grid.hasUnsavedChanges).toBe(false);
      await fill('Customer', 'Beech');
      const leaving = new Event('beforeunload', { cancelable: true });
      const onbeforeunload = window.onbeforeunload;
      window.onbeforeunload = null;
      expect(window.dispatchEvent(leaving)).toBe(false);
      window.onbeforeunload = onbeforeunload;
      expect((await grid.saveChanges()).savedCount).toBe(1);
      expect(server.requests[0].changes.map(({ newValue }) => newValue)).toEqual([{ customer: 'Beech' }]);
    });

    it('sends nothing while it or a line is invalid, and goes to the first error', async () => {
      const { server, grid, save } = await setUp({ isReactive });
      await fill('Customer', '');
      grid.updateCell('', 12, 'product');
      expect(await save()).toBe(false);
      expect(document.activeElement).toBe(field('Customer'));
      expect(notice()).toMatch(/Customer: .*required.*Row 2, Product/);
      await fill('Customer', 'Beech');
      await save();
      expect([activeCell(), server.requests.length]).toEqual([cell(''), 0]);
    });

    it('shows a rejection on its field until the value changes, and keeps the lines pending', async () => {
      const { server, grid, save, errorsOf } = await setUp({ isReactive });
      server.rule = ({ customer }) => (customer === 'Birch' ? { field: 'customer', message: 'No credit.' } : undefined);
      await edit(cell('Desk'), 'Table');
      expect(await save()).toBe(false);
      expect([errorsOf('customer'), grid.hasUnsavedChanges]).toEqual([['No credit.'], true]);
      expect(notice()).toContain('Customer: No credit.');
      await fill('Customer', 'Beech');
      expect([errorsOf('customer'), await save(), server.invoices()[0]]).toEqual([[], true, 'Beech: Table,Lamp']);
    });

    it('merges with a colleague, and asks where both have changed a field', async () => {
      const { server, save, errorsOf } = await setUp({ isReactive });
      server.change(1, { customer: 'Alder', note: 'Theirs' });
      server.rows.push({ id: 13, parent: 1, product: 'Rug', version: 1 });
      await fill('Customer', 'Beech');
      await edit(cell('Desk'), 'Table');
      expect(await save()).toBe(false);
      expect(errorsOf('customer')).toEqual(['Someone else has changed this to “Alder”.']);
      await expectAccessible(document.querySelector('test-invoice')!);
      await click(within(screen.getByRole('radiogroup', { name: 'Customer' })).getByRole('radio', { name: /Beech/ }));
      await click(button('Save these choices'));
      await until(() => cell('Rug'));
      expect([field('Note').value, errorsOf('customer')]).toEqual(['Theirs', []]);
      expect([server.row(1).note, server.invoices()[0]]).toEqual(['Theirs', 'Beech: Table,Lamp,Rug']);
    });

    it('keeps what is typed during a save for the next one', async () => {
      const { server, invoice, grid, save } = await setUp({ isReactive, id: null });
      await fill('Customer', 'Oak');
      const letThrough = server.hold();
      const saving = invoice.save();
      await until(() => server.requests.length);
      await fill('Customer', 'Oak Ltd');
      grid.addRow({ product: 'Stool' });
      letThrough();
      await saving;
      await settle();
      expect([field('Customer').value, invoice.hasUnsavedChanges()]).toEqual(['Oak Ltd', true]);
      await save();
      expect(server.invoices().slice(2)).toEqual(['Oak Ltd: Stool']);
    });

    it('locks once a paid record is stored, and not when the box is ticked', async () => {
      const { invoice, grid, save } = await setUp({ isReactive });
      invoice.value.update((header) => ({ ...header, paid: true }));
      await edit(cell('Desk'), 'Table');
      await save();
      grid.getCellByKey(11, 'product').editMode = true;
      await settle();
      expect([field('Note').readOnly || field('Note').disabled, !!editor()]).toEqual([true, false]);
      // A checkbox knows no `readonly`.
      expect(isReactive || field('Paid').disabled).toBe(true);
      await invoice.open(2);
      await settle();
      expect([field('Note').readOnly || field('Note').disabled, field('Note').value]).toEqual([false, 'Rush']);
    });
  });
}

describe('RecordEditor', () => {
  it('stores a new record once after a lost answer, with what was typed since', async () => {
    const { server, host, grid, save } = await setUp({ id: null });
    await fill('Customer', 'Oak');
    grid.addRow({ id: -1, product: 'Stool' });
    server.fails = 'after';
    expect(await save()).toBe(false);
    server.fails = null;
    await fill('Customer', 'Oak Ltd');
    grid.updateCell('Bench', -1, 'product');
    await click(button('Retry'));
    await until(() => !grid.hasUnsavedChanges && !grid.isSaving);
    expect([server.invoices().slice(2), host.id()]).toEqual([['Oak Ltd: Bench'], 100]);
    expect(server.requests.at(-1)!.changes[1].parents).toEqual([{ id: 100, island: 'lines' }]);
  });

  it('waits for a save before it opens another record, and stays when that is refused and the user says so', async () => {
    const confirmDiscard = jasmine.createSpy().and.resolveTo(false);
    const { server, host, invoice } = await setUp({ id: null, options: { confirmDiscard } });
    for (const [customer, isOpened] of [
      ['Bad', false],
      ['Oak', true],
    ] as const) {
      server.rule = ({ customer }) => (customer === 'Bad' ? { message: 'No credit.' } : undefined);
      await fill('Customer', customer);
      const letThrough = server.hold();
      invoice.save();
      const opening = invoice.open(2);
      await settle();
      expect(field('Customer').value).toBe(customer);
      letThrough();
      expect(await opening).toBe(isOpened);
    }
    await settle();
    expect([host.id(), field('Customer').value, columnTexts(), notice()]).toEqual([2, 'Cedar', ['Shelf'], '']);
    expect([server.invoices()[2], confirmDiscard.calls.count()]).toEqual(['Oak: ', 1]);
  });

  it('drops a load that comes late, says when one fails, and offers Retry', async () => {
    const { server, invoice } = await setUp({ id: null });
    let arrive!: (value?: unknown) => void;
    server.loadGate = new Promise((resolve) => (arrive = resolve));
    const late = invoice.open(1);
    server.loadGate = undefined;
    server.failsToLoad = true;
    await invoice.open(2);
    server.failsToLoad = false;
    arrive();
    await late;
    await settle();
    expect(textOf(screen.getByRole('alert'))).toBe('This record could not be loaded. The line is dead.');
    expect([field('Customer').value, field('Customer').readOnly, await invoice.save()]).toEqual(['', true, false]);
    await click(button('Retry'));
    await until(() => cell('Shelf'));
    await invoice.open(9);
    await settle();
    expect(textOf(screen.getByRole('alert'))).toContain('does not exist');
  });

  for (const [choice, stored] of [
    [/Save it again/, ['Birch: Table,Lamp']],
    [/Leave it deleted/, []],
  ] as const) {
    it(`asks once about a record that was deleted: ${choice}`, async () => {
      const { server, invoice, save } = await setUp();
      [1, 11, 12].forEach((id) => server.change(id, null));
      await edit(cell('Desk'), 'Table');
      await save();
      await click(within(screen.getByRole('radiogroup')).getByRole('radio', { name: choice }));
      await click(button('Save these choices'));
      await until(() => !invoice.hasUnsavedChanges() && !invoice.isSaving());
      expect([server.invoices().slice(1), invoice.isReadonly()]).toEqual([[...stored], stored.length === 0]);
    });
  }

  it('sends the rows of child grids, also after the grid was out of the page', async () => {
    const { server, host, grid, save } = await setUp({ kind: 'nested' });
    grid.getChildGrids()[0].addRow({ id: -5, product: 'Screw' });
    host.kind.set('none');
    await settle();
    host.kind.set('nested');
    await until(() => screen.queryByText('Screw'));
    await save();
    expect(server.requests[0].changes.map(({ parents }) => parents)).toEqual([
      undefined,
      [
        { id: 1, island: 'lines' },
        { id: 11, island: 'parts' },
      ],
    ]);
  });

  it('refuses a backup, which could restore lines into another record', async () => {
    await setUp({ kind: 'backup' });
    expect(takeErrors().join()).toContain('igxBatchBackup keeps nothing beside igxLinesOf');
  });

  it('never sends lines without their header, also from a grid that is gone', async () => {
    const { server, host, invoice, grid } = await setUp();
    grid.updateCell('Table', 11, 'product');
    server.fails = 'before';
    const letThrough = server.hold();
    const saves = [invoice.save(), invoice.save()];
    await until(() => server.requests.length);
    host.kind.set('none');
    await settle();
    letThrough();
    expect([await Promise.all(saves), server.sent()]).toEqual([[false, false], ['update 1,update 11']]);
  });

  it('asks once for a route guard, and checks the header with a schema', async () => {
    const asked = spyOn(window, 'confirm').and.returnValue(true);
    const schema = z.object({ note: z.string().max(3, 'Too long.') });
    const { host, invoice, save } = await setUp({ options: { schema } });
    await fill('Note', 'Call first');
    await save();
    expect(notice()).toContain('Note: Too long.');
    expect(await invoice.canLeave()).toBe(true);
    host.id.set(2);
    await until(() => cell('Shelf'));
    expect(asked).toHaveBeenCalledTimes(1);
  });

  it("tells a header from a line with the same key in an app's own answer", async () => {
    const stored = { id: 1, customer: 'Birch', lines: [{ id: 1, product: 'Desk' }] };
    const answers = [
      { rejected: [{ id: 1, field: 'product', message: 'Sold out.' }] },
      {
        records: [
          { id: 1, product: 'TABLE' },
          { id: 1, record: { customer: 'BEECH' } },
        ],
      },
    ];
    const get = jasmine.createSpy().and.returnValues(Promise.resolve(stored), new Promise(() => undefined));
    const { invoice, save } = await setUp({ options: { source: { get, save: async () => answers.shift() } } });
    await fill('Customer', 'Beech');
    await edit(cell('Desk'), 'Table');
    await save();
    expect(notice()).toContain('Row 1, Product: Sold out.');
    expect([await save(), field('Customer').value, columnTexts()]).toEqual([true, 'BEECH', ['TABLE']]);
    expect([invoice.hasUnsavedChanges(), stored.lines[0].product]).toEqual([false, 'Desk']);
  });

  it('sends a key that the user has typed, and the lines that a new record starts with', async () => {
    const save = jasmine.createSpy().and.resolveTo();
    const blank = () => ({ customer: '', note: '', paid: false, lines: [{ product: 'Postage' }] });
    const source = { get: () => new Promise(() => undefined), save };
    const screen = await setUp({ id: null, options: { source, blank, primaryKey: 'customer' } });
    await fill('Customer', 'OAK');
    await screen.save();
    const [header, line] = save.calls.first().args[0].changes;
    expect([header.newValue, line.newValue.product]).toEqual([{ customer: 'OAK', note: '', paid: false }, 'Postage']);
    expect([line.parents[0].id, screen.invoice.key()]).toEqual(['OAK', 'OAK']);
  });
});
