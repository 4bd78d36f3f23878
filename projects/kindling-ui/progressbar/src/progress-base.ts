import { Directive, Input, booleanAttribute, computed, numberAttribute } from '@angular/core';
import { IProgressResourceStrings } from 'kindling-ui/core';
import { clamp, injectId, PROGRESS_STRINGS, resolveStrings } from 'kindling-ui/internal';
import { tween } from './tween';

/** The meanings that a progress bar's colour can have. */
export type IgxProgressType = 'default' | 'info' | 'success' | 'warning' | 'error';

@Directive({
  host: {
    role: 'progressbar',
    'aria-valuemin': '0',
    '[attr.aria-valuemax]': 'limit()',
    '[attr.aria-valuenow]': 'indeterminate ? null : progress()',
    '[attr.aria-valuetext]': 'text || null',
    '[attr.aria-label]': 'ariaLabel ?? strings().igx_progress_label',
    '[attr.data-type]': 'type',
    '[attr.id]': 'id',
  },
})
export abstract class ProgressBase {
  /** The element's id. */
  @Input() id: string = injectId('igx-progress');
  /** Milliseconds in which the bar moves to a new value, with `animate`. */
  @Input({ transform: numberAttribute }) animationDuration = 300;
  /** Moves the bar to a new value. Without it, the bar jumps. */
  @Input({ transform: booleanAttribute }) animate = true;
  /** How much is done, between 0 and `max`. */
  @Input({ transform: numberAttribute }) value = 0;
  /** The value at which the bar is full. */
  @Input({ transform: numberAttribute }) max = 100;
  /** Shows activity without an amount. */
  @Input({ transform: booleanAttribute }) indeterminate = false;
  /** Picks the colour. */
  @Input() type: IgxProgressType = 'default';
  /** Shown in place of the percentage. */
  @Input() text: string | null | undefined;
  /** Shows the percentage, or `text` in its place. */
  @Input({ transform: booleanAttribute }) textVisibility = true;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IProgressResourceStrings | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;

  protected readonly limit = computed(() => (this.max > 0 ? this.max : 100));
  protected readonly progress = computed(() => clamp(this.value || 0, 0, this.limit()));
  /** The value that is drawn. Screen readers get the real one at once. */
  protected readonly drawn = tween(this.progress, () => (this.animate ? this.animationDuration : 0));
  protected readonly label = computed(
    () => (this.textVisibility && (this.text || (!this.indeterminate && `${this.valueInPercent}%`))) || '',
  );
  protected readonly strings = resolveStrings(PROGRESS_STRINGS, () => this.resourceStrings);

  /** Rounded down, so that 100 means done. */
  get valueInPercent(): number {
    return Math.floor((this.progress() * 100) / this.limit() + 1e-9);
  }
}
