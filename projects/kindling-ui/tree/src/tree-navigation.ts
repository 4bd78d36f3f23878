import { computed, signal } from '@angular/core';
import { KeyMap, Typeahead, handleKey } from 'kindling-ui/internal';
import { TreeItem } from './model/tree-item';
import { TreeModel } from './model/tree-model';

export interface NavigationView {
  /** Renders the item if need be, and focuses it. */
  focus(item: TreeItem): void;
  textOf(item: TreeItem): string;
  /** What a click on the item would do beyond the tree, such as following its link. */
  click(item: TreeItem): void;
}

/** What keys and clicks do, after the WAI-ARIA tree pattern. */
export class TreeNavigation {
  /** The item that last had focus. */
  readonly cursor = signal<TreeItem | null>(null);
  /** Where the keyboard is: the cursor, or its nearest ancestor once that has collapsed. */
  readonly current = computed(() => {
    this.model.revision();
    const start = [this.cursor(), this.model.active].find((item) => item?.model);
    const lineage = start ? [...start.lineage()] : [];
    const shown = lineage.findLast((item, index) => index > 0 && !item.isExpanded) ?? start;
    return shown && !shown.disabled ? shown : this.model.visible().find((item) => !item.disabled);
  });

  private readonly typeahead = new Typeahead();

  constructor(
    private readonly model: TreeModel,
    private readonly view: NavigationView,
    private readonly ticked: (item: TreeItem) => void,
  ) {}

  onKeydown(event: KeyboardEvent, extraKeys: (item: TreeItem) => KeyMap): void {
    const item = this.current();
    if (!item) {
      return;
    }
    if (event.key === '*') {
      event.preventDefault();
      const siblings = this.model.tree.singleBranchExpand ? [item] : this.model.siblingsOf(item);
      siblings.filter((sibling) => !sibling.disabled).forEach((sibling) => sibling.expand());
    } else if (this.typeahead.take(event)) {
      event.preventDefault();
      const items = this.usable();
      const [match] = this.typeahead.matches(items.length, items.indexOf(item), (index) =>
        this.view.textOf(items[index]),
      );
      this.moveTo(items[match]);
    } else {
      this.typeahead.reset();
      handleKey(event, { ...this.keysFor(item), ...extraKeys(item) });
    }
  }

  /** A click on the row, or with `onMarker` on its checkbox. */
  onClick(item: TreeItem, event: MouseEvent, onMarker: boolean): void {
    const selects = this.canSelect && (onMarker || event.shiftKey || event.ctrlKey || event.metaKey);
    if (selects) {
      this.select(item, event, event.shiftKey);
    } else if (this.model.tree.toggleNodeOnClick && event.detail > 0) {
      item.toggle();
    }
    this.model.activate(item);
  }

  private get canSelect(): boolean {
    return this.model.tree.selectionMode() !== 'None';
  }

  private usable(): TreeItem[] {
    return this.model.visible().filter((item) => !item.disabled);
  }

  private keysFor(item: TreeItem): KeyMap {
    const neighbour = (step: 1 | -1): TreeItem | undefined => {
      const items = this.usable();
      return items[items.indexOf(item) + step];
    };
    const extend =
      (step: 1 | -1) =>
      (event: Event): void => {
        const next = neighbour(step);
        this.moveTo(next);
        if (next && this.canSelect) {
          this.model.select([next], !next.selected, event);
        }
      };
    return {
      ArrowDown: () => this.moveTo(neighbour(1)),
      ArrowUp: () => this.moveTo(neighbour(-1)),
      'Ctrl+ArrowDown': () => this.moveTo(neighbour(1), false),
      'Ctrl+ArrowUp': () => this.moveTo(neighbour(-1), false),
      'Shift+ArrowDown': extend(1),
      'Shift+ArrowUp': extend(-1),
      Home: () => this.moveTo(this.usable()[0]),
      End: () => this.moveTo(this.usable().at(-1)),
      ArrowRight: () => (item.isExpanded ? this.moveTo(item.items.find((child) => !child.disabled)) : item.expand()),
      ArrowLeft: () =>
        item.isExpanded && item.expandable
          ? item.collapse()
          : this.moveTo([...item.lineage()].slice(1).find((each) => !each.disabled)),
      Enter: () => this.view.click(item),
      Space: (event) => (this.canSelect ? this.select(item, event, false) : this.model.activate(item)),
      'Shift+Space': (event) => this.canSelect && this.select(item, event, true),
      'Ctrl+a': (event) =>
        this.canSelect &&
        this.model.select(
          this.model.all.filter((each) => !each.disabled),
          true,
          event,
        ),
    };
  }

  private moveTo(item: TreeItem | undefined, activates = true): void {
    if (item) {
      this.cursor.set(item);
      this.view.focus(item);
      if (activates) {
        this.model.activate(item);
      }
    }
  }

  /** Toggles an item, and with `range` gives the same state to all from the active one up to it. */
  private select(item: TreeItem, event: Event, range: boolean): void {
    const items = range ? this.usable() : [item];
    const ends = [items.indexOf(item), items.indexOf(this.model.active as TreeItem)].filter((index) => index >= 0);
    const span = items.slice(Math.min(...ends), Math.max(...ends) + 1);
    // An open parent would cascade past the end of the range. Its children in the range decide it instead.
    const targets =
      span.length > 1 && this.model.isCascading
        ? span.filter((each) => each === item || !each.isExpanded || each.items.length === 0)
        : span;
    const wasSelected = item.selected;
    this.model.select(targets, !wasSelected, event);
    if (item.selected !== wasSelected) {
      this.ticked(item);
    }
  }
}
