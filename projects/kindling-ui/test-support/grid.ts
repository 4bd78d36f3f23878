import { NgTemplateOutlet } from '@angular/common';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { IGX_DRAG_DROP_DIRECTIVES, IgxMaskDirective } from 'kindling-ui/directives';
import { IGX_GRID_DIRECTIVES, IgxGridComponent } from 'kindling-ui/grids/grid';
import { IgxHierarchicalGridComponent, IgxRowIslandComponent } from 'kindling-ui/grids/hierarchical-grid';
import {
  IgxTreeGridComponent,
  IgxTreeGridGroupByAreaComponent,
  IgxTreeGridGroupingPipe,
} from 'kindling-ui/grids/tree-grid';
import { click, press, render, screen, settle, textOf, waitFor } from './index';

const GRIDS = [IgxGridComponent, IgxTreeGridComponent, IgxHierarchicalGridComponent];
const IMPORTS = [
  IGX_GRID_DIRECTIVES,
  ...GRIDS,
  IgxRowIslandComponent,
  IgxTreeGridGroupByAreaComponent,
  IgxTreeGridGroupingPipe,
  IGX_DRAG_DROP_DIRECTIVES,
  IgxMaskDirective,
  FormsModule,
  ReactiveFormsModule,
  NgTemplateOutlet,
];

/** Renders any of the three grids. The helpers below are about that one, until `lookAt` names another. */
export async function renderGrid<Grid = IgxGridComponent>(
  template: string,
  props: object = {},
  providers: any[] = [],
  imports: any[] = [],
) {
  const rendered = await render(template, [IMPORTS, imports], props, providers);
  const grid = GRIDS.map((type) => rendered.get<any>(type)).find(Boolean);
  lookAt(grid);
  return { ...rendered, grid: grid as Grid };
}

let subject: HTMLElement;

export function lookAt(grid: { nativeElement: HTMLElement }) {
  subject = grid?.nativeElement;
}

export const scroller = () =>
  (subject?.isConnected ? subject : document).querySelector<HTMLElement>('[role=grid], [role=treegrid]')!;
const own = (selector: string) =>
  [...scroller().querySelectorAll<HTMLElement>(selector)].filter(
    (each) => each.closest('[role=grid], [role=treegrid]') === scroller(),
  );
export const headers = () => own('[role=columnheader]:not([aria-label])').map(textOf);
export const header = (name: string) => own('[role=columnheader]').find((each) => textOf(each) === name)!;
export const rows = () => own('[role=row]').filter((row) => !row.closest('igx-grid-header'));
/** Without the row's own checkbox and toggle. */
export const cellsOf = (row: Element) => [
  ...row.querySelectorAll<HTMLElement>(':scope > [role=gridcell]:not(.igx-grid__lead)'),
];
export const cellAt = (row: number, column: number) => cellsOf(rows()[row])[column];
export const cell = (text: string) =>
  rows()
    .flatMap(cellsOf)
    .find((each) => textOf(each) === text)!;
export const rowOf = (text: string) => cell(text).parentElement!;
export const table = () => rows().map((row) => cellsOf(row).map(textOf));
export const selectedTexts = () => own('[role=gridcell][aria-selected=true]').map(textOf);
/** It is said a moment after the change. */
export const announced = () =>
  waitFor(
    () => {
      const text = textOf(scroller().parentElement!.querySelector(':scope > [role=status]'));
      throwUnless(text).not.toBe('');
      return text;
    },
    { timeout: 4000 },
  );
export const alertText = () => textOf(document.querySelector('igx-grid-alert [role=alert]'));
export const editor = () => own('.igx-grid__td--editing :is(input, textarea)')[0] as HTMLInputElement;
export const widthOf = (name: string) => header(name).offsetWidth;
export const toggleOf = (text: string) => rowOf(text).querySelector('.igx-grid__toggle')!;
export const button = (name: string) => screen.getByRole('button', { name });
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

/** A click that also moves focus, as a real one does. */
export async function pick(target: Element, init: MouseEventInit = {}) {
  scroller().focus();
  await click(target, init);
}

export async function pressAll(...keys: string[]) {
  for (const key of keys) {
    await press(key);
  }
}

export async function type(text: string, input: HTMLInputElement | HTMLSelectElement = editor()) {
  input.value = text;
  input.dispatchEvent(new Event(input instanceof HTMLSelectElement ? 'change' : 'input', { bubbles: true }));
  await settle();
}

export async function openEditor(target: Element) {
  target.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
  await settle();
}

export async function edit(target: Element, text: string, key: string | null = 'Enter') {
  await openEditor(target);
  await type(text);
  if (key) {
    await press(key);
  }
}

/** Collects what some outputs emit, as `[name, args]`. */
export function record(source: any, ...outputs: string[]) {
  const events: [string, any][] = [];
  outputs.forEach((name) => source[name].subscribe((args) => events.push([name, args])));
  return Object.assign(events, { names: () => events.splice(0).map(([name]) => name) });
}

/** `between` runs while the button is still down. */
export async function drag(from: Element, to: Element | number, between?: () => unknown, shareOfHeight = 0.5) {
  const middle = (element: Element, share = 0.5) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { clientX: left + width / 2, clientY: top + height * share };
  };
  const start = middle(from);
  const end = typeof to === 'number' ? { ...start, clientX: start.clientX + to } : middle(to, shareOfHeight);
  const send = (
    type: string,
    point: typeof start,
    target = document.elementFromPoint(point.clientX, point.clientY) ?? document.body,
  ) => target.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'mouse', ...point }));
  send('pointerdown', start, from);
  send('pointermove', end);
  await settle();
  await between?.();
  send('pointerup', end);
  await settle();
}

export function people() {
  return [
    { id: 1, name: 'Ada', city: 'London', age: 36 },
    { id: 2, name: 'Grace', city: 'New York', age: 85 },
    { id: 3, name: 'Alan', city: 'London', age: 41 },
    { id: 4, name: 'Edsger', city: 'Nuenen', age: 72 },
  ];
}
