import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { GlyphComponent } from 'kindling-ui/internal';
import { GridRow } from '../handles/grid-row';

/** The arrow that expands a row, or the room that one would take. The row itself tells screen readers its state. */
@Component({
  selector: 'igx-grid-toggle',
  imports: [GlyphComponent],
  template: `
    @if (row.hasChildren) {
      <span
        class="igx-grid__toggle"
        aria-hidden="true"
        [class.igx-grid__toggle--open]="row.expanded"
        [class.igx-grid__toggle--loading]="row.parts.expansion.isLoading(row.sourceIndex)"
        [title]="row.parts.host.strings()[row.expanded ? 'igx_grid_collapse' : 'igx_grid_expand']"
      >
        <svg igxGlyph="chevron-end" />
      </span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__indent' },
})
export class RowToggleComponent<T> {
  @Input({ required: true }) row!: GridRow<T>;
}
