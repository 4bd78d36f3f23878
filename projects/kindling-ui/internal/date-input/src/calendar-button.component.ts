import {
  ChangeDetectionStrategy,
  Component,
  ComponentRef,
  ElementRef,
  OnDestroy,
  OnInit,
  PendingTasks,
  Renderer2,
  ViewContainerRef,
  computed,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { GlyphComponent, handleKey } from 'kindling-ui/internal';
import { DATE_INPUT_STRINGS } from 'kindling-ui/internal/lazy-strings';
import type { CalendarPopupComponent } from './calendar-popup.component';
import { DateInputFormat } from './date-input-format';

/** Opens a calendar for a text input, and enters the chosen day there as if it was typed. */
@Component({
  selector: 'igx-calendar-button',
  imports: [GlyphComponent],
  template: `
    @if (format().kind !== 'time') {
      <button
        type="button"
        tabindex="-1"
        aria-haspopup="dialog"
        [class]="buttonClass()"
        [attr.aria-label]="label()"
        [attr.aria-expanded]="!!popup()"
        (mousedown)="$event.preventDefault()"
        (click)="onClick($event)"
      >
        <svg [igxGlyph]="picture" />
      </button>
    }
    <ng-container #outlet />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-popup-button' },
})
export class CalendarButtonComponent implements OnInit, OnDestroy {
  readonly field = input.required<HTMLInputElement>();
  readonly format = input.required<DateInputFormat>();
  readonly buttonClass = input('igx-grid__icon');
  /** The owner's texts, which have the app's replacements. */
  readonly strings = input.required<() => object>();

  protected readonly picture = { path: 'M5 6h14v14H5zm0 4.5h14M9 3.5v4m6-4v4' };
  protected readonly popup = signal<ComponentRef<CalendarPopupComponent> | null>(null);
  protected readonly label = computed(() => ({ ...DATE_INPUT_STRINGS, ...this.strings()() }).igx_grid_choose_date);

  private readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #tasks = inject(PendingTasks);
  #stopListening?: () => void;

  ngOnInit(): void {
    this.#stopListening = this.#renderer.listen(this.field(), 'keydown', (event: KeyboardEvent) => {
      handleKey(event, { 'Alt+ArrowDown': () => this.format().kind !== 'time' && this.#open() });
    });
  }

  ngOnDestroy(): void {
    this.#stopListening?.();
  }

  protected onClick(event: MouseEvent): void {
    if (!this.popup()) {
      this.#open();
    } else if (event.detail < 2) {
      this.#close(true);
    }
  }

  #open(): void {
    const field = this.field();
    field.focus({ preventScroll: true });
    this.#tasks.run(async () => {
      const { CalendarPopupComponent } = await import('./calendar-popup.component');
      // The user may have gone on during the download.
      if (field.matches(':focus') && !this.popup()) {
        const popup = this.outlet().createComponent(CalendarPopupComponent);
        popup.setInput('request', {
          anchor: this.#element.parentElement,
          day: this.format().read(field.value)?.iso.slice(0, 10),
          locale: this.format().locale,
          label: this.label(),
          strings: this.strings()(),
          choose: (day: string) => this.#enter(day),
          close: (returnsFocus: boolean) => this.#close(returnsFocus),
        });
        this.popup.set(popup);
      }
    });
  }

  #enter(day: string): void {
    const [field, format] = [this.field(), this.format()];
    const time = format.read(field.value)?.iso.split('T')[1] ?? '00:00';
    field.value = format.write(`${day}T${time}`);
    field.dispatchEvent(new Event('input', { bubbles: true }));
    this.#close(true);
  }

  #close(returnsFocus: boolean): void {
    const popup = this.popup();
    this.popup.set(null);
    if (returnsFocus) {
      this.field().focus({ preventScroll: true });
    }
    popup?.destroy();
  }
}
