// Lets a printout run over many pages, whatever its grid stands in.
import { PRINT_STYLES } from './print-styles';

const MARK = 'data-igx-printing';

/** The element and all that it is shown in, also across shadow roots. */
function lineageOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...lineageOf(parent)] : [element];
}

function isDialog(element: Element): boolean {
  return element.matches(':modal, :popover-open');
}

function isFoldedAway(element: Element): boolean {
  const { overflow, display } = getComputedStyle(element);
  const isRoot = element.matches('html, body');
  return !isRoot && overflow !== 'visible' && display !== 'contents' && !(element.clientHeight && element.clientWidth);
}

/** Not where nobody sees the grid, and not behind a dialog that has a grid of its own to print. */
export function isPrinted(grid: Element): boolean {
  const lineage = lineageOf(grid);
  const dialogs = [...grid.ownerDocument.querySelectorAll(':is(:modal, :popover-open):has(.igx-grid)')];
  return (
    grid.checkVisibility({ visibilityProperty: true }) &&
    !lineage.slice(1).some(isFoldedAway) &&
    (dialogs.length === 0 || lineage.some(isDialog))
  );
}

/** Adds the print styles, and marks what they must loosen. The answer undoes both. */
export function makeRoomFor(grid: Element): () => void {
  const lineage = lineageOf(grid);
  const dialog = lineage.findIndex(isDialog);
  const scrolled = lineage.map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }));
  const roots = new Set(lineage.map((element) => element.getRootNode() as Document | ShadowRoot));
  const sheet = new grid.ownerDocument.defaultView!.CSSStyleSheet();
  sheet.replaceSync(PRINT_STYLES);
  roots.forEach((root) => root.adoptedStyleSheets.push(sheet));
  lineage.forEach((element, at) => element.setAttribute(MARK, dialog < 0 ? '' : at <= dialog ? 'dialog' : 'behind'));
  return () => {
    roots.forEach((root) => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet)));
    lineage.forEach((element) => element.removeAttribute(MARK));
    scrolled.forEach(({ element, top, left }) => (top || left) && element.scrollTo({ top, left, behavior: 'instant' }));
  };
}
