import { Signal, TemplateRef } from '@angular/core';
import { EntityType } from 'kindling-ui/core';
import { GRID_STRINGS } from 'kindling-ui/internal';
import { DATE_INPUT_STRINGS, FILTER_STRINGS, QUERY_BUILDER_STRINGS } from 'kindling-ui/internal/lazy-strings';
import { IgxQueryBuilderSearchValueContext } from './search-value.directive';

/** Conditions and unreadable values have the same words as in the grids. */
export type BuilderStrings = typeof QUERY_BUILDER_STRINGS &
  typeof GRID_STRINGS &
  typeof FILTER_STRINGS &
  typeof DATE_INPUT_STRINGS;

/** What the parts of one query builder share. */
export interface BuilderContext {
  readonly strings: Signal<BuilderStrings>;
  entities(): readonly EntityType[];
  locale(): string;
  valueTemplate(): TemplateRef<IgxQueryBuilderSearchValueContext> | undefined;
  asksBeforeEntityChange(): boolean;
  /** The user has changed something. */
  changed(): void;
}
