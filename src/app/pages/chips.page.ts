import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { IChipsAreaReorderEventArgs, IGX_CHIPS_DIRECTIVES } from 'kindling-ui/chips';
import { CITIES } from '../data/orders';

@Component({
  selector: 'demo-chips',
  imports: [IGX_CHIPS_DIRECTIVES],
  templateUrl: './chips.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ChipsPage {
  protected readonly cities = signal(CITIES.slice(0, 6));

  protected reorder({ chipsArray }: IChipsAreaReorderEventArgs): void {
    this.cities.set(chipsArray.map(({ data }) => data));
  }

  protected remove(city: string): void {
    this.cities.update((cities) => cities.filter((each) => each !== city));
  }
}
