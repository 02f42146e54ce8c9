// Code that stands where a value is needed.
import type * as ES from "estree";
import { statementForms } from "../../runtime/kernel/statements.js";
import { Expression, PROCNAME_INDEX } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import type { Value } from "../../runtime/values/value.js";
import { isTooWide } from "../analyse/compilable.js";
import { isConstant, isPure, slotParts } from "../analyse/operations.js";
import { evaluatesValues, isGenerator } from "../analyse/shapes.js";
import { emitCallOr } from "./calls.js";
import { emitDecision, emitTruth, isCompound } from "./conditions.js";
import { fastPaths, firstOf } from "./fast-paths.js";
import { emitFlagArray } from "./flag-arrays.js";
import { formulaOf, isFormula } from "./formulas.js";
import { generalValue } from "./general-way.js";
import { emitGenerator } from "./generators.js";
import { constantValue, emitList } from "./lists.js";
import { pairTestPaths } from "./pair-keys.js";
import { evaluated } from "./spills.js";
import { emitStatementValue, isEmittedStatement } from "./statements.js";
import { alternativePaths } from "./symbols.js";
import { js } from "./templates.js";
import type { Unit } from "./unit.js";
import { isStored, readVariable, type Placed } from "./variables.js";
import { emitTypedValue } from "./versions/values.js";
import { Version } from "./versions/version.js";

/**
 * Emits the statements that the code needs, and returns the expression that finishes it. Use that at once,
 * or `keep` it. Its value is released.
 */
export function emitValue(unit: Unit, code: Value, site: Placed = {}): ES.Expression {
  if (typeof code !== "object" || isConstant(code)) return constantValue(unit, code);
  if (unit instanceof Version) return emitTypedValue(unit, code);
  if (isStored(code)) return readVariable(unit, code, site);
  if (isTooWide(code)) return evaluated(unit, code);
  switch (code.kind) {
    case "expression":
      return emitExpression(unit, code);
    case "local":
      return code.index === PROCNAME_INDEX
        ? js`frame.procedure.name ?? NIL`
        : js`frame.procedure.domain ?? NIL`;
    case "list":
      return emitList(unit, code, site);
    case "set":
      return js`set(kernel, [${emitValues(unit, code.members, site)}])`;
    case "sequence":
      return js`sequence(kernel, [${emitValues(unit, code.items, site)}])`;
    case "code":
      return js`closureOf(kernel, ${unit.node(code)}, ${unit.storage.needsScope ? js`scope` : js`undefined`})`;
    default:
      return evaluated(unit, code);
  }
}

/** Expressions to be evaluated once each, in this order. */
export function emitValues(unit: Unit, codes: readonly Value[], site: Placed): ES.Expression[] {
  return codes.map((code, position) => {
    const value = emitValue(unit, code, site);
    return codes.slice(position + 1).every(isPure) ? value : unit.keep(value);
  });
}

/** Whether the code is a call that no other form of code takes care of. */
export function isPlainCall(code: Value): code is Expression {
  if (!(code instanceof Expression) || isTooWide(code) || slotParts(code) !== undefined) return false;
  return !statementForms().has(code.head) && !evaluatesValues(code) && !isFormula(code);
}

function emitExpression(unit: Unit, code: Expression): ES.Expression {
  const { head, operands } = code;
  if (isFormula(code)) {
    const formula = formulaOf(unit, code);
    return firstOf(fastPaths(unit, formula), generalValue(unit, formula, code));
  }
  if (head === heads.HOLD && operands.length === 1) return unit.node(operands[0]);
  if ((head === heads.LAZY_AND || head === heads.LAZY_OR) && isCompound(code))
    return emitTruth(unit, code, "bool");
  if (isGenerator(code)) return emitGenerator(unit, code);
  if (isEmittedStatement(code)) return emitStatementValue(unit, code);
  if (statementForms().has(head) || evaluatesValues(code)) return evaluated(unit, code);
  const slot = slotParts(code);
  if (slot !== undefined) {
    const site = unit.constant(Symbol(), "$slot", js`new SlotSite(${slot.name})`);
    return js`${site}.read(kernel, ${emitValue(unit, slot.holder, code)}, ${unit.at(code)})`;
  }
  if (head === heads.RANGE && operands.length === 2)
    return js`range(kernel, ${emitValues(unit, operands, code)})`;
  return (
    emitDecision(unit, code) ??
    emitFlagArray(unit, code) ??
    emitCallOr(unit, code, [...pairTestPaths(unit, code), ...alternativePaths(unit, code)])
  );
}
