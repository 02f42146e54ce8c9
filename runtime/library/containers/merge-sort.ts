import type { Kernel } from "../../kernel/kernel.js";
import { signOfInfinity } from "../../values/algebra/infinity.js";
import { compareValues } from "../../values/order.js";
import type { Value } from "../../values/value.js";
import { truthOfCall } from "./repeated-calls.js";

export type Precedes = (a: Value, b: Value) => boolean;

/** A script's comparison function as a strict order, whether it was written with `<` or with `<=`. */
export function strictOrder(
  kernel: Kernel,
  comparison: Value | undefined,
  sample: Value | undefined,
): Precedes {
  if (comparison === undefined || sample === undefined) return (a, b) => compareEntries(kernel, a, b) < 0;
  const isTrue: Precedes = (a, b) => truthOfCall(kernel, comparison, a, b, "sort") === true;
  return isTrue(sample, sample) ? (a, b) => truthOfCall(kernel, comparison, b, a, "sort") !== true : isTrue;
}

/** The order of sets, but with the infinities at the two ends. */
export function compareEntries(kernel: Kernel, a: Value, b: Value): number {
  kernel.tick();
  return signOfInfinity(a) - signOfInfinity(b) || compareValues(a, b);
}

/** Merges `source[start..middle)` and `source[middle..end)` into the same places of `target`. Ties go to the left. */
export function mergeRuns(
  source: readonly Value[],
  target: Value[],
  start: number,
  middle: number,
  end: number,
  precedes: Precedes,
): void {
  let left = start;
  let right = middle;
  for (let position = start; position < end; position++) {
    const takesRight = left === middle || (right < end && precedes(source[right], source[left]));
    target[position] = source[takesRight ? right++ : left++];
  }
}

/** Stable. JavaScript's own sort would need two calls of `precedes` to tell a tie. */
export function mergeSort(items: readonly Value[], precedes: Precedes): Value[] {
  const sortInto = (target: Value[], scratch: Value[], start: number, end: number): void => {
    if (end - start < 2) return;
    const middle = (start + end) >> 1;
    sortInto(scratch, target, start, middle);
    sortInto(scratch, target, middle, end);
    mergeRuns(scratch, target, start, middle, end, precedes);
  };
  const sorted = items.slice();
  sortInto(sorted, items.slice(), 0, items.length);
  return sorted;
}
