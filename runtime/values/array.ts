import { Complex, Float } from "./numbers/types.js";
import { NOBODY, type Owner } from "./ownership.js";
import { shareFields, type Value } from "./value.js";

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export function entryCount(bounds: readonly Bounds[]): number {
  return bounds.reduce((count, { low, high }) => count * (high - low + 1), 1);
}

/** Entries lie row by row. */
abstract class Grid {
  owner: Owner = NOBODY;
  /** The lower bound of the first index, and the lower bound and extent of the last: for emitted code. */
  readonly low: number;
  readonly lastLow: number;
  readonly width: number;

  constructor(readonly bounds: readonly Bounds[]) {
    const last = bounds[bounds.length - 1];
    this.low = bounds[0].low;
    this.lastLow = last.low;
    this.width = last.high - last.low + 1;
  }

  /** Where the entry lies, or -1 unless the indices are integers within the bounds, one for each. */
  offsetOf(indices: readonly Value[]): number {
    if (indices.length !== this.bounds.length) return -1;
    let offset = 0;
    for (let axis = 0; axis < indices.length; axis++) {
      const index = indices[axis];
      const { low, high } = this.bounds[axis];
      if (typeof index !== "number" || index < low || index > high) return -1;
      offset = offset * (high - low + 1) + index - low;
    }
    return offset;
  }

  indicesAt(offset: number): number[] {
    const indices: number[] = [];
    for (let axis = this.bounds.length - 1; axis >= 0; axis--) {
      const { low, high } = this.bounds[axis];
      indices.unshift(low + (offset % (high - low + 1)));
      offset = Math.floor(offset / (high - low + 1));
    }
    return indices;
  }
}

export class ArrayValue extends Grid {
  declare readonly kind: "array";
  rank: number;

  /** An unset entry is `undefined`. */
  constructor(
    bounds: readonly Bounds[],
    readonly items: readonly (Value | undefined)[],
  ) {
    super(bounds);
    this.rank = bounds.length;
  }

  copy(): ArrayValue {
    return new ArrayValue(this.bounds, this.items.slice());
  }
}
shareFields(ArrayValue, { kind: "array" });

export class HfArray extends Grid {
  declare readonly kind: "hfarray";

  /** `imaginary` exists once an entry has been complex. */
  constructor(
    bounds: readonly Bounds[],
    readonly real: Float64Array,
    public imaginary: Float64Array | undefined = undefined,
  ) {
    super(bounds);
  }

  /** Lets emitted code treat a real vector as it treats a `FloatList`. */
  get doubles(): Float64Array | undefined {
    return this.imaginary === undefined && this.bounds.length === 1 ? this.real : undefined;
  }

  entryAt(offset: number): Float | Complex {
    const re = new Float(this.real[offset]);
    const im = this.imaginary?.[offset] ?? 0;
    return im === 0 ? re : new Complex(re, new Float(im));
  }

  copy(): HfArray {
    return new HfArray(this.bounds, this.real.slice(), this.imaginary?.slice());
  }
}
shareFields(HfArray, { kind: "hfarray" });
