import { CdkTrapFocus } from '@angular/cdk/a11y';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  OnDestroy,
  OnInit,
  ViewContainerRef,
  afterNextRender,
  signal,
  viewChild,
} from '@angular/core';
import { AutoPositionStrategy } from 'kindling-ui/core';
import { IgxToggleDirective } from 'kindling-ui/directives';
import { ColumnState, injectParts } from 'kindling-ui/grids/kernel';
import { Untyped, fill } from 'kindling-ui/internal';
import { createSession } from './create-session';
import type { LayoutFeature } from './excel-style-filtering.component';
import { PieceView } from './filter-session';

const DEFAULT_PIECES: readonly PieceView[] = [['sorting', 'pinning', 'hiding'], 'both'];

/** A column's Excel-style menu. It is loaded when one first opens, and made anew for each opening. */
@Component({
  selector: 'igx-grid-filter-menu',
  imports: [CdkTrapFocus, IgxToggleDirective],
  template: `
    <div
      igxToggle
      cdkTrapFocus
      role="dialog"
      class="igx-grid-menu"
      tabindex="-1"
      [attr.aria-label]="title"
      [style.min-height]="layout?.minHeight"
      [style.max-height]="layout?.maxHeight"
      (closed)="onClosed()"
    >
      <ng-container #pieces />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-overlay-owner' },
})
export class FilterMenuComponent implements OnInit, OnDestroy {
  readonly #parts = injectParts('igx-grid-filter-menu');
  readonly #column = this.#parts.features.headerMenu()?.column() as ColumnState<Untyped>;
  private readonly popup = viewChild.required(IgxToggleDirective);

  protected readonly title = fill(this.#parts.host.strings().igx_grid_filter, this.#column.title());
  protected readonly layout = this.#parts.features.list((feature: LayoutFeature) => feature.menuLayout).at(0);
  readonly #session = createSession({ parts: this.#parts, column: this.#column, close: () => this.popup().close() });
  readonly #content = this.layout?.show(this.#session);
  private readonly pieces = viewChild.required('pieces', { read: ViewContainerRef });

  constructor() {
    afterNextRender(() => {
      const { element } = this.popup();
      const target = this.#parts.viewport.view?.headerOf(this.#column.visibleIndex);
      // The header is inside the grid's rows and cells, where a dialog does not belong.
      const outlet = new ElementRef(element.parentElement as HTMLElement);
      const excludeFromOutsideClick = [...(target?.querySelectorAll<HTMLElement>('.igx-grid__menu-button') ?? [])];
      this.popup().open({ target, outlet, excludeFromOutsideClick, positionStrategy: new AutoPositionStrategy() });
      const first = element.querySelector<HTMLElement>('input, select') ?? element.querySelector('button') ?? element;
      first.focus({ preventScroll: true });
    });
  }

  ngOnInit(): void {
    if (this.#content) {
      this.pieces().createEmbeddedView(this.#content);
    } else {
      DEFAULT_PIECES.forEach((view) => this.#session.show(signal(view), this.pieces()));
    }
  }

  ngOnDestroy(): void {
    this.layout?.end(this.#session);
  }

  /** A click on another column's button closes this menu too, and opens that one when this has gone. */
  protected onClosed(): void {
    const { features, viewport } = this.#parts;
    if (this.popup().element.matches(':focus-within') || document.activeElement === document.body) {
      viewport.view?.focus();
    }
    features.headerMenu()?.column.set(null);
    viewport.view?.render();
  }
}
