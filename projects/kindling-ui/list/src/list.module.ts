import { NgModule } from '@angular/core';
import { IgxListItemComponent } from './list-item.component';
import { IgxListComponent } from './list.component';
import {
  IgxListThumbnailDirective,
  IgxListActionDirective,
  IgxListLineDirective,
  IgxListLineTitleDirective,
  IgxListLineSubTitleDirective,
  IgxEmptyListTemplateDirective,
  IgxDataLoadingTemplateDirective,
  IgxListItemLeftPanningTemplateDirective,
  IgxListItemRightPanningTemplateDirective,
} from './parts';

/** All that a template needs for the list, for a component's `imports`. */
export const IGX_LIST_DIRECTIVES = [
  IgxListItemComponent,
  IgxListComponent,
  IgxListThumbnailDirective,
  IgxListActionDirective,
  IgxListLineDirective,
  IgxListLineTitleDirective,
  IgxListLineSubTitleDirective,
  IgxEmptyListTemplateDirective,
  IgxDataLoadingTemplateDirective,
  IgxListItemLeftPanningTemplateDirective,
  IgxListItemRightPanningTemplateDirective,
] as const;

/** The list declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_LIST_DIRECTIVES], exports: [...IGX_LIST_DIRECTIVES] })
export class IgxListModule {}
