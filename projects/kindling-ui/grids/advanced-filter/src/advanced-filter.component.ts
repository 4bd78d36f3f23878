// This file is loaded on demand. Import only what every grid has, or all apps will ship the rest.
import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, output, viewChild } from '@angular/core';
import { EntityType, FieldType, FilteringExpressionsTree, FilteringLogic } from 'kindling-ui/core';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { GridParts, stringsOf } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { IgxQueryBuilderComponent, IgxQueryBuilderHeaderComponent } from 'kindling-ui/query-builder';

/** A query builder for a grid's columns, and the buttons that apply what it holds. */
@Component({
  selector: 'igx-advanced-filter',
  imports: [IgxQueryBuilderComponent, IgxQueryBuilderHeaderComponent],
  template: `
    <igx-query-builder
      [entities]="entities()"
      [locale]="parts().formats.locale()"
      [resourceStrings]="parts().settings.resourceStrings"
      [(expressionTree)]="tree"
      (keydown.enter)="onEnter($event)"
    >
      <igx-query-builder-header [title]="strings().igx_grid_advanced_filter_title" />
    </igx-query-builder>
    <div class="igx-advanced-filter__buttons">
      <button type="button" class="igx-button igx-button--flat" (click)="clear()">
        {{ strings().igx_grid_excel_clear }}
      </button>
      <button type="button" class="igx-button igx-button--flat" (click)="cancel()">
        {{ strings().igx_grid_excel_cancel }}
      </button>
      <button type="button" class="igx-button igx-button--contained" (click)="apply() && done.emit()">
        {{ strings().igx_grid_excel_apply }}
      </button>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-advanced-filter' },
})
export class AdvancedFilterComponent {
  readonly parts = input.required<GridParts<Untyped>>();
  readonly done = output();

  protected readonly strings = computed(() => stringsOf(this.parts().host, FILTER_MENU_STRINGS));
  /** As the user has it now. The grid gets it only on Apply. */
  protected readonly tree = linkedSignal(() => this.parts().settings.advancedFilteringExpressionsTree);

  protected readonly entities = computed((): EntityType[] => {
    const { cols, childGrids } = this.parts();
    const columns = cols
      .leaves()
      .filter((column) => column.offers('filterable') && column.field && cols.byField(column.field) === column);
    const fields = columns.map((column): FieldType => {
      const { field, dataType, filters, filteringIgnoreCase, pipeArgs, editorOptions } = column;
      return { field, label: column.title(), dataType, filters, filteringIgnoreCase, pipeArgs, editorOptions };
    });
    return [{ name: '', fields: [...fields, ...(childGrids?.childFields() ?? [])] }];
  });

  private readonly builder = viewChild.required(IgxQueryBuilderComponent);

  /** Tells whether it did. It does not while a condition lacks its value. */
  apply(): boolean {
    const tree = this.tree() ?? new FilteringExpressionsTree(FilteringLogic.And);
    return this.builder().validate() && this.parts().filterer.filterAdded(tree);
  }

  protected clear(): void {
    if (this.parts().filterer.filterAdded(new FilteringExpressionsTree(FilteringLogic.And))) {
      this.cancel();
    }
  }

  protected cancel(): void {
    const applied = this.parts().settings.advancedFilteringExpressionsTree;
    this.tree.set(applied);
    this.builder().expressionTree = applied;
    this.builder().discard();
    this.done.emit();
  }

  protected onEnter(event: Event): void {
    if (event.target instanceof HTMLInputElement && !(event as KeyboardEvent).isComposing) {
      // The key would also submit a form around the grid, or press the button that focus returns to.
      event.preventDefault();
      if (this.apply()) {
        this.done.emit();
      }
    }
  }
}
