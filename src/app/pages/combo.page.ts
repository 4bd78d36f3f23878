import { ChangeDetectionStrategy, Component, resource, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IGX_AUTOCOMPLETE_DIRECTIVES } from 'kindling-ui/autocomplete';
import { IGX_COMBO_DIRECTIVES } from 'kindling-ui/combo';
import { IGX_DROP_DOWN_DIRECTIVES } from 'kindling-ui/drop-down';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IgxSimpleComboComponent } from 'kindling-ui/simple-combo';
import { loadMovies } from '../data/movies';
import { CITIES } from '../data/orders';

@Component({
  selector: 'demo-combo',
  imports: [
    FormsModule,
    IGX_AUTOCOMPLETE_DIRECTIVES,
    IGX_COMBO_DIRECTIVES,
    IGX_DROP_DOWN_DIRECTIVES,
    IGX_INPUT_GROUP_DIRECTIVES,
    IgxSimpleComboComponent,
  ],
  templateUrl: './combo.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ComboPage {
  protected readonly movies = resource({ loader: loadMovies, defaultValue: [] });
  protected readonly watchlist = signal<number[]>([]);
  protected readonly tags = ['Fragile', 'Gift', 'Oversize', 'Urgent'];
  protected readonly cities = CITIES;
  protected readonly city = signal<string | null>(null);
  protected readonly parts = Array.from({ length: 100_000 }, (_, index) => `Part ${index + 1}`);
  protected readonly destination = signal('');
}
