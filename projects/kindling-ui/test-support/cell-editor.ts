import { cellAt, editor, openEditor, renderGrid } from './grid';
import { press } from './index';

export interface CellEditorCase {
  /** The control's markup, with BINDING where the form directive goes. */
  template: string;
  imports: any[];
  values: [initial: unknown, entered: unknown];
  /** Changes the focused control from the initial to the entered value, and leaves its pop-up closed. */
  enter(): Promise<unknown>;
  /** Alt+ArrowDown opens a pop-up. */
  hasPopup?: boolean;
}

/** What every control must do inside `igxCellEditor`, with either way to bind it. */
export function describeCellEditor(name: string, { template, imports, values, enter, hasPopup }: CellEditorCase) {
  for (const binding of ['[(ngModel)]="cell.editValue"', '[formControl]="control"']) {
    describe(`${name} as a cell editor with ${binding}`, () => {
      const isEditing = () => !!editor();
      async function startEditing() {
        const { grid } = await renderGrid(
          `<igx-grid primaryKey="id" height="300px" [data]="data">
            <igx-column field="value" editable width="320px">
              <ng-template igxCellEditor let-cell="cell" let-control="formControl">${template.replace('BINDING', binding)}</ng-template>
            </igx-column>
          </igx-grid>`,
          { data: [{ id: 1, value: values[0] }] },
          [],
          imports,
        );
        await openEditor(cellAt(0, 0));
        return () => grid.getRowData(1).value;
      }

      for (const [key, outcome, expected] of [
        ['Enter', 'saves', values[1]],
        ['Tab', 'saves', values[1]],
        ['Escape', 'discards', values[0]],
      ] as const) {
        it(`stays open while the user picks, and ${outcome} on ${key}`, async () => {
          const saved = await startEditing();
          await enter();
          expect([isEditing(), saved()]).toEqual([true, values[0]]);
          // Tab first visits the editor's other inputs, which a synthetic key cannot do.
          if (key === 'Tab') {
            [...cellAt(0, 0).querySelectorAll<HTMLElement>('input:not([tabindex="-1"])')]
              .findLast((input) => input.checkVisibility())!
              .focus();
          }
          await press(key);
          expect([isEditing(), saved()]).toEqual([false, expected]);
        });
      }

      if (hasPopup) {
        it('closes its pop-up on the first Escape, and the editor on the second', async () => {
          await startEditing();
          await press('Alt+ArrowDown');
          expect(cellAt(0, 0).querySelector(':popover-open')).not.toBeNull();
          await press('Escape');
          expect([isEditing(), document.querySelector('.igx-overlay')]).toEqual([true, null]);
          await press('Escape');
          expect(isEditing()).toBeFalse();
        });
      }
    });
  }
}
