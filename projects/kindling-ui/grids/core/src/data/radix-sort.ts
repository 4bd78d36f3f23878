/** Up to this many items, insertion beats setting up buckets. */
const FEW_ITEMS = 32;
/** For short and for long ranges. */
const BUCKETS = [new Uint32Array(256), new Uint32Array(2048)];

/** Items, and beside each its key, so that a pass reads memory in sequence. */
export interface Keyed {
  readonly items: Uint32Array;
  readonly keys: Uint32Array;
}

/** Sorts a range by key: in place, stable and in linear time. `scratch` is as long as `list`; fresh memory costs more than a pass. */
export function radixSort(list: Keyed, scratch: Keyed, start: number, end: number): void {
  if (end - start <= FEW_ITEMS) {
    insertionSort(list, start, end);
    return;
  }
  const varying = varyingBits(list.keys, start, end);
  const starts = BUCKETS[end - start < 2048 ? 0 : 1];
  const digitBits = Math.log2(starts.length);
  let [from, to] = [list, scratch];
  for (let shift = 0; shift < 32; shift += digitBits) {
    if ((varying >>> shift) & (starts.length - 1)) {
      countDigits(from.keys, start, end, shift, starts);
      toStarts(starts, start);
      scatter(from, to, start, end, shift, starts);
      [from, to] = [to, from];
    }
  }
  if (from !== list) {
    list.items.set(from.items.subarray(start, end), start);
    list.keys.set(from.keys.subarray(start, end), start);
  }
}

/** Turns the sizes of buckets into the places where they start. */
export function toStarts(buckets: Uint32Array, first: number): void {
  for (let bucket = 0, start = first; bucket < buckets.length; bucket++) {
    const size = buckets[bucket];
    buckets[bucket] = start;
    start += size;
  }
}

// Each loop has its own function, which lets the engine optimize it during the very first sort.

function varyingBits(keys: Uint32Array, start: number, end: number): number {
  let bits = 0;
  for (let i = start; i < end; i++) {
    bits |= keys[i] ^ keys[start];
  }
  return bits;
}

function countDigits(keys: Uint32Array, start: number, end: number, shift: number, counts: Uint32Array): void {
  const mask = counts.length - 1;
  counts.fill(0);
  for (let i = start; i < end; i++) {
    counts[(keys[i] >>> shift) & mask]++;
  }
}

function scatter(
  { items, keys }: Keyed,
  to: Keyed,
  start: number,
  end: number,
  shift: number,
  starts: Uint32Array,
): void {
  const mask = starts.length - 1;
  const { items: toItems, keys: toKeys } = to;
  for (let i = start; i < end; i++) {
    const place = starts[(keys[i] >>> shift) & mask]++;
    toItems[place] = items[i];
    toKeys[place] = keys[i];
  }
}

function insertionSort({ items, keys }: Keyed, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    const key = keys[i];
    let place = i;
    for (; place > start && keys[place - 1] > key; place--) {
      items[place] = items[place - 1];
      keys[place] = keys[place - 1];
    }
    items[place] = item;
    keys[place] = key;
  }
}
