/** Gives the value that a control would take for a text, or why it takes none. It changes nothing. */
export type TextReader = (text: string) => { readonly value: unknown } | { readonly error: string };

/** By input. Through this, a paste into a grid's cells is read as the column's masked editor would read it. */
export const textReaders = /* @__PURE__ */ new WeakMap<Element, TextReader>();
