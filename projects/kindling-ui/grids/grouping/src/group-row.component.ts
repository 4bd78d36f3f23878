import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { CheckComponent, GridRow, RowToggleComponent, injectParts } from 'kindling-ui/grids/kernel';

/** What the row of a group shows. */
@Component({
  selector: 'igx-grid-group-row',
  imports: [CheckComponent, NgTemplateOutlet, RowToggleComponent],
  template: `
    @if (row.groupRow; as group) {
      @if (parts.rowSelector.showsSelectors) {
        <div class="igx-grid__selector">
          @if (parts.rowSelector.isMultiple) {
            <igx-grid-check
              [state]="parts.rowSelector.stateOf(row)"
              [label]="parts.host.strings().igx_grid_select_all"
            />
          }
        </div>
      }
      <div class="igx-grid__group">
        <igx-grid-toggle [row]="row" [style.--_level]="group.level" />
        @if (parts.content.templateFor('groupRow'); as template) {
          <ng-container [ngTemplateOutlet]="template" [ngTemplateOutletContext]="{ $implicit: group }" />
        } @else {
          @let names = parts.grouper!.namesOf(group);
          <span class="igx-grid__group-field">{{ names[0] }}:&ngsp;</span>
          <span class="igx-grid__text">{{ names[1] }}&ngsp;</span>
          <span class="igx-grid__group-count">{{ parts.formats.count(group.count) }}</span>
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.display]': '"contents"' },
})
export class GroupRowComponent<T> {
  @Input({ required: true }) row!: GridRow<T>;

  protected readonly parts = injectParts('igx-grid-group-row');
}
