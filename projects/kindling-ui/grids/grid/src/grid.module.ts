import { NgModule } from '@angular/core';
import { IgxCellHeaderTemplateDirective, IgxCellTemplateDirective, IgxColumnComponent } from 'kindling-ui/grids/core';
import { IgxGridComponent } from './grid.component';

export const IGX_GRID_DIRECTIVES = [
  IgxGridComponent,
  IgxColumnComponent,
  IgxCellTemplateDirective,
  IgxCellHeaderTemplateDirective,
] as const;

@NgModule({ imports: [...IGX_GRID_DIRECTIVES], exports: [...IGX_GRID_DIRECTIVES] })
export class IgxGridModule {}
