import { ComponentLoader, GridFeature, GridParts } from 'kindling-ui/grids/kernel';

const loadHolder: ComponentLoader = async () => (await import('./strip-holder.component')).StripHolderComponent;

/** Puts the app's action strip on a row. */
export function actionStrip<T>({ content }: GridParts<T>): GridFeature<T> {
  return { lazyOverlay: () => !!content.strip() && loadHolder };
}
