import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { render, screen, settle, textOf } from './index';

export async function renderGrid(template: string, props: object = {}, providers: any[] = []) {
  const rendered = await render(template, [IGX_GRID_DIRECTIVES], props, providers);
  return { ...rendered, grid: rendered.get(IgxGridComponent) as IgxGridComponent };
}

export const scroller = () => screen.getByRole('grid');
export const headers = () => screen.queryAllByRole('columnheader').map(textOf);
export const header = (name: string) => screen.getByRole('columnheader', { name });
export const rows = () => [...scroller().querySelectorAll<HTMLElement>('[role=row]')].slice(1);
export const table = () => rows().map((row) => [...row.querySelectorAll('[role=gridcell]')].map(textOf));
export const columnTexts = (index = 0) => table().map((cells) => cells[index]);
export const activeCell = () => document.getElementById(scroller().getAttribute('aria-activedescendant')!)!;

export function numbered(count: number) {
  return Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
}

export async function scrollTo(position: ScrollToOptions) {
  scroller().scrollTo(position);
  await settle();
}

/** The cell that is painted just below the header, at the start edge. */
export function topCell() {
  const { left, bottom } = scroller().querySelector('[role=rowgroup]')!.getBoundingClientRect();
  return document.elementFromPoint(Math.max(left, scroller().getBoundingClientRect().left) + 5, bottom + 5);
}

export function isInView(cell: Element) {
  const box = cell.getBoundingClientRect();
  return [
    [box.left + 4, box.top + 4],
    [box.right - 4, box.bottom - 4],
  ].every(([x, y]) => cell.contains(document.elementFromPoint(x, y)));
}
