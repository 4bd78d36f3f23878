import { NgModule } from '@angular/core';
import { IgxAdvancedFilteringDialogComponent } from './advanced-filtering-dialog.component';

export const ADVANCED_FILTER_DIRECTIVES = [IgxAdvancedFilteringDialogComponent] as const;

@NgModule({ imports: [...ADVANCED_FILTER_DIRECTIVES], exports: [...ADVANCED_FILTER_DIRECTIVES] })
export class GridAdvancedFilterModule {}
