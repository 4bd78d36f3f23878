import { Injectable } from '@angular/core';
import { Untyped, isSameKey, misuse } from 'kindling-ui/internal';
import { Change, Entry } from './changes';
import { Commit, DataShape } from './commit';
import { IgxTransactionService } from './transaction.service';
import { dropOrphans, planNested } from './tree-commit';
import { HierarchicalState, HierarchicalTransaction, TransactionType } from './types';

/**
 * Transactions for trees, where each has the `path` of its ancestors.
 * Deleting a record leaves its descendants' changes stored but overruled, so one undo brings them all back.
 */
@Injectable()
export class IgxHierarchicalTransactionService<
  T extends HierarchicalTransaction = HierarchicalTransaction,
  S extends HierarchicalState = HierarchicalState,
> extends IgxTransactionService<T, S> {
  /** In a flat array, the field that names a record's parent. A deleted record takes its descendants along. */
  foreignKey?: string;

  /** For records in one flat array. */
  override commit(data: Untyped[], id?: Untyped): void;
  /** For records that hold their children. */
  override commit(data: Untyped[], primaryKey: string, childDataKey: string, id?: Untyped): void;
  override commit(data: Untyped[], idOrPrimaryKey?: Untyped, childDataKey?: string, id?: Untyped): void {
    if (childDataKey) {
      this.commitTo(data, { primaryKey: idOrPrimaryKey, childDataKey }, id);
    } else if (this.foreignKey) {
      if (!this.primaryKey) {
        throw misuse('IgxHierarchicalTransactionService', 'it has a foreignKey but no primaryKey.', 'Set both.');
      }
      this.commitTo(data, { primaryKey: this.primaryKey, foreignKey: this.foreignKey }, idOrPrimaryKey);
    } else {
      super.commit(data, idOrPrimaryKey);
    }
  }

  protected override effective(change: Change, pending: boolean): Change {
    if (this.removedAncestor(change, pending) === undefined) {
      return change;
    }
    return {
      ...change,
      type: TransactionType.DELETE,
      value: null,
      vanished: change.vanished || change.type === TransactionType.ADD,
    };
  }

  protected override asSeenBy({ type, path = [] }: Entry, change: Change | undefined): Change | undefined {
    const current = change && this.effective(change, true);
    const place = current && type !== TransactionType.ADD ? current : { path, order: Infinity };
    const ancestor = this.removedAncestor(place, true);
    if (ancestor !== undefined) {
      throw new Error(`its ancestor ${String(ancestor)} is deleted. Undo or clear that first.`);
    }
    return current;
  }

  protected override placeOf({ path }: Change): { path: Untyped[] } {
    return { path: [...path] };
  }

  /** In nested data, descendants leave with their ancestor. */
  protected override toWrite(changes: Change[], { childDataKey }: DataShape, id: Untyped): Change[] {
    return changes.filter(
      (change) => !childDataKey || isSameKey(change.id, id) || this.removedAncestor(change, false) === undefined,
    );
  }

  protected override plan(commit: Commit, { primaryKey = '', childDataKey, foreignKey }: DataShape): void {
    if (childDataKey) {
      planNested(commit, childDataKey);
    } else {
      commit.plan(commit.data, commit.additions);
    }
    if (foreignKey) {
      dropOrphans(commit, primaryKey, foreignKey);
    }
  }

  /** An ancestor that was added after the change is a new record with the id of a deleted one. */
  private removedAncestor({ path, order }: Pick<Change, 'path' | 'order'>, pending: boolean): Untyped {
    return path.find((id) => {
      const ancestor = this.stored(id, pending);
      return (
        ancestor?.type === TransactionType.DELETE || (ancestor?.type === TransactionType.ADD && ancestor.order > order)
      );
    });
  }
}
