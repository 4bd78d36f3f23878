import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input, computed } from '@angular/core';
import { conditionsOf, labelOfCondition } from 'kindling-ui/grids/conditions';
import { ColumnState, DateButtonDirective, injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { GlyphComponent, KeptValueDirective, fill, handleKey } from 'kindling-ui/internal';
import { FILTER_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { quickFiltersOf } from './quick-filters';

/**
 * A column's cell in the quick filter row. Its controls are tab stops only while it is the active cell.
 * Only then is its select exposed, which Orca would otherwise speak with every cell of the grid.
 */
@Component({
  selector: 'igx-grid-filter-cell',
  imports: [DateButtonDirective, GlyphComponent, KeptValueDirective, NgTemplateOutlet],
  template: `
    @if (column.filterCellTemplate ?? column.templateFor('filter'); as template) {
      <ng-container [ngTemplateOutlet]="template" [ngTemplateOutletContext]="{ $implicit: column, column }" />
    } @else if (column.offers('filterable')) {
      @let filter = filters.of(column);
      @let label = filter.condition ? labelOf(parts.host, filter.condition) : '';
      @let isFiltered = !!parts.filterer.treeFor(column.field);
      @let tabIndex = isActive ? 0 : -1;
      <span
        class="igx-grid__condition"
        [class.igx-grid__condition--on]="isFiltered"
        [class.igx-grid__condition--alone]="filter.condition?.isUnary"
        [title]="label"
      >
        <svg igxGlyph="filter" />
        @if (filter.condition?.isUnary) {
          <span class="igx-grid__text" aria-hidden="true">{{
            filter.isCustom ? strings().igx_grid_filter_custom : label
          }}</span>
        }
        <select
          #select
          [attr.aria-hidden]="!isActive || null"
          [tabIndex]="tabIndex"
          [attr.aria-label]="named('igx_grid_filter_condition')"
          (change)="filters.set(column, column.filters.condition(select.value), filter.text)"
        >
          @for (condition of conditionsOf(column); track $index) {
            <option [value]="condition.name" [selected]="condition === filter.condition">
              {{ labelOf(parts.host, condition) }}
            </option>
          }
        </select>
      </span>
      @if (!filter.condition?.isUnary) {
        <input
          #input
          autocomplete="off"
          [tabIndex]="tabIndex"
          [placeholder]="filter.isCustom ? strings().igx_grid_filter_custom : label"
          [attr.aria-label]="named('igx_grid_filter')"
          [attr.aria-invalid]="filter.error && true"
          [attr.title]="filter.error"
          [igxKeptValue]="filter.text"
          (input)="filters.set(column, filter.condition, input.value)"
        />
        <ng-container [igxDateButtonFor]="input" [format]="parts.texts.dateFormatOf(column)" />
      }
      @if (isFiltered || filter.text) {
        <button
          type="button"
          class="igx-grid__icon"
          [tabIndex]="tabIndex"
          [attr.aria-label]="named('igx_grid_filter_clear')"
          (click)="clear()"
        >
          <svg igxGlyph="close" />
        </button>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'gridcell', '(keydown)': 'onKeydown($event)' },
})
export class FilterCellComponent<T> {
  @Input({ required: true }) column!: ColumnState<T>;
  @Input() isActive = false;

  protected readonly parts = injectParts('igx-grid-filter-cell');
  protected readonly strings = computed(() => stringsOf(this.parts.host, FILTER_STRINGS));
  protected readonly filters = quickFiltersOf(this.parts);
  protected readonly conditionsOf = conditionsOf;
  protected readonly labelOf = labelOfCondition;

  protected named(text: 'igx_grid_filter' | 'igx_grid_filter_condition' | 'igx_grid_filter_clear'): string {
    return fill(this.strings()[text], this.column.title());
  }

  protected clear(): void {
    const { condition } = this.filters.of(this.column);
    this.parts.viewport.view?.focus();
    this.filters.set(this.column, condition?.isUnary ? undefined : condition, '');
  }

  protected onKeydown(event: KeyboardEvent): void {
    const leave = (): void => this.parts.viewport.view?.focus();
    handleKey(event, { Escape: leave, Enter: () => event.target instanceof HTMLInputElement && leave() });
  }
}
