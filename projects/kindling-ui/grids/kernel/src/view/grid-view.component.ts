import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, effect } from '@angular/core';
import { RecycleDirective, Untyped, injectQuietRunner } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { isTemporal } from '../columns/data-types';
import { GridRow } from '../handles/grid-row';
import { CellPosition } from '../viewport/cell-position';
import { BodyPointer } from './body-pointer';
import { GridAlertComponent } from './grid-alert.component';
import { GridHeaderComponent } from './grid-header.component';
import { GridKeys } from './grid-keys';
import { GridRowComponent } from './grid-row.component';
import { FeatureOutletDirective } from './view-parts';
import { ViewRenderer } from './view-renderer';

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
  protected readonly pointer = new BodyPointer(this.parts);
  readonly keys = new GridKeys(this.parts);
  readonly dom = new ViewRenderer(this.parts);
  readonly window = this.dom.window;

  protected readonly emptyMessage = computed(() => {
    const { settings, host, store, filterer } = this.parts;
    return store.set().length > 0 || (store.remote() && filterer.whole()?.filteringOperands.length > 0)
      ? settings.emptyFilteredGridMessage || host.strings().igx_grid_emptyFilteredGrid_message
      : settings.emptyGridMessage || host.strings().igx_grid_emptyGrid_message;
  });

  readonly #runQuietly = injectQuietRunner();
  #announceTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    effect((onCleanup) => {
      this.#announce(this.parts.host.announcement());
      onCleanup(() => clearTimeout(this.#announceTimer));
    });
    effect(() => this.#loadDates());
  }

  get scroller(): HTMLElement {
    return this.dom.scroller;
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
        this.dom.render();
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
    if (cols.leaves().some((column) => (settings.allowFiltering || column.editable) && isTemporal(column.dataType))) {
      texts.loadDates();
    }
  }

  /** The live region is emptied first, so that the same words are said again. */
  #announce(message: string | (() => string)): void {
    const region = this.dom.element.lastChild as Node;
    const say = (): void => {
      if (this.parts.pipeline.isBehind()) {
        this.#announce(message);
      } else {
        region.textContent = typeof message === 'function' ? message() : message;
      }
    };
    region.textContent = '';
    if (message) {
      this.#runQuietly(() => (this.#announceTimer = setTimeout(say, ANNOUNCE_DELAY_MS)));
    }
  }
}
