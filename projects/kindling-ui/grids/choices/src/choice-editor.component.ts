import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  NgZone,
  afterRenderEffect,
  computed,
  effect,
  inject,
  untracked,
  viewChild,
} from '@angular/core';
import { CHOICE_STRINGS } from 'kindling-ui/grids/choices/strings';
import { GridViewComponent, injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { GlyphComponent, KeptValueDirective, Untyped, fill, handleKey, injectId } from 'kindling-ui/internal';
import { placeMenu } from 'kindling-ui/internal/popovers';
import { TypedSearch, holdKeys } from 'kindling-ui/internal/searching';
import { ChoiceListboxComponent, OPTIONS_IN_VIEW } from './choice-listbox.component';
import { ChoiceSearch } from './choice-search';
import type { Lookup } from './lookup';

/** The keys with which the grid saves a cell, whatever is held with them. */
const SAVING_KEYS = ['Enter', 'Tab', 'F2'];

/** A lookup column's editor: an input that searches a list. Its text is the open cell's, as in the built-in editor. */
@Component({
  selector: 'igx-grid-choices',
  imports: [ChoiceListboxComponent, GlyphComponent, KeptValueDirective],
  templateUrl: './choice-editor.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-choices' },
})
export class ChoiceEditorComponent {
  protected readonly parts = injectParts('igx-grid-choices');
  protected readonly listId = injectId('igx-grid-choices');

  readonly #cell = computed(() => this.parts.editor.draft()?.cell());

  protected readonly search = computed(() => {
    const cell = this.#cell();
    const lookup = cell?.column.lookup as Lookup<Untyped> | undefined;
    const record = untracked(() => this.parts.editor.draft()?.record());
    return cell && lookup ? new ChoiceSearch<Untyped>(cell, lookup, record) : undefined;
  });

  /** What stands in place of the options. */
  protected readonly note = computed(() => {
    const search = this.search();
    const { host } = this.parts;
    if (!search?.isOpen() || search.matches().length > 0) {
      return '';
    }
    if (search.list() && !search.isWaiting()) {
      return stringsOf(host, CHOICE_STRINGS).igx_grid_choices_none;
    }
    return search.hasFailed()
      ? fill(stringsOf(host, CHOICE_STRINGS).igx_grid_choices_failed, search.cell.column.title())
      : host.strings().igx_grid_loading;
  });

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #gridKeys = inject(GridViewComponent).keys.editing;
  readonly #zone = inject(NgZone);
  private readonly popup = viewChild<ElementRef<HTMLElement>>('popup');
  private readonly listbox = viewChild(ChoiceListboxComponent);

  constructor() {
    // Opening an editor asks again for choices that failed.
    effect(() => this.search()?.lookup.retry());
    effect(() => this.search()?.server?.ask(this.search()?.searchedText() ?? ''));
    effect((onCleanup) => {
      const server = this.search()?.server;
      onCleanup(() => server?.stop());
    });
    effect(() => {
      const search = this.search();
      // A server sends the stored key's label apart from the list.
      search?.lookup.labelReader();
      if (search?.list() || search?.server) {
        untracked(() => search.readTextAgain());
      }
    });
    afterRenderEffect((onCleanup) => {
      const popup = this.popup()?.nativeElement;
      // Its height follows the matches, and decides whether there is room under the cell.
      if (popup && this.search()?.matches()) {
        const placed = new AbortController();
        onCleanup(() => placed.abort());
        this.#zone.runOutsideAngular(() => this.#place(popup, placed.signal));
        this.listbox()?.revealHighlighted();
      }
    });
  }

  protected onKeydown(event: KeyboardEvent, search: ChoiceSearch<Untyped>): void {
    if (this.#gridKeys.isForInputMethod(event)) {
      return;
    }
    if (SAVING_KEYS.includes(event.key) && search.server && search.needsAnswer()) {
      holdKeys(event, this.#answerTo(search, search.server));
      return;
    }
    if (SAVING_KEYS.includes(event.key)) {
      search.pick();
      // The key goes on to the grid, which leaves it alone while the input says that its list is open.
      this.#changeDetector.detectChanges();
      return;
    }
    handleKey(event, {
      ArrowDown: () => search.move(1),
      ArrowUp: () => search.move(-1),
      PageDown: () => search.move(OPTIONS_IN_VIEW),
      PageUp: () => search.move(-OPTIONS_IN_VIEW),
      'Alt+ArrowDown': () => search.isOpen.set(true),
      'Alt+ArrowUp': () => search.isOpen.set(false),
      Escape: () => search.isOpen() && search.isOpen.set(false),
    });
    // The next key may come before the next frame.
    this.#changeDetector.detectChanges();
  }

  /** Removing a focused input sends this in the middle of rendering, when no signal may be written. */
  protected onBlur(search: ChoiceSearch<Untyped>): void {
    queueMicrotask(() => this.#element.matches(':focus-within') || search.isOpen.set(false));
  }

  protected choose(search: ChoiceSearch<Untyped>, index: number): void {
    search.pick(index);
    this.parts.editor.finishCell();
  }

  async #answerTo(search: ChoiceSearch<Untyped>, server: TypedSearch): Promise<void> {
    await server.hurry(search.searchedText());
    search.readTextAgain();
  }

  #place(popup: HTMLElement, signal: AbortSignal): void {
    const cell = this.#element.closest<HTMLElement>('[role=gridcell]');
    if (cell?.isConnected) {
      popup.style.inlineSize = `${cell.offsetWidth}px`;
      placeMenu(popup, cell, signal);
    }
  }
}
