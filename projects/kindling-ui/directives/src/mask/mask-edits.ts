import { Entries, Mask, splitCharacters, toAscii } from './mask';

export interface Edit {
  readonly entries: Entries;
  /** The cell before which the caret stands. */
  readonly caret: number;
}

export interface Reading {
  readonly entries: Entries;
  /** False when letters or digits had to be left out. */
  readonly fits: boolean;
}

interface Placement extends Edit {
  /** How many characters went into slots or matched a literal. */
  readonly used: number;
  /** Letters and digits that came after the last slot. */
  readonly overflow: number;
  /** Letters and digits that their slot did not take. */
  readonly refused: number;
}

const ALPHANUMERIC = /^[\p{L}\p{N}]/u;
const LONGEST_COUNTRY_CODE = 3;

function clear(entries: Entries, start: number, end: number): (string | null)[] {
  return entries.map((entry, index) => (index >= start && index < end ? null : entry));
}

/** With `eager`, a letter or digit that equals a literal is that literal, even where the next slot would take it. */
function place(mask: Mask, cleared: Entries, start: number, characters: readonly string[], eager: boolean): Placement {
  const entries = [...cleared];
  const result = { entries, caret: start, used: 0, overflow: 0, refused: 0 };
  const advanceTo = (caret: number): void => {
    Object.assign(result, { caret, used: result.used + 1 });
  };
  let followsLiteral = false;
  for (const character of characters) {
    const slot = mask.slots.find((index) => index >= result.caret) ?? mask.cells.length;
    const literal = mask.cells.indexOf(toAscii(character), result.caret);
    const taken = mask.take(slot, character);
    const isAlphanumeric = ALPHANUMERIC.test(character);
    const isLiteral: boolean = literal >= 0 && literal < slot && (eager || followsLiteral || !isAlphanumeric || !taken);
    followsLiteral = isLiteral;
    if (isLiteral) {
      advanceTo(literal + 1);
    } else if (/^\p{M}/u.test(character) && /^\p{L}/u.test(entries[result.caret - 1] ?? '')) {
      // Thai and Indic vowel signs are typed after their letter.
      entries[result.caret - 1] += character;
      result.used++;
    } else if (taken) {
      entries[slot] = taken;
      advanceTo(slot + 1);
    } else if (character === mask.prompt && characters.length > 1 && slot < mask.cells.length) {
      entries[slot] = null;
      advanceTo(slot + 1);
    } else if (!isAlphanumeric && skipsOptionalSlots(mask, entries, result.caret, literal)) {
      advanceTo(literal + 1);
    } else if (isAlphanumeric) {
      result[slot < mask.cells.length ? 'refused' : 'overflow']++;
    }
  }
  return result;
}

/** A separator may end a group early, as the slash does in "1/" under 99/99, but never jumps a required slot. */
function skipsOptionalSlots(mask: Mask, entries: Entries, from: number, literal: number): boolean {
  return (
    literal > from &&
    entries[from - 1] != null &&
    mask.cells.slice(from, literal).every((cell) => typeof cell === 'object' && !cell.required)
  );
}

/** Text may come with the mask's literals or without. The reading that loses less wins. */
function bestPlacement(mask: Mask, cleared: Entries, start: number, text: string): Placement {
  const characters = splitCharacters(text);
  const [plain, eager] = [false, true].map((isEager) => place(mask, cleared, start, characters, isEager));
  const best = eager.overflow + eager.refused < plain.overflow + plain.refused ? eager : plain;
  // Autofill gives phone numbers with a country code. Cutting the end off instead would make another number.
  const hasCountryCode = /^\+\d/.test(text) && !mask.cells.includes('+') && !mask.take(mask.slots[0], '+');
  if (hasCountryCode && best.overflow > 0 && best.overflow <= LONGEST_COUNTRY_CODE) {
    return place(mask, cleared, start, characters.slice(1 + best.overflow), false);
  }
  return best;
}

/** Puts text over the cells from `start`, after emptying those up to `end`. Null when none of it fits. */
export function insert(mask: Mask, entries: Entries, start: number, end: number, text: string): Edit | null {
  const placement = bestPlacement(mask, clear(entries, start, end), start, text);
  return placement.used > 0 ? placement : null;
}

/** Empties cells in place. With a direction, a range of mere literals reaches on to the next slot. */
export function remove(mask: Mask, entries: Entries, start: number, end: number, direction: -1 | 0 | 1): Edit {
  if (direction < 0) {
    start = Math.min(start, mask.slots.findLast((index) => index < end) ?? start);
  } else if (direction > 0) {
    end = Math.max(end, (mask.slots.find((index) => index >= start) ?? -1) + 1);
  }
  return { entries: clear(entries, start, end), caret: direction > 0 ? end : start };
}

/** One character or gap a slot, in order. Null unless every slot takes its own. */
export function fillSlots(mask: Mask, characters: Entries): Entries | null {
  const entries = [...mask.blank];
  const fits = characters.every(
    (character, order) => character === null || (entries[mask.slots[order]] = mask.take(mask.slots[order], character)),
  );
  return fits ? entries : null;
}

/** The exact formatted text, where the prompt is a gap. */
function readFormatted(mask: Mask, characters: readonly string[]): Entries | null {
  if (
    characters.length !== mask.cells.length ||
    mask.cells.some((cell, index) => mask.isLiteral(index) && cell !== characters[index])
  ) {
    return null;
  }
  return fillSlots(
    mask,
    mask.slots.map((index) => (characters[index] === mask.prompt ? null : characters[index])),
  );
}

/** Reads a whole value, raw or formatted. `isFormatted` decides where it could be either. */
export function read(mask: Mask, text: string, isFormatted: boolean): Reading {
  const characters = splitCharacters(text);
  const [formatted, raw] = [readFormatted(mask, characters), fillSlots(mask, characters)];
  const entries = isFormatted ? formatted : (raw ?? formatted);
  if (entries) {
    return { entries, fits: true };
  }
  const placement = bestPlacement(mask, mask.blank, 0, text);
  return { entries: placement.entries, fits: placement.overflow + placement.refused === 0 };
}
