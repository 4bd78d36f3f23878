import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

const view = /* @__PURE__ */ new LazyCode(() => import('./editing-view.component'));

/** What the view has for editing, apart from the editors. It loads before the first edit, so that it is there in time. */
export function editingView<T>({ host, validation, editor, adder }: GridParts<T>): GridFeature<T> {
  return {
    overlay: () =>
      editor.hasEditableCells() || editor.hasUserState() || adder.added() || validation.hasForms()
        ? view.load(host)?.EditingViewComponent
        : undefined,
  };
}
