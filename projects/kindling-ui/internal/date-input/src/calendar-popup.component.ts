import { CdkTrapFocus } from '@angular/cdk/a11y';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  afterNextRender,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { ɵPlainCalendarComponent } from 'kindling-ui/calendar';
import { handleKey } from 'kindling-ui/internal';

interface CalendarRequest {
  readonly anchor: HTMLElement;
  /** As ISO text. */
  readonly day: string | undefined;
  readonly locale: string;
  readonly label: string;
  readonly strings: object | undefined;
  choose(day: string): void;
  close(returnsFocus: boolean): void;
}

type AnchoredPopover = { showPopover(options: { source: HTMLElement }): void };

/** What happens in the calendar is not meant for the cell or the form that it stands in. */
const OWN_EVENTS = ['keydown', 'pointerdown', 'mousedown', 'click', 'dblclick', 'contextmenu'];

/** A calendar beside an input. It stands in the input's own place in the DOM, so that using it is no leaving. */
@Component({
  selector: 'igx-calendar-popup',
  imports: [CdkTrapFocus, ɵPlainCalendarComponent],
  template: `
    <div cdkTrapFocus>
      <igx-plain-calendar
        valueType="iso"
        [hasHeader]="false"
        [locale]="request().locale"
        [resourceStrings]="request().strings"
        [value]="request().day"
        (selected)="request().choose($event)"
      />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'dialog',
    popover: 'manual',
    tabindex: '-1',
    class: 'igx-calendar-popup',
    '[attr.aria-label]': 'request().label',
    '(keydown)': 'onKeydown($event)',
    '(focusout)': 'onFocusOut()',
  },
})
export class CalendarPopupComponent {
  readonly request = input.required<CalendarRequest>();

  private readonly calendar = viewChild.required(ɵPlainCalendarComponent);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #lifetime = new AbortController();

  constructor() {
    const { signal } = this.#lifetime;
    inject(DestroyRef).onDestroy(() => this.#lifetime.abort());
    afterNextRender(() => {
      OWN_EVENTS.forEach((type) =>
        this.#element.addEventListener(type, (event) => event.stopPropagation(), { signal }),
      );
      // The source is the anchor that the styles place it beside.
      (this.#element as AnchoredPopover).showPopover({ source: this.request().anchor });
      this.calendar().focus();
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    const close = (): void => this.request().close(true);
    handleKey(event, { Escape: close, 'Alt+ArrowUp': close });
  }

  /** Later, since only then is it known where focus went. */
  protected onFocusOut(): void {
    setTimeout(
      () => this.#lifetime.signal.aborted || this.#element.matches(':focus-within') || this.request().close(false),
    );
  }
}
