import { RowKind, RowRef } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import type { IgxHierarchicalGridComponent as NestedGrid } from './hierarchical-grid.component';

function activeColumnOf({ parts }: NestedGrid): number {
  return parts.navigation.active()?.column ?? 0;
}

/** With a draft that cannot be left, focus goes to its editor. */
function focusAt({ parts }: NestedGrid, row: number, column: number): void {
  parts.navigation.activate({ row, column });
  parts.viewport.view?.focusEditor();
}

/** The keyboard comes in from above or below. */
function arrive(grid: NestedGrid, direction: 1 | -1, column: number): void {
  const { host, viewport, navigation } = grid.parts;
  if (!viewport.view) {
    host.afterRender(() => viewport.view && arrive(grid, direction, column));
    return;
  }
  focusAt(grid, direction > 0 ? 0 : Infinity, column);
  const row = navigation.activeRow();
  if (row?.kind === RowKind.Detail) {
    enterChildGrid(grid, row, direction);
  }
}

export function enterChildGrid(grid: NestedGrid, row: RowRef<Untyped>, direction: 1 | -1): void {
  grid.parts.viewport.view?.render();
  const child = grid.childGrids.shownUnder(row.key).at(direction > 0 ? 0 : -1);
  if (child) {
    arrive(child, direction, activeColumnOf(grid));
  }
}

/** Goes to the grid of the next island, or to the parent's row before or after this grid's. */
export function leaveChildGrid(grid: NestedGrid, direction: 1 | -1): void {
  const { parent, foreignKey } = grid;
  if (!parent) {
    return;
  }
  const siblings = parent.childGrids.shownUnder(foreignKey);
  const sibling = siblings[siblings.indexOf(grid) + direction];
  const { rows } = parent.parts;
  const row = rows.at(rows.indexOf(foreignKey) + (direction > 0 ? 2 : 0));
  if (sibling) {
    arrive(sibling, direction, activeColumnOf(grid));
  } else if (row) {
    focusAt(parent, row.index, activeColumnOf(grid));
  } else {
    leaveChildGrid(parent, direction);
  }
}
