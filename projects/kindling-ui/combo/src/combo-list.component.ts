import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Output,
  TemplateRef,
  computed,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { IComboResourceStrings } from 'kindling-ui/core';
import { IForOfState, IgxForOfDirective } from 'kindling-ui/directives';
import { ItemCollection, Length, Untyped, fill, toCssLength, toText } from 'kindling-ui/internal';
import { AddRow, ComboItems, GroupRow, ItemSettings } from './combo-items';

type Template = TemplateRef<unknown> | undefined;

/** What the list shows of its combo. */
export interface ComboListView {
  readonly id: string;
  readonly items: ComboItems;
  readonly settings: ItemSettings;
  readonly isMultiple: boolean;
  readonly activeIndex: number;
  readonly remoteCount: number | null;
  readonly search: { isWaiting(): boolean; hasFailed(): boolean };
  readonly itemHeight: Length | null | undefined;
  readonly maxHeight: Length | null | undefined;
  readonly label: string | null | undefined;
  readonly labelId: string | undefined;
  readonly strings: Required<IComboResourceStrings>;
  readonly templates: Readonly<Record<'item' | 'title' | 'add' | 'empty' | 'header' | 'footer', Template>>;
  isSelected(item: Untyped): boolean;
}

interface RowLook {
  readonly className: string;
  readonly text: string;
  readonly template: Template;
  /** Absent for a group's title. That may be scrolled out of the DOM, so each option names its group. */
  readonly option?: { readonly isSelected: boolean; readonly position: number; readonly group: string | null };
}

/** The virtualized list box of both combos. */
@Component({
  selector: 'igx-combo-list',
  imports: [IgxForOfDirective, NgTemplateOutlet],
  templateUrl: './combo-list.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: ItemCollection, useFactory: () => new ItemCollection() }],
  host: { class: 'igx-combo__content' },
})
export class ComboListComponent {
  readonly view = input.required<ComboListView>();
  @Output() readonly rowClick = new EventEmitter<{ index: number; event: Event }>();
  @Output() readonly rangeChange = new EventEmitter<IForOfState>();

  readonly repeater = viewChild(IgxForOfDirective);

  protected readonly defaultHeight = 320;
  protected readonly toCssLength = toCssLength;
  protected readonly layout = computed(() => this.view().items.layout());
  private readonly collection = inject(ItemCollection);

  get count(): number {
    return this.view().remoteCount ?? this.layout().rows.length;
  }

  /** Undefined for a remote row that has not arrived. */
  rowAt(index: number): Untyped {
    return this.view().remoteCount === null ? this.layout().rows[index] : this.collection.virtual()?.recordAt(index);
  }

  protected readonly byIndex = (index: number): number => index;

  /** All kinds of row share one element, because each further view in a row slows the opening of the list. */
  protected describe(row: unknown, index: number): RowLook {
    const combo = this.view();
    if (row instanceof GroupRow) {
      return { className: 'igx-drop-down__header', text: toText(row.value), template: combo.templates.title };
    }
    const { rows, titles } = this.layout();
    const titleIndex = titles.findLastIndex((title) => title < index);
    const place = { position: index - titleIndex, group: toText(rows[titles[titleIndex]]?.value) || null };
    if (row instanceof AddRow) {
      const text = fill(combo.strings.igx_combo_add_item, row.text);
      return {
        className: 'igx-drop-down__item',
        text,
        template: combo.templates.add,
        option: { ...place, isSelected: false },
      };
    }
    return {
      className: combo.isMultiple ? 'igx-drop-down__item igx-combo__checkable' : 'igx-drop-down__item',
      text: combo.items.textOf(row),
      template: combo.templates.item,
      option: { ...place, isSelected: combo.isSelected(row) },
    };
  }

  /** What a row's template gets. */
  protected subjectOf(row: unknown): unknown {
    if (row instanceof GroupRow) {
      return row.record;
    }
    return row instanceof AddRow ? row.text : row;
  }
}
