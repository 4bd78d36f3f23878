import { TemplateRef, computed } from '@angular/core';
import {
  DetailView,
  ExpandableRows,
  GridFeature,
  GridParts,
  RowControl,
  RowExtras,
  RowKind,
  RowSurface,
  RowToggleComponent,
  entryOf,
  kindOf,
} from 'kindling-ui/grids/kernel';
import { KeyMap, Untyped } from 'kindling-ui/internal';
import { DetailContentComponent } from './detail-content.component';
import { DetailMeasurer } from './detail-measurer';

export interface DetailOptions<T> extends Partial<Pick<DetailView<T>, 'tag' | 'enter'>> {
  /** Without one, the grid has no details for now. */
  template(): TemplateRef<Untyped> | undefined;
  /** Without it, every record can expand. */
  canExpand?(index: number): boolean;
}

const TOGGLE: RowControl = { width: 40, component: RowToggleComponent };

/** A row under each expanded record, which shows a template. */
export class DetailRows<T> implements GridFeature<T>, ExpandableRows {
  /** On a detail, these mean its record. */
  readonly keyMaps: { row: KeyMap } = {
    row: {
      'Alt+ArrowLeft': (event) => this.#collapseFromDetail(event),
      'Alt+ArrowUp': (event) => this.#collapseFromDetail(event),
    },
  };

  readonly startMeasuring = (surface: RowSurface): DetailMeasurer<T> => new DetailMeasurer(this.needs, surface);

  readonly detailView = computed<DetailView<T> | undefined>(() => {
    const { tag = 'masterDetailRow', enter } = this.options;
    const template = this.options.template();
    return template && { component: DetailContentComponent, template, tag, enter };
  });

  constructor(
    private readonly needs: Pick<GridParts<T>, 'expansion' | 'rows' | 'viewport' | 'navigation'>,
    private readonly options: DetailOptions<T>,
  ) {}

  rowControl(): RowControl | undefined {
    return this.detailView() && TOGGLE;
  }

  expandable(): ExpandableRows | undefined {
    return this.detailView() && this;
  }

  isExpandable(index: number): boolean {
    return this.options.canExpand?.(index) ?? true;
  }

  extraRows(): RowExtras | null {
    const expanded = this.detailView() ? this.needs.expansion.mask() : null;
    if (!expanded) {
      return null;
    }
    return {
      addAfter: (entry, _place, add) => {
        if (kindOf(entry) === RowKind.Record && expanded[entry] && this.isExpandable(entry)) {
          add(entryOf(RowKind.Detail, entry));
        }
      },
    };
  }

  #collapseFromDetail(event: KeyboardEvent): boolean {
    const { expansion, rows, navigation } = this.needs;
    const active = navigation.activeRow();
    if (active?.kind !== RowKind.Detail) {
      return false;
    }
    navigation.keepPlaceAt(rows.ofRecord(active.recordIndex));
    expansion.setExpanded(active.key, false, event);
    return true;
  }
}
