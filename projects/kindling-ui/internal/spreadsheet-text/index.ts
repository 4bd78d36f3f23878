/** Keeps a spreadsheet from running text as a formula. A signed number is none. What looks guarded is guarded again, so that this can be undone. */
export function guardFormula(text: string): string {
  return /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !/^[+-]?[\d.,]*$/.test(text) ? `'${text}` : text;
}

/**
 * Where a formula would start if a spreadsheet split the text: after a separator or a line break. Only with a call or
 * a link can a sign do harm, so lists with dashes stay as they are.
 */
const INNER_FORMULA = /([,;\t\r\n])('*)(?=[ "]*(?:=|[+\-@][^,;\t\r\n]*?(?:\w\(|\|)))/g;

/** Guards a field of a file. Quotes are not enough: a spreadsheet that expects another delimiter does not see them. */
export function guardField(text: string): string {
  return guardFormula(text).replace(INNER_FORMULA, "$1'$2");
}

/** Undoes `guardField`. */
export function unguardField(field: string): string {
  if (!field.includes("'")) {
    return field;
  }
  const text = field.replace(INNER_FORMULA, (_, separator, apostrophes) => separator + apostrophes.slice(1));
  return guardFormula(text.slice(1)) === text ? text.slice(1) : text;
}

/** A field of delimited text, in quotes where it needs them. */
export function quoteField(text: string, delimiter: string): string {
  return text.includes(delimiter) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
