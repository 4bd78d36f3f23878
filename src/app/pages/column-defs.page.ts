import { ChangeDetectionStrategy, Component, computed, resource, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { ColumnDef, WRAP_TEXT, columnChoices } from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { Movie, WHOLE_DOLLARS, loadMovies } from '../data/movies';

const RATINGS = ['G', 'PG', 'PG-13', 'R', 'NC-17', 'Not Rated', 'Open'];
const USUAL: ColumnDef<Movie> = { width: 170, sortable: true, resizable: true };
const DOLLARS: ColumnDef<Movie> = { ...USUAL, dataType: 'currency', pipeArgs: WHOLE_DOLLARS };

const BOX_OFFICE: ColumnDef<Movie> = {
  header: 'Box office',
  children: [
    { ...DOLLARS, field: 'worldGross', header: 'Worldwide' },
    { ...DOLLARS, field: 'budget', header: 'Budget' },
  ],
};

@Component({
  selector: 'demo-column-defs',
  imports: [IGX_GRID_DIRECTIVES, IgxSwitchComponent],
  templateUrl: './column-defs.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class ColumnDefsPage {
  protected readonly movies = resource({ loader: loadMovies, defaultValue: [] });
  protected readonly showsMoney = signal(true);
  protected readonly isEditable = signal(false);

  protected readonly columns = computed((): ColumnDef<Movie>[] => {
    const editable = this.isEditable();
    return [
      { ...USUAL, field: 'title', header: 'Title', wrap: WRAP_TEXT, editable, validators: [Validators.required] },
      { ...USUAL, field: 'released', header: 'Released', dataType: 'date', editable },
      { ...USUAL, field: 'rating', header: 'Rating', choices: columnChoices(RATINGS), editable },
      ...(this.showsMoney() ? [BOX_OFFICE] : []),
      { ...USUAL, field: 'director', header: 'Director', editable },
    ];
  });
}
