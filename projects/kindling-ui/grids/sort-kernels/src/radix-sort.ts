import { STEP_SIZE, Steps, inSteps, zeros } from 'kindling-ui/internal/steps';
import { eachRun } from './each-run';

/** Items, and beside each its key, so that a pass reads memory in sequence. */
export interface Keyed {
  readonly items: Uint32Array;
  readonly keys: Uint32Array;
}

export const DIGIT_BITS = 11;
/** Up to this many items, insertion beats setting up buckets. */
const FEW_ITEMS = 24;

// For the sorts that do not pause.
const BUCKETS = new Uint32Array(2 ** DIGIT_BITS);
const SCRATCH: Keyed = { items: new Uint32Array(STEP_SIZE), keys: new Uint32Array(STEP_SIZE) };

/**
 * Sorts a range of at most `STEP_SIZE` items by key: in place, stable and in linear time.
 * It deals the items to buckets by their first digit, and then sorts each bucket.
 */
export function radixSort(list: Keyed, start: number, end: number): void {
  if (end - start <= FEW_ITEMS) {
    insertionSort(list, start, end);
    return;
  }
  const varying = varyingBits(list.keys, start, end, list.keys[start]);
  if (varying !== 0) {
    const digitBits = Math.min(DIGIT_BITS, 32 - Math.clz32(end - start));
    const shift = firstDigitShift(varying, digitBits);
    const starts = BUCKETS.subarray(0, 2 ** digitBits).fill(0);
    countDigits(list.keys, start, end, shift, starts);
    scatter(list, SCRATCH, start, end, shift, toStarts(starts));
    copyBack(SCRATCH, list, start, 0, end - start);
    sortBuckets(list, start, end, shift);
  }
}

/** The same for a range of any length. Only the first pass goes over more than the processor's cache holds. */
export function* radixSortInSteps(list: Keyed, start: number, end: number): Steps {
  const { keys } = list;
  let varying = 0;
  yield* inSteps(start, end, (from, to) => (varying |= varyingBits(keys, from, to, keys[start])));
  if (varying !== 0) {
    const shift = firstDigitShift(varying);
    const starts = new Uint32Array(BUCKETS.length);
    const scratch: Keyed = { items: yield* zeros(end - start), keys: yield* zeros(end - start) };
    yield* inSteps(start, end, (from, to) => countDigits(keys, from, to, shift, starts));
    toStarts(starts);
    yield* inSteps(start, end, (from, to) => scatter(list, scratch, from, to, shift, starts));
    yield* inSteps(0, end - start, (from, to) => copyBack(scratch, list, start, from, to));
    yield* sortBucketsInSteps(list, start, end, shift);
  }
}

/** Sorts a range that is in order but for the bits below `shift`. */
export function sortBucketsInSteps(list: Keyed, start: number, end: number, shift: number): Steps {
  return eachRun(
    start,
    end,
    (place) => list.keys[place] >>> shift,
    (from, to) => sortBuckets(list, from, to, shift),
    (from, to) => radixSortInSteps(list, from, to),
  );
}

/** The first digit starts at the highest bit in which the keys differ. */
export function firstDigitShift(varying: number, digitBits = DIGIT_BITS): number {
  return Math.max(0, 32 - Math.clz32(varying) - digitBits);
}

/** Turns, in place, the sizes of buckets into the places where they start. */
export function toStarts(buckets: Uint32Array): Uint32Array {
  for (let bucket = 0, start = 0; bucket < buckets.length; bucket++) {
    const size = buckets[bucket];
    buckets[bucket] = start;
    start += size;
  }
  return buckets;
}

/** One insertion sort takes care of all the small buckets between two large ones. */
function sortBuckets(list: Keyed, start: number, end: number, shift: number): void {
  const { keys } = list;
  let unsorted = start;
  for (let first = start; first + FEW_ITEMS < end; first++) {
    const digits = keys[first] >>> shift;
    if (keys[first + FEW_ITEMS] >>> shift === digits) {
      insertionSort(list, unsorted, first);
      unsorted = first + FEW_ITEMS;
      while (unsorted < end && keys[unsorted] >>> shift === digits) {
        unsorted++;
      }
      radixSort(list, first, unsorted);
      first = unsorted - 1;
    }
  }
  insertionSort(list, unsorted, end);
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

function copyBack(scratch: Keyed, list: Keyed, start: number, from: number, to: number): void {
  list.items.set(scratch.items.subarray(from, to), start + from);
  list.keys.set(scratch.keys.subarray(from, to), start + from);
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
