import { computed, effect, untracked } from '@angular/core';
import { EDITING_STRINGS } from 'kindling-ui/grids/editing/strings';
import { GridAlert, GridParts, StrandedEdit, stringsOf } from 'kindling-ui/grids/kernel';

type StrandedNeeds<T> = Pick<GridParts<T>, 'host' | 'store' | 'cols' | 'texts' | 'rows' | 'editor'>;

function inWords<T>({ cols, texts }: StrandedNeeds<T>, { cell, values }: StrandedEdit<T>): string[] {
  return [...values].map(([field, value]) => {
    const column = cols.byField(field);
    const written = column ? texts.write(column, value) : String(value);
    return `${column?.title() ?? field}: ${field === cell?.field ? cell.text() : written}`;
  });
}

/** Types the values again, with all events and rules. Tells whether their cells are back. */
function enterAgain<T>({ store, cols, rows, editor }: StrandedNeeds<T>, edit: StrandedEdit<T>): boolean {
  const { key, addition, enteredValues } = edit.draft;
  const hasParent = addition?.parentKey === undefined || store.indexOf(addition.parentKey) >= 0;
  const isOpen = hasParent && editor.leave() && (!addition || editor.startAdding(addition));
  const row = isOpen ? rows.at(addition ? editor.rowIndex() : rows.uncover(store.indexOf(key))) : undefined;
  // What handlers have added to the edit, they will add again.
  const typed = [...enteredValues, ...[...edit.values].filter(([field]) => field === edit.cell?.field)];
  const isEntered = typed.every(([field, value]) => {
    const column = cols.byField(field);
    const cell = row && column && editor.open(row, column);
    cell?.offer(value);
    return !!cell;
  });
  if (isEntered) {
    editor.finish();
  }
  return isEntered;
}

function alertFor<T>(needs: StrandedNeeds<T>, edits: readonly StrandedEdit<T>[]): GridAlert {
  const { host, editor } = needs;
  return {
    message: stringsOf(host, EDITING_STRINGS)[edits[edits.length - 1].reason],
    details: edits.flatMap((edit) => inWords(needs, edit)),
    retry: () => editor.dropStranded(edits.filter((edit) => enterAgain(needs, edit))),
    onDismiss: () => editor.dropStranded(edits),
  };
}

/** Shows them with a way to try again. They are never saved unasked, because other data may use the same keys. */
export function showStrandedEdits<T>(needs: StrandedNeeds<T>): void {
  const { host, editor } = needs;
  const alert = computed(() => {
    const edits = editor.stranded();
    return edits.length > 0 ? untracked(() => alertFor(needs, edits)) : null;
  });
  let shown: GridAlert | null = null;
  effect(() => {
    const [wanted, current] = [alert(), host.alert()];
    // Another message may cover this one for a while, and only a new edit covers that in turn.
    if (!current || current === shown || (wanted && wanted !== shown)) {
      host.alert.set((shown = wanted));
    }
  });
}
