/*
 * The fast path for floats: unboxed doubles. An operation is one IEEE operation if an operand is a float,
 * and also if both are integers, as the result then is the exact one rounded. Whatever is no small real
 * number becomes NaN, and NaN and overflow travel on to the test at the end.
 */
import type * as ES from "estree";
import { MIN_NORMAL } from "../../runtime/values/numbers/decimal.js";
import { Float } from "../../runtime/values/numbers/types.js";
import { identifier } from "../../runtime/values/symbols.js";
import { ownPosition } from "../analyse/shapes.js";
import { keyOf } from "../analyse/variable-uses.js";
import type { Access, Application, Formula } from "./formulas.js";
import { type Guard } from "./guard.js";
import { integerOf, subtrahend } from "./integers.js";
import { entryAt, innermostOf, keyFor, presentValueOf, requireFunction } from "./stored-values.js";
import { allOf, anyOf, js, literal, name } from "./templates.js";
import { doubleHalf, isAssigned, location } from "./variables.js";

export interface Double {
  readonly value: ES.Expression;
  /** Otherwise the number is exact, and `value` is the nearest double. */
  readonly isFloat: ES.Expression | boolean;
  readonly isInteger?: boolean;
}

const PI = identifier("PI");

const FUNCTIONS: Readonly<Partial<Record<string, (x: ES.Expression) => ES.Expression>>> = {
  sqrt: (x) => js`Math.sqrt(${x})`,
  exp: (x) => js`Math.exp(${x})`,
  arctan: (x) => js`Math.atan(${x})`,
  ln: (x) => js`lnOfDouble(${x})`,
  sin: (x) => js`sinOfDouble(${x})`,
  cos: (x) => js`cosOfDouble(${x})`,
};

/** The double for a formula whose value is a float, provided that the guard holds. */
export function floatOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  const double = doubleOf(guard, formula);
  return double && requireFloat(guard, double) ? finite(guard, double.value) : undefined;
}

export function doubleOf(guard: Guard, formula: Formula): Double | undefined {
  guard.requireDoubles();
  if (formula.kind === "literal" && formula.value instanceof Float)
    return { value: literal(formula.value.value), isFloat: true };
  if (formula.kind === "register") return formula.double(guard);
  if (formula.kind === "literal" || formula.hint === "integer") {
    const integer = integerOf(guard, formula);
    return integer && { value: integer, isFloat: false, isInteger: true };
  }
  if (formula.kind === "operation" && formula.operation.yields !== "anything") {
    requireFunction(guard, formula);
    return apply(guard, formula);
  }
  const key = formula.kind === "variable" ? `double ${keyOf(formula.variable)}` : undefined;
  if (key !== undefined && guard.known.has(key)) return guard.known.get(key) as Double;
  const double = unboxed(guard, formula);
  if (key !== undefined) guard.known.set(key, double);
  return double;
}

function unboxed(guard: Guard, formula: Formula): Double | undefined {
  const variable = formula.kind === "variable" ? formula.variable : undefined;
  const isSure = variable !== undefined && guard.unit.hints.isAlwaysFloat(variable);
  const { box, half } =
    (formula.kind === "entry" ? splitEntry(guard, formula) : splitValue(guard, formula)) ?? {};
  if (box === undefined) return undefined;
  const isBoxed = js`${box}.kind === "float"`;
  const content = js`${isBoxed} ? ${box}.value : ${isSure ? js`notDouble()` : js`exactDouble(${box})`}`;
  if (half === undefined) return { value: guard.share(content), isFloat: isSure || isBoxed };
  return {
    value: guard.share(js`${box} === null ? ${half} : ${content}`),
    isFloat: isSure || js`${box} === null || ${isBoxed}`,
  };
}

/** A stored value. Where `box` is `null`, it is the float whose double is `half`. */
interface Split {
  readonly box: ES.Expression | undefined;
  readonly half?: ES.Expression;
}

function splitValue(guard: Guard, formula: Formula): Split {
  const half =
    formula.kind === "variable" ? doubleHalf(guard.unit, ownPosition(formula.variable)) : undefined;
  if (formula.kind !== "variable" || half === undefined) return { box: presentValueOf(guard, formula) };
  const { variable } = formula;
  return { box: guard.present(location(guard.unit, variable), isAssigned(guard.unit, variable)), half };
}

function splitEntry(guard: Guard, access: Access): Split | undefined {
  const indices = access.path[access.path.length - 1];
  if (indices.length !== 1 || indices[0].kind === "pair") return splitValue(guard, access);
  const container = innermostOf(guard, access);
  const key = container && keyFor(guard, indices[0]);
  if (container === undefined || key === undefined) return undefined;
  const entry = entryAt(guard, container, key);
  if (key.isOffset === undefined) return { box: guard.present(entry) };
  return {
    box: guard.present(
      js`${container}.doubles !== undefined && ${key.isOffset(container)} ? null : ${entry}`,
    ),
    // Past the end this is NaN. With `??` V8 would box each double.
    half: js`+${container}.doubles[${key.value} - ${container}.low]`,
  };
}

export function finite(guard: Guard, value: ES.Expression): ES.Expression {
  return value.type === "Literal" ? value : guard.checked(value, (result) => js`Number.isFinite(${result})`);
}

export function requireFloat(guard: Guard, { isFloat }: Pick<Double, "isFloat">): boolean {
  if (typeof isFloat !== "boolean") guard.require(isFloat);
  return isFloat !== false;
}

function either(a: Double, b: Double): ES.Expression | boolean {
  if (a === b || a.isFloat === true || b.isFloat === false) return a.isFloat;
  return b.isFloat === true || a.isFloat === false ? b.isFloat : js`${a.isFloat} || ${b.isFloat}`;
}

function integerTests(doubles: readonly Double[]): ES.Expression[] {
  return doubles.filter(({ isInteger }) => !isInteger).map(({ value }) => js`Number.isSafeInteger(${value})`);
}

export function isFloatOrInteger(double: Double): ES.Expression {
  const { isFloat } = double;
  return isFloat === true
    ? literal(true)
    : anyOf([...(isFloat === false ? [] : [isFloat]), allOf(integerTests([double]))]);
}

/** Makes sure that one IEEE operation on the two is right. Returns them, and whether the result is a float. */
function paired(
  guard: Guard,
  left: Double,
  right: Double,
): [ES.Expression, ES.Expression, ES.Expression | boolean] {
  const anyFloat = either(left, right);
  if (anyFloat === true) return [left.value, right.value, true];
  const a = { ...left, value: guard.share(left.value) };
  const b = left === right ? a : { ...right, value: guard.share(right.value) };
  const isFloat = anyFloat && guard.share(anyFloat);
  const tests = integerTests([...new Set([a, b])]);
  if (tests.length > 0) guard.require(isFloat ? js`${isFloat} || ${allOf(tests)}` : allOf(tests));
  return [a.value, b.value, isFloat];
}

function product(guard: Guard, left: Double, right: Double): Double {
  const [x, y, isFloat] = paired(guard, left, right);
  const a = guard.share(x);
  const b = x === y ? a : guard.share(y);
  const zeros = [...new Set([a, b])].filter((factor) => factor.type !== "Literal" || factor.value === 0);
  // A double that has underflowed is no longer the product.
  const test = (result: ES.Expression): ES.Expression =>
    anyOf([js`Math.abs(${result}) >= ${MIN_NORMAL}`, ...zeros.map((factor) => js`${factor} === 0`)]);
  return { value: guard.checked(js`${a} * ${b}`, test), isFloat };
}

function quotient(guard: Guard, left: Double, right: Double): Double {
  const [x, y, isFloat] = paired(guard, left, right);
  const [a, b] = [guard.share(x), guard.share(y)];
  const test = (result: ES.Expression): ES.Expression =>
    js`Math.abs(${result}) >= ${MIN_NORMAL} || (${a} === 0 && Number.isFinite(${b}))`;
  return { value: guard.checked(js`${a} / ${b}`, test), isFloat };
}

function normal(guard: Guard, value: ES.Expression): Double {
  return { value: guard.checked(value, (result) => js`Math.abs(${result}) >= ${MIN_NORMAL}`), isFloat: true };
}

function power(guard: Guard, base: Double, exponent: Double): Double | undefined {
  if (exponent.value.type === "Literal" && exponent.value.value === 2 && exponent.isInteger) {
    const factor = { ...base, value: guard.share(base.value) };
    return product(guard, factor, factor);
  }
  if (!requireFloat(guard, { isFloat: either(base, exponent) })) return undefined;
  const [x, y] = [finite(guard, base.value), finite(guard, exponent.value)];
  if (!exponent.isInteger) guard.require(js`${x} > 0`);
  return normal(guard, js`powerOfDoubles(${x}, ${y})`);
}

function apply(guard: Guard, { operation, operands }: Application): Double | undefined {
  if (operation.name === "float" && operands[0].kind === "variable" && operands[0].variable === PI) {
    guard.require(js`${guard.unit.cell(PI)}.value === undefined`);
    return { value: js`Math.PI`, isFloat: true };
  }
  const isSum = operation.name === "_plus";
  const args = operands.map((operand, position) =>
    doubleOf(guard, (isSum && position > 0 && subtrahend(operand)) || operand),
  );
  if (!args.every((arg) => arg !== undefined)) return undefined;
  const [first, second] = args;
  switch (operation.name) {
    case "_plus":
      return args.reduce((total, term, position) => {
        const [a, b, isFloat] = paired(guard, total, term);
        return { value: subtrahend(operands[position]) ? js`${a} - ${b}` : js`${a} + ${b}`, isFloat };
      });
    case "_mult":
      return args.reduce((total, factor) => product(guard, total, factor));
    case "_divide":
      return quotient(guard, first, second);
    case "_power":
      return power(guard, first, second);
    case "_negate":
      return { ...first, value: js`-${first.value}` };
    case "abs":
      return { ...first, value: js`Math.abs(${first.value})` };
    case "float":
      return { value: first.value, isFloat: true };
    case "min":
    case "max":
      if (!args.every((arg) => requireFloat(guard, arg))) return undefined;
      return {
        value: js`Math.${name(operation.name)}(${args.map((arg) => finite(guard, arg.value))})`,
        isFloat: true,
      };
    default: {
      const compute = FUNCTIONS[operation.name];
      return compute && requireFloat(guard, first)
        ? normal(guard, compute(finite(guard, first.value)))
        : undefined;
    }
  }
}

/** The doubles for two real numbers, in the same order as they are. */
export function comparable(
  guard: Guard,
  sides: readonly Formula[],
  needsFloat = false,
): ES.Expression[] | undefined {
  const doubles = sides.map((side) => doubleOf(guard, side));
  if (!doubles.every((double) => double !== undefined)) return undefined;
  if (needsFloat && !requireFloat(guard, { isFloat: either(doubles[0], doubles[1]) })) return undefined;
  const [a, b] = doubles.map((double) => ({ ...double, value: finite(guard, double.value) }));
  // Rounding a fraction keeps the order, but may make a tie.
  const rounded = [a, b].filter(({ isFloat, isInteger }) => isFloat !== true && !isInteger);
  if (rounded.length > 0)
    guard.require(js`${a.value} !== ${b.value} || ${allOf(rounded.map(isFloatOrInteger))}`);
  return [a.value, b.value];
}
