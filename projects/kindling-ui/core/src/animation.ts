/** Arguments for `Element.animate`, or `@angular/animations` metadata such as a preset. `null` is no animation. */
export type ToggleAnimation = { keyframes: Keyframe[]; options?: KeyframeAnimationOptions } | object | null;

/** The animations of something that expands and collapses. */
export interface ToggleAnimationSettings {
  /** Plays on opening. `null` turns it off. */
  openAnimation?: ToggleAnimation;
  /** Plays on closing. `null` turns it off. */
  closeAnimation?: ToggleAnimation;
}
