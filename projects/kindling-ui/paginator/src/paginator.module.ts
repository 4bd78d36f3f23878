import { NgModule } from '@angular/core';
import { IgxPaginatorComponent } from './paginator.component';
import {
  IgxPageNavigationComponent,
  IgxPageSizeSelectorComponent,
  IgxPaginatorContentDirective,
  IgxPaginatorDirective,
} from './parts';

/** All that a template needs for the paginator, for a component's `imports`. */
export const IGX_PAGINATOR_DIRECTIVES = [
  IgxPaginatorComponent,
  IgxPaginatorContentDirective,
  IgxPaginatorDirective,
  IgxPageNavigationComponent,
  IgxPageSizeSelectorComponent,
] as const;

/** The paginator declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_PAGINATOR_DIRECTIVES], exports: [...IGX_PAGINATOR_DIRECTIVES] })
export class IgxPaginatorModule {}
