import type { Context } from "../../../values/context.js";
import { isInteger, type Integer } from "../../../values/numbers/types.js";
import type { Packing } from "../packing.js";
import type { Accumulator, Factor } from "./accumulator.js";
import { DoubleAccumulator } from "./doubles.js";
import { chooseSplit, LimbAccumulator } from "./limbs.js";
import { suitsMachine } from "./machine-words.js";
import { boundOfSums, sizesOf } from "./sizes.js";
import { ValueAccumulator } from "./values.js";
import { canEstimate, WORD_BOUND, WordAccumulator } from "./words.js";

/** The cheapest one that is exact, for a block with these keys. */
export function accumulatorFor(context: Context, a: Factor, b: Factor, inner: Packing): Accumulator {
  const forIntegers = hasIntegers(a) && hasIntegers(b) ? integerAccumulatorFor(a, b, inner) : undefined;
  return forIntegers ?? new ValueAccumulator(context, a, b, inner.size);
}

function hasIntegers(factor: Factor): factor is Factor<Integer> {
  return factor.coefficients.every(isInteger);
}

function integerAccumulatorFor(
  a: Factor<Integer>,
  b: Factor<Integer>,
  inner: Packing,
): Accumulator | undefined {
  const { size } = inner;
  const left = new Float64Array(a.coefficients.map(Number));
  const right = new Float64Array(b.coefficients.map(Number));
  const aSizes = sizesOf(left);
  const bSizes = sizesOf(right);
  const bound = boundOfSums(aSizes, bSizes);
  if (bound <= Number.MAX_SAFE_INTEGER && !suitsMachine(a.count * b.count))
    return new DoubleAccumulator(a.cells, b.cells, { left, right, sums: new Float64Array(size) });
  if (bound < WORD_BOUND) return new WordAccumulator(a, b, inner);
  const shorter = Math.min(a.count, b.count);
  if (canEstimate(bound, shorter)) return new WordAccumulator(a, b, inner, [left, right]);
  const split = chooseSplit(aSizes, bSizes, shorter, size);
  return split && new LimbAccumulator(a, b, size, split);
}
