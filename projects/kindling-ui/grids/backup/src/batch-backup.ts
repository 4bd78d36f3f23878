import { NgZone, computed, effect, signal, untracked } from '@angular/core';
import { BACKUP_STRINGS } from 'kindling-ui/grids/backup/strings';
import { stringsOf } from 'kindling-ui/grids/kernel';
import { messageOf } from 'kindling-ui/internal';
import { BackedGrid } from './backed-grid';
import { StoredChange } from './backup-format';
import { BackupStorage, FoundBackup } from './backup-storage';
import { Reviver, restoreChanges } from './restore';
import { changesToRestore } from './stored-backups';

/** In milliseconds. A crash loses at most what was typed in this time. */
const SAVE_DELAY = 250;

/** Keeps a grid's pending changes in the browser's storage, and offers those that an earlier page has left. */
export class BatchBackup {
  readonly found = signal<readonly FoundBackup[]>([]);
  /** Changes that the user has asked for, and whose records are not in the data. New data may bring them. */
  readonly waiting = signal<readonly StoredChange[]>([]);
  readonly offeredCount = computed(() => this.found().reduce((sum, { changes }) => sum + changes.length, 0));

  #storage?: BackupStorage;
  #timer?: ReturnType<typeof setTimeout>;
  #hasFailed = false;

  constructor(
    readonly root: BackedGrid,
    private readonly reviver: () => Reviver | undefined,
  ) {
    this.watch(root);
  }

  /** Follows the changes and the data of a grid or child grid. */
  watch({ parts: { host, store, editor } }: BackedGrid): void {
    // After a commit the app may leave the page at once, and what it has saved must not be offered again.
    store.events.transacted.add((_, isCleared) => (isCleared ? this.#save() : this.#saveSoon()));
    const followTyping = (): void => {
      editor.draft()?.typedValues();
      this.#saveSoon();
    };
    untracked(() => {
      effect(followTyping, { injector: host.injector });
      host.afterChange({ while: () => this.waiting().length > 0, of: [store.set], run: () => this.#placeWaiting() });
    });
  }

  open(window: Window, key: string): void {
    const { host } = this.root.parts;
    const fix = 'They are left in localStorage.';
    this.#storage = new BackupStorage(window, key, {
      found: (backups) => this.found.set(backups),
      signedOut: () => this.close(),
      unreadable: (name, cause) =>
        host.report(`igxBatchBackup cannot read the stored changes "${name}" (${cause}).`, fix),
    });
    this.#storage.search();
    this.#saveSoon();
  }

  close(): void {
    this.flush();
    this.#storage?.close();
    this.#storage = undefined;
    this.found.set([]);
    this.waiting.set([]);
  }

  flush(): void {
    if (this.#timer) {
      this.#save();
    }
  }

  restore(): void {
    // Another tab may have taken them.
    this.#storage?.search();
    const backups = this.found();
    const { host, locks, editor } = this.root.parts;
    if (backups.length > 0 && locks.isGridLocked()) {
      host.alert.set({ message: host.strings().igx_grid_readonly });
    } else if (backups.length > 0 && editor.leave()) {
      // The newest go first, because what is in the batch stays on top.
      const left = backups
        .toReversed()
        .flatMap((each) => restoreChanges(this.root, changesToRestore(each), this.reviver()));
      this.waiting.update((waiting) => [...waiting, ...left]);
      this.#storage?.replace(backups, () => this.#save());
      this.found.set([]);
    }
  }

  /** Drops what is offered, or else what is waiting. */
  discard(): void {
    const backups = this.found();
    backups.forEach(({ name }) => this.#storage?.remove(name));
    this.found.set([]);
    if (backups.length === 0) {
      this.waiting.set([]);
      this.#save();
    }
  }

  #placeWaiting(): void {
    const left = restoreChanges(this.root, this.waiting(), this.reviver());
    if (left.length < this.waiting().length) {
      this.waiting.set(left);
      this.#save();
    }
  }

  #saveSoon(): void {
    if (this.#storage) {
      const zone = this.root.parts.host.injector.get(NgZone);
      this.#timer ??= zone.runOutsideAngular(() => setTimeout(() => this.#save(), SAVE_DELAY));
    }
  }

  /** Tells whether it worked. The user is told of a failure once, until a save works again. */
  #save(): boolean {
    const { host } = this.root.parts;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      untracked(() => this.#storage?.save([...this.root.storedChanges(), ...this.waiting()]));
      this.#hasFailed = false;
    } catch (error) {
      if (!this.#hasFailed) {
        host.alert.set({ message: stringsOf(host, BACKUP_STRINGS).igx_backup_failed, details: [messageOf(error)] });
      }
      this.#hasFailed = true;
    }
    return !this.#hasFailed;
  }
}

/** By grid, for the bar that offers its changes. */
export const backups = /* @__PURE__ */ new WeakMap<object, BatchBackup>();
