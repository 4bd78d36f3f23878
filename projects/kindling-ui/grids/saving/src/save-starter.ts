import { signal, untracked } from '@angular/core';
import { GridSaveHandler, IGridSaveOptions, IGridSaveOutcome } from 'kindling-ui/core';
import { GridFeature, GridParts, Saver } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import type { SaverNeeds } from './batch-saver';

export const loadSaver = (): Promise<typeof import('./batch-saver')> => import('./batch-saver');

type EndingNeeds = Pick<GridParts<Untyped>, 'childGrids' | 'editor' | 'leaveWatcher'>;

/** The part of saving that every grid ships. The rest loads on demand. */
class SaveStarter<T> implements Saver<T> {
  /** How many calls have yet to finish. */
  readonly #openCalls = signal(0);

  constructor(private readonly parts: SaverNeeds & EndingNeeds) {
    // With the first change, because the network may be gone by the time that the user saves.
    const stop = parts.store.events.transacted.add(() => {
      stop();
      loadSaver().catch(() => undefined);
    });
  }

  isSaving(): boolean {
    return this.#openCalls() > 0;
  }

  async save(handler?: GridSaveHandler<T>, options?: IGridSaveOptions): Promise<IGridSaveOutcome<T>> {
    const hasEnded = untracked(() => this.#endEdits(this.parts));
    this.#openCalls.update((count) => count + 1);
    try {
      return await (await loadSaver()).saverOf(this.parts).save(hasEnded, handler, options);
    } finally {
      this.#openCalls.update((count) => count - 1);
    }
  }

  #endEdits({ editor, leaveWatcher, childGrids }: EndingNeeds): boolean {
    leaveWatcher.settle(true);
    return editor.leave() && (childGrids?.used() ?? []).every(({ parts }) => this.#endEdits(parts));
  }
}

export function saving<T>(parts: GridParts<T>): GridFeature<T> {
  return { saver: new SaveStarter(parts) };
}
