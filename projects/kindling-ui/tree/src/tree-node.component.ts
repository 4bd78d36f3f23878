import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Directive,
  ElementRef,
  EventEmitter,
  Injector,
  Input,
  OnInit,
  Output,
  afterNextRender,
  booleanAttribute,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { Untyped, injectId, misuse, reactive } from 'kindling-ui/internal';

import { injectReveal } from 'kindling-ui/internal/motion';
import { itemsByElement } from './model/declared-source';
import { DeclaredNode, TreeItem } from './model/tree-item';
import { TreeItemElement } from './tree-item-element';
import { TreeRowComponent } from './tree-row.component';
import type { IgxTreeComponent } from './tree.component';
import { IgxTreeNode } from './types';

type TwoWay = 'expanded' | 'selected' | 'active';

/** A declared node of a tree. The nodes within it are its children. */
@Component({
  selector: 'igx-tree-node',
  imports: [TreeRowComponent],
  template: `
    <igx-tree-row [item]="item" [tree]="owner()" [hasLink]="linkCount() > 0"><ng-content /></igx-tree-row>
    <div #group role="group" class="igx-tree__group" [hidden]="!expanded || !children">
      <ng-content select="igx-tree-node" />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'none', class: 'igx-tree__node', '[attr.id]': 'id' },
})
export class IgxTreeNodeComponent<T = Untyped> implements DeclaredNode, IgxTreeNode<T> {
  @Input() id: string = injectId('igx-tree-node');
  /** The record, by which `findNodes` finds it. */
  @Input() data!: T;
  /** Whether the user is kept from acting on the node. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Shows a spinner in place of the arrow. */
  @Input({ transform: booleanAttribute }) loading = false;
  /** Shows the arrow though there are no children yet, for loading them on demand. */
  @Input({ transform: booleanAttribute }) expandable = false;
  /** Emits the new state, for `[(expanded)]`. */
  @Output() readonly expandedChange = new EventEmitter<boolean>();
  /** Emits the new state, for `[(selected)]`. */
  @Output() readonly selectedChange = new EventEmitter<boolean>();
  /** Emits the new state, for `[(active)]`. */
  @Output() readonly activeChange = new EventEmitter<boolean>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** @internal */
  readonly item: TreeItem = new TreeItem(this);
  /** @internal */
  readonly owner = signal<IgxTreeComponent | undefined>(undefined);
  /** @internal */
  readonly linkCount = signal(0);

  private readonly group = viewChild.required<ElementRef<HTMLElement>>('group');
  private readonly injector = inject(Injector);
  private readonly playMotion = injectReveal('igx-tree', 'igx-tree__group--moving');
  /** What the app's bindings hold. */
  readonly #known: Record<TwoWay, boolean> = { expanded: false, selected: false, active: false };

  constructor() {
    reactive(this);
    itemsByElement.set(this.nativeElement, this.item);
  }

  /** Whether the children show. Collapsing a node collapses all below it. */
  get expanded(): boolean {
    return this.state.expanded;
  }
  set expanded(expanded: boolean) {
    this.item.expanded = expanded;
  }

  /** Whether the node is selected. Under `Cascading`, its descendants follow. */
  get selected(): boolean {
    return this.state.selected;
  }
  set selected(selected: boolean) {
    this.item.selected = selected;
  }

  /** Whether this is the tree's current node. Making it so expands the way to it. */
  get active(): boolean {
    return this.state.active;
  }
  set active(active: boolean) {
    this.item.active = active;
  }

  /** @internal */
  @Input({ alias: 'expanded', transform: booleanAttribute })
  set boundExpanded(expanded: boolean) {
    this.expanded = this.#known.expanded = expanded;
  }

  /** @internal */
  @Input({ alias: 'selected', transform: booleanAttribute })
  set boundSelected(selected: boolean) {
    this.selected = this.#known.selected = selected;
  }

  /** @internal */
  @Input({ alias: 'active', transform: booleanAttribute })
  set boundActive(active: boolean) {
    this.active = this.#known.active = active;
  }

  /** Known once the tree's view has been checked. */
  get tree(): IgxTreeComponent {
    return this.owner() as IgxTreeComponent;
  }

  /** The node one level up, or null for a root. */
  get parentNode(): IgxTreeNode<T> | null {
    return this.state.parentNode;
  }

  get children(): IgxTreeNode<T>[] | null {
    return this.state.children;
  }

  get path(): IgxTreeNode<T>[] {
    return this.state.path;
  }

  get level(): number {
    return this.state.level;
  }

  /** Under `Cascading`, whether only some of its descendants are selected. */
  get indeterminate(): boolean {
    return this.state.indeterminate;
  }

  /** The role of its row. With a link, the link is the tree item. */
  get role(): 'treeitem' | 'none' {
    return this.linkCount() > 0 ? 'none' : 'treeitem';
  }

  /** @internal The item, for readers that must also notice it joining a tree. */
  get state(): TreeItem {
    this.owner();
    return this.item;
  }

  expand(): void {
    this.item.expand();
  }

  /** Hides the children, with the tree's events. */
  collapse(): void {
    this.item.collapse();
  }

  /** Expands or collapses the node, with the tree's events. */
  toggle(): void {
    this.item.toggle();
  }

  /** @internal */
  report(): void {
    const outputs = { expanded: this.expandedChange, selected: this.selectedChange, active: this.activeChange };
    for (const name of ['expanded', 'selected', 'active'] as const) {
      if (this.#known[name] !== this[name]) {
        this.#known[name] = this[name];
        outputs[name].emit(this[name]);
      }
    }
  }

  /** @internal */
  animate(): void {
    const { openAnimation, closeAnimation } = this.tree.animationSettings ?? {};
    const play = (): void =>
      this.playMotion(this.group().nativeElement, this.expanded, this.expanded ? openAnimation : closeAnimation);
    afterNextRender(play, { injector: this.injector });
  }
}

/** Makes a link in a node the tree item, so that focus and Enter are the link's. */
@Directive({ selector: 'a[igxTreeNodeLink]' })
export class IgxTreeNodeLinkDirective extends TreeItemElement implements OnInit {
  /** igx needs the node here when the link is in a template of its own. */
  @Input('igxTreeNodeLink') givenNode: IgxTreeNodeComponent | '' | null | undefined;

  private readonly outer = inject(IgxTreeNodeComponent, { optional: true });

  constructor() {
    super();
    inject(DestroyRef).onDestroy(() => this.node.linkCount.update((count) => count - 1));
  }

  protected get entry(): TreeItem {
    return this.node.state;
  }

  protected get tree(): IgxTreeComponent | undefined {
    return this.node.owner();
  }

  private get node(): IgxTreeNodeComponent {
    const node = this.givenNode || this.outer;
    if (!node) {
      throw misuse(
        'igxTreeNodeLink',
        'it stands outside a node.',
        'Put it inside <igx-tree-node>, or bind the node to it.',
      );
    }
    return node;
  }

  ngOnInit(): void {
    this.node.linkCount.update((count) => count + 1);
  }
}
