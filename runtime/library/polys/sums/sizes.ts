// How large the sums in a product can get.

/** Of the absolute values of a factor's coefficients, rounded. */
export interface Sizes {
  readonly largest: number;
  readonly total: number;
  readonly squares: number;
}

export function sizesOf(doubles: Float64Array): Sizes {
  let largest = 0;
  let total = 0;
  let squares = 0;
  for (let i = 0; i < doubles.length; i++) {
    const size = Math.abs(doubles[i]);
    if (size > largest) largest = size;
    total += size;
    squares += size * size;
  }
  return { largest, total, squares };
}

/** Covers the rounding in `sizesOf`. */
const MARGIN = 1 + 1e-6;

/** Exceeds the absolute values of the products in any one cell, added up. A term takes part once at most. */
export function boundOfSums(a: Sizes, b: Sizes): number {
  const cauchySchwarz = Math.sqrt(a.squares * b.squares);
  return MARGIN * Math.min(cauchySchwarz, a.total * b.largest, a.largest * b.total);
}
