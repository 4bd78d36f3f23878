import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';

@Component({
  selector: 'bench-root',
  imports: [IGX_GRID_DIRECTIVES],
  template: `<igx-grid primaryKey="id" allowFiltering [data]="people"
    ><igx-column field="name" sortable editable required /><igx-column
      field="born"
      dataType="date"
      sortable
      editable
    /><ng-template igxGridDetail>More</ng-template></igx-grid
  >`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly people = [{ id: 1, name: 'Ada', born: '1815-12-10' }];
}

void bootstrapApplication(App);
