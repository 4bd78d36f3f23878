import { ChangeDetectionStrategy, Component, computed, signal, viewChild } from '@angular/core';
import { AbstractControl, ReactiveFormsModule, ValidationErrors } from '@angular/forms';
import { IgxBadgeComponent } from 'kindling-ui/badge';
import { IgxButtonDirective, IgxMaskDirective } from 'kindling-ui/directives';
import { IGridFormGroupCreatedEventArgs, ISheetMenuItem } from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { CATALOGUE, OrderLine, OrderServer } from '../data/order-server';

function dueAfterOrdered(order: AbstractControl): ValidationErrors | null {
  const { ordered, due } = order.value;
  return ordered && due && due < ordered ? { dates: 'It is due before it was ordered' } : null;
}

@Component({
  selector: 'demo-spreadsheet',
  imports: [
    IGX_GRID_DIRECTIVES,
    IgxBadgeComponent,
    IgxButtonDirective,
    IgxIconComponent,
    IgxMaskDirective,
    IgxSwitchComponent,
    ReactiveFormsModule,
  ],
  templateUrl: './spreadsheet.page.html',
  styleUrl: './spreadsheet.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class SpreadsheetPage {
  protected readonly server = new OrderServer();
  protected readonly orders = this.server.load();
  protected readonly catalogue = CATALOGUE;
  protected readonly menuItems: ISheetMenuItem<OrderLine>[] = [
    { label: 'Add an order below', action: ({ row }) => row.beginAddRow() },
    { label: 'Delete order', action: ({ row }) => row.delete() },
  ];

  protected readonly status = signal('');
  protected readonly badgeTypes: Record<string, string> = { add: 'success', update: 'info', delete: 'error' };
  protected readonly phoneText = (phone?: string): string =>
    phone?.replace(/^(\d{3})(\d{3})(\d{4})$/, '($1) $2-$3') ?? '';

  protected readonly log = computed(() => {
    const invalid = this.grid().validation.getInvalid();
    return this.grid()
      .transactions.getAggregatedChanges(false)
      .map(({ id, type, newValue }) => {
        const state = invalid.find(({ key }) => key === id);
        const fields = state?.fields.filter(({ valid }) => !valid).map(({ field }) => field) ?? [];
        const values = Object.entries(newValue ?? {}).map(([field, value]) => `${field}: ${value}`);
        return {
          id,
          type,
          values: values.join(', '),
          problem: state?.errors?.['dates'] ?? (state && `Correct: ${fields.join(', ')}`),
        };
      });
  });

  private readonly grid = viewChild.required<IgxGridComponent<OrderLine>>(IgxGridComponent);

  protected addRules({ formGroup }: IGridFormGroupCreatedEventArgs): void {
    formGroup.addValidators(dueAfterOrdered);
    formGroup.get('quantity')?.addAsyncValidators(this.server.checkStock);
  }

  /** The grid itself says what is invalid, and offers a retry after a failure. */
  protected async commit(): Promise<void> {
    const outcome = await this.grid()
      .saveChanges(() => this.server.save())
      .catch(() => undefined);
    this.status.set(outcome?.status === 'saved' ? `Changes saved: ${outcome.savedCount}.` : '');
  }
}
