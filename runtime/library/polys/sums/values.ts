import { sumOf } from "../../../values/algebra/sum.js";
import type { Context } from "../../../values/context.js";
import { addNumbers } from "../../../values/numbers/arithmetic.js";
import { isNumeric, type Numeric } from "../../../values/numbers/types.js";
import type { Value } from "../../../values/value.js";
import { times } from "../linear.js";
import type { Accumulator, Factor } from "./accumulator.js";

/** Any coefficients. Numbers are added at once; symbolic products wait, so that each sum is built once. */
export class ValueAccumulator implements Accumulator {
  private readonly used: Int32Array;
  private readonly numbers: Numeric[];
  private readonly symbolic = new Map<number, Value[]>();

  constructor(
    private readonly context: Context,
    private readonly a: Factor,
    private readonly b: Factor,
    size: number,
  ) {
    this.numbers = Array<Numeric>(size).fill(0);
    this.used = new Int32Array(2 * size);
  }

  add(first: number, end: number, from: number, to: number): void {
    for (let term = first; term < end; term++) this.addRow(term, from, to);
  }

  private addRow(term: number, from: number, to: number): void {
    const { context, a, b, numbers, symbolic } = this;
    // The zeros that fill up a group of rows must not meet `infinity` or a float.
    if (a.coefficients[term] === 0) return;
    context.tick(to - from);
    for (let j = from; j < to; j++) {
      const cell = a.cells[term] + b.cells[j];
      const product = times(context, a.coefficients[term], b.coefficients[j]);
      this.used[2 * cell] = 1;
      if (isNumeric(product)) numbers[cell] = addNumbers(context, numbers[cell], product);
      else if (symbolic.get(cell)?.push(product) === undefined) symbolic.set(cell, [product]);
    }
  }

  marks(): Int32Array {
    return this.used;
  }

  take(cells: Int32Array, count: number, target: Value[]): void {
    for (let i = 0; i < count; i++) target.push(this.takeCell(cells[i]));
  }

  private takeCell(cell: number): Value {
    const number = this.numbers[cell];
    const products = this.symbolic.get(cell);
    this.numbers[cell] = this.used[2 * cell] = 0;
    if (products === undefined) return number;
    this.symbolic.delete(cell);
    products.push(number);
    return sumOf(this.context, products);
  }
}
