import type { Context } from "../../../values/context.js";
import { isInteger, type Integer } from "../../../values/numbers/types.js";
import type { Accumulator, Factor } from "./accumulator.js";
import { DoubleAccumulator } from "./doubles.js";
import { chooseSplit, LimbAccumulator } from "./limbs.js";
import { boundOfSums, sizesOf } from "./sizes.js";
import { ValueAccumulator } from "./values.js";
import { canEstimate, WORD_BOUND, WordAccumulator } from "./words.js";

/** The cheapest one that is exact, for a block of `size` cells. */
export function accumulatorFor(context: Context, a: Factor, b: Factor, size: number): Accumulator {
  const forIntegers = hasIntegers(a) && hasIntegers(b) ? integerAccumulatorFor(a, b, size) : undefined;
  return forIntegers ?? new ValueAccumulator(context, a, b, size);
}

function hasIntegers(factor: Factor): factor is Factor<Integer> {
  return factor.coefficients.every(isInteger);
}

function integerAccumulatorFor(
  a: Factor<Integer>,
  b: Factor<Integer>,
  size: number,
): Accumulator | undefined {
  const left = new Float64Array(a.coefficients.map(Number));
  const right = new Float64Array(b.coefficients.map(Number));
  const aSizes = sizesOf(left);
  const bSizes = sizesOf(right);
  const bound = boundOfSums(aSizes, bSizes);
  if (bound <= Number.MAX_SAFE_INTEGER)
    return new DoubleAccumulator(a.cells, b.cells, { left, right, sums: new Float64Array(size) });
  if (bound < WORD_BOUND) return new WordAccumulator(a, b, size);
  const shorter = Math.min(a.count, b.count);
  if (canEstimate(bound, shorter)) return new WordAccumulator(a, b, size, [left, right]);
  const split = chooseSplit(aSizes, bSizes, shorter, size);
  return split && new LimbAccumulator(a, b, size, split);
}
