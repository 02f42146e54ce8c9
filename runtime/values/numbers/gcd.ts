import type { Context } from "../context.js";
import { reduceByHalves } from "./gcd/halving.js";
import { LIMB_CAPACITY_BITS, longPair, reduceInLimbs, shortPair } from "./gcd/lehmer.js";
import { absInteger, bitLength, divideExactly, multiplyIntegers, toBig, toInteger } from "./integer.js";
import type { Integer } from "./types.js";
import { narrow } from "./words.js";

const LIMB_CAPACITY = 1n << BigInt(LIMB_CAPACITY_BITS);
const MAX_INT32 = 2 ** 31 - 1;

/** The greatest common divisor, never negative; `gcd(0, 0)` is 0. A context lets a time limit stop it. */
export function gcd(a: Integer, b: Integer, context?: Context): Integer {
  if (typeof a === "number") {
    return typeof b === "number" ? smallGcd(Math.abs(a), Math.abs(b)) : mixedGcd(b, Math.abs(a));
  }
  if (typeof b === "number") return mixedGcd(a, Math.abs(b));
  return b === 0n ? mixedGcd(a, 0) : bigGcd(a, b < 0n ? -b : b, context);
}

/** The least common multiple, never negative. */
export function lcm(context: Context, a: Integer, b: Integer): Integer {
  if (a === 0 || b === 0) return 0;
  return absInteger(multiplyIntegers(context, divideExactly(a, gcd(a, b, context)), b));
}

function mixedGcd(big: bigint, small: number): Integer {
  if (small === 0) return toInteger(big < 0n ? -big : big);
  return small === 1 ? 1 : smallGcd(small, Math.abs(narrow(big % toBig(small))));
}

/** For b > 0. */
export function bigGcd(a: bigint, b: bigint, context: Context | undefined): Integer {
  const rest = a % b;
  const limbs = tryLimbs(b, rest);
  // All that is rare is behind one call: V8 throws optimised code away when a branch is first taken.
  if (limbs !== 2) return finishGcd(b, rest, limbs, context);
  const pair = shortPair();
  return smallGcd(pair.a, pair.b);
}

/** The number of limbs that remain, or 0 if they were not used. */
function tryLimbs(b: bigint, rest: bigint): number {
  return rest !== 0n && b < LIMB_CAPACITY ? reduceInLimbs(b, rest) : 0;
}

function finishGcd(b: bigint, rest: bigint, limbs: number, context: Context | undefined): Integer {
  for (; rest !== 0n; limbs = tryLimbs(b, rest)) {
    const pair =
      limbs > 0 ? longPair(limbs) : reduceByHalves(b, rest < 0n ? -rest : rest, bitLength(b) >> 1, context);
    if (typeof pair.a === "number" || typeof pair.b === "number") return gcd(pair.a, pair.b);
    if (pair.b === 0n) return toInteger(pair.a);
    // Both reductions need operands of like size, and stop where they no longer have them.
    b = pair.b;
    rest = pair.a % b;
  }
  return toInteger(b);
}

/** For safe integers that are not negative. */
function smallGcd(a: number, b: number): number {
  while (a > MAX_INT32 || b > MAX_INT32) {
    if (b === 0) return a;
    // Exact for safe integers, and far quicker than `%` on doubles.
    const rest = a - Math.floor(a / b) * b;
    a = b;
    b = rest;
  }
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}
