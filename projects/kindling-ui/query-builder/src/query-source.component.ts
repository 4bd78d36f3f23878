import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';
import { fieldLabel } from './field-label';
import { Query } from './query';

/** The entity of a query, and the fields that it returns. */
@Component({
  selector: 'igx-query-source',
  templateUrl: './query-source.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-query-builder__source' },
})
export class QuerySourceComponent {
  readonly query = input.required<Query>();
  readonly locksEntity = input(false);
  readonly locksReturnFields = input(false);

  protected readonly context = computed(() => this.query().context);
  protected readonly fieldLabel = fieldLabel;
  /** The entity that the user has picked, until they confirm that the conditions may go. */
  protected readonly pendingEntity = linkedSignal<Query, string | null>({
    source: this.query,
    computation: () => null,
  });

  protected pickEntity(name: string): void {
    const query = this.query();
    if (name === query.entity()?.name) {
      this.pendingEntity.set(null);
    } else if (this.context().asksBeforeEntityChange() && query.root.items().length > 0) {
      this.pendingEntity.set(name);
    } else {
      this.changeEntity(name);
    }
  }

  protected changeEntity(name: string): void {
    this.pendingEntity.set(null);
    this.query().chooseEntity(name);
    this.context().changed();
  }

  protected setReturned(name: string, isReturned: boolean): void {
    const others = this.query()
      .returnFields()
      .filter((each) => each !== name);
    const order = this.query()
      .fields()
      .map(({ field }) => field);
    this.returnOnly(isReturned ? [...others, name].sort((a, b) => order.indexOf(a) - order.indexOf(b)) : others);
  }

  protected returnOnly(names: readonly string[]): void {
    this.query().chooseReturnFields(names);
    this.context().changed();
  }
}
