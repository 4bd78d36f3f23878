import * as fc from 'fast-check';
import { signal } from '@angular/core';
import { SEEDED } from '../../../test-support';
import { TreeItem, flatten } from './tree-item';
import { TreeModel } from './tree-model';

describe('cascading selection', () => {
  it('agrees with a naive set of leaves', async () => {
    const changes = fc.array(fc.tuple(fc.array(fc.nat(), { maxLength: 3 }), fc.boolean()), { maxLength: 12 });
    await fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 25, size: 'max' }), changes, (parents, changes) => {
        const [items, roots] = [parents.map(() => new TreeItem()), [] as TreeItem[]];
        parents.forEach((parent, index) => (items[(parent % (index + 1)) - 1]?.items ?? roots).push(items[index]));
        const model = new TreeModel({ selectionMode: signal('Cascading') } as any);
        model.setRoots(roots);
        const leavesOf = (item: TreeItem) => flatten([item]).filter((each) => each.items.length === 0);
        const leaves = new Set<TreeItem>();
        for (const [indexes, selected] of changes) {
          const targets = indexes.map((index) => items[index % items.length]);
          model.setSelected(targets, selected);
          targets.flatMap(leavesOf).forEach((leaf) => leaves[selected ? 'add' : 'delete'](leaf));
        }
        const counts = items.map((item) => [
          leavesOf(item).filter((leaf) => leaves.has(leaf)).length,
          leavesOf(item).length,
        ]);
        expect(items.map((item) => [item.selected, item.indeterminate])).toEqual(
          counts.map(([some, all]) => [some === all, some > 0 && some < all]),
        );
      }),
      SEEDED,
    );
  });
});
