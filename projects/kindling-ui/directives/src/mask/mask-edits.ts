import { Entries, GAP, Mask, splitCharacters } from './mask';
import { ALPHANUMERIC, Manner, Placement } from './placement';

export interface Edit {
  readonly entries: Entries;
  /** The cell before which the caret stands, or its offset in `misfit`. */
  readonly caret: number;
  /** Text that the mask cannot hold. It is kept as it is, because a part of it would be another value. */
  readonly misfit?: string;
}

/** In the order in which they are tried. */
const MANNERS: readonly Manner[] = [true, false].flatMap((endsGroups) =>
  [false, true].map((prefersLiterals) => ({ endsGroups, prefersLiterals })),
);
const DECIMAL_NUMBER = /^\s*\d+[.,]\d+\s*$/;

function clear(entries: Entries, start: number, end: number): Entries {
  return entries.map((entry, index) => (index >= start && index < end ? null : entry));
}

/** A mask for North American phone numbers needs no leading 1. Without any other country's code, a number is another. */
function withoutCountryCode(mask: Mask, text: string): string {
  if (mask.take(mask.slots[0], '+') || mask.take(mask.slots[0], 'a') || mask.cells.includes('1')) {
    return text;
  }
  const sizes = `${mask.groups.map((group) => group.length).join()},`;
  if (sizes.startsWith('3,3,4,')) {
    return text.replace(/^\s*(\+1|1(?=[\s(.-]))[\s.-]*/, '');
  }
  return sizes === '10,' ? text.replace(/^\s*\+1/, '') : text;
}

/** The first reading of the text that fits, or else the likeliest one that does not. */
function place(mask: Mask, cleared: Entries, start: number, given: string): { placement: Placement; fits: boolean } {
  const isWhole = start <= mask.slots[0];
  const text = isWhole ? withoutCountryCode(mask, given) : given;
  const placements = MANNERS.map((manner) => {
    const placement = new Placement(mask, cleared, start, manner);
    splitCharacters(text).forEach((character) => placement.add(character));
    placement.isUsed ||= text !== given;
    return placement;
  });
  const isDecimal = isWhole && DECIMAL_NUMBER.test(text);
  const fitting = placements.find(({ fits, splitsGroup }) => fits && !(isDecimal && splitsGroup));
  // The 27 of a new date must not become 2726 with the rest of the old year.
  if (fitting && isWhole && fitting.caret > mask.groupEnd(mask.slots[0])) {
    fitting.clearRestOfGroup();
  }
  return { placement: fitting ?? placements[0], fits: !!fitting };
}

/** Reads text as a person wrote it, in place of the whole value. `offset` is where the caret stands in it. */
export function enter(mask: Mask, text: string, offset = text.length): Edit {
  const { placement, fits } = place(mask, mask.blank, 0, text);
  return fits
    ? { entries: placement.entries, caret: place(mask, mask.blank, 0, text.slice(0, offset)).placement.caret }
    : { entries: mask.blank, caret: offset, misfit: text };
}

/** Puts text over the cells from `start`, after emptying those up to `end`. Null when it is only separators. */
export function insert(mask: Mask, entries: Entries, start: number, end: number, text: string): Edit | null {
  const cleared = clear(entries, start, end);
  const { placement, fits } = place(mask, cleared, start, text);
  if (fits) {
    return placement.isUsed ? { entries: placement.entries, caret: placement.caret } : null;
  }
  // A whole value replaces the old one, wherever the caret was.
  const whole = enter(mask, text);
  if (mask.slots.length > 1 && mask.slots.every((slot) => whole.entries[slot] !== null)) {
    return whole;
  }
  const texts = mask.texts(cleared);
  const head = start <= mask.slots[0] ? text : texts.slice(0, start).join('') + text;
  const tail = texts.slice(placement.caret, mask.endOf(cleared)).join('');
  return { entries: mask.blank, caret: head.length, misfit: head + tail };
}

/**
 * A slip of the finger, such as a letter among digits. If it stood for a digit, a required slot stays empty and shows
 * that. After a separator it begins a word, such as "ext", and is no slip.
 */
export function isStrayKey(mask: Mask, caret: number, typedBefore: string, key: string): boolean {
  const slot = mask.slotFrom(caret);
  const isAllRequired = !!mask.groups.find((group) => group.includes(slot))?.every((each) => mask.isRequired(each));
  const isInWord = ALPHANUMERIC.test(splitCharacters(typedBefore).at(-1) ?? key);
  return splitCharacters(key).length === 1 && isInWord && isAllRequired && !mask.take(slot, key);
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

/** The exact formatted text, where the prompt is a gap. */
function readFormatted(mask: Mask, characters: readonly string[]): Entries | null {
  if (
    characters.length !== mask.cells.length ||
    mask.cells.some((cell, index) => mask.isLiteral(index) && cell !== characters[index])
  ) {
    return null;
  }
  return mask.fill(mask.slots.map((index) => (characters[index] === mask.prompt ? null : characters[index])));
}

/** The exact raw value. Text with spaces in other places has them as separators. */
function readRaw(mask: Mask, characters: readonly string[]): Entries | null {
  const entries = mask.fill(characters.map((each, order) => (each === GAP ? mask.take(mask.slots[order], GAP) : each)));
  return entries && (!characters.includes(GAP) || mask.raw(entries) === characters.join('')) ? entries : null;
}

/** Reads a whole value, raw or formatted. `isFormatted` decides where it could be either. */
export function read(mask: Mask, text: string, isFormatted: boolean): Edit {
  const characters = splitCharacters(text);
  const entries = (isFormatted ? null : readRaw(mask, characters)) ?? readFormatted(mask, characters);
  return entries ? { entries, caret: mask.endOf(entries) } : enter(mask, text);
}
