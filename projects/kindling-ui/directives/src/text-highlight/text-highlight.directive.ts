import {
  Directive,
  ElementRef,
  Input,
  OnDestroy,
  PLATFORM_ID,
  afterRenderEffect,
  inject,
  untracked,
} from '@angular/core';
import { Untyped, reactive } from 'kindling-ui/internal';
import { IgxTextHighlightService } from './text-highlight.service';
import { TextMarks } from './text-marks';

/** Marks the matches of a search in the element's text, and keeps them marked when the text changes. */
@Directive({ selector: '[igxTextHighlight]', exportAs: 'igxTextHighlight', host: { class: 'igx-text-highlight' } })
export class IgxTextHighlightDirective implements OnDestroy {
  /** Classes for every match, besides `igx-highlight`. */
  @Input() cssClass = '';
  /** Classes for the active match, besides `igx-highlight__active`. */
  @Input() activeCssClass = '';
  /** Where descendants have this class, only their text is searched. */
  @Input() containerClass = '';
  /** The directives of one group have one active match between them. */
  @Input() groupName = '';
  /** The text to show, for an element that has no content of its own. */
  @Input() value: Untyped = '';
  /** With `column`, tells this directive from the others in its group. */
  @Input() row: Untyped;
  /** With `row`, tells this directive from the others in its group. */
  @Input() column: Untyped;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly service = inject(IgxTextHighlightService);
  private readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  readonly #marks = new TextMarks();
  #pattern: RegExp | null = null;
  #observer?: MutationObserver;
  #ownText?: Text;

  constructor() {
    reactive(this);
    afterRenderEffect(() => this.showValue(String(this.value ?? '')));
    afterRenderEffect(() => this.setClasses());
  }

  /** Marks the matches of `text` in place of earlier ones, and returns their number. */
  highlight(text: string, caseSensitive = false, exactMatch = false): number {
    const literal = String(text ?? '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const source = exactMatch ? `(?<=^\\s*)(${literal})(?=\\s*$)` : `(${literal})`;
    this.#pattern = literal ? new RegExp(source, caseSensitive ? 'u' : 'iu') : null;
    if (this.isBrowser) {
      untracked(() => this.refresh([]));
    }
    return this.#marks.all.length;
  }

  /** Takes all marks away. */
  clearHighlight(): void {
    this.highlight('');
  }

  ngOnDestroy(): void {
    this.#observer?.disconnect();
  }

  private refresh(changes: readonly MutationRecord[]): void {
    this.#observer ??= new MutationObserver((records) => this.refresh(records));
    const allChanges = [...changes, ...this.#observer.takeRecords()];
    this.#observer.disconnect();
    this.#marks.clear(allChanges);
    if (this.#pattern) {
      const containers = [...this.element.getElementsByClassName(this.containerClass)];
      this.#marks.mark(containers.length > 0 ? containers : [this.element], this.#pattern);
      this.setClasses();
      this.#observer.observe(this.element, { characterData: true, childList: true, subtree: true });
    }
  }

  private showValue(text: string): void {
    if (this.#ownText) {
      this.#ownText.data = text;
    } else if (text && !this.element.hasChildNodes()) {
      this.#ownText = this.element.appendChild(new Text(text));
    }
  }

  private setClasses(): void {
    const { cssClass, activeCssClass, row, column } = this;
    const active = this.service.highlightGroupsMap.get(this.groupName);
    const activeIndex = active && active.row === row && active.column === column ? active.index : -1;
    this.#marks.all.forEach((mark, index) => {
      const activeClasses = index === activeIndex ? `igx-highlight__active ${activeCssClass}` : '';
      mark.className = `igx-highlight ${cssClass} ${activeClasses}`;
    });
  }
}
