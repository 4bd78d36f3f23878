import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { GlyphComponent, RecycleDirective, isBlank, toBoolean, toText } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import { isNumeric } from '../columns/data-types';
import { GridRow } from '../rows/grid-row';
import { FreshSrcDirective } from './fresh-src.directive';
import { PlacedColumn } from './grid-viewport';

type Content = 'text' | 'template' | 'boolean' | 'image';

/** One rendered row. Its inputs are no signals, so that scrolling schedules no change detection. */
@Component({
  selector: 'igx-grid-row',
  imports: [FreshSrcDirective, GlyphComponent, NgTemplateOutlet, RecycleDirective],
  templateUrl: './grid-row.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'row',
    class: 'igx-grid__tr',
    '[class.igx-grid__tr--even]': 'row.index % 2 === 1',
    '[attr.aria-rowindex]': 'row.index + 2',
  },
})
export class GridRowComponent<T> {
  @Input({ required: true }) row!: GridRow<T>;
  @Input({ required: true }) columns!: readonly PlacedColumn<T>[];
  @Input() activeColumn: number | null = null;
  @Input() activeId: string | null = null;

  protected readonly toBoolean = toBoolean;

  protected contentOf(column: IgxColumnComponent<T>): Content {
    if (this.row.data == null) {
      return 'text';
    }
    if (column.resolvedCellTemplate()) {
      return 'template';
    }
    if (column.dataType === 'boolean' && !column.formatter) {
      return toBoolean(this.read(column)) === null ? 'text' : 'boolean';
    }
    return column.dataType === 'image' && !isBlank(this.read(column)) ? 'image' : 'text';
  }

  /** One string, which is much cheaper to bind than a class at a time. */
  protected classesOf({ column, index }: PlacedColumn<T>, content: Content): string {
    return (
      'igx-grid__td' +
      (content === 'text' ? ' igx-grid__td--text' : '') +
      (isNumeric(column.dataType) ? ' igx-grid__td--number' : '') +
      (index === this.activeColumn ? ' igx-grid__td--active' : '')
    );
  }

  protected textOf(column: IgxColumnComponent<T>): string {
    return this.row.grid.formats.text(column, this.row.data);
  }

  /** The file's name, which is the only description there is. */
  protected altOf(column: IgxColumnComponent<T>): string {
    const url = toText(this.read(column));
    return (!url.startsWith('data:') && /([^/]+)\.\w+$/.exec(url.split(/[?#]/)[0])?.[1]) || column.title();
  }

  private read(column: IgxColumnComponent<T>): unknown {
    return column.reader()(this.row.data);
  }
}
