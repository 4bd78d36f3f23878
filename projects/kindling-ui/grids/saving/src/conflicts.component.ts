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
import { fill, injectId } from 'kindling-ui/internal';
import { Conflict, Side, WHOLE_RECORD } from './conflict';
import { SaveState } from './save-notice';
import { patchedFields } from './three-way';

/** One choice between two values. */
interface Question {
  readonly conflict: Conflict;
  readonly field: string;
  readonly label: string;
  readonly yours: string;
  readonly theirs: string;
}

function listValues({ display }: Conflict, fields: readonly string[], record: object | null): string {
  return fields.map((field) => `${display.titleOf(field)}: ${display.textOf(field, record)}`).join(', ');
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
  protected readonly heading = computed(() => {
    const conflicts = this.state.conflicts();
    const strings = this.strings();
    if (conflicts.some(({ display }) => display.isHeader)) {
      return strings.igx_save_record_conflict;
    }
    return conflicts.every((each) => each.mayBeOwnDeletion)
      ? strings.igx_save_deleted_by_either
      : strings.igx_save_conflict;
  });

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
    if (this.state.conflicts().every(({ display }) => display.endEdit()) && this.isDecided()) {
      this.#parts.viewport.view?.focus();
      this.state.resolve();
    }
  }

  #ask(conflict: Conflict, field: string): Question {
    const { id, type, original, newValue } = conflict.outgoing().change;
    const { yours, theirs, display } = conflict;
    const label = display.placeName(id, field);
    const strings = this.strings();
    if (field !== WHOLE_RECORD) {
      return { conflict, field, label, yours: display.textOf(field, yours), theirs: display.textOf(field, theirs) };
    }
    if (conflict.isAboutAll) {
      const sides = { yours: strings.igx_save_keep_record, theirs: strings.igx_save_drop_record };
      return { conflict, field, label: strings.igx_save_record_deleted, ...sides };
    }
    const keep = (fields: readonly string[], record: object | null): string =>
      fill(strings.igx_save_keep_row, listValues(conflict, fields, record)).trim();
    const deletion = strings.igx_save_delete_row;
    const ours = type === TransactionType.DELETE ? deletion : keep(patchedFields(original, newValue), yours);
    return { conflict, field, label, yours: ours, theirs: theirs ? keep(conflict.fields(), theirs) : deletion };
  }
}
