import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ViewEncapsulation,
  afterRenderEffect,
  computed,
  input,
  output,
  resource,
  viewChild,
} from '@angular/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { Place, isPlainClick } from './addresses';
import { highlightCode } from './highlight';
import { loadPage, placeOfLink } from './markdown';

async function loadNodes(name: string): Promise<Node[] | null> {
  const page = await loadPage(name);
  if (page) {
    highlightCode(page);
  }
  return page && [...page.childNodes];
}

/** One page of the manual. Its parent decides what a link to another does. */
@Component({
  selector: 'demo-manual-text',
  imports: [IgxButtonDirective],
  template: `
    @if (nodes.error()) {
      <p role="alert">This page of the manual could not be loaded.</p>
      <button igxButton="outlined" (click)="nodes.reload()">Try again</button>
    } @else if (nodes.value() === null) {
      <p role="alert">The manual has no page named “{{ name() }}”. Try the search.</p>
    }
    <article #article dir="ltr" [attr.aria-busy]="nodes.isLoading()"></article>
  `,
  styleUrl: './manual-text.component.scss',
  // The rendered Markdown has none of Angular's attributes.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(click)': 'follow($event)' },
})
export class ManualTextComponent {
  readonly place = input.required<Place>();
  readonly followed = output<Place>();

  protected readonly name = computed(() => this.place().name);
  protected readonly nodes = resource({ params: this.name, loader: ({ params }) => loadNodes(params) });
  private readonly article = viewChild.required<ElementRef<HTMLElement>>('article');

  constructor() {
    afterRenderEffect(() => {
      if (!this.nodes.isLoading()) {
        this.show((this.nodes.hasValue() && this.nodes.value()) || [], this.place().anchor);
      }
    });
  }

  protected follow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    const place = link && placeOfLink(link);
    if (place && isPlainClick(event)) {
      event.preventDefault();
      this.followed.emit(place);
    }
  }

  private show(nodes: Node[], anchor: string): void {
    const article = this.article().nativeElement;
    article.replaceChildren(...nodes);
    const headings = [...article.querySelectorAll<HTMLElement>('[data-slug]')];
    const target = headings.find(({ dataset }) => dataset['slug'] === anchor);
    if (target) {
      target.scrollIntoView();
    } else {
      article.closest('main, aside')?.scrollTo(0, 0);
    }
    // The link that was followed is gone, so reading goes on from the heading.
    if (target || document.activeElement === document.body) {
      (target ?? headings[0])?.focus({ preventScroll: true });
    }
  }
}
