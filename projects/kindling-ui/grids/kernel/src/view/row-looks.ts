// What a row and its cells look like, worked out once per render.
import { TransactionType } from 'kindling-ui/core';
import { Untyped, isBlank, isEqual, toBoolean } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { RowKind } from '../data/entries';
import { CheckState } from '../data/key-set';
import { OpenCell } from '../editing/open-cell';
import { GridRow } from '../handles/grid-row';
import { CellContent, DecorateCell, TextPiece } from '../rows/cell-decorator';
import { Placed } from '../viewport/column-geometry';
import { shownErrorId } from './shown-error';

export interface RowLook<T> {
  readonly row: GridRow<T>;
  readonly record: T;
  readonly selected: CheckState;
  readonly selectedColumns: ReadonlySet<ColumnState<T>>;
  readonly openCell: OpenCell<T> | null;
  /** Whether any cell may be edited or invalid. */
  readonly isTouched: boolean;
  readonly isLocked: boolean;
  readonly decorators: readonly DecorateCell<T>[];
}

export interface CellLook<T> {
  readonly content: CellContent;
  readonly text: string;
  readonly pieces: readonly TextPiece[] | undefined;
  /** One string, which is much cheaper to bind than a class at a time. */
  readonly classes: string;
  readonly style: Placed<T>['style'];
  readonly selected: boolean;
  readonly isLocked: boolean;
  readonly errorId: string | null;
  /** Whether it holds a tree's indent and toggle. */
  readonly isBranch: boolean;
}

function evaluate(rules: Readonly<Record<string, unknown>>, args: unknown[]): [string, Untyped][] {
  return Object.entries(rules).map(([name, rule]) => [name, typeof rule === 'function' ? rule(...args) : rule]);
}

function classesBy(rules: Readonly<Record<string, unknown>> | null | undefined, args: () => unknown[]): string {
  return rules ? evaluate(rules, args()).reduce((all, [name, holds]) => (holds ? `${all} ${name}` : all), '') : '';
}

/** Which change of a batch the row has. */
export function changeOf<T>(row: GridRow<T>): 'added' | 'edited' | 'deleted' | null {
  const { pending } = row.parts;
  if (!row.isRecord || pending.size === 0) {
    return null;
  }
  const type = pending.typeOf(row.key);
  return row.deleted ? 'deleted' : type ? (type === TransactionType.ADD ? 'added' : 'edited') : null;
}

export function rowClassesOf<T>(row: GridRow<T>): string {
  const { parts, kind } = row;
  const tr = (modifier: string | false | null): string => (modifier ? ` igx-grid__tr--${modifier}` : '');
  if (!row.isRecord) {
    const other = kind === RowKind.Group ? 'group' : kind === RowKind.Detail ? 'detail' : 'placeholder';
    return 'igx-grid__tr' + tr(row.isSummaryRow ? 'summary' : kind === RowKind.Blank ? 'blank' : other);
  }
  return (
    'igx-grid__tr igx-grid__tr--record' +
    tr(row.index % 2 === 1 && 'even') +
    tr(parts.locks.isLocked(row.sourceIndex) && 'readonly') +
    tr(row.selected && 'selected') +
    tr(row.inEditMode && 'edit') +
    tr(changeOf(row)) +
    tr(!!row.validation.errors && 'invalid') +
    tr(parts.arranger.isContext(row.sourceIndex) && 'context') +
    parts.features.cellDecorators().reduce((all, each) => all + (each.rowClassesOf?.(row) ?? ''), '') +
    classesBy(parts.settings.rowClasses, () => [row])
  );
}

export function rowStyleOf<T>(row: GridRow<T>): Record<string, Untyped> | null {
  const { rowStyles } = row.parts.settings;
  return rowStyles && row.isRecord ? Object.fromEntries(evaluate(rowStyles, [row])) : null;
}

export function rowLookOf<T>(row: GridRow<T>): RowLook<T> {
  const { editor, rowSelector, cellSelector, locks, pending, validation, features } = row.parts;
  const record = row.data;
  const draft = row.isRecord ? editor.draftOf(row.key, row.sourceIndex) : null;
  return {
    row,
    record,
    selected: rowSelector.stateOf(row),
    selectedColumns: cellSelector.columnsOf(row),
    openCell: draft?.cell() ?? null,
    isTouched: row.isRecord && !!(draft || pending.typeOf(row.key) || validation.countedForm(row.key)),
    isLocked: row.isRecord && locks.isLocked(row.sourceIndex),
    decorators: row.isRecord ? features.cellDecorators().flatMap((each) => each.cellsOf(row, record) ?? []) : [],
  };
}

/** Whether a cell differs from the data, by a transaction or in the row's draft. */
function isEdited<T>(row: GridRow<T>, column: ColumnState<T>): boolean {
  const { pending, store } = row.parts;
  const read = column.reader();
  const original =
    pending.typeOf(row.key) === TransactionType.UPDATE ? store.set().originals[row.recordIndex] : row.stored;
  return !row.addRowUI && !isEqual(read(original), read(row.data));
}

function contentOf<T>({ row, record, openCell }: RowLook<T>, column: ColumnState<T>): CellContent {
  if (!row.isRecord || record == null) {
    return row.isSummaryRow && column.hasSummary ? 'summary' : 'plain';
  }
  if (openCell?.column === column) {
    return 'editor';
  }
  if (column.resolvedCellTemplate()) {
    return 'template';
  }
  const { dataType } = column;
  if (dataType === 'boolean' && !column.formatter) {
    return toBoolean(column.reader()(record)) === null ? 'text' : 'boolean';
  }
  return dataType === 'image' && !isBlank(column.reader()(record)) ? 'image' : 'text';
}

export function cellLookOf<T>(
  look: RowLook<T>,
  { column, slot, classes, style }: Placed<T>,
  activeColumn: number | null,
): CellLook<T> {
  const { row, isTouched } = look;
  const record = look.openCell ? row.dataFor(column, look.record) : look.record;
  const { parts, isRecord } = row;
  const kind = contentOf(look, column);
  const blank = row.kind === RowKind.Blank ? parts.features.blankRow() : undefined;
  const hint = blank?.column === column ? blank.label : '';
  const text = kind === 'text' || kind === 'image' ? parts.formats.renderedText(column, record) : hint;
  let added = '';
  let pieces: CellLook<T>['pieces'];
  for (const decorate of look.decorators) {
    const decoration = decorate(column, kind);
    added += decoration?.classes ?? '';
    pieces ??= decoration?.pieces;
  }
  const errorId = isTouched ? shownErrorId(parts, row, column) : null;
  const isBranch = parts.store.shape.isTree && slot.index === 0 && isRecord;
  const content = kind === 'text' && !pieces && !errorId && !isBranch ? 'plain' : kind;
  const selected = look.selectedColumns.has(column);
  const inSelectedColumn = isRecord && column.selected;
  const rules = isRecord && record != null ? column : undefined;
  const isLockedAlone = !look.isLocked && !!rules?.isLockedIn(record);
  const args = (): unknown[] => [record, column.field, column.reader()(record), row.index];
  return {
    content,
    text,
    pieces,
    errorId,
    isBranch,
    isLocked: look.isLocked || isLockedAlone,
    selected: selected || inSelectedColumn,
    style: rules?.cellStyles ? { ...Object.fromEntries(evaluate(rules.cellStyles, args())), ...style } : style,
    classes:
      classes +
      added +
      (content === 'plain' ? ' igx-grid__td--text' : '') +
      (content === 'editor' ? ' igx-grid__td--editing' : '') +
      (content === 'summary' || content === 'template' ? ` igx-grid__td--${content}` : '') +
      (isLockedAlone ? ' igx-grid__td--readonly' : '') +
      (isBranch ? ' igx-grid__td--branch' : '') +
      (slot.index === activeColumn ? ' igx-grid__td--active' : '') +
      (selected ? ' igx-grid__td--selected' : '') +
      (inSelectedColumn ? ' igx-grid__td--column-selected' : '') +
      (isTouched && isEdited(row, column) ? ' igx-grid__td--edited' : '') +
      (errorId ? ' igx-grid__td--invalid' : '') +
      (isTouched && row.cell(column).validation.status === 'PENDING' ? ' igx-grid__td--pending' : '') +
      classesBy(rules?.cellClasses, args),
  };
}
