// igxFor beside the CDK's virtual scroll. The query picks one: ?igx or ?cdk.
import { ScrollingModule } from '@angular/cdk/scrolling';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { IgxTransactionService, TransactionType } from 'kindling-ui/core';
import { IgxForOfDirective } from 'kindling-ui/directives';
import { painted } from './painted';

interface Item {
  id: number;
  name: string;
}

const ITEM_SIZE = 32;
const createItems = (count: number): Item[] => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}` }));

@Component({
  selector: 'bench-root',
  imports: [IgxForOfDirective, ScrollingModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (subject === 'cdk') {
      <cdk-virtual-scroll-viewport style="height: 800px" itemSize="32">
        <div *cdkVirtualFor="let item of items()" style="height: 32px" [attr.data-id]="item.id">
          <b>{{ item.id }}</b> {{ item.name }}
        </div>
      </cdk-virtual-scroll-viewport>
    } @else {
      <div
        *igxFor="let item of items(); containerSize: 800; itemSize: 32"
        style="height: 32px"
        [attr.data-id]="item.id"
      >
        <b>{{ item.id }}</b> {{ item.name }}
      </div>
    }
  `,
})
export class RepeatersBench {
  protected readonly subject = location.search.slice(1);
  protected readonly items = signal<Item[]>([]);

  constructor() {
    Object.assign(window, { harness: this });
  }

  async load(count: number): Promise<void> {
    this.items.set(createItems(count));
    await painted(() => !!document.querySelector('[data-id="24"]'));
  }

  async scroll(steps: number, itemsPerStep: number): Promise<void> {
    const scroller = document.querySelector('cdk-virtual-scroll-viewport, igx-display-container') as Element;
    for (let step = 1; step <= steps; step++) {
      scroller.scrollTop += itemsPerStep * ITEM_SIZE;
      await painted(() => !!document.querySelector(`[data-id="${step * itemsPerStep + 24}"]`));
    }
  }

  /** Milliseconds to add and commit a change to every tenth record. */
  commit(count: number): number {
    const items = createItems(count);
    const transactions = new IgxTransactionService();
    const start = performance.now();
    for (let id = 0; id < count; id += 10) {
      transactions.add({ id, type: TransactionType.UPDATE, newValue: { name: 'Changed' } }, items[id]);
    }
    transactions.commit(items);
    const time = performance.now() - start;
    if (items.filter(({ name }) => name === 'Changed').length !== count / 10) {
      throw new Error('The commit missed records.');
    }
    return time;
  }
}

void bootstrapApplication(RepeatersBench);
