// Formulas in a version, each on one kind of machine number.
import type * as ES from "estree";
import { Float } from "../../../runtime/values/numbers/types.js";
import { doubleOf, finite, isFloatOrInteger, requireFloat, type Double } from "../doubles.js";
import type { Formula } from "../formulas.js";
import { integerOf } from "../integers.js";
import { supported, type Version } from "./version.js";

/** Whether the formula can only give a number. */
export function isNumber(formula: Formula): boolean {
  if (formula.kind === "literal") return typeof formula.value === "number" || formula.value instanceof Float;
  return (
    formula.kind === "register" || (formula.kind === "operation" && formula.operation.yields !== "anything")
  );
}

export function emitInteger(unit: Version, formula: Formula): ES.Expression {
  return unit.guarded((guard) => integerOf(guard, formula));
}

/** A float or a safe integer, whose parts may be used more than once and outlast a change to any register. */
export function emitNumber(unit: Version, formula: Formula, wanted?: "integer" | "float" | "real"): Double {
  if (wanted === "integer" || (wanted !== "float" && unit.takesForInteger(formula.hint)))
    return { value: unit.keep(emitInteger(unit, formula)), isFloat: false, isInteger: true };
  const insists = wanted === "float" || (unit.flavour === "float" && formula.kind === "operation");
  const { value, isFloat } = unit.guarded((guard) => {
    const double = supported(doubleOf(guard, formula));
    if (insists && !requireFloat(guard, double)) return undefined;
    const result = { ...double, value: finite(guard, double.value), isFloat: insists || double.isFloat };
    guard.require(isFloatOrInteger(result));
    return result;
  });
  return { value: unit.keep(value), isFloat: typeof isFloat === "boolean" ? isFloat : unit.keep(isFloat) };
}
