import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  NgZone,
  OnDestroy,
  computed,
  inject,
  untracked,
  viewChild,
} from '@angular/core';
import { cellInView, startInView } from 'kindling-ui/grids/points';
import { isEqual } from 'kindling-ui/internal';
import { pointIn, trackDrag } from 'kindling-ui/internal/pointer';
import { injectSheet } from './sheet';
import type { CellRange } from './sheet-commands';

interface Box {
  readonly start: number;
  readonly end: number;
  readonly top: number;
  readonly bottom: number;
}

function distanceOutside(value: number, from: number, to: number): number {
  return Math.max(0, from - value, value - to);
}

/**
 * The square at the corner of the selection, and the frame that follows a drag of it. They move with every scroll,
 * so they are placed by hand and not by bindings. The context menu and the keys do the same for the keyboard.
 */
@Component({
  selector: 'igx-sheet-fill-handle',
  template: `
    <div #frame class="igx-grid-sheet__frame" hidden></div>
    <div #handle class="igx-grid-sheet__handle" hidden (pointerdown)="startDrag($event)"></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true', '(mousedown)': '$event.preventDefault()' },
})
export class FillHandleComponent implements OnDestroy {
  readonly #sheet = injectSheet();
  readonly #parts = this.#sheet.parts;
  readonly #zone = inject(NgZone);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly frame = viewChild<ElementRef<HTMLElement>>('frame');
  private readonly handle = viewChild<ElementRef<HTMLElement>>('handle');
  readonly #stopPlacing = this.#parts.host.hooks.afterPaint.add(() => untracked(() => this.#place()));

  /** The selection, when it is one rectangle. */
  readonly #source = computed((): CellRange | undefined => {
    const { cols, cellSelector, navigation, editor } = this.#parts;
    const active = navigation.activeCell();
    if (!active || !editor.hasEditableCells() || editor.draft() || cols.arrangement().hasLayouts) {
      return undefined;
    }
    if (cellSelector.isAtMostOneCell()) {
      const [row, column] = [active.row.index, active.column.visibleIndex];
      return { rowStart: row, rowEnd: row, columnStart: column, columnEnd: column };
    }
    const ranges = cellSelector.rectangles() as CellRange[];
    return ranges.length === 1 ? ranges[0] : undefined;
  });

  /** The selection with the cells that the drag has reached. */
  #dragged?: CellRange;
  #animationFrame = 0;

  ngOnDestroy(): void {
    this.#stopPlacing();
    this.#stopFollowing();
  }

  protected startDrag(down: PointerEvent): void {
    let latest = down;
    // Each frame takes the cell under the pointer, so holding it past an edge keeps the grid scrolling.
    const eachFrame = (): void => {
      this.#animationFrame = requestAnimationFrame(eachFrame);
      this.#follow(latest);
    };
    const move = (event: PointerEvent): void => {
      latest = event;
      this.#animationFrame ||= requestAnimationFrame(eachFrame);
    };
    const end = (event: PointerEvent | null): void => this.#zone.run(() => this.#drop(event));
    if (down.button === 0) {
      this.#parts.viewport.view?.focus();
      this.#zone.runOutsideAngular(() => trackDrag(down, { threshold: 4, move, end }));
    }
  }

  #stopFollowing(): void {
    if (this.#animationFrame) {
      cancelAnimationFrame(this.#animationFrame);
    }
    this.#animationFrame = 0;
    this.#dragged = undefined;
  }

  #follow(event: PointerEvent): void {
    const { viewport } = this.#parts;
    const { row, column } = this.#pointOf(event);
    const before = [this.#dragged, viewport.scrollPosition];
    this.#dragged = this.#reach(event);
    viewport.reveal(row, column);
    if (!isEqual(before, [this.#dragged, viewport.scrollPosition])) {
      viewport.view?.render();
    }
  }

  #drop(event: PointerEvent | null): void {
    const [source, whole] = [this.#source(), event && this.#reach(event)];
    this.#stopFollowing();
    this.#place();
    if (event && source && whole && !isEqual(source, whole)) {
      const mode = event.ctrlKey || event.metaKey || event.altKey ? 'opposite' : 'usual';
      this.#sheet.run('extend', source, whole, mode, event);
    }
  }

  #pointOf(event: PointerEvent): { x: number; y: number; row: number; column: number } {
    const { x, y } = pointIn(this.#element.closest('igx-grid-view') as HTMLElement, event);
    return { x, y, ...cellInView(this.#parts, x, y) };
  }

  /** The selection grows along the one axis on which the pointer is further from it. */
  #reach(event: PointerEvent): CellRange | undefined {
    const source = this.#source();
    if (!source) {
      return undefined;
    }
    const { x, y, row, column } = this.#pointOf(event);
    const { start, end, top, bottom } = this.#boxOf(source);
    return distanceOutside(y, top, bottom) >= distanceOutside(x, start, end)
      ? { ...source, rowStart: Math.min(source.rowStart, row), rowEnd: Math.max(source.rowEnd, row) }
      : { ...source, columnStart: Math.min(source.columnStart, column), columnEnd: Math.max(source.columnEnd, column) };
  }

  #boxOf({ rowStart, rowEnd, columnStart, columnEnd }: CellRange): Box {
    const { cols, viewport } = this.#parts;
    const { cells } = cols.arrangement();
    return {
      start: startInView(this.#parts, cells[columnStart]),
      end: startInView(this.#parts, cells[columnEnd]) + viewport.geometry().widthOf(cells[columnEnd]),
      top: viewport.topInView(rowStart),
      bottom: viewport.topInView(rowEnd) + viewport.recordHeightAt(rowEnd),
    };
  }

  /** Whether no header, pinned row or pinned column covers the corner of a range. */
  #isCornerInView({ rowEnd, columnEnd }: CellRange, { end, bottom }: Box): boolean {
    const { cols, rows, viewport } = this.#parts;
    const geometry = viewport.geometry();
    const { top, body } = rows.list();
    const isPinnedRow = rowEnd < top || rowEnd >= top + body;
    const isPinnedColumn = !!geometry.pinOf(cols.arrangement().cells[columnEnd]);
    return (
      (isPinnedRow || (bottom > viewport.topHeight && bottom <= viewport.topHeight + viewport.y.viewport + 1)) &&
      (isPinnedColumn || (end > geometry.startWidth && end <= viewport.x.viewport - geometry.endWidth + 1))
    );
  }

  #place(): void {
    const [handle, frame] = [this.handle()?.nativeElement, this.frame()?.nativeElement];
    const source = this.#source();
    const corner = source && this.#boxOf(source);
    const reached = this.#dragged && this.#boxOf(this.#dragged);
    if (handle) {
      handle.hidden = !corner || !this.#isCornerInView(source, corner);
      Object.assign(handle.style, corner && { insetInlineStart: `${corner.end}px`, top: `${corner.bottom}px` });
    }
    if (frame) {
      frame.hidden = !reached;
      Object.assign(frame.style, reached && this.#frameStyle(reached));
    }
  }

  #frameStyle(box: Box): Partial<CSSStyleDeclaration> {
    const { viewport } = this.#parts;
    const top = Math.max(box.top, viewport.topHeight);
    const bottom = Math.min(box.bottom, viewport.topHeight + viewport.y.viewport);
    const [start, end] = [Math.max(0, box.start), Math.min(box.end, viewport.x.viewport)];
    return { insetInlineStart: `${start}px`, top: `${top}px`, width: `${end - start}px`, height: `${bottom - top}px` };
  }
}
