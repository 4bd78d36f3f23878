import {
  AfterViewChecked,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  OnChanges,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { KeptValueDirective, toBoolean } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { isNumeric } from '../columns/data-types';
import { DateButtonDirective } from '../formatting/date-button.directive';
import { GridCell } from '../handles/grid-cell';
import { FeatureOutletDirective, FreshOutletDirective } from '../view/view-parts';
import { OpenCell } from './open-cell';

/** The column's own editor, or the built-in one for its type. */
@Component({
  selector: 'igx-grid-cell-editor',
  imports: [DateButtonDirective, FeatureOutletDirective, FreshOutletDirective, KeptValueDirective],
  template: `
    @let column = cell.column;
    @if (column.cellEditorTemplate ?? column.templateFor('editor'); as template) {
      <ng-container
        [igxFreshOutlet]="template"
        [owner]="open"
        [context]="{ $implicit: open.value, cell, formControl: open.control }"
      />
    } @else if (column.lookup) {
      <ng-container [igxFeatureOutlet]="column.lookup.editor" />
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
        [attr.placeholder]="parts.texts.dateFormatOf(column)?.placeholder"
        [attr.inputmode]="isNumeric(column.dataType) ? 'decimal' : null"
        [attr.aria-label]="column.title()"
        [igxKeptValue]="open.text()"
        (input)="open.type(input.value)"
      />
      <ng-container [igxDateButtonFor]="input" [format]="parts.texts.dateFormatOf(column)" />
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
  protected readonly isNumeric = isNumeric;
  protected readonly toBoolean = toBoolean;
  /** An input would drop the line breaks. */
  protected hasLines = false;

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #markedId: string | null = null;

  constructor() {
    const { texts } = this.parts;
    const hadDates = untracked(texts.dates);
    // Text may have been typed before the code for dates arrived.
    const readAgain = (): unknown => texts.dateFormatOf(this.open.column) && this.open.readAgain();
    effect(() => !hadDates && texts.dates() && untracked(readAgain));
  }

  ngOnChanges(): void {
    const { open, cell } = this;
    const text = this.parts.texts.write(cell.column, open.initial);
    this.hasLines = /[\r\n]/.test(text) || (cell.column.wrapsCells && cell.column.dataType === 'string');
    // A date-time editor gives null for text that it cannot read, and a mask gives a part. Neither is a value to save.
    open.problemOfEditor = () =>
      this.#element.querySelector<HTMLInputElement>(
        open.isChanged ? '[data-date-error], .igx-mask:invalid' : '[data-date-error=text]',
      )?.validationMessage;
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

  protected check(checked: boolean): void {
    this.open.offer(this.parts.texts.booleanLike(checked, this.open.initial));
  }
}
