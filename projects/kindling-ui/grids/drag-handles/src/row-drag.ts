import { EmbeddedViewRef, NgZone, computed, signal } from '@angular/core';
import { GridRow, IRowDrag, Needs, RowKind, isCancelled, kindOf } from 'kindling-ui/grids/kernel';
import { Untyped, getOrCreate, isRtl } from 'kindling-ui/internal';
import { DragSession, followPointer, pictureOf, placeGhost, showGhost } from 'kindling-ui/internal/dragging';
import { trackDrag } from 'kindling-ui/internal/pointer';

/** In milliseconds. */
const RETURN_TIME = 250;
/** In pixels. A wider one would hide where it lands. */
const GHOST_WIDTH = 420;

/** Some rows on their way. */
export class LiftedRows implements IRowDrag {
  ghostElement?: HTMLElement;

  constructor(
    readonly data: GridRow<Untyped>,
    readonly rows: GridRow<Untyped>[],
  ) {}

  /** A row, or with it the other selected ones. */
  static of(row: GridRow<Untyped>): LiftedRows {
    const { rows, rowSelector } = row.parts;
    if (rowSelector.stateOf(row) !== true) {
      return new LiftedRows(row, [row]);
    }
    const { entries, count } = rows.list();
    const selected: GridRow<Untyped>[] = [];
    for (let index = 0; index < count; index++) {
      const other = kindOf(entries.at(index)) === RowKind.Record ? rows.at(index) : undefined;
      if (other && rowSelector.stateOf(other) === true) {
        selected.push(GridRow.of(row.parts, other));
      }
    }
    return new LiftedRows(row, selected);
  }
}

type RowDragNeeds = Needs<
  Untyped,
  'outputs' | 'host' | 'content' | 'cols' | 'formats' | 'viewport' | 'navigation' | 'editor'
>;

/** What a drag does with the pointer's events. */
interface Dragging {
  move(event: PointerEvent): void;
  end(event: PointerEvent | null): void;
}

/** By page, the rows that were picked up without a drag, and wait to be put down. */
const pickedUp = /* @__PURE__ */ new WeakMap<Document, LiftedRows>();

/** Drags the rows of one grid to the drop targets of the page. */
export class RowDrag {
  /** The rows that are being dragged, or that wait to be put down. */
  readonly lifted = signal<LiftedRows | null>(null);
  readonly liftedIds = computed(() => new Set(this.lifted()?.rows.map(({ trackId }) => trackId)));
  /** Set by `rowReorder`. `press` is a click on a handle. */
  readonly reorder = signal<{ isEnabled(): boolean; press(row: GridRow<Untyped>): void } | null>(null);

  constructor(private readonly parts: RowDragNeeds) {}

  /** The rows that wait on this page. They may be another grid's. */
  get waiting(): LiftedRows | undefined {
    return pickedUp.get(this.parts.host.element.ownerDocument);
  }

  pickUp(row: GridRow<Untyped>): LiftedRows {
    const lifted = LiftedRows.of(row);
    pickedUp.set(this.parts.host.element.ownerDocument, lifted);
    this.lifted.set(lifted);
    return lifted;
  }

  /** Lets go of the rows that wait, and tells whether there were any. */
  putBack(): boolean {
    if (this.waiting) {
      rowDragOf(this.waiting.data.parts).lifted.set(null);
    }
    return pickedUp.delete(this.parts.host.element.ownerDocument);
  }

  /** Follows a press on a row's handle. */
  start(down: PointerEvent, row: GridRow<Untyped>): void {
    const { host, cols, navigation, editor } = this.parts;
    const column = navigation.activeColumn() ?? cols.visible()[0];
    // The active row stays rendered, and a finger needs that of the element that it holds.
    const request = { event: down, reveal: false, selection: 'keep' } as const;
    if (down.button !== 0 || !editor.leave(down) || !navigation.moveTo(row, column, request)) {
      return;
    }
    let drag: Dragging | null | undefined;
    host.injector.get(NgZone).runOutsideAngular(() =>
      trackDrag(down, {
        threshold: 5,
        move: (event) => {
          drag = drag === undefined ? host.runInZone(() => this.#begin(down, row)) : drag;
          drag?.move(event);
        },
        end: (event) => host.runInZone(() => drag?.end(event)),
        tap: (event) => event && host.runInZone(() => this.reorder()?.press(row)),
      }),
    );
  }

  #begin(down: PointerEvent, row: GridRow<Untyped>): Dragging | null {
    const { host, outputs } = this.parts;
    this.putBack();
    const lifted = LiftedRows.of(row);
    const element = row.nativeElement;
    const args = { dragDirective: lifted, dragData: row, dragElement: element as HTMLElement, owner: host.owner };
    if (!element || isCancelled(outputs.rowDragStart, { ...args, cancel: false })) {
      return null;
    }
    const { ghost, follow, remove } = this.#createGhost(lifted, element, down);
    const source = { data: row, channel: undefined, element, owner: lifted, down, scrollsVerticallyOnly: true };
    const session = new DragSession(source);
    this.lifted.set(lifted);
    return {
      move: (event) => {
        follow(event);
        session.move(event);
      },
      end: (event) => {
        const ending = { ...args, animation: false };
        try {
          session.end(event);
          outputs.rowDragEnd.emit(ending);
        } finally {
          this.lifted.set(null);
          const flight = ending.animation ? this.#flyBack(ghost, row) : undefined;
          Promise.resolve(flight?.finished).then(remove, remove);
        }
      },
    };
  }

  #createGhost(
    lifted: LiftedRows,
    element: HTMLElement,
    down: PointerEvent,
  ): { ghost: HTMLElement; follow(event: MouseEvent): void; remove(): void } {
    const { host, content, formats } = this.parts;
    const { data } = lifted.data;
    const view: EmbeddedViewRef<unknown> | undefined = content
      .templateFor('dragGhost')
      ?.createEmbeddedView({ $implicit: data, data, rows: lifted.rows, grid: host.owner });
    view?.detectChanges();
    const ghost = (lifted.ghostElement = showGhost(host.element, view?.rootNodes ?? [this.#rowPicture(element)]));
    ghost.className = 'igx-grid-drag__ghost';
    if (!view && lifted.rows.length > 1) {
      ghost.dataset['count'] = formats.count(lifted.rows.length);
    }
    const besidePointer = ({ clientX, clientY }: MouseEvent): void =>
      placeGhost(ghost, isRtl(element) ? clientX - ghost.offsetWidth : clientX, clientY);
    const follow = view ? besidePointer : followPointer(ghost, this.#cornerOf(element), down);
    const remove = (): void => {
      ghost.remove();
      view?.destroy();
    };
    return { ghost, follow, remove };
  }

  #rowPicture(element: HTMLElement): HTMLElement {
    const picture = pictureOf(element);
    picture.classList.add('igx-grid__tr--ghost');
    picture.style.width = `${Math.min(GHOST_WIDTH, this.parts.viewport.x.viewport)}px`;
    return picture;
  }

  /** A row may be wider than the grid, and scrolled sideways. */
  #cornerOf(element: HTMLElement): DOMRect {
    const { left, right } = (element.closest('.igx-grid__scroller') as Element).getBoundingClientRect();
    const start = isRtl(element) ? Math.max(left, right - GHOST_WIDTH) : left;
    return new DOMRect(start, element.getBoundingClientRect().top);
  }

  #flyBack(ghost: HTMLElement, row: GridRow<Untyped>): Animation | undefined {
    const home = row.nativeElement && this.#cornerOf(row.nativeElement);
    const isWanted = home && !matchMedia('(prefers-reduced-motion)').matches;
    return isWanted
      ? ghost.animate({ translate: `${home.left}px ${home.top}px` }, { duration: RETURN_TIME, easing: 'ease-out' })
      : undefined;
  }
}

const rowDrags = /* @__PURE__ */ new WeakMap<object, RowDrag>();

export function rowDragOf(parts: RowDragNeeds): RowDrag {
  return getOrCreate(rowDrags, parts, () => new RowDrag(parts));
}
