import { Untyped } from './untyped';
import { toText } from './values/values';

/** A pause this long starts a new search. */
const PAUSE_MS = 700;

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').trimStart().toLowerCase();
}

/** The usual text of a record, for items that are not rendered. */
export function recordText(record: Untyped): string {
  return toText(typeof record === 'object' ? (record?.text ?? record?.label ?? record?.name) : record);
}

/** Finds an item by the letters typed at it, ignoring case and accents. */
export class Typeahead {
  private typed = '';
  private typedAt = -Infinity;

  /** Tells whether the key adds to the search. Space does so only in the middle of one. */
  take(event: KeyboardEvent): boolean {
    const continues = event.timeStamp - this.typedAt < PAUSE_MS;
    const isShortcut = event.metaKey || event.ctrlKey !== event.altKey;
    if ([...event.key].length !== 1 || isShortcut || event.isComposing || (event.key === ' ' && !continues)) {
      return false;
    }
    this.typed = (continues ? this.typed : '') + event.key;
    this.typedAt = event.timeStamp;
    return true;
  }

  reset(): void {
    this.typedAt = -Infinity;
  }

  /** The matching indexes, from `current` round to it. Repeating one letter steps through its items. */
  *matches(count: number, current: number, textAt: (index: number) => string): Generator<number> {
    const letters = [...fold(this.typed)];
    const cycles = letters.every((letter) => letter === letters[0]);
    const prefix = cycles ? letters[0] : letters.join('');
    const start = Math.max(0, current + Number(cycles));
    for (let step = 0; step < count; step++) {
      if (fold(textAt((start + step) % count)).startsWith(prefix)) {
        yield (start + step) % count;
      }
    }
  }
}
