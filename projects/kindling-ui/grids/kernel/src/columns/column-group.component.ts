import { ChangeDetectionStrategy, Component, contentChildren } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import { IgxColumnComponent } from './column.component';

/** A header over several columns. */
@Component({
  selector: 'igx-column-group',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: IgxColumnComponent, useExisting: IgxColumnGroupComponent }],
})
export class IgxColumnGroupComponent<T = Untyped> extends IgxColumnComponent<T> {
  override readonly columnGroup: boolean = true;

  private readonly declared = contentChildren<IgxColumnComponent<T>>(IgxColumnComponent);

  constructor() {
    super();
    this.supply('members', () => this.declared);
  }
}

/** A block of a multi-row layout. Its columns say where they stand in it. */
@Component({
  selector: 'igx-column-layout',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: IgxColumnComponent, useExisting: IgxColumnLayoutComponent }],
})
export class IgxColumnLayoutComponent<T = Untyped> extends IgxColumnGroupComponent<T> {
  /** Whether this is an `igx-column-layout`. */
  override readonly columnLayout: boolean = true;
}
