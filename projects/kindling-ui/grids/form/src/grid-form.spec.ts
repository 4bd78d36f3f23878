import { Injector, signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, NgForm, Validators } from '@angular/forms';
import { FormField, applyEach, disabled, form, min, readonly, submit } from '@angular/forms/signals';
import { z } from 'zod';
import { click, press, screen, settle, textOf, waitFor } from '../../../test-support';
import {
  activeCell,
  alertText,
  button,
  cellAt,
  columnTexts,
  edit,
  editor,
  isInView,
  lookAt,
  pick,
  renderGrid,
  scrollTo,
  scroller,
  type,
} from '../../../test-support/grid';

const COLUMNS = `<igx-column field="name" editable required /><igx-column field="qty" dataType="number" editable />`;
const lines = (count = 3): any[] => Array.from({ length: count }, (_, id) => ({ id, name: `Line ${id}`, qty: 1 }));
const messageOf = (cell: Element) => textOf(document.getElementById(cell.getAttribute('aria-errormessage')!));
const invalidCount = () => document.querySelectorAll('[role=gridcell][aria-invalid]').length;
const quantities = (value: any[]) => value.map(({ qty }) => qty);

interface Options {
  tag?: string;
  more?: string;
  content?: string;
  rules?: (lines: any) => void;
  props?: object;
}

const markup = (binding: string, { tag = 'igx-grid', more = '', content = '' }: Options) =>
  `<${tag} ${binding} primaryKey="id" height="300px" ${more}>${COLUMNS}${content}</${tag}><button>Send</button>`;

async function submitElement() {
  document.querySelector('form')!.requestSubmit();
  await settle();
}

/** `sent` has the values of the submits that the form let through. */
function wrap(grid: any, group: FormGroup, sent: any[]) {
  const control = group.controls['lines'];
  return {
    grid,
    sent,
    control,
    value: () => control.value,
    state: () => ({ valid: group.valid, dirty: group.dirty, touched: group.touched }),
    write: (value) => void control.setValue(value),
    reset: (value) => group.reset({ lines: value }),
    disable: () => group.disable(),
    submit: submitElement,
  };
}

const KINDS = {
  async reactive(value: any[], options: Options = {}) {
    const [group, sent] = [new FormGroup({ lines: new FormControl(value) }), [] as any[]];
    const { grid } = await renderGrid(
      `<form [formGroup]="group" (ngSubmit)="group.valid && sent.push(group.value.lines)">
        ${markup('formControlName="lines"', options)}</form>`,
      { group, sent, ...options.props },
    );
    return wrap(grid, group, sent);
  },
  async ngModel(value: any[], options: Options = {}) {
    const sent: any[] = [];
    const { grid, host, get } = await renderGrid(
      `<form #f="ngForm" (ngSubmit)="f.valid && sent.push(value)">${markup('name="lines" [(ngModel)]="value"', options)}</form>`,
      { value, sent, ...options.props },
    );
    return {
      ...wrap(grid, get(NgForm).form, sent),
      value: () => host.value,
      write: (next) => void (host.value = next),
    };
  },
  async signal(value: any[], options: Options = {}) {
    const [model, isOff, sent] = [signal({ lines: value }), signal(false), [] as any[]];
    const rules = (path) => (disabled(path, { when: () => isOff() }), options.rules?.(path.lines));
    let made;
    const fields = () => (made ??= untracked(() => form(model, rules, { injector: TestBed.inject(Injector) })));
    const template = `<form>${markup('[formField]="fields().lines"', options)}</form>`;
    const { grid } = await renderGrid<any>(template, { fields, ...options.props }, [], [FormField]);
    return {
      grid,
      sent,
      fields: made,
      value: () => model().lines,
      state: () => ({ valid: made().valid(), dirty: made().dirty(), touched: made().touched() }),
      write: (next) => model.set({ lines: next }),
      reset: (next) => made().reset({ lines: next }),
      disable: () => isOff.set(true),
      submit: async () => {
        await submit(made, async () => void sent.push(model().lines));
        await settle();
      },
    };
  },
};

describe('A grid in a form', () => {
  for (const [kind, setUp] of Object.entries(KINDS)) {
    describe(kind, () => {
      it('loads pristine, takes an edit, is touched, and resets with its errors and undo history', async () => {
        const given = lines();
        const ui = await setUp([], { more: 'igxSheet' });
        ui.write(given);
        await settle();
        expect(ui.state()).toEqual({ valid: true, dirty: false, touched: false });
        await edit(cellAt(0, 0), '');
        expect([ui.value()[0].name || '', given[0].name]).toEqual(['', 'Line 0']);
        expect(ui.state()).toEqual({ valid: false, dirty: true, touched: false });
        button('Send').focus();
        await settle();
        expect(ui.state().touched).toBeTrue();
        await edit(cellAt(1, 1), '5');
        await edit(cellAt(2, 1), '6', null);
        ui.reset(given.map((line) => ({ ...line, qty: 5 })));
        await settle();
        expect<unknown>([ui.state(), invalidCount(), editor()]).toEqual([
          { valid: true, dirty: false, touched: false },
          0,
          undefined,
        ]);
        await pick(cellAt(1, 1));
        await press('Ctrl+Z');
        expect(columnTexts(1)).toEqual(['5', '5', '5']);
      });

      it('ends the open edit at a submit, which text that is no value blocks', async () => {
        const ui = await setUp(lines());
        await edit(cellAt(0, 1), 'many', null);
        await ui.submit();
        expect([ui.sent, editor().value, ui.state().valid]).toEqual([[], 'many', false]);
        await type('4');
        await ui.submit();
        expect<unknown>([ui.sent.map(quantities), editor()]).toEqual([[[4, 1, 1]], undefined]);
      });

      it('checks rows that are off screen and filtered out, and goes to the first error', async () => {
        const value = lines(200);
        value[150].name = value[180].name = '';
        const ui = await setUp(value);
        ui.grid.filter('name', 'Line 2', { name: 'equals', logic: (a, b) => a === b });
        await settle();
        expect([ui.state().valid, invalidCount()]).toEqual([false, 0]);
        await ui.submit();
        expect([ui.sent, messageOf(activeCell()), isInView(activeCell())]).toEqual([
          [],
          'This field is required',
          true,
        ]);
        expect([ui.grid.selectedCells[0].row.key, document.activeElement]).toEqual([150, scroller()]);
      });

      it('keeps the editor, focus and scroll position when the form writes its value back', async () => {
        const ui = await setUp(lines(200));
        await scrollTo({ top: 2000 });
        await edit(cellAt(4, 1), '42', null);
        const [input, top] = [editor(), scroller().scrollTop];
        ui.write(ui.value().map((line) => ({ ...line })));
        await settle();
        expect([document.activeElement, input.value, scroller().scrollTop]).toEqual([input, '42', top]);
        await press('Enter');
        expect(quantities(ui.value())).toContain(42);
      });

      it('blocks typing, paste, fill and deletion while it is disabled', async () => {
        const ui = await setUp(lines(), { more: 'igxSheet' });
        await edit(cellAt(0, 1), '2');
        ui.disable();
        await settle();
        await pick(cellAt(1, 1));
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', '9');
        scroller().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
        for (const key of ['7', 'Ctrl+D', 'Delete', 'Ctrl+Z']) {
          await press(key);
        }
        expect<unknown>([editor(), columnTexts(1), scroller().ariaReadOnly]).toEqual([
          undefined,
          ['2', '1', '1'],
          'true',
        ]);
      });

      it('has pending changes in its value, and the keys of their save', async () => {
        const ui = await setUp(lines(), { more: 'batchEditing' });
        await edit(cellAt(0, 1), '2');
        ui.grid.deleteRow(1);
        ui.grid.addRow({ id: 9, name: 'New', qty: 3 });
        await settle();
        expect(quantities(ui.value())).toEqual([2, 1, 3]);
        ui.write(ui.value().map((line) => (line.id === 2 ? { ...line, qty: 8 } : line)));
        await settle();
        let sent;
        await ui.grid.saveChanges(async ({ changes }) => {
          sent = changes.map(({ type, id }) => `${type} ${id}`).sort();
          return { records: [{ id: 50, name: 'New', qty: 3 }] };
        });
        await settle();
        expect(sent).toEqual(['add 9', 'delete 1', 'update 0', 'update 2']);
        expect(ui.value().map(({ id, qty }) => `${id}:${qty}`)).toEqual(['0:2', '2:8', '50:3']);
        await edit(cellAt(0, 1), '6');
        ui.write(lines(2));
        await settle();
        expect([columnTexts(1), ui.grid.hasUnsavedChanges]).toEqual([['1', '1'], false]);
      });
    });
  }

  for (const kind of ['reactive', 'signal'] as const) {
    const nested = () => [
      { id: 1, name: 'A', qty: 1, parts: lines(2).map((line) => ({ ...line, id: line.id + 10 })) },
      { id: 2, name: 'B', qty: 1, parts: [{ id: 20, name: '', qty: 1 }] },
    ];
    const island = `<igx-row-island key="parts" primaryKey="id">${COLUMNS}</igx-row-island>`;
    for (const options of [
      { tag: 'igx-tree-grid', more: 'childDataKey="parts"' },
      { tag: 'igx-hierarchical-grid', content: island },
      { tag: 'igx-hierarchical-grid', content: island, more: 'batchEditing' },
    ]) {
      it(`opens a collapsed row with an error in ${options.tag} ${options.more ?? ''} of a ${kind} form`, async () => {
        const ui = await KINDS[kind](nested(), options);
        expect(ui.state().valid).toBeFalse();
        await ui.submit();
        lookAt({ nativeElement: document.activeElement!.closest('.igx-grid')! });
        expect([ui.sent, messageOf(activeCell())]).toEqual([[], 'This field is required']);
        await edit(activeCell(), 'Bolt', null);
        await ui.submit();
        expect(ui.sent.map((value) => value[1].parts[0].name)).toEqual(['Bolt']);
      });
    }
  }

  for (const options of [
    { tag: 'igx-tree-grid', more: 'childDataKey="parts"' },
    {
      tag: 'igx-hierarchical-grid',
      content: `<igx-row-island key="parts" primaryKey="id">${COLUMNS}</igx-row-island>`,
    },
  ]) {
    it(`follows a signal form's error into the children of ${options.tag}`, async () => {
      const rules = (path) => applyEach(path, (line: any) => applyEach(line.parts, (part: any) => min(part.qty, 1)));
      const value = [{ id: 1, name: 'A', qty: 1, parts: [{ id: 2, name: 'B', qty: 0 }] }];
      const ui = await KINDS.signal(value, { ...options, rules });
      await ui.submit();
      lookAt({ nativeElement: document.activeElement!.closest('.igx-grid')! });
      expect(messageOf(activeCell())).toBe('Enter 1 or more');
      await edit(activeCell(), '2');
      expect([invalidCount(), ui.state().valid, ui.value()[0].parts[0].qty]).toEqual([0, true, 2]);
    });
  }

  it('runs the async validators of columnDefs for all rows, and follows another control', async () => {
    const isFree = async ({ value }) => (value === 'Line 1' ? { taken: 'This name is taken' } : null);
    const [first, second] = [new FormControl(lines()), new FormControl(lines(1))];
    const { host } = await renderGrid(`<igx-grid [formControl]="control" height="300px" [columnDefs]="columns" />`, {
      control: first,
      columns: [{ field: 'name', editable: true, asyncValidators: [isFree] }],
    });
    expect([first.status, invalidCount()]).toEqual(['INVALID', 0]);
    first.markAllAsTouched();
    await settle();
    expect(messageOf(activeCell())).toBe('This name is taken');
    host.control = second;
    await settle();
    await edit(cellAt(0, 0), 'Tea');
    expect([second.status, second.value![0].name, first.value![0].name]).toEqual(['VALID', 'Tea', 'Line 0']);
  });

  it("never submits for Enter or for the grid's own buttons", async () => {
    const ui = await KINDS.reactive(lines(), { more: 'rowEditable allowFiltering', content: '<igx-paginator />' });
    await edit(cellAt(0, 1), '2', null);
    expect(await press('Enter')).toBeTrue();
    await edit(cellAt(0, 1), '3', null);
    const buttons = [...ui.grid.nativeElement.querySelectorAll('button')];
    expect(buttons.filter(({ type }) => type !== 'button')).toEqual([]);
    await click(button('Done'));
    expect(await press('Enter', ui.grid.nativeElement.querySelector('igx-grid-header input'))).toBeTrue();
    expect([ui.sent, quantities(ui.value())]).toEqual([[], [3, 1, 1]]);
  });

  it('hears that its only row was deleted', async () => {
    const ui = await KINDS.reactive(lines(1));
    ui.grid.deleteRow(0);
    expect([ui.value(), ui.state().dirty]).toEqual([[], true]);
  });

  it('stays pristine for what comes from a server', async () => {
    const ui = await KINDS.reactive(lines(1), { more: 'batchEditing' });
    ui.grid.updateCell(2, 0, 'qty');
    ui.control.markAsPristine();
    await ui.grid.saveChanges(async () => ({ records: [{ id: 0, name: 'Saved', qty: 2 }] }));
    ui.grid.applyUpdates([{ id: 0, qty: 3 }]);
    expect([ui.value(), ui.state().dirty]).toEqual([[{ id: 0, name: 'Saved', qty: 3 }], false]);
  });

  it('takes nothing from an editor that was open when it was disabled', async () => {
    const ui = await KINDS.reactive(lines(1));
    await edit(cellAt(0, 1), '2', null);
    ui.disable();
    await settle();
    await press('Enter');
    expect(quantities(ui.value())).toEqual([1]);
  });

  it('ends the edit at markAllAsTouched, also when the control is touched already', async () => {
    const ui = await KINDS.reactive(lines());
    ui.control.markAsTouched();
    await edit(cellAt(0, 1), '2', null);
    ui.control.parent!.markAllAsTouched();
    expect(quantities(ui.value())).toEqual([2, 1, 1]);
  });

  it("shows a control's errors on their cells, and its own under the rows", async () => {
    const ui = await KINDS.reactive(lines());
    ui.control.markAsTouched();
    ui.control.setErrors({ server: [{ path: [2, 'qty'], message: 'Sold out' }] });
    await settle();
    expect([messageOf(cellAt(2, 1)), ui.state().valid]).toEqual(['Sold out', false]);
    ui.control.addValidators(Validators.required);
    await edit(cellAt(2, 1), '2');
    expect([invalidCount(), ui.state().valid]).toEqual([0, true]);
    [0, 1, 2].forEach((key) => ui.grid.deleteRow(key));
    await settle();
    expect(alertText()).toBe('This field is required');
  });

  it('shows an earlier value again, and a row that was pushed in place', async () => {
    const ui = await KINDS.reactive(lines(1));
    await edit(cellAt(0, 1), '2');
    const earlier = ui.value();
    await edit(cellAt(0, 1), '3');
    ui.write(earlier);
    earlier.push({ id: 5, name: 'Late', qty: 5 });
    ui.grid.cdr.markForCheck();
    await settle();
    expect(columnTexts(1)).toEqual(['2', '5']);
  });

  it('holds a submit back until an async schema has answered', async () => {
    const schema = z.object({ qty: z.number().refine(async (qty) => qty < 5, 'Sold out') });
    const ui = await KINDS.reactive(lines(), { more: '[schema]="schema"', props: { schema } });
    await edit(cellAt(1, 1), '9', null);
    await ui.submit();
    await waitFor(() => throwUnless(messageOf(activeCell())).toBe('Sold out'));
    await edit(cellAt(1, 1), '4', null);
    editor().value = '3';
    editor().dispatchEvent(new Event('input'));
    await ui.submit();
    await waitFor(() => throwUnless(ui.sent).not.toEqual([]));
    expect(ui.sent.map(quantities)).toEqual([[1, 3, 1]]);
  });

  describe('with the rules of a signal form', () => {
    const rules = (path) => applyEach(path, (line: any) => min(line.qty, 1));

    it('keeps errors with their records through adding, deleting and sorting', async () => {
      const ui = await KINDS.signal(lines(), { rules });
      await edit(cellAt(1, 1), '0');
      expect(messageOf(cellAt(1, 1))).toBe('Enter 1 or more');
      ui.grid.deleteRow(0);
      ui.grid.addRow({ id: 7, name: 'Line 7', qty: 7 });
      ui.grid.sort({ fieldName: 'name', dir: 2 });
      await settle();
      expect([columnTexts(1), invalidCount(), messageOf(cellAt(2, 1))]).toEqual([
        ['7', '1', '0'],
        1,
        'Enter 1 or more',
      ]);
      await edit(cellAt(2, 1), '2');
      expect([invalidCount(), ui.state().valid, quantities(ui.value())]).toEqual([0, true, [2, 1, 7]]);
    });

    it('gives a duplicate a field of its own, and an edited row the one it had', async () => {
      const ui = await KINDS.signal(lines(1), { rules });
      const field = ui.fields.lines[0];
      ui.grid.addRow({ ...ui.value()[0], id: 1 });
      ui.grid.addRow(Object.freeze({ ...ui.value()[0], id: 2 }));
      await settle();
      await edit(cellAt(1, 1), '0');
      await edit(cellAt(2, 1), '3');
      await edit(cellAt(0, 1), '2');
      expect([...ui.fields.lines].map((line) => line.qty().value())).toEqual([2, 0, 3]);
      expect([ui.fields.lines[0] === field, invalidCount()]).toEqual([true, 1]);
    });

    it('turns invalid when a wrong value is saved, and valid as soon as it is mended', async () => {
      const ui = await KINDS.signal(lines());
      await edit(cellAt(0, 0), '', null);
      expect([ui.state().valid, invalidCount()]).toEqual([true, 1]);
      await press('Enter');
      expect(ui.state().valid).toBeFalse();
      await edit(cellAt(0, 0), 'Tea', null);
      expect(ui.state().valid).toBeTrue();
      await press('Escape');
      expect(ui.state().valid).toBeFalse();
    });

    it('edits instances of a class, without a primary key', async () => {
      class Line {
        name = 'Tea';
        qty = 1;
      }
      const ui = await KINDS.signal([new Line(), new Line()], { rules, more: '[primaryKey]="null"' });
      await edit(cellAt(1, 1), '0');
      expect([ui.value()[1] instanceof Line, messageOf(cellAt(1, 1))]).toEqual([true, 'Enter 1 or more']);
      await edit(cellAt(1, 1), '2');
      expect([invalidCount(), ui.state().valid, quantities(ui.value())]).toEqual([0, true, [1, 2]]);
    });

    it('takes frozen rows', async () => {
      const ui = await KINDS.signal(Object.freeze(lines().map(Object.freeze)) as any[]);
      expect(ui.state().dirty).toBeFalse();
      await edit(cellAt(1, 1), '2');
      await ui.submit();
      expect(ui.sent.map(quantities)).toEqual([[1, 2, 1]]);
    });

    it("goes to a server's error, which an edit of its cell ends", async () => {
      const ui = await KINDS.signal(lines(100));
      await submit(ui.fields, async () => ({
        kind: 'server',
        message: 'Sold out',
        fieldTree: ui.fields.lines[80].qty,
      }));
      await settle();
      expect(messageOf(activeCell())).toBe('Sold out');
      await edit(activeCell(), '2');
      expect([screen.queryByRole('tooltip'), ui.state().valid]).toEqual([null, true]);
    });

    it('is read-only with its field', async () => {
      await KINDS.signal(lines(), { rules: (path) => readonly(path) });
      await pick(cellAt(0, 1));
      await press('Enter');
      expect<unknown>([editor(), scroller().ariaReadOnly]).toEqual([undefined, 'true']);
    });
  });
});
