import { signal } from '@angular/core';
import { IFilteringExpressionsTree } from 'kindling-ui/core';
import { AddedFilter, LazyCode, GridFeature, GridParts } from 'kindling-ui/grids/kernel';

type AdvancedFilterNeeds<T> = Pick<GridParts<T>, 'settings' | 'outputs' | 'host'>;

const dialog = /* @__PURE__ */ new LazyCode(() => import('./advanced-dialog.component'));

/** A grid's advanced filter, and the state of its dialog. */
export class AdvancedFilter<T> implements AddedFilter {
  readonly isOpen = signal(false);

  #applyForm?: () => boolean;

  constructor(private readonly needs: AdvancedFilterNeeds<T>) {}

  tree(): IFilteringExpressionsTree | null | undefined {
    return this.needs.settings.advancedFilteringExpressionsTree;
  }

  apply(tree: IFilteringExpressionsTree): void {
    const { settings, outputs, host } = this.needs;
    host.hooks.beforeRearrange.run();
    settings.advancedFilteringExpressionsTree = tree;
    outputs.advancedFilteringExpressionsTreeChange.emit(tree);
  }

  openDialog(): void {
    this.isOpen.set(true);
  }

  /** For the dialog, while it shows. `apply` tells whether it could. */
  connectForm(apply: (() => boolean) | undefined): void {
    this.#applyForm = apply;
  }

  closeDialog(appliesChanges: boolean): void {
    if (!appliesChanges || !this.isOpen() || (this.#applyForm?.() ?? true)) {
      this.isOpen.set(false);
    }
  }
}

export function advancedFilter<T>(parts: GridParts<T>): GridFeature<T> {
  const filter = new AdvancedFilter(parts);
  return {
    recordTest: filter,
    overlay: () => (filter.isOpen() ? dialog.load(parts.host)?.AdvancedDialogComponent : undefined),
  };
}
