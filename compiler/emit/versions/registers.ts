// The variables that a version holds as machine numbers: how they are loaded, read, written and stored back.
import type * as ES from "estree";
import type { Variable } from "../../../runtime/kernel/variables.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import { ownPosition } from "../../analyse/shapes.js";
import { keyOf } from "../../analyse/variable-uses.js";
import type { Double } from "../doubles.js";
import type { Formula, Register } from "../formulas.js";
import { isSpellable } from "../names.js";
import { ifElse, inSequence, js, jsStatements, name } from "../templates.js";
import { location, privatePosition } from "../variables.js";
import { supported, type Version } from "./version.js";

export const MAX_COUNTER = 2 ** 30;

export interface RegisterState {
  readonly variable: Variable;
  /** A `real` is a float or an integer, as its flag says. A `constant` is never assigned, and stays where it is. */
  readonly kind: "integer" | "float" | "real" | "constant";
  /** Stands for the register in `unit.assigned`. */
  readonly id: number;
  readonly number: ES.Identifier;
  readonly isFloat: ES.Identifier;
  readonly isSet: ES.Identifier;
  /** The value at the start. */
  readonly input: ES.Identifier;
  /** What the value at the start is read as. */
  readonly inputs: Set<"integer" | "double" | "number">;
}

export function stateOf(unit: Version, variable: Variable): RegisterState | undefined {
  const key = keyOf(variable);
  const use = unit.uses.get(key);
  if (unit.registers.has(key) || use === undefined || !use.isNumeric || use.isStructured)
    return unit.registers.get(key);
  const id = -1 - unit.registers.size;
  const stem = `${isSpellable(variable.name) ? variable.name : ""}$${-id}`;
  const [number, isFloat, isSet, input] = ["number", "isFloat", "isSet", "input"].map((part) =>
    name(stem + part),
  );
  const kind = use.isAssigned ? kindOf(unit, variable) : "constant";
  const state: RegisterState = { variable, kind, id, number, isFloat, isSet, input, inputs: new Set() };
  unit.registers.set(key, state);
  return state;
}

function kindOf(unit: Version, variable: Variable): RegisterState["kind"] {
  if (unit.takesForInteger(unit.hints.of(variable))) return "integer";
  return unit.hints.isAlwaysFloat(variable) ? "float" : "real";
}

export function counterRegister(counter: ES.Expression): Register {
  return integerRegister(counter, 2 * MAX_COUNTER);
}

function integerRegister(value: ES.Expression, bound: number): Register {
  return {
    kind: "register",
    hint: "integer",
    integer: () => ({ value, bound }),
    double: () => ({ value, isFloat: false, isInteger: true }),
    boxed: () => value,
  };
}

/** For a float or a safe integer that has been computed. */
export function numberRegister(double: Double): Register {
  const { value, isFloat, isInteger } = double;
  if (isInteger) return integerRegister(value, Number.MAX_SAFE_INTEGER);
  return {
    kind: "register",
    hint: isFloat === true ? "float" : "unknown",
    integer(guard) {
      guard.require(js`!${isFloat}`);
      return { value, bound: Number.MAX_SAFE_INTEGER };
    },
    double: () => double,
    boxed: () => boxedNumber(double),
  };
}

export function registerOf(unit: Version, variable: Variable): Formula | undefined {
  const bound = unit.bindings.get(keyOf(variable));
  if (bound !== undefined) return bound;
  const state = stateOf(unit, variable);
  if (state === undefined) return undefined;
  if (state.kind === "constant") return constantRegister(unit, state);
  const startsUnset = unit.region === undefined && (ownPosition(variable) ?? -1) >= unit.parameterCount;
  if (!unit.assigned.has(state.id)) {
    if (startsUnset) unit.require(state.isSet);
    else state.inputs.add(state.kind === "integer" ? "integer" : "double");
  }
  return numberRegister(contentOf(state));
}

function constantRegister(
  unit: Version,
  { variable, number, isFloat, input, inputs }: RegisterState,
): Register {
  const hint = unit.hints.of(variable);
  const integer = (): ES.Expression => (inputs.add("integer"), input);
  return {
    kind: "register",
    hint,
    integer: () => ({ value: integer(), bound: Number.MAX_SAFE_INTEGER }),
    double() {
      if (hint === "integer") return { value: integer(), isFloat: false, isInteger: true };
      inputs.add("double");
      return { value: number, isFloat };
    },
    boxed: () => (inputs.add("number"), input),
  };
}

function contentOf({ kind, number, isFloat }: RegisterState): Double {
  return {
    value: number,
    isFloat: kind === "real" ? isFloat : kind === "float",
    isInteger: kind === "integer",
  };
}

/** For a float or a safe integer. */
export function boxedNumber({ value, isFloat, isInteger }: Double): ES.Expression {
  if (isInteger) return value;
  const [float, integer] = [js`new Float(${value})`, js`compact(${value})`];
  return typeof isFloat === "boolean" ? (isFloat ? float : integer) : js`${isFloat} ? ${float} : ${integer}`;
}

/** Emits the test that an assignment needs, apart from its value. */
export function requireWritable(unit: Version, variable: Variable): void {
  if (variable instanceof Identifier) unit.require(js`${unit.cell(variable)}.open === true`);
  // A procedure that gives up starts again, so it must leave no trace.
  if (unit.region === undefined) supported(privatePosition(unit, variable));
}

/** @param double must suit the register's kind */
export function writeRegister(
  unit: Version,
  state: RegisterState,
  { value, isFloat }: Double,
): ES.Expression {
  unit.assigned.add(state.id);
  const writes = [js`${state.number} = ${value}`];
  if (state.kind === "real") writes.push(js`${state.isFloat} = ${isFloat}`);
  if (isWrittenThrough(unit, state))
    writes.push(js`${location(unit, state.variable)} = ${boxedNumber(contentOf(state))}`);
  else writes.push(js`${state.isSet} = true`);
  return inSequence(writes);
}

function isWrittenThrough(unit: Version, { variable }: RegisterState): boolean {
  return unit.callsProcedures && privatePosition(unit, variable) === undefined;
}

/** Declares the registers, and loads those that are read before they are written. */
export function loadRegisters(unit: Version, failure: ES.Statement[]): ES.Statement[] {
  return [...unit.registers.values()].flatMap(({ kind, variable, number, isFloat, isSet, input, inputs }) => {
    const flag = kind === "constant" ? [] : jsStatements`let ${isSet} = false;`;
    if (inputs.size === 0) return jsStatements`let ${number} = 0, ${isFloat} = false; ${flag};`;
    const fails = inputs.has("integer") ? js`typeof ${input} !== "number"` : js`${input} === undefined`;
    const loading = [
      ...jsStatements`const ${input} = ${location(unit, variable)}; ${flag};`,
      ifElse(fails, failure),
    ];
    if (kind === "integer") return [...loading, ...jsStatements`let ${number} = ${input};`];
    if (inputs.has("integer") && !inputs.has("double")) return loading;
    // Only a constant keeps the fraction that its double stands for.
    const other =
      kind === "constant"
        ? js`exactDouble(${input})`
        : kind === "real"
          ? js`typeof ${input} === "number" ? ${input} : notDouble()`
          : js`notDouble()`;
    return [
      ...loading,
      ...jsStatements`let ${isFloat} = ${input}.kind === "float", ${number} = ${isFloat} ? ${input}.value : ${other};`,
      ifElse(js`${number} !== ${number}`, failure),
    ];
  });
}

/** @param isPrivate whether for JavaScript variables, or for all the others */
export function storeRegisters(unit: Version, isPrivate: boolean): ES.Statement[] {
  return [...unit.registers.values()]
    .filter((state) => state.kind !== "constant" && !isWrittenThrough(unit, state))
    .filter(({ variable }) => (privatePosition(unit, variable) !== undefined) === isPrivate)
    .map((state) =>
      ifElse(
        state.isSet,
        jsStatements`${location(unit, state.variable)} = ${boxedNumber(contentOf(state))};`,
      ),
    );
}
