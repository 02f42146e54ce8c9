// Sums modulo 2^64. Where they may wrap around, a second pass in doubles tells how often they did.
import { toInteger } from "../../../values/numbers/integer.js";
import type { Integer } from "../../../values/numbers/types.js";
import { LOW } from "../../../values/numbers/words.js";
import type { Value } from "../../../values/value.js";
import type { Packing } from "../packing.js";
import { Layers, type Accumulator, type CellReader, type Factor } from "./accumulator.js";
import { machineFor, suitsMachine, type Words } from "./machine-words.js";
import { addDoubleProducts, addWordProducts, type Pass } from "./products.js";

const { MAX_SAFE_INTEGER } = Number;

/** Sums below this do not wrap around. */
export const WORD_BOUND = 2 ** 63;

/** Whether doubles get a sum of so many products, within this bound, right to a quarter of 2^64. */
export function canEstimate(bound: number, products: number): boolean {
  return bound * (products + 4) * Number.EPSILON < 2 ** 62;
}

/** The coefficients of both factors, rounded. */
type Rounded = readonly [Float64Array, Float64Array];

export class WordAccumulator implements Accumulator {
  readonly reader: CellReader | undefined;
  private readonly layers: Layers;
  private readonly sums: BigInt64Array;
  private readonly addWords: Accumulator["add"];
  private readonly estimates: Pass<Float64Array> | undefined;

  /** @param rounded needed if sums may wrap around */
  constructor(
    private readonly a: Factor<Integer>,
    private readonly b: Factor<Integer>,
    inner: Packing,
    rounded?: Rounded,
  ) {
    const { size } = inner;
    const layerCount = rounded ? 2 : 1;
    const [left, right] = [wordsOf(a), wordsOf(b)];
    const machine = suitsMachine(a.count * b.count) ? machineFor(left, right, inner, layerCount) : undefined;
    this.reader = machine?.reader;
    this.layers = new Layers(size, layerCount, machine?.buffer);
    const { buffer } = this.layers;
    this.sums = new BigInt64Array(buffer, 0, size);
    const pass = { left: left.words, right: right.words, sums: this.sums };
    this.addWords =
      machine?.add ??
      ((first, end, from, to) => addWordProducts(pass, a.cells, b.cells, first, end, from, to));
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

function wordsOf({ coefficients, cells }: Factor<Integer>): Words {
  return { words: new BigInt64Array(coefficients.map(BigInt)), cells };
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
