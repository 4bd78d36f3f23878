import { signal } from '@angular/core';
import { AddedFilter, GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

export interface AdvancedFilter extends AddedFilter {
  /** For the dialog, while it shows. `apply` tells whether it could. */
  connectForm(apply: (() => boolean) | undefined): void;
}

const dialog = /* @__PURE__ */ new LazyCode(() => import('./advanced-dialog.component'));

/** A grid's advanced filter, and the state of its dialog. */
export function advancedFilter<T>({ settings, outputs, host }: GridParts<T>): GridFeature<T> {
  const isOpen = signal(false);
  let applyForm: (() => boolean) | undefined;
  const recordTest: AdvancedFilter = {
    tree: () => settings.advancedFilteringExpressionsTree,
    apply: (tree) => {
      host.hooks.beforeRearrange.run();
      settings.advancedFilteringExpressionsTree = tree;
      outputs.advancedFilteringExpressionsTreeChange.emit(tree);
    },
    connectForm: (apply) => (applyForm = apply),
    openDialog: () => isOpen.set(true),
    closeDialog: (appliesChanges) => isOpen.set(appliesChanges && isOpen() && applyForm?.() === false),
  };
  return { recordTest, overlay: () => (isOpen() ? dialog.load(host)?.AdvancedDialogComponent : undefined) };
}
