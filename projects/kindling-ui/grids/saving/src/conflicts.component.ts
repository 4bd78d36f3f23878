import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  afterNextRender,
  computed,
  inject,
} from '@angular/core';
import { TransactionType } from 'kindling-ui/core';
import { injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { fill, injectId, toText } from 'kindling-ui/internal';
import { Conflict, Side, WHOLE_RECORD } from './conflict';
import { SaveState, placeName, titleOf } from './save-notice';
import { patchedFields } from './three-way';

/** One choice between two values. */
interface Question {
  readonly conflict: Conflict;
  readonly field: string;
  readonly label: string;
  readonly yours: string;
  readonly theirs: string;
}

function textOf({ parts }: Conflict, field: string, record: object | null): string {
  const column = parts.cols.byField(field);
  return column ? parts.formats.label(column, record) : toText(parts.cols.readerOf(field)(record));
}

function listValues(conflict: Conflict, fields: readonly string[], record: object | null): string {
  return fields.map((field) => `${titleOf(conflict.parts, field)}: ${textOf(conflict, field, record)}`).join(', ');
}

/** Shows "yours" and "theirs" for each field that two people have changed, and saves what the user chooses. */
@Component({
  selector: 'igx-grid-conflicts',
  templateUrl: './conflicts.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-conflicts', role: 'group', '[attr.aria-labelledby]': 'id' },
})
export class ConflictsComponent {
  @Input({ required: true }) state!: SaveState;

  protected readonly id = injectId('igx-grid-conflicts');
  protected readonly sides: readonly Side[] = ['yours', 'theirs'];
  protected readonly strings = computed(() => stringsOf(this.#parts.host, SAVE_STRINGS));
  protected readonly isDecided = computed(() => this.state.conflicts().every(({ isDecided }) => isDecided));
  protected readonly mayBeOwnDeletions = computed(() => this.state.conflicts().every((each) => each.mayBeOwnDeletion));

  protected readonly questions = computed(() =>
    this.state.conflicts().flatMap((conflict) => conflict.questions().map((field) => this.#ask(conflict, field))),
  );

  readonly #parts = injectParts('igx-grid-conflicts');

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // It stands under the rows, which on a phone is often below the screen.
    afterNextRender(() => element.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  }

  protected chooseAll(side: Side): void {
    this.state.conflicts().forEach((conflict) => conflict.choose(conflict.questions(), side));
  }

  protected resolve(): void {
    // An open editor may hold a newer value for one of these fields.
    if (this.state.conflicts().every(({ parts }) => parts.editor.leave()) && this.isDecided()) {
      this.#parts.viewport.view?.focus();
      this.state.resolve();
    }
  }

  #ask(conflict: Conflict, field: string): Question {
    const { id, type, original, newValue } = conflict.outgoing().change;
    const { yours, theirs } = conflict;
    const label = placeName(conflict.parts, id, field);
    const strings = this.strings();
    if (field !== WHOLE_RECORD) {
      return { conflict, field, label, yours: textOf(conflict, field, yours), theirs: textOf(conflict, field, theirs) };
    }
    const keep = (fields: readonly string[], record: object | null): string =>
      fill(strings.igx_save_keep_row, listValues(conflict, fields, record)).trim();
    const deletion = strings.igx_save_delete_row;
    const ours = type === TransactionType.DELETE ? deletion : keep(patchedFields(original, newValue), yours);
    return { conflict, field, label, yours: ours, theirs: theirs ? keep(conflict.fields(), theirs) : deletion };
  }
}
