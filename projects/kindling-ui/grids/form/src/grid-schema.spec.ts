import * as v from 'valibot';
import { z } from 'zod';
import { press, screen, settle, takeErrors, textOf } from '../../../test-support';
import { cellAt, edit, lookAt, pick, renderGrid, type } from '../../../test-support/grid';

const Line = z
  .object({ id: z.number().positive(), qty: z.number().min(1, 'Order at least one'), most: z.number() })
  .refine(({ qty, most }) => qty <= most, { message: 'Below the quantity', path: ['most'] })
  .refine(({ qty }) => qty !== 7, 'Seven brings bad luck');
const lines = () => [1, 2].map((id) => ({ id, qty: 1, most: 9 }));
const COLUMNS = `<igx-column field="qty" dataType="number" editable /><igx-column field="most" dataType="number" editable />`;
const messageAt = (row: number, column: number) =>
  textOf(document.getElementById(cellAt(row, column).getAttribute('aria-errormessage')!));
const setUp = (schema: unknown, more = '', tag = 'igx-grid') =>
  renderGrid(`<${tag} [data]="data" primaryKey="id" height="300px" [schema]="schema" ${more}>${COLUMNS}</${tag}>`, {
    data: lines(),
    schema,
  });

describe('[schema]', () => {
  for (const tag of ['igx-grid', 'igx-tree-grid', 'igx-hierarchical-grid']) {
    it(`marks the cells of ${tag} as they are typed, and blocks a save`, async () => {
      const { grid } = await setUp(Line, 'batchEditing', tag);
      await edit(cellAt(0, 0), '0', null);
      expect(messageAt(0, 0)).toBe('Order at least one');
      await type('12');
      await press('Enter');
      expect([messageAt(0, 0), messageAt(0, 1)]).toEqual([undefined, 'Below the quantity']);
      const save = jasmine.createSpy().and.resolveTo({});
      expect((await grid.saveChanges(save)).status).toBe('invalid');
      grid.updateCell(2, 1, 'qty');
      expect((await grid.saveChanges(save)).status).toBe('saved');
      expect(save).toHaveBeenCalledTimes(1);
    });
  }

  it('shows an issue without a path, or without a column, on the row', async () => {
    const { grid } = await setUp(Line.refine((line: any) => line.qty !== 8, { message: 'No stock', path: ['store'] }));
    await edit(cellAt(0, 0), '7');
    await pick(cellAt(0, 1));
    expect(textOf(screen.getByRole('tooltip'))).toBe('Seven brings bad luck');
    grid.updateCell(8, 1, 'qty');
    expect(grid.getRowByKey(1)!.validation.errors).toEqual({ schema: { message: 'store: No stock' } });
  });

  it("follows a field without a column, and lets a new row's key pass", async () => {
    const { grid } = await setUp(z.object({ id: z.number().min(100), note: z.literal('ok').optional() }));
    grid.addRow({ qty: 1 });
    expect(grid.validation.valid).toBeTrue();
    grid.updateRow({ note: 'no' }, 1);
    expect(grid.validation.valid).toBeFalse();
    grid.updateRow({ note: 'ok' }, 1);
    expect(grid.validation.valid).toBeTrue();
  });

  it('takes a missing optional field as missing, and not as null', async () => {
    const { grid } = await setUp(z.object({ qty: z.number(), most: z.number().optional() }));
    grid.data = [{ id: 1, qty: 1 }];
    await settle();
    grid.updateCell(2, 1, 'qty');
    expect(grid.validation.getInvalid()).toEqual([]);
  });

  it('marks the empty cells of a new row only once the row is saved', async () => {
    const { grid } = await setUp(Line, 'rowEditable');
    grid.beginAddRow(null);
    await settle();
    await type('2');
    expect(cellAt(0, 1).ariaInvalid).toBeNull();
    await press('Enter');
    expect(cellAt(2, 1).ariaInvalid).toBe('true');
  });

  it('waits for an async schema, and drops a late answer', async () => {
    const answers = new Map<number, (isValid: boolean) => void>();
    const inStock = (qty: number) => new Promise<boolean>((resolve) => answers.set(qty, resolve));
    const { grid } = await setUp(v.objectAsync({ qty: v.pipeAsync(v.number(), v.checkAsync(inStock, 'Sold out')) }));
    const answer = async (qty: number, isValid: boolean) => {
      await new Promise((resolve) => setTimeout(resolve));
      answers.get(qty)!(isValid);
    };
    grid.updateCell(2, 1, 'qty');
    grid.updateCell(3, 1, 'qty');
    expect(grid.validation.pending).toBeTrue();
    await answer(3, false);
    await answer(2, true);
    await settle();
    expect([messageAt(0, 0), grid.validation.pending]).toEqual(['Sold out', false]);
    grid.updateCell(4, 1, 'qty');
    await answer(4, true);
    await settle();
    expect(grid.validation.valid).toBeTrue();
  });

  it('follows another schema, and reports what is none', async () => {
    const { grid, host } = await setUp(Line);
    grid.updateCell(0, 1, 'qty');
    host.schema = z.object({});
    await settle();
    expect(grid.validation.valid).toBeTrue();
    host.schema = { type: 'object' };
    await settle();
    expect(String(takeErrors())).toContain('no Standard Schema');
  });

  it("works on a row island, and beside a hierarchical grid's entities", async () => {
    const entities = [{ name: 'Order', fields: [], childEntities: [{ name: 'lines', fields: [] }] }];
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" expandChildren height="400px" [schema]="schema">${COLUMNS}
        <igx-row-island key="lines" primaryKey="id" [schema]="Line">${COLUMNS}</igx-row-island>
      </igx-hierarchical-grid>`,
      {
        data: [{ id: 1, qty: 1, lines: lines() }],
        Line,
        schema: [...entities, z.object({ qty: z.literal(1, 'One') })],
      },
    );
    await edit(cellAt(0, 0), '0');
    expect(messageAt(0, 0)).toBe('One');
    lookAt(grid.getChildGrids()[0]);
    await edit(cellAt(0, 0), '0');
    expect(messageAt(0, 0)).toBe('Order at least one');
  });
});
