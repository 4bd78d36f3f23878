import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, ElementRef, Input, OnChanges, inject } from '@angular/core';
import { GlyphComponent, RecycleDirective, fill, toBoolean, toText } from 'kindling-ui/internal';
import { injectParts } from '../assembly/injection';
import { ColumnState } from '../columns/column-state';
import { RowKind } from '../data/entries';
import { CellEditorComponent } from '../editing/cell-editor.component';
import { GridRow } from '../handles/grid-row';
import { Placed } from '../viewport/column-geometry';
import { shownRows } from './hit-test';
import { cellLookOf, changeOf, rowClassesOf, rowLookOf, rowStyleOf } from './row-looks';
import { RowToggleComponent } from './row-toggle.component';
import { CheckComponent, FeatureOutletDirective, FreshSrcDirective } from './view-parts';

/** One rendered row. Its inputs are no signals, so that scrolling schedules no change detection. */
@Component({
  selector: 'igx-grid-row',
  imports: [
    CellEditorComponent,
    CheckComponent,
    FreshSrcDirective,
    GlyphComponent,
    FeatureOutletDirective,
    NgTemplateOutlet,
    RecycleDirective,
    RowToggleComponent,
  ],
  templateUrl: './grid-row.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'row',
    '[attr.class]': 'classesOf(row)',
    '[style]': 'styleOf(row)',
    '[attr.aria-rowindex]': 'row.index + parts.viewport.headerRows + 1',
    '[attr.aria-selected]': 'row.isRecord && parts.settings.rowSelection !== "none" ? row.selected : null',
    '[attr.aria-level]': 'parts.hasLevels() ? level : null',
    '[attr.aria-expanded]': 'expanded',
    '[attr.aria-description]': 'description',
    '[attr.aria-busy]': 'isPlaceholder || null',
  },
})
export class GridRowComponent<T> implements OnChanges {
  @Input({ required: true }) row!: GridRow<T>;
  @Input({ required: true }) cells!: readonly Placed<T>[];
  /** How wide a cell that spans the row is: as the view. */
  @Input() viewWidth = 0;
  @Input() activeColumn: number | null = null;
  @Input() activeId: string | null = null;

  protected readonly parts = injectParts('igx-grid-row');
  protected readonly classesOf = rowClassesOf;
  protected readonly styleOf = rowStyleOf;
  protected readonly rowLookOf = rowLookOf;
  protected readonly cellLookOf = cellLookOf;
  protected readonly toBoolean = toBoolean;

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected get isPlaceholder(): boolean {
    return this.row.kind === RowKind.Placeholder;
  }

  /** From 1. Records stand under all groups, and details and summaries under their row. */
  protected get level(): number {
    const { row } = this;
    const groups = row.groupRow ? 0 : (this.parts.grouper?.expressions().length ?? 0);
    return row.kind === RowKind.Total ? 1 : 1 + groups + row.level + Number(!row.isRecord && !row.isGroupByRow);
  }

  /** Also on the active cell, as Orca takes the state from there. */
  protected get expanded(): boolean | null {
    return this.parts.hasLevels() && this.row.hasChildren ? this.row.expanded : null;
  }

  /** Orca does not speak a row's level, and a cell may not have one. */
  protected get levelText(): string {
    return fill(this.parts.host.strings().igx_grid_level, this.level);
  }

  protected get description(): string | null | undefined {
    if (this.row.kind === RowKind.Blank) {
      return this.parts.features.blankRow()?.label;
    }
    const change = changeOf(this.row);
    return change && this.parts.host.strings()[`igx_grid_row_${change}`];
  }

  ngOnChanges(): void {
    shownRows.set(this.#element, this.row);
  }

  /** The file's name, which is the only description there is. */
  protected altOf(column: ColumnState<T>): string {
    const url = toText(this.row.cell(column).value);
    return (!url.startsWith('data:') && /([^/]+)\.\w+$/.exec(url.split(/[?#]/)[0])?.[1]) || column.title();
  }
}
