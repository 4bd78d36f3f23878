import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, ElementRef, Input, OnChanges, inject } from '@angular/core';
import { GlyphComponent, RecycleDirective, fill } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { ColumnState } from '../columns/column-state';
import { CellPosition, HEADER_ROW } from '../viewport/cell-position';
import { Placed } from '../viewport/column-geometry';
import { isInControl } from './hit-test';
import { CheckComponent, FeatureOutletDirective } from './view-parts';

/** The headers and the features' rows under them, and what the pointer does in them. */
@Component({
  selector: 'igx-grid-header',
  imports: [CheckComponent, FeatureOutletDirective, GlyphComponent, NgTemplateOutlet, RecycleDirective],
  templateUrl: './grid-header.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'rowgroup',
    class: 'igx-grid__thead',
    '(pointerdown)': 'onPointerDown($event)',
    '(focusin)': 'activate($event)',
    '(click)': 'onClick($event)',
    '(dblclick)': 'onDoubleClick($event)',
  },
})
export class GridHeaderComponent<T> implements OnChanges {
  @Input({ required: true }) headers!: readonly Placed<T>[];
  @Input({ required: true }) cells!: readonly Placed<T>[];
  @Input() active: CellPosition<T> | null = null;
  @Input() activeId: string | null = null;

  protected readonly parts = injectParts('igx-grid-header');
  protected readonly fill = fill;
  /** The headers of each ARIA row. */
  protected lines: Placed<T>[][] = [];

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  ngOnChanges(): void {
    const { hasLayouts, headerLines } = this.parts.cols.arrangement();
    this.lines = Array.from({ length: hasLayouts ? 1 : headerLines }, (_, line) =>
      this.headers.filter(({ slot }) => hasLayouts || slot.line === line),
    );
  }

  protected isActive({ column, slot }: Placed<T>): boolean {
    const { active } = this;
    return (
      active?.row === HEADER_ROW &&
      (active.group ? active.group === column : !column.columnGroup && active.column === slot.index)
    );
  }

  /** For one of the features' rows. */
  protected activeColumnIn(place: number): number | null {
    return this.active?.row === HEADER_ROW - 1 - place ? this.active.column : null;
  }

  protected classesOf(placed: Placed<T>): string {
    const { column, classes } = placed;
    const modifiers = {
      'igx-grid__th--group': column.columnGroup,
      'igx-grid__th--sortable': column.offers('sortable') || this.parts.columnSelector.canSelect(column),
      'igx-grid__th--draggable': this.parts.mover.canDrag(column),
      'igx-grid__th--selected': column.selected,
      'igx-grid__th--active': this.isActive(placed),
    };
    const own = Object.entries(modifiers).flatMap(([name, holds]) => (holds ? [name] : []));
    return [classes, ...own, column.headerClasses ?? ''].join(' ').trim();
  }

  protected styleOf({ column, style }: Placed<T>): Placed<T>['style'] {
    return column.headerStyles ? { ...column.headerStyles, ...style } : style;
  }

  protected collapsible(column: ColumnState<T>): ColumnState<T> | null {
    return column.isCollapsed() === undefined ? null : column;
  }

  protected onPointerDown(event: PointerEvent): void {
    const column = this.#columnAt(event);
    const target = event.target as Element;
    if (event.pointerType !== 'touch') {
      this.activate(event);
    }
    if (column && target.closest('.igx-grid__th') && !isInControl(target, this.#element)) {
      this.parts.mover.headerPressed.run(event, column);
    }
  }

  protected onClick(event: MouseEvent): void {
    const { sorter, features, rowSelector, columnSelector, viewport } = this.parts;
    const target = event.target as Element;
    const isIn = (part: string): boolean => !!target.closest(`.igx-grid__${part}`);
    const column = this.#columnAt(event);
    if (isIn('selector')) {
      return rowSelector.toggleAll(event);
    }
    if (!column || !this.activate(event) || !isIn('th') || isIn('resizer')) {
      return;
    }
    viewport.reveal(-1, column.columnGroup ? -1 : column.visibleIndex);
    if (isIn('menu-button')) {
      features.headerMenu()?.column.update((open) => (open === column ? null : column));
    } else if (isIn('toggle')) {
      this.collapsible(column)?.setExpanded(!!column.isCollapsed());
    } else if (!isInControl(target, this.#element)) {
      return columnSelector.canSelect(column) && !isIn('sort')
        ? columnSelector.choose(column, event)
        : sorter.cycle(column);
    }
  }

  protected onDoubleClick(event: MouseEvent): void {
    if ((event.target as Element).closest('.igx-grid__resizer')) {
      this.#columnAt(event)?.handle.autosize();
    }
  }

  protected activate(event: Event): boolean {
    const column = this.#columnAt(event);
    const ariaRow = Number((event.target as Element).closest('.igx-grid__header-row')?.ariaRowIndex);
    const row = HEADER_ROW - Math.max(0, ariaRow - this.lines.length);
    return !!column && this.parts.navigation.moveTo(row, column, { event, reveal: event.type === 'focusin' });
  }

  #columnAt({ target }: Event): ColumnState<T> | undefined {
    const cell = (target as Element).closest('.igx-grid__header-row > *');
    const candidates = this.lines[Number(cell?.parentElement?.ariaRowIndex) - 1] ?? this.cells;
    return candidates.find(({ ariaIndex }) => ariaIndex === Number(cell?.ariaColIndex))?.column;
  }
}
