/*
 * The innermost loop, once for each kind of array, since V8 learns types by function. Eight rows at a time
 * share the loads of a column, which more than halves the time.
 */

/** One run over the pairs of terms. */
export interface Pass<Numbers> {
  readonly left: Numbers;
  readonly right: Numbers;
  readonly sums: Numbers;
}

/** The terms of the left factor are taken in whole groups of so many. */
export const ROWS = 8;

export function addDoubleProducts(
  { left, right, sums }: Pass<Float64Array>,
  leftCells: Int32Array,
  rightCells: Int32Array,
  first: number,
  end: number,
  from: number,
  to: number,
): void {
  for (let i = first; i < end; i += ROWS) {
    const cell0 = leftCells[i];
    const cell1 = leftCells[i + 1];
    const cell2 = leftCells[i + 2];
    const cell3 = leftCells[i + 3];
    const cell4 = leftCells[i + 4];
    const cell5 = leftCells[i + 5];
    const cell6 = leftCells[i + 6];
    const cell7 = leftCells[i + 7];
    const factor0 = left[i];
    const factor1 = left[i + 1];
    const factor2 = left[i + 2];
    const factor3 = left[i + 3];
    const factor4 = left[i + 4];
    const factor5 = left[i + 5];
    const factor6 = left[i + 6];
    const factor7 = left[i + 7];
    for (let j = from; j < to; j++) {
      const cell = rightCells[j];
      const value = right[j];
      sums[(cell0 + cell) | 0] += factor0 * value;
      sums[(cell1 + cell) | 0] += factor1 * value;
      sums[(cell2 + cell) | 0] += factor2 * value;
      sums[(cell3 + cell) | 0] += factor3 * value;
      sums[(cell4 + cell) | 0] += factor4 * value;
      sums[(cell5 + cell) | 0] += factor5 * value;
      sums[(cell6 + cell) | 0] += factor6 * value;
      sums[(cell7 + cell) | 0] += factor7 * value;
    }
  }
}

/** Modulo 2^64. V8 makes machine arithmetic of this, and allocates no `bigint`. */
export function addWordProducts(
  { left, right, sums }: Pass<BigInt64Array>,
  leftCells: Int32Array,
  rightCells: Int32Array,
  first: number,
  end: number,
  from: number,
  to: number,
): void {
  for (let i = first; i < end; i += ROWS) {
    const cell0 = leftCells[i];
    const cell1 = leftCells[i + 1];
    const cell2 = leftCells[i + 2];
    const cell3 = leftCells[i + 3];
    const cell4 = leftCells[i + 4];
    const cell5 = leftCells[i + 5];
    const cell6 = leftCells[i + 6];
    const cell7 = leftCells[i + 7];
    const factor0 = left[i];
    const factor1 = left[i + 1];
    const factor2 = left[i + 2];
    const factor3 = left[i + 3];
    const factor4 = left[i + 4];
    const factor5 = left[i + 5];
    const factor6 = left[i + 6];
    const factor7 = left[i + 7];
    for (let j = from; j < to; j++) {
      const cell = rightCells[j];
      const value = right[j];
      sums[(cell0 + cell) | 0] += factor0 * value;
      sums[(cell1 + cell) | 0] += factor1 * value;
      sums[(cell2 + cell) | 0] += factor2 * value;
      sums[(cell3 + cell) | 0] += factor3 * value;
      sums[(cell4 + cell) | 0] += factor4 * value;
      sums[(cell5 + cell) | 0] += factor5 * value;
      sums[(cell6 + cell) | 0] += factor6 * value;
      sums[(cell7 + cell) | 0] += factor7 * value;
    }
  }
}
