import { NgModule } from '@angular/core';
import {
  IgxTreeExpandIndicatorDirective,
  IgxTreeNodeTemplateDirective,
  IgxTreeSelectMarkerDirective,
} from './templates';
import { IgxTreeNodeComponent, IgxTreeNodeLinkDirective } from './tree-node.component';
import { IgxTreeComponent } from './tree.component';

/** All that a template needs for the tree, for a component's `imports`. */
export const IGX_TREE_DIRECTIVES = [
  IgxTreeExpandIndicatorDirective,
  IgxTreeNodeTemplateDirective,
  IgxTreeSelectMarkerDirective,
  IgxTreeNodeComponent,
  IgxTreeNodeLinkDirective,
  IgxTreeComponent,
] as const;

/** The tree declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_TREE_DIRECTIVES], exports: [...IGX_TREE_DIRECTIVES] })
export class IgxTreeModule {}
