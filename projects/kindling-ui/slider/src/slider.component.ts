import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  DoCheck,
  ElementRef,
  EventEmitter,
  Input,
  LOCALE_ID,
  Output,
  TemplateRef,
  contentChild,
  inject,
  numberAttribute,
  signal,
  viewChild,
  viewChildren,
} from '@angular/core';
import { ControlValueAccessor, NG_VALIDATORS, NG_VALUE_ACCESSOR, ValidationErrors, Validator } from '@angular/forms';
import {
  SLIDER_STRINGS,
  Untyped,
  clamp,
  fill,
  handleKey,
  reactive,
  resolveStrings,
  toNumber,
  toText,
} from 'kindling-ui/internal';
import { ControlState, FormCallbacks, OwnValidation } from 'kindling-ui/internal/forms';
import { pointIn, trackDrag } from 'kindling-ui/internal/pointer';
import { SliderProperties } from './slider-properties';
import { IgxThumbFromTemplateDirective, IgxThumbToTemplateDirective, IgxTickLabelTemplateDirective } from './templates';
import { IRangeSliderValue, ISliderValueChangeEventArgs } from './types';

/** A single slider has only the upper thumb. */
type Thumb = 'lower' | 'upper';

const PAGE_STEPS = 10;
/** Pixels that a finger moves before it drags. */
const TOUCH_SLOP = 8;

/** A form control for a number, or for a range of numbers, on a track. */
@Component({
  selector: 'igx-slider',
  imports: [NgTemplateOutlet],
  templateUrl: './slider.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxSliderComponent, multi: true },
    { provide: NG_VALIDATORS, useExisting: IgxSliderComponent, multi: true },
  ],
  host: {
    class: 'igx-slider',
    '[class]': '"igx-slider--text-" + tickText()',
    '[class.igx-slider--disabled]': 'disabled',
    '[attr.id]': 'id',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '(focusout)': 'onFocusOut($event)',
  },
})
export class IgxSliderComponent extends SliderProperties implements ControlValueAccessor, Validator, DoCheck {
  /** The user moved a thumb. */
  @Output() readonly valueChange = new EventEmitter<ISliderValueChangeEventArgs>();
  /** Emits the new lower end, for `[(lowerValue)]`. */
  @Output() readonly lowerValueChange = new EventEmitter<number>();
  /** Emits the new upper end, for `[(upperValue)]`. */
  @Output() readonly upperValueChange = new EventEmitter<number>();
  /** The user let go of a thumb, or moved it with a key. */
  @Output() readonly dragFinished = new EventEmitter<ISliderValueChangeEventArgs>();

  protected readonly state = new ControlState();
  protected readonly strings = resolveStrings(SLIDER_STRINGS, () => this.resourceStrings);
  protected readonly dragged = signal<Thumb | null>(null);
  protected readonly fromTemplate = contentChild(IgxThumbFromTemplateDirective, { read: TemplateRef });
  protected readonly toTemplate = contentChild(IgxThumbToTemplateDirective, { read: TemplateRef });
  protected readonly tickTemplate = contentChild(IgxTickLabelTemplateDirective, { read: TemplateRef });
  private readonly form = new FormCallbacks<unknown>();
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly track = viewChild.required<ElementRef<HTMLElement>>('track');
  private readonly inputs = viewChildren<ElementRef<HTMLInputElement>>('input');
  private readonly numbers = new Intl.NumberFormat(inject(LOCALE_ID), { maximumFractionDigits: 20 });
  /** As the app gave them. They are clamped when read, so the limits may be bound later than the value. */
  private readonly given = signal<IRangeSliderValue>({ lower: NaN, upper: NaN });
  private readonly validation = new OwnValidation(() => this.errors());

  constructor() {
    super();
    reactive(this);
  }

  /** A number, or `{ lower, upper }` for a range. */
  @Input()
  get value(): Untyped {
    return this.isRange ? { lower: this.lowerValue, upper: this.upperValue } : this.upperValue;
  }
  set value(value: Untyped) {
    this.given.set({ lower: toNumber(value?.lower), upper: toNumber(value?.upper ?? value) });
  }

  /** The lower end of a range, held within the bounds. */
  @Input({ transform: numberAttribute })
  get lowerValue(): number {
    const { lower } = this.given();
    const bounds = this.bounds();
    return Number.isNaN(lower) ? bounds.lower : clamp(lower, bounds.lower, this.upperValue);
  }
  set lowerValue(lower: number) {
    this.given.update((given) => ({ ...given, lower }));
  }

  /** The upper end of a range, held within the bounds. */
  @Input({ transform: numberAttribute })
  get upperValue(): number {
    const { upper } = this.given();
    const bounds = this.bounds();
    if (Number.isNaN(upper)) {
      return this.isRange ? bounds.upper : bounds.lower;
    }
    return clamp(upper, bounds.lower, bounds.upper);
  }
  set upperValue(upper: number) {
    this.given.update((given) => ({ ...given, upper }));
  }

  /** The entry of `labels` at the lower thumb. */
  get lowerLabel(): Untyped {
    return this.labelOf(this.lowerValue);
  }

  /** The entry of `labels` at the upper thumb. */
  get upperLabel(): Untyped {
    return this.labelOf(this.upperValue);
  }

  protected get thumbs(): readonly Thumb[] {
    return this.isRange ? ['lower', 'upper'] : ['upper'];
  }

  ngDoCheck(): void {
    this.validation.check();
    this.state.check();
  }

  /** Focuses the first thumb. */
  focus(): void {
    this.inputs()[0]?.nativeElement.focus();
  }

  writeValue(value: unknown): void {
    this.value = value;
  }

  registerOnChange(callback: (value: unknown) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
  }

  registerOnValidatorChange(callback: () => void): void {
    this.validation.revalidate = callback;
  }

  validate(): ValidationErrors | null {
    return this.validation.validate();
  }

  /** Why a thumb does not stand at the app's value, if it does not. */
  protected problemOf(thumb: Thumb): string {
    const [held, shown] = [this.heldValue(thumb), this.thumbValue(thumb)];
    const text = held < shown ? this.strings().igx_slider_too_low : this.strings().igx_slider_too_high;
    return held === shown ? '' : fill(text, this.textOf(held), this.textOf(shown));
  }

  /** What the app holds for a thumb, even beyond the limits. The noise of arithmetic, as in 0.1 + 0.2, is not beyond. */
  protected heldValue(thumb: Thumb): number {
    const [given, shown] = [this.given()[thumb], this.thumbValue(thumb)];
    return Math.abs(given - shown) > this.scale().step * 1e-9 ? given : shown;
  }

  protected thumbValue(thumb: Thumb): number {
    return thumb === 'lower' ? this.lowerValue : this.upperValue;
  }

  /** A thumb cannot pass the other. */
  protected limitsOf(thumb: Thumb): IRangeSliderValue {
    const { lower, upper } = this.bounds();
    return thumb === 'lower'
      ? { lower, upper: this.upperValue }
      : { lower: this.isRange ? this.lowerValue : lower, upper };
  }

  protected textOf(value: number): string {
    return this.labels && value in this.labels ? toText(this.labels[value]) : this.numbers.format(value);
  }

  /** A tick's value is rarely round, as with a third of the track. */
  protected tickTextOf(value: number): string {
    const { min, max } = this.scale();
    const decimals = clamp(3 - Math.floor(Math.log10(max - min)), 0, 20);
    return this.textOf(Number(value.toFixed(Math.max(decimals, 2))));
  }

  protected onKeydown(event: KeyboardEvent, thumb: Thumb): void {
    const goTo = (value: number) => (): void => this.jump(thumb, value);
    const by = (steps: number): (() => void) => goTo(this.scale().move(this.thumbValue(thumb), steps));
    handleKey(event, {
      ArrowRight: by(1),
      ArrowUp: by(1),
      ArrowLeft: by(-1),
      ArrowDown: by(-1),
      PageUp: by(PAGE_STEPS),
      PageDown: by(-PAGE_STEPS),
      Home: goTo(-Infinity),
      End: goTo(Infinity),
    });
  }

  /** Screen readers on phones send no keys, and move the native input by an amount of their own. */
  protected onNativeInput(input: HTMLInputElement, thumb: Thumb): void {
    const [current, wanted] = [this.thumbValue(thumb), input.valueAsNumber];
    const nearest = this.scale().nearest(wanted);
    const needsWholeStep = nearest === current && wanted !== current;
    this.jump(thumb, needsWholeStep ? this.scale().move(current, Math.sign(wanted - current)) : nearest);
    input.valueAsNumber = this.thumbValue(thumb);
  }

  protected onPointerDown(down: PointerEvent): void {
    if (this.disabled || down.button !== 0) {
      return;
    }
    const oldValue = this.held();
    const track = this.track().nativeElement;
    const valueUnder = (event: PointerEvent): number =>
      this.scale().valueAt(pointIn(track, event).x / track.offsetWidth);
    const pressed = valueUnder(down);
    const isOnThumb = !!(down.target as Element).closest('.igx-slider__thumb');
    let thumb = this.thumbNear(pressed);
    // Thumbs that lie on each other are told apart by the direction of the first move.
    let isUndecided = isOnThumb && this.isRange && this.lowerValue === this.upperValue;
    const grip = isOnThumb ? pressed - this.thumbValue(thumb) : 0;
    const follow = (event: PointerEvent): void => {
      const value = valueUnder(event);
      if (isUndecided && value !== pressed) {
        isUndecided = false;
        thumb = value < pressed ? 'lower' : 'upper';
      }
      this.focusThumb(thumb);
      this.dragged.set(thumb);
      this.moveThumb(thumb, this.scale().nearest(value - grip));
    };
    const finish = (release: PointerEvent | null): void => {
      this.dragged.set(null);
      if (release) {
        this.dragFinished.emit({ oldValue, value: this.held() });
      } else {
        // Escape, or the browser took the touch to scroll the page.
        this.setThumb(thumb, this.isRange ? oldValue[thumb] : oldValue);
      }
    };
    // A finger on the track may be starting to scroll, so its tap counts only when it is lifted.
    const waitsForRelease = down.pointerType === 'touch' && !isOnThumb;
    this.focusThumb(thumb);
    if (!isOnThumb && !waitsForRelease) {
      follow(down);
    }
    trackDrag(down, {
      threshold: down.pointerType === 'touch' ? TOUCH_SLOP : 1,
      move: follow,
      end: finish,
      tap: (release) => {
        if (release && waitsForRelease) {
          follow(down);
        }
        finish(release);
      },
    });
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) {
      this.form.touch();
    }
  }

  private errors(): ValidationErrors | null {
    const errors = this.thumbs
      .filter((thumb) => this.problemOf(thumb))
      .map((thumb) => {
        const [actual, limit] = [this.heldValue(thumb), this.thumbValue(thumb)];
        const name = actual < limit ? 'min' : 'max';
        return [name, { [name]: limit, actual }];
      });
    return errors.length > 0 ? Object.fromEntries(errors) : null;
  }

  /** The value as the app holds it. */
  private held(): Untyped {
    const upper = this.heldValue('upper');
    return this.isRange ? { lower: this.heldValue('lower'), upper } : upper;
  }

  private thumbNear(value: number): Thumb {
    return this.isRange && value < (this.lowerValue + this.upperValue) / 2 ? 'lower' : 'upper';
  }

  private focusThumb(thumb: Thumb): void {
    this.inputs()[this.thumbs.indexOf(thumb)].nativeElement.focus({ preventScroll: true });
  }

  private jump(thumb: Thumb, wanted: number): void {
    const oldValue = this.held();
    if (this.moveThumb(thumb, wanted)) {
      this.dragFinished.emit({ oldValue, value: this.held() });
    }
  }

  private moveThumb(thumb: Thumb, wanted: number): boolean {
    const limits = this.limitsOf(thumb);
    return this.setThumb(thumb, clamp(wanted, limits.lower, limits.upper));
  }

  /** Tells whether the value changed. The other thumb's stays, even beyond the limits. */
  private setThumb(thumb: Thumb, target: number): boolean {
    if (target === this.heldValue(thumb)) {
      return false;
    }
    const oldValue = this.held();
    this.given.set({ lower: this.heldValue('lower'), upper: this.heldValue('upper'), [thumb]: target });
    this.form.change(this.held());
    this.valueChange.emit({ oldValue, value: this.held() });
    if (this.isRange) {
      (thumb === 'lower' ? this.lowerValueChange : this.upperValueChange).emit(target);
    }
    return true;
  }
}
