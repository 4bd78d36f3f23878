import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FormField, applyEach, form, min } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { z } from 'zod';
import { expose } from './harness';
import { painted } from './painted';

const LINES = 5_000;
/** `reactive` and `signal` have the rules in the grid's schema. With `applyEach`, the signal form has one for each line too. */
const KIND = location.search.slice(1);

const Line = z.object({ product: z.string().min(1), qty: z.number().min(1), price: z.number().min(0) });
const lines = Array.from({ length: LINES }, (_, id) => ({ id, product: `Product ${id}`, qty: 1, price: id % 100 }));

@Component({
  selector: 'bench-root',
  imports: [FormField, IGX_GRID_DIRECTIVES, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (isReactive) {
      <form [formGroup]="group">
        <igx-grid formControlName="lines" primaryKey="id" height="760px" [columnDefs]="columns" [schema]="schema" />
        <button [disabled]="group.invalid">Send</button>
      </form>
    } @else {
      <form>
        <igx-grid [formField]="fields.lines" primaryKey="id" height="760px" [columnDefs]="columns" [schema]="schema" />
        <button [disabled]="fields().invalid()">Send</button>
      </form>
    }
  `,
})
export class FormBench {
  protected readonly isReactive = KIND === 'reactive';
  protected readonly schema = Line;
  protected readonly columns = [
    { field: 'qty', dataType: 'number', editable: true },
    { field: 'product', editable: true },
    { field: 'price', dataType: 'currency', editable: true },
  ] as const;
  protected readonly group = new FormGroup({ lines: new FormControl(lines, { nonNullable: true }) });
  protected readonly fields = form(signal({ lines }), (path) => {
    if (KIND === 'applyEach') {
      applyEach(path.lines, (line) => min(line.qty, 1));
    }
  });
  private readonly grid = viewChild.required(IgxGridComponent);

  constructor() {
    expose({
      start: () => this.start(),
      type: (count: number) => this.type(count),
      write: (count: number) => this.write(count),
      commit: (count: number) => this.commit(count),
    });
  }

  /** Leaves the form dirty, so that it shows errors, with an editor open. */
  private async start(): Promise<void> {
    await painted(() => !!document.querySelector('[role=gridcell]'));
    document.querySelector<HTMLElement>('[role=grid]')?.focus();
    this.grid().navigateTo(0, 0, ({ target }) => target.activate());
    // Meanwhile, the code that loads on demand arrives.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    this.press('Enter');
    await this.commit(1);
  }

  /** Every other key makes the cell invalid. */
  private async type(count: number): Promise<void> {
    for (let key = 0; key < count; key++) {
      const isValid = key % 2 === 1;
      this.enter(isValid ? key : 0);
      await painted(() => !document.querySelector('[role=gridcell][aria-invalid]') === isValid);
    }
  }

  /** Each round types a value, saves it, and opens the editor again. */
  private async commit(count: number): Promise<void> {
    const value = (): typeof lines => (this.isReactive ? this.group.controls.lines.value : this.fields.lines().value());
    for (let round = 0; round < count; round++) {
      const qty = value()[0].qty + 1;
      this.enter(qty);
      this.press('Enter');
      await painted(() => value()[0].qty === qty);
      this.press('Enter');
    }
  }

  /** What a changed line costs the signal form, when the app changes it. */
  private async write(count: number): Promise<void> {
    for (let round = 0; round < count; round++) {
      this.fields.lines().value.update((all) => all.with(1, { ...all[1], qty: round + 2 }));
      await painted(() => true);
    }
  }

  private enter(qty: number): void {
    const input = document.activeElement as HTMLInputElement;
    input.value = String(qty);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  private press(key: string): void {
    document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  }
}

void bootstrapApplication(FormBench);
