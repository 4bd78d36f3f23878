import { DestroyRef } from '@angular/core';
import { ChildPlace, GridFeature } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { LinesNeeds } from './lines';

/** The batches of a grid and its child grids. They can still be read when the grid has left the page. */
export class HeldLines implements GridFeature<Untyped> {
  readonly #children = new Map<HeldLines, ChildPlace>();
  readonly #life: DestroyRef;

  constructor(readonly parts: LinesNeeds) {
    this.#life = parts.host.injector.get(DestroyRef);
  }

  readonly forChildGrids = (parts: LinesNeeds, place: ChildPlace): HeldLines => {
    const spent = [...this.#children.keys()].filter((child) => child.#life.destroyed && !child.hasChanges());
    spent.forEach((child) => this.#children.delete(child));
    const child = new HeldLines(parts);
    this.#children.set(child, place);
    return child;
  };

  hasChanges(): boolean {
    return this.parts.pending.hasUnsavedChanges() || [...this.#children.keys()].some((child) => child.hasChanges());
  }

  /** Makes the same changes in a grid that shows the same records, with what is known of unanswered saves. */
  handTo({ store, pending, childGrids }: LinesNeeds): void {
    const { transactions, batch } = this.parts.pending;
    const changes = transactions.getAggregatedChanges(false);
    store.catchUp();
    pending.asOneStep(() =>
      changes.forEach((change) => pending.transactions.add(change, transactions.getState(change.id).recordRef)),
    );
    batch.originals.forEach((original, key) => pending.batch.setOriginal(key, original));
    batch.attempts.forEach((attempt, key) => pending.batch.setAttempt(key, attempt));
    pending.tellOfAttempts();
    for (const [child, { island, parentKey }] of this.#children) {
      const parts = child.hasChanges() && store.indexOf(parentKey) >= 0 && childGrids?.make(island.key, parentKey);
      if (parts) {
        child.handTo(parts);
      }
    }
  }
}
