import { GridFeature, GridParts, LazyCode } from 'kindling-ui/grids/kernel';

const holder = /* @__PURE__ */ new LazyCode(() => import('./strip-holder.component'));

/** Puts the app's action strip on a row. */
export function actionStrip<T>({ host, content }: GridParts<T>): GridFeature<T> {
  return { overlay: () => content.strip() && holder.load(host)?.StripHolderComponent };
}
