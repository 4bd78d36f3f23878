import { ChangeDetectionStrategy, ChangeDetectorRef, Component, ElementRef, inject, signal } from '@angular/core';
import { IgxChipComponent } from 'kindling-ui/chips';
import { IGroupingExpression, SortingDirection } from 'kindling-ui/core';
import { Grouper, injectParts } from 'kindling-ui/grids/kernel';
import { GlyphComponent, Untyped, clamp, fill, handleKey } from 'kindling-ui/internal';
import { trackDrag } from 'kindling-ui/internal/pointer';

// One download has both, so the rows' content is there when the user groups.
export { GroupRowComponent } from './group-row.component';

/** A chip for each grouped field. A click turns its direction; dragging, or Shift and an arrow, moves it. */
@Component({
  selector: 'igx-grid-group-chips',
  imports: [GlyphComponent, IgxChipComponent],
  template: `
    @for (expression of grouper.expressions(); track expression.fieldName; let index = $index) {
      @let column = parts.cols.byField(expression.fieldName);
      <igx-chip
        [removable]="!!column?.groupable"
        [disabled]="!column?.groupable"
        [class.igx-grid__drop-target]="dropIndex() === index"
        (chipClick)="turn(expression)"
        (remove)="remove(expression)"
        (pointerdown)="drag($event, index)"
        (keydown)="onKeydown($event, index)"
      >
        <span>{{ column?.title() ?? expression.fieldName }}</span>
        <svg igxSuffix [igxGlyph]="expression.dir === descending ? 'arrow-down' : 'arrow-up'" />
      </igx-chip>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.display]': '"contents"' },
})
export class GroupChipsComponent {
  protected readonly parts = injectParts('igx-grid-group-chips');
  protected readonly grouper = this.parts.headerGrouper() as Grouper<Untyped>;
  protected readonly descending = SortingDirection.Desc;
  protected readonly dropIndex = signal(-1);

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);

  protected turn(expression: IGroupingExpression): void {
    const { host, cols } = this.parts;
    const isDescending = expression.dir !== SortingDirection.Desc;
    const text = host.strings()[isDescending ? 'igx_grid_sorted_descending' : 'igx_grid_sorted_ascending'];
    this.grouper.groupBy({ ...expression, dir: isDescending ? SortingDirection.Desc : SortingDirection.Asc });
    host.announcement.set(fill(text, cols.byField(expression.fieldName)?.title()));
  }

  protected remove({ fieldName }: IGroupingExpression): void {
    const column = this.parts.cols.byField(fieldName);
    this.parts.viewport.view?.focus();
    if (column) {
      this.grouper.setGrouped(column, false);
    }
  }

  protected drag(down: PointerEvent, from: number): void {
    trackDrag(down, {
      threshold: 5,
      move: ({ clientX, clientY }) => {
        const under = this.#element.ownerDocument.elementFromPoint(clientX, clientY);
        this.dropIndex.set([...this.#element.children].findIndex((chip) => chip.contains(under)));
      },
      end: (event) => {
        this.#move(from, event && this.dropIndex() >= 0 ? this.dropIndex() : from);
        this.dropIndex.set(-1);
      },
    });
  }

  protected onKeydown(event: KeyboardEvent, index: number): void {
    const by = (step: number) => (): void => {
      this.#move(index, index + step);
      // Moving an element drops its focus.
      this.#changeDetector.detectChanges();
      (event.target as HTMLElement).focus();
    };
    handleKey(event, { 'Shift+ArrowLeft': by(-1), 'Shift+ArrowRight': by(1) });
  }

  #move(from: number, wanted: number): void {
    const expressions = this.grouper.expressions();
    const to = clamp(wanted, 0, expressions.length - 1);
    if (to !== from) {
      this.grouper.apply(expressions.toSpliced(from, 1).toSpliced(to, 0, expressions[from]));
    }
  }
}
