import { ChangeDetectionStrategy, Component, signal, viewChildren } from '@angular/core';
import { IGX_ACCORDION_DIRECTIVES } from 'kindling-ui/accordion';
import { IgxTextHighlightDirective } from 'kindling-ui/directives';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IgxSwitchComponent } from 'kindling-ui/switch';

@Component({
  selector: 'demo-accordion',
  imports: [IGX_ACCORDION_DIRECTIVES, IGX_INPUT_GROUP_DIRECTIVES, IgxSwitchComponent, IgxTextHighlightDirective],
  templateUrl: './accordion.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class AccordionPage {
  protected readonly isSingle = signal(false);
  protected readonly topics = [
    {
      title: 'Delivery',
      question: 'When will an order arrive?',
      answer: 'An order that is placed before noon leaves on the same day, and arrives within three working days.',
    },
    {
      title: 'Returns',
      question: 'Can I send something back?',
      answer: 'You can return any part of an order within thirty days. We collect large items.',
    },
    {
      title: 'Invoices',
      question: 'Where is my invoice?',
      answer: 'The invoice is sent when the last part of the order has left the warehouse.',
    },
    { title: 'Trade accounts', question: 'Sign in to read this.', answer: '' },
  ];

  private readonly answers = viewChildren(IgxTextHighlightDirective);

  protected find(text: string): void {
    this.answers().forEach((answer) => answer.highlight(text));
  }
}
