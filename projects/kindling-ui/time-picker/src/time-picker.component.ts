import {
  ChangeDetectionStrategy,
  Component,
  Input,
  afterRenderEffect,
  booleanAttribute,
  computed,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ValidationErrors } from '@angular/forms';
import { OverlaySettings } from 'kindling-ui/core';
import {
  IgxPickerClearComponent,
  IgxPickerToggleComponent,
  ɵPickerBase,
  ɵSingleValue,
  ɵprovidePicker,
} from 'kindling-ui/date-picker';
import { DatePart, IgxDateTimeEditorDirective, ɵSECONDS_PER_DAY, ɵsecondOfDay } from 'kindling-ui/date-time-editor';
import { IgxInputDirective, IgxInputGroupComponent } from 'kindling-ui/input-group';
import { Untyped, handleKey, injectId, misuse, reactive } from 'kindling-ui/internal';
import { DateValue, now, readMoment } from 'kindling-ui/internal/dates';
import { PopupInputDirective, SHARED_FIELD } from 'kindling-ui/internal/popup-field';
import { TimeColumn, TimeOption, TimeSteps, allowedSpans, nearestAllowed, timeColumns } from './time-columns';

/** A form control for a time of day, which is typed or chosen from columns. */
@Component({
  selector: 'igx-time-picker',
  imports: [
    IgxDateTimeEditorDirective,
    IgxInputDirective,
    IgxInputGroupComponent,
    IgxPickerClearComponent,
    IgxPickerToggleComponent,
    PopupInputDirective,
  ],
  templateUrl: './time-picker.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [ɵprovidePicker(IgxTimePickerComponent)],
  viewProviders: [SHARED_FIELD],
  host: { class: 'igx-time-picker' },
})
export class IgxTimePickerComponent extends ɵPickerBase {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-time-picker');
  /** The steps of the columns and of the arrow keys. */
  @Input() itemsDelta: TimeSteps | null | undefined;
  /** Lets Up and Down go on from a part's last value to its first. */
  @Input({ transform: booleanAttribute }) spinLoop = true;
  /** Replaces the text of the button that keeps the chosen time. */
  @Input() okButtonLabel: string | null | undefined;
  /** Replaces the text of the button that puts the earlier time back. */
  @Input() cancelButtonLabel: string | null | undefined;

  private readonly editor = viewChild(IgxDateTimeEditorDirective);
  protected readonly model = new ɵSingleValue(this.editor);
  protected readonly moment = computed(() => this.editor()?.moment() ?? null);
  /** Where the columns stand while there is no value. */
  private readonly suggestedTime = signal(0);
  private readonly allowed = computed(() => {
    const [min, max] = [this.rules.min(), this.rules.max()].map((limit) => (limit ? ɵsecondOfDay(limit) : undefined));
    return allowedSpans(min, max);
  });
  protected readonly columns = computed(() => {
    const moment = this.moment();
    return timeColumns(
      this.rules.format(),
      moment ? ɵsecondOfDay(moment) : this.suggestedTime(),
      this.itemsDelta ?? {},
      this.allowed(),
    );
  });
  protected readonly headline = computed(() => {
    const [moment, format] = [this.moment(), this.rules.format()];
    return moment ? format.print(moment) : this.toggleLabel;
  });
  protected readonly columnLabels = computed((): Partial<Record<DatePart, string>> => {
    const strings = this.strings();
    return {
      hours: strings.igx_time_picker_hours,
      minutes: strings.igx_time_picker_minutes,
      seconds: strings.igx_time_picker_seconds,
      ampm: strings.igx_time_picker_period,
    };
  });
  /** Set once the user has chosen something in the open pop-up. Escape goes back to it. */
  #beforeChoosing?: { readonly value: unknown };

  constructor() {
    super();
    reactive(this);
    afterRenderEffect(() => {
      if (!this.collapsed && this.columns().length > 0) {
        this.revealCurrentOptions();
      }
    });
  }

  /** The time, as a `Date`, epoch milliseconds or ISO text. The date of a value that has one is kept. */
  @Input()
  get value(): Untyped {
    return this.model.current();
  }
  set value(value: Untyped) {
    this.model.assign(value);
  }

  /** @internal */
  override get toggleLabel(): string {
    return this.strings().igx_time_picker_choose_time;
  }

  /** @internal */
  override get togglePicture(): string {
    return 'M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16m0 4v4l3 2';
  }

  /** Chooses a time as the user would. */
  select(value: DateValue): void {
    const moment = readMoment(value);
    if (!moment) {
      throw misuse('igx-time-picker', `"${value}" is no time.`, 'Pass a Date, or text such as 14:30.');
    }
    this.enterTime(ɵsecondOfDay(moment));
  }

  /** Empties the value, as the user would. */
  clear(): void {
    untracked(this.editor)?.clear();
  }

  /** Raises a part of the value: by default the one at the caret, or else the first. An empty picker is set to now. */
  increment(part?: DatePart, delta?: number): void {
    untracked(this.editor)?.increment(part, delta);
  }

  /** Lowers a part of the value: by default the one at the caret, or else the first. An empty picker is set to now. */
  decrement(part?: DatePart, delta?: number): void {
    untracked(this.editor)?.decrement(part, delta);
  }

  writeValue(value: unknown): void {
    this.model.write(value);
  }

  protected editors(): IgxDateTimeEditorDirective[] {
    const editor = this.editor();
    return editor ? [editor] : [];
  }

  protected errorsOfValue(): ValidationErrors | null {
    return this.rules.errorsOf(this.value);
  }

  protected override defaultFormat(): string {
    return 'shortTime';
  }

  protected override showPopup(settings: OverlaySettings): void {
    this.#beforeChoosing = undefined;
    this.suggestedTime.set(nearestAllowed(now().hour * 3600, [0, ɵSECONDS_PER_DAY - 1], this.allowed()) ?? 0);
    super.showPopup(settings);
  }

  protected override cancel(event: Event): void {
    if (this.#beforeChoosing) {
      this.editor()?.enterValue(this.#beforeChoosing.value);
    }
    super.cancel(event);
  }

  /** Without a value, OK takes the time that the columns stand on. */
  protected accept(event: Event): void {
    if (!this.moment()) {
      this.enterTime(this.suggestedTime());
    }
    this.close(event);
  }

  protected onEdit(value: unknown): void {
    this.model.current.set(value);
    this.emitValue(value);
  }

  protected choose(option: TimeOption | undefined): void {
    if (option && option.time !== null) {
      this.#beforeChoosing ??= { value: this.value };
      this.enterTime(option.time);
    }
  }

  protected onColumnKeydown(event: KeyboardEvent, { options }: TimeColumn): void {
    const usable = options.filter((option) => option.time !== null || option.isCurrent);
    const move = (distance: number) => (): void => {
      const index = usable.findIndex((option) => option.isCurrent) + distance;
      this.choose(this.spinLoop ? usable.at(index % usable.length) : usable[index]);
    };
    const column = event.currentTarget as HTMLElement;
    handleKey(event, {
      ArrowUp: move(-1),
      ArrowDown: move(1),
      Home: () => this.choose(usable[0]),
      End: () => this.choose(usable.at(-1)),
      ArrowLeft: () => (column.previousElementSibling as HTMLElement | null)?.focus(),
      ArrowRight: () => (column.nextElementSibling as HTMLElement | null)?.focus(),
      Enter: () => this.accept(event),
    });
  }

  private enterTime(time: number): void {
    untracked(this.editor)?.enterParts({
      hour: Math.floor(time / 3600),
      minute: Math.floor(time / 60) % 60,
      second: time % 60,
    });
  }

  /** An option that is in view stays where it is, under the pointer. Not scrollIntoView, which would scroll the page too. */
  private revealCurrentOptions(): void {
    for (const option of this.content().querySelectorAll<HTMLElement>('.igx-time-picker__option--current')) {
      const column = option.parentElement as HTMLElement;
      const top = option.offsetTop - column.scrollTop;
      if (top < 0 || top + option.offsetHeight > column.clientHeight) {
        column.scrollTop = option.offsetTop - (column.clientHeight - option.offsetHeight) / 2;
      }
    }
  }
}
