import { KeyedMap, Reporter, fieldReader, getOrCreate, toSearchText, toText } from 'kindling-ui/internal';

export interface Choice {
  readonly key: unknown;
  readonly label: string;
  /** As the app gave it. */
  readonly item: unknown;
}

/** Where a choice has its key and its label. */
export interface ChoiceFields {
  readonly valueKey: string | null | undefined;
  readonly displayKey: string | null | undefined;
}

/** From the strictest to the loosest way of comparing a text with labels. */
const SPELLINGS: readonly ((text: string) => string)[] = [
  (text) => text.trim(),
  (text) => text.trim().toLowerCase(),
  (text) => toSearchText(text.trim()).replace(/\s+/g, ' '),
];

/** Files and servers often spell a numeric key as text, so 7 and '7' are the same key. */
export function idOf(key: unknown): unknown {
  return typeof key === 'number' || typeof key === 'bigint' ? String(key) : key;
}

/** The text for a key that no choice has. */
export function textOfKey(key: unknown, { valueKey, displayKey }: ChoiceFields): string {
  const isWholeChoice = !valueKey && displayKey && typeof key === 'object';
  return toText(isWholeChoice ? fieldReader(displayKey)(key) : key);
}

/** One array of choices, indexed by key and by label. */
export class ChoiceList {
  readonly all: Choice[] = [];

  readonly #byKey = new KeyedMap<Choice>();
  readonly #byLabel = new Map<(text: string) => string, Map<string, Choice[]>>();
  #searchTexts?: string[];

  constructor(items: readonly unknown[], { valueKey, displayKey }: ChoiceFields, report: Reporter) {
    const readKey = valueKey ? fieldReader(valueKey) : (item: unknown): unknown => item;
    const readLabel = displayKey ? fieldReader(displayKey) : readKey;
    for (const item of items) {
      const [key, label] = [readKey(item), readLabel(item)];
      if (key === undefined) {
        report(`a choice has no value in the valueKey "${valueKey}".`, 'Name the field that holds its key.');
      } else if (this.find(key)) {
        report(`two choices have the key "${toText(key)}".`, 'Give each choice a key of its own.');
      } else {
        if (label === undefined || toText(label) === '[object Object]') {
          report('a choice has no label.', 'Set displayKey to the field that holds its text.');
        }
        const choice = { key, label: toText(label ?? key), item };
        this.all.push(choice);
        this.#byKey.set(idOf(key), choice);
      }
    }
  }

  find(key: unknown): Choice | undefined {
    return this.#byKey.get(idOf(key));
  }

  /** The choices that have a label. Case, and then accents, are ignored only when nothing matches with them. */
  labelled(text: string): readonly Choice[] {
    for (const spell of SPELLINGS) {
      const found = getOrCreate(this.#byLabel, spell, () => this.#indexBy(spell)).get(spell(text));
      if (found) {
        return found;
      }
    }
    return [];
  }

  /** The choices whose label holds a text: those that equal it, then begin with it, then have a word that does. */
  search(text: string): Choice[] {
    const wanted = toSearchText(text);
    const equal = new Set(this.labelled(text));
    const [atStart, atWord, inside]: Choice[][] = [[], [], []];
    this.#searchTexts ??= this.all.map(({ label }) => toSearchText(label));
    this.#searchTexts.forEach((label, index) => {
      const choice = this.all[index];
      if (equal.has(choice) || !label.includes(wanted)) {
        return;
      }
      if (label.startsWith(wanted)) {
        atStart.push(choice);
      } else {
        (label.includes(` ${wanted}`) ? atWord : inside).push(choice);
      }
    });
    return [...equal, ...atStart, ...atWord, ...inside];
  }

  #indexBy(spell: (text: string) => string): Map<string, Choice[]> {
    const index = new Map<string, Choice[]>();
    this.all.forEach((choice) => getOrCreate(index, spell(choice.label), () => []).push(choice));
    return index;
  }
}
