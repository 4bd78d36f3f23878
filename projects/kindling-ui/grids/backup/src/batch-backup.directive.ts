import { DestroyRef, Directive, Input, OnDestroy, afterRenderEffect, computed, inject, untracked } from '@angular/core';
import { Transaction } from 'kindling-ui/core';
import { GridFeature, GridParts, RowControl, injectParts, installFeature } from 'kindling-ui/grids/kernel';
import type { HeaderSlot } from 'kindling-ui/grids/saving';
import { Untyped, reactive } from 'kindling-ui/internal';
import { BackedGrid, backedGrids } from './backed-grid';
import { BackupBarComponent } from './backup-bar.component';
import { BackupMarkComponent } from './backup-mark.component';
import { BatchBackup, backups } from './batch-backup';
import { IgxBatchBackupService } from './batch-backup.service';
import { doubtedKeys } from './doubts';

const MARK: RowControl = { width: 28, component: BackupMarkComponent };

function featureFor(grid: BackedGrid, backup: BatchBackup): GridFeature<Untyped> {
  const hasMarks = computed(() => doubtedKeys(grid).length > 0);
  backedGrids.set(grid.parts, grid);
  return {
    rowControl: () => (hasMarks() ? MARK : undefined),
    forChildGrids: (parts: GridParts<Untyped>, place) => {
      const child = new BackedGrid(parts, { grid, place });
      backup.watch(child);
      parts.host.injector.get(DestroyRef).onDestroy(() => child.leaveParent());
      return featureFor(child, backup);
    },
  };
}

/** Keeps a batch's pending changes in the browser's storage, and offers them back after a reload or a crash. */
@Directive({
  selector: 'igx-grid[igxBatchBackup], igx-tree-grid[igxBatchBackup], igx-hierarchical-grid[igxBatchBackup]',
  exportAs: 'igxBatchBackup',
  host: {
    '(window:beforeunload)': 'flush()',
    '(window:pagehide)': 'flush()',
    '(document:visibilitychange)': 'flush()',
  },
})
export class IgxBatchBackupDirective implements OnDestroy {
  /** Names the user and the data, such as `orders-${user.id}`. While it is null, nothing is kept or offered. */
  @Input() igxBatchBackup: string | null | undefined;
  /** Gets each stored change before it is restored, to make instances of the app's classes from plain values. */
  @Input() reviveChange: ((change: Transaction) => Transaction) | undefined;

  readonly #parts = injectParts('igxBatchBackup');
  readonly #backup = new BatchBackup(new BackedGrid(this.#parts), () => this.reviveChange);
  readonly #service = inject(IgxBatchBackupService);

  constructor() {
    reactive(this);
    this.#service.open.add(this.#backup);
    backups.set(this.#parts, this.#backup);
    installFeature(() => ({ ...featureFor(this.#backup.root, this.#backup), overlay: () => BackupBarComponent }));
    afterRenderEffect(() => {
      const key = this.igxBatchBackup;
      untracked(() => this.#useKey(key));
    });
  }

  /** The same as the grid's `hasUnsavedChanges`. */
  get hasUnsavedChanges(): boolean {
    return this.#parts.features.hasUnsavedChanges();
  }

  /** How many stored changes are on offer. */
  get offeredCount(): number {
    return this.#backup.offeredCount();
  }

  /** Puts the offered changes into the batch, as the Restore button does. */
  restore(): void {
    untracked(() => this.#backup.restore());
  }

  /** Drops the offered changes from the storage, as the Discard button does. */
  discard(): void {
    untracked(() => this.#backup.discard());
  }

  ngOnDestroy(): void {
    this.#service.open.delete(this.#backup);
    this.#backup.close();
  }

  protected flush(): void {
    this.#backup.flush();
  }

  #useKey(key: string | null | undefined): void {
    const { settings, host, childGrids, features } = this.#parts;
    this.#backup.close();
    if (features.list((feature) => (feature as HeaderSlot).header).length > 0) {
      host.report(
        'igxBatchBackup keeps nothing beside igxLinesOf, since it could restore lines into another record.',
        'Remove it.',
      );
      return;
    }
    if (key === '') {
      host.report('igxBatchBackup has no key.', 'Name the user and the data, such as igxBatchBackup="orders-ada".');
    } else if (!settings.primaryKey || !(settings.batchEditing || childGrids)) {
      host.report('igxBatchBackup has no batch whose records it could find again.', 'Set batchEditing and primaryKey.');
    }
    if (key) {
      this.#backup.open(host.element.ownerDocument.defaultView as Window, key);
    }
  }
}
