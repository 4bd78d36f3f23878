import { expect } from '../patience.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type MouseStep = Point | 'down' | 'up';

/** What the journeys need of a browser. All input is real, and none is dispatched by script. */
export interface Driver {
  readonly version: string;
  goto(url: string): Promise<void>;
  /** Gives the value of an expression in the page, or what its promise resolves to. */
  evaluate<T>(expression: string): Promise<T>;
  mouse(steps: readonly MouseStep[]): Promise<void>;
  wheel(at: Point, distance: number): Promise<void>;
  /** Presses each chord in turn. A chord's keys go down in order, and have the names of `KeyboardEvent.key`. */
  keys(chords: readonly (readonly string[])[]): Promise<void>;
  /** Gives a file to the page's file input, as its dialog would. */
  chooseFile(path: string): Promise<void>;
  close(): Promise<void>;
}

export function eventually<T>(read: () => T | Promise<T>, message?: string): ReturnType<typeof expect.poll<T>> {
  return expect.poll(read, { message, intervals: [20, 50, 100] });
}
