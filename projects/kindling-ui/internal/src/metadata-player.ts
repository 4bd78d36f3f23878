import { InjectionToken } from '@angular/core';

/** Plays `@angular/animations` metadata on an element, and returns the function that stops it. */
export type MetadataPlayer = (element: HTMLElement, metadata: object, onDone: () => void) => () => void;

/** Provided by `kindling-ui/animations`, the only place that imports that package. */
export const METADATA_PLAYER = new InjectionToken<MetadataPlayer>('MetadataPlayer');
