// How a feature names the parts of the grid and of its public API that it uses. No other file under the features imports them.
import type { EventEmitter } from '@angular/core';
import type { IGridDataSource } from 'kindling-ui/core';
import type { GridParts } from '../assembly/grid-parts';
import type { IgxColumnComponent } from '../columns/column.component';
import type { GridDeclaration } from '../grid-declaration';
import type { GridProperties } from '../grid-properties';

/** The parts of the grid that a class of the kernel takes. ESLint allows only those of its own layer and under it. */
export type Needs<T, Names extends keyof GridParts<T>> = Pick<GridParts<T>, Names>;

/** The inputs of a grid. */
export type GridSettings<T> = GridProperties<T> & {
  id: string;
  data: T[] | null | undefined;
  dataSource?: IGridDataSource<T> | null;
};

/** Some of the inputs. Reading one in a `computed` follows it. */
export type Settings<T, Names extends keyof GridSettings<T>> = Pick<GridSettings<T>, Names>;

export type GridOutputs<T> = Omit<GridDeclaration<T>, keyof GridProperties<T>> & {
  readonly dataChange: EventEmitter<T[]>;
};

/** Some of the outputs. Read one only when it emits, since a child grid replaces them. */
export type Outputs<T, Names extends keyof GridOutputs<T>> = Pick<GridOutputs<T>, Names>;

/** A column as apps know it, to put in events. */
export type ColumnHandle<T> = IgxColumnComponent<T>;
