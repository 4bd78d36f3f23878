// What takes part in a save: a grid, its child grids, and the header that its rows are the lines of.
import { GridSaveHandler, IGridChange, IGridRejection, TransactionType } from 'kindling-ui/core';
import { GridParts, Hook, Needs, Settings } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { DisplayNeeds, GridDisplay } from './grid-display';

/** The records of one level, and their batch. */
export interface SavedGridNeeds extends Needs<Untyped, 'store' | 'pending' | 'childGrids'> {
  readonly settings: Settings<Untyped, 'primaryKey' | 'immutable' | 'data'>;
}

export type SaverNeeds = DisplayNeeds & Pick<GridParts<Untyped>, 'childGrids' | 'features'>;

/** How a level's records appear to the user: as cells, or as the fields of a form. */
export interface Display {
  readonly isHeader?: boolean;
  fields(): string[];
  titleOf(field: string): string;
  textOf(field: string, record: object | null): string;
  /** Names a record or one of its fields, which may be out of view. It is empty for a header as a whole. */
  placeName(key: unknown, field?: string): string;
  /** Tells whether what was being typed could be kept. */
  endEdit(): boolean;
  isValidating(): boolean;
  /** A line for each error that holds a save back. It also has the errors shown in their places. */
  invalidLines(): string[];
  /** Shows a rejection as validation errors. Each lasts until its value changes, or its returned function is called. */
  markRejection(change: IGridChange, rejection: Pick<IGridRejection, 'field' | 'message'>): (() => void)[];
}

/** A grid, a child grid or a header that takes part in a save. */
export interface SavedGrid {
  readonly parts: SavedGridNeeds;
  readonly display: Display;
  /** With the keys as they are now, since an answer may replace a temporary one. */
  parents(): NonNullable<IGridChange['parents']>;
  /** A record above it was not stored when the save began. */
  readonly isUnderNewRecord?: boolean;
}

/** The record that a grid's rows belong to, and are saved with. */
export interface SavedHeader {
  readonly parts: SavedGridNeeds;
  readonly display: Display;
  readonly handler: GridSaveHandler;
  /** Another record is about to be shown. */
  readonly left: Hook;
  /** Undefined while no record is shown. */
  key(): unknown;
  /** The first one shows what became of a save. */
  grids(): readonly { readonly island: string; readonly parts: SaverNeeds }[];
  /** A save is about to gather the changes. It throws when some of them are out of its reach. */
  prepare(): void;
  /** The record must stay until this save has ended. */
  follow(save: Promise<unknown>): void;
}

/** The slot that a grid's header fills. */
export interface HeaderSlot {
  header?(): SavedHeader | undefined;
}

export function headerOf({ features }: SaverNeeds): SavedHeader | undefined {
  return features.list((feature) => (feature as HeaderSlot).header?.())[0];
}

function withLevelsUnder(
  level: SavedGrid,
  children: readonly { readonly island: string; readonly parentKey: unknown; readonly parts: SaverNeeds }[],
): SavedGrid[] {
  const { store, pending } = level.parts;
  const under = children.flatMap(({ island, parentKey, parts }) => {
    const keyNow = store.events.followKey(parentKey);
    const child: SavedGrid = {
      parts,
      display: new GridDisplay(parts, level.display.isHeader),
      parents: () => [...level.parents(), { id: keyNow(), island }],
      isUnderNewRecord: level.isUnderNewRecord || pending.typeOf(parentKey) === TransactionType.ADD,
    };
    return withLevelsUnder(child, parts.childGrids?.used() ?? []);
  });
  return [level, ...under];
}

/** All that is saved with a grid and may have changes, from the top down. */
export function levelsOf(parts: SaverNeeds): SavedGrid[] {
  const header = headerOf(parts);
  if (!header) {
    return withLevelsUnder(
      { parts, display: new GridDisplay(parts), parents: () => [] },
      parts.childGrids?.used() ?? [],
    );
  }
  const grids = header.grids().map((grid) => ({ ...grid, parentKey: header.key() }));
  return withLevelsUnder({ parts: header.parts, display: header.display, parents: () => [] }, grids);
}
