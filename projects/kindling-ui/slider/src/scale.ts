import { clamp } from 'kindling-ui/internal';

/** A double holds about 15 decimal digits. Those past this many are taken for the noise of arithmetic. */
const TRUSTED_DIGITS = 12;

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential(TRUSTED_DIGITS).split('e');
  const fraction = digits.split('.')[1].replace(/0+$/, '');
  return clamp(fraction.length - Number(exponent), 0, 100);
}

/** The values of a slider: `min` plus whole steps, and `max` also where the steps do not meet it. */
export class Scale {
  private readonly decimals: number;

  constructor(
    readonly min: number,
    readonly max: number,
    readonly step: number,
  ) {
    this.decimals = Math.max(decimalsOf(min), decimalsOf(step));
  }

  /** Where a value lies, from 0 to 1. */
  shareOf(value: number): number {
    return this.max > this.min ? (value - this.min) / (this.max - this.min) : 0;
  }

  /** The value at a share of the track, which need not be on a step. */
  valueAt(share: number): number {
    const decimals = Math.min(this.decimals + 6, 100);
    return Number((this.min + share * (this.max - this.min)).toFixed(decimals)) + 0;
  }

  nearest(value: number): number {
    const onStep = this.atStep(Math.round((value - this.min) / this.step));
    return this.max - value < Math.abs(value - onStep) ? this.max : onStep;
  }

  /** Some steps further. From between two steps, the first move ends on the next of them. */
  move(value: number, steps: number): number {
    const position = Number(((value - this.min) / this.step).toFixed(6));
    return this.atStep((steps > 0 ? Math.floor(position) : Math.ceil(position)) + steps);
  }

  private atStep(index: number): number {
    // Adding 0 turns -0 into 0.
    return clamp(Number((this.min + index * this.step).toFixed(this.decimals)) + 0, this.min, this.max);
  }
}
