import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  Input,
  booleanAttribute,
  computed,
  inject,
} from '@angular/core';
import { misuse, reactive } from 'kindling-ui/internal';
import { FilterPieceDirective } from './filter-piece.directive';
import { ColumnCommand, FILTER_SESSION, PieceView } from './filter-session';

@Directive()
abstract class FilterPiece {
  protected readonly session = inject(FILTER_SESSION, { optional: true }) ?? refuse();
}

function refuse(): never {
  throw misuse(
    'igx-excel-style',
    'a piece of the filter stands alone.',
    'Put it into an <igx-grid-excel-style-filtering>.',
  );
}

/** The column's title, with icons for some commands. */
@Component({
  selector: 'igx-excel-style-header',
  imports: [FilterPieceDirective],
  template: '<ng-template [igxFilterPiece]="view()" [session]="session()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleHeaderComponent extends FilterPiece {
  /** Shows an icon that selects the column. */
  @Input({ transform: booleanAttribute }) showSelecting = false;
  /** Shows an icon that pins or unpins the column. */
  @Input({ transform: booleanAttribute }) showPinning = false;
  /** Shows an icon that hides the column. */
  @Input({ transform: booleanAttribute }) showHiding = false;

  protected readonly view = computed((): PieceView => {
    const isShown = { selecting: this.showSelecting, pinning: this.showPinning, hiding: this.showHiding };
    const commands = Object.entries(isShown).flatMap(([command, shows]) => (shows ? (command as ColumnCommand) : []));
    return { component: 'commands', commands, isHeader: true };
  });

  constructor() {
    super();
    reactive(this, ['showSelecting', 'showPinning', 'showHiding']);
  }
}

/** Sorts by the column, if that is sortable. */
@Component({
  selector: 'igx-excel-style-sorting',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="{ component: 'commands', commands: ['sorting'] }" [session]="session()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleSortingComponent extends FilterPiece {}

/** Moves the column, if the grid has `moving`. */
@Component({
  selector: 'igx-excel-style-moving',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="{ component: 'commands', commands: ['moving'] }" [session]="session()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleMovingComponent extends FilterPiece {}

/** Pins and unpins the column. */
@Component({
  selector: 'igx-excel-style-pinning',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="{ component: 'commands', commands: ['pinning'] }" [session]="session()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStylePinningComponent extends FilterPiece {}

/** Hides and shows the column. */
@Component({
  selector: 'igx-excel-style-hiding',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="{ component: 'commands', commands: ['hiding'] }" [session]="session()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleHidingComponent extends FilterPiece {}

/** Selects the column, if the grid has `columnSelection`. */
@Component({
  selector: 'igx-excel-style-selecting',
  imports: [FilterPieceDirective],
  template: `<ng-template
    [igxFilterPiece]="{ component: 'commands', commands: ['selecting'] }"
    [session]="session()"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleSelectingComponent extends FilterPiece {}

/** Removes the column's filter, while it has one. */
@Component({
  selector: 'igx-excel-style-clear-filters',
  imports: [FilterPieceDirective],
  template: `<ng-template
    [igxFilterPiece]="{ component: 'commands', commands: ['clearing'] }"
    [session]="session()"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleClearFiltersComponent extends FilterPiece {}

/** A button that opens the conditions. */
@Component({
  selector: 'igx-excel-style-conditional-filter',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="{ component: 'form', form: 'conditions' }" [session]="session()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleConditionalFilterComponent extends FilterPiece {}

/** The searchable list of values. */
@Component({
  selector: 'igx-excel-style-search',
  imports: [FilterPieceDirective],
  template: `<ng-template [igxFilterPiece]="{ component: 'form', form: 'values' }" [session]="session()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleSearchComponent extends FilterPiece {}

/** The upper part of the filter. Its content replaces the commands for sorting, pinning and hiding. */
@Component({
  selector: 'igx-excel-style-column-operations',
  imports: [FilterPieceDirective],
  template: `<ng-content
    ><ng-template
      [igxFilterPiece]="{ component: 'commands', commands: ['sorting', 'pinning', 'hiding'] }"
      [session]="session()"
  /></ng-content>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleColumnOperationsTemplateDirective extends FilterPiece {}

/** The lower part of the filter. Its content replaces the values and the conditions. */
@Component({
  selector: 'igx-excel-style-filter-operations',
  imports: [FilterPieceDirective],
  template: `<ng-content
    ><ng-template [igxFilterPiece]="{ component: 'form', form: 'both' }" [session]="session()"
  /></ng-content>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxExcelStyleFilterOperationsTemplateDirective extends FilterPiece {}
