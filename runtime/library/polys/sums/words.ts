// Sums modulo 2^64. Where they may wrap around, a second pass in doubles tells how often they did.
import { toInteger } from "../../../values/numbers/integer.js";
import type { Integer } from "../../../values/numbers/types.js";
import { LOW } from "../../../values/numbers/words.js";
import type { Value } from "../../../values/value.js";
import { Layers, type Accumulator, type Factor } from "./accumulator.js";
import { machineLoop, TERM_BYTES, writeTerms } from "./machine-words.js";
import { addDoubleProducts, addWordProducts, type Pass } from "./products.js";

const { MAX_SAFE_INTEGER } = Number;

/** Fewer do not repay a memory of their own. */
const MANY_PAIRS = 2 ** 18;

/** Sums below this do not wrap around. */
export const WORD_BOUND = 2 ** 63;

/** Whether doubles get a sum of so many products, within this bound, right to a quarter of 2^64. */
export function canEstimate(bound: number, products: number): boolean {
  return bound * (products + 4) * Number.EPSILON < 2 ** 62;
}

/** The coefficients of both factors, rounded. */
type Rounded = readonly [Float64Array, Float64Array];

export class WordAccumulator implements Accumulator {
  private readonly layers: Layers;
  private readonly sums: BigInt64Array;
  private readonly addWords: Accumulator["add"];
  private readonly estimates: Pass<Float64Array> | undefined;

  /** @param rounded needed if sums may wrap around */
  constructor(
    private readonly a: Factor<Integer>,
    private readonly b: Factor<Integer>,
    size: number,
    rounded?: Rounded,
  ) {
    const layerCount = rounded ? 2 : 1;
    const left = 8 * size * layerCount;
    const right = left + TERM_BYTES * a.coefficients.length;
    const isLong = LOW === 0 && a.count * b.count >= MANY_PAIRS;
    const loop = isLong ? machineLoop(right + TERM_BYTES * b.coefficients.length) : undefined;
    this.layers = new Layers(size, layerCount, loop?.buffer);
    const { buffer } = this.layers;
    this.sums = new BigInt64Array(buffer, 0, size);
    if (loop === undefined) {
      const pass = { left: wordsOf(a), right: wordsOf(b), sums: this.sums };
      this.addWords = (first, end, from, to) => addWordProducts(pass, a.cells, b.cells, first, end, from, to);
    } else {
      writeTerms(buffer, left, a);
      writeTerms(buffer, right, b);
      this.addWords = (first, end, from, to) =>
        loop.run(
          left + TERM_BYTES * first,
          left + TERM_BYTES * end,
          right + TERM_BYTES * from,
          right + TERM_BYTES * to,
        );
    }
    this.estimates = rounded && {
      left: rounded[0],
      right: rounded[1],
      sums: new Float64Array(buffer, 8 * size, size),
    };
  }

  add(first: number, end: number, from: number, to: number): void {
    const { a, b, estimates } = this;
    this.addWords(first, end, from, to);
    if (estimates !== undefined) addDoubleProducts(estimates, a.cells, b.cells, first, end, from, to);
  }

  marks(highest: number, lowest: number): Int32Array {
    return this.layers.marks(highest, lowest);
  }

  take(cells: Int32Array, count: number, target: Value[]): void {
    if (this.estimates === undefined) takeWords(this.sums, this.layers.bits, cells, count, target);
    else takeWrapped(this.sums, this.estimates.sums, cells, count, target);
  }
}

function wordsOf({ coefficients }: Factor<Integer>): BigInt64Array {
  return new BigInt64Array(coefficients.map(BigInt));
}

function takeWords(
  sums: BigInt64Array,
  halves: Int32Array,
  cells: Int32Array,
  count: number,
  target: Value[],
): void {
  for (let i = 0; i < count; i++) {
    const cell = cells[i];
    // Both forms are always read: V8 throws optimised code away when a branch is first taken.
    const big = sums[cell];
    const rounded = halves[2 * cell + 1 - LOW] * 2 ** 32 + (halves[2 * cell + LOW] >>> 0);
    target.push(Math.abs(rounded) <= MAX_SAFE_INTEGER ? rounded : big);
    sums[cell] = 0n;
  }
}

function takeWrapped(
  sums: BigInt64Array,
  estimates: Float64Array,
  cells: Int32Array,
  count: number,
  target: Value[],
): void {
  for (let i = 0; i < count; i++) {
    const cell = cells[i];
    const word = sums[cell];
    const turns = Math.round((estimates[cell] - Number(word)) / 2 ** 64);
    target.push(turns === 0 ? toInteger(word) : (BigInt(turns) << 64n) + word);
    sums[cell] = 0n;
    estimates[cell] = 0;
  }
}
