import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  EventEmitter,
  Output,
  computed,
  inject,
  input,
} from '@angular/core';
import { GlyphComponent, KeptValueDirective, injectId } from 'kindling-ui/internal';
import { CalendarButtonComponent, DateInputFormat } from 'kindling-ui/internal/date-input';
import { BuilderStrings } from './builder-context';
import { fieldLabel } from './field-label';
import { QueryRule } from './query';
import { isList } from './value-texts';

/** One line of a query: a field, a condition and a value. */
@Component({
  selector: 'igx-query-rule',
  imports: [CalendarButtonComponent, GlyphComponent, KeptValueDirective, NgTemplateOutlet],
  templateUrl: './query-rule.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-query-builder__rule' },
})
export class QueryRuleComponent {
  readonly rule = input.required<QueryRule>();
  @Output() readonly remove = new EventEmitter<void>();

  protected readonly context = computed(() => this.rule().scope.context);
  protected readonly errorId = injectId('igx-query-error');
  protected readonly fieldLabel = fieldLabel;
  protected readonly holdsList = computed(() => isList(this.rule().reading().value));

  protected readonly dateFormat = computed(() => {
    const field = this.rule().field();
    return field && !this.holdsList() ? DateInputFormat.of(field, this.context().locale()) : undefined;
  });

  protected readonly error = computed(() => {
    const rule = this.rule();
    const isMissing = rule.showsMissingValue() && rule.lacksValue();
    const unreadable = rule.takesValue() ? rule.reading().error : undefined;
    return unreadable ?? (isMissing ? this.context().strings().igx_query_builder_missing_value : null);
  });

  /** What the app's template reads and assigns. */
  protected readonly searchValue = Object.defineProperty({ value: undefined as unknown }, 'value', {
    get: () => this.rule().reading().value,
    set: (value: unknown) => this.change((rule) => rule.enter({ value })),
  });

  readonly #changeDetector = inject(ChangeDetectorRef);

  /** A condition of the app's shows its name, unless the strings have `igx_grid_filter_<name>`. */
  protected conditionLabel(name: string): string {
    const strings = this.context().strings();
    const isAboutChildren = !!this.rule().field()?.ɵchildren;
    switch (name) {
      case 'inQuery':
        return isAboutChildren ? strings.igx_query_builder_has_any : strings.igx_query_builder_in_query;
      case 'notInQuery':
        return isAboutChildren ? strings.igx_query_builder_has_none : strings.igx_query_builder_not_in_query;
      case 'in':
        return strings.igx_query_builder_in_list;
      case 'notIn':
        return strings.igx_query_builder_not_in_list;
      default:
        return strings[`igx_grid_filter_${name}` as keyof BuilderStrings] ?? name;
    }
  }

  protected chooseField(name: string): void {
    this.change((rule) => rule.chooseField(name));
    // A Tab that follows at once must find the inputs that come with the field.
    this.#changeDetector.detectChanges();
  }

  protected chooseCondition(name: string): void {
    this.change((rule) => rule.chooseCondition(name));
    this.#changeDetector.detectChanges();
  }

  protected type(text: string): void {
    this.change((rule) => rule.enter({ text }));
  }

  private change(edit: (rule: QueryRule) => void): void {
    edit(this.rule());
    this.context().changed();
  }
}
