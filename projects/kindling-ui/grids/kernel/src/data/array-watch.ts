/**
 * Tells whether the app has added, removed, moved or replaced records in its arrays. It compares the length of the
 * data, and the records from one index up to another.
 */
export type ArrayWatch = (from: number, to: number) => boolean;

/** `seen` starts with a copy of the array as it was. If it is the array itself, only the length is watched. */
export function watchArray(data: readonly unknown[], seen: readonly unknown[]): ArrayWatch {
  const { length } = data;
  return (from, to) => {
    const end = seen === data ? 0 : Math.min(to, length);
    // `===` would fetch each record from memory, to see whether it is NaN.
    while (from < end && Object.is(seen[from], data[from])) {
      from++;
    }
    return from < end || data.length !== length;
  };
}
