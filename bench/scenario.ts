import type { Session } from './session.ts';

export interface Scenario {
  readonly name: string;
  readonly unit: 'ms' | 'MB' | 'elements' | 'frames';
  /** Our app and the peer's: the names of Angular projects, without `bench-`, each with an optional query. */
  readonly apps: readonly [ours: string, peer: string];
  /**
   * A number is how many times less than the peer we must take, and `atMost` how many times more we may. With `none`,
   * our figure must be 0.
   */
  readonly target: number | { readonly atMost: number } | 'none';
  /** `isPeer` is for scenarios whose peer is ourselves at another size. */
  measure(session: Session, isPeer: boolean): Promise<number>;
}

export const ROWS = 1_000_000;
export const SCROLL_STEPS = 100;

/** Megabytes that some work leaves alive. */
export async function heapOf(session: Session, work: () => Promise<unknown>): Promise<number> {
  const before = await session.heap();
  await work();
  return (await session.heap()) - before;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
