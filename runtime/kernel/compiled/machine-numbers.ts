// Helpers on unboxed numbers. NaN tells emitted code to take the general way.
import { Rational } from "../../values/numbers/types.js";

/** The double for a value that is no float. */
export function exactDouble(value: unknown): number {
  return typeof value === "number" ? value : fractionDouble(value);
}

/** A call, not a constant: V8 leaves a branch out of its code until a call in it has run. */
export function notDouble(): number {
  return NaN;
}

/** The same integer, unboxed if it fits 32 bits. */
export function compact(integer: number): number {
  return (integer | 0) === integer ? integer | 0 : integer;
}

function fractionDouble(value: unknown): number {
  if (!(value instanceof Rational)) return NaN;
  const { numerator, denominator } = value;
  return typeof numerator === "number" && typeof denominator === "number" ? numerator / denominator : NaN;
}

/** Exact as long as the result is a safe integer. */
export function smallPower(base: number, exponent: number): number {
  if (base === -1) return exponent % 2 === 0 ? 1 : -1;
  if (exponent < 0 || exponent > 53) return NaN;
  let power = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square)
    if (rest & 1) power *= square;
  return power;
}

const SPLIT = 2 ** 17;
/** Up to this modulus, a factor times half of another is exact. */
const MAX_SPLIT_MODULUS = 2 ** 34;

/** A small integer congruent to a*b modulo m > 0, for a product that is too large for a double. */
export function wideProduct(a: number, b: number, m: number): number {
  if (m > MAX_SPLIT_MODULUS) return Number((BigInt(a) * BigInt(b)) % BigInt(m));
  // Division cuts towards zero, so that no product exceeds what was divided.
  const x = a - Math.trunc(a / m) * m;
  const y = b - Math.trunc(b / m) * m;
  const high = Math.trunc(y / SPLIT);
  const upper = x * high;
  return (upper - Math.trunc(upper / m) * m) * SPLIT + x * (y - high * SPLIT);
}
