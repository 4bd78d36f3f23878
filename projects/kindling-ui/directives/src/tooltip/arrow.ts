import { clamp } from 'kindling-ui/internal';

/** Puts an open tooltip's arrow at the place on its edge that is nearest to the target's middle. */
export function pointAt(tooltip: HTMLElement, target: HTMLElement | null): void {
  tooltip.classList.toggle('igx-tooltip--arrow', !!target);
  if (target && tooltip.parentElement) {
    // The parent has the tooltip's place, and no animation scales it.
    const [box, goal] = [tooltip.parentElement.getBoundingClientRect(), target.getBoundingClientRect()];
    tooltip.style.setProperty('--_x', `${clamp(goal.x + goal.width / 2 - box.x, 0, box.width)}px`);
    tooltip.style.setProperty('--_y', `${clamp(goal.y + goal.height / 2 - box.y, 0, box.height)}px`);
  }
}
