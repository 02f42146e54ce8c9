// The fast path for integers: JavaScript numbers, with a test wherever a result could leave the safe range.
import type * as ES from "estree";
import { smallPower } from "../../runtime/kernel/compiled/machine-numbers.js";
import { keyOf } from "../analyse/variable-uses.js";
import { doubleOf, isFloatOrInteger } from "./doubles.js";
import type { Application, Formula } from "./formulas.js";
import { type Guard } from "./guard.js";
import { evaluatedValueOf, requireFunction, storedIntegerOf } from "./stored-values.js";
import { js, literal, name } from "./templates.js";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_LENGTH = 2 ** 32;
/** Leaves room to add a few products before they are reduced. */
const MAX_UNREDUCED = 2 ** 51;

export interface Integer {
  readonly value: ES.Expression;
  /** No less than its size. */
  readonly bound: number;
  readonly mayBeMinusZero?: boolean;
  /** Its value, where that is a literal. */
  readonly constant?: number;
}

/** The formula's value, provided that the guard holds; none if it cannot be a small integer. */
export function integerOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  const integer = compute(guard, formula);
  return integer?.mayBeMinusZero ? js`${integer.value} + 0` : integer?.value;
}

/** @param modulus any integer that is congruent to the value will do */
function compute(guard: Guard, formula: Formula, modulus?: Integer): Integer | undefined {
  if (formula.kind === "literal") {
    const { value } = formula;
    return typeof value === "number"
      ? { value: literal(value), bound: Math.abs(value), constant: value }
      : undefined;
  }
  if (formula.kind === "register") return formula.integer(guard);
  if (formula.kind === "operation" && formula.operation.yields !== "anything") {
    requireFunction(guard, formula);
    const constant = folded(formula);
    return constant === undefined
      ? apply(guard, formula, modulus)
      : { value: literal(constant), bound: Math.abs(constant), constant };
  }
  const key = formula.kind === "variable" ? `integer ${keyOf(formula.variable)}` : undefined;
  if (key !== undefined && guard.known.has(key)) return guard.known.get(key) as Integer;
  const stored = storedIntegerOf(guard, formula);
  const integer = stored && {
    value: guard.checked(stored, (value) => js`typeof ${value} === "number"`),
    bound: MAX_SAFE,
  };
  if (key !== undefined) guard.known.set(key, integer);
  return integer;
}

/** The value of a formula such as `2^31 - 1`, which the guard on the operators keeps true. */
function folded(formula: Formula): number | undefined {
  if (formula.kind === "literal") return typeof formula.value === "number" ? formula.value : undefined;
  const combine = formula.kind === "operation" ? FOLDS[formula.operation.name] : undefined;
  if (formula.kind !== "operation" || combine === undefined) return undefined;
  return formula.operands.map(folded).reduce((a, b) => {
    const result = a === undefined || b === undefined ? NaN : combine(a, b) + 0;
    return Number.isSafeInteger(result) ? result : undefined;
  });
}

const FOLDS: Readonly<Partial<Record<string, (a: number, b: number) => number>>> = {
  _plus: (a, b) => a + b,
  _mult: (a, b) => a * b,
  _power: smallPower,
};

/** V8 drops the first test altogether where it computes in 32 bits. */
export function isSafe(assignment: ES.Expression, result: ES.Expression): ES.Expression {
  return js`(${assignment} | 0) === ${result} || Math.abs(${result}) <= ${MAX_SAFE}`;
}

function safe(guard: Guard, value: ES.Expression, bound: number, mayBeMinusZero = false): Integer {
  if (bound <= MAX_SAFE) return { value, bound, mayBeMinusZero };
  return {
    value: guard.checked(value, isSafe),
    bound: MAX_SAFE,
    mayBeMinusZero,
  };
}

function shared(guard: Guard, integer: Integer): Integer {
  return { ...integer, value: guard.share(integer.value) };
}

function computeAll(guard: Guard, formulas: readonly Formula[], modulus?: Integer): Integer[] | undefined {
  const integers = formulas.map((formula) => compute(guard, formula, modulus));
  return integers.every((integer) => integer !== undefined) ? integers : undefined;
}

function apply(guard: Guard, { operation, operands }: Application, modulus?: Integer): Integer | undefined {
  switch (operation.name) {
    case "_plus":
      return sum(guard, operands, modulus);
    case "_mult":
      return computeAll(guard, operands, modulus)?.reduce((a, b) => product(guard, a, b, modulus));
    case "_negate": {
      const a = compute(guard, operands[0], modulus);
      return a && { value: js`0 - ${a.value}`, bound: a.bound };
    }
    case "_power":
      return power(guard, operands, modulus);
    case "_mod":
    case "modp":
      return remainder(guard, operands);
    case "_div": {
      const [a, m] = computeAll(guard, operands) ?? [];
      return (
        m && {
          value: js`Math.floor(${a.value} / ${positive(guard, m).value})`,
          bound: a.bound,
          mayBeMinusZero: a.mayBeMinusZero,
        }
      );
    }
    case "_divide": {
      const [a, b] = computeAll(guard, operands) ?? [];
      if (b === undefined || (a.constant === 1 && b.constant !== 1)) return undefined;
      const value = guard.checked(
        js`${a.value} / ${b.value}`,
        (quotient) => js`Number.isInteger(${quotient})`,
      );
      return { value, bound: a.bound, mayBeMinusZero: true };
    }
    case "abs":
    case "min":
    case "max": {
      const args = computeAll(guard, operands);
      const value = args && js`Math.${name(operation.name)}(${args.map((arg) => arg.value)})`;
      return (
        value && {
          value,
          bound: Math.max(...args.map(({ bound }) => bound)),
          mayBeMinusZero: args.some((arg) => arg.mayBeMinusZero),
        }
      );
    }
    case "nops":
    case "length":
      return size(guard, operation.name, operands[0]);
    case "floor":
    case "ceil":
    case "round":
    case "trunc":
      return rounded(guard, operation.name, operands[0]);
    default:
      return undefined;
  }
}

/** The operand of a negation, which a sum subtracts. */
export function subtrahend(term: Formula): Formula | undefined {
  return term.kind === "operation" && term.operation.name === "_negate" ? term.operands[0] : undefined;
}

function sum(guard: Guard, terms: readonly Formula[], modulus?: Integer): Integer | undefined {
  let total = compute(guard, terms[0], modulus);
  for (const term of terms.slice(1)) {
    const next = compute(guard, subtrahend(term) ?? term, modulus);
    if (total === undefined || next === undefined) return undefined;
    const isAdded = subtrahend(term) === undefined;
    const isNegative = isAdded && next.constant !== undefined && next.constant < 0;
    const value =
      isAdded && !isNegative
        ? js`${total.value} + ${next.value}`
        : js`${total.value} - ${isNegative ? next.bound : next.value}`;
    total = safe(guard, value, total.bound + next.bound, total.mayBeMinusZero && !next.constant);
  }
  return total;
}

function product(guard: Guard, a: Integer, b: Integer, modulus?: Integer): Integer {
  const keepsSign = (factor: Integer, other: Integer): boolean =>
    (factor.constant ?? 0) > 0 && !other.mayBeMinusZero;
  const mayBeMinusZero = !keepsSign(a, b) && !keepsSign(b, a);
  const bound = a.bound * b.bound;
  if (modulus === undefined || bound <= MAX_SAFE)
    return safe(guard, js`${a.value} * ${b.value}`, bound, mayBeMinusZero);
  const [x, y, direct] = [guard.share(a.value), guard.share(b.value), guard.unit.temporary()];
  const value = js`Math.abs(${direct} = ${x} * ${y}) <= ${MAX_UNREDUCED} ? ${direct} : wideProduct(${x}, ${y}, ${modulus.value})`;
  return {
    value: guard.share(value),
    bound: Math.max(2 * MAX_UNREDUCED, modulus.bound),
    mayBeMinusZero: true,
  };
}

function power(guard: Guard, operands: readonly Formula[], modulus?: Integer): Integer | undefined {
  const [base, exponent] = computeAll(guard, operands) ?? [];
  if (exponent === undefined || (exponent.constant ?? 0) < 0) return undefined;
  if (exponent.constant !== 2 && exponent.constant !== 3) {
    return safe(guard, js`smallPower(${base.value}, ${exponent.value})`, Infinity, true);
  }
  const factor = shared(guard, base);
  const square = { ...product(guard, factor, factor, modulus), mayBeMinusZero: false };
  return exponent.constant === 2 ? square : product(guard, square, factor, modulus);
}

function positive(guard: Guard, integer: Integer): Integer {
  if ((integer.constant ?? 0) > 0) return integer;
  return { ...integer, value: guard.checked(integer.value, (value) => js`${value} > 0`) };
}

function remainder(guard: Guard, [dividend, divisor]: readonly Formula[]): Integer | undefined {
  const given = compute(guard, divisor);
  if (given === undefined) return undefined;
  const m = positive(guard, given);
  const a = compute(guard, dividend, m);
  if (a === undefined) return undefined;
  const { constant = 0 } = m;
  const isPowerOfTwo = constant > 0 && constant <= 2 ** 31 && (constant & (constant - 1)) === 0;
  if (isPowerOfTwo) return { value: js`${a.value} & ${constant - 1}`, bound: constant };
  // `%` keeps the sign of the dividend, and is slow beyond 32 bits.
  const x = guard.share(a.value);
  const multiple = safe(guard, js`Math.floor(${x} / ${m.value}) * ${m.value}`, a.bound + m.bound);
  // A small result of large numbers would stay a boxed double, and turn the list that it goes into to doubles too.
  const rest = js`${x} - ${multiple.value}`;
  return { value: m.bound <= 2 ** 31 ? js`${rest} | 0` : js`compact(${rest})`, bound: m.bound };
}

function size(guard: Guard, measure: string, operand: Formula): Integer | undefined {
  const object = evaluatedValueOf(guard, operand);
  if (object === undefined) return undefined;
  const count = measure === "length" ? js`lengthOf(${object})` : js`${object}.size`;
  return { value: guard.checked(count, (result) => js`${result} >= 0`), bound: MAX_LENGTH };
}

function rounded(guard: Guard, direction: string, operand: Formula): Integer | undefined {
  const double = doubleOf(guard, operand);
  if (double === undefined) return undefined;
  // The double for a fraction lies between the same integers, but may fall on a tie.
  if (direction === "round") guard.require(isFloatOrInteger(double));
  return safe(guard, js`Math.${name(direction)}(${double.value})`, Infinity, true);
}
