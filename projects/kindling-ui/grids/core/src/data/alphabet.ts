/** Past Latin Extended-A, letters combine in ways that pairs do not reveal. */
const LAST_SIMPLE_LETTER = '\u017f';
/** Collators sort it last. Without it, Hungarian "cs" would pass for two letters wherever "s" is the last one. */
const AFTER_ALL_LETTERS = '\uffff';

/** The letters of some texts, weighted as the collator orders them when it sets case and accents aside. */
export class Alphabet {
  /** Whether texts whose weights differ are known to be in the collator's order. */
  readonly isExact: boolean;
  private readonly weights = new Uint32Array(0x10000);
  private readonly base: number;
  private readonly lettersPerKey: number;

  constructor(texts: readonly string[], items: Uint32Array, locale: string) {
    const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
    const found = findLetters(texts, items);
    const letters = [...found, AFTER_ALL_LETTERS].sort(compare);
    let weight = 1;
    letters.forEach((letter, i) => {
      this.weights[letter.charCodeAt(0)] = i > 0 && compare(letters[i - 1], letter) < 0 ? ++weight : weight;
    });
    this.base = weight + 1;
    // Keys stay below 2 ** 30, which engines pass around without allocating.
    this.lettersPerKey = Math.floor(30 / Math.log2(this.base));
    this.isExact =
      letters.length ** 2 < items.length &&
      found.every((letter) => letter <= LAST_SIMPLE_LETTER) &&
      this.holdsForPairs(letters, compare);
  }

  /** The weights of the `depth`th stretch of a text as one number. */
  keyOf(text: string, depth: number): number {
    const { weights, base, lettersPerKey } = this;
    let key = 0;
    for (let i = depth * lettersPerKey, end = i + lettersPerKey; i < end; i++) {
      key = key * base + (i < text.length ? weights[text.charCodeAt(i)] : 0);
    }
    return key;
  }

  endsText(key: number): boolean {
    return key % this.base === 0;
  }

  /** Finds letters that are ignored, sort as two (German "ß") or join their neighbour (Czech "ch"). */
  private holdsForPairs(letters: readonly string[], compare: (a: string, b: string) => number): boolean {
    const samples = ['', ...letters.flatMap((first) => [first, ...letters.map((second) => first + second)])]
      .map((text) => ({ text, key: this.keyOf(text, 0) }))
      .sort((a, b) => a.key - b.key);
    return samples
      .slice(1)
      .every(({ text, key }, i) => Math.sign(compare(samples[i].text, text)) === Math.sign(samples[i].key - key));
  }
}

function findLetters(texts: readonly string[], items: Uint32Array): string[] {
  const seen = new Uint8Array(0x10000);
  const letters: string[] = [];
  for (let item = 0; item < items.length; item++) {
    const text = texts[items[item]];
    for (let i = 0; i < text.length; i++) {
      if (seen[text.charCodeAt(i)] === 0) {
        seen[text.charCodeAt(i)] = 1;
        letters.push(text[i]);
      }
    }
  }
  return letters;
}
