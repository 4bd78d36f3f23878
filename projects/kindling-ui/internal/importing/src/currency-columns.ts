import { getOrCreate } from 'kindling-ui/internal';
import { currenciesWithSign, currencyMeantIn } from 'kindling-ui/internal/reading';

const candidatesBySign = new Map<string, string[]>();

function candidatesFor(sign: string): string[] {
  return getOrCreate(candidatesBySign, sign, () => currenciesWithSign(sign));
}

/** Signs in plain letters are mostly other units, as in "5 L", unless they are a code or the locale's own. */
export function isCurrencySign(unit: string, locale: string): boolean {
  if (/\p{Sc}/u.test(unit) || currencyMeantIn(locale, unit)) {
    return true;
  }
  return /^[A-Z]{3}$|[^ -~]/.test(unit) && candidatesFor(unit).length > 0;
}

/**
 * The currency that a sign stands for, if that is settled. `isWrittenAsInEnglish` allows the English meaning of a sign
 * that several countries share.
 */
export function currencyOf(
  sign: string,
  locale: string | undefined,
  isWrittenAsInEnglish: boolean,
): string | undefined {
  const ofLocale = locale && currencyMeantIn(locale, sign);
  const inEnglish = currencyMeantIn('en', sign);
  // Only the dollar and the yen have several common meanings. The pounds of other countries are written in other ways.
  if (ofLocale || (inEnglish && (isWrittenAsInEnglish || !'$¥'.includes(sign)))) {
    return ofLocale || inEnglish;
  }
  const candidates = candidatesFor(sign);
  return candidates.length === 1 ? candidates[0] : undefined;
}
