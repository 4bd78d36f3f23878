import { ChangeDetectionStrategy, Component, Input, booleanAttribute, computed } from '@angular/core';
import { reactive } from 'kindling-ui/internal';
import { FilterPieceDirective } from './filter-piece.directive';
import { ColumnCommand, PieceView } from './filter-session';

/** The column's title, with icons for some commands. */
@Component({
  selector: 'igx-excel-style-header',
  imports: [FilterPieceDirective],
  template: '<ng-template [igxFilterPiece]="view()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleHeaderComponent {
  /** Shows an icon that selects the column. */
  @Input({ transform: booleanAttribute }) showSelecting = false;
  /** Shows an icon that pins or unpins the column. */
  @Input({ transform: booleanAttribute }) showPinning = false;
  /** Shows an icon that hides the column. */
  @Input({ transform: booleanAttribute }) showHiding = false;

  protected readonly view = computed((): PieceView => {
    const isShown = { selecting: this.showSelecting, pinning: this.showPinning, hiding: this.showHiding };
    const commands = Object.entries(isShown).flatMap(([command, shows]) => (shows ? (command as ColumnCommand) : []));
    return ['title', ...commands];
  });

  constructor() {
    reactive(this, ['showSelecting', 'showPinning', 'showHiding']);
  }
}

/** Sorts by the column, if that is sortable. */
@Component({
  selector: 'igx-excel-style-sorting',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="['sorting']" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleSortingComponent {}

/** Moves the column, if the grid has `moving`. */
@Component({
  selector: 'igx-excel-style-moving',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="['moving']" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleMovingComponent {}

/** Pins and unpins the column. */
@Component({
  selector: 'igx-excel-style-pinning',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="['pinning']" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStylePinningComponent {}

/** Hides and shows the column. */
@Component({
  selector: 'igx-excel-style-hiding',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="['hiding']" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleHidingComponent {}

/** Selects the column, if the grid has `columnSelection`. */
@Component({
  selector: 'igx-excel-style-selecting',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="['selecting']" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleSelectingComponent {}

/** Removes the column's filter, while it has one. */
@Component({
  selector: 'igx-excel-style-clear-filters',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="['clearing']" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleClearFiltersComponent {}

/** A button that opens the conditions. */
@Component({
  selector: 'igx-excel-style-conditional-filter',
  imports: [FilterPieceDirective],
  template: `<ng-template igxFilterPiece="conditions" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleConditionalFilterComponent {}

/** The searchable list of values. */
@Component({
  selector: 'igx-excel-style-search',
  imports: [FilterPieceDirective],
  template: `<ng-template igxFilterPiece="values" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleSearchComponent {}

/** The upper part of the filter. Its content replaces the commands for sorting, pinning and hiding. */
@Component({
  selector: 'igx-excel-style-column-operations',
  imports: [FilterPieceDirective],
  template: `<ng-content><ng-template [igxFilterPiece]="['sorting', 'pinning', 'hiding']" /></ng-content>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleColumnOperationsTemplateDirective {}

/** The lower part of the filter. Its content replaces the values and the conditions. */
@Component({
  selector: 'igx-excel-style-filter-operations',
  imports: [FilterPieceDirective],
  template: `<ng-content><ng-template igxFilterPiece="both" /></ng-content>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleFilterOperationsTemplateDirective {}
