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
    <div [class]="isHeader() ? 'igx-grid-menu__title' : 'igx-grid-menu__actions'">
      @if (isHeader()) {
        <b class="igx-grid__text">{{ session.column.title() }}</b>
      }
      @for (button of buttons(); track $index) {
        <button
          type="button"
          [class.igx-grid__icon]="isHeader()"
          [attr.title]="isHeader() ? button.label : null"
          [attr.aria-label]="isHeader() ? button.label : null"
          [attr.aria-pressed]="button.isPressed"
          (click)="run(button, $event)"
        >
          <svg [igxGlyph]="button.glyph" />{{ isHeader() ? '' : button.label }}
        </button>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnCommandsComponent {
  readonly #piece = inject(FILTER_PIECE);

  protected readonly session = this.#piece.session;
  protected readonly isHeader = computed(() => this.#piece.view().includes('title'));
  protected readonly buttons = computed(() => {
    const buttons = this.#buttonsByCommand();
    return [...this.#piece.view()].flatMap((command) => buttons[command as ColumnCommand] || []);
  });

  /** The menu closes first, since its header may be about to go. */
  protected run(button: CommandButton, event: Event): void {
    this.session.close();
    button.run(event);
  }

  /** False for a command that the column does not allow. */
  #buttonsByCommand(): Record<ColumnCommand, CommandButton | CommandButton[] | false> {
    const { column, parts } = this.session;
    const { sorter, filterer, mover, columnSelector } = parts;
    const strings = stringsOf(parts.host, FILTER_MENU_STRINGS);
    const sortButton = (order: 'ascending' | 'descending', dir: SortingDirection): CommandButton => ({
      label: strings[`igx_grid_excel_sort_${order}`],
      glyph: order === 'ascending' ? 'arrow-up' : 'arrow-down',
      isPressed: sorter.ariaSort(column) === order,
      run: () => sorter.toggle(column, dir),
    });
    return {
      sorting: column.offers('sortable') && [
        sortButton('ascending', SortingDirection.Asc),
        sortButton('descending', SortingDirection.Desc),
      ],
      moving: mover.isEnabled && [
        { label: strings.igx_grid_excel_move_back, glyph: 'chevron-start', run: () => mover.step(column, -1) },
        { label: strings.igx_grid_excel_move_forward, glyph: 'chevron-end', run: () => mover.step(column, 1) },
      ],
      pinning: !column.disablePinning && {
        label: column.pinned ? strings.igx_grid_excel_unpin : strings.igx_grid_excel_pin,
        glyph: column.pinned ? PLACE_GLYPHS.unpin : PLACE_GLYPHS.pin,
        run: () => mover.setPinned(column, !column.pinned),
      },
      hiding: !column.disableHiding && {
        label: column.hidden ? strings.igx_grid_excel_show : strings.igx_grid_excel_hide,
        glyph: column.hidden ? PLACE_GLYPHS.columns : PLACE_GLYPHS.hide,
        run: () => column.handle.toggleVisibility(!column.hidden),
      },
      selecting: columnSelector.canSelect(column) && {
        label: strings.igx_grid_excel_select,
        glyph: 'check',
        isPressed: column.selected,
        run: (event) => columnSelector.choose(column, event as MouseEvent),
      },
      clearing: !!filterer.treeFor(column.field) && {
        label: strings.igx_grid_excel_clear_filter,
        glyph: 'close',
        run: () => filterer.clear(column.field),
      },
    };
  }
}
