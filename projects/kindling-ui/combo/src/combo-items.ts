import { computed, signal } from '@angular/core';
import { SortingDirection } from 'kindling-ui/core';
import { Untyped, fieldReader, isEqual, toSearchText, toText } from 'kindling-ui/internal';
import { IComboFilteringOptions } from './types';

export class GroupRow {
  /** The value under the group's field, as a title's template reads it. */
  readonly record: object;

  constructor(
    readonly value: unknown,
    groupKey: string,
  ) {
    this.record = { [groupKey]: value };
  }
}

/** The row that offers to add the search text as an item. */
export class AddRow {
  constructor(readonly text: string) {}
}

export interface ItemSettings {
  readonly valueKey: string | null | undefined;
  readonly displayKey: string | null | undefined;
  readonly groupKey: string | null | undefined;
  readonly groupSortingDirection: SortingDirection;
  readonly allowCustomValues: boolean;
  readonly filteringOptions: IComboFilteringOptions | null | undefined;
  readonly filterFunction:
    ((items: Untyped[], text: string, options: IComboFilteringOptions) => Untyped[]) | null | undefined;
}

export interface ItemSources {
  data(): readonly Untyped[];
  /** What the user has typed. */
  search(): string;
  /** False when the app does the searching. */
  filters(): boolean;
  /** With `searchChoices`, whether the data is the answer to what is typed. Else it is undefined. */
  isAnswer(): boolean | undefined;
  /** The data is one chunk of a longer list, so no row may be put between its items. */
  isChunk(): boolean;
}

/** An app may change its array in place and assign it again, so the same array is still news. */
const ALWAYS_NEW = { equal: () => false };

function readerOf(key: string | null | undefined): (item: Untyped) => unknown {
  const read = key ? fieldReader(key) : undefined;
  return (item) => (read && typeof item === 'object' ? read(item) : item);
}

/** From a combo's data to the rows of its list: custom items, then the search, then groups. */
export class ComboItems {
  /** What the user added. The app's array is never changed. */
  readonly custom = signal<readonly Untyped[]>([]);
  readonly keyReader = computed(() => readerOf(this.settings.valueKey));

  readonly all = computed((): readonly Untyped[] => {
    const data = this.sources.data();
    const keyOf = this.keyReader();
    // An app that handles `addition` may have put the item in its data too.
    const custom = this.custom().filter((own) => !data.some((item) => keyOf(item) === keyOf(own)));
    return custom.length === 0 || this.sources.isChunk() ? data : [...data, ...custom];
  }, ALWAYS_NEW);

  readonly filtered = computed((): readonly Untyped[] => {
    const { filterFunction, filteringOptions } = this.settings;
    const all = this.all();
    const query = this.query();
    if (!this.sources.filters()) {
      return all;
    }
    if (filterFunction) {
      const options = { filteringKey: this.searchedKey() ?? undefined, ...filteringOptions };
      return filterFunction([...all], this.sources.search(), options);
    }
    if (!query) {
      return all;
    }
    const texts = this.searchTexts();
    return all.filter((_, index) => texts[index].includes(query));
  }, ALWAYS_NEW);

  private readonly exactMatch = computed(() => this.itemCalled(this.sources.search().trim()));

  /** Items, group rows and the add row. `titles` are the indexes of the group rows. */
  readonly layout = computed((): { rows: readonly Untyped[]; titles: readonly number[] } => {
    const { allowCustomValues, groupKey } = this.settings;
    const items = this.filtered();
    if (this.sources.isChunk()) {
      return { rows: items, titles: [] };
    }
    const offersAdding = allowCustomValues && this.query() && !this.exactMatch() && this.sources.isAnswer() !== false;
    const rows: Untyped[] = offersAdding ? [new AddRow(this.sources.search().trim())] : [];
    if (!groupKey) {
      return { rows: offersAdding ? rows.concat(items) : items, titles: [] };
    }
    const titles: number[] = [];
    for (const [value, members] of this.group(items, groupKey)) {
      if (toText(value)) {
        titles.push(rows.push(new GroupRow(value, groupKey)) - 1);
      }
      members.forEach((member) => rows.push(member));
    }
    return { rows, titles };
  });

  /** The row that Enter takes after typing, or -1. */
  readonly suggestedIndex = computed(() => {
    const { rows } = this.layout();
    const isAnswer = this.sources.isAnswer();
    if (isAnswer === false) {
      return -1;
    }
    const exact = this.exactMatch();
    const exactIndex = exact ? rows.indexOf(exact.item) : -1;
    if (!this.query() || exactIndex >= 0) {
      return exactIndex;
    }
    const first = rows.findIndex((row) => !(row instanceof GroupRow || row instanceof AddRow));
    // While a server is searching, the list still holds the results for some other text.
    const fits =
      first >= 0 && (isAnswer || this.sources.filters() || this.searchTextOf(rows[first]).includes(this.query()));
    const addIndex = rows[0] instanceof AddRow ? 0 : -1;
    return fits ? first : addIndex;
  });

  private readonly textReader = computed(() => readerOf(this.settings.displayKey ?? this.settings.valueKey));
  private readonly searchedKey = computed(
    () => this.settings.filteringOptions?.filteringKey ?? this.settings.displayKey ?? this.settings.valueKey,
  );
  private readonly searchedReader = computed(() => readerOf(this.searchedKey()));
  private readonly keepsCase = computed(() => !!this.settings.filteringOptions?.caseSensitive);
  private readonly query = computed(() => toSearchText(this.sources.search().trim(), this.keepsCase()));
  /** Made once for the data, and used for every keystroke. */
  private readonly searchTexts = computed(() => {
    const [read, keepsCase] = [this.searchedReader(), this.keepsCase()];
    return this.all().map((item) => toSearchText(toText(read(item)), keepsCase));
  });

  constructor(
    private readonly settings: ItemSettings,
    private readonly sources: ItemSources,
    private readonly locale: string,
  ) {}

  prepareSearch(): void {
    this.searchTexts();
  }

  /** The item that has a whole text. Where several match, the one with the same spelling wins. */
  itemCalled(typed: string): { item: Untyped } | undefined {
    const [all, query] = [this.all(), toSearchText(typed, this.keepsCase())];
    const texts = query ? this.searchTexts() : [];
    let match: { item: Untyped } | undefined;
    for (let index = texts.indexOf(query); index >= 0; index = texts.indexOf(query, index + 1)) {
      if (this.textOf(all[index]) === typed) {
        return { item: all[index] };
      }
      match ??= { item: all[index] };
    }
    return match;
  }

  textOf(item: Untyped): string {
    return toText(this.textReader()(item));
  }

  /** Where a row stands now, or -1. An item is known by its key, as a server sends new objects each time. */
  indexOf(row: unknown, likelyIndex: number): number {
    const { rows } = this.layout();
    const keyOf = this.keyReader();
    const key = keyOf(row);
    const isSame = (each: unknown): boolean =>
      each instanceof AddRow ? row instanceof AddRow : !(each instanceof GroupRow) && keyOf(each) === key;
    if (likelyIndex in rows && isSame(rows[likelyIndex])) {
      return likelyIndex;
    }
    const index = rows.findIndex(isSame);
    const text = this.textOf(row);
    return index < 0 && !this.settings.valueKey
      ? rows.findIndex((each) => this.textOf(each) === text && isEqual(each, row))
      : index;
  }

  /** An item that has nothing but a key, which is also its text. */
  itemFor(key: unknown): Untyped {
    const fields = [this.settings.displayKey, this.settings.valueKey].filter(Boolean);
    return fields.length > 0 ? Object.fromEntries(fields.map((field) => [field, key])) : key;
  }

  private searchTextOf(item: Untyped): string {
    return toSearchText(toText(this.searchedReader()(item)), this.keepsCase());
  }

  /** Items without a group come first, where no title claims them. */
  private group(items: readonly Untyped[], groupKey: string): [unknown, Untyped[]][] {
    const read = fieldReader(groupKey);
    const groups = new Map<unknown, Untyped[]>([['', []]]);
    for (const item of items) {
      const value = read(item) ?? '';
      const members = groups.get(value);
      if (members) {
        members.push(item);
      } else {
        groups.set(value, [item]);
      }
    }
    const [ungrouped, ...named] = groups;
    const direction = this.settings.groupSortingDirection;
    if (direction !== SortingDirection.None) {
      const { compare } = new Intl.Collator(this.locale, { numeric: true });
      const sign = direction === SortingDirection.Desc ? -1 : 1;
      named.sort(([a], [b]) => sign * compare(toText(a), toText(b)));
    }
    return [ungrouped, ...named];
  }
}
