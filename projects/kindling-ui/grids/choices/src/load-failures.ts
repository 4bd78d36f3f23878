import { computed } from '@angular/core';
import { CHOICE_STRINGS } from 'kindling-ui/grids/choices/strings';
import { ColumnState, GridAlert, GridParts, stringsOf } from 'kindling-ui/grids/kernel';
import { fill, sameItems } from 'kindling-ui/internal';
import { appWordsIn } from 'kindling-ui/internal/searching';
import { Lookup } from './lookup';

/** Shows in the grid's alert that a column's choices could not be loaded, until they are asked for again. */
export function showLoadFailures<T>({ host, cols }: Pick<GridParts<T>, 'host' | 'cols'>): void {
  const failuresOf = ({ lookup }: ColumnState<T>): { error: unknown }[] =>
    lookup instanceof Lookup ? lookup.failures() : [];
  const failures = computed(() => cols.leaves().flatMap(failuresOf), { equal: sameItems });
  let shown: GridAlert | null = null;

  const update = (): void => {
    const columns = cols.leaves().filter((column) => failuresOf(column).length > 0);
    if (columns.length > 0) {
      const titles = columns.map((column) => column.title()).join(', ');
      const causes = failures().flatMap(({ error }) => appWordsIn(error) ?? []);
      shown = {
        message: fill(stringsOf(host, CHOICE_STRINGS).igx_grid_choices_failed, titles),
        details: causes.slice(0, 1),
        retry: () => columns.forEach(({ lookup }) => lookup instanceof Lookup && lookup.retry()),
      };
      host.alert.set(shown);
    } else if (host.alert() === shown) {
      host.alert.set(null);
    }
  };

  host.afterChange({ of: [failures], run: update });
}
