import { NgModule } from '@angular/core';
import { IgxSplitterPaneComponent } from './splitter-pane.component';
import { IgxSplitterComponent } from './splitter.component';

/** All that a template needs for the splitter, for a component's `imports`. */
export const IGX_SPLITTER_DIRECTIVES = [IgxSplitterComponent, IgxSplitterPaneComponent] as const;

/** The splitter declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_SPLITTER_DIRECTIVES], exports: [...IGX_SPLITTER_DIRECTIVES] })
export class IgxSplitterModule {}
