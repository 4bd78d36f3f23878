import { ChangeDetectionStrategy, Component, resource, signal } from '@angular/core';
import { FilteringLogic, IFilteringExpressionsTree, ISortingExpression, SortingDirection } from 'kindling-ui/core';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { WHOLE_DOLLARS, loadMovies } from '../data/movies';

@Component({
  selector: 'demo-advanced-filter',
  imports: [IGX_GRID_DIRECTIVES, IgxSwitchComponent],
  templateUrl: './advanced-filter.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills' },
})
export default class AdvancedFilterPage {
  protected readonly movies = resource({ loader: loadMovies, defaultValue: [] });
  protected readonly dollars = WHOLE_DOLLARS;
  protected readonly merges = signal(true);
  protected readonly sorting: ISortingExpression[] = [
    { fieldName: 'genre', dir: SortingDirection.Desc },
    { fieldName: 'director', dir: SortingDirection.Desc },
  ];
  protected readonly filter = signal<IFilteringExpressionsTree>({
    operator: FilteringLogic.And,
    filteringOperands: [
      { fieldName: 'director', conditionName: 'notEmpty' },
      {
        operator: FilteringLogic.Or,
        filteringOperands: [
          { fieldName: 'score', conditionName: 'greaterThan', searchVal: 7.5 },
          { fieldName: 'worldGross', conditionName: 'greaterThan', searchVal: 500_000_000 },
        ],
      },
    ],
  });
}
