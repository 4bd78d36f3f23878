import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { ColumnState } from '../columns/column-state';
import { GridRow } from '../handles/grid-row';

@Component({
  selector: 'igx-grid-summary',
  imports: [NgTemplateOutlet],
  template: `
    @let summaries = row.parts.summaries;
    @let results = summaries.resultsOf(column, row.entry);
    @if (column.summaryTemplate ?? column.templateFor('summary'); as template) {
      <ng-container [ngTemplateOutlet]="template" [ngTemplateOutletContext]="{ $implicit: results }" />
    } @else {
      @for (result of results; track $index) {
        <div class="igx-grid-summary__item">
          <span class="igx-grid-summary__label">{{ summaries.labelOf(result) }}&ngsp;</span>
          <span class="igx-grid-summary__result">{{ summaries.textOf(column, result) }}&ngsp;</span>
        </div>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-summary' },
})
export class SummaryCellComponent<T> {
  @Input({ required: true }) row!: GridRow<T>;
  @Input({ required: true }) column!: ColumnState<T>;
}
