import { ChangeDetectionStrategy, Component, Directive, TemplateRef, computed, inject } from '@angular/core';
import { GlyphComponent, PAGINATOR, injectId, misuse } from 'kindling-ui/internal';
import type { IgxPaginatorComponent } from './paginator.component';

function injectPaginator(part: string): IgxPaginatorComponent {
  const paginator = inject(PAGINATOR, { optional: true });
  if (!paginator) {
    throw misuse(part, 'it stands outside a paginator.', 'Put it in the igx-paginator-content of an igx-paginator.');
  }
  return paginator as IgxPaginatorComponent;
}

/** In a row island, the paginator that each child grid gets: `<igx-paginator *igxPaginator />`. */
@Directive({ selector: '[igxPaginator]' })
export class IgxPaginatorDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

/** Replaces what a paginator shows. */
@Directive({ selector: 'igx-paginator-content, [igxPaginatorContent]', host: { class: 'igx-paginator__content' } })
export class IgxPaginatorContentDirective {}

/** The paginator's choice of how many records a page has. */
@Component({
  selector: 'igx-page-size',
  template: `
    <label [for]="id">{{ paginator.strings().igx_paginator_label }}</label>
    <select #select [id]="id" (change)="paginator.resize(+select.value)">
      @for (size of sizes(); track size) {
        <option [value]="size" [selected]="size === paginator.perPage">{{ size }}</option>
      }
    </select>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-paginator__size' },
})
export class IgxPageSizeSelectorComponent {
  protected readonly paginator = injectPaginator('igx-page-size');
  protected readonly id = injectId('igx-page-size');
  protected readonly sizes = computed(() =>
    [...new Set([...(this.paginator.selectOptions ?? []), this.paginator.perPage].map(Number))].sort((a, b) => a - b),
  );
}

const STEPS = [
  { label: 'igx_paginator_first_page_button_text', glyph: { path: 'm17 7-5 5 5 5M7 7v10' }, by: -Infinity },
  { label: 'igx_paginator_previous_page_button_text', glyph: 'chevron-start', by: -1 },
  { label: 'igx_paginator_next_page_button_text', glyph: 'chevron-end', by: 1 },
  { label: 'igx_paginator_last_page_button_text', glyph: { path: 'm7 7 5 5-5 5M17 7v10' }, by: Infinity },
] as const;

/** The buttons stay focusable at either end, so that paging by keyboard never drops focus. */
@Component({
  selector: 'igx-page-nav',
  imports: [GlyphComponent],
  template: `
    @for (step of steps; track step) {
      <button
        type="button"
        class="igx-icon-button igx-icon-button--flat"
        [attr.aria-label]="labelOf(step)"
        [attr.aria-disabled]="targetOf(step) === paginator.currentPage() || null"
        (click)="paginator.paginate(targetOf(step))"
      >
        <svg [igxGlyph]="step.glyph" />
      </button>
      @if (step.by === -1) {
        <span role="status" class="igx-paginator__page">
          {{ paginator.currentPage() + 1 }} {{ paginator.strings().igx_paginator_pager_text }}
          {{ paginator.shownPages() || 1 }}
        </span>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-paginator__nav',
    '[attr.aria-label]': 'paginator.strings().igx_paginator_navigation',
  },
})
export class IgxPageNavigationComponent {
  protected readonly paginator = injectPaginator('igx-page-nav');
  protected readonly steps = STEPS;

  protected labelOf({ label }: (typeof STEPS)[number]): string {
    return this.paginator.strings()[label];
  }

  protected targetOf({ by }: (typeof STEPS)[number]): number {
    const { paginator } = this;
    return Math.max(0, Math.min(paginator.currentPage() + by, paginator.shownPages() - 1));
  }
}
