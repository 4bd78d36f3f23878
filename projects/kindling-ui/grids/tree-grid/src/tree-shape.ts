import { IgxHierarchicalTransactionService, IgxTransactionService } from 'kindling-ui/core';
import {
  AddedRecord,
  DataEdit,
  RebuiltData,
  RecordSet,
  RecordShape,
  requireChangeable,
  SetContext,
  Snapshot,
  StageRunner,
} from 'kindling-ui/grids/kernel';
import {
  FieldReader,
  KeyedMap,
  Reporter,
  Untyped,
  fieldReader,
  getOrCreate,
  memo,
  merge,
  toText,
} from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';
import { LinkByKey, Links } from './tree-links';
import { TreeRecords } from './tree-records';

const MAX_NAMED_KEYS = 20;

interface TreeSettings {
  readonly primaryKey: string | null | undefined;
  readonly foreignKey: string | null | undefined;
  readonly childDataKey: string | null | undefined;
  readonly cascadeOnDelete: boolean;
}

/** The groups that a pipe makes of the app's flat records. */
interface MadeGroups<T> {
  flatten(roots: T[]): T[];
  /** Whether a record is a group whose records the filter hides. It never passes by its own values. */
  isEmptied(record: T): boolean;
}

/** Records with parents: nested in each other, or in one flat array and linked by key. */
export class TreeShape<T> extends RecordShape<T> {
  override readonly isTree = true;

  readonly #reportCycle = (records: readonly unknown[]): void => {
    const { primaryKey } = this.settings;
    const nameOf = (record: unknown): string => toText(fieldReader(primaryKey ?? '')(record));
    const names = primaryKey ? `: ${[...records.slice(0, MAX_NAMED_KEYS), records[0]].map(nameOf).join(' → ')}` : '';
    this.report(`records are their own ancestors${names}.`, 'Give one of them another parent, or none.');
  };

  /** It keeps the links from one set to the next, for as long as the parents are in the same field. */
  readonly #linkerFor = memo((field: string) => new StageRunner(new LinkByKey(fieldReader(field), this.#reportCycle)));

  groups?: MadeGroups<T>;

  constructor(
    private readonly settings: TreeSettings,
    private readonly report: Reporter,
  ) {
    super();
  }

  override toAppData(data: T[]): T[] {
    return this.groups?.flatten(data) ?? data;
  }

  override get parentField(): string | undefined {
    return (this.settings.primaryKey && this.settings.foreignKey) || undefined;
  }

  override get childrenField(): string | undefined {
    return (!this.parentField && this.settings.childDataKey) || undefined;
  }

  override get deletesBranches(): boolean {
    return this.settings.cascadeOnDelete || !this.parentField;
  }

  override collect(data: readonly T[], keyOf: FieldReader, context: SetContext<T>): TreeRecords<T> {
    const { primaryKey, foreignKey } = this.settings;
    if (foreignKey && !primaryKey) {
      this.report(
        'it has a foreignKey but no primaryKey.',
        'Set primaryKey to the field that the foreignKey refers to.',
      );
    }
    if (!this.parentField) {
      return TreeRecords.fromNested(data, keyOf, context, this.childrenField ?? '', this.#reportCycle);
    }
    const linker = this.#linkerFor(this.parentField);
    const link = function* (set: RecordSet<T>): Steps<Links> {
      return (yield* linker.resultAt(new Snapshot(set))).links;
    };
    return new TreeRecords(link, data, keyOf, context);
  }

  override createTransactions(): IgxTransactionService {
    return new IgxHierarchicalTransactionService();
  }

  override listUnder(data: T[], set: RecordSet<T>, parent: number): T[] {
    const { childrenField } = this;
    if (!childrenField || parent < 0) {
      return super.listUnder(data, set, parent);
    }
    const owner: Untyped = set.originals[parent];
    if (!Array.isArray(owner[childrenField])) {
      requireChangeable(owner);
      owner[childrenField] = [];
    }
    requireChangeable(owner[childrenField]);
    return owner[childrenField];
  }

  override remove(data: T[], set: RecordSet<T>, branch: readonly number[]): void {
    const list = this.listUnder(data, set, set.parentOf(branch[0]));
    // By key, the whole branch is in this list. Nested, only its top is.
    const found = this.childrenField ? [list.indexOf(set.originals[branch[0]])] : branch;
    const places = found.filter((place) => place >= 0).sort((a, b) => a - b);
    places.forEach((place, nth) => {
      for (let from = place + 1, end = places[nth + 1] ?? list.length; from < end; from++) {
        list[from - nth - 1] = list[from];
      }
    });
    list.length -= places.length;
  }

  /** Nested data is copied along the paths from its changed records up to the root. */
  override rebuild(data: readonly T[], set: RecordSet<T>, edit: DataEdit<T>): RebuiltData<T> {
    const { childrenField } = this;
    if (!childrenField) {
      return super.rebuild(data, set, edit);
    }
    const addedUnder = new KeyedMap<AddedRecord<T>[]>();
    edit.added.forEach((added) => getOrCreate(addedUnder, added.parentKey, (): AddedRecord<T>[] => []).push(added));
    const newChildrenOf = (parentKey: unknown): T[] =>
      (addedUnder.get(parentKey) ?? []).map(({ key, record }: AddedRecord<Untyped>) =>
        addedUnder.has(key)
          ? merge(record, { [childrenField]: [...(record[childrenField] ?? []), ...newChildrenOf(key)] })
          : record,
      );
    const replaced = new Map(edit.replaced);
    const listUnder = (parent: number): T[] => [
      ...set
        .childrenOf(parent)
        .filter((child) => child < set.storedCount && !edit.removed.has(child))
        .map((child) => replaced.get(child) ?? set.originals[child]),
      ...newChildrenOf(parent < 0 ? undefined : set.keys.keyAt(parent)),
    ];
    const parents = [
      ...[...edit.replaced.keys(), ...edit.removed].map((index) => set.parentOf(index)),
      ...[...addedUnder.keys()].map((key) => (key === undefined ? -1 : set.keys.indexOf(key))),
    ];
    const ancestors = new Set([...new Set(parents)].flatMap((parent) => set.ancestry(parent)));
    // Records are numbered before their children, so this order has the children ready.
    for (const index of [...ancestors].sort((a, b) => b - a)) {
      if (index < set.storedCount && !edit.removed.has(index)) {
        replaced.set(index, merge(replaced.get(index) ?? set.originals[index], { [childrenField]: listUnder(index) }));
      }
    }
    return { data: listUnder(-1), replaced };
  }
}
