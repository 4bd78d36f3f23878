import { ChangeDetectionStrategy, Component, DestroyRef, afterNextRender, inject, untracked } from '@angular/core';
import { GridViewComponent, injectParts } from 'kindling-ui/grids/kernel';
import { clamp } from 'kindling-ui/internal';
import { AddedNoticeComponent } from './added-notice.component';
import { CellErrorsComponent } from './cell-errors.component';
import { connectEditorKeyboard } from './editor-keyboard';
import { RowOverlayComponent } from './row-overlay.component';
import { showStrandedEdits } from './stranded-edits';

/** With its margins. */
const OVERLAY_HEIGHT = 56;

/** What floats over the rows during and after an edit. */
@Component({
  selector: 'igx-grid-editing',
  imports: [AddedNoticeComponent, CellErrorsComponent, RowOverlayComponent],
  template: `
    @let draft = parts.editor.draft();
    <!-- Buttons under each line of a sheet would cover the next one. -->
    @if (draft && draft.isRowEdit && (!draft.addition?.isLast || parts.settings.rowEditable || draft.failure())) {
      <igx-grid-row-overlay [draft]="draft" [keys]="view.keys.editing" [style.inset-block-start.px]="overlayTop()" />
    }
    @if (parts.validation.hasForms() && view.window.last; as frame) {
      <igx-grid-cell-errors [frame]="frame" [scrolled]="parts.viewport.scrollPosition" />
    }
    @if (parts.adder.added()) {
      <igx-grid-added-notice />
    }
  `,
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- Scrolling moves these, and is in no signal.
  changeDetection: ChangeDetectionStrategy.Eager,
  host: { class: 'igx-grid__edit-controls' },
})
export class EditingViewComponent {
  protected readonly parts = injectParts('igx-grid-editing');
  protected readonly view = inject(GridViewComponent);

  constructor() {
    const { host, pipeline, viewport, editor } = this.parts;
    const listeners = new AbortController();
    inject(DestroyRef).onDestroy(() => listeners.abort());
    afterNextRender(() => connectEditorKeyboard(this.parts, this.view, listeners.signal));
    showStrandedEdits(this.parts);

    // A new row stays under its neighbour, which a sort may take out of view.
    const keepInView = (): unknown => editor.draft()?.addition && viewport.reveal(editor.rowIndex(), -1);
    const followRows = (): void => host.when(() => !pipeline.isBehind(), keepInView);
    inject(DestroyRef).onDestroy(
      host.hooks.beforeRearrange.add(() => untracked(editor.draft)?.addition && host.afterRender(followRows)),
    );
  }

  /** Under the edited row, or over it where there is no room; and always in view. */
  protected overlayTop(): number {
    const { viewport, editor } = this.parts;
    const index = editor.rowIndex();
    const top = viewport.topInView(index);
    const bottom = top + viewport.recordHeightAt(index);
    const lowest = (viewport.measured?.height ?? Infinity) - OVERLAY_HEIGHT;
    return clamp(bottom <= lowest ? bottom : top - OVERLAY_HEIGHT, 0, lowest);
  }
}
