import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  IGX_BUTTON_DIRECTIVES,
  IGX_TOGGLE_DIRECTIVES,
  IgxDividerDirective,
  IgxFilterPipe,
  IgxForOfDirective,
} from 'kindling-ui/directives';
import { IGX_DROP_DOWN_DIRECTIVES } from 'kindling-ui/drop-down';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { CITIES } from '../data/orders';

@Component({
  selector: 'demo-drop-down',
  imports: [
    IGX_BUTTON_DIRECTIVES,
    IGX_TOGGLE_DIRECTIVES,
    IgxDividerDirective,
    IgxFilterPipe,
    IgxForOfDirective,
    IGX_DROP_DOWN_DIRECTIVES,
    IgxIconComponent,
    IGX_INPUT_GROUP_DIRECTIVES,
  ],
  templateUrl: './drop-down.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class DropDownPage {
  protected readonly chosen = signal('');
  protected readonly typed = signal('');
  protected readonly cities = CITIES;
  protected readonly parts = Array.from({ length: 100_000 }, (_, index) => `Part ${index + 1}`);
  protected readonly foods = [
    { name: 'Vegetables', items: ['Carrot', 'Leek'], soldOut: false },
    { name: 'Fruit', items: ['Apple', 'Pear'], soldOut: false },
    { name: 'Sold out', items: ['Truffle'], soldOut: true },
  ];
}
