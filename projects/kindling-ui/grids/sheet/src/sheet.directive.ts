import { Directive, Input, booleanAttribute, signal, untracked } from '@angular/core';
import { GridFeature, GridParts, injectParentGrid, installFeature } from 'kindling-ui/grids/kernel';
import { Untyped, getOrCreate, reactive } from 'kindling-ui/internal';
import { takesNewRows } from './last-row';
import { Sheet, SheetMenuItems, SheetOptions, sheets } from './sheet';
import { SheetViewComponent } from './sheet-view.component';

function createFeature(
  parts: GridParts<Untyped>,
  options: SheetOptions,
  parent?: Sheet<Untyped>,
): GridFeature<Untyped> {
  // A child grid may get it both from its island and from the grid above.
  const isInstalled = sheets.has(parts);
  const sheet = getOrCreate(sheets, parts, () => new Sheet(parts, options));
  parent?.invalidCells.include(sheet.invalidCells);
  if (isInstalled) {
    return {};
  }
  return {
    editPolicy: { keepsSelection: true, typesIntoTemplates: true, holdsRowsStill: true },
    pastePolicy: {
      get addsRows() {
        return takesNewRows(parts);
      },
      fillsRange: true,
    },
    blankRow: sheet.lastRow.look,
    keyMaps: sheet.keyMaps,
    overlay: () => SheetViewComponent,
    forChildGrids: (childParts) => createFeature(childParts, options, sheet),
    hasUserState: () => sheet.history.has('undo') || sheet.history.has('redo'),
  };
}

/** Gives a grid the keys and commands of a spreadsheet. On a hierarchical grid, the child grids get them too. */
@Directive({ selector: '[igxSheet]', exportAs: 'igxSheet' })
export class IgxSheetDirective {
  /** More entries for the context menu, or a function that gives them for a cell. */
  @Input() sheetMenuItems: SheetMenuItems | null | undefined;
  /** Ends the rows with an empty one, which starts a new row when the user types or pastes in it. */
  @Input({ transform: booleanAttribute }) sheetNewRow = false;

  readonly #historyScope = signal(0);

  constructor() {
    reactive(this);
    injectParentGrid('igxSheet');
    const options: SheetOptions = {
      menuItems: () => this.sheetMenuItems,
      hasNewRow: () => this.sheetNewRow,
      historyScope: this.#historyScope,
    };
    installFeature((parts) => createFeature(parts, options));
  }

  /** Forgets what can be undone outside a batch. The grid does so by itself when it gets other records. */
  clearHistory(): void {
    untracked(() => this.#historyScope.update((scope) => scope + 1));
  }
}
