import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { expose } from './harness';
import { painted } from './painted';
import { BenchRecord, ROW_HEIGHT, createRecords } from './records';

const FIELDS = ['n1', 't1', 'n2', 't2', 'n3'];
const ROWS = 20_000;

@Component({
  selector: 'bench-root',
  imports: [IGX_GRID_DIRECTIVES],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <igx-grid igxSheet primaryKey="key" width="1300px" height="800px" [data]="records()" [rowHeight]="rowHeight">
      @for (field of fields; track field) {
        <igx-column editable [field]="field" [dataType]="field.startsWith('n') ? 'number' : 'string'" />
      }
    </igx-grid>
  `,
})
export class SheetBench {
  protected readonly records = signal<BenchRecord[]>(createRecords(ROWS));
  protected readonly fields = FIELDS;
  protected readonly rowHeight = ROW_HEIGHT;
  private readonly grid = viewChild.required(IgxGridComponent);

  constructor() {
    expose({ change: (command: string) => this.change(command) });
  }

  /** Milliseconds for a command on all cells. The paste writes the values that the fill does. */
  private async change(command: string): Promise<number> {
    await painted(() => !!document.querySelector('[role=gridcell]'));
    const scroller = document.querySelector('[role=grid]') as HTMLElement;
    const press = (key: string, ctrlKey: boolean): boolean =>
      scroller.dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey }));
    const [first, last] = [this.records()[0], this.records()[ROWS - 1]];
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', `${FIELDS.map((field) => first[field]).join('\t')}\n`.repeat(ROWS));
    scroller.focus();
    this.grid().navigateTo(0, 0, ({ target }) => target.activate());
    // Meanwhile, the code of all three commands loads.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    press('a', true);
    await painted(() => true);

    const start = performance.now();
    if (command === 'paste') {
      scroller.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    } else {
      press(command === 'fill' ? 'd' : 'Delete', command === 'fill');
    }
    await painted(() => last['n3'] === (command === 'clear' ? null : first['n3']));
    return performance.now() - start;
  }
}

void bootstrapApplication(SheetBench);
