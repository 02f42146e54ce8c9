// Assignments in a version. Each makes all its tests before it changes anything.
import type * as ES from "estree";
import { growthOf } from "../../../runtime/kernel/growth.js";
import type { Variable } from "../../../runtime/kernel/variables.js";
import type { Expression } from "../../../runtime/values/expression.js";
import { List } from "../../../runtime/values/list.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { keyOf } from "../../analyse/variable-uses.js";
import { isSequence } from "../calls.js";
import type { Double } from "../doubles.js";
import { formulaOf, type Formula } from "../formulas.js";
import { deliver, RESULT, type Destination } from "../statements.js";
import { js, jsStatements, name } from "../templates.js";
import { isStored, noteAssigned, privatePosition, writeVariable } from "../variables.js";
import { emitNumber, isNumber } from "./numbers.js";
import { boxedNumber, requireWritable, stateOf, writeRegister } from "./registers.js";
import { emitAddition, emitExchange, emitTypedStore } from "./stores.js";
import { releasedValue } from "./values.js";
import { supported, Unsupported, type Version } from "./version.js";

/** Holds the value of a statement while `result` is `null`, so that a loop need not box it in each round. */
export const RESULT_NUMBER = { value: name("$resultNumber"), isFloat: name("$resultIsFloat") };

/** What has been computed for an assignment. */
export type Outcome = { readonly number: Double } | { readonly value: ES.Expression };

export function emitTypedAssignment(
  unit: Version,
  code: Expression,
  destination: Destination | undefined,
): void {
  const [target, right] = code.operands;
  // The general code could not take over in the middle of the enclosing statement.
  if (unit.valueDepth > 0 || unit.region?.isInsideStatement) throw new Unsupported();
  if (target instanceof List) return emitParallel(unit, target, right, destination);
  const growth = growthOf(target, right);
  let outcome: Outcome;
  if (growth !== undefined) {
    outcome = { value: emitAddition(unit, target, growth) };
    if (destination !== undefined) unit.borrowedValues++;
  } else if (isStored(target)) {
    outcome = prepare(unit, target, formulaOf(unit, right));
    commit(unit, target, outcome);
  } else {
    outcome = emitTypedStore(unit, target, right);
  }
  if (destination === undefined) return;
  if ("value" in outcome) return deliver(unit, destination, outcome.value);
  const { number } = outcome;
  if (number.isInteger || destination.variable !== RESULT.variable)
    return deliver(unit, destination, boxedNumber(number));
  unit.hasUnboxedResult = true;
  const [value, isFloat] = [RESULT_NUMBER.value, RESULT_NUMBER.isFloat].map((id) => unit.working(id.name));
  unit.emit(jsStatements`result = null, ${value} = ${number.value}, ${isFloat} = ${number.isFloat};`);
}

export function boxResult(unit: Version): ES.Statement[] {
  return unit.hasUnboxedResult
    ? jsStatements`if (result === null) result = ${boxedNumber(RESULT_NUMBER)};`
    : [];
}

export function outcomeOf(unit: Version, formula: Formula): Outcome {
  const isUnboxed = isNumber(formula) && (formula.kind !== "register" || formula.hint !== "unknown");
  return isUnboxed
    ? { number: emitNumber(unit, formula) }
    : { value: unit.keep(releasedValue(unit, formula)) };
}

/** Computes a variable's new value, and makes sure that it can be stored. */
export function prepare(unit: Version, target: Variable, formula: Formula): Outcome {
  const state = stateOf(unit, target);
  if (unit.bindings.has(keyOf(target))) throw new Unsupported();
  if (state !== undefined) {
    requireWritable(unit, target);
    return {
      number: emitNumber(
        unit,
        formula,
        state.kind === "integer" || state.kind === "float" ? state.kind : "real",
      ),
    };
  }
  if (unit.region === undefined) supported(privatePosition(unit, target));
  if (target instanceof Identifier) unit.require(js`isOrdinary(${unit.cell(target)})`);
  return outcomeOf(unit, formula);
}

export function commit(unit: Version, target: Variable, outcome: Outcome): void {
  const state = stateOf(unit, target);
  const value = "value" in outcome ? outcome.value : boxedNumber(outcome.number);
  const write =
    state !== undefined && "number" in outcome
      ? writeRegister(unit, state, outcome.number)
      : writeVariable(unit, target, value, {});
  unit.emit(jsStatements`${write};`);
  if (state === undefined) noteAssigned(unit, target);
}

/** `[a, b] := [b, a + b]` */
function emitParallel(
  unit: Version,
  { items }: List,
  right: Value,
  destination: Destination | undefined,
): void {
  if (!(right instanceof List) || right.size !== items.length) throw new Unsupported();
  const targets = items.filter(isStored);
  if (targets.length === 0) {
    const values = emitExchange(unit, items, right.items);
    return destination && deliver(unit, destination, js`new List([${values}])`);
  }
  if (targets.length < items.length || destination !== undefined) throw new Unsupported();
  const outcomes = targets.map((target, position) =>
    prepare(unit, target, formulaOf(unit, right.items[position])),
  );
  for (const outcome of outcomes) if ("value" in outcome) unit.require(js`!${isSequence(outcome.value)}`);
  targets.forEach((target, position) => commit(unit, target, outcomes[position]));
}
