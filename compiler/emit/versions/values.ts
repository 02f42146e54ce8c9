// Values in a version.
import type * as ES from "estree";
import { DOM_INDEX, Expression, isCall, Local } from "../../../runtime/values/expression.js";
import { HOLD, LAZY_AND, LAZY_OR } from "../../../runtime/values/heads.js";
import { List } from "../../../runtime/values/list.js";
import { identifier, Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { isTooWide } from "../../analyse/compilable.js";
import { isArithmetic, isIndexing, operationOf } from "../../analyse/operations.js";
import { isGenerator } from "../../analyse/shapes.js";
import { isSequence, sequenceTest } from "../calls.js";
import { formulaOf, formulasOf, type Formula } from "../formulas.js";
import { isAtom } from "../guard.js";
import { constantValue, MAX_INLINE_ITEMS } from "../lists.js";
import { pairTestPaths } from "../pair-keys.js";
import { emitStatementValue, isEmittedStatement } from "../statements.js";
import { presentValueOf, settledValueOf } from "../stored-values.js";
import { alternativePaths } from "../symbols.js";
import { ifElse, js, jsStatements } from "../templates.js";
import { emitValue } from "../values.js";
import { isStored, mayOwn, released } from "../variables.js";
import { emitTypedCall } from "./calls.js";
import { emitTypedCondition } from "./conditions.js";
import { emitListOf } from "./courses.js";
import { courseOf, emitFold } from "./generators.js";
import { emitMapping } from "./mapping.js";
import { emitNumber, isNumber } from "./numbers.js";
import { boxedNumber, registerOf } from "./registers.js";
import { Unsupported, type Version } from "./version.js";

const BOOL = identifier("bool");
const OP = identifier("op");

/** The value is released. */
export function emitTypedValue(unit: Version, code: Value): ES.Expression {
  if (isStored(code)) return releasedValue(unit, formulaOf(unit, code));
  if (code instanceof List) return emitList(unit, code);
  if (code instanceof Local && code.index === DOM_INDEX && unit.region === undefined)
    return js`procedure.domain ?? NIL`;
  if (!(code instanceof Expression) || isTooWide(code)) throw new Unsupported();
  const { head, operands } = code;
  const looped = emitFold(unit, code) ?? emitMapping(unit, code);
  if (looped !== undefined) return looped;
  if (isIndexing(code) || operationOf(code) !== undefined) return borrowedValue(unit, formulaOf(unit, code));
  if (head === HOLD && operands.length === 1 && operands[0] instanceof Identifier)
    return unit.node(operands[0]);
  if (head === BOOL && operands.length === 1) {
    unit.requireIntact(BOOL);
    return emitTypedCondition(unit, operands[0]);
  }
  if (head === LAZY_AND || head === LAZY_OR) return emitTypedCondition(unit, code);
  if (isEmittedStatement(code)) {
    unit.valueDepth++;
    const value = emitStatementValue(unit, code);
    unit.valueDepth--;
    return value;
  }
  const path = [...pairTestPaths(unit, code), ...alternativePaths(unit, code)].at(0);
  if (path === undefined) return emitTypedCall(unit, code);
  unit.require(path.test);
  return path.value;
}

export function releasedValue(unit: Version, formula: Formula): ES.Expression {
  const value = borrowedValue(unit, formula);
  return formula.kind === "variable" && mayOwn(unit, formula.variable) ? released(unit, value) : value;
}

/** A variable keeps its container: nothing that a version calls can change it. */
export function borrowedValue(unit: Version, formula: Formula): ES.Expression {
  if (formula.kind === "register") return formula.boxed();
  if (formula.kind === "computed") return formula.value;
  if (formula.kind === "literal") return constantValue(unit, formula.value);
  if (isNumber(formula)) return boxedNumber(emitNumber(unit, formula));
  if (formula.kind !== "variable") return unit.guarded((guard) => settledValueOf(guard, formula));
  const { variable } = formula;
  if (!(variable instanceof Identifier)) return unit.guarded((guard) => presentValueOf(guard, formula));
  const cell = unit.cell(variable);
  return unit.guarded((guard) => guard.present(js`${cell}.fixed ?? settledGlobal(kernel, ${cell})`));
}

export function emitBorrowed(unit: Version, code: Value): ES.Expression {
  const value = isStored(code) ? borrowedValue(unit, formulaOf(unit, code)) : emitValue(unit, code);
  return isAtom(value) ? value : unit.keep(value);
}

export function requireNoSequence(
  unit: Version,
  codes: readonly Value[],
  values: readonly ES.Expression[],
): void {
  const isDoubtful = (code: Value): boolean =>
    !isArithmetic(code) && !(isStored(code) && registerOf(unit, code)?.kind === "register");
  const test = sequenceTest(
    codes.filter(isDoubtful),
    values.filter((_, position) => isDoubtful(codes[position])),
  );
  if (test !== undefined) unit.require(js`!${test}`);
}

function emitList(unit: Version, { items }: List): ES.Expression {
  const [first, second] = items;
  if (items.length === 1 && first instanceof Expression && isGenerator(first))
    return emitListOf(unit, courseOf(unit, first));
  if (items.length === 2 && isCall(first, OP) && first.operands.length === 1) {
    const [list, item] = [first.operands[0], second].map((part) => emitBorrowed(unit, part));
    unit.requireIntact(OP);
    return unit.guarded((guard) => guard.present(js`longerList(kernel, ${list}, ${item})`));
  }
  if (items.length === 1 && isCall(first, OP) && first.operands.length === 1 && isStored(first.operands[0])) {
    const whole = emitBorrowed(unit, first.operands[0]);
    const result = unit.temporary();
    const [other] = unit.branch(() => unit.emit(jsStatements`${result} = ${emitItems(unit, items)};`));
    unit.emit(
      ifElse(js`${whole}.canonical === true`, jsStatements`${result} = new List(${whole}.operands);`, other),
    );
    return result;
  }
  return emitItems(unit, items);
}

function emitItems(unit: Version, items: readonly Value[]): ES.Expression {
  if (items.length > MAX_INLINE_ITEMS) throw new Unsupported();
  const formulas = formulasOf(unit, items);
  const isPacked =
    formulas.some(isNumber) &&
    formulas.every((item) => (isNumber(item) || item.kind === "entry") && !unit.takesForInteger(item.hint));
  if (isPacked) return js`new FloatList([${formulas.map((item) => emitNumber(unit, item, "float").value)}])`;
  const values = formulas.map((item) => unit.keep(releasedValue(unit, item)));
  if (items.length === 1 && !isNumber(formulas[0]))
    return js`${isSequence(values[0])} ? listOfSequence(kernel, ${values}) : new List([${values}])`;
  requireNoSequence(unit, items, values);
  return js`new List([${values}])`;
}
