import { signal } from '@angular/core';
import { EditSession } from './edit-session';
import { Handover } from './handover';
import { OpenCell } from './open-cell';

/** What a person has typed into one record and not yet saved. It belongs to that record, whatever happens to the rows. */
export class Draft<T> extends EditSession<T> {
  readonly cell = signal<OpenCell<T> | null>(null);
  /** Why it could not be saved. */
  readonly failure = signal('');
  /** Set when the app cancelled the save, and may be about to make the change itself. */
  handover?: Handover<T>;
  /** The last event that failed to save it. One event may reach the editor by several ways. */
  refusedEvent?: Event;
  /** The last cell whose value was not taken. */
  refusedCell?: OpenCell<T> | null;

  get changedCount(): number {
    return this.typedValues().size;
  }

  /** By field, with the open cell's. */
  typedValues(): Map<string, unknown> {
    const cell = this.cell();
    // Text that is no value is a change too, which signals must follow.
    cell?.text();
    const values = new Map(this.values());
    return cell?.isChanged ? values.set(cell.field, cell.value) : values;
  }

  openField(): string | undefined {
    return this.cell()?.field;
  }
}
