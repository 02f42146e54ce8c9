import { addIntegers, toInteger } from "../../values/numbers/integer.js";
import type { Integer } from "../../values/numbers/types.js";
import { gallop } from "./gallop.js";

/**
 * Packs the exponents of the variables `from` up to `to` into one integer, as digits in mixed radix. Keys add
 * when terms multiply, and compare as terms do, so long as every exponent stays below its radix.
 */
export class Packing {
  /** How many keys there are; inexact or infinite beyond the safe integers. */
  readonly size: number = 1;

  constructor(
    readonly radices: readonly number[],
    readonly from = 0,
    private readonly to = radices.length,
  ) {
    for (let i = from; i < to; i++) this.size *= radices[i];
  }

  keyOf(exponents: Uint32Array, term: number): Integer {
    const { radices, from, to } = this;
    const offset = term * radices.length;
    if (this.size <= Number.MAX_SAFE_INTEGER) {
      let key = 0;
      for (let i = from; i < to; i++) key = key * radices[i] + exponents[offset + i];
      return key;
    }
    let key = 0n;
    for (let i = from; i < to; i++) key = key * BigInt(radices[i]) + BigInt(exponents[offset + i]);
    return toInteger(key);
  }

  /** The keys of the first `count` terms, where `size` is below 2^31. */
  smallKeysOf(exponents: Uint32Array, count: number): Int32Array {
    const { radices, from, to } = this;
    const width = radices.length;
    const keys = new Int32Array(count);
    for (let term = 0; term < count; term++) {
      let key = 0;
      for (let i = from; i < to; i++) key = key * radices[i] + exponents[term * width + i];
      keys[term] = key;
    }
    return keys;
  }

  /** The first term after `term` with another key, or `count`. The keys must not rise. */
  endOfRun(exponents: Uint32Array, term: number, count: number): number {
    const { from, to } = this;
    const width = this.radices.length;
    return gallop(term + 1, count, (other) => {
      for (let i = from; i < to; i++)
        if (exponents[other * width + i] !== exponents[term * width + i]) return false;
      return true;
    });
  }

  /** Writes `count` terms from their small keys, starting at `first`. The variables before `from` are as in `shared`. */
  unpackAll(
    keys: Int32Array,
    count: number,
    shared: Uint32Array,
    exponents: Uint32Array,
    first: number,
  ): void {
    const { radices, from, to } = this;
    const width = radices.length;
    for (let k = 0, offset = first * width; k < count; k++, offset += width) {
      let key = keys[k];
      for (let i = to - 1; i >= from; i--) {
        const radix = radices[i];
        const rest = (key / radix) | 0;
        exponents[offset + i] = key - rest * radix;
        key = rest;
      }
      for (let i = 0; i < from; i++) exponents[offset + i] = shared[i];
    }
  }

  unpack(key: Integer, exponents: Uint32Array): void {
    for (let i = this.to - 1; i >= this.from; i--) {
      const radix = this.radices[i];
      if (typeof key === "number") {
        const rest: number = Math.floor(key / radix);
        exponents[i] = key - rest * radix;
        key = rest;
      } else {
        exponents[i] = Number(key % BigInt(radix));
        key = toInteger(key / BigInt(radix));
      }
    }
  }
}

/**
 * Walks the products of two falling lists of keys in falling order (Johnson's heap, with equal keys chained).
 * It holds one pending pair for each row, that is for each key of the first list, which may still grow.
 */
export class PairQueue {
  private readonly heap: Integer[] = [];
  private readonly chains = new Map<Integer, number[]>();
  /** The column that each row has reached. */
  readonly columns: number[] = [];

  constructor(
    private readonly rowKeys: readonly Integer[],
    private readonly columnKeys: readonly Integer[],
  ) {}

  /** The highest pending key. */
  get top(): Integer | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  /** Makes a pair pending, unless its row has run out. */
  enter(row: number, column: number): void {
    this.columns[row] = column;
    if (column >= this.columnKeys.length) return;
    const key = addIntegers(this.rowKeys[row], this.columnKeys[column]);
    const chain = this.chains.get(key);
    if (chain !== undefined) return void chain.push(row);
    this.chains.set(key, [row]);
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1] < key; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = key;
  }

  /** Removes the highest key and gives its rows. The caller advances them. */
  takeRows(): readonly number[] {
    const { heap } = this;
    const rows = this.chains.get(heap[0]) ?? [];
    this.chains.delete(heap[0]);
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return rows;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1] > heap[child]) child++;
      if (heap[child] <= last) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return rows;
  }

  advance(row: number): void {
    this.enter(row, this.columns[row] + 1);
  }
}
