/*
 * A formula is a tree of arithmetic and reads that has no effects on ordinary values. So it can be tried on
 * machine numbers, and computed afresh in the general way if a guard fails. Operands with effects are
 * computed beforehand, in their order.
 */
import type * as ES from "estree";
import { indexChain } from "../../runtime/kernel/indexing.js";
import type { Variable } from "../../runtime/kernel/variables.js";
import { Expression, isCall, Local } from "../../runtime/values/expression.js";
import { RANGE } from "../../runtime/values/heads.js";
import type { Value } from "../../runtime/values/value.js";
import { hintOfResult, type Hint } from "../analyse/number-hints.js";
import {
  isConstant,
  isIndexing,
  isOperator,
  isPure,
  isPurePair,
  operationOf,
  slotParts,
  type Operation,
} from "../analyse/operations.js";
import { mayCall, mentionedPositions } from "../analyse/shapes.js";
import type { Double } from "./doubles.js";
import { Guard } from "./guard.js";
import type { Integer } from "./integers.js";
import type { Unit } from "./unit.js";
import { emitValue } from "./values.js";
import { isAssigned, isStored, privatePosition } from "./variables.js";
import { registerOf } from "./versions/registers.js";
import { Version } from "./versions/version.js";

export interface Computed {
  readonly kind: "computed";
  readonly hint: Hint;
  readonly value: ES.Expression;
}

export interface Application {
  readonly kind: "operation";
  readonly hint: Hint;
  readonly operation: Operation;
  readonly operands: readonly Formula[];
  readonly code: Expression;
}

export interface Access {
  readonly kind: "entry";
  readonly hint: Hint;
  /** With `slot`, the holder of the container. */
  readonly root: Formula;
  readonly slot?: string;
  readonly path: readonly (readonly Formula[])[];
  readonly code: Expression;
}

/** A variable that a version holds as a machine number. */
export interface Register {
  readonly kind: "register";
  readonly hint: Hint;
  readonly integer: (guard: Guard) => Integer | undefined;
  readonly double: (guard: Guard) => Double | undefined;
  readonly boxed: () => ES.Expression;
}

export type Formula =
  | Register
  | { readonly kind: "literal"; readonly hint: Hint; readonly value: Value }
  | { readonly kind: "variable"; readonly hint: Hint; readonly variable: Variable }
  | { readonly kind: "range"; readonly hint: Hint; readonly bounds: readonly Formula[] }
  | { readonly kind: "pair"; readonly hint: Hint; readonly items: readonly Formula[] }
  | Computed
  | Application
  | Access;

/** Whether the code's own operation belongs in a formula. A function's guard must come before any effect. */
export function isFormula(code: Value): boolean {
  const operation = operationOf(code);
  return operation === undefined ? isIndexing(code) : isOperator(operation) || isPure(code);
}

export function formulaOf(unit: Unit, code: Value): Formula {
  const hint = unit.hints.of(code);
  const isVersion = unit instanceof Version;
  if (isStored(code))
    return (isVersion && registerOf(unit, code)) || { kind: "variable", hint, variable: code };
  const operation = operationOf(code);
  if (!(code instanceof Expression && (isFormula(code) || (isVersion && operation !== undefined))))
    return isConstant(code) ? { kind: "literal", hint, value: code } : computed(unit, code);
  return operation === undefined
    ? accessOf(unit, code)
    : application(operation, formulasOf(unit, code.operands), code);
}

export function application(
  operation: Operation,
  operands: readonly Formula[],
  code: Expression,
): Application {
  const hint = hintOfResult(
    operation,
    operands.map((operand) => operand.hint),
  );
  return { kind: "operation", hint, operation, operands, code };
}

function computed(unit: Unit, code: Value): Computed {
  return { kind: "computed", hint: unit.hints.of(code), value: unit.keep(emitValue(unit, code)) };
}

/** Whether no code among `later` can change the value of `code`, or tell when it was read. */
export function isUnaffected(unit: Unit, code: Value, later: readonly Value[]): boolean {
  if (isConstant(code) || later.every(isPure)) return true;
  // All that a callee can do here is to remember a result, which it must not if this operand fails.
  if (unit instanceof Version)
    return (
      code instanceof Local ||
      (isStored(code) && registerOf(unit, code) !== undefined) ||
      !later.some(mayCall)
    );
  const position = privatePosition(unit, code);
  if (position === undefined || !isStored(code)) return false;
  // A parameter is missing too rarely to box it for the sake of the order of warnings.
  if (!isAssigned(unit, code) && position >= unit.parameterCount) return false;
  return later.every((operand) => isPure(operand) || !mentionedPositions(operand).has(position));
}

export function formulasOf(unit: Unit, codes: readonly Value[]): Formula[] {
  return codes.map((code, position) =>
    isUnaffected(unit, code, codes.slice(position + 1)) ? formulaOf(unit, code) : computed(unit, code),
  );
}

function indexOf(unit: Unit, code: Value): Formula {
  if (isPure(code) || !isPurePair(code)) return formulaOf(unit, code);
  return { kind: "pair", hint: "unknown", items: formulasOf(unit, code.items) };
}

/** The formulas for the indices in each pair of brackets. */
export function pathOf(unit: Unit, links: readonly Expression[]): Formula[][] {
  const codes = links.flatMap(({ operands }) => operands.slice(1));
  const isPlain = codes.every((code) => isPure(code) || isPurePair(code));
  const indices = isPlain ? codes.map((code) => indexOf(unit, code)) : formulasOf(unit, codes);
  return links.map(({ operands }) => indices.splice(0, operands.length - 1));
}

/** As in the evaluator, a variable is read after its indices, and anything else before them. */
function accessOf(unit: Unit, code: Expression): Access {
  const { root: rootCode, links } = indexChain(code);
  const slot = slotParts(rootCode);
  const isLate = isStored(rootCode) || isPure(code);
  const root = isLate ? formulaOf(unit, rootCode) : computed(unit, slot?.holder ?? rootCode);
  const [, index] = code.operands;
  const isSlice =
    links.length === 1 && code.operands.length === 2 && isCall(index, RANGE) && index.operands.length === 2;
  const path: Access["path"] = isSlice
    ? [[{ kind: "range", hint: "unknown", bounds: formulasOf(unit, index.operands) }]]
    : pathOf(unit, links);
  return { kind: "entry", hint: "unknown", root, slot: slot?.name, path, code };
}
