import type { Value } from "../../../values/value.js";
import type { Accumulator } from "./accumulator.js";
import { addDoubleProducts, type Pass } from "./products.js";

/** For integers whose sums all stay safe. */
export class DoubleAccumulator implements Accumulator {
  private readonly bits: Int32Array;

  constructor(
    private readonly leftCells: Int32Array,
    private readonly rightCells: Int32Array,
    private readonly pass: Pass<Float64Array>,
  ) {
    this.bits = new Int32Array(pass.sums.buffer);
  }

  add(first: number, end: number, from: number, to: number): void {
    addDoubleProducts(this.pass, this.leftCells, this.rightCells, first, end, from, to);
  }

  marks(): Int32Array {
    return this.bits;
  }

  take(cells: Int32Array, count: number, target: Value[]): void {
    const { sums } = this.pass;
    for (let i = 0; i < count; i++) {
      target.push(sums[cells[i]]);
      sums[cells[i]] = 0;
    }
  }
}
