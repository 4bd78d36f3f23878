import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { GlyphComponent, fill } from 'kindling-ui/internal';
import { selectionFigures } from './selection-figures';
import { injectSheet } from './sheet';

/** The bar under a sheet: what needs the user's attention, and the figures of the selection. */
@Component({
  selector: 'igx-sheet-status',
  imports: [GlyphComponent],
  template: `
    @let strings = sheet.strings();
    @if (sheet.invalidCells.count(); as count) {
      <button type="button" class="igx-grid-sheet__invalid" (click)="sheet.invalidCells.goToNext($event)">
        <svg igxGlyph="alert" />{{ fill(strings.igx_sheet_invalid, sheet.parts.formats.count(count)) }}
      </button>
    }
    @if (sheet.heldRows.isOutOfDate()) {
      <button type="button" (click)="arrangeAgain()"><svg igxGlyph="filter" />{{ strings.igx_sheet_reapply }}</button>
    }
    <div role="status" class="igx-grid-sheet__figures">
      @if (figures(); as shown) {
        <span>{{ fill(strings.igx_sheet_count, shown.count) }}&ngsp;</span>
        @if (shown.sum) {
          <span>{{ fill(strings.igx_sheet_sum, shown.sum) }}&ngsp;</span>
          <span>{{ fill(strings.igx_sheet_mean, shown.mean) }}</span>
        }
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-sheet__status' },
})
export class StatusBarComponent {
  protected readonly sheet = injectSheet();
  protected readonly fill = fill;
  protected readonly figures = computed(() => selectionFigures(this.sheet.parts));

  /** The button is about to go, so focus returns to the active cell. */
  protected arrangeAgain(): void {
    const { viewport, navigation } = this.sheet.parts;
    this.sheet.heldRows.release();
    viewport.view?.focusEditor();
    viewport.reveal(navigation.active()?.row ?? -1, -1);
  }
}
