import { DOCUMENT, Injectable, inject } from '@angular/core';
import { BACKUP_STRINGS } from 'kindling-ui/grids/backup/strings';
import { fill, resolveStrings } from 'kindling-ui/internal';
import { countStoredChanges, removeAllBackups } from './stored-backups';

/** Looks after the backups of all grids in this browser. */
@Injectable({ providedIn: 'root' })
export class IgxBatchBackupService {
  /** @internal The grids of this tab, which may hold changes that they have yet to write. */
  readonly open = new Set<{ flush(): void; close(): void }>();

  readonly #window = inject(DOCUMENT).defaultView;
  readonly #strings = resolveStrings<typeof BACKUP_STRINGS>(BACKUP_STRINGS, () => undefined);

  /**
   * Call it when a user signs out. It removes all backups, and the open grids of all tabs keep none until they get a
   * key again. If there are changes, `confirm` gets their number first, and by default the browser asks the user.
   * Resolves to false, and removes nothing, when the answer is no.
   */
  async signOut(confirm?: (changeCount: number) => boolean | Promise<boolean>): Promise<boolean> {
    const view = this.#window;
    if (!view) {
      return true;
    }
    this.open.forEach((backup) => backup.flush());
    const count = countStoredChanges(view);
    const ask = confirm ?? ((): boolean => view.confirm(fill(this.#strings().igx_backup_sign_out, count)));
    if (count > 0 && !(await ask(count))) {
      return false;
    }
    this.open.forEach((backup) => backup.close());
    removeAllBackups(view);
    return true;
  }
}
