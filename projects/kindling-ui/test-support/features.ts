// The grid's features without a grid: no component, no template and no DOM.
import { ElementRef, EventEmitter, Injector, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { getOrCreate, reactive } from 'kindling-ui/internal';
import { GridKind, GridParts } from '../grids/kernel/src/assembly/grid-parts';
import { columnsOf } from '../grids/kernel/src/columns/column.component';
import { GridProperties } from '../grids/kernel/src/grid-properties';
import { GridHost } from '../grids/kernel/src/host/grid-host';

class Settings extends GridProperties<any> {
  id = 'grid';
  data: any[] = [];
  constructor(values: object) {
    super();
    reactive(Object.assign(this, { primaryKey: 'id' }, values), ['data']);
  }
}

/** Has an emitter of any name. `emitted` lists what they have sent. */
export function fakeOutputs() {
  const emitters = new Map<string, EventEmitter<unknown>>();
  const emitted: [string, any][] = [];
  const create = (name: string) => {
    const emitter = new EventEmitter<unknown>();
    emitter.subscribe((args) => emitted.push([name, args]));
    return emitter;
  };
  const outputs: any = new Proxy({}, { get: (_, name: string) => getOrCreate(emitters, name, () => create(name)) });
  return { outputs, emitted, names: () => emitted.splice(0).map(([name]) => name) };
}

function inContext<T>(create: () => T) {
  const providers = [{ provide: ElementRef, useValue: new ElementRef(document.createElement('igx-grid')) }];
  return runInInjectionContext(Injector.create({ providers, parent: TestBed.inject(Injector) }), create);
}

export const createHost = () => inContext(() => new GridHost(null, () => null));

/** Three records, sorted by neither name nor age. */
export const threePeople = () => [
  { id: 1, name: 'Cy', age: 20 },
  { id: 2, name: 'Ada', age: 30 },
  { id: 3, name: 'Bo', age: 10 },
];

/** All features, for one that stands on many layers. */
export function createFeatures(
  values: object = {},
  columns: object[] = [{ field: 'name' }, { field: 'age', dataType: 'number' }],
  kind: GridKind<any> = {},
) {
  const { outputs, emitted, names } = fakeOutputs();
  const grid: any = {};
  const definitions = columns.map(({ providers, ...values }: any) => ({
    editable: true,
    injector: providers && Injector.create({ providers }),
    ...values,
  }));
  const content: any = {
    columns: () => [],
    definitions: () => definitions,
    define: (list) => columnsOf(grid, list),
    templateFor: () => undefined,
    paginator: () => undefined,
  };
  const handles: any = { row: (row) => row, cell: (row, column) => ({ row, column }) };
  const settings = new Settings({ data: threePeople(), ...values });
  const parts: GridParts<any> = inContext(
    () => new GridParts({ settings, outputs, host: createHost(), content, handles }, kind),
  );
  grid.parts = parts;
  return {
    ...parts,
    emitted,
    names,
    column: (field: string) => parts.cols.byField(field)!,
    row: (index: number) => parts.rows.at(index)!,
    visibleKeys: () => Array.from({ length: parts.rows.list().count }, (_, index) => parts.rows.at(index)!.key),
  };
}
