import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { FilterNode, injectParentGrid, injectParts, isTree } from 'kindling-ui/grids/kernel';
import { GlyphComponent } from 'kindling-ui/internal';
import { toolbarStringsOf } from './toolbar-context';

function countConditions(node: FilterNode): number {
  return isTree(node) ? node.filteringOperands.reduce((sum, operand) => sum + countConditions(operand), 0) : 1;
}

/** Opens the advanced filter, and shows how many conditions that has. Its content replaces the label. */
@Component({
  selector: 'igx-grid-toolbar-advanced-filtering',
  imports: [GlyphComponent],
  template: `
    <button
      type="button"
      class="igx-button igx-button--flat"
      aria-haspopup="dialog"
      (click)="parts.features.recordTest()?.openDialog()"
    >
      <svg igxGlyph="filter" />
      <ng-content>{{ stringsOf(parts.host).igx_grid_toolbar_advanced_filtering_button_label }}</ng-content>
      @let tree = parts.settings.advancedFilteringExpressionsTree;
      @if (tree && countConditions(tree); as count) {
        ({{ parts.formats.count(count) }})
      }
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__view-control' },
})
export class IgxGridToolbarAdvancedFilteringComponent {
  /** It knows its grid by itself. This is for igx templates that pass it. */
  @Input() grid: unknown = injectParentGrid('igx-grid-toolbar-advanced-filtering');

  protected readonly parts = injectParts('igx-grid-toolbar-advanced-filtering');
  protected readonly stringsOf = toolbarStringsOf;
  protected readonly countConditions = countConditions;
}
