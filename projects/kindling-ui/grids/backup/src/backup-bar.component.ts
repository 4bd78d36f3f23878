import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { BACKUP_STRINGS } from 'kindling-ui/grids/backup/strings';
import { injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { Untyped, fieldsOf, fill, toText } from 'kindling-ui/internal';
import { BackedGrid } from './backed-grid';
import { StoredChange } from './backup-format';
import { BatchBackup, backups } from './batch-backup';
import { doubtedKeys, doubtsAbout } from './doubts';
import { isOld, keptUntil } from './stored-backups';
import { readValue } from './stored-values';

/** The bar names this many records. */
const MAX_LISTED = 4;

interface Notice {
  readonly message: string;
  readonly details: readonly string[];
  readonly canRestore?: boolean;
  readonly canDiscard?: boolean;
}

function allGrids(grid: BackedGrid): BackedGrid[] {
  return [grid, ...grid.children().flatMap(allGrids)];
}

/** Under the rows: the offer of stored changes, and afterwards what of them needs a look. */
@Component({
  selector: 'igx-backup-bar',
  template: `
    <div role="status">
      @for (notice of notices(); track $index) {
        <div class="igx-grid-backup__notice">
          <div>
            <b>{{ notice.message }}</b>
            @for (detail of notice.details; track $index) {
              <div>{{ detail }}</div>
            }
          </div>
          @if (notice.canRestore) {
            <button type="button" (click)="focusGrid(); backup.restore()">{{ strings().igx_backup_restore }}</button>
          }
          @if (notice.canDiscard) {
            <button type="button" (click)="focusGrid(); backup.discard()">{{ strings().igx_backup_discard }}</button>
          }
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-backup' },
})
export class BackupBarComponent {
  readonly #parts = injectParts('igxBatchBackup');

  protected readonly backup = backups.get(this.#parts) as BatchBackup;
  protected readonly strings = computed(() => stringsOf(this.#parts.host, BACKUP_STRINGS));
  protected readonly notices = computed(() =>
    [this.#offer() ?? this.#waiting(), this.#marked()].filter((each) => !!each),
  );

  /** The button is about to go. */
  protected focusGrid(): void {
    this.#parts.viewport.view?.focus();
  }

  #offer(): Notice | undefined {
    const { formats } = this.#parts;
    const found = this.backup.found();
    const latest = found.at(-1);
    if (!latest) {
      return undefined;
    }
    const [strings, locale] = [this.strings(), formats.locale()];
    const time = new Date(latest.savedAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
    const message = fill(strings.igx_backup_offer, formats.count(this.backup.offeredCount()), time);
    const lastDay = new Date(Math.min(...found.map(keptUntil))).toLocaleDateString(locale, { dateStyle: 'medium' });
    // A server forgets old additions, and so would not know one that it has.
    const mayRepeat = found.some((backup) => isOld(backup) && backup.changes.some(({ changeId }) => changeId));
    const details = [fill(strings.igx_backup_kept_until, lastDay), ...(mayRepeat ? [strings.igx_backup_old] : [])];
    return { message, details, canRestore: true, canDiscard: true };
  }

  #waiting(): Notice | undefined {
    const changes = this.backup.waiting();
    const message = fill(this.strings().igx_backup_waiting, this.#parts.formats.count(changes.length));
    const details = changes.slice(0, MAX_LISTED).map((change) => this.#describe(change));
    return changes.length > 0 ? { message, details, canDiscard: true } : undefined;
  }

  #marked(): Notice | undefined {
    const marked = allGrids(this.backup.root).flatMap((grid) => doubtedKeys(grid).map((key) => ({ grid, key })));
    const message = fill(this.strings().igx_backup_marked, this.#parts.formats.count(marked.length));
    const details = marked
      .slice(0, MAX_LISTED)
      .map(({ grid, key }) => `${toText(key)}: ${doubtsAbout(grid, key).join(' ')}`);
    return marked.length > 0 ? { message, details } : undefined;
  }

  #describe({ id, value }: StoredChange): string {
    const { host, cols, formats } = this.#parts;
    const describeField = ([field, each]: [string, Untyped]): string => {
      const column = cols.byField(field);
      return `${column?.title() ?? field} ${column ? formats.valueText(column, each) : toText(each)}`;
    };
    const fields = value ? fieldsOf(readValue(value)).map(describeField) : [host.strings().igx_grid_row_deleted];
    return `${toText(readValue(id))}: ${fields.join(', ')}`;
  }
}
