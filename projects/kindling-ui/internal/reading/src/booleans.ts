// TRUE and FALSE as Excel and LibreOffice translate them.
const TRUE = /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sand|prawda|истина)$/i;
const FALSE = /^(false|falsch|faux|falso|onwaar|falskt|falsk|fałsz|ложь)$/i;

export function readSpelledBoolean(text: string): boolean | null {
  return TRUE.test(text) || (FALSE.test(text) ? false : null);
}
