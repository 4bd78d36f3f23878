import {
  AfterViewChecked,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  OnChanges,
  inject,
} from '@angular/core';
import { GridColumnDataType } from 'kindling-ui/core';
import { KeptValueDirective, toBoolean } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { isNumeric } from '../columns/data-types';
import { GridCell } from '../handles/grid-cell';
import { FeatureOutletDirective, FreshOutletDirective } from '../view/view-parts';
import { OpenCell } from './open-cell';

/** Without a limit, browsers take years of six digits. */
const LATEST_INPUT_DATE: Partial<Record<GridColumnDataType, string>> = {
  date: '9999-12-31',
  dateTime: '9999-12-31T23:59:59',
};

/** The column's own editor, or the built-in one for its type. */
@Component({
  selector: 'igx-grid-cell-editor',
  imports: [FeatureOutletDirective, FreshOutletDirective, KeptValueDirective],
  template: `
    @let column = cell.column;
    @if (column.cellEditorTemplate ?? column.templateFor('editor'); as template) {
      <ng-template
        [igxFreshOutlet]="template"
        [owner]="open"
        [context]="{ $implicit: open.value, cell, formControl: open.control }"
      />
    } @else if (column.lookup) {
      <ng-template [igxFeatureOutlet]="column.lookup.editor" />
    } @else if (column.dataType === 'boolean') {
      <input
        #box
        type="checkbox"
        [attr.aria-label]="column.title()"
        [checked]="toBoolean(open.value)"
        (change)="check(box.checked)"
      />
    } @else if (hasLines) {
      <textarea
        #area
        rows="1"
        class="igx-grid__editor"
        [attr.aria-label]="column.title()"
        [igxKeptValue]="open.text()"
        (input)="open.type(area.value)"
      ></textarea>
    } @else {
      <input
        #input
        class="igx-grid__editor"
        autocomplete="off"
        [type]="parts.texts.inputType(column)"
        [attr.step]="showsSeconds ? 1 : null"
        [attr.max]="latestInputDate[column.dataType]"
        [attr.inputmode]="isNumeric(column.dataType) ? 'decimal' : null"
        [attr.aria-label]="column.title()"
        [igxKeptValue]="open.text()"
        (input)="take(input)"
        (blur)="noteGaps(input)"
        (keyup)="noteGaps(input)"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__cell-editor', '(focusout)': 'open.flush()' },
})
export class CellEditorComponent<T> implements OnChanges, AfterViewChecked {
  @Input({ required: true }) cell!: GridCell<T>;
  @Input({ required: true }) open!: OpenCell<T>;
  @Input() errorId: string | null = null;

  protected readonly parts = injectParts('igx-grid-cell-editor');
  protected readonly latestInputDate = LATEST_INPUT_DATE;
  protected readonly isNumeric = isNumeric;
  protected readonly toBoolean = toBoolean;
  /** An input would drop the line breaks. */
  protected hasLines = false;
  protected showsSeconds = false;

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #markedId: string | null = null;
  #wasPartial = false;

  ngOnChanges(): void {
    const { open, cell } = this;
    const text = this.parts.texts.write(cell.column, open.initial);
    this.hasLines = /[\r\n]/.test(text) || (cell.column.wrapsCells && cell.column.dataType === 'string');
    this.showsSeconds = /:\d\d:/.test(text);
  }

  /** By hand, since the control may be one of the app's. */
  ngAfterViewChecked(): void {
    const { errorId } = this;
    const control =
      errorId === this.#markedId ? null : this.#element.querySelector('input, textarea, select, [role=combobox]');
    this.#markedId = errorId;
    const attributes = { 'aria-invalid': 'true', 'aria-errormessage': errorId, 'aria-describedby': errorId };
    for (const [name, value] of Object.entries(attributes)) {
      if (errorId && value) {
        control?.setAttribute(name, value);
      } else {
        control?.removeAttribute(name);
      }
    }
  }

  protected take(input: HTMLInputElement): void {
    this.#wasPartial = input.validity.badInput;
    this.open.type(input.value, this.#wasPartial);
  }

  /** A date input sends no event while it goes from empty to partly filled, or back. */
  protected noteGaps(input: HTMLInputElement): void {
    if (input.validity.badInput !== this.#wasPartial) {
      this.take(input);
    }
  }

  protected check(checked: boolean): void {
    this.open.offer(this.parts.texts.booleanLike(checked, this.open.initial));
  }
}
