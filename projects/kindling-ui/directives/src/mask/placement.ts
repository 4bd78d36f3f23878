import { Entries, Mask, toAscii } from './mask';

/** One way to read text. */
export interface Manner {
  /** A letter or digit that equals a literal is that literal, even where the next slot would take it. */
  readonly prefersLiterals: boolean;
  /** A separator ends its group early, as the slash does in "1/5". Otherwise it only divides the group. */
  readonly endsGroups: boolean;
}

export const ALPHANUMERIC = /^[\p{L}\p{N}]/u;
const PLAIN_SEPARATOR = /^[\s\p{Pd}.,/]/u;
/** Before a number, these are part of it. */
const SIGN = /^[-−+.,]/;

/** Lays characters into a mask's slots, one by one, and finds out whether they fit. */
export class Placement {
  readonly entries: (string | null)[];
  /** Whether any character went into a slot or matched a literal. */
  isUsed = false;
  /** Whether a separator stood inside one of the mask's groups. */
  splitsGroup = false;
  private joinsGroups = false;
  private isRefused = false;
  private lastSlot = -1;
  private followsLiteral = false;
  private followsSeparator = false;
  private followsSign = false;

  /** `caret` is the cell before which the next character goes. */
  constructor(
    private readonly mask: Mask,
    entries: Entries,
    public caret: number,
    private readonly manner: Manner,
  ) {
    this.entries = [...entries];
  }

  /** Text may have more separators than the mask, or fewer. With both, its groups are others, as in 2026-01-15. */
  get fits(): boolean {
    return !this.isRefused && !(this.splitsGroup && (this.joinsGroups || this.manner.endsGroups));
  }

  add(character: string): void {
    const { mask, entries, caret } = this;
    const slot = mask.slotFrom(caret);
    const literal = mask.cells.indexOf(toAscii(character), caret);
    const isAlphanumeric = ALPHANUMERIC.test(character);
    const isTaken = mask.take(slot, character) !== null;
    const mayBeLiteral = this.manner.prefersLiterals || this.followsLiteral || !isAlphanumeric || !isTaken;
    this.followsLiteral = literal >= 0 && literal < slot && mayBeLiteral;
    if (this.followsLiteral) {
      this.followsSeparator = true;
      this.moveTo(literal + 1);
    } else if (/^\p{M}/u.test(character) && /^\p{L}/u.test(entries[caret - 1] ?? '')) {
      // Thai and Indic vowel signs are typed after their letter.
      entries[caret - 1] += character;
      this.isUsed = true;
    } else if (isTaken || (character === mask.prompt && !PLAIN_SEPARATOR.test(character) && slot < entries.length)) {
      this.fill(slot, character);
    } else if (isAlphanumeric) {
      this.fillLater(slot, character);
    } else {
      this.separate(slot, character);
    }
  }

  /** Empties the rest of the group that the last character went into. */
  clearRestOfGroup(): void {
    this.entries.fill(null, this.lastSlot + 1, this.mask.groupEnd(this.lastSlot));
  }

  private moveTo(caret: number): void {
    this.caret = caret;
    this.isUsed = true;
  }

  private fill(slot: number, character: string): void {
    if (this.lastSlot >= 0) {
      const startsGroup = slot > this.mask.groupEnd(this.lastSlot);
      this.splitsGroup ||= this.followsSeparator && !startsGroup;
      this.joinsGroups ||= !this.followsSeparator && startsGroup;
    }
    this.isRefused ||= this.followsSign;
    this.followsSeparator = false;
    this.entries[slot] = this.mask.take(slot, character);
    this.lastSlot = slot;
    this.moveTo(slot + 1);
  }

  /** Optional slots that do not take a character leave it to a later one. */
  private fillLater(from: number, character: string): void {
    const { mask } = this;
    const slot = mask.slots.find((each) => each >= from && (mask.isRequired(each) || mask.take(each, character)));
    if (slot !== undefined && mask.take(slot, character)) {
      this.entries.fill(null, from, slot);
      this.fill(slot, character);
    } else {
      this.isRefused = true;
    }
  }

  private separate(slot: number, character: string): void {
    const { mask } = this;
    const end = mask.groupEnd(slot);
    const isInGroup = this.entries[slot - 1] != null;
    const skipsFirstGroup = slot === mask.slots[0] && mask.cells[end] === character && character !== ' ';
    this.followsSeparator = true;
    if (this.manner.endsGroups && (isInGroup || skipsFirstGroup) && mask.slotFrom(end) < mask.cells.length) {
      if (this.lastSlot === slot - 1) {
        this.entries.fill(null, slot, end);
      }
      this.moveTo(mask.cells[end] === character ? end + 1 : end);
    } else {
      this.followsSign ||= slot === mask.slots[0] && !this.isUsed && SIGN.test(character);
    }
  }
}
