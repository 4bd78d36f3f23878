import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  afterEveryRender,
  afterNextRender,
  computed,
  inject,
  untracked,
  viewChild,
} from '@angular/core';
import {
  GlyphComponent,
  RecycleDirective,
  ScrollWatcher,
  Untyped,
  handleKey,
  injectQuietRunner,
  memo,
  observeSizes,
} from 'kindling-ui/internal';
import { IgxCircularProgressBarComponent } from 'kindling-ui/progressbar';
import { PARENT_GRID } from '../columns/column.component';
import { isNumeric } from '../columns/data-types';
import { CellPosition, HEADER_ROW } from '../navigation/grid-navigation';
import { GridRow } from '../rows/grid-row';
import { GridRowComponent } from './grid-row.component';
import { PlacedColumn, ViewHandle } from './grid-viewport';

const CONTROLS = 'a[href], button, input, select, textarea, [contenteditable]';

const NO_ROWS: readonly never[] = [];

interface Frame {
  readonly rows: readonly GridRow<Untyped>[];
  readonly columns: readonly PlacedColumn<Untyped>[];
}

/** The part that all grids render: one native scroller with a sticky header and a window of rows. */
@Component({
  selector: 'igx-grid-view',
  imports: [GlyphComponent, GridRowComponent, IgxCircularProgressBarComponent, NgTemplateOutlet, RecycleDirective],
  templateUrl: './grid-view.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__view' },
})
export class GridViewComponent implements ViewHandle {
  protected readonly grid = inject(PARENT_GRID);
  protected readonly viewport = this.grid.viewport;
  protected readonly headerRow = HEADER_ROW;
  protected readonly isNumeric = isNumeric;

  protected readonly emptyMessage = computed(() => {
    const { grid } = this;
    return grid.rows.source().length > 0
      ? grid.emptyFilteredGridMessage || grid.strings().igx_grid_emptyFilteredGrid_message
      : grid.emptyGridMessage || grid.strings().igx_grid_emptyGrid_message;
  });

  protected readonly announcement = computed(() => {
    const message = this.grid.announcement();
    return typeof message === 'function' ? untracked(message) : message;
  });

  private readonly scroller = viewChild.required<ElementRef<HTMLElement>>('scroller');
  private readonly ruler = viewChild.required<ElementRef<HTMLElement>>('ruler');
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly runQuietly = injectQuietRunner();
  private readonly frame = memo((rows: Frame['rows'], columns: Frame['columns']): Frame => ({ rows, columns }));
  private watcher?: ScrollWatcher;

  constructor() {
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => destroyRef.onDestroy(this.connect()));
    afterEveryRender(() => this.watcher?.flush());
  }

  repaint(): void {
    this.changeDetector.markForCheck();
  }

  focus(): void {
    this.scroller().nativeElement.focus({ preventScroll: true });
  }

  measure(): void {
    const scroller = this.scroller().nativeElement;
    // A hidden grid keeps its last layout, and so its position.
    if (scroller.getClientRects().length === 0) {
      return;
    }
    // clientWidth is rounded, and half a pixel too much brings a scrollbar.
    const fraction = scroller.getBoundingClientRect().width - scroller.offsetWidth;
    this.viewport.measured = {
      width: scroller.clientWidth - (fraction < 0 && fraction > -1 ? 1 : 0),
      height: scroller.clientHeight,
      rowHeight: this.ruler().nativeElement.offsetHeight,
    };
    this.render();
    this.watcher?.restore();
  }

  protected layout(): Frame {
    this.viewport.layout();
    const columns = this.viewport.columns();
    return this.frame(columns.length > 0 ? this.viewport.rows() : NO_ROWS, columns);
  }

  protected onKeydown(event: KeyboardEvent): void {
    // Keys typed in a template's own control are that control's.
    if (event.target === event.currentTarget) {
      handleKey(event, this.grid.navigation.keys);
    }
  }

  protected onPointerDown(event: PointerEvent): void {
    // A finger may be starting to scroll; its tap arrives as a click.
    if (event.pointerType !== 'touch') {
      this.activateAt(event, false);
    }
  }

  protected onFocusIn(event: FocusEvent): void {
    const target = event.target as HTMLElement;
    if (target !== event.currentTarget) {
      this.activateAt(event, target.matches(':focus-visible'));
    } else if (target.matches(':focus-visible') && !this.grid.navigation.active()) {
      this.grid.navigation.enter();
    }
  }

  protected onClick(event: MouseEvent): void {
    const position = this.activateAt(event, true);
    if (!position) {
      return;
    }
    const column = this.grid.cols.visible()[position.column];
    const row = this.grid.rows.at(position.row);
    if (row) {
      this.grid.cellClick.emit({ cell: row.cell(column), event, owner: this.grid });
    } else if (!(event.target as Element).closest(CONTROLS)) {
      this.grid.sorter.cycle(column);
    }
  }

  /** Nothing scrolls while a button is down, or the click would land on another cell. */
  private activateAt(event: Event, reveal: boolean): CellPosition | null {
    const position = this.positionOf(event.target as Element);
    if (position) {
      this.grid.navigation.activate(position, reveal);
    }
    return position;
  }

  /** The cell of this grid, not of one nested in a template, that holds an element. */
  private positionOf(target: Element): CellPosition | null {
    const scroller = this.scroller().nativeElement;
    let cell: Element | null = target;
    while (cell && cell.parentElement?.parentElement?.parentElement !== scroller) {
      cell = cell.parentElement;
    }
    return cell && { row: Number(cell.parentElement?.ariaRowIndex) - 2, column: Number(cell.ariaColIndex) - 1 };
  }

  /** Renders this view alone, at once. */
  private render(): void {
    this.runQuietly(() => this.changeDetector.detectChanges());
    this.watcher?.flush();
  }

  private connect(): () => void {
    const scroller = this.scroller().nativeElement;
    const ruler = this.ruler().nativeElement;
    const watcher = new ScrollWatcher(scroller, ruler, this.viewport, () => this.render());
    const stopObserving = observeSizes([scroller, ruler], () => this.measure());
    this.watcher = watcher;
    this.viewport.view = this;
    this.measure();
    return () => {
      watcher.destroy();
      stopObserving();
      this.viewport.view = undefined;
    };
  }
}
