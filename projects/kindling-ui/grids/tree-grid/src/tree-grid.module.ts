import { NgModule } from '@angular/core';
import { COMMON_DIRECTIVES, GridCommonModule } from 'kindling-ui/grids/common';
import { IgxTreeGridGroupByAreaComponent } from './group-by-area.component';
import { IgxTreeGridGroupingPipe } from './tree-grid-grouping.pipe';
import { IgxTreeGridComponent } from './tree-grid.component';

const OWN_DIRECTIVES = [IgxTreeGridComponent, IgxTreeGridGroupByAreaComponent, IgxTreeGridGroupingPipe] as const;

// As a pure call, so that bundlers drop what an app does not use. Angular's compiler follows it only within this entry point.
function withCommon<const Own extends readonly unknown[]>(own: Own): readonly [...Own, ...typeof COMMON_DIRECTIVES] {
  return [...own, ...COMMON_DIRECTIVES];
}

/** All that a template needs for the tree grid, for a component's `imports`. */
export const IGX_TREE_GRID_DIRECTIVES = /* @__PURE__ */ withCommon(OWN_DIRECTIVES);

/** The tree grid declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...OWN_DIRECTIVES, GridCommonModule], exports: [...OWN_DIRECTIVES, GridCommonModule] })
export class IgxTreeGridModule {}
