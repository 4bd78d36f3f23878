/** Nothing clips the top layer, so a pop-up would float on beside an anchor that has scrolled away. */
export function hideWhileOutOfView(popup: HTMLElement, anchor: HTMLElement, signal: AbortSignal): void {
  const observer = new IntersectionObserver((entries) => {
    // An anchor without a box, such as one that is shown only on hover, has not scrolled anywhere.
    const isAway = !entries[entries.length - 1].isIntersecting && anchor.getClientRects().length > 0;
    // Not `visibility`, which would take focus from what is inside.
    popup.style.clipPath = isAway ? 'inset(50%)' : '';
  });
  observer.observe(anchor);
  signal.addEventListener('abort', () => observer.disconnect());
}
