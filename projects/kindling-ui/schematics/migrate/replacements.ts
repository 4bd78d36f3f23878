import { Finding } from './findings';

/** Members, outputs and exports that have only another name. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ['onCellEdit', 'cellEdit'],
  ['onRowEdit', 'rowEdit'],
  ['onRowEditEnter', 'rowEditEnter'],
  ['onRowEditCancel', 'rowEditExit'],
  ['onColumnsSelectionChange', 'columnSelectionChanging'],
  ['notifyChanges', 'markForCheck'],
  ['setSelection', 'selectRange'],
  ['createAbsolutePositionSettings', 'createAbsoluteOverlaySettings'],
  ['createRelativePositionSettings', 'createRelativeOverlaySettings'],
]);

const ADVICE: ReadonlyMap<string, string> = new Map([
  ['page', 'page on igx-paginator'],
  ['perPage', 'perPage on igx-paginator'],
  ['pagingState', 'the members of grid.paginator'],
  ['verticalScrollContainer', 'navigateTo() and dataPreLoad'],
  ['tbody', 'nativeElement of a row or a cell'],
  ['rowList', 'getRowByIndex(), whose nativeElement is set while the row is rendered'],
  ['outlet', 'nothing: pop-ups take the theme of their anchor'],
  ['groupingExpansionState', 'isExpandedGroup() and toggleGroup(), or igxGridState'],
  ['groupingExpansionStateChange', 'igxGridState'],
  ['showExpandAll', 'a button that calls expandAll() and collapseAll()'],
  ['focusTrap', 'nothing: a dialog always keeps focus'],
  ['exportSummaries', 'nothing: summaries are not exported'],
  ['ignoreMultiColumnHeaders', 'nothing: column groups are never exported'],
  ['step', 'animationDuration'],
  ['IgxRowDirective', 'RowType'],
  ['IgxExporterEvent', 'IGridToolbarExportEventArgs'],
  ['IgxGroupedTreeGridSorting', 'nothing: the grouping pipe sorts the groups'],
  ['$disable-shadow', '$shadow: none'],
]);

/** The newer names that a name may have: its known one, or itself without the prefix that igx has dropped. */
function newerNames(name: string): (string | undefined)[] {
  return [
    RENAMED.get(name),
    name.replace(/^on([A-Z])/, (_, letter: string) => letter.toLowerCase()),
    name.replace(/^(\$?)(igx-|[-_])/, '$1'),
  ];
}

/** The known name that differs from `name` by the fewest words, if it has most of them. */
function nearest(name: string, known: readonly string[]): string | undefined {
  const wordsOf = (text: string): string[] => text.toLowerCase().split(/-+/);
  const words = wordsOf(name);
  const likeness = (other: string): number =>
    wordsOf(other).filter((word) => words.includes(word)).length / Math.max(words.length, wordsOf(other).length);
  return known.filter((other) => likeness(other) > 0.5).sort((a, b) => likeness(b) - likeness(a))[0];
}

/** What to do about a name that is not among the `known` ones. */
export function replacementFor(name: string, known: readonly string[] = []): Pick<Finding, 'advice' | 'rename'> {
  const to = newerNames(name).find((newer) => newer && known.includes(newer));
  return to ? { rename: { from: name, to } } : { advice: ADVICE.get(name) ?? nearest(name, known) };
}
