import { NgTemplateOutlet } from '@angular/common';
import {
  afterEveryRender,
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { RecycleDirective, ScrollWatcher, Untyped, injectQuietRunner } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { isTemporal } from '../columns/data-types';
import { GridRow } from '../handles/grid-row';
import { CellPosition } from '../viewport/cell-position';
import { ViewHandle } from '../viewport/view-handle';
import { BodyPointer } from './body-pointer';
import { GridAlertComponent } from './grid-alert.component';
import { GridHeaderComponent } from './grid-header.component';
import { GridKeys } from './grid-keys';
import { GridRowComponent } from './grid-row.component';
import { RenderWindow } from './render-window';
import { ViewDom } from './view-dom';
import { ViewMeasurer } from './view-measurer';
import { FeatureOutletDirective } from './view-parts';

/** Orca drops a live region's text while it is busy with the events of rows that have just rendered. */
const ANNOUNCE_DELAY_MS = 500;

/** The part that all grids render: one native scroller with a sticky header and a window of rows, and what floats over it. */
@Component({
  selector: 'igx-grid-view',
  imports: [
    GridAlertComponent,
    GridHeaderComponent,
    GridRowComponent,
    FeatureOutletDirective,
    NgTemplateOutlet,
    RecycleDirective,
  ],
  templateUrl: './grid-view.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__view' },
})
export class GridViewComponent {
  protected readonly parts = injectParts('igx-grid-view');
  protected readonly viewport = this.parts.viewport;
  readonly window = new RenderWindow(this.parts);
  protected readonly pointer = new BodyPointer(this.parts, () => this.scroller);

  protected readonly emptyMessage = computed(() => {
    const { settings, host, store, filterer } = this.parts;
    return store.set().length > 0 || (store.remote() && filterer.whole()?.filteringOperands.length > 0)
      ? settings.emptyFilteredGridMessage || host.strings().igx_grid_emptyFilteredGrid_message
      : settings.emptyGridMessage || host.strings().igx_grid_emptyGrid_message;
  });

  private readonly scrollerRef = viewChild.required<ElementRef<HTMLElement>>('scroller');
  private readonly ruler = viewChild.required<ElementRef<HTMLElement>>('ruler');
  private readonly beacon = viewChild.required<ElementRef<HTMLElement>>('beacon');

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #runQuietly = injectQuietRunner();
  readonly keys = new GridKeys(this.parts);
  readonly dom = new ViewDom(this.parts, this.#element, () => this.scroller);
  readonly #measurer = new ViewMeasurer(this.parts, this.dom, () => {
    this.#paint();
    this.parts.host.hooks.afterPaint.run();
  });
  #watcher?: ScrollWatcher;
  /** The cell that was last scrolled to, until it has been rendered. */
  #revealed?: readonly [row: number, column: number];
  #isRendering = false;
  #announceTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => destroyRef.onDestroy(this.#connect()));
    afterEveryRender(() => this.#watcher && this.#afterPaint());
    effect(() => this.#announce(this.parts.host.announcement()));
    effect(() => this.#loadDates());
  }

  get scroller(): HTMLElement {
    return this.scrollerRef().nativeElement;
  }

  protected cellIdOf({ row, column, group }: CellPosition<Untyped>): string {
    return `${this.parts.settings.id}-cell-${row}-${column}${group ? `-${group.level}` : ''}`;
  }

  protected positionOf({ index }: GridRow<Untyped>): number | null {
    const { top, body } = this.parts.rows.list();
    return index >= top && index < top + body ? this.viewport.y.positionOf(index - top) : null;
  }

  protected onKeydown(event: KeyboardEvent): void {
    this.pointer.onKeyDown();
    const editingCell = this.dom.editingCell();
    // Keys typed in a template's own control, or in a nested grid, are theirs.
    if (event.target === event.currentTarget) {
      // Someone who types ahead means the rows that they have asked for.
      this.parts.pipeline.current();
      this.keys.onGridKey(event);
      // The next tab stops, such as the row's actions, must be those of the active cell, however fast the keys came.
      if (event.key === 'Tab') {
        this.#render();
      }
    } else if (editingCell?.contains(event.target as Node)) {
      this.keys.onEditorKey(event, editingCell);
      // The editor's own control has closed its pop-up, and a dialog around the grid must not close as well.
      if (event.key === 'Escape' && (event.defaultPrevented || event.isComposing)) {
        event.stopPropagation();
      }
    }
  }

  protected onFocusIn(event: FocusEvent): void {
    if (event.target !== event.currentTarget) {
      this.pointer.onFocusIn(event);
    } else if (this.scroller.matches(':focus-visible') && !this.parts.navigation.active()) {
      this.parts.navigation.enter();
    }
  }

  /** Before the first edit or filter, so that it is there in time. */
  #loadDates(): void {
    const { settings, cols, texts } = this.parts;
    if (cols.leaves().some(({ dataType, editable }) => isTemporal(dataType) && (editable || settings.allowFiltering))) {
      texts.loadDates();
    }
  }

  /** The live region is emptied first, so that the same words are said again. */
  #announce(message: string | (() => string)): void {
    const region = this.#element.lastChild as Node;
    const say = (): void => {
      if (this.parts.pipeline.isBehind()) {
        this.#announce(message);
      } else {
        region.textContent = typeof message === 'function' ? message() : message;
      }
    };
    clearTimeout(this.#announceTimer);
    region.textContent = '';
    if (message) {
      this.#runQuietly(() => (this.#announceTimer = setTimeout(say, ANNOUNCE_DELAY_MS)));
    }
  }

  #paint(): void {
    if (!this.#isRendering) {
      this.#isRendering = true;
      try {
        this.#runQuietly(() => this.#changeDetector.detectChanges());
      } finally {
        this.#isRendering = false;
      }
    }
  }

  #render(): void {
    this.#paint();
    this.#afterPaint();
  }

  /** What needs the DOM as it was just rendered. */
  #afterPaint(): void {
    const { host, resizer } = this.parts;
    const revealed = this.#revealed;
    const revealedRow = revealed?.[0];
    // What uncovered the cell may have brought a scrollbar over it.
    if (revealed && this.#measurer.hasNewSize(this.scroller, this.ruler().nativeElement)) {
      this.viewport.reveal(...revealed);
      this.#paint();
    }
    this.#revealed = undefined;
    host.hooks.afterPaint.run();
    this.#measurer.measureRows(revealedRow);
    this.#watcher?.flush();
    resizer.fitAutoColumns(this.window.last?.cells ?? []);

    if (revealedRow !== undefined && this.scroller.matches(':focus-within')) {
      // It stands outside the scroller, so only what is around the grid scrolls to it.
      const beacon = this.beacon().nativeElement;
      beacon.style.insetBlockStart = `${revealedRow < 0 ? 0 : Math.max(0, this.viewport.topInView(revealedRow))}px`;
      beacon.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    }
  }

  #connect(): () => void {
    const ruler = this.ruler().nativeElement;
    const listeners = new AbortController();
    const watcher = new ScrollWatcher(this.scroller, ruler, this.viewport, () => this.#render());
    const handle = this.#createHandle();
    const stopMeasuring = this.#measurer.connect(this.scroller, ruler, handle.measure);
    this.parts.features.listeners().forEach((listen) => listen(this.scroller, listeners.signal));
    this.#watcher = watcher;
    const stopShowing = this.viewport.showIn(handle);
    handle.measure();
    return () => {
      watcher.destroy();
      clearTimeout(this.#announceTimer);
      stopMeasuring();
      listeners.abort();
      stopShowing();
    };
  }

  #createHandle(): ViewHandle<Untyped> {
    const dom = this.dom;
    // What they look for may not be rendered yet.
    const afterRendering =
      <Args extends unknown[]>(work: (...args: Args) => void) =>
      (...args: Args): void => {
        this.#render();
        work(...args);
      };
    return {
      repaint: () => this.#changeDetector.markForCheck(),
      render: () => this.#render(),
      measure: () => {
        if (this.#measurer.measure(this.scroller, this.ruler().nativeElement)) {
          this.#render();
          this.#watcher?.restore();
        }
      },
      revealed: (...cell) => {
        this.#revealed = cell;
        this.#changeDetector.markForCheck();
      },
      elementAt: (rowIndex, column) => dom.elementAt(rowIndex, column),
      headerOf: (column) => dom.headerOf(column),
      contentWidths: (slots, byHeaderOnly) => {
        this.window.extraSlots = slots;
        this.#paint();
        const widths = dom.contentWidths(slots, byHeaderOnly);
        this.window.extraSlots = [];
        this.#paint();
        return widths;
      },
      focus: () => dom.focus(),
      focusEditor: afterRendering((selectsText) => dom.focusEditor(selectsText)),
      restoreEditorFocus: () => dom.restoreEditorFocus(),
      focusHeaderControl: afterRendering(() => dom.focusHeaderControl()),
      focusRowActions: afterRendering((direction) => dom.focusRowActions(direction)),
      takeFocusBack: () => dom.takeFocusBack(),
      handlesLeaving: (event) => dom.handlesLeaving(event),
      hasEditorStop: (from, direction) => dom.hasEditorStop(from, direction),
    };
  }
}
