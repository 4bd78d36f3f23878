import { ErrorHandler, inject } from '@angular/core';
import { Untyped, fieldReader, injectReporter, messageOf, misuse } from 'kindling-ui/internal';
import { firstValueFrom, from } from 'rxjs';
import type { IgxTreeComponent } from '../tree.component';
import { TreeItem } from './tree-item';
import { TreeModel } from './tree-model';

/** Makes the model's items from `[data]`. An item, and so its state, lasts for as long as its key does. */
export class DataSource {
  private byKey = new Map<unknown, TreeItem>();
  private readonly loaded = new WeakMap<TreeItem, readonly unknown[]>();
  private readonly errorHandler = inject(ErrorHandler);
  private readonly report = injectReporter('igx-tree');

  constructor(
    private readonly tree: IgxTreeComponent,
    private readonly model: TreeModel,
  ) {
    model.onExpand = (item) => this.load(item);
  }

  /** The roots. It reads the tree's inputs, and so follows them. */
  build(): TreeItem[] {
    const { data, childrenAccessor, primaryKey, hasChildren, isDisabled } = this.tree;
    const childrenOf = typeof childrenAccessor === 'string' ? fieldReader(childrenAccessor) : childrenAccessor;
    const keyOf = primaryKey ? fieldReader(primaryKey) : (record: unknown): unknown => record;
    if (!Array.isArray(data ?? [])) {
      this.report('[data] is not an array.', 'Bind the array of root records.');
    }

    const byKey = new Map<unknown, TreeItem>();
    const itemsFor = (records: unknown): TreeItem[] =>
      (Array.isArray(records) ? records : []).flatMap((record: Untyped) => {
        const key = keyOf(record);
        if (byKey.has(key)) {
          // Also what stops a cycle.
          const name = primaryKey ? `the key ${String(key)}` : 'a record';
          this.report(`${name} occurs twice, and is shown once.`, 'Give every node a record and a key of its own.');
          return [];
        }
        const item = this.byKey.get(key) ?? new TreeItem();
        byKey.set(key, Object.assign(item, { record, isDisabled: !!isDisabled?.(record) }));
        return [item];
      });

    const roots = itemsFor(data);
    // A map's iteration reaches the entries that are added on the way.
    for (const item of byKey.values()) {
      const own = item.record == null ? undefined : childrenOf(item.record);
      item.items = itemsFor(own ?? this.loaded.get(item));
      item.isLazy = item.items.length === 0 && !this.loaded.has(item) && !!hasChildren?.(item.record);
    }
    this.byKey = byKey;
    return roots;
  }

  private async load(item: TreeItem): Promise<void> {
    const { loadChildren } = this.tree;
    if (!loadChildren || !item.isLazy || item.isLoading) {
      return;
    }
    item.isLoading = true;
    this.model.changed();
    try {
      this.loaded.set(item, await firstValueFrom(from(loadChildren(item.record))));
      this.model.setRoots(this.build());
    } catch (error) {
      // Collapsed, so that expanding tries again.
      this.model.setExpanded([item], false);
      this.errorHandler.handleError(misuse('igx-tree', 'loadChildren failed:', messageOf(error)));
    }
    item.isLoading = false;
    this.model.changed();
  }
}
