import { NgModule } from '@angular/core';
import { IgxDateTimeEditorDirective } from './date-time-editor.directive';

/** All that a template needs for the date-time editor, for a component's `imports`. */
export const IGX_DATE_TIME_EDITOR_DIRECTIVES = [IgxDateTimeEditorDirective] as const;

/** The date-time editor declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_DATE_TIME_EDITOR_DIRECTIVES], exports: [...IGX_DATE_TIME_EDITOR_DIRECTIVES] })
export class IgxDateTimeEditorModule {}
