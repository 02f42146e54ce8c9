import { checkLimit, type Context } from "../context.js";
import { countWork } from "../walks.js";
import type { Integer } from "./types.js";
import { widen } from "./words.js";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_SAFE_BIG = BigInt(MAX_SAFE);
const MIN_SAFE_BIG = -MAX_SAFE_BIG;

/** Below this size, an operation is too quick to be worth measuring. */
const SMALL_BITS = 4096;
const SMALL = 1n << BigInt(SMALL_BITS);
const MINUS_SMALL = -SMALL;
/** The same for an addition, which takes no longer than measuring does. */
const MEDIUM_BITS = 2 ** 20;
const MEDIUM = 1n << BigInt(MEDIUM_BITS);
const MINUS_MEDIUM = -MEDIUM;

/** The one form of an integer. */
export function toInteger(value: bigint): Integer {
  return value <= MAX_SAFE_BIG && value >= MIN_SAFE_BIG ? Number(value) : value;
}

export function addIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= MAX_SAFE) return sum;
  }
  return toInteger(toBig(a) + toBig(b));
}

export function subtractIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (Math.abs(difference) <= MAX_SAFE) return difference;
  }
  return toInteger(toBig(a) - toBig(b));
}

export function multiplyIntegers(context: Context, a: Integer, b: Integer): Integer {
  if (typeof b !== "number") return longProduct(context, a, b);
  return typeof a === "number" && Math.abs(a * b) <= MAX_SAFE ? a * b + 0 : longProduct(context, b, a);
}

/** If only one factor is a number, it is `a`. */
function longProduct(context: Context, a: Integer, b: Integer): Integer {
  if (typeof a === "number" && (a === 0 || a === 1)) return a === 0 ? 0 : b;
  const x = toBig(a);
  const y = toBig(b);
  if ((typeof a === "bigint" && !isSmall(x)) || !isSmall(y) || context.limits.integerBits < 2 * SMALL_BITS) {
    reserveBits(context, bitLength(x) + bitLength(y) - 1);
  }
  return x * y;
}

/** With the type tested first, V8 neither calls a comparison nor throws its code away at the first `bigint`. */
export function isOne(a: Integer): boolean {
  return typeof a === "number" && a === 1;
}

export function toBig(a: Integer): bigint {
  return typeof a === "bigint" ? a : widen(a);
}

function isSmall(a: bigint): boolean {
  return a < SMALL && a > MINUS_SMALL;
}

/** Call before computing an integer of this size: it checks the limit and counts the work. */
export function reserveBits(context: Context, bits: number): void {
  checkLimit(context, "integerBits", bits);
  context.tick(bits >>> 6);
}

/** Counts an operation on an integer towards the time limit, going by a rough idea of its size. */
export function counted(a: bigint): bigint {
  if (!isSmall(a)) countWork((a < MEDIUM && a > MINUS_MEDIUM ? SMALL_BITS : MEDIUM_BITS) >> 6);
  return a;
}

/** A sum is computed first and measured afterwards, since it is hardly longer than its terms. */
export function countedSum(context: Context, sum: Integer): Integer {
  if (typeof sum === "number" || isSmall(sum)) return sum;
  const most = context.limits.integerBits;
  if (most <= MEDIUM_BITS || sum >= MEDIUM || sum <= MINUS_MEDIUM) reserveBits(context, bitLength(sum));
  return sum;
}

/** `a/divisor`, which must be whole. */
export function divideExactly(a: Integer, divisor: Integer): Integer {
  if (isOne(divisor)) return a;
  if (typeof a === "number" && typeof divisor === "number") return a / divisor + 0;
  return toInteger(toBig(a) / toBig(divisor));
}

export function negateInteger(a: Integer): Integer {
  return typeof a === "number" ? 0 - a : -counted(a);
}

export function absInteger(a: Integer): Integer {
  return a < 0 ? negateInteger(a) : a;
}

export function isOdd(a: Integer): boolean {
  return typeof a === "number" ? a % 2 !== 0 : (a & 1n) === 1n;
}

/** `a^n` for n >= 0. */
export function powerOfInteger(context: Context, a: Integer, n: Integer): Integer {
  if (n === 0) return 1;
  if (a === 0 || a === 1 || n === 1) return a;
  if (a === -1) return isOdd(n) ? -1 : 1;
  if (typeof a === "number" && typeof n === "number" && n <= 53) {
    // Math.pow is not exact, even where the result is a safe integer.
    let power = 1;
    for (let rest = n, square = a; rest > 0; rest >>= 1, square *= square) if (rest & 1) power *= square;
    if (Math.abs(power) <= MAX_SAFE) return power;
  }
  reserveBits(context, Math.floor(log2Of(a) * Number(n)) + 1);
  return toBig(a) ** toBig(n);
}

/** The number of binary digits of |a|; 0 for 0. */
export function bitLength(a: Integer): number {
  if (typeof a === "number") {
    const size = Math.abs(a);
    return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  }
  const size = a < 0n ? -a : a;
  const rounded = Number(size);
  if (rounded <= MAX_SAFE) return bitLength(rounded);
  if (rounded === Infinity) return longBitLength(counted(size));
  const log = Math.log2(rounded);
  const nearest = Math.round(log);
  if (Math.abs(log - nearest) > 1e-9) return Math.ceil(log);
  return size >> BigInt(nearest) === 0n ? nearest : nearest + 1;
}

/** Bisects from above, because a shift costs only as much as the bits that it leaves. */
function longBitLength(size: bigint): number {
  let dropped = 0;
  let rest = size;
  for (let step = size < SMALL ? SMALL_BITS / 2 : 2 ** 29; step >= 512; step /= 2) {
    const top = rest >> BigInt(step);
    if (top === 0n) continue;
    rest = top;
    dropped += step;
  }
  return dropped + bitLength(rest);
}

/** log2(|a|), as a double, for integers of any size. */
export function log2Of(a: Integer): number {
  const size = Math.abs(Number(a));
  if (size < Infinity) return Math.log2(size);
  const dropped = bitLength(a) - 64;
  return dropped + Math.log2(Math.abs(Number(toBig(a) >> BigInt(dropped))));
}

/** The floor of the square root of n >= 0. */
export function floorSqrt(n: bigint): bigint {
  const bits = bitLength(n);
  if (bits <= 52) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // The root of the upper half has half the digits right, and one Newton step doubles that.
  const shift = BigInt((bits >> 2) - 1);
  const guess = floorSqrt(n >> (2n * shift));
  const root = ((guess << shift) + (n >> shift) / guess) >> 1n;
  return root * root > n ? root - 1n : root;
}
