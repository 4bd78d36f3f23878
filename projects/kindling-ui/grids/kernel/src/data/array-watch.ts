/**
 * Tells whether the app has added, removed, moved or replaced records in its arrays. It compares the length of the
 * data, and the records from one index up to another.
 */
export type ArrayWatch = (from: number, to: number) => boolean;

/** `seen` is a copy of the array as it was. */
export function watchArray(data: readonly unknown[], seen: readonly unknown[]): ArrayWatch {
  return (from, to) => {
    // `===` would fetch each record from memory, to see whether it is NaN.
    while (from < to && Object.is(seen[from], data[from])) {
      from++;
    }
    return from < to || data.length !== seen.length;
  };
}
