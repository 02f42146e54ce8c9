import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as arithmetic from "../../runtime/values/numbers/arithmetic.js";
import { gcd } from "../../runtime/values/numbers/gcd.js";
import { bitLength, floorSqrt, toInteger } from "../../runtime/values/numbers/integer.js";
import { modp, quotient } from "../../runtime/values/numbers/modular.js";
import { powerOfNumbers } from "../../runtime/values/numbers/power.js";
import { makeRational } from "../../runtime/values/numbers/rational.js";
import type { Numeric } from "../../runtime/values/numbers/types.js";
import { bigIntegers, contextAt, FUZZ, integers } from "./support.js";

const context = contextAt(10);
const add = (a: Numeric, b: Numeric) => arithmetic.addNumbers(context, a, b);
const subtract = (a: Numeric, b: Numeric) => arithmetic.subtractNumbers(context, a, b);
const multiply = (a: Numeric, b: Numeric) => arithmetic.multiplyNumbers(context, a, b);
const divide = (a: Numeric, b: Numeric) => arithmetic.divideNumbers(context, a, b);

const nonZero = integers.filter((n) => n !== 0);
const reals = fc.oneof(
  integers,
  fc.tuple(integers, nonZero).map(([a, b]) => makeRational(a, b)),
);
const numbers = fc.oneof(
  reals,
  fc.tuple(reals, reals).map(([re, im]) => arithmetic.makeComplex(context, re, im)),
);

function euclid(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

describe("exact numbers", () => {
  test("integer arithmetic agrees with bigint, and each result has its one form", () => {
    fc.assert(
      fc.property(integers, integers, (a, b) => {
        expect(add(a, b)).toBe(toInteger(BigInt(a) + BigInt(b)));
        expect(subtract(a, b)).toBe(toInteger(BigInt(a) - BigInt(b)));
        expect(multiply(a, b)).toBe(toInteger(BigInt(a) * BigInt(b)));
      }),
      FUZZ,
    );
  });

  test("they form a field", () => {
    fc.assert(
      fc.property(numbers, numbers, numbers, (a, b, c) => {
        expect(add(a, b)).toEqual(add(b, a));
        expect(multiply(a, b)).toEqual(multiply(b, a));
        expect(add(add(a, b), c)).toEqual(add(a, add(b, c)));
        expect(multiply(multiply(a, b), c)).toEqual(multiply(a, multiply(b, c)));
        expect(multiply(a, add(b, c))).toEqual(add(multiply(a, b), multiply(a, c)));
        expect(add(subtract(a, b), b)).toEqual(a);
        if (b !== 0) expect(multiply(divide(a, b), b)).toEqual(a);
      }),
      FUZZ,
    );
  });

  test("fractions whose denominators share a long factor add up", () => {
    const small = fc.bigInt({ min: 1n, max: 1n << 28n });
    fc.assert(
      fc.property(
        bigIntegers(400),
        bigIntegers(400),
        small,
        small,
        bigIntegers(300),
        (a, b, c, d, shared) => {
          const fraction = (top: bigint, bottom: bigint) =>
            makeRational(toInteger(top), toInteger(bottom * (shared || 1n)));
          expect(subtract(fraction(a, c), fraction(b, d))).toEqual(fraction(a * d - b * c, c * d));
          expect(subtract(fraction(a, c), fraction(a, c))).toBe(0);
        },
      ),
      FUZZ,
    );
  });

  test("a power is a repeated product", () => {
    fc.assert(
      fc.property(numbers, fc.nat(9), (a, n) => {
        const product = Array<Numeric>(n).fill(a).reduce(multiply, 1);
        expect(powerOfNumbers(context, a, n)).toEqual(product);
        if (a !== 0) expect(powerOfNumbers(context, a, 0 - n)).toEqual(divide(1, product));
      }),
      FUZZ,
    );
  });

  test("quotient and remainder make up the dividend", () => {
    fc.assert(
      fc.property(integers, nonZero, (a, m) => {
        const rest = modp(context, a, m);
        expect(rest >= 0 && (rest < m || rest < -m)).toBe(true);
        expect(add(multiply(quotient(a, m), m), rest)).toBe(a);
      }),
      FUZZ,
    );
  });

  test("bit lengths and square roots are exact", () => {
    fc.assert(
      fc.property(fc.oneof(integers.map(BigInt), bigIntegers(5000)), bigIntegers(1), (n, offset) => {
        const square = n * n + offset + 3n;
        const root = floorSqrt(square);
        expect(root * root <= square && square < (root + 1n) ** 2n).toBe(true);
        expect(bitLength(square)).toBe(square.toString(2).length);
      }),
      FUZZ,
    );
  });
});

describe("gcd", () => {
  test("agrees with Euclid's algorithm", () => {
    const factors = fc.oneof(integers.map(BigInt), bigIntegers(1500));
    fc.assert(
      fc.property(factors, factors, factors, (a, b, common) => {
        expect(gcd(toInteger(a * common), toInteger(b * common))).toBe(
          toInteger(euclid(a * common, b * common)),
        );
      }),
      FUZZ,
    );
  });

  test("is found behind quotients of any size", () => {
    const quotients = fc.oneof(fc.bigInt({ min: 1n, max: 3n }), ...[26, 28, 50, 120].map(bigIntegers));
    fc.assert(
      fc.property(fc.array(quotients, { maxLength: 40, size: "max" }), integers, (steps, common) => {
        let [a, b] = [BigInt(common), 0n];
        for (const step of steps) [a, b] = [step * a + b, a];
        expect(gcd(toInteger(a), toInteger(b))).toBe(common < 0 ? -common : common);
      }),
      FUZZ,
    );
  });

  test("is right at each length up to where limbs end", () => {
    for (const bits of [54n, 95n, 96n, 97n, 1023n, 1025n, 24_575n, 24_576n, 24_577n]) {
      const a = (1n << bits) - 1n;
      const b = 3n ** ((bits * 5n) / 8n);
      expect(gcd(-a - b, a)).toBe(toInteger(euclid(a, b)));
      expect(gcd(a + b, a)).toBe(toInteger(euclid(a, b)));
    }
  });

  test("of 3^m - 1 and 3^n - 1 is 3^gcd(m, n) - 1", () => {
    expect(gcd(3n ** 60_000n - 1n, 3n ** 42_000n - 1n)).toBe(3n ** 6000n - 1n);
  });

  test("finds a factor in long numbers", () => {
    const common = 11n ** 3000n;
    expect(gcd(3n ** 50_000n * common, 7n ** 30_000n * common)).toBe(common);
  });

  test("of long numbers can be stopped", () => {
    const stopping = contextAt(10, () => {
      throw new Error("stopped");
    });
    expect(() => gcd(3n ** 50_000n, 7n ** 30_000n, stopping)).toThrow("stopped");
  });
});
