import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { CurrencyPipe, JsonPipe } from '@angular/common';
import { IgxBadgeComponent } from 'kindling-ui/badge';
import { IgxTransactionService, TransactionType } from 'kindling-ui/core';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_LIST_DIRECTIVES } from 'kindling-ui/list';

interface Wish {
  id: number;
  name: string;
  price: number;
}

const IDEAS = ['Hammock', 'Record player', 'Tent', 'Bicycle'];

@Component({
  selector: 'demo-transactions',
  imports: [CurrencyPipe, JsonPipe, IgxBadgeComponent, IGX_BUTTON_DIRECTIVES, IgxIconComponent, IGX_LIST_DIRECTIVES],
  templateUrl: './transactions.page.html',
  providers: [IgxTransactionService],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TransactionsPage {
  protected readonly transactions = inject(IgxTransactionService);
  protected readonly badgeTypes = { add: 'success', update: 'info', delete: 'error' };
  protected readonly wishes = signal<Wish[]>([
    { id: 1, name: 'Telescope', price: 640 },
    { id: 2, name: 'Kayak', price: 980 },
    { id: 3, name: 'Espresso machine', price: 420 },
  ]);
  protected readonly rows = computed(() => {
    const added = this.transactions.getAggregatedChanges(true).filter(({ type }) => type === TransactionType.ADD);
    return [...this.wishes(), ...added.map(({ newValue }): Wish => newValue)].map((wish) => ({
      wish: (this.transactions.getAggregatedValue(wish.id, true) ?? wish) as Wish,
      change: this.transactions.getState(wish.id)?.type as TransactionType | undefined,
    }));
  });
  private nextId = 4;

  protected add(): void {
    const id = this.nextId++;
    this.transactions.add({
      id,
      type: TransactionType.ADD,
      newValue: { id, name: IDEAS[id % IDEAS.length], price: 50 * id },
    });
  }

  protected halve({ id, price }: Wish): void {
    this.transactions.add({ id, type: TransactionType.UPDATE, newValue: { price: price / 2 } }, this.record(id));
  }

  protected remove({ id }: Wish): void {
    this.transactions.add({ id, type: TransactionType.DELETE, newValue: null }, this.record(id));
  }

  protected commit(): void {
    const wishes = [...this.wishes()];
    this.transactions.commit(wishes);
    this.wishes.set(wishes);
  }

  private record(id: number): Wish | undefined {
    return this.wishes().find((wish) => wish.id === id);
  }
}
