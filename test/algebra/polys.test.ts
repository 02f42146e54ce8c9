import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { dividePolys, exactQuotient } from "../../runtime/library/polys/divide.js";
import { gcdOfPolys, unitNormal } from "../../runtime/library/polys/gcd.js";
import { addPolys, pushMultiple } from "../../runtime/library/polys/linear.js";
import { multiplyPolys } from "../../runtime/library/polys/multiply.js";
import { powerOfPoly } from "../../runtime/library/polys/power.js";
import { suitsMachine } from "../../runtime/library/polys/sums/machine-words.js";
import { exponentsOf, isZeroPoly, monomial, TermList } from "../../runtime/library/polys/terms.js";
import { equal } from "../../runtime/values/equality.js";
import { toInteger } from "../../runtime/values/numbers/integer.js";
import { makeRational } from "../../runtime/values/numbers/rational.js";
import type { Poly } from "../../runtime/values/poly.js";
import { identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { bigIntegers, contextAt, FUZZ, integers } from "../numbers/support.js";

const context = contextAt(10);
const FEWER = { ...FUZZ, numRuns: Math.ceil(FUZZ.numRuns / 15) };
const small = fc.integer({ min: -9, max: 9 });
const ofBits = (bits: number) => bigIntegers(bits).map(toInteger);
const multiply = (a: Poly, b: Poly) => multiplyPolys(context, a, b);

interface Shape {
  width: number;
  degree: number;
  terms: number;
  coefficients?: fc.Arbitrary<Value>;
  modulus?: number | bigint;
}

function polyOf(width: number, modulus: Shape["modulus"], terms: [Value, number[]][]) {
  const variables = Array.from({ length: width }, (_, i) => identifier(`x${i}`));
  const list = new TermList(context, { variables, modulus });
  for (const [coefficient, exponents] of terms) list.push(coefficient, Uint32Array.from(exponents));
  return list.collect();
}

function polys({ width, degree, terms, coefficients = small, modulus }: Shape) {
  const exponents = fc.array(fc.nat(degree), { minLength: width, maxLength: width });
  return fc
    .array(fc.tuple(coefficients, exponents), { maxLength: terms, size: "max" })
    .map((list) => polyOf(width, modulus, list));
}

function schoolProduct(a: Poly, b: Poly) {
  const list = new TermList(context, a);
  a.coefficients.forEach((coefficient, term) =>
    pushMultiple(context, list, b, coefficient, exponentsOf(a, term)),
  );
  return list.collect();
}

const fractions = fc.tuple(small, fc.integer({ min: 1, max: 12 })).map(([n, d]) => makeRational(n, d));

describe("a product agrees with the school method", () => {
  test.each<[string, Shape]>([
    ["dense", { width: 3, degree: 4, terms: 80 }],
    ["near the end of the safe integers", { width: 2, degree: 6, terms: 40, coefficients: ofBits(25) }],
    ["near the end of a machine word", { width: 2, degree: 6, terms: 40, coefficients: ofBits(30) }],
    ["in words that wrap around", { width: 2, degree: 6, terms: 40, coefficients: ofBits(52) }],
    ["in several limbs", { width: 2, degree: 10, terms: 100, coefficients: ofBits(70) }],
    ["with mixed sizes", { width: 2, degree: 8, terms: 60, coefficients: integers }],
    ["sparse", { width: 3, degree: 400, terms: 60 }],
    ["with keys beyond the safe integers", { width: 5, degree: 2 ** 29, terms: 12 }],
    ["with fractions", { width: 2, degree: 5, terms: 20, coefficients: fractions }],
    [
      "with names",
      { width: 2, degree: 3, terms: 12, coefficients: fc.oneof(small, fc.constant(identifier("a"))) },
    ],
    ["of residues", { width: 2, degree: 6, terms: 40, coefficients: integers, modulus: 2n ** 61n - 1n }],
  ])("%s", (_, shape) => {
    fc.assert(
      fc.property(polys(shape), polys(shape), (a, b) => equal(multiply(a, b), schoolProduct(a, b))),
      FEWER,
    );
  });

  test("where sums cancel, or are multiples of 2^63", () => {
    const powersOfTwo = fc
      .tuple(fc.constantFrom(0n, 31n, 32n, 50n), fc.constantFrom(1n, -1n))
      .map(([bits, sign]) => toInteger(sign << bits));
    const shape = { width: 2, degree: 4, terms: 20, coefficients: powersOfTwo };
    fc.assert(
      fc.property(polys(shape), polys(shape), (a, b) => equal(multiply(a, b), schoolProduct(a, b))),
      FUZZ,
    );
  });

  test("where the middle coefficient reaches its bound, at every size", () => {
    const level = (coefficient: bigint) =>
      polyOf(
        1,
        undefined,
        Array.from({ length: 8 }, (_, k) => [toInteger(coefficient), [k]]),
      );
    for (let bits = 20n; bits < 95n; bits++) {
      for (const offset of [-1n, 0n, 1n]) {
        const a = level((1n << bits) + offset);
        for (const b of [level(1n << 25n), level(1n - (1n << 25n))]) {
          expect(equal(multiply(a, b), schoolProduct(a, b))).toBe(true);
        }
      }
    }
  });

  const dense = (k: number) => [k % 25, Math.floor(k / 25)];
  test.each<[string, number, number, (k: number) => number[]]>([
    ["safe sums", 10, 10, dense],
    ["sums in a word", 26, 26, dense],
    ["sums that wrap around", 40, 56, dense],
    ["sums that cancel", 1, 1, dense],
    ["one variable", 26, 26, (k) => [k]],
    ["several blocks", 26, 26, (k) => [k % 2, 3 * (k % 3), 5 * (k % 5), k % 7, k % 11]],
    ["blocks that are nearly empty", 26, 26, (k) => [900 * (k % 50), 5000 * Math.floor(k / 50)]],
  ])("long, in WebAssembly and without it, with %s", (_, leftBits, rightBits, exponentsAt) => {
    const long = (seed: number, bits: number) =>
      polyOf(
        exponentsAt(0).length,
        undefined,
        fc
          .sample(ofBits(bits), { seed, numRuns: 600 })
          .map((coefficient, k) => [coefficient || 1, exponentsAt(k)]),
      );
    const [a, b] = [long(1, leftBits), long(2, rightBits)];
    const pairs = a.coefficients.length * b.coefficients.length;
    const expected = schoolProduct(a, b);
    expect(suitsMachine(pairs)).toBe(true);
    expect(equal(multiply(a, b), expected)).toBe(true);
    onTestFinished(() => void vi.unstubAllGlobals());
    vi.stubGlobal("WebAssembly", { Module: WebAssembly.Module });
    expect(equal(multiply(a, b), expected), "without a memory").toBe(true);
    vi.stubGlobal("WebAssembly", undefined);
    expect(suitsMachine(pairs)).toBe(false);
    expect(equal(multiply(a, b), expected)).toBe(true);
  });

  test("with more terms than there is room for at first", () => {
    const powers = (step: number) =>
      polyOf(
        8,
        undefined,
        Array.from({ length: 200 }, (_, k) => [k + 1, [0, 0, 0, 0, 0, 0, 0, step * k]]),
      );
    const [a, b] = [powers(1), powers(200)];
    expect(equal(multiply(a, b), schoolProduct(a, b))).toBe(true);
  });

  test("long and dense, as one product of integers", () => {
    const dense = (seed: number) =>
      polyOf(
        1,
        undefined,
        fc.sample(ofBits(100), { seed, numRuns: 400 }).map((coefficient, k) => [coefficient, [k]]),
      );
    const [a, b] = [dense(1), dense(2)];
    expect(equal(multiply(a, b), schoolProduct(a, b))).toBe(true);
  });
});

test("a sum of two polynomials has the terms of both, collected", () => {
  const sizes = fc.constantFrom(3, 150).chain((terms) => polys({ width: 2, degree: 12, terms }));
  fc.assert(
    fc.property(sizes, sizes, (a, b) => {
      const list = new TermList(context, a);
      for (const p of [a, b]) p.coefficients.forEach((value, term) => list.push(value, p.exponents, term));
      return equal(addPolys(context, a, [a, b]), list.collect());
    }),
    FUZZ,
  );
});

describe.each<[string, Shape]>([
  ["in one variable", { width: 1, degree: 8, terms: 6, coefficients: integers }],
  ["in three variables", { width: 3, degree: 3, terms: 5 }],
  ["in too many variables for the heuristic gcd", { width: 9, degree: 3, terms: 3 }],
  ["modulo 2", { width: 2, degree: 3, terms: 5, modulus: 2 }],
  ["modulo 101", { width: 1, degree: 9, terms: 6, modulus: 101 }],
])("polynomials %s", (_, shape) => {
  const nonZero = polys(shape).filter((p) => !isZeroPoly(p));

  test("have powers that are repeated products", () => {
    fc.assert(
      fc.property(polys(shape), fc.nat(5), (p, n) =>
        equal(
          powerOfPoly(context, p, n),
          Array<Poly>(n)
            .fill(p)
            .reduce(schoolProduct, monomial(context, p, 1)),
        ),
      ),
      FEWER,
    );
  });

  test("are their quotient times the divisor, plus the remainder", () => {
    fc.assert(
      fc.property(polys(shape), nonZero, (a, b) => {
        const { quotient, remainder } = dividePolys(context, a, b);
        const restored = addPolys(context, a, [multiply(quotient, b), remainder]);
        return equal(restored, a) && equal(exactQuotient(context, multiply(a, b), b), a);
      }),
      FEWER,
    );
  });

  test("have the gcd c for a*c and (a*b + 1)*c", () => {
    fc.assert(
      fc.property(nonZero, polys(shape), nonZero, (a, b, c) => {
        const coprime = addPolys(context, a, [multiply(a, b), monomial(context, a, 1)]);
        return equal(gcdOfPolys(context, multiply(a, c), multiply(coprime, c)), unitNormal(context, c));
      }),
      FEWER,
    );
  });
});
