// Cutting integers into pieces whose products doubles can add without rounding.
import { toBig, toInteger } from "../../../values/numbers/integer.js";
import type { Integer } from "../../../values/numbers/types.js";
import type { Value } from "../../../values/value.js";
import { Layers, type Accumulator, type Factor } from "./accumulator.js";
import { addDoubleProducts, type Pass } from "./products.js";
import type { Sizes } from "./sizes.js";

/** How the coefficients of one factor are cut up. */
interface Limbs {
  readonly count: number;
  readonly bits: number;
}

/** A multiplication of bigints costs about as much as this many passes in doubles. */
const MAX_PASSES = 48;
const MAX_CELLS = 2 ** 24;

/** The fewest limbs with which no sum of products leaves the safe integers. */
export function chooseSplit(
  a: Sizes,
  { largest, total }: Sizes,
  shorter: number,
  size: number,
): [Limbs, Limbs] | undefined {
  const aBits = bitsOf(a.largest);
  // Joining the limbs of a result takes a bigint operation for each pass, which few products do not repay.
  let passes = Math.min(MAX_PASSES, shorter / 2, MAX_CELLS / size) + 1;
  let best: [Limbs, Limbs] | undefined;
  for (let count = 1; count < passes; count++) {
    const bits = Math.ceil(bitsOf(largest) / count);
    const room = 53 - bitsOf(Math.min(total, shorter * 2 ** bits));
    const aCount = Math.ceil(aBits / room);
    if (!(room > 0 && aCount * count < passes)) continue;
    passes = aCount * count;
    best = [
      { count: aCount, bits: room },
      { count, bits },
    ];
  }
  return best;
}

/** Errs upwards, to cover the rounding of its argument. */
function bitsOf(size: number): number {
  return Math.floor(Math.log2(size) + 1e-6) + 1;
}

/** Limbs carry the sign of their integer. */
function limbsOf(integers: readonly Integer[], { count, bits }: Limbs): Float64Array[] {
  const limbs = Array.from({ length: count }, () => new Float64Array(integers.length));
  const radix = 2 ** bits;
  for (let term = 0; term < integers.length; term++) {
    let rest = integers[term];
    for (let i = 0; i < count; i++) {
      const limb = typeof rest === "number" ? rest % radix : Number(rest % BigInt(radix));
      limbs[i][term] = limb;
      rest = typeof rest === "number" ? (rest - limb) / radix : rest / BigInt(radix);
    }
  }
  return limbs;
}

interface LimbPass extends Pass<Float64Array> {
  readonly shift: bigint;
  readonly weight: number;
}

/** Integers, exactly, in doubles: one pass for each pair of limbs. */
export class LimbAccumulator implements Accumulator {
  private readonly layers: Layers;
  private readonly passes: readonly LimbPass[];

  constructor(
    private readonly a: Factor<Integer>,
    private readonly b: Factor<Integer>,
    size: number,
    [aLimbs, bLimbs]: [Limbs, Limbs],
  ) {
    this.layers = new Layers(size, aLimbs.count * bLimbs.count);
    const rights = limbsOf(b.coefficients, bLimbs);
    this.passes = limbsOf(a.coefficients, aLimbs).flatMap((left, i) =>
      rights.map((right, j) => {
        const shift = i * aLimbs.bits + j * bLimbs.bits;
        const sums = new Float64Array(this.layers.buffer, 8 * size * (i * bLimbs.count + j), size);
        return { left, right, sums, shift: BigInt(shift), weight: 2 ** shift };
      }),
    );
  }

  add(first: number, end: number, from: number, to: number): void {
    for (let i = 0; i < this.passes.length; i++)
      addDoubleProducts(this.passes[i], this.a.cells, this.b.cells, first, end, from, to);
  }

  marks(highest: number, lowest: number): Int32Array {
    return this.layers.marks(highest, lowest);
  }

  take(cells: Int32Array, count: number, target: Value[]): void {
    for (let i = 0; i < count; i++) target.push(this.takeCell(cells[i]));
  }

  private takeCell(cell: number): Integer {
    let small = 0;
    let big = 0n;
    for (let i = 0; i < this.passes.length; i++) {
      const { sums, shift, weight } = this.passes[i];
      const part = sums[cell] * weight;
      if (Math.abs(part) + Math.abs(small) <= Number.MAX_SAFE_INTEGER) small += part;
      else big += BigInt(sums[cell]) << shift;
      sums[cell] = 0;
    }
    return big === 0n ? small : toInteger(big + toBig(small));
  }
}
