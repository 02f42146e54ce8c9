// The fast path for reads: what a variable, entry or part holds, found without running anything.
import type * as ES from "estree";
import { ALWAYS } from "../../runtime/values/list.js";
import { NOBODY } from "../../runtime/values/ownership.js";
import { Identifier } from "../../runtime/values/symbols.js";
import { isOperator } from "../analyse/operations.js";
import { ownPosition } from "../analyse/shapes.js";
import { isSequence } from "./calls.js";
import type { Access, Application, Formula } from "./formulas.js";
import type { Guard } from "./guard.js";
import { integerOf } from "./integers.js";
import { pairCodeOf } from "./pair-keys.js";
import { js, name } from "./templates.js";
import { doubleHalf, isAssigned, location } from "./variables.js";
import { Version } from "./versions/version.js";

/** Neither evaluated nor released, and possibly `undefined` or `null`: the caller must test what it is. */
export function storedValueOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  switch (formula.kind) {
    case "literal":
      return guard.unit.node(formula.value);
    case "variable":
      return location(guard.unit, formula.variable);
    case "computed":
      return formula.value;
    case "register":
      return formula.boxed();
    case "range":
    case "pair":
      return undefined;
    case "entry":
      return storedEntry(guard, formula);
    case "operation":
      if (formula.operation.yields !== "anything") return undefined;
      requireFunction(guard, formula);
      return (formula.operands.length === 1 ? typeOf : operandOf)(guard, formula);
  }
}

/** Whether the stored value is the formula's value. What an identifier or entry holds is yet to be evaluated. */
export function isEvaluated(formula: Formula): boolean {
  return formula.kind === "variable" ? formula.variable.kind === "local" : formula.kind !== "entry";
}

/** A stored value that is also the formula's value. It is not released. */
export function evaluatedValueOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  const stored = presentValueOf(guard, formula);
  if (stored === undefined || isEvaluated(formula)) return stored;
  // The cell of a setting may hold NIL in place of its value.
  if (formula.kind === "variable") guard.require(js`${stored} !== NIL`);
  guard.require(js`typeof ${stored} !== "object" || isSettled(kernel, ${stored})`);
  return stored;
}

/** `extop(x, i)` of a domain element, and `op(x, i)` of an expression or list. */
function operandOf(guard: Guard, formula: Application): ES.Expression | undefined {
  const [holder, position] = formula.operands;
  const whole = evaluatedValueOf(guard, holder);
  const [number] = (whole && sharedIntegers(guard, [position])) ?? [];
  if (whole === undefined || number === undefined) return undefined;
  const isElement = formula.operation.name === "extop";
  const isHead = position.kind === "literal" && position.value === 0;
  if (!isElement && !isHead)
    return js`${whole}.kind === "expression" ? ${whole}.operands[${number} - 1] : release(listItem(${whole}, ${number}))`;
  guard.require(js`${whole}.kind === ${isElement ? "element" : "expression"}`);
  if (isHead) return isElement ? js`${whole}.domain` : js`${whole}.head`;
  return js`${whole}.parts[${number} - 1]`;
}

/** `type(x)` and `domtype(x)`, which only an element can overload. */
function typeOf(guard: Guard, { operation, operands }: Application): ES.Expression | undefined {
  const value = evaluatedValueOf(guard, operands[0]);
  if (value === undefined) return undefined;
  guard.require(js`${value}.kind !== "element"`);
  const domain = (name: string): ES.Expression =>
    guard.unit.constant(name, "$domain", js`basicDomain(kernel, ${name})`);
  const isType = operation.name === "type";
  const ofCall = isType
    ? js`typeOfCall(kernel, ${value})`
    : js`isMinusInfinity(${value}) ? domainOf(kernel, ${value}) : ${domain("DOM_EXPR")}`;
  return js`typeof ${value} === "number" ? ${domain("DOM_INT")}
    : ${value}.kind === "expression" ? ${ofCall}
    : ${value}.kind === "identifier" ? ${domain("DOM_IDENT")}
    : ${name(isType ? "typeOf" : "domainOf")}(kernel, ${value})`;
}

/** A function must be the library's; the guard as a whole sees to the operators. */
export function requireFunction(guard: Guard, { operation, code: { head } }: Application): void {
  if (!isOperator(operation) && head instanceof Identifier) guard.requireIntact(head);
}

/** A stored value that is neither `undefined` nor `null`. */
export function presentValueOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  const { unit } = guard;
  const variable = formula.kind === "variable" ? formula.variable : undefined;
  const stored =
    doubleHalf(unit, ownPosition(variable)) === undefined ? storedValueOf(guard, formula) : undefined;
  const isSure =
    variable === undefined
      ? ["computed", "literal", "register"].includes(formula.kind)
      : isAssigned(unit, variable);
  return stored && guard.present(stored, isSure);
}

/** The container that the last pair of brackets looks into. */
export function innermostOf(guard: Guard, { root, slot, path }: Access): ES.Expression | undefined {
  return path.slice(0, -1).reduce(
    (container, indices) => {
      const inner = container && entryIn(guard, container, indices);
      return inner && guard.present(inner);
    },
    slot === undefined ? presentValueOf(guard, root) : undefined,
  );
}

function storedEntry(guard: Guard, access: Access): ES.Expression | undefined {
  const container = innermostOf(guard, access);
  return (
    container && entryIn(guard, container, access.path[access.path.length - 1], guard.unit instanceof Version)
  );
}

/** A stored value that is about to be tested for an integer. Reading a `FloatList` would make a box in vain. */
export function storedIntegerOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  const indices = formula.kind === "entry" ? formula.path[formula.path.length - 1] : [];
  if (formula.kind !== "entry" || indices.length !== 1) return storedValueOf(guard, formula);
  const container = innermostOf(guard, formula);
  if (container === undefined) return undefined;
  guard.requireOnce(`boxed ${nameOf(container)}`, js`${container}.doubles === undefined`);
  return entryIn(guard, container, indices);
}

function nameOf(atom: ES.Expression): string {
  return atom.type === "Identifier" ? atom.name : "";
}

/** `L[i..j]`, if that is what the formula is. */
function sliceOf(guard: Guard, { root, slot, path }: Access): ES.Expression | undefined {
  const [[range]] = path;
  const list = slot === undefined && range?.kind === "range" ? storedValueOf(guard, root) : undefined;
  const bounds = list && range.kind === "range" ? sharedIntegers(guard, range.bounds) : undefined;
  return list && bounds && guard.present(js`slice(kernel, ${list}, ${bounds})`);
}

export function entryIn(
  guard: Guard,
  container: ES.Expression,
  indices: readonly Formula[],
  mayBePacked = false,
): ES.Expression | undefined {
  if (indices.length === 2) {
    const pair = sharedIntegers(guard, indices);
    if (pair === undefined) return undefined;
    const [row, column] = pair;
    const { isInside, offset } = gridPosition(container, row, column);
    return js`${container}.rank === 2 && ${isInside} ? ${container}.items[${offset}] : peekPair(${container}, ${row}, ${column})`;
  }
  if (indices.length === 1 && indices[0].kind === "pair") {
    const code = pairCodeOf(guard, indices[0].items);
    return code && js`peekCode(${container}, ${code})`;
  }
  const key = indices.length === 1 ? keyFor(guard, indices[0]) : undefined;
  if (key?.isOffset === undefined || !mayBePacked) return key && entryAt(guard, container, key);
  const double = guard.unit.temporary();
  return js`${container}.doubles !== undefined && ${key.isOffset(container)} && (${double} = +${container}.doubles[${key.value} - ${container}.low]) === ${double}
    ? new Float(${double}) : ${entryAt(guard, container, key)}`;
}

export function entryAt(guard: Guard, container: ES.Expression, key: Key): ES.Expression {
  const other = js`peek(${container}, ${key.value}, ${textSite(guard, container)})`;
  if (key.isOffset === undefined) return other;
  return js`${container}.rank === 1 && ${key.isOffset(container)} ? ${container}.items[${key.value} - ${container}.low] : ${other}`;
}

/** One for each JavaScript variable or temporary that is indexed. */
function textSite({ unit }: Guard, container: ES.Expression): ES.Expression {
  return unit.constant(`text ${nameOf(container)}`, "$text", js`new TextSite()`);
}

export function sharedIntegers(guard: Guard, formulas: readonly Formula[]): ES.Expression[] | undefined {
  const integers = formulas.map((formula) => {
    const integer = integerOf(guard, formula);
    return integer && guard.share(integer);
  });
  return integers.every((integer) => integer !== undefined) ? integers : undefined;
}

/** For a two-dimensional array. A row past the last one is left to the test of the offset. */
export function gridPosition(
  array: ES.Expression,
  row: ES.Expression,
  column: ES.Expression,
): { isInside: ES.Expression; offset: ES.Expression } {
  return {
    isInside: js`${row} >= ${array}.low && ${column} >= ${array}.lastLow && ${column} - ${array}.lastLow < ${array}.width`,
    offset: js`(${row} - ${array}.low) * ${array}.width + (${column} - ${array}.lastLow)`,
  };
}

export interface Key {
  readonly value: ES.Expression;
  readonly isInteger?: boolean;
  /** Whether the key is an integer, and a list or one-dimensional array does not start after it. */
  readonly isOffset?: (container: ES.Expression) => ES.Expression;
}

/** A lone index, as an evaluated value. */
export function keyFor(guard: Guard, index: Formula): Key | undefined {
  if (index.kind === "literal" && typeof index.value !== "number")
    return { value: guard.unit.node(index.value) };
  const isInteger =
    index.kind === "operation" ||
    index.kind === "register" ||
    (index.kind === "variable" && guard.unit.hints.counts(index.variable));
  const stored = isInteger ? undefined : storedValueOf(guard, index);
  if (stored === undefined || index.kind === "literal") {
    const [value] = sharedIntegers(guard, [index]) ?? [];
    return value && { value, isInteger: true, isOffset: (row) => js`${value} >= ${row}.low` };
  }
  const evaluated = isEvaluated(index) ? presentValueOf(guard, index) : undefined;
  if (evaluated !== undefined) guard.require(js`!${isSequence(evaluated)}`);
  const value = evaluated ?? guard.checked(stored, isPrimitive);
  return { value, isOffset: (row) => js`typeof ${value} === "number" && ${value} >= ${row}.low` };
}

/** The value of an entry or part, if it needs no evaluation. */
export function settledValueOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  if (formula.kind === "entry" && formula.path[0][0]?.kind === "range") return sliceOf(guard, formula);
  const stored = storedValueOf(guard, formula);
  if (stored === undefined) return undefined;
  if (formula.kind !== "entry") {
    // A matrix may own its list.
    const mayBeOwned = formula.kind === "operation" && formula.operation.name === "extop";
    return guard.checked(stored, (part) => js`${mayBeOwned ? js`release(${part})` : part} !== undefined`);
  }
  return guard.checked(
    stored,
    (assignment, entry) =>
      js`typeof ${assignment} === "number" || ${entry} === true || ${entry} === false || (${entry} !== undefined && (${entry}.kind === "float" || ${isTakenList(entry)} || takeIfSettled(kernel, ${entry})))`,
  );
}

/** The usual case of `takeIfSettled`. */
function isTakenList(entry: ES.Expression): ES.Expression {
  return js`${entry}.owner === ${NOBODY} && ${entry}.settledEpoch === ${ALWAYS} && ${entry}.settledCount === ${entry}.size`;
}

/** An integer, string or Boolean: a value that `===` compares. */
export function primitiveOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  if (formula.kind === "literal")
    return typeof formula.value === "object" ? undefined : guard.unit.node(formula.value);
  if (
    formula.kind === "operation" ||
    formula.kind === "register" ||
    (formula.kind === "variable" && formula.hint === "integer" && guard.unit.hints.counts(formula.variable))
  )
    return integerOf(guard, formula);
  const stored = storedIntegerOf(guard, formula);
  return stored && guard.checked(stored, isPrimitive);
}

function isPrimitive(assignment: ES.Expression, value: ES.Expression): ES.Expression {
  return js`typeof ${assignment} === "number" || typeof ${value} === "string" || typeof ${value} === "boolean"`;
}
