import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, ElementRef, Input, inject } from '@angular/core';
import { EDITING_STRINGS } from 'kindling-ui/grids/editing/strings';
import { Draft, EditKeys, injectParts, stringsOf, tabStopsIn } from 'kindling-ui/grids/kernel';
import { fill, handleKey } from 'kindling-ui/internal';

/** Done and Cancel, beside the row that is being edited. */
@Component({
  selector: 'igx-grid-row-overlay',
  imports: [NgTemplateOutlet],
  template: `
    @if (draft.failure(); as failure) {
      <span role="alert" aria-live="assertive" class="igx-grid__failure">{{ failure }}</span>
    } @else if (!draft.addition) {
      <span>
        @if (parts.content.templateFor('rowEditText'); as template) {
          <ng-container *ngTemplateOutlet="template; context: { $implicit: draft.changedCount }" />
        } @else {
          {{ fill(strings.igx_grid_row_edit_text, draft.changedCount) }}
        }
      </span>
    }
    @if (parts.content.templateFor('rowEditActions'); as template) {
      <ng-container *ngTemplateOutlet="template; context: { $implicit: endRowEdit }" />
    } @else {
      <button type="button" class="igx-button igx-button--flat" (click)="endRowEdit(false, $event)">
        {{ strings.igx_grid_row_edit_btn_cancel }}
      </button>
      <button type="button" class="igx-button igx-button--contained" (click)="endRowEdit(true, $event)">
        {{ strings.igx_grid_row_edit_btn_done }}
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-grid__row-overlay',
    '[attr.aria-label]': 'strings.igx_grid_row_edit_label',
    '(keydown)': 'onKeydown($event)',
  },
})
export class RowOverlayComponent<T> {
  @Input({ required: true }) draft!: Draft<T>;
  @Input({ required: true }) keys!: EditKeys<T>;

  protected readonly parts = injectParts('igx-grid-row-overlay');
  protected readonly fill = fill;
  protected readonly endRowEdit = (commit: boolean, event?: Event): void => {
    if (commit) {
      this.parts.editor.finish(event);
    } else {
      this.parts.editor.cancel(event);
    }
  };

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected get strings(): typeof EDITING_STRINGS {
    return stringsOf(this.parts.host, EDITING_STRINGS);
  }

  /** Tab goes round the row's cells and these buttons; Escape is the way out. */
  protected onKeydown(event: KeyboardEvent): void {
    const tab = (direction: 1 | -1): boolean => {
      const isLast = tabStopsIn(this.#element).at(direction > 0 ? -1 : 0) === event.target;
      if (isLast) {
        this.#reenter(direction, event);
      }
      return isLast;
    };
    handleKey(event, { Escape: () => this.endRowEdit(false, event), Tab: () => tab(1), 'Shift+Tab': () => tab(-1) });
  }

  /** Opens the draft's first or last editable cell. */
  #reenter(direction: 1 | -1, event: Event): void {
    const { rows, editor, viewport } = this.parts;
    const row = rows.at(editor.rowIndex());
    const column = row && this.keys.nextInRow(row, direction);
    if (!(row && column && editor.open(row, column, event))) {
      viewport.view?.focus();
    }
  }
}
