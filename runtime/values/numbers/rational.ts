// Arithmetic on integers and fractions. Common factors are cancelled before anything is multiplied.
import type { Context } from "../context.js";
import { divisionByZero } from "../fault.js";
import { bigGcd, gcd } from "./gcd.js";
import { leadingSteps, MAX_COFACTOR } from "./gcd/lehmer.js";
import {
  addIntegers,
  divideExactly,
  isOne,
  multiplyIntegers,
  negateInteger,
  subtractIntegers,
  toBig,
  toInteger,
} from "./integer.js";
import { Rational, type Exact, type Integer } from "./types.js";

export function numeratorOf(a: Exact): Integer {
  return typeof a === "object" ? a.numerator : a;
}

export function denominatorOf(a: Exact): Integer {
  return typeof a === "object" ? a.denominator : 1;
}

/** For coprime parts and a positive denominator. */
export function reducedFraction(numerator: Integer, denominator: Integer): Exact {
  return isOne(denominator) ? numerator : new Rational(numerator, denominator);
}

export function makeRational(numerator: Integer, denominator: Integer, context?: Context): Exact {
  if (denominator === 0) throw divisionByZero();
  const common = gcd(numerator, denominator, context);
  const divisor = denominator < 0 ? negateInteger(common) : common;
  return reducedFraction(divideExactly(numerator, divisor), divideExactly(denominator, divisor));
}

export function addExact(context: Context, a: Exact, b: Exact, subtracts: boolean): Exact {
  const aDenominator = denominatorOf(a);
  const bDenominator = denominatorOf(b);
  if (typeof aDenominator === "bigint" && typeof bDenominator === "bigint") {
    const sum = addAlike(context, numeratorOf(a), aDenominator, numeratorOf(b), bDenominator, subtracts);
    if (sum !== undefined) return sum;
  }
  const shared = gcd(aDenominator, bDenominator, context);
  const aCofactor = divideExactly(bDenominator, shared);
  const bCofactor = divideExactly(aDenominator, shared);
  const left = multiplyIntegers(context, numeratorOf(a), aCofactor);
  const right = multiplyIntegers(context, numeratorOf(b), bCofactor);
  const numerator = subtracts ? subtractIntegers(left, right) : addIntegers(left, right);
  // Only a factor of both denominators can divide the new numerator.
  const common = isOne(shared) ? 1 : gcd(numerator, shared, context);
  return reducedFraction(
    divideExactly(numerator, common),
    multiplyIntegers(context, bCofactor, divideExactly(bDenominator, common)),
  );
}

/**
 * a/b + c/d or a/b - c/d, if doubles show b/d to be a short fraction. That is usual for the denominators in a
 * sum, which share all but a few factors, and it saves their gcd.
 */
function addAlike(
  context: Context,
  a: Integer,
  b: bigint,
  c: Integer,
  d: bigint,
  subtracts: boolean,
): Exact | undefined {
  const { r, s } = leadingSteps(Number(b), Number(d), MAX_COFACTOR);
  if (r === 0 || s === 0) return undefined;
  const leftFactor = toBig(Math.abs(r));
  const rightFactor = toBig(Math.abs(s));
  const denominator = b * leftFactor;
  if (denominator !== d * rightFactor) return undefined;
  const left = toBig(a) * leftFactor;
  const right = toBig(c) * rightFactor;
  const numerator = subtracts ? left - right : left + right;
  // The numerator is coprime to both factors, so either denominator stands for what the two share.
  const common = bigGcd(numerator, Math.abs(r) > Math.abs(s) ? b : d, context);
  if (isOne(common)) return new Rational(toInteger(numerator), denominator);
  const divisor = toBig(common);
  return reducedFraction(toInteger(numerator / divisor), toInteger(denominator / divisor));
}

function scaleFraction(context: Context, { numerator, denominator }: Rational, factor: Integer): Exact {
  const common = gcd(factor, denominator, context);
  return reducedFraction(
    multiplyIntegers(context, divideExactly(factor, common), numerator),
    divideExactly(denominator, common),
  );
}

export function multiplyExact(context: Context, a: Exact, b: Exact): Exact {
  if (typeof a !== "object")
    return typeof b === "object" ? scaleFraction(context, b, a) : multiplyIntegers(context, a, b);
  if (typeof b !== "object") return scaleFraction(context, a, b);
  const first = gcd(a.numerator, b.denominator, context);
  const second = gcd(b.numerator, a.denominator, context);
  return reducedFraction(
    multiplyIntegers(context, divideExactly(a.numerator, first), divideExactly(b.numerator, second)),
    multiplyIntegers(context, divideExactly(a.denominator, second), divideExactly(b.denominator, first)),
  );
}

export function invertExact(a: Exact): Exact {
  const numerator = numeratorOf(a);
  if (numerator === 0) throw divisionByZero();
  if (numerator > 0) return reducedFraction(denominatorOf(a), numerator);
  return reducedFraction(negateInteger(denominatorOf(a)), negateInteger(numerator));
}

export function compareExact(a: Exact, b: Exact): -1 | 0 | 1 {
  const left = crossProduct(numeratorOf(a), denominatorOf(b));
  const right = crossProduct(numeratorOf(b), denominatorOf(a));
  return left < right ? -1 : left > right ? 1 : 0;
}

function crossProduct(a: Integer, b: Integer): number | bigint {
  if (b === 1) return a;
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b;
  return toBig(a) * toBig(b);
}
