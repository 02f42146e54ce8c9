/*
 * Lehmer's method: run Euclid's algorithm on the leading 53 bits, then apply all its steps at once. Any
 * matrix of determinant 1 or -1 keeps the gcd, so rounding and a last step that overshoots do no harm.
 *
 * The numbers lie in 24-bit limbs, lowest first, because each operation on a `bigint` allocates. A limb may
 * have either sign, and so may a number.
 */
import { absInteger, toBig, toInteger } from "../integer.js";
import type { Integer } from "../types.js";
import { halves, LOW, word } from "../words.js";

export interface Pair<Entry = bigint> {
  readonly a: Entry;
  readonly b: Entry;
}

/** Stands for a, b := p*a + q*b, r*a + s*b. */
export interface Steps<Entry> {
  readonly p: Entry;
  readonly q: Entry;
  readonly r: Entry;
  readonly s: Entry;
}

export const LIMB_CAPACITY_BITS = 24 * 1024;
const LIMB = 2 ** 24;
const TWO_LIMBS = 1n << 48n;
/** A double determines the steps up to about here. Times a limb, this is still exact. */
export const MAX_COFACTOR = 2 ** 27;
/** Adding and subtracting this rounds to an integer. */
const ROUNDER = 1.5 * 2 ** 52;

/** Euclid's steps on a and b, as long as |r| + |s| stays within `bound`. None was possible if q is 0. */
export function leadingSteps(a: number, b: number, bound: number): Steps<number> {
  let ratio = a / b;
  let p = 1;
  let q = 0;
  let r = 0;
  let s = 1;
  for (;;) {
    // The nearest quotient saves three steps in ten.
    const times = ratio + ROUNDER - ROUNDER;
    const nextR = p - times * r;
    const nextS = q - times * s;
    if (!(Math.abs(nextR) + Math.abs(nextS) <= bound)) break;
    ratio = 1 / (ratio - times);
    p = r;
    q = s;
    r = nextR;
    s = nextS;
  }
  return { p, q, r, s };
}

const firstLimbs = new Float64Array(LIMB_CAPACITY_BITS / 24);
const secondLimbs = new Float64Array(firstLimbs.length);

/**
 * Leaves in the limbs a smaller pair with the same gcd, for a >= |b|, and returns their number. It stops at
 * two limbs, or where one number is far below the other. It is one long function so that V8 compiles it
 * once, and not into each caller.
 */
export function reduceInLimbs(a: bigint, b: bigint): number {
  let length = 0;
  // Both numbers, rounded and on one scale.
  let x = 0;
  let y = 0;
  for (;;) {
    const isTop = a < TWO_LIMBS;
    // The top limb keeps the sign.
    const mask = isTop ? -1 : LIMB - 1;
    word[0] = a;
    firstLimbs[length] = halves[LOW] & (LIMB - 1);
    firstLimbs[length + 1] = ((halves[LOW] >>> 24) | (halves[1 - LOW] << 8)) & mask;
    word[0] = b;
    secondLimbs[length] = halves[LOW] & (LIMB - 1);
    secondLimbs[length + 1] = ((halves[LOW] >>> 24) | (halves[1 - LOW] << 8)) & mask;
    x = (x / LIMB + firstLimbs[length]) / LIMB + firstLimbs[length + 1];
    y = (y / LIMB + secondLimbs[length]) / LIMB + secondLimbs[length + 1];
    length += 2;
    if (isTop) break;
    a >>= 48n;
    b >>= 48n;
  }
  for (;;) {
    while (length > 2 && firstLimbs[length - 1] === 0 && secondLimbs[length - 1] === 0) length--;
    if (length === 2) return length;
    const { p, q, r, s } = leadingSteps(x, y, MAX_COFACTOR);
    if (q === 0) return length;
    let first = 0;
    let second = 0;
    x = y = 0;
    for (let i = 0; i < length; i++) {
      first += p * firstLimbs[i] + q * secondLimbs[i];
      second += r * firstLimbs[i] + s * secondLimbs[i];
      const firstCarry = first / LIMB + ROUNDER - ROUNDER;
      const secondCarry = second / LIMB + ROUNDER - ROUNDER;
      x = x / LIMB + (firstLimbs[i] = first - firstCarry * LIMB);
      y = y / LIMB + (secondLimbs[i] = second - secondCarry * LIMB);
      first = firstCarry;
      second = secondCarry;
    }
    // The numbers have not grown, so the top limb has room for its carry.
    firstLimbs[length - 1] += first * LIMB;
    secondLimbs[length - 1] += second * LIMB;
    x += first * LIMB;
    y += second * LIMB;
  }
}

/** The absolute values that `reduceInLimbs` has left, if in two limbs. */
export function shortPair(): Pair<number> {
  return {
    a: Math.abs(firstLimbs[1] * LIMB + firstLimbs[0]),
    b: Math.abs(secondLimbs[1] * LIMB + secondLimbs[0]),
  };
}

/** The same for any number of limbs. */
export function longPair(length: number): Pair<Integer> {
  return { a: readSize(firstLimbs, length), b: readSize(secondLimbs, length) };
}

function readSize(limbs: Float64Array, length: number): Integer {
  let value = length % 2 === 1 ? toBig(limbs[--length]) : 0n;
  for (; length > 0; length -= 2)
    value = (value << 48n) + toBig(limbs[length - 1] * LIMB + limbs[length - 2]);
  return absInteger(toInteger(value));
}
