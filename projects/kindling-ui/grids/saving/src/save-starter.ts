import { signal, untracked } from '@angular/core';
import { GridFeature, GridParts, Saver } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';

export const loadSaver = (): Promise<typeof import('./batch-saver')> => import('./batch-saver');

function endEdits({
  editor,
  leaveWatcher,
  childGrids,
}: Pick<GridParts<Untyped>, 'childGrids' | 'editor' | 'leaveWatcher'>): boolean {
  leaveWatcher.settle(true);
  return editor.leave() && (childGrids?.used() ?? []).every(({ parts }) => endEdits(parts));
}

/** The part of saving that every grid ships. The rest loads on demand. */
export function saving<T>(parts: GridParts<T>): GridFeature<T> {
  const openCalls = signal(0);
  // With the first change, because the network may be gone by the time that the user saves.
  const stop = parts.store.events.transacted.add(() => {
    stop();
    loadSaver().catch(() => undefined);
  });
  const save: Saver<T>['save'] = async (handler, options) => {
    const hasEnded = untracked(() => endEdits(parts));
    openCalls.update((count) => count + 1);
    try {
      return await (await loadSaver()).saverOf(parts).save(hasEnded, handler, options);
    } finally {
      openCalls.update((count) => count - 1);
    }
  };
  return { saver: { save, isSaving: () => openCalls() > 0 } };
}
