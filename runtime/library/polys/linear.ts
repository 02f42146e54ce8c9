// Sums of polynomials, and their multiples by a coefficient or a term.
import { productOf } from "../../values/algebra/product.js";
import { sumOf } from "../../values/algebra/sum.js";
import type { Context } from "../../values/context.js";
import { multiplyNumbers } from "../../values/numbers/arithmetic.js";
import { gcd } from "../../values/numbers/gcd.js";
import { divideExactly, multiplyIntegers } from "../../values/numbers/integer.js";
import { denominatorOf } from "../../values/numbers/rational.js";
import { isExact, isInteger, isNumeric, type Integer } from "../../values/numbers/types.js";
import type { Poly } from "../../values/poly.js";
import type { Value } from "../../values/value.js";
import { gallop } from "./gallop.js";
import { checkDegree, compareExponents, mapCoefficients, TermList, type Ring } from "./terms.js";

export function times(context: Context, a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return multiplyIntegers(context, a, b);
  return isNumeric(a) && isNumeric(b) ? multiplyNumbers(context, a, b) : productOf(context, [a, b]);
}

export function addPolys(context: Context, ring: Ring, polys: readonly Poly[]): Poly {
  const count = polys.reduce((sum, p) => sum + p.coefficients.length, 0);
  const terms = new TermList(context, ring, count);
  if (polys.length === 2) return merge(context, polys[0], polys[1], terms);
  for (const p of polys) terms.pushAll(p);
  return terms.collect();
}

/** Copies the terms of the longer polynomial in runs, between those of the shorter. */
function merge(context: Context, a: Poly, b: Poly, terms: TermList): Poly {
  const [long, short] = a.coefficients.length < b.coefficients.length ? [b, a] : [a, b];
  const count = long.coefficients.length;
  let taken = 0;
  let term = 0;
  const order = (other: number): number =>
    compareExponents(long.exponents, other, short.exponents, term, a.variables.length);
  const comesBefore = (other: number): boolean => order(other) < 0;
  for (; term < short.coefficients.length; term++) {
    context.tick();
    const position = gallop(taken, count, comesBefore);
    terms.pushAll(long, taken, position);
    taken = position;
    let coefficient = short.coefficients[term];
    if (taken < count && order(taken) === 0) {
      const like = long.coefficients[taken++];
      coefficient = sumOf(context, long === a ? [like, coefficient] : [coefficient, like]);
    }
    terms.push(coefficient, short.exponents, term);
  }
  terms.pushAll(long, taken);
  return terms.finish();
}

export function subtractPolys(context: Context, a: Poly, b: Poly): Poly {
  return addPolys(context, a, [a, scalePoly(context, b, -1)]);
}

export function scalePoly(context: Context, p: Poly, factor: Value): Poly {
  return factor === 1 ? p : mapCoefficients(context, p, (coefficient) => times(context, coefficient, factor));
}

/** Adds `p` times a term to the list. Exponents may be negative where the term's inverse divides `p`. */
export function pushMultiple(
  context: Context,
  terms: TermList,
  p: Poly,
  factor: Value,
  shift: ArrayLike<number>,
): void {
  context.tick(p.coefficients.length);
  const width = shift.length;
  const exponents = new Uint32Array(width);
  for (let term = 0; term < p.coefficients.length; term++) {
    for (let i = 0; i < width; i++) exponents[i] = checkDegree(p.exponents[term * width + i] + shift[i]);
    terms.push(times(context, p.coefficients[term], factor), exponents);
  }
}

export function multiplyByTerm(context: Context, p: Poly, factor: Value, shift: ArrayLike<number>): Poly {
  const terms = new TermList(context, p, p.coefficients.length);
  pushMultiple(context, terms, p, factor, shift);
  return terms.finish();
}

/** The least common denominator, if all coefficients are integers or fractions. */
export function commonDenominator(context: Context, p: Poly): Integer | undefined {
  if (p.coefficients.every(isInteger)) return 1;
  let common: Integer = 1;
  for (const coefficient of p.coefficients) {
    if (typeof coefficient !== "object") continue;
    if (!isExact(coefficient)) return undefined;
    const denominator = denominatorOf(coefficient);
    common = multiplyIntegers(context, common, divideExactly(denominator, gcd(common, denominator)));
  }
  return common;
}
