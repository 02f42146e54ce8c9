/*
 * The inner loops of multiplication: sums of products of coefficients, gathered in a dense block of cells.
 * Each loop is a small function of its own over many terms, which V8 optimises in a few milliseconds.
 */
import type { Value } from "../../../values/value.js";
import type { Packing } from "../packing.js";

/** A factor's coefficients, and the cell of each term. A product lands in the sum of two cells. */
export interface Factor<Coefficient = Value> {
  readonly coefficients: readonly Coefficient[];
  readonly cells: Int32Array;
  /** The number of terms, without the zeros that fill up groups of rows. */
  readonly count: number;
}

export interface Accumulator {
  /** Adds the products of the terms `first` up to `end` of one factor with those `from` up to `to` of the other. */
  add(first: number, end: number, from: number, to: number): void;
  /** Two entries a cell, which for the cells in this range are both zero only if the cell is empty. */
  marks(highest: number, lowest: number): Int32Array;
  /** Empties the first `count` of these cells, and appends the sum of each, even if it is zero. */
  take(cells: Int32Array, count: number, target: Value[]): void;
  /** A quicker one than `readerOf` makes. */
  readonly reader?: CellReader | undefined;
}

/** Turns the cells of a finished block into exponents. */
export interface CellReader {
  readonly used: Int32Array;
  /** Lists in `used` the cells from `highest` down to `lowest` that are not empty, and returns their number. */
  find(highest: number, lowest: number): number;
  /** As `Packing.unpackAll` of `used`, which it may overwrite. */
  unpack(count: number, shared: Uint32Array, exponents: Uint32Array, first: number): void;
}

export function readerOf(sums: Accumulator, inner: Packing): CellReader {
  const used = new Int32Array(inner.size);
  return {
    used,
    find: (highest, lowest) => findUsed(sums.marks(highest, lowest), highest, lowest, used),
    unpack: (count, shared, exponents, first) => inner.unpackAll(used, count, shared, exponents, first),
  };
}

function findUsed(marks: Int32Array, highest: number, lowest: number, found: Int32Array): number {
  let count = 0;
  for (let at = 2 * highest; at >= 2 * lowest; at -= 2)
    if (marks[at] | marks[at + 1]) found[count++] = at >> 1;
  return count;
}

/** The 64-bit sums of several passes, in one buffer. Their bits serve as marks. */
export class Layers {
  readonly bits: Int32Array;
  private readonly merged: Int32Array;

  constructor(
    size: number,
    count: number,
    readonly buffer = new ArrayBuffer(8 * size * count),
  ) {
    this.bits = new Int32Array(buffer, 0, 2 * size * count);
    this.merged = count === 1 ? this.bits : new Int32Array(2 * size);
  }

  marks(highest: number, lowest: number): Int32Array {
    const { bits, merged } = this;
    if (merged === bits) return bits;
    for (let at = 2 * lowest; at <= 2 * highest; at += 2) {
      let any = 0;
      for (let i = at; i < bits.length; i += merged.length) any |= bits[i] | bits[i + 1];
      merged[at] = any;
    }
    return merged;
  }
}
