import { NgModule } from '@angular/core';
import { IgxQueryBuilderHeaderComponent } from './query-builder-header.component';
import { IgxQueryBuilderComponent } from './query-builder.component';
import { IgxQueryBuilderSearchValueTemplateDirective } from './search-value.directive';

/** All that a template needs for the query builder, for a component's `imports`. */
export const IGX_QUERY_BUILDER_DIRECTIVES = [
  IgxQueryBuilderComponent,
  IgxQueryBuilderHeaderComponent,
  IgxQueryBuilderSearchValueTemplateDirective,
] as const;

/** The query builder declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_QUERY_BUILDER_DIRECTIVES], exports: [...IGX_QUERY_BUILDER_DIRECTIVES] })
export class IgxQueryBuilderModule {}
