import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { SortingDirection } from 'kindling-ui/core';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { PLACE_GLYPHS } from 'kindling-ui/grids/glyphs';
import { stringsOf } from 'kindling-ui/grids/kernel';
import { GlyphComponent } from 'kindling-ui/internal';
import { ColumnCommand } from './filter-session';
import { FILTER_PIECE } from './piece-context';

interface CommandButton {
  readonly label: string;
  readonly glyph: GlyphComponent['igxGlyph'];
  readonly isPressed?: boolean;
  run(event: Event): unknown;
}

/** The buttons that sort, move, pin, hide and select a column. In the header, they are icons beside its title. */
@Component({
  selector: 'igx-grid-column-commands',
  imports: [GlyphComponent],
  template: `
    @if (isHeader()) {
      <div class="igx-grid-menu__title">
        <b class="igx-grid__text">{{ session.column.title() }}</b>
        @for (button of buttons(); track $index) {
          <button
            type="button"
            class="igx-grid__icon"
            [title]="button.label"
            [attr.aria-label]="button.label"
            [attr.aria-pressed]="button.isPressed"
            (click)="run(button, $event)"
          >
            <svg [igxGlyph]="button.glyph" />
          </button>
        }
      </div>
    } @else {
      <div class="igx-grid-menu__actions">
        @for (button of buttons(); track $index) {
          <button type="button" [attr.aria-pressed]="button.isPressed" (click)="run(button, $event)">
            <svg [igxGlyph]="button.glyph" />{{ button.label }}
          </button>
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnCommandsComponent {
  readonly #piece = inject(FILTER_PIECE);

  protected readonly session = this.#piece.session;

  protected readonly isHeader = computed(() => {
    const view = this.#piece.view();
    return view.component === 'commands' && !!view.isHeader;
  });

  protected readonly buttons = computed(() => {
    const view = this.#piece.view();
    return view.component === 'commands' ? view.commands.flatMap((command) => this.#buttonsFor(command)) : [];
  });

  /** The menu closes first, since its header may be about to go. */
  protected run(button: CommandButton, event: Event): void {
    this.session.close();
    button.run(event);
  }

  #buttonsFor(command: ColumnCommand): CommandButton[] {
    const { column, parts } = this.session;
    const { sorter, filterer, mover, columnSelector } = parts;
    const strings = stringsOf(parts.host, FILTER_MENU_STRINGS);
    const sort = sorter.ariaSort(column);
    switch (command) {
      case 'sorting':
        return onlyIf(
          column.offers('sortable'),
          {
            label: strings.igx_grid_excel_sort_ascending,
            glyph: 'arrow-up',
            isPressed: sort === 'ascending',
            run: () => sorter.toggle(column, SortingDirection.Asc),
          },
          {
            label: strings.igx_grid_excel_sort_descending,
            glyph: 'arrow-down',
            isPressed: sort === 'descending',
            run: () => sorter.toggle(column, SortingDirection.Desc),
          },
        );
      case 'moving':
        return onlyIf(
          mover.isEnabled,
          { label: strings.igx_grid_excel_move_back, glyph: 'chevron-start', run: () => mover.step(column, -1) },
          { label: strings.igx_grid_excel_move_forward, glyph: 'chevron-end', run: () => mover.step(column, 1) },
        );
      case 'pinning':
        return onlyIf(!column.disablePinning, {
          label: column.pinned ? strings.igx_grid_excel_unpin : strings.igx_grid_excel_pin,
          glyph: column.pinned ? PLACE_GLYPHS.unpin : PLACE_GLYPHS.pin,
          run: () => mover.setPinned(column, !column.pinned),
        });
      case 'hiding':
        return onlyIf(!column.disableHiding, {
          label: column.hidden ? strings.igx_grid_excel_show : strings.igx_grid_excel_hide,
          glyph: column.hidden ? PLACE_GLYPHS.columns : PLACE_GLYPHS.hide,
          run: () => column.handle.toggleVisibility(!column.hidden),
        });
      case 'selecting':
        return onlyIf(columnSelector.canSelect(column), {
          label: strings.igx_grid_excel_select,
          glyph: 'check',
          isPressed: column.selected,
          run: (event) => columnSelector.choose(column, event as MouseEvent),
        });
      case 'clearing':
        return onlyIf(!!filterer.treeFor(column.field), {
          label: strings.igx_grid_excel_clear_filter,
          glyph: 'close',
          run: () => filterer.clear(column.field),
        });
    }
  }
}

function onlyIf(isAllowed: boolean, ...buttons: CommandButton[]): CommandButton[] {
  return isAllowed ? buttons : [];
}
