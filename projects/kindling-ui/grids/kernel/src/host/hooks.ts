import { EventEmitter } from '@angular/core';

/** Callbacks that run at once and in order. Effects would run later, and so reorder the edit events. */
export class Hook<Args extends unknown[] = []> {
  #listeners: readonly ((...args: Args) => unknown)[] = [];

  /** Returns the function that removes it. */
  add(listener: (...args: Args) => unknown): () => void {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== listener);
    };
  }

  run(...args: Args): void {
    this.#listeners.forEach((listener) => listener(...args));
  }

  /** Runs the listeners until one returns false, and tells whether none did. */
  allows(...args: Args): boolean {
    return this.#listeners.every((listener) => listener(...args) !== false);
  }
}

/** How a feature tells those in later layers, which it cannot import, that something has happened. */
export class GridHooks {
  /** The sort, the filter, the groups or the columns are about to change. */
  readonly beforeRearrange = new Hook();
  readonly filtered = new Hook();
  readonly pageTurned = new Hook();
  /** The records were loaded anew, so nothing that was done to the old ones can be undone. */
  readonly reset = new Hook();
  /** The view has just been rendered, also by scrolling. */
  readonly afterPaint = new Hook();
}

/** Emits an event, and tells whether a handler cancelled it. */
export function isCancelled<Args extends { cancel: boolean }>(output: EventEmitter<Args>, args: Args): boolean {
  output.emit(args);
  return args.cancel;
}
