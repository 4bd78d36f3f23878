import { Subject } from 'rxjs';
import { press, settle } from '../../../test-support';
import { sendClipboard } from '../../../test-support/clipboard';
import { cell, cellAt, edit, pick, record, table } from '../../../test-support/grid';
import { LINE_GRIDS, renderLines } from '../../../test-support/lines';

const CITIES = { NO: ['Oslo'], IT: ['Rome'] };
const COLUMNS = `<igx-column field="country" editable /><igx-column field="city" editable [choices]="citiesOf" dependsOn="country" />`;

function setUp(options: string, kind = 'flat', citiesOf: any = ({ country }) => CITIES[country]) {
  return renderLines(options, kind, COLUMNS, {
    data: [{ id: 1, country: 'NO', city: 'Oslo' }],
    citiesOf,
    make: () => ({ country: 'IT' }),
  });
}

describe('a key that is no longer among its dependsOn choices', () => {
  for (const kind of Object.keys(LINE_GRIDS)) {
    it(`is invalid until it is replaced or the change is undone, in a ${kind} grid`, async () => {
      const { grid } = await setUp('batchEditing', kind);
      const state = () => [cellAt(0, 1).ariaInvalid, grid.validation.valid];
      await edit(cell('NO'), 'IT');
      expect(state()).toEqual(['true', false]);
      expect(grid.getCellByKey(1, 'city').errors).toEqual({ choice: 'This is not one of the choices' });
      await press('Ctrl+z');
      expect(state()).toEqual([null, true]);
      await press('Ctrl+y');
      await edit(cell('Oslo'), 'Rome');
      expect(state()).toEqual([null, true]);
    });
  }

  it('blocks a save, which waits for choices that are on their way', async () => {
    const later = new Subject<string[]>();
    const { grid } = await setUp('batchEditing', 'flat', ({ country }) => (country === 'NO' ? CITIES.NO : later));
    const save = jasmine.createSpy();
    grid.updateCell('IT', 1, 'country');
    expect(grid.validation.pending).toBeTrue();
    const outcome = grid.saveChanges(save);
    later.next(CITIES.IT);
    expect([(await outcome).status, save.calls.count()]).toEqual(['invalid', 0]);
    await settle();
    expect(cell('Oslo').ariaInvalid).toBe('true');
    later.next(['Oslo']);
    await settle();
    expect(grid.validation.valid).toBeTrue();
  });

  it('makes a pasted row invalid only without its new city', async () => {
    const { grid } = await setUp('rowEditable');
    const events = record(grid, 'rowEdit');
    await pick(cell('NO'));
    await sendClipboard('paste', 'IT\tRome');
    await sendClipboard('paste', 'NO');
    expect(events.map(([, { valid }]) => valid)).toEqual([true, false]);
  });
});

it("a pasted row waits for the choices that newRecord's defaults give", async () => {
  await setUp('igxSheet sheetNewRow [newRecord]="make"', 'flat', async ({ country }) => CITIES[country]);
  await pick(cellAt(1, 1));
  await sendClipboard('paste', 'Rome');
  expect(table()[1]).toEqual(['IT', 'Rome']);
});
