// The arithmetic operators on all values: numbers first, then overloading, then canonical algebra.
import { powerOf } from "../values/algebra/power.js";
import { negationOf, productOf, quotientOf } from "../values/algebra/product.js";
import { sumOf } from "../values/algebra/sum.js";
import { EXP } from "../values/algebra/terms.js";
import { isCall } from "../values/expression.js";
import {
  addNumbers,
  divideNumbers,
  multiplyNumbers,
  negateNumber,
  subtractNumbers,
} from "../values/numbers/arithmetic.js";
import { DOUBLE_DIGITS, Float, isNumeric, type Numeric } from "../values/numbers/types.js";
import { Builtin } from "../values/procedure.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";
import { noteSum } from "./settled.js";
import { overload, overloadingSlot } from "./slots.js";

/** Combines `start` with the operands from position `first` on, if they are all numbers. */
function folded(
  kernel: Kernel,
  start: Value | undefined,
  operands: readonly Value[],
  first: number,
  combine: (kernel: Kernel, a: Numeric, b: Numeric) => Numeric,
): Numeric | undefined {
  if (!isNumeric(start) || !operands.every(isNumeric)) return undefined;
  kernel.tick(operands.length >> 2);
  let result = start;
  for (let i = first; i < operands.length; i++) result = combine(kernel, result, operands[i]);
  return result;
}

/** None unless the terms are all numbers. They are added from the left. */
export function sumOfNumbers(kernel: Kernel, terms: readonly Value[]): Numeric | undefined {
  if (terms.length === 0) return undefined;
  if (typeof terms[0] !== "number")
    return sumOfDoubles(kernel, terms) ?? folded(kernel, terms[0], terms, 1, addNumbers);
  kernel.tick(terms.length >> 4);
  let total = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (typeof term !== "number" || Math.abs(total + term) > Number.MAX_SAFE_INTEGER)
      return folded(kernel, total, terms, i, addNumbers);
    total += term;
  }
  return total;
}

function sumOfDoubles(kernel: Kernel, terms: readonly Value[]): Float | undefined {
  if (kernel.digits > DOUBLE_DIGITS) return undefined;
  let total = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (!(term instanceof Float)) return undefined;
    total += term.value;
  }
  kernel.tick(terms.length >> 4);
  return Number.isFinite(total) ? new Float(total) : undefined;
}

export function productOfNumbers(kernel: Kernel, factors: readonly Value[]): Numeric | undefined {
  let total = 1;
  for (let i = 0; i < factors.length; i++) {
    const factor = factors[i];
    if (typeof factor !== "number" || Math.abs(total * factor) > Number.MAX_SAFE_INTEGER)
      return folded(kernel, i === 0 ? factor : total + 0, factors, i || 1, multiplyNumbers);
    total *= factor;
  }
  kernel.tick(factors.length >> 4);
  return total + 0;
}

export function sum(kernel: Kernel, terms: readonly Value[]): Value {
  return (
    sumOfNumbers(kernel, terms) ??
    overload(kernel, "_plus", terms) ??
    noteSum(kernel, terms, sumOf(kernel, terms))
  );
}

export function product(kernel: Kernel, factors: readonly Value[]): Value {
  return (
    productOfNumbers(kernel, factors) ?? overload(kernel, "_mult", factors) ?? productOf(kernel, factors)
  );
}

export function add(kernel: Kernel, a: Value, b: Value): Value {
  return isNumeric(a) && isNumeric(b) ? addNumbers(kernel, a, b) : sum(kernel, [a, b]);
}

export function subtract(kernel: Kernel, a: Value, b: Value): Value {
  return isNumeric(a) && isNumeric(b) ? subtractNumbers(kernel, a, b) : sum(kernel, [a, negate(kernel, b)]);
}

export function multiply(kernel: Kernel, a: Value, b: Value): Value {
  return isNumeric(a) && isNumeric(b) ? multiplyNumbers(kernel, a, b) : product(kernel, [a, b]);
}

export function negate(kernel: Kernel, a: Value): Value {
  if (isNumeric(a)) return negateNumber(a);
  return overload(kernel, "_negate", [a]) ?? overload(kernel, "_mult", [a, -1]) ?? negationOf(kernel, a);
}

export function invert(kernel: Kernel, a: Value): Value {
  return overload(kernel, "_invert", [a]) ?? power(kernel, a, -1);
}

/** A domain without `_divide` divides through its `_mult` and its `_invert` or `_power`. */
export function divide(kernel: Kernel, a: Value, b: Value): Value {
  if (isNumeric(a) && isNumeric(b)) return divideNumbers(kernel, a, b);
  const overloaded = overload(kernel, "_divide", [a, b]);
  if (overloaded !== undefined) return overloaded;
  const hasSlots = ["_mult", "_invert"].some((name) => overloadingSlot(kernel, name, [a, b]) !== undefined);
  if (!hasSlots) return quotientOf(kernel, a, b);
  return a === 1 ? invert(kernel, b) : multiply(kernel, a, invert(kernel, b));
}

export function power(kernel: Kernel, base: Value, exponent: Value): Value {
  const result = overload(kernel, "_power", [base, exponent]) ?? powerOf(kernel, base, exponent);
  if (!isCall(base, EXP) || !isCall(result, EXP)) return result;
  // `E^0.5` has become `exp(0.5)`, which is a number.
  const exp = kernel.cell(EXP).original;
  return exp instanceof Builtin ? exp.apply(result.operands) : result;
}
