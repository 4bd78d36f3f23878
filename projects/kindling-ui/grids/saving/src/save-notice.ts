import { Signal, WritableSignal } from '@angular/core';
import { Conflict } from './conflict';

/** Why changes are still pending after a save, or that a save which the grid started has worked. */
export interface SaveNotice {
  readonly message: string;
  readonly details: readonly string[];
  readonly retry?: () => void;
  readonly isSuccess?: boolean;
}

export interface SaveState {
  readonly notice: WritableSignal<SaveNotice | null>;
  readonly conflicts: Signal<readonly Conflict[]>;
  /** Sentences about new rows that may be stored already. */
  readonly doubts: Signal<readonly string[]>;
  resolve(): void;
}

/** By grid, for the components that show it. */
export const saveStates = new WeakMap<object, SaveState>();
