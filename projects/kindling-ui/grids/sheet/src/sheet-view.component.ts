import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  OnDestroy,
  PendingTasks,
  afterNextRender,
  inject,
  viewChild,
} from '@angular/core';
import { hitOf } from 'kindling-ui/grids/kernel';
import { trackDrag } from 'kindling-ui/internal/pointer';
import { FillHandleComponent } from './fill-handle.component';
import { isBlankRow } from './last-row';
import { injectSheet } from './sheet';
import { connectCutting } from './sheet-clipboard';
import { SheetMenuComponent } from './sheet-menu.component';
import { StatusBarComponent } from './status-bar.component';

/** In milliseconds. */
const LONG_PRESS = 500;

/** They have menus of their own, for their text or their link. */
const HAS_OWN_MENU = '.igx-grid__td--editing, input, textarea, a[href]';

/** What a sheet shows around the rows, and the events of the grid that lead to it. */
@Component({
  selector: 'igx-sheet-view',
  imports: [FillHandleComponent, SheetMenuComponent, StatusBarComponent],
  template: '<igx-sheet-fill-handle /><igx-sheet-menu /><igx-sheet-status />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-sheet' },
})
export class SheetViewComponent implements OnDestroy {
  readonly #sheet = injectSheet();
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly menu = viewChild.required(SheetMenuComponent);
  readonly #listeners = new AbortController();
  #pressTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    const tasks = inject(PendingTasks);
    afterNextRender(() => {
      this.#listen(this.#element.parentElement as HTMLElement);
      tasks.run(() => this.#sheet.loadCommands());
    });
  }

  ngOnDestroy(): void {
    this.#listeners.abort();
    this.#sheet.openMenu = undefined;
    clearTimeout(this.#pressTimer);
  }

  #listen(view: HTMLElement): void {
    const scroller = view.querySelector('.igx-grid__scroller') as HTMLElement;
    const { signal } = this.#listeners;
    // Above the scroller, so that an app which cancels the grid's `contextMenu` event can show a menu of its own.
    view.addEventListener('contextmenu', (event) => this.#onContextMenu(event, scroller), { signal });
    scroller.addEventListener('pointerdown', (event) => this.#onPress(event), { signal });
    this.#sheet.lastRow.listen(view, scroller, signal);
    connectCutting(this.#sheet, scroller, signal);
    this.#sheet.openMenu = () => this.#openAtActiveCell();
  }

  /** The keyboard's menu key sends its event to the grid itself. */
  #onContextMenu(event: MouseEvent, scroller: HTMLElement): void {
    clearTimeout(this.#pressTimer);
    const open = (): boolean => (event.target === scroller ? this.#openAtActiveCell() : this.#openAt(event));
    if (!event.defaultPrevented && this.#sheet.parts.host.runInZone(open)) {
      event.preventDefault();
    }
  }

  /** iOS has no `contextmenu` event, so a long press is timed here. */
  #onPress(down: PointerEvent): void {
    const { parts, moves } = this.#sheet;
    const target = down.target as Element;
    moves.keepArrowsInEditor();
    clearTimeout(this.#pressTimer);
    if (down.pointerType !== 'touch' || !hitOf(parts, target)?.column) {
      return;
    }
    const stop = (): void => clearTimeout(this.#pressTimer);
    trackDrag(down, { threshold: 10, keepsClick: true, move: stop, end: stop, tap: stop });
    this.#pressTimer = setTimeout(() => {
      if (parts.host.runInZone(() => this.#openAt(down))) {
        // The tap that would follow takes focus from the menu, which closes it.
        target.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), { once: true });
      }
    }, LONG_PRESS);
  }

  #openAt(event: MouseEvent): boolean {
    const { parts } = this.#sheet;
    const target = event.target as Element;
    const { row, column } = hitOf(parts, target) ?? {};
    if (!(row?.isRecord || isBlankRow(row)) || !column || target.closest(HAS_OWN_MENU)) {
      return false;
    }
    const selection = parts.cellSelector.columnsOf(row).has(column) ? 'keep' : 'replace';
    const isActive = parts.navigation.moveTo(row, column, { event, reveal: false, selection });
    if (isActive) {
      this.menu().open(event.clientX, event.clientY);
    }
    return isActive;
  }

  #openAtActiveCell(): boolean {
    const { viewport, navigation } = this.#sheet.parts;
    const active = navigation.activeCell();
    if (active) {
      viewport.reveal(active.row.index, active.column.visibleIndex);
      viewport.view?.render();
      const box = viewport.view?.elementAt(active.row.index, active.column.visibleIndex)?.getBoundingClientRect();
      this.menu().open(box ? box.left + box.width / 2 : 0, box?.bottom ?? 0);
    }
    return !!active;
  }
}
