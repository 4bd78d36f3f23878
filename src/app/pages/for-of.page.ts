import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DecimalPipe } from '@angular/common';
import { IGX_BUTTON_DIRECTIVES, IgxForOfDirective } from 'kindling-ui/directives';

@Component({
  selector: 'demo-for-of',
  imports: [DecimalPipe, IGX_BUTTON_DIRECTIVES, IgxForOfDirective],
  templateUrl: './for-of.page.html',
  styleUrl: './for-of.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ForOfPage {
  protected readonly many = new Array<undefined>(10_000_000);
  protected readonly thousand = Array.from({ length: 1000 }, (_, index) => index + 1);
  protected readonly lines = ['Packed', 'Shipped', 'Delivered'];
  protected readonly byIndex = (index: number): number => index;
}
