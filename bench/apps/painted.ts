function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => resolve()));
}

/** Resolves once the browser has painted a frame in which `isRight` holds. */
export async function painted(isRight: () => boolean): Promise<void> {
  const deadline = performance.now() + 120_000;
  while (performance.now() < deadline) {
    await nextFrame();
    // Resize observers run after all animation callbacks and layout, so this sees what the frame will show.
    const right = await new Promise<boolean>((resolve) => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        resolve(isRight());
      });
      observer.observe(document.documentElement);
    });
    if (right) {
      return new Promise((resolve) => setTimeout(resolve));
    }
  }
  throw new Error('The expected row was never painted.');
}

/** Starts to watch the frames. The function that it returns stops that, and gives the longest wait for one. */
export function watchFrames(): () => number {
  let last = performance.now();
  let longest = 0;
  const onFrame = (): void => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
    request = requestAnimationFrame(onFrame);
  };
  let request = requestAnimationFrame(onFrame);
  return () => {
    cancelAnimationFrame(request);
    return Math.max(longest, performance.now() - last);
  };
}
