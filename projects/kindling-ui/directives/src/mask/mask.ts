// The mask engine: no DOM and no Angular. A mask is a row of cells, each a literal or a slot for one character.

interface Slot {
  readonly pattern: RegExp;
  readonly required: boolean;
}

/** A literal is its own text. */
export type Cell = string | Slot;

/** By cell: a slot's character, or null for an empty slot and for a literal. */
export type Entries = readonly (string | null)[];

/** In a raw value, an empty slot before a filled one. */
export const GAP = ' ';

const DIGIT = /^\d$/;
const LETTER = /^\p{L}/u;
const LETTER_OR_DIGIT = /^(\d$|\p{L})/u;
const ANY = /^\P{Cc}/u;
const SLOTS: Readonly<Record<string, Slot | undefined>> = {
  0: { pattern: DIGIT, required: true },
  9: { pattern: DIGIT, required: false },
  '#': { pattern: /^[\d+-]$/, required: true },
  L: { pattern: LETTER, required: true },
  '?': { pattern: LETTER, required: false },
  A: { pattern: LETTER_OR_DIGIT, required: true },
  a: { pattern: LETTER_OR_DIGIT, required: false },
  '&': { pattern: ANY, required: true },
  C: { pattern: ANY, required: false },
};
const SIGNS: Readonly<Record<string, string>> = { '＋': '+', '－': '-', '−': '-' };

/** Code points, each with the accents or vowel signs that follow it. */
export function splitCharacters(text: string): string[] {
  return text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
}

/** Digits of any script as ASCII. Unicode keeps each script's ten together, from zero. */
export function toAscii(character: string): string {
  if (!/^\p{Nd}$/u.test(character)) {
    return character;
  }
  const code = character.codePointAt(0) as number;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) {
    before++;
  }
  return String(before % 10);
}

export class Mask {
  readonly cells: readonly Cell[];
  /** The indexes of the cells that are slots. */
  readonly slots: readonly number[];
  /** The runs of slots between literals. */
  readonly groups: readonly (readonly number[])[];
  readonly blank: Entries;

  constructor(
    readonly pattern: string,
    readonly prompt: string,
  ) {
    this.cells = (pattern.match(/\\?\P{M}\p{M}*/gu) ?? []).map(
      (token) => SLOTS[token] ?? token.replace(/^\\(?=.)/su, ''),
    );
    this.slots = [...this.cells.keys()].filter((index) => !this.isLiteral(index));
    this.groups = this.slots
      .filter((first) => first === 0 || this.isLiteral(first - 1))
      .map((first) => this.slots.filter((slot) => slot >= first && slot < this.groupEnd(first)));
    this.blank = this.cells.map(() => null);
  }

  isLiteral(index: number): boolean {
    return typeof this.cells[index] === 'string';
  }

  isRequired(index: number): boolean {
    const cell = this.cells[index];
    return typeof cell === 'object' && cell.required;
  }

  /** The first slot from a cell on, or the end of the mask. */
  slotFrom(index: number): number {
    return this.slots.find((slot) => slot >= index) ?? this.cells.length;
  }

  /** The first literal from a cell on, or the end of the mask. */
  groupEnd(index: number): number {
    const end = this.cells.findIndex((cell, each) => each >= index && typeof cell === 'string');
    return end < 0 ? this.cells.length : end;
  }

  /** The cell after the last filled slot. */
  endOf(entries: Entries): number {
    return entries.findLastIndex((entry) => entry !== null) + 1;
  }

  /** One character or gap a slot, in order. Null unless every slot takes its own. */
  fill(characters: Entries): Entries | null {
    const entries = [...this.blank];
    const fits = characters.every(
      (character, order) =>
        character === null || (entries[this.slots[order]] = this.take(this.slots[order], character)),
    );
    return fits ? entries : null;
  }

  /** The character as a slot would hold it, or null when the cell does not take it. */
  take(index: number, character: string): string | null {
    const cell = this.cells[index];
    const forms = [toAscii(character), SIGNS[character] ?? ''];
    return typeof cell === 'object' ? (forms.find((form) => cell.pattern.test(form)) ?? null) : null;
  }

  /** What each cell shows. */
  texts(entries: Entries): string[] {
    return this.cells.map((cell, index) => (typeof cell === 'string' ? cell : (entries[index] ?? this.prompt)));
  }

  format(entries: Entries): string {
    return this.texts(entries).join('');
  }

  /** What was entered, without literals. Gaps stay where closing them would move a character into another group. */
  raw(entries: Entries): string {
    const characters = this.groups.flatMap((group) => {
      const given = group.map((slot) => entries[slot]);
      const packed = given.toSorted((a, b) => Number(a === null) - Number(b === null));
      const isWhole = (each: Entries): boolean =>
        group.every((slot, order) => (each[order] === null ? !this.isRequired(slot) : this.take(slot, each[order])));
      return isWhole(given) && isWhole(packed) ? packed : given;
    });
    return characters
      .slice(0, this.endOf(characters))
      .map((character) => character ?? GAP)
      .join('');
  }

  /** Whether every required slot is filled. */
  isComplete(entries: Entries): boolean {
    return this.slots.every((slot) => !this.isRequired(slot) || entries[slot] !== null);
  }

  /** Where a cell starts in the formatted text. */
  offsetOf(entries: Entries, index: number): number {
    return this.texts(entries).slice(0, index).join('').length;
  }

  /** The first cell that starts at or after an offset in the formatted text. */
  cellAt(entries: Entries, offset: number): number {
    let start = 0;
    const index = this.texts(entries).findIndex((text) => (start += text.length) - text.length >= offset);
    return index < 0 ? this.cells.length : index;
  }
}
