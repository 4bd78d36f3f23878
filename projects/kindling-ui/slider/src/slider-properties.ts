import { Directive, Input, booleanAttribute, computed, numberAttribute } from '@angular/core';
import { ISliderResourceStrings } from 'kindling-ui/core';
import { clamp, injectChoice, injectId, injectReporter } from 'kindling-ui/internal';
import { Scale } from './scale';
import { IgxSliderType, TickLabelsOrientation, TicksOrientation } from './types';

type Label = string | number | boolean | null | undefined;

interface Tick {
  readonly value: number;
  readonly isPrimary: boolean;
}

/** Past this many, the marks of the steps would merge into a line. */
const MOST_STEP_MARKS = 50;

/** A slider's inputs, and the scale and ticks that follow from them. */
@Directive()
export abstract class SliderProperties {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-slider');
  /** Whether the slider holds one number, or a range with two thumbs. */
  @Input() type: IgxSliderType = 'slider';
  /** The value at the start of the track. */
  @Input({ transform: numberAttribute }) minValue = 0;
  /** The value at the end of the track. It can be reached even if the steps do not meet it. */
  @Input({ transform: numberAttribute }) maxValue = 100;
  /** The distance between two values that the user can choose. */
  @Input({ transform: numberAttribute }) step = 1;
  /** The thumbs stop here, although the track goes on. */
  @Input({ transform: numberAttribute }) lowerBound = NaN;
  /** The thumbs stop at this value, although the track goes on. */
  @Input({ transform: numberAttribute }) upperBound = NaN;
  /** Hides the marks of the steps and the labels over the thumbs. */
  @Input({ transform: booleanAttribute }) continuous = false;
  /** One step for each label. The value is then an index of this array. */
  @Input() labels: readonly Label[] | null | undefined;
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Shows the ticks along the track. */
  @Input({ transform: booleanAttribute }) showTicks = false;
  /** The number of primary ticks. With `labels`, there is one for each label. */
  @Input({ transform: numberAttribute }) primaryTicks = 0;
  /** How many stand between two primary ticks. */
  @Input({ transform: numberAttribute }) secondaryTicks = 0;
  /** Shows the labels of the primary ticks. */
  @Input({ transform: booleanAttribute }) primaryTickLabels = true;
  /** Shows the labels of the secondary ticks. */
  @Input({ transform: booleanAttribute }) secondaryTickLabels = true;
  /** Whether the ticks stand below the track, above it, or on both sides. */
  @Input() ticksOrientation: TicksOrientation = 'bottom';
  /** The direction in which the labels of the ticks are written. */
  @Input() tickLabelsOrientation: TickLabelsOrientation = 'horizontal';
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: ISliderResourceStrings | null | undefined;

  private readonly report = injectReporter('igx-slider');
  private readonly validType = injectChoice('igx-slider', 'type', ['slider', 'range'], () => this.type);
  protected readonly tickSide = injectChoice(
    'igx-slider',
    'ticksOrientation',
    ['bottom', 'top', 'mirror'],
    () => this.ticksOrientation,
  );
  protected readonly tickText = injectChoice(
    'igx-slider',
    'tickLabelsOrientation',
    ['horizontal', 'toptobottom', 'bottomtotop'],
    () => this.tickLabelsOrientation,
  );

  protected readonly scale = computed(() => {
    if (this.labels?.length) {
      return new Scale(0, this.labels.length - 1, 1);
    }
    // A limit that is still loading is NaN, which is no mistake.
    const min = Number.isFinite(this.minValue) ? this.minValue : 0;
    const max = Number.isFinite(this.maxValue) ? this.maxValue : Math.max(min, 100);
    if (max < min) {
      this.report(`maxValue ${max} is less than minValue ${min}.`, 'Swap them.');
    }
    if (this.step <= 0) {
      this.report(`${this.step} is no step.`, 'Use a number above 0.');
    }
    return new Scale(min, Math.max(min, max), this.step > 0 && Number.isFinite(this.step) ? this.step : 1);
  });

  /** How far the thumbs may go. */
  protected readonly bounds = computed(() => {
    const { min, max } = this.scale();
    const lower = Number.isFinite(this.lowerBound) ? clamp(this.lowerBound, min, max) : min;
    return { lower, upper: Number.isFinite(this.upperBound) ? clamp(this.upperBound, lower, max) : max };
  });

  protected readonly stepMarks = computed(() => {
    const { min, max, step } = this.scale();
    const count = Math.ceil((max - min) / step - 1e-6) - 1;
    const length = this.continuous || count > MOST_STEP_MARKS ? 0 : count;
    return Array.from({ length }, (_, index) => ((index + 1) * step) / (max - min));
  });

  protected readonly ticks = computed((): Tick[] => {
    const primaries = this.labels?.length || Math.floor(this.primaryTicks) || 0;
    const secondaries = Math.max(0, Math.floor(this.secondaryTicks) || 0);
    const count = primaries > 1 ? (primaries - 1) * (secondaries + 1) + 1 : secondaries;
    return Array.from({ length: this.showTicks ? count : 0 }, (_, index) => {
      const share = index / Math.max(1, count - 1);
      return { value: this.scale().valueAt(share), isPrimary: primaries > 1 && index % (secondaries + 1) === 0 };
    });
  });

  /** Whether the slider has two thumbs. */
  get isRange(): boolean {
    return this.validType() === 'range';
  }

  /** What stands for a value: one of the `labels`, or else the number. */
  protected labelOf(value: number): Label {
    return this.labels?.length ? this.labels[value] : value;
  }
}
