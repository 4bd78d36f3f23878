import { signal, untracked } from '@angular/core';
import { HierarchicalTransaction, TransactionType } from 'kindling-ui/core';
import { KeyedMap, Untyped, combinePatches, fieldReader, fieldsPatch, isSameKey, merge } from 'kindling-ui/internal';
import { ChildPlace } from '../assembly/grid-feature';
import { GridParts } from '../assembly/grid-parts';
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

type Change = Pick<HierarchicalTransaction, 'id' | 'type' | 'newValue'> & { readonly parentKey?: unknown };

/** One grid or child grid whose pending changes are backed up. */
export class BackedGrid {
  readonly children = signal<readonly BackedGrid[]>([]);

  /** By key, for as long as the restored change is pending. */
  readonly doubts = signal(new KeyedMap<Doubt>());

  constructor(
    readonly parts: GridParts<Untyped>,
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
    untracked(
      () =>
        this.parts.features.hasUnsavedChanges() ||
        this.parent?.grid.children.update((all) => all.filter((each) => each !== this)),
    );
  }

  /** With those of its child grids, and with what is being typed. */
  storedChanges(): StoredChange[] {
    const { settings, pending } = this.parts;
    const own = settings.primaryKey && pending.isBatching() ? this.#changes() : [];
    return [...own.map((change) => this.#store(change)), ...this.children().flatMap((child) => child.storedChanges())];
  }

  /** The child grid at the end of a way, which is made if need be. */
  find([first, ...rest]: readonly (readonly [island: string, parentKey: unknown])[]): BackedGrid | undefined {
    if (!first) {
      return this;
    }
    const parts = this.parts.store.indexOf(first[1]) < 0 ? undefined : this.parts.childGrids?.make(...first);
    return this.children()
      .find((child) => child.parts === parts)
      ?.find(rest);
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
      return [
        ...changes,
        { id, type: TransactionType.ADD, newValue: merge(addition.record, typed), parentKey: addition.parentKey },
      ];
    }
    const before = changes.find((change) => isSameKey(change.id, id));
    if (!before) {
      return [...changes, { id, type: TransactionType.UPDATE, newValue: typed }];
    }
    const combine = before.type === TransactionType.ADD ? merge : combinePatches;
    return changes.map((change) =>
      change === before ? { ...before, newValue: combine(before.newValue, typed) } : change,
    );
  }

  #store({ id, type, newValue, parentKey }: Change): StoredChange {
    const change = { grid: this.#way, type, id: storeValue(id), value: newValue && storeFields(newValue) };
    if (type === TransactionType.ADD) {
      const { changeId } = this.parts.pending.attempts.get(id) ?? {};
      return { ...change, changeId, ...(parentKey !== undefined && { parent: storeValue(parentKey) }) };
    }
    return { ...change, original: this.doubts().get(id)?.original ?? this.#originalOf(id) };
  }

  #originalOf(key: unknown): StoredChange['original'] {
    const { store, cols, pending } = this.parts;
    const record = store.set().originals[store.indexOf(key)] ?? pending.transactions.getState(key)?.recordRef;
    const fields = cols.leaves().flatMap(({ field }) => field || []);
    return record && Object.fromEntries(fields.map((field) => [field, storeValue(fieldReader(field)(record))]));
  }
}

/** By grid, for the components that show its backup. */
export const backedGrids = /* @__PURE__ */ new WeakMap<object, BackedGrid>();
