import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { SAVE_STRINGS } from 'kindling-ui/grids/saving/strings';
import { GlyphComponent, fill } from 'kindling-ui/internal';
import { ConflictsComponent } from './conflicts.component';
import { SaveState, saveStates } from './save-notice';

const MAX_DETAILS = 4;

/** Under the rows: what became of a save. */
@Component({
  selector: 'igx-grid-save-notice',
  imports: [ConflictsComponent, GlyphComponent],
  template: `
    @if (state.notice(); as notice) {
      @let strings = parts.host.strings();
      <div class="igx-grid__alert" [style.border-color]="notice.isSuccess ? 'transparent' : null">
        @if (!notice.isSuccess) {
          <svg igxGlyph="alert" class="igx-grid__failure" />
        }
        <!-- A success has been announced already. -->
        <div [attr.role]="notice.isSuccess ? null : 'alert'" [attr.aria-live]="notice.isSuccess ? null : 'assertive'">
          <b>{{ notice.message }}</b>
          @for (detail of shorten(notice.details); track $index) {
            <div>{{ detail }}</div>
          }
        </div>
        @if (notice.retry) {
          <button type="button" class="igx-button igx-button--flat" (click)="close(); notice.retry()">
            {{ strings.igx_grid_retry }}
          </button>
        }
        <button type="button" class="igx-button igx-button--flat" (click)="close()">
          {{ strings.igx_grid_dismiss }}
        </button>
      </div>
    }
    @for (doubt of state.doubts(); track $index) {
      <div class="igx-grid__alert">
        <svg igxGlyph="alert" class="igx-grid__failure" />
        <div role="alert" aria-live="assertive">{{ doubt }}</div>
      </div>
    }
    @if (state.conflicts().length > 0) {
      <igx-grid-conflicts [state]="state" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SaveNoticeComponent {
  protected readonly parts = injectParts('igx-grid-save-notice');
  protected readonly state = saveStates.get(this.parts) as SaveState;

  protected shorten(details: readonly string[]): readonly string[] {
    const { host, formats } = this.parts;
    const more = fill(stringsOf(host, SAVE_STRINGS).igx_save_more, formats.count(details.length - MAX_DETAILS));
    return details.length > MAX_DETAILS ? [...details.slice(0, MAX_DETAILS), more] : details;
  }

  protected close(): void {
    this.parts.viewport.view?.focus();
    this.state.notice.set(null);
  }
}
