import { createGuid } from 'kindling-ui/internal';
import { BACKUP_VERSION, Backup, StoredChange } from './backup-format';
import { NAME_PREFIX, SIGNED_OUT, readBackup, removeExpiredBackups, storedNames } from './stored-backups';

export interface FoundBackup extends Backup {
  /** Its key in the storage. */
  readonly name: string;
}

interface StorageEvents {
  /** The backups that no open grid owns, the oldest first. */
  found(backups: readonly FoundBackup[]): void;
  unreadable(name: string, cause: string): void;
  /** The user has signed out in another tab. */
  signedOut(): void;
}

/**
 * The backups under one key of the app. Each open grid writes an entry of its own, so two tabs never overwrite each
 * other. It holds a lock by that name, which the browser releases when the tab goes, also in a crash.
 */
export class BackupStorage {
  readonly #prefix: string;
  readonly #ownName: string;
  readonly #closing = new AbortController();
  /** For the other entries, whether their grids have gone. */
  readonly #isAbandoned = new Map<string, boolean>();
  #hasEntry = false;
  /** By `changeId`, the time of the entry that a sent change was restored from. Restoring makes it no younger. */
  readonly #sentAt = new Map<string | undefined, number>();

  constructor(
    private readonly window: Window,
    key: string,
    private readonly events: StorageEvents,
  ) {
    this.#prefix = `${NAME_PREFIX}${encodeURIComponent(key)}:`;
    this.#ownName = this.#prefix + createGuid();
    const onStorage = (event: StorageEvent): void => {
      if (event.key === SIGNED_OUT) {
        events.signedOut();
        // It may have been written again before this tab heard.
        this.remove(this.#ownName);
      } else if ((event.key ?? this.#prefix).startsWith(this.#prefix)) {
        this.search();
      }
    };
    removeExpiredBackups(window);
    window.addEventListener('storage', onStorage, { signal: this.#closing.signal });
    this.#lockOwnEntry();
  }

  search(): void {
    const names = storedNames(this.window).filter((name) => name.startsWith(this.#prefix) && name !== this.#ownName);
    for (const name of names.filter((each) => !this.#isAbandoned.has(each))) {
      this.#isAbandoned.set(name, false);
      this.#whenUnlocked(name, () => {
        this.#isAbandoned.set(name, true);
        this.search();
      });
    }
    const backups = names.flatMap((name) => (this.#isAbandoned.get(name) && this.#offer(name)) || []);
    this.events.found(backups.sort((a, b) => a.savedAt - b.savedAt));
  }

  /** Throws when the storage is full or switched off. The entry then stays as it was. */
  save(changes: readonly StoredChange[]): void {
    if (changes.length > 0) {
      this.#hasEntry = true;
      const sentTimes = new Set(changes.flatMap(({ changeId }) => this.#sentAt.get(changeId) ?? []));
      this.#write(this.#ownName, { version: BACKUP_VERSION, savedAt: Math.min(Date.now(), ...sentTimes), changes });
    } else if (this.#hasEntry) {
      this.remove(this.#ownName);
    }
  }

  remove(name: string): void {
    this.window.localStorage.removeItem(name);
  }

  /** Takes over other entries. `save` writes what they held into this one, and needs their room for that. */
  replace(backups: readonly FoundBackup[], save: () => boolean): void {
    for (const { name, savedAt, changes } of backups) {
      changes.forEach(({ changeId }) => changeId && this.#sentAt.set(changeId, savedAt));
      this.remove(name);
    }
    if (!save()) {
      backups.forEach(({ name, ...backup }) => this.#write(name, backup));
      // They must not be offered again to the grid that has them.
      backups.forEach(({ name }) => this.#isAbandoned.set(name, false));
    }
  }

  close(): void {
    this.#closing.abort();
  }

  /** Reads an entry, and notes in it when it was first on offer. */
  #offer(name: string): FoundBackup | undefined {
    const backup = readBackup(this.window, name, (cause) => this.events.unreadable(name, cause));
    if (!backup || backup.offeredAt) {
      return backup && { ...backup, name };
    }
    const offered = { ...backup, offeredAt: Date.now() };
    try {
      this.#write(name, offered);
    } catch {
      // The storage is full. The entry is then kept for longer.
    }
    return { ...offered, name };
  }

  #write(name: string, backup: Backup): void {
    this.window.localStorage.setItem(name, JSON.stringify(backup));
  }

  /** Pages without HTTPS have no locks. They also offer the changes of tabs that are still open. */
  #whenUnlocked(name: string, then: () => void): void {
    const { signal } = this.#closing;
    const unlocked = this.window.navigator.locks?.request(name, { signal, mode: 'shared' }, () => undefined);
    const goOn = (): unknown => signal.aborted || then();
    Promise.resolve(unlocked).then(goOn, goOn);
  }

  /** From the start, because other tabs may hear of a new entry sooner than of a lock that is asked for with it. */
  #lockOwnEntry(): void {
    const closed = new Promise((resolve) => this.#closing.signal.addEventListener('abort', resolve));
    this.window.navigator.locks?.request(this.#ownName, () => closed).catch(() => undefined);
  }
}
