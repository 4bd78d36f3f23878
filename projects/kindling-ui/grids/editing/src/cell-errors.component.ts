import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Input,
  TemplateRef,
  afterNextRender,
  inject,
  signal,
} from '@angular/core';
import { messagesOf } from 'kindling-ui/grids/error-messages';
import { ColumnState, Frame, GridCell, Hit, RowRef, hitOf, injectParts, shownErrorId } from 'kindling-ui/grids/kernel';
import { startInView } from 'kindling-ui/grids/points';
import { clamp } from 'kindling-ui/internal';

/** With less room than this on one side of a cell, its message goes to the other. */
const ROOM = { block: 64, inline: 200 };

/** What is wrong with a cell. */
interface CellError {
  readonly id: string;
  readonly messages: readonly string[];
  /** The column's own. It is not for text that is no value at all, which it knows nothing about. */
  readonly template?: TemplateRef<unknown>;
}

interface Message<T> extends CellError {
  readonly cell: GridCell<T>;
  /** Null while it is there only for screen readers. */
  readonly style: Readonly<Record<string, string>> | null;
}

/** The messages of the rendered invalid cells. All are there for screen readers; the active and the hovered cell's show. */
@Component({
  selector: 'igx-grid-cell-errors',
  imports: [NgTemplateOutlet],
  template: `
    @for (message of messages(); track message.id) {
      @let cell = message.cell;
      <div
        role="tooltip"
        [id]="message.id"
        [class]="message.style ? 'igx-grid__error' : 'igx-grid__announcer'"
        [style]="message.style"
      >
        <ng-template #defaultErrorTemplate>
          @for (text of message.messages; track $index) {
            <div>{{ text }}</div>
          }
        </ng-template>
        <ng-container
          *ngTemplateOutlet="
            message.template ?? defaultErrorTemplate;
            context: { $implicit: cell.value, cell, defaultErrorTemplate }
          "
        />
      </div>
    }
    <div role="alert" aria-live="assertive" class="igx-grid__announcer">{{ spoken() }}</div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CellErrorsComponent<T> {
  @Input({ required: true }) frame!: Frame<T>;
  /** Changes on scrolling, which moves the messages. */
  @Input() scrolled: unknown;

  readonly #parts = injectParts('igx-grid-cell-errors');
  /** The invalid cell under the pointer. Over valid cells it does not change. */
  readonly #hovered = signal<Hit | null>(null);

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const listeners = new AbortController();
    inject(DestroyRef).onDestroy(() => listeners.abort());
    afterNextRender(() => {
      const view = element.closest('igx-grid-view') as HTMLElement;
      const options = { signal: listeners.signal, passive: true };
      view.addEventListener('pointerover', ({ target }) => this.#pointAt(target as Element), options);
      view.addEventListener('pointerleave', () => this.#hovered.set(null), options);
    });
  }

  protected messages(): Message<T>[] {
    const { validation } = this.#parts;
    const { frame } = this;
    const hovered = this.#hovered();
    const rows = [...frame.top, ...frame.body, ...frame.bottom].filter(
      (row) => row.isRecord && validation.countedForm(row.key),
    );
    return rows.flatMap((row) =>
      frame.cells.flatMap(({ column }) => {
        const cell = row.cell(column);
        const error = cell.active ? this.#activeErrorOf(row, column) : this.#errorOf(row, column);
        const isMeant = error && (cell.active || (hovered?.column === column && hovered?.row.trackId === row.trackId));
        const style = isMeant ? this.#placeBeside(cell) : null;
        return error ? [{ ...error, cell, style }] : [];
      }),
    );
  }

  /** What goes wrong in the open editor is said at once. Firefox reports an alert's new text only with `aria-live`. */
  protected spoken(): string {
    const cell = this.#parts.navigation.activeCell();
    if (!cell || !this.#parts.editor.openCellOf(cell.row, cell.column)) {
      // No cell is described by a row's message.
      return cell ? this.#messagesOfRow(cell.row).join('. ') : '';
    }
    const error = this.#activeErrorOf(cell.row, cell.column);
    return error ? error.messages.join('. ') || this.#parts.host.strings().igx_grid_validation_error : '';
  }

  #pointAt(target: Element): void {
    if (!target.closest('.igx-grid__error')) {
      this.#hovered.set(target.closest('.igx-grid__td--invalid') && hitOf(this.#parts, target));
    }
  }

  /** What is wrong with a row as a whole shows at its active cell. */
  #activeErrorOf(row: RowRef<T>, column: ColumnState<T>): CellError | null {
    const [error, ofRow] = [this.#errorOf(row, column), this.#messagesOfRow(row)];
    const id = `${this.#parts.settings.id}-error-${row.index}`;
    return ofRow.length > 0 ? { id, ...error, messages: [...(error?.messages ?? []), ...ofRow] } : error;
  }

  #messagesOfRow({ key }: RowRef<T>): string[] {
    const group = this.#parts.validation.countedForm(key)?.group;
    return group?.touched ? messagesOf(this.#parts, group.errors, undefined, true) : [];
  }

  #errorOf(row: RowRef<T>, column: ColumnState<T>): CellError | null {
    const { editor, validation } = this.#parts;
    const id = shownErrorId(this.#parts, row, column);
    const problem = editor.openCellOf(row, column)?.problem();
    if (!id || problem) {
      return id && problem ? { id, messages: [problem] } : null;
    }
    const { errors } = validation.stateOf(row.key, column.field);
    const template = column.errorTemplate ?? column.templateFor('error');
    return { id, messages: messagesOf(this.#parts, errors, column, !!template), template };
  }

  /** Null for a cell that is scrolled out of view. */
  #placeBeside({ row, column }: GridCell<T>): Message<T>['style'] {
    const { cols, viewport } = this.#parts;
    const slot = cols.arrangement().cells[column.visibleIndex];
    const line = viewport.rowHeight / cols.arrangement().lines;
    const [top, bottom] = [slot.line, slot.lineEnd].map((at) => viewport.topInView(row.index) + at * line);
    const start = startInView(this.#parts, slot);
    const { width = 0, height = 0 } = viewport.measured ?? {};
    const isBeyondRows = bottom < (row.pinned ? 0 : viewport.topHeight) || top > height;
    if (isBeyondRows || start > width || start + viewport.geometry().widthOf(slot) < 0) {
      return null;
    }
    // Under an edited row is where its buttons are.
    const isAbove = row.inEditMode || height - bottom < ROOM.block;
    return {
      'inset-block-start': `${isAbove ? top : bottom}px`,
      'inset-inline-start': `${clamp(start, 0, width - ROOM.inline)}px`,
      translate: isAbove ? '0 calc(-100% - 4px)' : '0 4px',
    };
  }
}
