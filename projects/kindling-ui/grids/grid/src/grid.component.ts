import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ɵGridBase, ɵGridViewComponent, ɵPARENT_GRID } from 'kindling-ui/grids/core';
import { Untyped } from 'kindling-ui/internal';

/** A virtualized grid of flat records. */
@Component({
  selector: 'igx-grid',
  imports: [ɵGridViewComponent],
  template: '<igx-grid-view />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: ɵPARENT_GRID, useExisting: IgxGridComponent }],
})
export class IgxGridComponent<T = Untyped> extends ɵGridBase<T> {}
