import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { RowRef, injectParts } from 'kindling-ui/grids/kernel';
import { GlyphComponent, Untyped } from 'kindling-ui/internal';
import { BackedGrid, backedGrids } from './backed-grid';
import { doubtsAbout } from './doubts';

/** Stands before a row whose restored change needs a look. */
@Component({
  selector: 'igx-backup-mark',
  imports: [GlyphComponent],
  template: `
    @if (text; as text) {
      <span role="img" [attr.aria-label]="text" [title]="text"><svg igxGlyph="alert" /></span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-backup__mark' },
})
export class BackupMarkComponent {
  @Input({ required: true }) row!: RowRef<Untyped>;

  readonly #grid = backedGrids.get(injectParts('igxBatchBackup')) as BackedGrid;

  protected get text(): string {
    return doubtsAbout(this.#grid, this.row.key).join('\n');
  }
}
