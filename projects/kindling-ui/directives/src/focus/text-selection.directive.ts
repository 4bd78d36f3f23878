import { Directive, ElementRef, Input, booleanAttribute, inject } from '@angular/core';

/** Selects an input's text when it takes focus. */
@Directive({
  selector: '[igxTextSelection]',
  exportAs: 'igxTextSelection',
  host: { '(focus)': 'onFocus()', '(mousedown)': 'onMouseDown()', '(click)': 'onClick()' },
})
export class IgxTextSelectionDirective {
  /** Whether the text is selected when the input takes focus. */
  @Input({ alias: 'igxTextSelection', transform: booleanAttribute }) selected = true;

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  #isFocusingClick = false;

  /** Selects the text now, unless the directive is turned off. */
  trigger(): void {
    if (this.selected) {
      this.nativeElement.select();
    }
  }

  protected onFocus(): void {
    this.trigger();
    // ngModel writes its first value a moment later.
    if (this.nativeElement.value === '') {
      this.#triggerLater();
    }
  }

  protected onMouseDown(): void {
    this.#isFocusingClick = !this.nativeElement.matches(':focus');
  }

  /** WebKit places the caret after the focus event, and again after the click. */
  protected onClick(): void {
    const { selectionStart, selectionEnd, value } = this.nativeElement;
    const length = (selectionEnd ?? 0) - (selectionStart ?? 0);
    // A part that was selected by dragging stays.
    if (this.#isFocusingClick && (length === 0 || length === value.length)) {
      this.trigger();
      this.#triggerLater();
    }
    this.#isFocusingClick = false;
  }

  /** A key may come before the timer, and what is typed must not be selected. */
  #triggerLater(): void {
    const input = this.nativeElement;
    const waiting = new AbortController();
    const finish = (): void => {
      if (!waiting.signal.aborted && input.matches(':focus')) {
        this.trigger();
      }
      waiting.abort();
    };
    input.addEventListener('keydown', finish, { signal: waiting.signal });
    input.addEventListener('input', () => waiting.abort(), { signal: waiting.signal });
    setTimeout(finish);
  }
}
