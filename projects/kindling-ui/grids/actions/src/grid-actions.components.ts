import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  Input,
  untracked,
} from '@angular/core';
import { GRID_ACTION_STRINGS } from 'kindling-ui/grids/actions/strings';
import { COMMAND_GLYPHS, PLACE_GLYPHS } from 'kindling-ui/grids/glyphs';
import { GridRow, PARENT_GRID, stringsOf } from 'kindling-ui/grids/kernel';
import {
  ACTION_STRIP,
  ActionStripPart,
  GlyphComponent,
  IN_ACTION_MENU,
  Untyped,
  misuse,
  reactive,
} from 'kindling-ui/internal';

interface Action {
  readonly name: 'edit' | 'add' | 'add_child' | 'delete' | 'pin' | 'unpin';
  readonly glyph: GlyphComponent['igxGlyph'];
  run(event: Event): unknown;
}

function injectStrip(): ActionStripPart {
  const strip = inject(ACTION_STRIP, { optional: true });
  if (!strip) {
    throw misuse('igx-grid', 'row actions stand outside an action strip.', 'Put them in an <igx-action-strip>.');
  }
  return strip;
}

@Directive({ host: { role: 'none', class: 'igx-action-strip__group' } })
abstract class RowActions {
  protected readonly isInMenu = !!inject(IN_ACTION_MENU, { optional: true });
  readonly #strip = injectStrip();

  protected get actions(): Action[] {
    const row = this.#strip.context;
    return row instanceof GridRow ? this.actionsFor(row).filter((action) => !!action) : [];
  }

  protected labelOf({ name }: Action): string {
    const { parts } = this.#strip.context as GridRow<Untyped>;
    return stringsOf(parts.host, GRID_ACTION_STRINGS)[`igx_grid_actions_${name}_label`];
  }

  /** Focus goes to the grid first, since the button may go with its row. */
  protected run(action: Action, event: Event): void {
    (this.#strip.context as GridRow<Untyped>).parts.viewport.view?.focus();
    action.run(event);
  }

  protected abstract actionsFor(row: GridRow<Untyped>): (Action | false)[];
}

/** Buttons that edit, add and delete rows. */
@Component({
  selector: 'igx-grid-editing-actions',
  imports: [GlyphComponent],
  templateUrl: './grid-actions.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxGridEditingActionsComponent extends RowActions {
  /** Offers the button that edits the row. */
  @Input({ transform: booleanAttribute }) editRow = true;
  /** Offers the button that adds a row. */
  @Input({ transform: booleanAttribute }) addRow = true;
  /** It shows only in a tree grid. */
  @Input({ transform: booleanAttribute }) addChild = true;
  /** Offers the button that deletes the row. */
  @Input({ transform: booleanAttribute }) deleteRow = true;

  constructor() {
    super();
    reactive(this, ['editRow', 'addRow', 'addChild', 'deleteRow']);
    // Bindings such as `[addChild]="strip.context.level < 3"` are read before the strip has been on any row.
    if (inject(PARENT_GRID, { optional: true })?.parts?.store.shape.isTree) {
      untracked(() => (injectStrip().context ??= { index: -1, level: 0, data: {} }));
    }
  }

  protected actionsFor(row: GridRow<Untyped>): (Action | false)[] {
    const { editor, adder, store, locks, cols } = row.parts;
    const { edit, addChild } = COMMAND_GLYPHS;
    const column = this.editRow && cols.visible().find((each) => editor.canEdit(row, each));
    const canAdd = adder.isEnabled && !row.deleted;
    const canAddChild = this.addChild && canAdd && store.shape.isTree;
    const canDelete = this.deleteRow && !row.deleted && !locks.isBranchLocked(row.recordIndex);
    return [
      !!column && { name: 'edit', glyph: edit, run: (event) => editor.open(row, column, event) },
      this.addRow && canAdd && { name: 'add', glyph: 'plus', run: (event) => adder.begin(row, false, event) },
      canAddChild && { name: 'add_child', glyph: addChild, run: (event) => adder.begin(row, true, event) },
      canDelete && { name: 'delete', glyph: 'trash', run: () => row.delete() },
    ];
  }
}

/** A button that pins or unpins a row. */
@Component({
  selector: 'igx-grid-pinning-actions',
  imports: [GlyphComponent],
  templateUrl: './grid-actions.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxGridPinningActionsComponent extends RowActions {
  protected actionsFor(row: GridRow<Untyped>): Action[] {
    const name = row.pinned ? 'unpin' : 'pin';
    return [{ name, glyph: PLACE_GLYPHS[name], run: () => row[name]() }];
  }
}
