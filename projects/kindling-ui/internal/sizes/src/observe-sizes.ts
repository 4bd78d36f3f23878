/**
 * Calls back when an element's size changes, until the returned function is called.
 * The callback may change the sizes again, as rendering does when it brings a scrollbar.
 */
export function observeSizes(elements: readonly Element[], onResize: () => void): () => void {
  let frame = 0;
  const observe = (): void => elements.forEach((element) => observer.observe(element));
  const sizes = (): string => elements.map((element) => `${element.clientWidth}x${element.clientHeight}`).join();
  const observer = new ResizeObserver(() => {
    const before = sizes();
    onResize();
    // A second change within one frame would be reported to the app as a "ResizeObserver loop" error.
    if (sizes() !== before) {
      observer.disconnect();
      frame = requestAnimationFrame(observe);
    }
  });
  observe();
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
