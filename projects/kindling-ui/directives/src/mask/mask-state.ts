import { Entries, Mask } from './mask';
import { Edit, fillSlots, read } from './mask-edits';

const UNDO_LIMIT = 200;

/** A masked value and its undo history. */
export class MaskState {
  entries: Entries;
  /** False while the app's value holds more than the mask can show. */
  fits = true;
  /** What a new mask starts from, so that switching to a shorter one and back loses nothing. */
  private origin: { text: string; isFormatted: boolean } | Entries = [];
  private undos: Edit[] = [];
  private redos: Edit[] = [];

  constructor(public mask: Mask) {
    this.entries = mask.blank;
  }

  get raw(): string {
    return this.mask.raw(this.entries);
  }

  get formatted(): string {
    return this.mask.format(this.entries);
  }

  get isValid(): boolean {
    return this.fits && (this.raw === '' || this.mask.isComplete(this.entries));
  }

  valueAs(isFormatted: boolean): string {
    return isFormatted && this.raw !== '' ? this.formatted : this.raw;
  }

  /** Takes the app's value. Its own value coming back changes nothing, so gaps stay where they are. */
  write(text: string, isFormatted: boolean): void {
    if (text !== this.valueAs(isFormatted) || !this.fits) {
      this.origin = { text, isFormatted };
      this.restart();
    }
  }

  setMask(mask: Mask): void {
    if (this.fits && this.raw !== '') {
      this.origin = this.mask.slots.map((index) => this.entries[index]);
    }
    this.mask = mask;
    this.restart();
  }

  /** Takes the user's edit, and tells whether it changed the value. `caret` is where undoing it puts the caret. */
  edit(entries: Entries, caret: number): boolean {
    if (entries.every((entry, index) => entry === this.entries[index])) {
      return false;
    }
    this.undos = [...this.undos.slice(1 - UNDO_LIMIT), { entries: this.entries, caret }];
    this.redos = [];
    this.adopt(entries);
    return true;
  }

  /** Undoes or redoes, and returns the caret. Undefined when there is no such step. */
  travel(direction: 'undo' | 'redo', caret: number): number | undefined {
    const [from, to] = direction === 'undo' ? [this.undos, this.redos] : [this.redos, this.undos];
    const step = from.pop();
    if (step) {
      to.push({ entries: this.entries, caret });
      this.adopt(step.entries);
    }
    return step?.caret;
  }

  private adopt(entries: Entries): void {
    this.entries = entries;
    this.fits = true;
    this.origin = [];
  }

  private restart(): void {
    const { mask, origin } = this;
    const inPlace = 'text' in origin ? null : fillSlots(mask, origin);
    const { text, isFormatted } = 'text' in origin ? origin : { text: origin.join(''), isFormatted: false };
    ({ entries: this.entries, fits: this.fits } = inPlace
      ? { entries: inPlace, fits: true }
      : read(mask, text, isFormatted));
    this.undos = [];
    this.redos = [];
  }
}
