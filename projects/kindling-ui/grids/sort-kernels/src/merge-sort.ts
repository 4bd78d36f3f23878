import { RowComparer, firstWhere } from 'kindling-ui/grids/kernel';
import { STEP_SIZE, Steps, inSteps } from 'kindling-ui/internal/steps';

/** A stable sort in place, which needs few comparisons for items that are nearly in order. */
export function* mergeSort(items: Uint32Array, compare: RowComparer): Steps {
  // Only a plain array's sort makes use of the order that it finds.
  yield* inSteps(0, items.length, (from, to) => items.set([...items.subarray(from, to)].sort(compare), from));
  for (let width = STEP_SIZE; width < items.length; width *= 2) {
    for (let middle = width; middle < items.length; middle += 2 * width) {
      yield* merge(items.subarray(middle - width, middle + width), width, compare);
    }
  }
}

/** Joins the two sorted parts before and after `middle`, and leaves alone the ends that are in place. */
function* merge(items: Uint32Array, middle: number, compare: RowComparer): Steps {
  const start = firstWhere(0, middle, (place) => compare(items[place], items[middle]) > 0);
  const end = firstWhere(middle, items.length, (place) => compare(items[middle - 1], items[place]) <= 0);
  const left = items.slice(start, middle);
  let [nextLeft, nextRight] = [0, middle];
  yield* inSteps(start, end, (from, to) => {
    for (let place = from; place < to && nextLeft < left.length; place++) {
      const takesRight = nextRight < end && compare(left[nextLeft], items[nextRight]) > 0;
      items[place] = takesRight ? items[nextRight++] : left[nextLeft++];
    }
  });
}
