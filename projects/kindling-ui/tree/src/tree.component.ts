import { NgTemplateOutlet } from '@angular/common';
import {
  afterEveryRender,
  afterNextRender,
  AfterViewChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  DestroyRef,
  effect,
  ElementRef,
  EventEmitter,
  inject,
  Injector,
  Input,
  Output,
  signal,
  TemplateRef,
  untracked,
  ViewChild,
} from '@angular/core';
import { ITreeResourceStrings } from 'kindling-ui/core';
import { IgxForOfDirective } from 'kindling-ui/directives';
import {
  DENSITY_SIZES,
  ItemCollection,
  TREE_STRINGS,
  Untyped,
  fill,
  injectChoice,
  injectId,
  reactive,
  resolveStrings,
  keepFocusAmong,
} from 'kindling-ui/internal';
import { ObservableInput } from 'rxjs';
import { trackDrag } from './drag/pointer-drag';
import { TreeMoves } from './drag/tree-moves';
import { DataSource } from './model/data-source';
import { movesNodes, readDeclaredNodes, regroupNodes } from './model/declared-source';
import { TreeItem } from './model/tree-item';
import { TreeModel } from './model/tree-model';
import {
  IgxTreeExpandIndicatorDirective,
  IgxTreeNodeTemplateDirective,
  IgxTreeSelectMarkerDirective,
} from './templates';
import { TreeNavigation } from './tree-navigation';
import type { IgxTreeNodeComponent } from './tree-node.component';
import { TreeRowComponent } from './tree-row.component';
import { TreeView } from './tree-view';
import {
  ITreeNodeDragMoveEventArgs,
  ITreeNodeDropEventArgs,
  ITreeNodeSelectionEvent,
  ITreeNodeToggledEventArgs,
  ITreeNodeTogglingEventArgs,
  IgxTreeNode,
  IgxTreeSelectionType,
  ToggleAnimationSettings,
} from './types';

const OWN_CONTROLS = 'button, input, select, textarea, a[href]:not([role=treeitem]), [contenteditable]';

/** A tree of `igx-tree-node`s or, with `[data]`, a virtualized one of records. */
@Component({
  selector: 'igx-tree',
  imports: [IgxForOfDirective, NgTemplateOutlet, TreeRowComponent],
  templateUrl: './tree.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  viewProviders: [{ provide: ItemCollection, useFactory: () => inject(IgxTreeComponent).collection }],
  host: {
    class: 'igx-tree',
    '[class.igx-tree--draggable]': 'dragAndDrop',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[style.--ig-size]': 'displayDensity && sizes[displayDensity]',
  },
})
export class IgxTreeComponent<T = Untyped> implements AfterViewChecked {
  /** Whether nodes have no checkboxes, independent ones, or ones that follow their children. */
  @Input() selection: IgxTreeSelectionType | (string & {}) = 'None';
  /** Expanding a node collapses its siblings. */
  @Input({ transform: booleanAttribute }) singleBranchExpand = false;
  /** A click anywhere on a node expands or collapses it. */
  @Input({ transform: booleanAttribute }) toggleNodeOnClick = false;
  /** Lets the user move nodes. The app applies each move in `nodeDrop`. */
  @Input({ transform: booleanAttribute }) dragAndDrop = false;
  /** Replaces the animations of expanding and collapsing. The rows of `data` are not animated. */
  @Input() animationSettings: ToggleAnimationSettings | null | undefined;
  /** Replaces the arrows, as an `igxTreeExpandIndicator` template does. */
  @Input() expandIndicator: TemplateRef<Untyped> | null | undefined;
  /** Without one, `--ig-size` decides. */
  @Input() displayDensity: keyof typeof DENSITY_SIZES | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: ITreeResourceStrings | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;

  /** The root records. Binding it makes the tree data-driven; bind a new array after a change. */
  @Input() data: readonly T[] | null | undefined;
  /** The field that holds a record's children, or a function that gives them. */
  @Input() childrenAccessor: string | ((record: T) => readonly T[] | null | undefined) = 'children';
  /** The field by which a node keeps its state when records are fetched again. */
  @Input() primaryKey: string | null | undefined;
  /** A record's text, for typeahead and when there is no template. By default its `text`, `label` or `name`. */
  @Input() nodeText: ((record: T) => string) | null | undefined;
  /** Tells which records of `data` are disabled. */
  @Input() isDisabled: ((record: T) => boolean) | null | undefined;
  /** Tells whether `loadChildren` has something for a record. */
  @Input() hasChildren: ((record: T) => boolean) | null | undefined;
  /** Fetches a record's children when it is first expanded. After a failure the node collapses. */
  @Input() loadChildren: ((record: T) => ObservableInput<readonly T[]>) | null | undefined;

  /** The selection is about to change. A handler can cancel that. */
  @Output() readonly nodeSelection = new EventEmitter<ITreeNodeSelectionEvent<T>>();
  /** A node is about to expand. A handler can cancel that. */
  @Output() readonly nodeExpanding = new EventEmitter<ITreeNodeTogglingEventArgs<T>>();
  /** A node has expanded. */
  @Output() readonly nodeExpanded = new EventEmitter<ITreeNodeToggledEventArgs<T>>();
  /** A node is about to collapse. A handler can cancel that. */
  @Output() readonly nodeCollapsing = new EventEmitter<ITreeNodeTogglingEventArgs<T>>();
  /** A node has collapsed. */
  @Output() readonly nodeCollapsed = new EventEmitter<ITreeNodeToggledEventArgs<T>>();
  /** Emits the node that has become active. */
  @Output() readonly activeNodeChanged = new EventEmitter<IgxTreeNode<T>>();
  /** The user is about to drag a node. A handler can cancel that. */
  @Output() readonly nodeDragStart = new EventEmitter<ITreeNodeTogglingEventArgs<T>>();
  /** The drag aims at another place. Cancel it to refuse that place. */
  @Output() readonly nodeDragMove = new EventEmitter<ITreeNodeDragMoveEventArgs<T>>();
  /** The user dropped a node. The app moves the record, as `moveTreeRecord` does. */
  @Output() readonly nodeDrop = new EventEmitter<ITreeNodeDropEventArgs<T>>();

  // The older names of the same events.
  /** Another name for `nodeSelection`. */
  @Output('selection') readonly selectionEvent = this.nodeSelection;
  /** Another name for `nodeExpanding`. */
  @Output() readonly nodeOpening = this.nodeExpanding;
  /** Another name for `nodeExpanded`. */
  @Output() readonly nodeOpened = this.nodeExpanded;
  /** Another name for `nodeCollapsing`. */
  @Output() readonly nodeClosing = this.nodeCollapsing;
  /** Another name for `nodeCollapsed`. */
  @Output() readonly nodeClosed = this.nodeCollapsed;

  /** A unique id, which is made for each one. */
  readonly id = injectId('igx-tree');

  /** @internal */
  readonly selectionMode = injectChoice(
    'igx-tree',
    'selection',
    Object.values(IgxTreeSelectionType),
    () => this.selection,
  );
  /** @internal */
  readonly model: TreeModel = new TreeModel(this);
  /** @internal */
  readonly moves: TreeMoves = new TreeMoves(this.model);
  /** @internal */
  readonly collection = new ItemCollection();
  /** @internal The one item in the tab order. */
  readonly tabStop = computed(() => this.standIn() ?? this.navigation.current());
  /** @internal */
  readonly indicatorTemplate = computed(() => this.expandIndicator ?? this.indicatorContent()?.template);
  /** @internal */
  readonly markerTemplate = computed(() => this.markerContent()?.template);

  @ViewChild('root', { static: true }) private root!: ElementRef<HTMLElement>;

  protected readonly sizes = DENSITY_SIZES;
  protected readonly isDataDriven = computed(() => this.data !== undefined);
  protected readonly nodeTemplate = computed(() => this.nodeContent()?.template);
  protected readonly announcement = signal('');
  protected readonly view: TreeView = new TreeView(this, () => this.root.nativeElement, this.collection);

  private readonly navigation: TreeNavigation = new TreeNavigation(this.model, this.view, (item) => this.sayTick(item));
  private readonly dataSource: DataSource = new DataSource(this, this.model);
  private readonly strings = resolveStrings(TREE_STRINGS, () => this.resourceStrings);
  private readonly injector = inject(Injector);
  private readonly nodeContent = contentChild(IgxTreeNodeTemplateDirective, { descendants: false });
  private readonly indicatorContent = contentChild(IgxTreeExpandIndicatorDirective, { descendants: false });
  private readonly markerContent = contentChild(IgxTreeSelectMarkerDirective, { descendants: false });
  /** Takes the tab stop while the current item is scrolled out of the DOM. */
  private readonly standIn = signal<TreeItem | undefined>(undefined);
  #observer?: MutationObserver;
  #abandonDrag?: () => void;

  constructor() {
    reactive(this);
    effect(() => {
      if (this.isDataDriven()) {
        const roots = this.dataSource.build();
        untracked(() => this.takeRoots(roots));
      }
    });
    effect(() => {
      this.selectionMode();
      this.model.normalizeSelection();
    });
    keepFocusAmong('.igx-tree__row', { instead: () => this.focusCursor(), count: () => this.model.visible().length });
    afterNextRender(() => this.observeNodes());
    afterEveryRender(() => {
      const scroller = this.view.scroller();
      // Firefox makes a tab stop of whatever scrolls.
      if (scroller && !scroller.hasAttribute('tabindex')) {
        scroller.tabIndex = -1;
        // What can take focus needs a role that a tree may hold.
        scroller.role = 'group';
      }
      const rendered = this.isDataDriven() ? this.view.renderedItems() : [];
      this.standIn.set(
        rendered.includes(this.navigation.current() as TreeItem) ? undefined : rendered.find((item) => !item.disabled),
      );
    });
    inject(DestroyRef).onDestroy(() => {
      this.#observer?.disconnect();
      this.#abandonDrag?.();
    });
  }

  /** All nodes, in reading order. */
  get nodes(): IgxTreeNode<T>[] {
    this.model.revision();
    return this.model.all.map((item) => item.node);
  }

  /** The nodes that have no parent. */
  get rootNodes(): IgxTreeNode<T>[] {
    return this.nodes.filter((node) => node.level === 0);
  }

  /** The nodes that are selected, at any level. */
  get selectedNodes(): IgxTreeNode<T>[] {
    return this.nodes.filter((node) => node.selected);
  }

  ngAfterViewChecked(): void {
    if (!this.#observer || movesNodes(this.#observer.takeRecords())) {
      this.readNodes();
    }
  }

  /** The nodes whose `data` is `searchTerm`, or that `comparer` accepts. Null without any. */
  findNodes(searchTerm: Untyped, comparer?: (searchTerm: Untyped, node: Untyped) => boolean): IgxTreeNode<T>[] | null {
    const found = this.nodes.filter((node) => (comparer ? comparer(searchTerm, node) : node.data === searchTerm));
    return found.length > 0 ? found : null;
  }

  /** Expands these nodes, or all that have children, without events. */
  expandAll(nodes?: readonly IgxTreeNode<T>[]): void {
    this.model.setExpanded(
      this.model.itemsOf(nodes).filter((item) => nodes || item.items.length > 0),
      true,
    );
  }

  /** Collapses these nodes, or all, without the tree's events. */
  collapseAll(nodes?: readonly IgxTreeNode<T>[]): void {
    this.model.setExpanded(this.model.itemsOf(nodes), false);
  }

  /** Makes these nodes, or all, the selection. */
  selectAll(nodes?: readonly IgxTreeNode<T>[]): void {
    this.model.replaceSelection(this.model.itemsOf(nodes));
  }

  /** The same as `selectAll` with nodes. */
  setSelection(nodes: readonly IgxTreeNode<T>[]): void {
    this.selectAll(nodes);
  }

  /** Deselects these nodes, or all, without the tree's events. */
  deselectAll(nodes?: readonly IgxTreeNode<T>[]): void {
    this.model.setSelected(this.model.itemsOf(nodes), false);
  }

  protected onKeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    // Keys on a control inside a node are that control's.
    if (target === this.root.nativeElement || (target.role === 'treeitem' && this.view.itemAt(target))) {
      this.navigation.onKeydown(event, (item) => (this.dragAndDrop ? this.moves.keysFor(item) : {}));
    }
  }

  protected onFocusIn({ target }: Event): void {
    const item = this.view.itemAt(target);
    if (item) {
      this.navigation.cursor.set(item);
    } else if (target === this.view.scroller()) {
      this.root.nativeElement.focus({ preventScroll: true });
    }
  }

  protected onMouseDown(event: MouseEvent): void {
    // A Shift+click is for nodes, not for text.
    if (event.shiftKey && !(event.target as Element).closest(OWN_CONTROLS)) {
      event.preventDefault();
    }
  }

  protected onPointerDown(event: PointerEvent): void {
    const item = this.view.itemAt(event.target);
    if (this.dragAndDrop && item && !item.disabled && event.button === 0 && !this.isOnControl(event)) {
      this.#abandonDrag?.();
      this.#abandonDrag = trackDrag(event, item, this.root.nativeElement, this.moves);
    }
  }

  protected onClick(event: MouseEvent): void {
    const target = event.target as Element;
    const item = this.view.itemAt(target);
    if (item?.disabled) {
      event.preventDefault();
    } else if (item?.expandable && target.closest('.igx-tree__toggle')) {
      item.toggle();
    } else if (item && !this.isOnControl(event)) {
      this.view.focus(item);
      this.navigation.onClick(item, event, !!target.closest('.igx-tree__marker'));
    }
  }

  /** A node that is still in the tree keeps focus, or gives it to the ancestor that has collapsed over it. */
  private focusCursor(): boolean {
    const item = this.navigation.cursor()?.model && this.navigation.current();
    if (item) {
      this.view.focus(item);
    }
    return !!item;
  }

  private isOnControl({ target }: Event): boolean {
    return this.root.nativeElement.contains((target as Element).closest(OWN_CONTROLS));
  }

  private observeNodes(): void {
    if (!this.isDataDriven()) {
      this.#observer = new MutationObserver((records) => movesNodes(records) && this.readNodes());
      this.#observer.observe(this.root.nativeElement, { childList: true, subtree: true });
      this.readNodes();
    }
  }

  private readNodes(): void {
    if (this.isDataDriven()) {
      return;
    }
    // Not before hydration, which expects every node where the server left it.
    if (this.#observer) {
      regroupNodes(this.root.nativeElement);
      this.#observer.takeRecords();
    }
    const roots = readDeclaredNodes(this.root.nativeElement, this.model.roots);
    if (roots) {
      this.takeRoots(roots);
      this.model.all.forEach((item) => (item.declared as IgxTreeNodeComponent).owner.update((owner) => owner ?? this));
    }
  }

  /** Orca says nothing when a tree item's `aria-checked` changes. */
  private sayTick(item: TreeItem): void {
    const text = this.strings()[item.selected ? 'igx_tree_checked' : 'igx_tree_unchecked'];
    this.announcement.set(fill(text, this.view.textOf(item)));
  }

  private takeRoots(roots: readonly TreeItem[]): void {
    const dropped = this.moves.land(roots);
    this.model.setRoots(roots);
    if (dropped) {
      this.model.setActive(dropped);
      const count = this.model.siblingsOf(dropped).length;
      this.announcement.set(
        fill(this.strings().igx_tree_moved, this.view.textOf(dropped), dropped.index + 1, count, dropped.depth + 1),
      );
      afterNextRender(() => this.view.refocus(dropped), { injector: this.injector });
    }
  }
}
