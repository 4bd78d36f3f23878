import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  computed,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { CheckComponent } from 'kindling-ui/grids/kernel';
import { GlyphComponent, Untyped, Virtualizer, clamp, handleKey, injectId, uniformSizes } from 'kindling-ui/internal';
import { ListedValue, ValueLine, ValueList } from './value-list';
import { ValueNode } from './value-tree';

const ITEM_HEIGHT = 32;
const ITEMS_IN_VIEW = 7;

/** The tickable values of a filter menu. It is its own scroller, since a listbox may hold nothing focusable. */
@Component({
  selector: 'igx-grid-value-listbox',
  imports: [CheckComponent, GlyphComponent],
  template: `
    <div class="igx-grid-menu__canvas" [style.block-size.px]="axis().canvasSize">
      @for (index of rendered(); track index) {
        @let line = values.lines()[index];
        @let node = nodeOf(line);
        @let state = values.stateOf(line);
        @let isExpanded = values.isExpanded(line);
        <div
          class="igx-grid-menu__item"
          [class.igx-grid-menu__item--active]="index === active()"
          [id]="id + '-' + index"
          [attr.role]="node ? 'treeitem' : 'option'"
          [attr.aria-selected]="node ? null : state"
          [attr.aria-checked]="node && state"
          [attr.aria-expanded]="isExpanded"
          [attr.aria-level]="node && node.level + 1"
          [attr.aria-posinset]="(node?.place ?? index) + 1"
          [attr.aria-setsize]="(node?.parent?.children ?? values.lines()).length"
          [attr.data-index]="index"
          [style.inset-block-start.px]="axis().positionOf(index)"
        >
          @if (node) {
            <span
              class="igx-grid__toggle"
              aria-hidden="true"
              [class.igx-grid__toggle--open]="isExpanded"
              [style.margin-inline-start.px]="node.level * 16"
            >
              @if (isExpanded !== null) {
                <svg igxGlyph="chevron-end" />
              }
            </span>
          }
          <igx-grid-check [state]="state" />
          <span class="igx-grid__text">{{ values.labelOf(line) }}</span>
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.role]': 'values.tree() ? "tree" : "listbox"',
    class: 'igx-grid-menu__list',
    tabindex: '0',
    'aria-multiselectable': 'true',
    '[attr.aria-activedescendant]': 'id + "-" + active()',
    '[style.max-block-size.px]': 'axis().viewport',
    '(scroll)': 'onScroll()',
    '(keydown)': 'onKeydown($event)',
    '(click)': 'onClick($event)',
  },
})
export class ValueListboxComponent {
  @Input({ required: true }) values!: ValueList<Untyped>;

  protected readonly id = injectId('igx-grid-value');
  protected readonly active = linkedSignal({ source: () => this.values.shown(), computation: () => 0 });
  protected readonly axis = linkedSignal<{ shown: unknown; lines: unknown }, Virtualizer>({
    source: () => ({ shown: this.values.shown(), lines: this.values.lines() }),
    computation: (source, previous) => {
      const axis = new Virtualizer();
      axis.layout(uniformSizes(this.values.lines().length, ITEM_HEIGHT), ITEMS_IN_VIEW * ITEM_HEIGHT);
      // Opening a node keeps the place, and a search starts at the top.
      axis.scrollTo(previous && previous.source.shown === source.shown ? previous.value.offset : 0);
      this.#element.scrollTop = axis.native;
      return axis;
    },
  });
  protected readonly rendered = computed(() => {
    this.#scrolls();
    const { start, end } = this.axis().range(2 * ITEM_HEIGHT);
    const inView = Array.from({ length: end - start }, (_, offset) => start + offset);
    return [...new Set([...inView, this.active()])].sort((a, b) => a - b);
  });

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #scrolls = signal(0);

  protected onScroll(): void {
    this.axis().onScroll(this.#element.scrollTop, false);
    this.#scrolls.update((count) => count + 1);
  }

  protected onKeydown(event: KeyboardEvent): void {
    const by = (steps: number) => (): void => {
      this.active.update((index) => clamp(index + steps, 0, this.values.lines().length - 1));
      this.axis().reveal(this.active());
      this.#element.scrollTop = this.axis().native;
    };
    handleKey(event, {
      ArrowUp: by(-1),
      ArrowDown: by(1),
      PageUp: by(-ITEMS_IN_VIEW),
      PageDown: by(ITEMS_IN_VIEW),
      Home: by(-Infinity),
      End: by(Infinity),
      ArrowRight: () => this.#setExpanded(true) || (this.values.isExpanded(this.#activeLine) !== null && by(1)()),
      ArrowLeft: () => this.#setExpanded(false) || by(this.#parentIndex() - this.active())(),
      Space: () => this.values.toggle(this.#activeLine),
    });
  }

  protected onClick(event: Event): void {
    const target = event.target as Element;
    const item = target.closest<HTMLElement>('[data-index]');
    if (!item) {
      return;
    }
    this.active.set(Number(item.dataset['index']));
    const isExpanded = this.values.isExpanded(this.#activeLine);
    if (isExpanded !== null && target.closest('.igx-grid__toggle')) {
      this.#setExpanded(!isExpanded);
    } else {
      this.values.toggle(this.#activeLine);
    }
  }

  protected nodeOf(line: ValueLine<Untyped>): ValueNode<ListedValue<Untyped>> | null {
    return line instanceof ValueNode ? line : null;
  }

  /** Of the active line. Tells whether that changed anything. */
  #setExpanded(isExpanded: boolean): boolean {
    const node = this.nodeOf(this.#activeLine);
    const changes = !!node && this.values.isExpanded(node) === !isExpanded;
    if (changes) {
      this.values.setExpanded(node, isExpanded);
    }
    return changes;
  }

  /** That of the active line itself, when it has no parent. */
  #parentIndex(): number {
    const parent = this.nodeOf(this.#activeLine)?.parent;
    return parent && parent.level >= 0 ? this.values.lines().indexOf(parent) : this.active();
  }

  get #activeLine(): ValueLine<Untyped> {
    return this.values.lines()[this.active()];
  }
}
