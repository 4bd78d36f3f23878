import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { injectParts } from '../assembly/injection';
import { Group } from '../data/group';
import { GridRow } from '../handles/grid-row';
import { RowToggleComponent } from './row-toggle.component';
import { CheckComponent, FeatureOutletDirective } from './view-parts';

/** The one cell of a group row or a detail row. It stays in place while the columns scroll. */
@Component({
  selector: 'igx-grid-wide-cell',
  imports: [CheckComponent, FeatureOutletDirective, NgTemplateOutlet, RowToggleComponent],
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
          <span class="igx-grid__group-field">{{ titleOf(group) }}:&ngsp;</span>
          <span class="igx-grid__text">{{ labelOf(group) }}&ngsp;</span>
          <span class="igx-grid__group-count">{{ parts.formats.count(group.count) }}</span>
        }
      </div>
    } @else if (parts.features.detailView(); as view) {
      <ng-container [igxFeatureOutlet]="view.component" [inputs]="{ row }" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'gridcell',
    class: 'igx-grid__wide',
    'aria-colindex': '1',
    '[attr.aria-colspan]': 'parts.cols.visible().length + parts.viewport.firstAriaColumn - 1',
  },
})
export class WideCellComponent<T> {
  @Input({ required: true }) row!: GridRow<T>;

  protected readonly parts = injectParts('igx-grid-wide-cell');

  protected titleOf({ expression: { fieldName } }: Group<T>): string {
    return this.parts.cols.byField(fieldName)?.title() ?? fieldName;
  }

  protected labelOf({ expression, value, first }: Group<T>): string {
    const column = this.parts.cols.byField(expression.fieldName);
    return column ? this.parts.formats.label(column, first) : String(value ?? this.parts.host.strings().igx_grid_blank);
  }
}
