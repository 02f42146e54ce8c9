// Building polynomials term by term, and reading their terms.
import { sumOf } from "../../values/algebra/sum.js";
import { sortFew } from "../../values/algebra/terms.js";
import { checkLimit, type Context } from "../../values/context.js";
import { limitExceeded, invalidArgument } from "../../values/fault.js";
import { mods } from "../../values/numbers/modular.js";
import { isZero } from "../../values/numbers/real.js";
import { isExact } from "../../values/numbers/types.js";
import { Poly } from "../../values/poly.js";
import { NIL } from "../../values/symbols.js";
import type { Value } from "../../values/value.js";

/** The variables and the kind of coefficients. Every polynomial stands for its own ring. */
export type Ring = Pick<Poly, "variables" | "modulus">;

export const MAX_DEGREE = 2 ** 31 - 1;
/** From so many terms on, the engine copies their exponents faster than a loop. */
const LONG_RUN = 16;

export function checkDegree(degree: number): number {
  if (degree <= MAX_DEGREE) return degree;
  throw limitExceeded(`The degree of a polynomial is at most ${MAX_DEGREE}.`);
}

/** The form that a coefficient has in the ring: residues lie on both sides of zero. */
export function reduced(context: Context, { modulus }: Ring, coefficient: Value): Value {
  if (modulus === undefined) return coefficient;
  if (isExact(coefficient)) return mods(context, coefficient, modulus);
  throw invalidArgument(`${context.describe(coefficient)} is not in IntMod(${modulus}).`);
}

/** Cut from an array of objects: one that changes its layout as coefficients grow throws compiled code away. */
export function noValues(): Value[] {
  return [NIL].slice(1);
}

/** Call it before taking room for so many terms. */
export function checkTermCount(context: Context, terms: number, width: number): void {
  // A term weighs about as much as four exponents, and room is taken ahead of need.
  checkLimit(context, "entries", (terms * Math.max(width, 4)) / 8);
}

/** Negative if the term `i` of `a` comes before the term `j` of `b`, and zero for like terms. */
export function compareExponents(
  a: Uint32Array,
  i: number,
  b: Uint32Array,
  j: number,
  width: number,
): number {
  for (let k = 0; k < width; k++) {
    const difference = b[j * width + k] - a[i * width + k];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A polynomial under construction. */
export class TermList {
  private readonly coefficients = noValues();
  private readonly width: number;
  private exponents: Uint32Array;

  constructor(
    private readonly context: Context,
    private readonly ring: Ring,
    capacity = 4,
  ) {
    this.width = ring.variables.length;
    this.exponents = this.allocate(capacity);
  }

  /** Takes the exponents of the given term from `source`. A zero coefficient adds nothing. */
  push(coefficient: Value, source: Uint32Array, term = 0): void {
    const { width, ring } = this;
    const value = ring.modulus === undefined ? coefficient : reduced(this.context, ring, coefficient);
    if (typeof value === "object" ? isZero(value) : value === 0) return;
    const offset = this.coefficients.length * width;
    if (offset + width > this.exponents.length) this.grow(4);
    const { exponents } = this;
    for (let i = 0; i < width; i++) exponents[offset + i] = source[term * width + i];
    this.coefficients.push(value);
  }

  /** The terms `first` up to `end` of a sum in this ring. Only a short one may hold zeros. */
  pushAll(
    { coefficients, exponents }: Pick<Poly, "coefficients" | "exponents">,
    first = 0,
    end = coefficients.length,
  ): void {
    const { width } = this;
    this.context.tick(end - first);
    if (end - first < LONG_RUN) {
      for (let term = first; term < end; term++) this.push(coefficients[term], exponents, term);
      return;
    }
    const offset = this.coefficients.length * width;
    if (offset + (end - first) * width > this.exponents.length) this.grow(end - first);
    this.exponents.set(exponents.subarray(first * width, end * width), offset);
    for (let term = first; term < end; term++) this.coefficients.push(coefficients[term]);
  }

  /** For terms that were pushed in falling order. */
  finish(): Poly {
    const length = this.coefficients.length * this.width;
    const exponents = length === this.exponents.length ? this.exponents : this.exponents.slice(0, length);
    return new Poly(this.ring.variables, this.ring.modulus, this.coefficients, exponents);
  }

  /** For terms in any order: sorts them and adds like ones. */
  collect(): Poly {
    const { coefficients, exponents, width, context } = this;
    let sorted = 1;
    while (
      sorted < coefficients.length &&
      compareExponents(exponents, sorted - 1, exponents, sorted, width) < 0
    )
      sorted++;
    if (sorted >= coefficients.length) return this.finish();
    const compare = (a: number, b: number): number => compareExponents(exponents, a, exponents, b, width);
    context.tick(coefficients.length * 4);
    const order = coefficients.map((_, term) => term);
    sortFew(order, compare);
    const result = new TermList(context, this.ring, order.length);
    for (let next = 0; next < order.length;) {
      const start = next++;
      while (next < order.length && compare(order[start], order[next]) === 0) next++;
      const like = next > start + 1 && order.slice(start, next).map((term) => coefficients[term]);
      result.push(like ? sumOf(context, like) : coefficients[order[start]], exponents, order[start]);
    }
    return result.finish();
  }

  private grow(more: number): void {
    const grown = this.allocate(2 * this.coefficients.length + more);
    grown.set(this.exponents);
    this.exponents = grown;
  }

  private allocate(terms: number): Uint32Array {
    checkTermCount(this.context, terms, this.width);
    return new Uint32Array(terms * this.width);
  }
}

/** `coefficient` times the variables to these exponents, or the constant if there are none. */
export function monomial(context: Context, ring: Ring, coefficient: Value, exponents?: Uint32Array): Poly {
  const terms = new TermList(context, ring, 1);
  terms.push(coefficient, exponents ?? new Uint32Array(ring.variables.length));
  return terms.finish();
}

export function isZeroPoly(p: Poly): boolean {
  return p.coefficients.length === 0;
}

export function isConstant(p: Poly): boolean {
  return p.coefficients.length <= 1 && p.exponents.every((exponent) => exponent === 0);
}

/** A copy of the exponents of one term. */
export function exponentsOf(p: Poly, term: number): Uint32Array {
  return p.exponents.slice(term * p.variables.length, (term + 1) * p.variables.length);
}

/** The highest exponent of each variable. */
export function degreesOf(p: Poly): number[] {
  const degrees = p.variables.map(() => 0);
  const { exponents } = p;
  for (let offset = 0; offset < exponents.length; offset += degrees.length) {
    for (let i = 0; i < degrees.length; i++)
      if (exponents[offset + i] > degrees[i]) degrees[i] = exponents[offset + i];
  }
  return degrees;
}

export function mapCoefficients(context: Context, p: Poly, change: (coefficient: Value) => Value): Poly {
  context.tick(p.coefficients.length);
  const terms = new TermList(context, p, p.coefficients.length);
  p.coefficients.forEach((coefficient, term) => terms.push(change(coefficient), p.exponents, term));
  return terms.finish();
}

/** The coefficients with respect to one variable, by exponent. They stay in the ring, free of that variable. */
export function coefficientsIn(context: Context, p: Poly, variable: number): Map<number, Poly> {
  context.tick(p.coefficients.length);
  const width = p.variables.length;
  const exponents = p.exponents.slice();
  const groups = new Map<number, TermList>();
  p.coefficients.forEach((coefficient, term) => {
    const exponent = exponents[term * width + variable];
    exponents[term * width + variable] = 0;
    let group = groups.get(exponent);
    if (group === undefined) groups.set(exponent, (group = new TermList(context, p, 1)));
    group.push(coefficient, exponents, term);
  });
  return new Map(Array.from(groups, ([exponent, group]) => [exponent, group.finish()]));
}
