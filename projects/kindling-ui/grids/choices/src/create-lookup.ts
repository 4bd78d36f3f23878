import { Column } from 'kindling-ui/grids/kernel';
import { Reporter } from 'kindling-ui/internal';
import { ChoiceEditorComponent } from './choice-editor.component';
import { Lookup, LookupSettings } from './lookup';

/** Ties a lookup to its column, its grid and its editor. */
export function createLookup<T>(column: Column<T>, settings: () => LookupSettings, report: Reporter): Lookup<T> {
  return new Lookup({
    column,
    settings,
    // The column of a row island has no grid of its own.
    hasSource: () => !!column.grid.parts?.store.remote()?.loader,
    report: (cause, fix) => report(`in "${column.field}", ${cause}`, fix),
    editor: ChoiceEditorComponent,
  });
}
