import { SOURCE_STRINGS } from 'kindling-ui/internal/lazy-strings';

/** With the app's replacements. */
export function sourceStringsOf(host: { strings(): object } | undefined): typeof SOURCE_STRINGS {
  return { ...SOURCE_STRINGS, ...host?.strings() };
}
