/*
 * Multiplication by blocks. The last variables index a dense block of cells that fits the processor's cache;
 * the others, packed into a key, name the block. A heap delivers the pairs of blocks in falling order, so each
 * block of the product is finished before the next begins. Dense input spends its time in the accumulator's
 * inner loop, and very sparse input, with one term a block, gets the plain heap method.
 */
import { sortFew } from "../../values/algebra/terms.js";
import type { Context } from "../../values/context.js";
import type { Integer } from "../../values/numbers/types.js";
import { Poly } from "../../values/poly.js";
import type { Value } from "../../values/value.js";
import { Packing, PairQueue } from "./packing.js";
import { readerOf, type Accumulator, type CellReader, type Factor } from "./sums/accumulator.js";
import { accumulatorFor } from "./sums/choice.js";
import { ROWS } from "./sums/products.js";
import { ValueAccumulator } from "./sums/values.js";
import { checkTermCount, mapCoefficients, noValues, type Ring } from "./terms.js";

const BLOCK_CELLS = 2 ** 17;
/** The last variable alone may take more, since a block cannot hold part of a variable. */
const MAX_BLOCK_CELLS = 2 ** 22;
const ROWS_A_TICK = 8 * ROWS;
/** Room for so many is taken at once: memory costs little until it is touched, and growing touches it. */
const FIRST_EXPONENTS = 2 ** 18;

/** `radices` exceed the degrees of the product. */
export function multiplyByBlocks(context: Context, a: Poly, b: Poly, radices: readonly number[]): Poly {
  const split = firstInnerVariable(radices, a.coefficients.length * b.coefficients.length);
  const outer = new Packing(radices, 0, split);
  const inner = new Packing(radices, split);
  const left = inWholeGroups(blocksOf(a, outer, inner));
  const right = blocksOf(b, outer, inner);
  const product = new Product(context, left, right, outer, inner);
  const queue = new PairQueue(left.keys, right.keys);
  left.keys.forEach((_, row) => queue.enter(row, 0));
  for (let key = queue.top; key !== undefined; key = queue.top) {
    const rows = queue.takeRows();
    product.addBlock(key, rows, queue.columns);
    for (let i = 0; i < rows.length; i++) queue.advance(rows[i]);
  }
  return product.finish(a);
}

/** The first of the variables that index cells. A small product gets a small block. */
function firstInnerVariable(radices: readonly number[], pairs: number): number {
  let first = radices.length;
  for (let cells = 1; first > 0; first--) {
    const limit = cells === 1 ? MAX_BLOCK_CELLS : BLOCK_CELLS;
    cells *= radices[first - 1];
    if (cells > Math.min(limit, 2 * pairs)) break;
  }
  return first;
}

interface Blocks extends Factor {
  readonly keys: readonly Integer[];
  /** The first term of each block, and then the number of terms. */
  readonly starts: readonly number[];
}

function blocksOf({ coefficients, exponents }: Poly, outer: Packing, inner: Packing): Blocks {
  const keys: Integer[] = [];
  const starts: number[] = [];
  const count = coefficients.length;
  for (let term = 0; term < count; term = outer.endOfRun(exponents, term, count)) {
    keys.push(outer.keyOf(exponents, term));
    starts.push(term);
  }
  starts.push(count);
  return { coefficients, cells: inner.smallKeysOf(exponents, count), count, keys, starts };
}

/** Fills each block up to a multiple of `ROWS` terms, with zeros in its last cell. */
function inWholeGroups(blocks: Blocks): Blocks {
  const coefficients = noValues();
  const cells = new Int32Array(blocks.cells.length + (ROWS - 1) * blocks.keys.length);
  const starts = [0];
  for (let block = 0; block < blocks.keys.length; block++) {
    const end = blocks.starts[block + 1];
    let at = starts[block];
    for (let term = blocks.starts[block]; term < end; term++) {
      cells[at++] = blocks.cells[term];
      coefficients.push(blocks.coefficients[term]);
    }
    for (; at % ROWS !== 0; coefficients.push(0)) cells[at++] = blocks.cells[end - 1];
    starts.push(at);
  }
  return { coefficients, cells, count: blocks.count, keys: blocks.keys, starts };
}

/** Grows block by block. */
class Product {
  private readonly sums: Accumulator;
  private readonly reader: CellReader;
  private readonly coefficients = noValues();
  private exponents: Uint32Array;
  /** The exponents that name the current block. */
  private readonly shared: Uint32Array;

  constructor(
    private readonly context: Context,
    private readonly left: Blocks,
    private readonly right: Blocks,
    private readonly outer: Packing,
    private readonly inner: Packing,
  ) {
    this.sums = accumulatorFor(context, left, right, inner);
    this.reader = this.sums.reader ?? readerOf(this.sums, inner);
    this.shared = new Uint32Array(inner.radices.length);
    const most = Math.min(left.count * right.count, outer.size * inner.size);
    this.exponents = new Uint32Array(Math.min(most * inner.radices.length, FIRST_EXPONENTS));
  }

  addBlock(key: Integer, rows: readonly number[], columns: readonly number[]): void {
    const { left, right, sums } = this;
    let highest = 0;
    let lowest = this.inner.size;
    let pairs = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const first = left.starts[row];
      const end = left.starts[row + 1];
      const from = right.starts[columns[row]];
      const to = right.starts[columns[row] + 1];
      for (let term = first; term < end; term += ROWS_A_TICK) {
        this.context.tick(to - from);
        sums.add(term, Math.min(term + ROWS_A_TICK, end), from, to);
      }
      highest = Math.max(highest, left.cells[first] + right.cells[from]);
      lowest = Math.min(lowest, left.cells[end - 1] + right.cells[to - 1]);
      pairs += (end - first) * (to - from);
    }
    this.outer.unpack(key, this.shared);
    this.drain(
      highest - lowest <= 16 * pairs ? this.reader.find(highest, lowest) : this.findTouched(rows, columns),
    );
  }

  finish({ variables, modulus }: Ring): Poly {
    const { coefficients } = this;
    const exponents = this.exponents.slice(0, coefficients.length * variables.length);
    const raw = new Poly(variables, modulus, coefficients, exponents);
    const isReduced =
      modulus === undefined && !(this.sums instanceof ValueAccumulator) && !coefficients.includes(0);
    return isReduced ? raw : mapCoefficients(this.context, raw, (coefficient: Value) => coefficient);
  }

  private drain(count: number): void {
    const { reader, coefficients, shared } = this;
    const terms = coefficients.length + count;
    this.context.tick(count);
    checkTermCount(this.context, terms, shared.length);
    if (terms * shared.length > this.exponents.length) {
      checkTermCount(this.context, 2 * terms, shared.length);
      const grown = new Uint32Array(2 * terms * shared.length);
      grown.set(this.exponents);
      this.exponents = grown;
    }
    this.sums.take(reader.used, count, coefficients);
    reader.unpack(count, shared, this.exponents, terms - count);
  }

  /** `CellReader.find` for a block so empty that a scan would cost more. */
  private findTouched(rows: readonly number[], columns: readonly number[]): number {
    const { left, right } = this;
    const { used } = this.reader;
    const cells: number[] = [];
    for (const row of rows) {
      for (let i = left.starts[row]; i < left.starts[row + 1] && left.coefficients[i] !== 0; i++) {
        for (let j = right.starts[columns[row]]; j < right.starts[columns[row] + 1]; j++) {
          cells.push(left.cells[i] + right.cells[j]);
        }
      }
    }
    sortFew(cells, (a, b) => b - a);
    let count = 0;
    for (let i = 0; i < cells.length; i++) if (i === 0 || cells[i] !== cells[i - 1]) used[count++] = cells[i];
    return count;
  }
}
