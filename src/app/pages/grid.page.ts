import { ChangeDetectionStrategy, Component, computed, resource, signal, viewChild } from '@angular/core';
import { DatePipe, DecimalPipe } from '@angular/common';
import { IgxBadgeComponent } from 'kindling-ui/badge';
import { IgxNumberFilteringOperand, IgxStringFilteringOperand, SortingDirection } from 'kindling-ui/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { loadFlights } from '../data/flights';
import { createOrders } from '../data/orders';

@Component({
  selector: 'demo-grid',
  imports: [
    DatePipe,
    DecimalPipe,
    IgxBadgeComponent,
    IgxButtonDirective,
    IGX_GRID_DIRECTIVES,
    IgxIconComponent,
    IGX_INPUT_GROUP_DIRECTIVES,
    IgxSwitchComponent,
  ],
  templateUrl: './grid.page.html',
  styleUrl: './grid.page.scss',
  host: { class: 'fills' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class GridPage {
  protected readonly showsOrders = signal(false);
  protected readonly flights = resource({ loader: loadFlights });
  protected readonly loadedFlights = computed(() => (this.flights.hasValue() ? this.flights.value() : []));
  protected readonly orders = computed(() => createOrders(1_000_000));
  protected readonly grid = viewChild(IgxGridComponent);
  protected readonly badgeTypes: Record<string, string> = {
    'On time': 'success',
    Late: 'warning',
    'Very late': 'error',
  };

  protected clockTime(time: string): Date {
    const [hours, minutes] = time.split(':').map(Number);
    return new Date(2001, 0, 1, hours, minutes);
  }

  protected isDaytime(time: string): boolean {
    const hours = parseInt(time);
    return hours >= 6 && hours < 18;
  }

  protected sortByDelay(): void {
    this.reset();
    this.grid()?.sort({ fieldName: 'delay', dir: SortingDirection.Desc });
  }

  protected groupByStatus(): void {
    this.grid()?.groupBy({ fieldName: 'status', dir: SortingDirection.Asc });
  }

  protected reset(): void {
    this.grid()?.clearGrouping();
    this.grid()?.clearSort();
    this.grid()?.navigateTo(0);
  }

  protected showOnlyLate(onlyLate: boolean): void {
    if (onlyLate) {
      this.grid()?.filter('delay', 60, IgxNumberFilteringOperand.instance().condition('greaterThan'));
    } else {
      this.grid()?.clearFilter();
    }
  }

  protected findCustomer(text: string): void {
    this.grid()?.filter('customer.name', text, IgxStringFilteringOperand.instance().condition('contains'));
  }
}
