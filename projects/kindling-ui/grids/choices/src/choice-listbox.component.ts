import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Output,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import { GlyphComponent, Untyped, clamp } from 'kindling-ui/internal';
import { ChoiceSearch } from './choice-search';

const OPTION_HEIGHT = 34;
export const OPTIONS_IN_VIEW = 8;

/** The matching choices. Only those near the view are rendered, so a list may be long. */
@Component({
  selector: 'igx-grid-choice-listbox',
  imports: [GlyphComponent],
  template: `
    @let matches = search().matches();
    <div [style.block-size.px]="matches.length * optionHeight">
      @for (index of rendered(); track index) {
        <div
          role="option"
          class="igx-grid-choices__option"
          [id]="listId() + '-' + index"
          [attr.aria-selected]="index === search().highlighted()"
          [attr.aria-posinset]="index + 1"
          [attr.aria-setsize]="matches.length"
          [style.inset-block-start.px]="index * optionHeight"
          [style.block-size.px]="optionHeight"
        >
          <span class="igx-grid__text">{{ matches[index].label || blankLabel() }}</span>
          @if (matches[index] === search().stored()) {
            <svg igxGlyph="check" />
          }
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'listbox',
    class: 'igx-grid-choices__list',
    tabindex: '-1',
    '[id]': 'listId()',
    '[style.max-block-size.px]': 'viewHeight',
    '(scroll)': 'scrollTop.set(element.scrollTop)',
    '(click)': 'onClick($event)',
  },
})
export class ChoiceListboxComponent {
  readonly search = input.required<ChoiceSearch<Untyped>>();
  readonly listId = input.required<string>();
  readonly blankLabel = input.required<string>();
  /** The place of an option that was clicked. */
  @Output() readonly chosen = new EventEmitter<number>();

  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly optionHeight = OPTION_HEIGHT;
  protected readonly viewHeight = OPTIONS_IN_VIEW * OPTION_HEIGHT;
  protected readonly scrollTop = signal(0);

  /** The highlighted option is always among them, because the input names it. */
  protected readonly rendered = computed(() => {
    const { matches, highlighted } = this.search();
    const first = Math.floor(this.scrollTop() / OPTION_HEIGHT) - OPTIONS_IN_VIEW;
    const near = Array.from({ length: 3 * OPTIONS_IN_VIEW }, (_, offset) => first + offset);
    return [...new Set([...near, highlighted()])]
      .filter((index) => index >= 0 && index < matches().length)
      .sort((a, b) => a - b);
  });

  revealHighlighted(): void {
    const top = Math.max(0, this.search().highlighted()) * OPTION_HEIGHT;
    this.element.scrollTop = clamp(this.element.scrollTop, top + OPTION_HEIGHT - this.viewHeight, top);
    this.scrollTop.set(this.element.scrollTop);
  }

  protected onClick(event: Event): void {
    // To the grid it would be a click on the cell, which in a row edit opens the editor again.
    event.stopPropagation();
    const place = (event.target as Element).closest('[role=option]')?.ariaPosInSet;
    if (place) {
      this.chosen.emit(Number(place) - 1);
    }
  }
}
