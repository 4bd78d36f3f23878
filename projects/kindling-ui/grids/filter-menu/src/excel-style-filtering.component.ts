import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  Signal,
  TemplateRef,
  computed,
  effect,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ColumnType } from 'kindling-ui/core';
import { Column, GridFeature, IgxColumnComponent, LazyCode, installFeature } from 'kindling-ui/grids/kernel';
import { Untyped, fill, reactive, sameItems } from 'kindling-ui/internal';
import {
  IgxExcelStyleColumnOperationsTemplateDirective,
  IgxExcelStyleFilterOperationsTemplateDirective,
} from './excel-style-pieces.components';
import { FILTER_SESSION, FilterSession } from './filter-session';
import { keepFocusIn } from './keep-focus';

/** The feature that gives a grid the app's own arrangement of its menus. */
export interface LayoutFeature extends GridFeature<Untyped> {
  readonly menuLayout?: IgxGridExcelStyleFilteringComponent;
}

const sessions = /* @__PURE__ */ new LazyCode(() => import('./create-session'));

/** The Excel-style filter. In a grid, it lays out that grid's menus. With a `column`, it stands anywhere in the page. */
@Component({
  selector: 'igx-grid-excel-style-filtering',
  imports: [
    IgxExcelStyleColumnOperationsTemplateDirective,
    IgxExcelStyleFilterOperationsTemplateDirective,
    NgTemplateOutlet,
  ],
  template: `
    <ng-template #content>
      <ng-content select="igx-excel-style-column-operations"><igx-excel-style-column-operations /></ng-content>
      <ng-content select="igx-excel-style-filter-operations"><igx-excel-style-filter-operations /></ng-content>
    </ng-template>
    @if (label(); as label) {
      <div
        #panel
        role="group"
        tabindex="-1"
        class="igx-grid-menu igx-grid-menu--inline"
        [attr.aria-label]="label"
        [style.min-height]="minHeight"
        [style.max-height]="maxHeight"
      >
        <ng-container *ngTemplateOutlet="content" />
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: FILTER_SESSION, useFactory: () => inject(IgxGridExcelStyleFilteringComponent).session }],
})
export class IgxGridExcelStyleFilteringComponent {
  /** Outside a grid, the column to filter. */
  @Input() column: ColumnType | null | undefined;
  /** CSS lengths. */
  @Input() minHeight: string | null | undefined;
  /** The greatest height of the menu, as CSS. */
  @Input() maxHeight: string | null | undefined;

  /** @internal */
  readonly session: Signal<FilterSession | null> = computed(() => this.#inMenu() ?? this.#inPage());

  protected readonly label = computed(() => {
    const session = this.#inPage();
    return session && fill(session.parts.host.strings().igx_grid_filter, session.column.title());
  });

  private readonly content = viewChild.required<TemplateRef<unknown>>('content');
  private readonly panel = viewChild<ElementRef<HTMLElement>>('panel');
  readonly #inMenu = signal<FilterSession | null>(null);
  readonly #closings = signal(0);

  /** What the list of values depends on. New data of the same length keeps the user's ticks. */
  readonly #listed = computed(
    () => {
      const parts = this.#ownColumn()?.grid.parts;
      return [this.#ownColumn(), parts?.filterer.whole(), parts?.store.set().length, this.#closings()];
    },
    { equal: sameItems },
  );

  readonly #inPage = computed((): FilterSession | null => {
    const column = this.#ownColumn();
    const parts = column?.grid.parts;
    const close = (): void => this.#closings.update((count) => count + 1);
    this.#listed();
    return (parts && sessions.load(parts.host)?.createSession({ parts, column, close })) ?? null;
  });

  constructor() {
    reactive(this, ['column', 'minHeight', 'maxHeight']);
    installFeature((): LayoutFeature => ({ menuLayout: this }));
    // It runs before the pieces, which start afresh for each session.
    effect(() => {
      const [session, panel] = [this.#inPage(), untracked(this.panel)];
      if (session && panel) {
        session.parts.host.afterRender(keepFocusIn(panel.nativeElement));
      }
    });
  }

  /** @internal */
  show(session: FilterSession): TemplateRef<unknown> {
    untracked(() => this.#inMenu.set(session));
    return this.content();
  }

  /** @internal */
  end(session: FilterSession): void {
    untracked(() => this.#inMenu.update((shown) => (shown === session ? null : shown)));
  }

  #ownColumn(): IgxColumnComponent | undefined {
    return this.column instanceof Column ? this.column.handle : undefined;
  }
}
