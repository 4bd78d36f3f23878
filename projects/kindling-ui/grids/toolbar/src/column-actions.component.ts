import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  computed,
  inject,
} from '@angular/core';
import { CheckComponent, GridType, IgxColumnComponent, PARENT_GRID } from 'kindling-ui/grids/kernel';
import { KeptValueDirective, reactive } from 'kindling-ui/internal';
import { PINS_COLUMNS, toolbarStringsOf } from './toolbar-context';

/** Whether a list of columns is in the grid's order or the alphabet's. */
export const ColumnDisplayOrder = { DisplayOrder: 'DisplayOrder', Alphabetical: 'Alphabetical' } as const;
export type ColumnDisplayOrder = (typeof ColumnDisplayOrder)[keyof typeof ColumnDisplayOrder];

/** Tells which column the user ticked or unticked in the list. */
export interface IColumnToggledEventArgs {
  /** The column whose checkbox changed. */
  column: IgxColumnComponent;
  /** The new state of its checkbox. */
  checked: boolean;
}

/** A searchable list of a grid's columns, with a tick for each that is shown or, with `igxColumnPinning`, pinned. */
@Component({
  selector: 'igx-column-actions',
  imports: [CheckComponent, KeptValueDirective],
  template: `
    @if ((grid ?? columns?.at(0)?.grid)?.parts?.host; as host) {
      @let strings = stringsOf(host);
      <div class="igx-grid-menu__body">
        @if (title) {
          <b>{{ title }}</b>
        }
        @if (!hideFilter) {
          <input
            #search
            type="search"
            class="igx-grid-menu__field"
            [attr.aria-label]="filterColumnsPrompt || strings.igx_grid_excel_search_placeholder"
            [placeholder]="filterColumnsPrompt || strings.igx_grid_excel_search_placeholder"
            [igxKeptValue]="filterCriteria"
            (input)="filterCriteria = search.value"
          />
        }
        <div class="igx-grid-menu__list" [style.max-block-size]="columnsAreaMaxHeight">
          @for (column of listed(); track column) {
            <button
              type="button"
              role="checkbox"
              class="igx-grid-menu__item"
              [attr.aria-checked]="isChecked(column)"
              [style.padding-inline-start.px]="8 + 24 * column.level"
              (click)="set(column, !isChecked(column))"
            >
              <igx-grid-check [state]="isChecked(column)" /><span class="igx-grid__text">{{ nameOf(column) }}</span>
            </button>
          }
        </div>
      </div>
      <div class="igx-grid-menu__footer">
        <button type="button" class="igx-button igx-button--flat" (click)="uncheckAllColumns()">
          {{ strings[pins ? 'igx_grid_pinning_uncheck_all_label' : 'igx_grid_hiding_uncheck_all_label'] }}
        </button>
        <button type="button" class="igx-button igx-button--flat" (click)="checkAllColumns()">
          {{ strings[pins ? 'igx_grid_pinning_check_all_label' : 'igx_grid_hiding_check_all_label'] }}
        </button>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-column-actions' },
})
export class IgxColumnActionsComponent {
  /** Without one, the grid that it stands in. */
  @Input() grid: GridType | null | undefined = inject(PARENT_GRID, { optional: true }) as GridType | null;
  /** The columns to list. Without any, those of the grid. */
  @Input() columns: readonly IgxColumnComponent[] | null | undefined;
  /** `Alphabetical` lists them by name. */
  @Input() columnDisplayOrder: ColumnDisplayOrder = 'DisplayOrder';
  /** The heading over the list. */
  @Input() title = '';
  /** Leaves out the search field. */
  @Input({ transform: booleanAttribute }) hideFilter = false;
  /** The text in the search field, which narrows the list. */
  @Input() filterCriteria = '';
  /** The placeholder of the search field. */
  @Input() filterColumnsPrompt = '';
  /** The height from which the list scrolls, as CSS. */
  @Input() columnsAreaMaxHeight = '288px';
  /** A column's checkbox was ticked or unticked. */
  @Output() readonly columnToggled = new EventEmitter<IColumnToggledEventArgs>();

  protected readonly pins = inject(PINS_COLUMNS, { optional: true });
  protected readonly stringsOf = toolbarStringsOf;
  /** What is pinned or hidden only as a whole is listed only as a whole. */
  protected readonly listed = computed(() => {
    const text = this.filterCriteria.trim().toLowerCase();
    const isFixed = (column: IgxColumnComponent): boolean =>
      [column, ...column.leaves()].some((each) => (this.pins ? each.disablePinning : each.disableHiding));
    const listed = (this.columns ?? this.grid?.columns ?? []).filter(
      (column) =>
        !(this.pins ? column.parent || column.hidden : column.parent?.columnLayout) &&
        !isFixed(column) &&
        this.nameOf(column).toLowerCase().includes(text),
    );
    const isByName = this.columnDisplayOrder === ColumnDisplayOrder.Alphabetical;
    return isByName ? listed.sort((a, b) => this.nameOf(a).localeCompare(this.nameOf(b))) : listed;
  });

  constructor() {
    reactive(this);
  }

  /** Those that the search leaves. */
  checkAllColumns(): void {
    this.listed().forEach((column) => this.set(column, true));
  }

  /** Unticks every column that the search has left in the list. */
  uncheckAllColumns(): void {
    this.listed().forEach((column) => this.set(column, false));
  }

  protected nameOf(column: IgxColumnComponent): string {
    const titles = column.leaves().map((leaf) => leaf.title());
    return column.title() || titles.join(', ');
  }

  protected isChecked(column: IgxColumnComponent): boolean {
    return this.pins ? column.pinned : !column.hidden;
  }

  protected set(column: IgxColumnComponent, checked: boolean): void {
    const was = this.isChecked(column);
    if (this.pins) {
      column.grid.parts.mover.setPinned(column, checked);
    } else {
      column.toggleVisibility(!checked);
    }
    if (this.isChecked(column) !== was) {
      this.columnToggled.emit({ column, checked });
    }
  }
}

/** Says that the list hides columns, which it does by default. */
@Directive({ selector: 'igx-column-actions[igxColumnHiding]' })
export class IgxColumnHidingDirective {}

/** Makes a column list pin columns, in place of hiding them. */
@Directive({ selector: 'igx-column-actions[igxColumnPinning]', providers: [{ provide: PINS_COLUMNS, useValue: true }] })
export class IgxColumnPinningDirective {}
