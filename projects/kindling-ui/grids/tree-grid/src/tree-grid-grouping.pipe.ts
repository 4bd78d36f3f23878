import { Pipe, PipeTransform, computed, signal, untracked } from '@angular/core';
import { IGroupingExpression, NoopFilteringStrategy } from 'kindling-ui/core';
import { GridParts } from 'kindling-ui/grids/kernel';
import { Untyped, memo, misuse, sameItems } from 'kindling-ui/internal';
import { GroupedRecords, ITreeGridAggregation } from './grouped-records';
import { IgxTreeGridComponent } from './tree-grid.component';
import { TreeShape } from './tree-shape';

/** Turns flat records into groups for a tree grid. It is impure, because the groups follow the columns, the filter and the edits. */
@Pipe({ name: 'treeGridGrouping', pure: false })
export class IgxTreeGridGroupingPipe implements PipeTransform {
  readonly #edits = signal(0);
  /** An app's filter strategy answers for the records as they are, so it is asked again when they may have changed. */
  readonly #testFor = memo(
    ({ filterer, settings }: GridParts<Untyped>, records: Untyped[], groupKey: string, _length: number) =>
      computed(() => {
        this.#edits();
        // A filter by the titles picks groups, and would turn down all records.
        const hasOwnTitles = records.some((record) => record?.[groupKey] !== undefined);
        const tree = hasOwnTitles ? filterer.whole() : filterer.treeWithout(groupKey);
        return settings.filterStrategy instanceof NoopFilteringStrategy ? null : filterer.testFor(tree, records);
      }),
  );
  #grouped?: GroupedRecords;
  #last?: { readonly inputs: readonly unknown[]; readonly result: Untyped[] };

  /**
   * Makes a tree of groups from flat records. Each group has its title in `groupKey`, and its members in
   * `childDataKey`.
   */
  transform(
    records: Untyped[] | null | undefined,
    expressions: IGroupingExpression[] | null | undefined,
    groupKey: string,
    childDataKey: string,
    grid: IgxTreeGridComponent,
    aggregations?: readonly ITreeGridAggregation[] | null,
  ): Untyped[] {
    if (!grid?.parts || !groupKey || !childDataKey) {
      throw misuse(
        'treeGridGrouping',
        'an argument is missing.',
        'Write data | treeGridGrouping: expressions : groupKey : childDataKey : grid.',
      );
    }
    const { settings, cols, formats } = grid.parts;
    const describe = ({ fieldName, dir, ignoreCase }: IGroupingExpression): unknown[] => {
      const column = cols.byField(fieldName);
      return [fieldName, dir, ignoreCase, column?.dataType, column?.formatter, cols.labelReaderOf(fieldName)];
    };
    const test = records && expressions?.length ? this.#testFor(grid.parts, records, groupKey, records.length)() : null;
    const given = [records, records?.length, groupKey, childDataKey, aggregations];
    const described = (expressions ?? []).flatMap(describe);
    const inputs = [...given, ...described, test, settings.primaryKey, formats.locale(), this.#edits()];
    if (!this.#last || !sameItems(inputs, this.#last.inputs)) {
      const grouping = {
        records: records ?? [],
        expressions: expressions ?? [],
        groupKey,
        childDataKey,
        aggregations: aggregations ?? [],
        test,
      };
      this.#last = { inputs, result: untracked(() => (this.#grouped ??= this.#connect(grid.parts)).group(grouping)) };
    }
    return this.#last.result;
  }

  #connect(parts: GridParts<Untyped>): GroupedRecords {
    const { settings, outputs, store } = parts;
    const grouped = new GroupedRecords(parts);
    (store.shape as TreeShape<Untyped>).groups = grouped;
    let isDue = false;
    // A paste saves many records. With `immutable`, the app makes the changes and binds new records.
    const followEdit = (): void => {
      if (!settings.immutable && !isDue) {
        isDue = true;
        queueMicrotask(() => {
          isDue = false;
          this.#edits.update((count) => count + 1);
        });
      }
    };
    const followList = (): void => {
      if (!settings.immutable) {
        grouped.writeBack();
        followEdit();
      }
    };
    store.events.saved.add(followEdit);
    store.events.refreshed.add(followEdit);
    store.events.added.add(() => parts.pending.isBatching() || followList());
    store.events.removed.add((_, isPending) => isPending || followList());
    store.events.transacted.add((_, isCleared) => isCleared && followList());
    for (const output of [outputs.rowEditEnter, outputs.cellEditEnter]) {
      output.subscribe((args) => (args.cancel ||= grouped.isGroup(store.set().originals[store.indexOf(args.rowKey)])));
    }
    return grouped;
  }
}
