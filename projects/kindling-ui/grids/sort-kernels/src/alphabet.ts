import { Steps, inSteps } from 'kindling-ui/internal/steps';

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

  /**
   * Proving the weights right is given up when it would take more than `maxChecks` comparisons.
   * `joining` are the letters that may combine with one another.
   */
  constructor(found: readonly string[], locale: string, maxChecks: number, joining = found) {
    const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });

    const letters = [...found, AFTER_ALL_LETTERS].sort(compare);
    let weight = 1;
    letters.forEach((letter, i) => {
      this.weights[letter.charCodeAt(0)] = i > 0 && compare(letters[i - 1], letter) < 0 ? ++weight : weight;
    });
    this.base = weight + 1;
    // Keys stay below 2 ** 30, which engines pass around without allocating.
    this.lettersPerKey = Math.floor(30 / Math.log2(this.base));
    this.isExact =
      letters.length ** 2 < maxChecks &&
      found.every((letter) => letter <= LAST_SIMPLE_LETTER) &&
      this.#holdsForPairs(letters, [...joining, AFTER_ALL_LETTERS], compare);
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

  /** Which of two texts is first, by their first letters that differ. It gives 0 when weights cannot tell. */
  compareStarts(a: string, b: string): number {
    const { weights } = this;
    for (let i = 0; i < a.length && i < b.length; i++) {
      const weightA = weights[a.charCodeAt(i)];
      const weightB = weights[b.charCodeAt(i)];
      if (weightA !== weightB || weightA === 0) {
        // An unknown letter after it, such as a combining ring, may make another letter of it.
        return weightA > 0 && weightB > 0 && this.#isKnown(a, i + 1) && this.#isKnown(b, i + 1) ? weightA - weightB : 0;
      }
    }
    return 0;
  }

  endsText(key: number): boolean {
    return key % this.base === 0;
  }

  #isKnown(text: string, place: number): boolean {
    return place === text.length || this.weights[text.charCodeAt(place)] > 0;
  }

  /** Finds letters that are ignored, sort as two (German "ß") or join their neighbour (Czech "ch"). */
  #holdsForPairs(
    letters: readonly string[],
    joining: readonly string[],
    compare: (a: string, b: string) => number,
  ): boolean {
    const samples = ['', ...letters, ...joining.flatMap((first) => joining.map((second) => first + second))]
      .map((text) => ({ text, key: this.keyOf(text, 0) }))
      .sort((a, b) => a.key - b.key);
    return samples
      .slice(1)
      .every(({ text, key }, i) => Math.sign(compare(samples[i].text, text)) === Math.sign(samples[i].key - key));
  }
}

export function* findLetters(texts: readonly string[], items: Uint32Array): Steps<string[]> {
  const seen = new Uint8Array(0x10000);
  const letters: string[] = [];
  yield* inSteps(0, items.length, (from, to) => {
    for (let item = from; item < to; item++) {
      const text = texts[items[item]];
      for (let i = 0; i < text.length; i++) {
        if (seen[text.charCodeAt(i)] === 0) {
          seen[text.charCodeAt(i)] = 1;
          letters.push(text[i]);
        }
      }
    }
  });
  return letters;
}
