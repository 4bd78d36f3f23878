import { signal, untracked } from '@angular/core';
import { ɵAttempt as Attempt, HierarchicalTransaction, TransactionType } from 'kindling-ui/core';
import { ChildPlace, GridParts } from 'kindling-ui/grids/kernel';
import type { SaverNeeds } from 'kindling-ui/grids/saving';
import {
  KeyedMap,
  Untyped,
  combinePatches,
  detachedValuesOf,
  fieldReader,
  fieldsPatch,
  isSameKey,
  keySetOf,
  merge,
} from 'kindling-ui/internal';
import { StoredChange } from './backup-format';
import { storeFields, storeValue } from './stored-values';

/** Why a restored change needs a look. */
export interface Doubt {
  /** What the record's columns held when the change was made. */
  readonly original?: StoredChange['original'];
  /** An added record's key was taken meanwhile, so it got another. */
  readonly hasNewKey?: boolean;
  /** A value was an instance of a class, and is plain data now. */
  readonly hasLostClass?: boolean;
}

const { ADD, UPDATE, DELETE } = TransactionType;

type Change = Pick<HierarchicalTransaction, 'id' | 'type' | 'newValue'> & { readonly parentKey?: unknown };

type BackedGridNeeds = SaverNeeds & Pick<GridParts<Untyped>, 'locks' | 'newKeys'>;

function storeAttempt({ changeId, type, values, mayBeDeleted }: Attempt): Pick<StoredChange, 'changeId' | 'sent'> {
  return { changeId, sent: { type, values: values.map((each) => storeFields(each)), mayBeDeleted } };
}

/** One grid or child grid whose pending changes are backed up. */
export class BackedGrid {
  readonly children = signal<readonly BackedGrid[]>([]);

  /** By key, for as long as the restored change is pending. */
  readonly doubts = signal(new KeyedMap<Doubt>());

  constructor(
    readonly parts: BackedGridNeeds,
    private readonly parent?: { readonly grid: BackedGrid; readonly place: ChildPlace },
  ) {
    untracked(() => parent?.grid.children.update((children) => [...children, this]));
    parts.store.events.transacted.add((_, isCleared) => {
      if (isCleared) {
        this.doubts.update((doubts) => new KeyedMap([...doubts].filter(([key]) => parts.pending.typeOf(key))));
      }
    });
  }

  /** For a child grid that was dropped. */
  leaveParent(): void {
    if (!untracked(this.parts.features.hasUnsavedChanges)) {
      untracked(() => this.parent?.grid.children.update((all) => all.filter((each) => each !== this)));
    }
  }

  /** With those of its child grids, and with what is being typed. */
  storedChanges(): StoredChange[] {
    const { settings, pending } = this.parts;
    const own = settings.primaryKey && pending.isBatching() ? this.#withUndone(this.#changes()) : [];
    return [...own.map((change) => this.#store(change)), ...this.children().flatMap((child) => child.storedChanges())];
  }

  /** The child grid at the end of a way, which is made if need be. */
  find([first, ...rest]: readonly (readonly [island: string, parentKey: unknown])[]): BackedGrid | undefined {
    if (!first) {
      return this;
    }
    const parts = this.parts.store.indexOf(first[1]) < 0 ? undefined : this.parts.childGrids?.make(...first);
    const child = this.children().find((each) => each.parts === parts);
    return child?.find(rest);
  }

  get #way(): StoredChange['grid'] {
    const { parent } = this;
    return parent ? [...parent.grid.#way, [parent.place.island.key, storeValue(parent.place.parentKey)]] : [];
  }

  #changes(): Change[] {
    const { pending, editor } = this.parts;
    const all = pending.transactions.getAggregatedChanges(false) as HierarchicalTransaction[];
    const changes: Change[] = all.map((change) => ({ ...change, parentKey: change.path?.at(-1) }));
    const draft = editor.draft();
    if (!draft?.changedCount) {
      return changes;
    }
    const { key: id, addition } = draft;
    const typed = fieldsPatch(draft.base(), draft.typedValues());
    if (addition) {
      return [...changes, { id, type: ADD, newValue: merge(addition.record, typed), parentKey: addition.parentKey }];
    }
    const before = changes.find((change) => isSameKey(change.id, id));
    if (!before) {
      return [...changes, { id, type: UPDATE, newValue: typed }];
    }
    const combine = before.type === ADD ? merge : combinePatches;
    return changes.with(changes.indexOf(before), { ...before, newValue: combine(before.newValue, typed) });
  }

  /** What was sent without an answer, and then undone, has yet to be taken back. */
  #withUndone(changes: Change[]): Change[] {
    const pendingKeys = keySetOf(changes.map(({ id }) => id));
    const undone = [...this.parts.pending.batch.attempts].flatMap(([id, { type, keysBefore }]): Change | [] => {
      if (pendingKeys.has(id)) {
        return [];
      }
      if (type !== ADD) {
        return { id, type: UPDATE, newValue: {} };
      }
      // Otherwise the user may have removed no more than a copy of the stored row.
      return keysBefore ? { id, type: DELETE, newValue: null } : [];
    });
    return [...changes, ...undone];
  }

  #store({ id, type, newValue, parentKey }: Change): StoredChange {
    const { pending } = this.parts;
    const attempt = pending.batch.attempts.get(id);
    const isNew = type === ADD || (type === DELETE && !pending.typeOf(id));
    const sent = attempt && isNew === (attempt.type === ADD) && storeAttempt(attempt);
    return {
      grid: this.#way,
      type,
      id: storeValue(id),
      value: newValue && storeFields(newValue),
      ...sent,
      ...(type === ADD && parentKey !== undefined && { parent: storeValue(parentKey) }),
      ...(!isNew && this.#originalOf(id)),
    };
  }

  #originalOf(key: unknown): Pick<StoredChange, 'original' | 'otherFields'> {
    const { store, cols, pending } = this.parts;
    const record =
      pending.batch.originals.get(key) ??
      store.set().originals[store.indexOf(key)] ??
      pending.transactions.getState(key)?.recordRef;
    if (!record) {
      return {};
    }
    const fields = cols.leaves().flatMap(({ field, compute }) => (!compute && field) || []);
    const others: Untyped = detachedValuesOf(record);
    [...fields, store.shape.childrenField ?? ''].forEach((field) => delete others[field]);
    return {
      original: Object.fromEntries(fields.map((field) => [field, storeValue(fieldReader(field)(record))])),
      otherFields: storeFields(others),
    };
  }
}

/** By grid, for the components that show its backup. */
export const backedGrids = /* @__PURE__ */ new WeakMap<object, BackedGrid>();
