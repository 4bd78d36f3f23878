import { Steps, inSteps } from 'kindling-ui/internal/steps';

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
  const varying = varyingBits(list.keys, start, end, list.keys[start]);
  const starts = BUCKETS[end - start < 2048 ? 0 : 1];
  const digitBits = Math.log2(starts.length);
  let [from, to] = [list, scratch];
  for (let shift = 0; shift < 32; shift += digitBits) {
    if ((varying >>> shift) & (starts.length - 1)) {
      countDigits(from.keys, start, end, shift, starts.fill(0));
      toStarts(starts, start);
      scatter(from, to, start, end, shift, starts);
      [from, to] = [to, from];
    }
  }
  if (from !== list) {
    copy(from, list, start, end);
  }
}

/** The same for a long range. Other sorts may run between its steps, so it has buckets of its own. */
export function* radixSortInSteps(list: Keyed, scratch: Keyed, start: number, end: number): Steps {
  let varying = 0;
  yield* inSteps(start, end, (first, last) => (varying |= varyingBits(list.keys, first, last, list.keys[start])));
  const starts = new Uint32Array(2048);
  let [from, to] = [list, scratch];
  for (let shift = 0; shift < 32; shift += Math.log2(starts.length)) {
    if ((varying >>> shift) & (starts.length - 1)) {
      starts.fill(0);
      yield* inSteps(start, end, (first, last) => countDigits(from.keys, first, last, shift, starts));
      toStarts(starts, start);
      yield* inSteps(start, end, (first, last) => scatter(from, to, first, last, shift, starts));
      [from, to] = [to, from];
    }
  }
  if (from !== list) {
    yield* inSteps(start, end, (first, last) => copy(from, list, first, last));
  }
}

/** Turns the sizes of buckets into the places where they start. */
function toStarts(buckets: Uint32Array, first: number): void {
  for (let bucket = 0, start = first; bucket < buckets.length; bucket++) {
    const size = buckets[bucket];
    buckets[bucket] = start;
    start += size;
  }
}

// Each loop has its own function, which lets the engine optimize it during the very first sort.

function varyingBits(keys: Uint32Array, start: number, end: number, sample: number): number {
  let bits = 0;
  for (let i = start; i < end; i++) {
    bits |= keys[i] ^ sample;
  }
  return bits;
}

function countDigits(keys: Uint32Array, start: number, end: number, shift: number, counts: Uint32Array): void {
  const mask = counts.length - 1;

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

function copy(from: Keyed, to: Keyed, start: number, end: number): void {
  to.items.set(from.items.subarray(start, end), start);
  to.keys.set(from.keys.subarray(start, end), start);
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
