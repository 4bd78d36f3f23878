// Order lines in each of the three grids, for the specs of what may be edited and what an edit changes.
import { lookAt, renderGrid } from './grid';

export const PRODUCTS = [
  { code: 'T', name: 'Tent', price: 100 },
  { code: 'S', name: 'Stove', price: 40 },
  { code: 'R', name: 'Rope', price: 5 },
];

export const lines = (): any[] => [
  { id: 1, product: 'T', qty: 1, price: 100 },
  { id: 2, product: 'S', qty: 2, price: 40 },
];

export const LINE_COLUMNS = `
  <igx-column field="product" editable [choices]="products" valueKey="code" displayKey="name" [setValue]="setProduct" />
  <igx-column field="qty" dataType="number" editable />
  <igx-column field="price" dataType="number" editable />`;

export const LINE_GRIDS = {
  flat: (own, columns) => `<igx-grid [(data)]="data" ${own}>${columns}</igx-grid>`,
  tree: (own, columns) => `<igx-tree-grid [(data)]="data" foreignKey="parent" ${own}>${columns}</igx-tree-grid>`,
  child: (own, columns) => `
    <igx-hierarchical-grid [data]="[{ id: 9, lines: data }]" primaryKey="id" height="700px" expandChildren aria-label="Orders">
      <igx-column field="id" /><igx-row-island key="lines" ${own}>${columns}</igx-row-island>
    </igx-hierarchical-grid>`,
};

export async function renderLines(options: string, kind = 'flat', columns = LINE_COLUMNS, props: object = {}) {
  await import('../grids/sheet/src/sheet-commands');
  const setProduct = jasmine.createSpy().and.callFake((_code, _line, product) => ({ price: product?.price }));
  const template = LINE_GRIDS[kind](`primaryKey="id" height="450px" aria-label="Lines" ${options}`, columns);
  const rendered = await renderGrid<any>(template, { data: lines(), products: PRODUCTS, setProduct, ...props });
  const grid = kind === 'child' ? rendered.grid.gridAPI.getChildGrids()[0] : rendered.grid;
  lookAt(grid);
  return { ...rendered, grid, setProduct };
}
