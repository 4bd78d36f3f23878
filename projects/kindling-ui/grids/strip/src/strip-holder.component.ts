import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  OnDestroy,
  afterNextRender,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { GridRow, hitOf, injectParts } from 'kindling-ui/grids/kernel';
import { ActionStripPart, Untyped } from 'kindling-ui/internal';
import { StripGutter } from './strip-gutter';

/** Puts the app's action strip on the row under the pointer, or on the active one. Only a grid with a strip loads it. */
@Component({
  selector: 'igx-grid-strip-holder',
  template: '',
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- it has no view, and moves with every scroll
  changeDetection: ChangeDetectionStrategy.Eager,
  host: { class: 'igx-grid__strip', '[style]': 'style()' },
})
export class StripHolderComponent implements OnDestroy {
  readonly #parts = injectParts('igx-action-strip');
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #gutter = new StripGutter(this.#parts);
  readonly #listeners = new AbortController();
  readonly #stopPlacing = this.#parts.host.hooks.afterPaint.add(() => untracked(() => this.#placeStrip()));
  readonly #hovered = signal<GridRow<Untyped> | undefined>(undefined);
  readonly #hasFocus = signal(false);
  #placedOn?: GridRow<Untyped>;

  /** The row that the strip belongs on. */
  readonly #row = computed(
    () => {
      const { rows, navigation, editor } = this.#parts;
      const active = this.#hasFocus() ? navigation.activeRow() : undefined;
      const wanted = (this.strip?.isInUse ? this.#shownOn : undefined) ?? this.#hovered() ?? active;
      const row = wanted && !editor.draft() ? rows.at(rows.locate(wanted)) : undefined;
      return row?.isRecord ? GridRow.of(this.#parts, row) : undefined;
    },
    { equal: (a, b) => a?.trackId === b?.trackId && a?.index === b?.index && !a === !b },
  );

  constructor() {
    afterNextRender(() => this.#listen(this.element.parentElement as HTMLElement));
  }

  ngOnDestroy(): void {
    this.#listeners.abort();
    this.#stopPlacing();
    untracked(() => {
      this.#parts.viewport.gutter.set(0);
      // A strip that other grids share must not stay in this one.
      if (this.#shownOn) {
        this.strip?.hide();
      }
    });
  }

  protected style(): Record<string, string> {
    const { viewport, rows } = this.#parts;
    const row = this.#row() ?? this.#shownOn;
    const top = row ? viewport.topInView(rows.locate(row)) : NaN;
    const middle = top + viewport.rowHeight / 2;
    const isInView = row?.pinned || (middle > viewport.topHeight && middle < viewport.topHeight + viewport.y.viewport);
    if (!isInView) {
      return { display: 'none' };
    }
    return {
      'inset-block-start': `${top}px`,
      'block-size': `${viewport.rowHeight}px`,
      'inline-size': `${viewport.x.viewport}px`,
    };
  }

  private get strip(): ActionStripPart | undefined {
    return this.#parts.content.strip();
  }

  /** The strip's row, when that is one of this grid's. The children of an island share one strip. */
  get #shownOn(): GridRow<Untyped> | undefined {
    const context: Untyped = this.strip?.context;
    return context?.parts === this.#parts && !this.strip?.hidden ? context : undefined;
  }

  #listen(view: HTMLElement): void {
    const options = { signal: this.#listeners.signal, passive: true };
    const noteFocus = (focused: Element | null): void => this.#hasFocus.set(focused?.closest('igx-grid-view') === view);
    const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
      // Removing a focused element sends this in the middle of rendering.
      if (!view.contains(relatedTarget as Node | null)) {
        queueMicrotask(() => this.#hasFocus.set(this.#hasFocus() && view.matches(':focus-within')));
      }
    };
    view.addEventListener('pointerover', ({ target }) => this.#pointAt(target as Element), options);
    view.addEventListener('pointerleave', () => this.#hovered.set(undefined), options);
    view.addEventListener('keydown', () => this.#hovered.set(undefined), options);
    view.addEventListener('focusin', ({ target }) => noteFocus(target as Element), options);
    view.addEventListener('focusout', onFocusOut, options);
    // The user may have arrived while this was loading.
    noteFocus(view.querySelector(':focus'));
    this.#pointAt(view.querySelector('[role=gridcell]:hover') ?? view);
  }

  #pointAt(target: Element): void {
    if (!this.element.contains(target) && !target.closest('.igx-grid__error')) {
      this.#hovered.set(hitOf(this.#parts, target)?.row);
    }
  }

  #placeStrip(): void {
    const { strip, element } = this;
    const row = this.#row();
    this.#gutter.update(element);
    // Only on a change, so that an app may show and hide it too.
    if (!strip || row === this.#placedOn) {
      return;
    }
    this.#placedOn = row;
    if (row) {
      if (strip.element.parentElement !== element) {
        element.append(strip.element);
      }
      strip.show(row);
      this.#gutter.measureAfterRender(strip, element);
    } else if (this.#shownOn) {
      if (strip.element.matches(':focus-within')) {
        this.#parts.viewport.view?.focus();
      }
      strip.hide();
    }
  }
}
