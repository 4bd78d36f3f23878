import { NgModule } from '@angular/core';
import {
  IgxTreeExpandIndicatorDirective,
  IgxTreeNodeTemplateDirective,
  IgxTreeSelectMarkerDirective,
} from './templates';
import { IgxTreeNodeComponent, IgxTreeNodeLinkDirective } from './tree-node.component';
import { IgxTreeComponent } from './tree.component';

export const IGX_TREE_DIRECTIVES = [
  IgxTreeExpandIndicatorDirective,
  IgxTreeNodeTemplateDirective,
  IgxTreeSelectMarkerDirective,
  IgxTreeNodeComponent,
  IgxTreeNodeLinkDirective,
  IgxTreeComponent,
] as const;

@NgModule({ imports: [...IGX_TREE_DIRECTIVES], exports: [...IGX_TREE_DIRECTIVES] })
export class IgxTreeModule {}
