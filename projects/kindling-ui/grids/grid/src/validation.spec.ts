import { Directive, Input } from '@angular/core';
import { NG_ASYNC_VALIDATORS, NG_VALIDATORS, Validators } from '@angular/forms';
import { expectAccessible, press, screen, settle, textOf } from '../../../test-support';
import {
  cell,
  cellAt,
  edit,
  editor,
  numbered,
  openEditor,
  people,
  pick,
  record,
  renderGrid,
  rowOf,
  scroller,
  type,
} from '../../../test-support/grid';

@Directive({
  selector: '[igxTestForbidden]',
  providers: [{ provide: NG_VALIDATORS, useExisting: Forbidden, multi: true }],
})
class Forbidden {
  @Input() igxTestForbidden = '';
  validate = ({ value }) => (value === this.igxTestForbidden ? { forbidden: true } : null);
}

const answers = new Map<string, (errors: object | null) => void>();

@Directive({
  selector: '[igxTestRemote]',
  providers: [{ provide: NG_ASYNC_VALIDATORS, useExisting: Remote, multi: true }],
})
class Remote {
  validate = ({ value }) => new Promise((resolve) => answers.set(value, resolve));
}

const setUp = (rules: string, options = '', data: any[] = people(), content = '') =>
  renderGrid(
    `<igx-grid [data]="data" primaryKey="id" height="400px" aria-label="People" ${options}>
      <igx-column field="name" editable ${rules}>${content}</igx-column><igx-column field="home.city" editable /><igx-column field="age" dataType="number" editable />
    </igx-grid>`,
    { data, limit: 3 },
    [],
    [Forbidden, Remote],
  );
const messageOf = (element: Element) => document.getElementById(element.getAttribute('aria-errormessage')!);
const isShown = (message: HTMLElement | null) => message!.offsetWidth > 1;

describe('grid validation', () => {
  for (const [rules, text, message] of [
    ['required', '', 'This field is required'],
    ['min="5"', '4', 'Enter 5 or more'],
    ['[max]="5"', '6', 'Enter 5 or less'],
    ['email', 'a@', 'Enter an email address'],
    ['minlength="3"', 'ab', 'Enter at least 3 characters'],
    ['maxlength="3"', 'abcd', 'Enter at most 3 characters'],
    ['pattern="[A-Z].*"', 'x', 'This does not have the required format'],
    ['igxTestForbidden="bob"', 'bob', 'This value is not valid'],
  ]) {
    it(`shows the error of ${rules} on the editor and the cell`, async () => {
      await setUp(rules);
      await edit(cell('Ada'), text, null);
      expect([editor().ariaInvalid, textOf(messageOf(editor()))]).toEqual(['true', message]);
      await press('Enter');
      expect([
        cellAt(0, 0).matches('.igx-grid__td--invalid'),
        cellAt(0, 0).ariaInvalid,
        textOf(messageOf(cellAt(0, 0))),
      ]).toEqual([true, 'true', message]);
    });
  }

  it('shows the message for the active or hovered cell, in the language given', async () => {
    const { element } = await setUp(
      'required',
      `[resourceStrings]="{ igx_grid_required_validation_error: 'Pflichtfeld' }"`,
    );
    await edit(cell('Ada'), '');
    expect([isShown(messageOf(cellAt(0, 0))), textOf(messageOf(cellAt(0, 0)))]).toEqual([true, 'Pflichtfeld']);
    await pick(cell('Alan'));
    expect(isShown(messageOf(cellAt(0, 0)))).toBeFalse();
    await expectAccessible(element);
    cellAt(0, 0)
      .querySelector('svg')!
      .dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
    await settle();
    expect(isShown(messageOf(cellAt(0, 0)))).toBeTrue();
  });

  it('has a template that can include the default', async () => {
    await setUp(
      'igxTestForbidden="bo" minlength="3"',
      '',
      people(),
      `<ng-template igxCellValidationError let-cell="cell" let-defaults="defaultErrorTemplate"><ng-container *ngTemplateOutlet="defaults" />@if (cell.validation.errors?.forbidden && cell.errors) { / No bo }</ng-template>`,
    );
    await edit(cell('Ada'), 'bo');
    expect(textOf(messageOf(cell('bo')))).toBe('Enter at least 3 characters / No bo');
  });

  it('keeps an editor open while the app cancels invalid values', async () => {
    const { grid, host } = await setUp('required');
    grid.cellEdit.subscribe((args) => (args.cancel = !args.valid));
    await edit(cell('Ada'), '');
    expect([editor().value, grid.validation.valid]).toEqual(['', false]);
    await press('Escape');
    expect([host.data[0].name, grid.validation.valid, cell('Ada').ariaInvalid]).toEqual(['Ada', true, null]);
  });

  it('waits for blur when asked to', async () => {
    const { grid } = await setUp('required', 'validationTrigger="blur"');
    await edit(cell('Ada'), '', null);
    expect(grid.validation.valid).toBeTrue();
    scroller().focus();
    expect(grid.validation.valid).toBeFalse();
  });

  it('hands over a FormGroup for each edited record, for nested and cross-field rules', async () => {
    const { grid } = await setUp('', 'rowEditable');
    const created = record(grid, 'formGroupCreated');
    const saves = record(grid, 'rowEdit');
    grid.formGroupCreated.subscribe(({ formGroup }) => {
      formGroup.get('home_city')!.addValidators(Validators.required);
      formGroup.addValidators(({ value }) => (value.name === 'Kid' && value.age > 18 ? { tooOld: true } : null));
    });
    await edit(cell('Ada'), 'Kid');
    expect([
      created.length,
      created[0][1].owner,
      saves[0][1].valid,
      grid.getRowByKey(1).validation,
      grid.getRowByKey(2).validation.status,
    ]).toEqual([1, grid, false, { status: 'INVALID', errors: { tooOld: true } }, 'VALID']);
    expect([
      rowOf('Kid').matches('.igx-grid__tr--invalid'),
      cellAt(0, 1).ariaInvalid,
      grid.getCellByKey(1, 'home.city').validation.errors,
    ]).toEqual([true, 'true', { required: true }]);
    grid.updateRow({ age: 9, home: { city: 'Oslo' } }, 1);
    expect([grid.validation.valid, created.length]).toEqual([true, 1]);
  });

  it('covers changes by API to rows that are not rendered, and marks them', async () => {
    const { grid } = await setUp('required', '', numbered(999));
    grid.updateCell('', 900, 'name');
    grid.updateRow({ name: '' }, 0);
    await settle();
    expect([grid.validation.getInvalid().map(({ key }) => key), cellAt(0, 0).ariaInvalid]).toEqual([[900, 0], 'true']);
    expect(grid.validation.getInvalid()[0].fields[0]).toEqual({
      field: 'name',
      status: 'INVALID',
      valid: false,
      errors: { required: true },
    });
    grid.validation.clear(0);
    expect(grid.validation.getInvalid().length).toBe(1);
    grid.validation.clear();
    await settle();
    expect([grid.validation.valid, cellAt(0, 0).ariaInvalid]).toEqual([true, null]);
  });

  it('follows delete, clear and commit', async () => {
    const { grid, host } = await setUp('required', 'batchEditing', [...people(), { id: 5, name: '' }]);
    await edit(cell('Ada'), '');
    grid.deleteRow(1);
    await settle();
    expect([grid.validation.valid, cellAt(0, 0).ariaInvalid]).toEqual([true, null]);
    grid.transactions.undo();
    grid.updateCell(1, 5, 'age');
    expect(grid.validation.getInvalid().length).toBe(2);
    grid.transactions.clear();
    expect(grid.validation.valid).toBeTrue();
    grid.updateCell('', 2, 'name');
    grid.transactions.commit(host.data);
    expect(grid.validation.getInvalid().map(({ key }) => key)).toEqual([2]);
  });

  it('follows new data and changed rules', async () => {
    const { grid, host } = await setUp('[minlength]="limit"');
    const statuses = record(grid, 'validationStatusChange');
    await edit(cell('Ada'), 'Al');
    host.data = people();
    await settle();
    host.limit = 4;
    await settle();
    host.data = people().slice(1);
    await settle();
    expect(statuses.map(([, { status }]) => status)).toEqual(['INVALID', 'VALID', 'INVALID', 'VALID']);
  });

  it('does not hold a record against the user who only looked at it', async () => {
    const { grid } = await setUp('required', '', [{ id: 1, name: '' }]);
    await openEditor(cellAt(0, 0));
    expect(editor().ariaInvalid).toBeNull();
    await press('Enter');
    expect(grid.validation.valid).toBeTrue();
  });

  it('is pending for an async validator, whose late answer changes nothing', async () => {
    const { grid } = await setUp('igxTestRemote');
    await edit(cell('Ada'), 'old', null);
    await type('new');
    await press('Enter');
    expect([grid.validation.valid, grid.validation.pending, grid.getCellByKey(1, 'name').validation.status]).toEqual([
      false,
      true,
      'PENDING',
    ]);
    answers.get('new')!({ taken: 'That name is taken' });
    await settle();
    answers.get('old')!(null);
    await settle();
    expect([grid.validation.pending, textOf(screen.getByRole('tooltip'))]).toEqual([false, 'That name is taken']);
  });
});
