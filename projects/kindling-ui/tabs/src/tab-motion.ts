import { prefersReducedMotion } from 'kindling-ui/internal/motion';

const TIMING = { duration: 220, easing: 'cubic-bezier(0.2, 0, 0, 1)' };

/** The indicator belongs to the selected header, so it needs no measuring. This only slides it over from the last one. */
export function animateSwitch(from: HTMLElement, to: HTMLElement, panel: Element | null, vertical: boolean): void {
  const [before, after] = [from.getBoundingClientRect(), to.getBoundingClientRect()];
  if (prefersReducedMotion() || before.width === 0 || after.width === 0) {
    return;
  }
  const [axis, side, extent] = vertical ? (['Y', 'top', 'height'] as const) : (['X', 'left', 'width'] as const);
  const distance = before[side] - after[side];
  const transform = `translate${axis}(${distance}px) scale${axis}(${before[extent] / after[extent]})`;
  to.animate([{ transform, offset: 0 }], { ...TIMING, pseudoElement: '::after' });
  panel?.animate([{ opacity: 0, transform: `translate${axis}(${-24 * Math.sign(distance)}px)`, offset: 0 }], TIMING);
}
