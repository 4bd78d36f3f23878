import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { GlyphComponent } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { GridAlert } from '../host/grid-host';

/** A bar under the rows that says what went wrong. */
@Component({
  selector: 'igx-grid-alert',
  imports: [GlyphComponent],
  template: `
    <svg igxGlyph="alert" class="igx-grid__failure" />
    <div role="alert" aria-live="assertive">
      <b>{{ alert.message }}</b>
      @for (detail of alert.details; track $index) {
        <div>{{ detail }}</div>
      }
    </div>
    @if (alert.retry) {
      <button type="button" class="igx-button igx-button--flat" (click)="close(); alert.retry()">
        {{ parts.host.strings().igx_grid_retry }}
      </button>
    }
    @if (!alert.isLoadFailure) {
      <button type="button" class="igx-button igx-button--flat" (click)="close(); alert.onDismiss?.()">
        {{ parts.host.strings().igx_grid_dismiss }}
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid__alert' },
})
export class GridAlertComponent {
  @Input({ required: true }) alert!: GridAlert;

  protected readonly parts = injectParts('igx-grid-alert');

  protected close(): void {
    this.parts.viewport.view?.focus();
    this.parts.host.alert.set(null);
  }
}
