import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { GridRow, injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { ROW_DRAG_STRINGS } from 'kindling-ui/grids/row-drag/strings';
import { GlyphComponent, Untyped } from 'kindling-ui/internal';
import { rowDragOf } from './row-drag';

@Component({
  selector: 'igx-grid-drag-handle',
  imports: [GlyphComponent, NgTemplateOutlet],
  template: `
    @if (parts.settings.dragIndicatorIconTemplate ?? parts.content.templateFor('dragIcon'); as template) {
      <ng-container *ngTemplateOutlet="template" />
    } @else {
      <svg [igxGlyph]="grip" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'img',
    class: 'igx-grid-drag__handle',
    '[class.igx-grid-drag__handle--lifted]': 'drag.liftedIds().has(row.trackId)',
    '[class.igx-grid-drag__handle--disabled]': 'row.deleted',
    '[attr.aria-label]': 'label',
    '[attr.title]': 'label',
    '(pointerdown)': 'onPointerDown($event)',
    '(click)': '$event.stopPropagation()',
  },
})
export class DragHandleComponent {
  @Input({ required: true }) row!: GridRow<Untyped>;

  protected readonly grip = { path: 'M9 6v.5m0 5.2v.5m0 5.2v.5M15 6v.5m0 5.2v.5m0 5.2v.5' };
  protected readonly parts = injectParts('rowDraggable');
  protected readonly drag = rowDragOf(this.parts);

  protected get label(): string {
    const strings = stringsOf(this.parts.host, ROW_DRAG_STRINGS);
    return this.drag.reorder()?.isEnabled() ? strings.igx_grid_row_move_hint : strings.igx_grid_row_drag;
  }

  /** To the grid it would be a press on the row, which starts another selection. */
  protected onPointerDown(event: PointerEvent): void {
    event.stopPropagation();
    if (!this.row.deleted) {
      this.drag.start(event, this.row);
    }
  }
}
