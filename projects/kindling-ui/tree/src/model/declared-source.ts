import { sameItems } from 'kindling-ui/internal';
import { TreeItem } from './tree-item';

const NODE = 'igx-tree-node';

/** The item of each `igx-tree-node` element. */
export const itemsByElement = new WeakMap<Element, TreeItem>();

/**
 * Reads the nodes' nesting from the DOM, and returns the roots, or null when nothing has changed.
 * Injection and content queries follow where a template is declared, and so miss the nodes of a recursive one.
 */
export function readDeclaredNodes(root: Element, previousRoots: readonly TreeItem[]): TreeItem[] | null {
  const roots: TreeItem[] = [];
  const children = new Map<TreeItem, TreeItem[]>();
  for (const element of Array.from(root.querySelectorAll(NODE))) {
    const item = itemsByElement.get(element);
    const outer = element.parentElement?.closest(`${NODE}, [role=tree]`);
    const parent = outer && itemsByElement.get(outer);
    const siblings = outer === root ? roots : parent && children.get(parent);
    if (item && siblings) {
      siblings.push(item);
      children.set(item, []);
    }
  }
  let changed = !sameItems(roots, previousRoots);
  for (const [item, items] of children) {
    changed ||= !sameItems(item.items, items);
    item.items = items;
  }
  return changed ? roots : null;
}

function holdsNodes(node: Node): boolean {
  return node instanceof Element && (node.matches(NODE) || !!node.querySelector(NODE));
}

/**
 * Nodes from a template outlet or a wrapping component are projected into their parent's label, as Angular cannot
 * tell what they are. This moves them to its group, with the comments that Angular inserts further ones before.
 */
export function regroupNodes(root: Element): void {
  const labels = new Set(
    [...root.querySelectorAll(`.igx-tree__label ${NODE}`)].map((node) => node.closest('.igx-tree__label')),
  );
  for (const label of labels) {
    const group = label?.closest(NODE)?.querySelector(':scope > .igx-tree__group');
    let followsNode = false;
    for (const child of group && label ? [...label.childNodes] : []) {
      followsNode = holdsNodes(child) || (followsNode && child instanceof Comment);
      if (followsNode) {
        group?.append(child);
      }
    }
  }
}

export function movesNodes(records: readonly MutationRecord[]): boolean {
  return records.some(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes].some(holdsNodes));
}
