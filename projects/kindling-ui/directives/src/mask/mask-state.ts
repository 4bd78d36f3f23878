import { Entries, Mask } from './mask';
import { Edit, read } from './mask-edits';

const UNDO_LIMIT = 200;

/** A masked value and its undo history. */
export class MaskState {
  entries: Entries;
  /** Text that the mask cannot hold. It stands in for the value, whose entries are then blank. */
  misfit?: string;
  private undos: Edit[] = [];
  private redos: Edit[] = [];

  constructor(public mask: Mask) {
    this.entries = mask.blank;
  }

  get raw(): string {
    return this.misfit ?? this.mask.raw(this.entries);
  }

  get formatted(): string {
    return this.misfit ?? this.mask.format(this.entries);
  }

  valueAs(isFormatted: boolean): string {
    return isFormatted && this.raw !== '' ? this.formatted : this.raw;
  }

  /** Whether required slots are empty beside filled ones. In formatted text, a typed prompt is an empty slot too. */
  isIncomplete(isFormatted: boolean): boolean {
    const { mask } = this;
    const entries = this.entries.map((entry) => (isFormatted && entry === mask.prompt ? null : entry));
    return mask.endOf(this.entries) > 0 && !mask.isComplete(entries);
  }

  /** The offset in the formatted text of an edit's caret. */
  offsetOf(caret: number): number {
    return this.misfit === undefined ? this.mask.offsetOf(this.entries, caret) : caret;
  }

  caretAt(offset: number): number {
    return this.misfit === undefined ? this.mask.cellAt(this.entries, offset) : offset;
  }

  /** Takes the app's value. Its own value coming back changes nothing. */
  write(text: string, isFormatted: boolean): void {
    if (text !== this.valueAs(isFormatted)) {
      this.restart(read(this.mask, text, isFormatted));
    }
  }

  setMask(mask: Mask): void {
    const { raw, misfit } = this;
    const entries = misfit === undefined && mask.fill(this.mask.slots.map((index) => this.entries[index]));
    this.mask = mask;
    this.restart(entries ? { entries, caret: 0 } : read(mask, raw, false));
  }

  /** Takes the user's edit, and tells whether it changed the value. `caret` is where undoing it puts the caret. */
  edit(entries: Entries, caret: number, misfit?: string): boolean {
    if (misfit === this.misfit && entries.every((entry, index) => entry === this.entries[index])) {
      return false;
    }
    this.undos = [...this.undos.slice(1 - UNDO_LIMIT), { entries: this.entries, misfit: this.misfit, caret }];
    this.redos = [];
    this.adopt({ entries, misfit, caret });
    return true;
  }

  /** Undoes or redoes, and returns the caret. Undefined when there is no such step. */
  travel(direction: 'undo' | 'redo', caret: number): number | undefined {
    const [from, to] = direction === 'undo' ? [this.undos, this.redos] : [this.redos, this.undos];
    const step = from.pop();
    if (step) {
      to.push({ entries: this.entries, misfit: this.misfit, caret });
      this.adopt(step);
    }
    return step?.caret;
  }

  private adopt({ entries, misfit }: Edit): void {
    this.entries = entries;
    this.misfit = misfit;
  }

  private restart(edit: Edit): void {
    this.adopt(edit);
    this.undos = [];
    this.redos = [];
  }
}
