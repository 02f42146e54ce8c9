// Reading and writing a variable, wherever it lives.
import type * as ES from "estree";
import type { Variable } from "../../runtime/kernel/variables.js";
import { FIRST_VARIABLE_INDEX, Local } from "../../runtime/values/expression.js";
import { NOBODY } from "../../runtime/values/ownership.js";
import type { Place } from "../../runtime/values/source.js";
import { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { ownPosition } from "../analyse/shapes.js";
import { variableName } from "./names.js";
import { js, name } from "./templates.js";
import type { Unit } from "./unit.js";

export interface Placed {
  readonly place?: Place;
}

/** An identifier, parameter or local, but not `procname` or `dom`. The brand keeps those in the `else` branch. */
export function isStored(
  code: Value | undefined,
): code is Identifier | (Local & { readonly isStored: true }) {
  return code instanceof Identifier || (code instanceof Local && code.index >= FIRST_VARIABLE_INDEX);
}

/** The position of a variable that is a JavaScript variable, which no callee can reach. */
export function privatePosition(unit: Unit, code: Value | undefined): number | undefined {
  const position = ownPosition(code);
  return position === undefined || unit.storage.resident.has(position) ? undefined : position;
}

export function ownVariable(unit: Unit, position: number): ES.Expression {
  if (unit.storage.resident.has(position)) return js`scope.variables[${position}]`;
  return name(variableName(unit.variableNames, position));
}

/** The second half of a split variable. It holds the value while the first half is `null`. */
export function doubleHalf(unit: Unit, position: number | undefined): ES.Identifier | undefined {
  if (position === undefined || !unit.storage.split.has(position)) return undefined;
  return name(`${variableName(unit.variableNames, position)}$double`);
}

/** Where the variable is stored. That may be `undefined`, or `null` in a split variable. */
export function location(unit: Unit, variable: Variable): ES.Expression {
  if (variable instanceof Identifier) return js`${unit.cell(variable)}.value`;
  const position = variable.index - FIRST_VARIABLE_INDEX;
  if (variable.distance === 0) return unit.located(ownVariable(unit, position), variable.place);
  unit.links.outerDistances.add(variable.distance);
  return js`${outerName(variable.distance)}[${position}]`;
}

export function outerName(distance: number): ES.Identifier {
  return name(`$outer${distance}`);
}

function boxed(unit: Unit, position: number | undefined, stored: ES.Expression): ES.Expression {
  const double = doubleHalf(unit, position);
  return double === undefined
    ? stored
    : js`${stored} === null ? (${stored} = new Float(${double})) : ${stored}`;
}

export function ownContent(unit: Unit, position: number): ES.Expression {
  return boxed(unit, position, ownVariable(unit, position));
}

/** What the variable holds, or `undefined`. */
export function content(unit: Unit, variable: Variable): ES.Expression {
  if (variable === Identifier.named("LEVEL")) return js`frame.level`;
  return boxed(unit, ownPosition(variable), location(unit, variable));
}

export function isAssigned(unit: Unit, variable: Variable): boolean {
  const position = privatePosition(unit, variable);
  return position !== undefined && unit.assigned.has(position) && !unit.storage.deleted.has(position);
}

/** The variable's value, which it may still own. */
export function borrowVariable(unit: Unit, variable: Variable, site: Placed): ES.Expression {
  if (variable instanceof Identifier)
    return js`${unit.cell(variable)}.fixed ?? borrowGlobal(kernel, ${unit.cell(variable)}, ${unit.at(site)})`;
  const held = content(unit, variable);
  return isAssigned(unit, variable)
    ? held
    : js`${held} ?? unset(kernel, ${variable.name}, ${unit.at(variable)})`;
}

export function mayOwn(unit: Unit, variable: Variable): boolean {
  const position = privatePosition(unit, variable);
  return position === undefined || position < unit.parameterCount || unit.storage.changed.has(position);
}

export function readVariable(unit: Unit, variable: Variable, site: Placed): ES.Expression {
  if (variable instanceof Identifier)
    return js`${unit.cell(variable)}.fixed ?? readGlobal(kernel, ${unit.cell(variable)}, ${unit.at(site)})`;
  const value = borrowVariable(unit, variable, site);
  if (!mayOwn(unit, variable)) return value;
  return unit.hints.of(variable) === "unknown" ? released(unit, value) : js`release(${value})`;
}

/** `release`, written out: V8 learns the kinds of value at each place, and not those of all places together. */
export function released(unit: Unit, value: ES.Expression): ES.Expression {
  const temporary = unit.temporary();
  return js`(${temporary} = ${value}).owner !== undefined && (${temporary}.owner = ${NOBODY}), ${temporary}`;
}

/** What marks a container as this variable's own. */
export function ownerOf(unit: Unit, variable: Variable): ES.Expression {
  return privatePosition(unit, variable) === undefined ? js`VARIABLE` : unit.owner;
}

/** Stores a number, string or Boolean. */
export function writePlain(
  unit: Unit,
  variable: Variable,
  value: ES.Expression,
  site: Placed,
): ES.Expression {
  if (variable instanceof Local) return js`${location(unit, variable)} = ${value}`;
  const cell = unit.cell(variable);
  return js`${cell}.open === true ? (${cell}.value = ${value}) : setGlobal(kernel, ${cell}, ${value}, ${unit.at(site)})`;
}

/** The expression is for its effect only. */
export function writeVariable(
  unit: Unit,
  variable: Variable,
  value: ES.Expression,
  site: Placed,
): ES.Expression {
  if (variable instanceof Identifier)
    return js`setGlobal(kernel, ${unit.cell(variable)}, ${value}, ${unit.at(site)})`;
  const isNoProcedure = value.type === "Literal" || value.type === "NewExpression";
  const stored = location(unit, variable);
  if (isNoProcedure) return js`${stored} = ${value}`;
  // The result of a helper is off the fast path, where short code counts most.
  if (value.type === "CallExpression") return js`${stored} = named(${value}, ${variable.name})`;
  return js`(${stored} = ${value}).takesName === true && named(${stored}, ${variable.name})`;
}

export function writeDouble(
  unit: Unit,
  variable: Variable,
  value: ES.Expression,
  site: Placed,
): ES.Expression {
  const double = doubleHalf(unit, ownPosition(variable));
  if (double === undefined) return writeVariable(unit, variable, js`new Float(${value})`, site);
  return js`${double} = ${value}, ${location(unit, variable)} = null`;
}

export function noteAssigned(unit: Unit, variable: Variable): void {
  const position = ownPosition(variable);
  if (position !== undefined) unit.assigned.add(position);
}
