import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { hiddenFiltered } from 'kindling-ui/grids/filter-row';
import { injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { GlyphComponent, fill } from 'kindling-ui/internal';
import { FILTER_STRINGS } from 'kindling-ui/internal/lazy-strings';

/** A bar under the rows that names the hidden columns with a filter. It is loaded when there first is one. */
@Component({
  selector: 'igx-grid-hidden-filters',
  imports: [GlyphComponent],
  template: `
    <svg igxGlyph="filter" />
    {{ strings().igx_grid_hidden_filters }}
    @for (column of columns(); track column) {
      @let label = fill(strings().igx_grid_filter_clear, column.title());
      <button
        type="button"
        class="igx-button igx-button--flat"
        [title]="label"
        [attr.aria-label]="label"
        (click)="clear(column.field, $event)"
      >
        {{ column.title() }}<svg igxGlyph="close" />
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-grid__footer igx-grid__hidden-filters',
    '[attr.aria-label]': 'strings().igx_grid_hidden_filters',
  },
})
export class HiddenFiltersComponent {
  protected readonly parts = injectParts('igx-grid-hidden-filters');
  protected readonly strings = computed(() => ({
    ...FILTER_STRINGS,
    ...stringsOf(this.parts.host, FILTER_MENU_STRINGS),
  }));
  protected readonly columns = computed(() => hiddenFiltered(this.parts));
  protected readonly fill = fill;

  protected clear(field: string, { detail: clicks }: MouseEvent): void {
    // The second half of a double click would meet the next column's button.
    if (clicks < 2) {
      this.parts.viewport.view?.focus();
      this.parts.filterer.clear(field);
    }
  }
}
