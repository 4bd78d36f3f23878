import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { IgxCheckboxComponent } from 'kindling-ui/checkbox';
import { GlyphComponent } from 'kindling-ui/internal';
import { IgxCircularProgressBarComponent } from 'kindling-ui/progressbar';
import { itemsByRow } from './drag/pointer-drag';
import { TreeItem } from './model/tree-item';
import { TreeItemElement } from './tree-item-element';
import type { IgxTreeComponent } from './tree.component';

/** A node's own line. The tree handles its events. */
@Component({
  selector: 'igx-tree-row',
  imports: [GlyphComponent, IgxCheckboxComponent, IgxCircularProgressBarComponent, NgTemplateOutlet],
  template: `
    <!-- Inert, because the item's own ARIA already says what these show. -->
    <span class="igx-tree__toggle" [class.igx-tree__toggle--open]="item.expanded">
      <span inert>
        @if (item.loading) {
          <igx-circular-bar indeterminate />
        } @else if (item.expandable) {
          @if (tree?.indicatorTemplate(); as template) {
            <ng-container *ngTemplateOutlet="template; context: { $implicit: item.expanded, node: item.node }" />
          } @else {
            <svg igxGlyph="chevron-end" class="igx-tree__arrow" />
          }
        }
      </span>
    </span>
    @if (isSelectable) {
      <span class="igx-tree__marker">
        <span inert>
          @if (tree?.markerTemplate(); as template) {
            <ng-container *ngTemplateOutlet="template; context: { $implicit: item.selected, node: item.node }" />
          } @else {
            <igx-checkbox [checked]="item.selected" [indeterminate]="item.indeterminate" [disabled]="item.disabled" />
          }
        </span>
      </span>
    }
    <span class="igx-tree__label"><ng-content /></span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-tree__row',
    '[class.igx-tree__row--active]': 'item.active',
    '[class.igx-tree__row--selected]': 'item.selected',
    '[class.igx-tree__row--disabled]': 'item.disabled',
    '[class.igx-tree__row--dragged]': 'tree?.moves?.dragged() === item',
    '[attr.data-drop]': 'tree?.moves?.destination()?.target === item ? tree?.moves?.destination()?.position : null',
    '[style.--_level]': 'item.level',
  },
})
export class TreeRowComponent extends TreeItemElement {
  @Input({ required: true }) item!: TreeItem;
  /** An input, so that the row renders again when its node joins a tree. */
  @Input({ required: true }) tree: IgxTreeComponent | undefined;
  @Input() hasLink = false;

  constructor() {
    super();
    itemsByRow.set(this.element, () => this.item);
  }

  protected get entry(): TreeItem | null {
    return this.hasLink ? null : this.item;
  }
}
