import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';

@Component({
  selector: 'bench-root',
  imports: [FormsModule, IGX_GRID_DIRECTIVES],
  template: `<igx-grid primaryKey="id" allowFiltering batchEditing igxSheet igxBatchBackup="people" [data]="people"
      ><igx-column field="name" wrap [choices]="['Ada']" sortable editable required /><igx-column
        field="born"
        dataType="date"
        sortable
        editable /></igx-grid
    ><igx-grid [ngModel]="people" [schema]="null" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly people = [{ id: 1, name: 'Ada', born: '1815-12-10' }];
}

void bootstrapApplication(App);
