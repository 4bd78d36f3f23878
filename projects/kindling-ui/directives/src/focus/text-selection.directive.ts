import { Directive, ElementRef, Input, booleanAttribute, inject } from '@angular/core';

/** Selects an input's text when it takes focus. */
@Directive({ selector: '[igxTextSelection]', exportAs: 'igxTextSelection', host: { '(focus)': 'onFocus()' } })
export class IgxTextSelectionDirective {
  @Input({ alias: 'igxTextSelection', transform: booleanAttribute }) selected = true;

  readonly nativeElement = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  trigger(): void {
    if (this.selected) {
      this.nativeElement.select();
    }
  }

  protected onFocus(): void {
    const input = this.nativeElement;
    this.trigger();
    // ngModel writes its first value a moment later. Typing must not be selected, so only an empty input waits.
    if (input.value === '') {
      const typing = new AbortController();
      input.addEventListener('input', () => typing.abort(), { signal: typing.signal });
      setTimeout(() => {
        if (!typing.signal.aborted && input.matches(':focus')) {
          this.trigger();
        }
        typing.abort();
      });
    }
  }
}
