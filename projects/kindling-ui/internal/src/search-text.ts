const LAST_ASCII = 0x7f;
const LAST_LATIN = 0x24f;
/** Accents, and the vowel signs of Hebrew and Arabic. The marks of other scripts make different letters. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f]/g;
/** Letters that Unicode does not split into a base and an accent. */
const BASE_LETTERS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** By character code. */
const plainLetters: (string | undefined)[] = [];

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(OPTIONAL_MARKS, '')
    .replace(/[øłđıßæœς]/g, (letter) => BASE_LETTERS[letter])
    .normalize('NFC');
}

/** Text as a search compares it: without accents and, unless asked for, without case. */
export function toSearchText(text: string, keepsCase = false): string {
  const cased = keepsCase ? text : text.toLowerCase();
  let plain = '';
  let copied = 0;
  // Normalizing each text of a long list is slow, so Latin letters are looked up one by one.
  for (let index = 0; index < cased.length; index++) {
    const code = cased.charCodeAt(index);
    if (code > LAST_LATIN) {
      return withoutAccents(cased);
    }
    if (code > LAST_ASCII) {
      plainLetters[code] ??= withoutAccents(cased[index]);
      plain += cased.slice(copied, index) + plainLetters[code];
      copied = index + 1;
    }
  }
  return plain + cased.slice(copied);
}
