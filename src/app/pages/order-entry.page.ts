import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, effect, inject, signal } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { ActivatedRoute } from '@angular/router';
import { IgxCheckboxComponent } from 'kindling-ui/checkbox';
import { SearchChoices } from 'kindling-ui/core';
import { IgxDatePickerComponent } from 'kindling-ui/date-picker';
import { decimal } from 'kindling-ui/decimal';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { RecordEditor } from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { HttpSource } from 'kindling-ui/http';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IgxSimpleComboComponent } from 'kindling-ui/simple-combo';
import { Customer, Invoice, InvoiceLine, Product, headerSchema, lineSchema } from '../data/invoice';

const DAY = 86_400_000;

function inDays(count: number): string {
  return new Date(Date.now() + count * DAY).toLocaleDateString('sv');
}

@Component({
  selector: 'demo-order-entry',
  imports: [
    FormField,
    IGX_GRID_DIRECTIVES,
    IGX_INPUT_GROUP_DIRECTIVES,
    IgxButtonDirective,
    IgxCheckboxComponent,
    IgxDatePickerComponent,
    IgxIconComponent,
    IgxSimpleComboComponent,
  ],
  templateUrl: './order-entry.page.html',
  styleUrl: './order-entry.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class OrderEntryPage {
  // The other end is server/invoices.ts.
  protected readonly invoices = new HttpSource<Invoice>('api/invoices');
  protected readonly customers = new HttpSource<Customer>('api/customers');
  protected readonly products = new HttpSource<Product>('api/products');

  protected readonly invoice = new RecordEditor({
    source: this.invoices,
    key: signal(Number(inject(ActivatedRoute).snapshot.queryParams['invoice'] ?? 1) || null),
    blank: () => ({ customerId: null as number | null, issued: inDays(0), due: inDays(30), note: '', paid: false }),
    schema: headerSchema,
    readonly: ({ paid }) => paid,
    formatter: (_value, field, header) => (field === 'customerId' ? header.customerName : undefined),
  });

  /** A save may change a title, and the picker asks for its label again when it gets another function. */
  protected readonly findInvoices = computed((): SearchChoices => {
    this.invoice.isSaving();
    return (text, context) => this.invoices.searchBy('title')(text, context);
  });

  protected readonly lineSchema = lineSchema;
  protected readonly newLine = (): Partial<InvoiceLine> => ({ quantity: 1, discount: 0 });
  protected readonly fillPrice = (_id: number, _line: InvoiceLine, product?: Product): Partial<InvoiceLine> => ({
    price: product?.price,
  });

  protected readonly total = ({ quantity, price, discount }: InvoiceLine): number =>
    decimal(1).minus(discount).times(price).times(quantity).round(2).toNumber();

  protected readonly status = computed(() => {
    const { invoice } = this;
    if (invoice.isReadonly()) {
      return invoice.value().paid ? 'Paid, so it cannot be changed.' : '';
    }
    return invoice.hasUnsavedChanges() ? 'Not saved yet.' : '';
  });

  constructor() {
    const location = inject(Location);
    // The address names the invoice, so that a reload or a second tab shows the same one.
    effect(() => location.replaceState('order-entry', `invoice=${this.invoice.key() ?? 'new'}`, location.getState()));
  }

  canLeave(): Promise<boolean> {
    return this.invoice.canLeave();
  }
}
