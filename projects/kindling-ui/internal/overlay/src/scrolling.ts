import { IScrollStrategy } from 'kindling-ui/core';

/** A nudge of the wheel or a finger should not close a pop-up. */
const CLOSE_DISTANCE = 10;

export interface ScrollReactions {
  follow(): void;
  close(event: Event): void;
}

/** The elements that the anchor moves with, across shadow roots. */
function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Reacts to scrolling in any ancestor. The CDK's own strategies see only those marked `cdkScrollable`. */
export function watchScrolling(
  anchor: Element,
  kind: IScrollStrategy['kind'],
  reactions: ScrollReactions,
  signal: AbortSignal,
): void {
  for (const ancestor of kind === 'noop' ? [] : ancestorsOf(anchor)) {
    const { scrollTop: top, scrollLeft: left } = ancestor;
    const react = (event: Event): void => {
      if (kind === 'block') {
        ancestor.scrollTo({ top, left, behavior: 'instant' });
      } else if (
        kind === 'close' &&
        Math.hypot(ancestor.scrollTop - top, ancestor.scrollLeft - left) > CLOSE_DISTANCE
      ) {
        reactions.close(event);
      } else {
        reactions.follow();
      }
    };
    const source = ancestor === anchor.ownerDocument.documentElement ? anchor.ownerDocument : ancestor;
    source.addEventListener('scroll', react, { passive: true, signal });
  }
}
