import { DestroyRef, InjectionToken, inject } from '@angular/core';
import { Untyped, getOrCreate, misuse } from 'kindling-ui/internal';
import { fixFor } from '../records/refusal';
import { GridFeature } from './grid-feature';
import { GridParts } from './grid-parts';

/** A factory, because a row island installs a feature in each of its grids. */
export type FeatureFactory<T = Untyped> = (parts: GridParts<T>) => GridFeature<T>;

/** A grid or a row island. */
export interface FeatureHost {
  /** A row island has none. */
  readonly parts?: GridParts<Untyped>;
  /** Returns the function that takes the feature out again. */
  useFeature(create: FeatureFactory): () => void;
}

/** The grid or row island that a column or other part stands in. */
export const PARENT_GRID = new InjectionToken<FeatureHost>('igx-grid');

/** For a directive on or in a grid: injects that grid, whichever of the three it is. */
export const IGX_GRID_BASE: InjectionToken<Untyped> = PARENT_GRID;

export function injectParentGrid(part: string): FeatureHost {
  const grid = inject(PARENT_GRID, { optional: true });
  if (!grid) {
    throw misuse(part, 'it stands outside a grid.', fixFor('noGrid'));
  }
  return grid;
}

/** For the components of the view, and those that apps put in a grid. */
export function injectParts(part: string): GridParts<Untyped> {
  return injectParentGrid(part).parts as GridParts<Untyped>;
}

/** For a directive's constructor: gives the grid a feature for as long as the directive lives. */
export function installFeature(create: FeatureFactory): void {
  const uninstall = inject(PARENT_GRID, { optional: true })?.useFeature(create);
  inject(DestroyRef).onDestroy(() => uninstall?.());
}

const sharedFeatures = /* @__PURE__ */ new WeakMap<FeatureHost, Set<FeatureFactory>>();

/** Gives a grid one such feature, however many ask. It stays for good. */
export function installOnce(grid: FeatureHost, create: FeatureFactory): void {
  const installed = getOrCreate(sharedFeatures, grid, () => new Set());
  if (!installed.has(create)) {
    installed.add(create);
    grid.useFeature(create);
  }
}
