import { ChangeDetectionStrategy, Component, DestroyRef, inject, signal } from '@angular/core';
import { FilteringLogic } from 'kindling-ui/core';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { conditionsOf, labelOfCondition } from 'kindling-ui/grids/conditions';
import { CheckComponent, DateButtonDirective, operandFor, stringsOf } from 'kindling-ui/grids/kernel';
import { GlyphComponent, KeptValueDirective, fill, handleKey } from 'kindling-ui/internal';
import { FILTER_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { ConditionList } from './condition-list';
import { FilterSession } from './filter-session';
import { FILTER_PIECE } from './piece-context';
import { ValueList } from './value-list';
import { ValueListboxComponent } from './value-listbox.component';

/** A column's list of values, its conditions, or a choice of the two, with the buttons that apply them. */
@Component({
  selector: 'igx-grid-filter-form',
  imports: [DateButtonDirective, CheckComponent, GlyphComponent, KeptValueDirective, ValueListboxComponent],
  templateUrl: './filter-form.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown)': 'onKeydown($event)' },
})
export class FilterFormComponent {
  readonly #piece = inject(FILTER_PIECE);

  protected readonly session = this.#piece.session;
  protected readonly parts: FilterSession['parts'] = this.session.parts;
  protected readonly column = this.session.column;
  protected readonly view = this.#piece.view();
  protected readonly values = new ValueList(this.parts, this.column);
  protected readonly conditions = new ConditionList(this.parts, this.column);
  protected readonly showsConditions = signal(
    this.view === 'both' ? this.conditions.wasInUse : this.view === 'conditions',
  );
  protected readonly isOpen = signal(this.view !== 'conditions' || this.conditions.wasInUse);
  protected readonly conditionsOf = conditionsOf;
  protected readonly labelOf = labelOfCondition;
  protected readonly strings = { ...FILTER_STRINGS, ...stringsOf(this.parts.host, FILTER_MENU_STRINGS) };
  protected readonly conditionLabel = fill(this.strings.igx_grid_filter_condition, this.column.title());
  protected readonly logic = FilteringLogic;

  constructor() {
    if (this.view !== 'conditions') {
      this.values.load();
    }
    inject(DestroyRef).onDestroy(() => this.values.destroy());
  }

  protected get canApply(): boolean {
    return this.showsConditions() ? this.conditions.isValid() : !!this.values.outcome();
  }

  protected apply(): void {
    const { filterer } = this.parts;
    const { column } = this;
    const ticks = this.values.outcome();
    if (!this.canApply) {
      return;
    }
    if (this.showsConditions()) {
      filterer.filter(column.field, null, this.conditions.toTree());
    } else if (ticks?.areAll) {
      filterer.clear(column.field);
    } else if (ticks) {
      const condition = operandFor(column.dataType).condition(ticks.byDefault ? 'notIn' : 'in');
      filterer.filter(column.field, new Set(ticks.exceptions.values()), condition, column.filteringIgnoreCase);
    }
    this.session.close();
  }

  protected onKeydown(event: KeyboardEvent): void {
    const isOnButton = (event.target as Element).matches('button, select');
    handleKey(event, { Enter: () => !isOnButton && this.apply() });
  }
}
