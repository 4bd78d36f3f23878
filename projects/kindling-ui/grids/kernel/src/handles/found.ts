/** Lookups give `undefined` for no match, but are typed as in igx, where apps use the result unchecked. */
export function found<V>(value: V | undefined): V {
  return value as V;
}
