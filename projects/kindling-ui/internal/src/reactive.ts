import { EventEmitter, isSignal, signal } from '@angular/core';

// Assigning an object again is how apps announce that they changed it in place.
function isSamePrimitive(a: unknown, b: unknown): boolean {
  return Object.is(a, b) && (typeof a !== 'object' || a === null);
}

/**
 * Backs each field of `instance` with a signal, so that a plain assignment from anywhere repaints.
 * Call it in the constructor. Mutable state that must not be tracked goes in `#private` fields.
 */
export function reactive(instance: object): void {
  for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(instance))) {
    if (field.writable && !isSignal(field.value) && !(field.value instanceof EventEmitter)) {
      const state = signal<unknown>(field.value, { equal: isSamePrimitive });
      Object.defineProperty(instance, name, { get: state, set: state.set });
    }
  }
}
