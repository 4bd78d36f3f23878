// This file is loaded on demand. Import only what every grid has, or all apps will ship the rest.
import { EmbeddedViewRef, TemplateRef } from '@angular/core';
import { ColumnState, GridParts, GridRow, RowKind, entryOf, isNumeric, stringsOf } from 'kindling-ui/grids/kernel';
import { PRINT_STRINGS } from 'kindling-ui/grids/printing/strings';
import { Untyped, fill } from 'kindling-ui/internal';
import { isPrinted, makeRoomFor } from './page-room';
import { DETAIL_ROW, fitToPaper } from './paper-fit';

/** With those of child grids. Browsers take many seconds to lay out more. */
const MAX_ROWS = 5000;

type PrintNeeds = Pick<
  GridParts<Untyped>,
  'host' | 'handles' | 'cols' | 'formats' | 'pipeline' | 'arranger' | 'rowPinner' | 'summaries' | 'rows'
>;

/** A grid's rows as a plain table, whose header the browser repeats on each page. */
class Printout {
  /** Those of child grids come before their parents'. */
  readonly tables: HTMLTableElement[] = [];

  readonly #views: EmbeddedViewRef<unknown>[] = [];
  #room = MAX_ROWS;

  constructor(private readonly page: Document) {}

  holderOf(parts: PrintNeeds): HTMLElement {
    const holder = Object.assign(this.page.createElement('div'), { className: 'igx-grid__printout' });
    if (parts.cols.visible().length > 0) {
      this.tables.push(holder.appendChild(this.#tableOf(parts)));
    }
    return holder;
  }

  destroy(): void {
    this.#views.forEach((view) => view.destroy());
  }

  #tableOf(parts: PrintNeeds): HTMLTableElement {
    const { host, formats, pipeline, arranger } = parts;
    pipeline.current();
    const table = this.page.createElement('table');
    this.#addHeader(parts, table.createTHead());
    const body = table.createTBody();
    let isComplete = arranger.arranged().length <= this.#room;
    let count = 0;
    for (const row of this.#rowsOf(parts)) {
      const hasRoom = row.kind === RowKind.Total || (row.kind !== RowKind.Placeholder && this.#room > 0);
      isComplete &&= hasRoom;
      if (hasRoom) {
        count += Number(row.isRecord);
        this.#room -= Number(row.isRecord || row.isGroupByRow);
        this.#addRow(row, body.insertRow());
      }
    }
    if (!isComplete) {
      const { igx_grid_print_incomplete: note } = stringsOf(host, PRINT_STRINGS);
      table.createCaption().append(fill(note, formats.count(count)));
    }
    return table;
  }

  /** Of all pages. */
  #rowsOf(parts: PrintNeeds): GridRow<Untyped>[] {
    const { rows, rowPinner, summaries, handles } = parts;
    const { entries } = rows.bodyBetween(0, Math.max(0, this.#room));
    const body = Array.from({ length: entries.length }, (_, place) => entries.at(place));
    const total = summaries.showsTotal() ? [entryOf(RowKind.Total)] : [];
    return [...rowPinner.shown(), ...body, ...total].map(
      (entry, index) => handles.row(rows.create(index, entry)) as GridRow<Untyped>,
    );
  }

  #addHeader({ cols }: PrintNeeds, head: HTMLTableSectionElement): void {
    const { headers, cells, headerLines, hasLayouts } = cols.arrangement();
    const lines = Array.from({ length: hasLayouts ? 1 : headerLines }, () => head.insertRow());
    for (const { column, span, line, lineEnd } of hasLayouts ? cells : headers) {
      const cell = lines[hasLayouts ? 0 : line].appendChild(this.page.createElement('th'));
      Object.assign(cell, hasLayouts ? { colSpan: 1 } : { colSpan: span, rowSpan: lineEnd - line });
      cell.classList.toggle('igx-grid__td--number', isNumeric(column.dataType));
      cell.append(column.title());
    }
  }

  #addRow(row: GridRow<Untyped>, element: HTMLTableRowElement): void {
    const columns = row.parts.cols.visible();
    if (row.isWide) {
      const cell = element.insertCell();
      cell.colSpan = columns.length;
      cell.append(...(row.isGroupByRow ? this.#groupContent(row) : this.#detailContent(row)));
    } else {
      for (const column of columns) {
        const cell = element.insertCell();
        cell.classList.toggle('igx-grid__td--number', isNumeric(column.dataType));
        cell.append(...(row.isRecord ? this.#cellContent(row, column) : this.#summaryContent(row, column)));
      }
    }
    element.cells[0]?.style.setProperty('--_level', String(row.level));
    if (row.isWide && !row.isGroupByRow) {
      element.className = DETAIL_ROW;
    } else {
      element.className = row.deleted ? 'igx-grid__tr--deleted' : row.isRecord ? '' : 'igx-grid__printout-title';
    }
  }

  #cellContent(row: GridRow<Untyped>, column: ColumnState<Untyped>): (Node | string)[] {
    const { formats } = row.parts;
    const template = column.resolvedCellTemplate();
    const cell = row.cell(column);
    if (template && row.data != null) {
      return this.#render(template, { $implicit: cell.value, cell });
    }
    if (column.dataType === 'image' && cell.value) {
      return [Object.assign(this.page.createElement('img'), { src: formats.text(column, row.data), alt: '' })];
    }
    const isYesOrNo = column.dataType === 'boolean' && cell.value != null;
    return [isYesOrNo ? formats.label(column, row.data) : formats.text(column, row.data)];
  }

  #summaryContent({ parts: { summaries }, entry }: GridRow<Untyped>, column: ColumnState<Untyped>): string[] {
    const results = column.hasSummary ? summaries.resultsOf(column, entry) : [];
    return results.map((result) => `${summaries.labelOf(result)}: ${summaries.textOf(column, result)}\n`);
  }

  #groupContent({ parts: { grouper, formats }, groupRow: group }: GridRow<Untyped>): string[] {
    return group && grouper ? [`${grouper.namesOf(group).join(': ')} (${formats.count(group.count)})`] : [];
  }

  #detailContent(row: GridRow<Untyped>): Node[] {
    const { childGrids, features } = row.parts;
    const view = features.detailView();
    if (childGrids) {
      return Array.from(childGrids.under(row.recordIndex), (child) => this.holderOf(child));
    }
    return view ? this.#render(view.template, { $implicit: row.stored, index: row.index, row }) : [];
  }

  /** Only once, since a child grid's parts may stand for other records afterwards. */
  #render(template: TemplateRef<unknown>, context: object): Node[] {
    const view = template.createEmbeddedView(context);
    this.#views.push(view);
    view.detectChanges();
    return view.rootNodes;
  }
}

export function replaceWhilePrinting(parts: PrintNeeds, signal: AbortSignal): void {
  const { element } = parts.host;
  const page = element.ownerDocument;
  let remove: (() => void) | undefined;
  const show = (): void => {
    remove?.();
    // A child grid is printed by the grid above it.
    if (isPrinted(element) && !element.parentElement?.closest('.igx-grid')) {
      const printout = new Printout(page);
      const holder = printout.holderOf(parts);
      const restorePage = makeRoomFor(element);
      fitToPaper(printout.tables, element);
      element.querySelector(':scope > igx-grid-view')?.after(holder);
      remove = () => {
        remove = undefined;
        holder.remove();
        printout.destroy();
        restorePage();
      };
    }
  };
  page.defaultView?.addEventListener('beforeprint', show, { signal });
  page.defaultView?.addEventListener('afterprint', () => remove?.(), { signal });
  signal.addEventListener('abort', () => remove?.());
}
