// Assignments in a version. Each makes all its tests before it changes anything.
import type * as ES from "estree";
import { growthOf, type Growth } from "../../../runtime/kernel/growth.js";
import { indexChain } from "../../../runtime/kernel/indexing.js";
import type { Variable } from "../../../runtime/kernel/variables.js";
import type { Expression } from "../../../runtime/values/expression.js";
import { UNION } from "../../../runtime/values/heads.js";
import { List } from "../../../runtime/values/list.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { isIndexing } from "../../analyse/operations.js";
import { keyOf } from "../../analyse/variable-uses.js";
import { isSequence } from "../calls.js";
import type { Double } from "../doubles.js";
import { ownedContainer, packedPlace, storeInPlace } from "../entry-assignments.js";
import { formulaOf, pathOf, type Formula } from "../formulas.js";
import { singleAddition } from "../growth.js";
import { deliver, RESULT, type Destination } from "../statements.js";
import { evaluatedValueOf } from "../stored-values.js";
import { ifElse, js, jsStatements, name } from "../templates.js";
import { emitValue } from "../values.js";
import { isStored, location, noteAssigned, ownerOf, privatePosition, writeVariable } from "../variables.js";
import { emitNumber, isNumber } from "./numbers.js";
import { boxedNumber, requireWritable, stateOf, writeRegister } from "./registers.js";
import { releasedValue } from "./values.js";
import { supported, Unsupported, type Version } from "./version.js";

/** Holds the value of a statement while `result` is `null`, so that a loop need not box it in each round. */
export const RESULT_NUMBER = { value: name("$resultNumber"), isFloat: name("$resultIsFloat") };

/** What has been computed for an assignment. */
type Outcome = { readonly number: Double } | { readonly value: ES.Expression };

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
    outcome = emitStore(unit, target, right);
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

function outcomeOf(unit: Version, formula: Formula): Outcome {
  const isUnboxed = isNumber(formula) && (formula.kind !== "register" || formula.hint !== "unknown");
  return isUnboxed
    ? { number: emitNumber(unit, formula) }
    : { value: unit.keep(releasedValue(unit, formula)) };
}

/** Computes a variable's new value, and makes sure that it can be stored. */
export function prepare(unit: Version, target: Variable, formula: Formula): Outcome {
  const state = stateOf(unit, target);
  if (unit.counters.has(keyOf(target))) throw new Unsupported();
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
  const targets = items.filter(isStored);
  const isPlain = right instanceof List && right.size === items.length && targets.length === items.length;
  if (!isPlain || destination !== undefined) throw new Unsupported();
  const outcomes = targets.map((target, position) =>
    prepare(unit, target, formulaOf(unit, right.items[position])),
  );
  for (const outcome of outcomes) if ("value" in outcome) unit.require(js`!${isSequence(outcome.value)}`);
  targets.forEach((target, position) => commit(unit, target, outcomes[position]));
}

function floatIn(value: ES.Expression): Double {
  return { value: js`${value}.value`, isFloat: value.type !== "Literal" && js`${value}.kind === "float"` };
}

function mayBeInteger(index: Formula): boolean {
  return index.kind !== "literal" || typeof index.value === "number";
}

function emitStore(unit: Version, target: Value, right: Value): Outcome {
  const { root, links } = indexChain(supported(isIndexing(target) && unit.region ? target : undefined));
  if (!isStored(root)) throw new Unsupported();
  const outcome = outcomeOf(unit, formulaOf(unit, right));
  const path = pathOf(unit, links);
  const indices = path[path.length - 1];
  const container = unit.guarded((guard) => ownedContainer(guard, root, path));
  const [boxed] = unit.branch(() => {
    const value = "value" in outcome ? outcome.value : unit.keep(boxedNumber(outcome.number));
    unit.require(unit.guarded((guard) => storeInPlace(guard, container, path, value)));
  });
  const { value, isFloat } = "value" in outcome ? floatIn(outcome.value) : outcome.number;
  if (isFloat === false || indices.length !== 1 || indices[0].kind === "pair" || !mayBeInteger(indices[0])) {
    unit.emit(boxed);
  } else {
    const [packed] = unit.branch(() => {
      const place = unit.guarded((guard) => packedPlace(guard, container, indices[0]));
      unit.emit(jsStatements`${place} = ${value};`);
    });
    unit.emit(ifElse(js`${container}.doubles !== undefined && ${isFloat}`, packed, boxed));
  }
  return outcome;
}

/** `L := append(L, x)` and its kin. */
function emitAddition(unit: Version, target: Value, growth: Growth): ES.Expression {
  if (!isStored(target) || unit.region === undefined || stateOf(unit, target) !== undefined)
    throw new Unsupported();
  const { item, add } = supported(singleAddition(growth));
  const value = unit.keep(emitValue(unit, item));
  const [stored, owner] = [location(unit, target), ownerOf(unit, target)];
  const base = unit.guarded((guard) => {
    guard.require(js`${unit.cell(growth.operator)}.intact === true`);
    return evaluatedValueOf(guard, { kind: "variable", hint: "unknown", variable: target });
  });
  const [result, items] = [unit.temporary(), unit.temporary()];
  const [added] = unit.branch(() => {
    // An identifier's cell would have to learn of a new container.
    if (target instanceof Identifier) unit.require(js`${base}.owner === ${owner} && ${base}.size > 0`);
    unit.require(js`(${result} = ${add}(kernel, ${base}, ${value}, ${owner})) !== undefined`);
    unit.emit(jsStatements`${stored} = ${result};`);
  });
  const isPlain = js`typeof ${value} === "number" && ${base}.owner === ${owner} && ${base}.kind === "list" && ${base}.doubles === undefined
    && (${items} = ${base}.items).length < kernel.limits.entries`;
  unit.emit(
    growth.operator === UNION
      ? added
      : ifElse(isPlain, jsStatements`${items}[${items}.length] = ${value};`, added),
  );
  return stored;
}
