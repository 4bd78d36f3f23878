import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { IgxGridModule } from 'kindling-ui/grids/grid';

@Component({
  selector: 'bench-root',
  imports: [IgxGridModule],
  template: `<igx-grid primaryKey="id" allowFiltering [data]="people"
    ><igx-column field="name" sortable editable required /><igx-column field="born" dataType="date" sortable editable
  /></igx-grid>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly people = [{ id: 1, name: 'Ada', born: '1815-12-10' }];
}

void bootstrapApplication(App);
