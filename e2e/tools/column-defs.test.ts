// The compiler's check of column definitions and typed templates, against the built package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';

const FOLDER = 'tmp/column-defs';

/** The lines that end in "wrong" must fail, and no others. */
const PROGRAM = `
  import { Component, viewChild } from '@angular/core';
  import { ColumnDef, IGridDataSource, IgxGridComponent, IgxGridDetailTemplateDirective, IGX_HIERARCHICAL_GRID_DIRECTIVES, IgxTreeGridComponent, columnChoices } from 'kindling-ui';

  interface Person { name: string; boss?: Person; address: { city: string } | null; tags: string[] }
  interface Order { id: number; placed: Date; buyer: Person; lines: { price: number }[]; extra: any }

  const good: ColumnDef<Order>[] = [
    { field: 'id', formatter: (_value, order) => order.buyer.name, sortable: true, hidden: false },
    { header: 'Buyer', children: [{ field: 'buyer.address.city' }, { field: 'buyer.tags[0]' }] },
    { field: 'lines[0].price' }, { field: 'lines.length' }, { field: 'extra.any.thing' },
    { field: 'buyer.boss.boss.boss.name', choices: columnChoices((order) => order.buyer.tags) },
  ];
  const computed: ColumnDef<Order>[] = [
    { field: 'count', compute: (order) => order.lines.length, summaries: 'sum' },
    { children: [{ field: 'twice', compute: (order) => order.count * 2 }] },
    { field: 'more', compute: (order: Order & { count: number }) => order.count + order.id },
    { field: 'id', compute: (order: Order) => order.id, formatter: (_value, order) => order.buyer.name },
  ];
  const untyped: ColumnDef[] = [{ field: 'any text' }];
  const loose: ColumnDef<Record<string, unknown>>[] = [{ field: 'any text' }];
  const bare: ColumnDef<object>[] = [{ field: 'any text' }];
  const unions: ColumnDef<{ kind: 'a'; a: 1 } | { kind: 'b'; b: 1 }>[] = [{ field: 'a' }, { field: 'b' }];
  const bad: ColumnDef<Order>[] = [
    { field: 'idd' }, // wrong
    { field: 'buyer.address.ctiy' }, // wrong
    { field: 'lines[0].prize' }, // wrong
    { field: 'placed.getTime' }, // wrong
    { children: [{ field: 'buyer.nmae' }] }, // wrong
    { field: 'id', headerName: 'Number' }, // wrong
    { field: 'total', compute: undefined }, // wrong
    { field: 'total', compute: (order) => order.buyer.nmae }, // wrong
    { field: 'id', wrap: true }, // wrong
    { field: 'id', choices: [1, 2] }, // wrong
    { field: 'id', formatter: (_value, order) => order.byuer }, // wrong
  ];

  @Component({
    imports: [IgxGridComponent, IgxGridDetailTemplateDirective, IgxTreeGridComponent, IGX_HIERARCHICAL_GRID_DIRECTIVES],
    template: \`
      <igx-grid [data]="orders" [columnDefs]="good" />
      <igx-grid [data]="orders" [columnDefs]="untyped" />
      <igx-grid [data]="orders"><igx-column field="next" [compute]="order => order.id + order.count" summaries="sum" /></igx-grid>
      <igx-grid [data]="anything" [columnDefs]="good" />
      <igx-grid [data]="anything" [columnDefs]="[{ field: 'any text' }]" />
      <igx-grid [data]="orders" [columnDefs]="[{ field: 'buyer.name', dataType: 'string' }]" />
      <igx-hierarchical-grid [data]="orders" [columnDefs]="good"><igx-row-island key="lines" [columnDefs]="[{ field: 'price' }]" /></igx-hierarchical-grid>
      <igx-grid [data]="orders" [columnDefs]="[{ field: 'buyer.nmae' }]" /> wrong
      <igx-tree-grid [data]="orders" [columnDefs]="[{ field: 'idd' }]" /> wrong
      <igx-hierarchical-grid [data]="orders" [columnDefs]="[{ field: 'idd' }]" /> wrong
      <ng-template igxCell let-value let-cell="cell">{{ value.any.thing }} {{ cell.row.data.any.thing }}</ng-template>
      <ng-template igxCellEditor let-other="other">{{ other }}</ng-template>
      <ng-template igxCell [records]="orders" let-value let-cell="cell">{{ value.any }} {{ cell.row.data.buyer.name }}</ng-template>
      <ng-template igxCell [records]="orders" field="buyer.address.city" let-city>{{ city?.length }}</ng-template>
      <ng-template igxCell [records]="source" field="placed" let-day>{{ day.getDate() }}</ng-template>
      <ng-template igxCell [records]="orders" let-cell="cell">{{ cell.row.data.byuer }}</ng-template> wrong
      <ng-template igxCell [records]="source" field="placed" let-day>{{ day.length }}</ng-template> wrong
      <ng-template igxCell [records]="orders" field="buyer.address.city" let-city>{{ city.length }}</ng-template> wrong
      <ng-template igxCell [records]="orders" field="plaecd">A day</ng-template> wrong
      <ng-template igxCellEditor [records]="orders" field="id" let-control="formControl">{{ control.value.length }}</ng-template> wrong
      <ng-template igxCellValidationError [records]="orders" let-cell="cell">{{ cell.row.data.byuer }}</ng-template> wrong
      <ng-template igxGridDetail [records]="orders" let-order>{{ order.byuer }}</ng-template> wrong
    \`,
  })
  export class Example {
    orders: Order[] = [];
    source!: IGridDataSource<Order>;
    anything: any[] = [];
    good = good;
    untyped = untyped;
    grid = viewChild.required(IgxGridComponent);
    typed = (): IgxGridComponent<Order> => this.grid();
  }`;

it('a misspelt field fails the build, in code and in a template', () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const compilerOptions = { noEmit: true, paths: {}, types: [] };
  writeFileSync(
    join(FOLDER, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: ['*.ts'] }),
  );
  // The compiler looks at templates only when the code has no error.
  for (const program of [PROGRAM.replace(/> wrong$/gm, '>'), PROGRAM.replace(/^.*\/\/ wrong$/gm, '')]) {
    writeFileSync(join(FOLDER, 'example.ts'), program);
    const { stderr } = spawnSync(`ngc -p ${FOLDER}/tsconfig.json`, { shell: true, encoding: 'utf8' });
    const failed = [...stripVTControlCharacters(stderr).matchAll(/example\.ts:(\d+):\d+ - error/g)].map(([, line]) =>
      Number(line),
    );
    const wrong = program.split('\n').flatMap((line, at) => (line.endsWith('wrong') ? at + 1 : []));
    assert.deepEqual([...new Set(failed)], wrong, stderr);
  }
});
