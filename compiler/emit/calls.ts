// Calls: straight to the callee's `run`, unless it holds its arguments or a sequence is among them.
import type * as ES from "estree";
import { definitionOf, MAX_SHORTCUT_ARGUMENTS } from "../../runtime/kernel/registry.js";
import type { Variable } from "../../runtime/kernel/variables.js";
import type { Expression } from "../../runtime/values/expression.js";
import { ProcedureCode } from "../../runtime/values/procedure.js";
import { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { isConstant, operationOf, slotParts } from "../analyse/operations.js";
import { assigns, ownPosition } from "../analyse/shapes.js";
import { emitFirstOf, fastPaths, firstOf, type FastPath } from "./fast-paths.js";
import { application, isUnaffected, type Formula } from "./formulas.js";
import { isAtom } from "./guard.js";
import { evaluated } from "./spills.js";
import { anyOf, ifElse, js, jsStatements } from "./templates.js";
import type { Unit } from "./unit.js";
import { emitValue } from "./values.js";
import { borrowVariable, isStored, privatePosition, type Placed } from "./variables.js";

/** Evaluated operands, and the statements that end the loans of those that a callee could also reach by name. */
export interface Arguments {
  readonly values: readonly ES.Expression[];
  readonly reclaims: ES.Statement[];
}

/** @param replaced the variable that gets the result, and so can give its container to the callee */
export function emitCall(unit: Unit, code: Expression, replaced?: Variable): ES.Expression {
  const result = unit.temporary();
  const callee = unit.keep(calleeOf(unit, code));
  const held = jsStatements`${result} = ${heldInvocation(unit, code, callee)};`;
  const [direct] = unit.branch(() => {
    const { values, reclaims } = emitArguments(unit, code.operands, code, Infinity, callee);
    unit.emit(jsStatements`frame.at = ${unit.at(code)};`);
    const moved =
      replaced &&
      values[code.operands.findIndex((operand) => ownPosition(operand) === ownPosition(replaced))];
    unit.emit(jsStatements`${result} = ${invocation(unit, code, callee, values, moved)};`);
    unit.emit(reclaims);
  });
  unit.emit(ifElse(js`${callee}.holds === true`, held, direct));
  return result;
}

/** The value of the first fast path that holds, or else of the call. */
export function emitCallOr(unit: Unit, code: Expression, paths: readonly FastPath[]): ES.Expression {
  return emitFirstOf(unit, paths, () => emitCall(unit, code));
}

function calleeOf(unit: Unit, code: Expression): ES.Expression {
  const { head } = code;
  if (head instanceof Identifier)
    return js`${unit.cell(head)}.callee ?? resolve(kernel, ${unit.cell(head)}, ${unit.at(code)})`;
  return js`callable(kernel, ${emitValue(unit, head, code)})`;
}

/** @param borrowing how many of the first operands may be borrowed; the others are released */
export function emitArguments(
  unit: Unit,
  operands: readonly Value[],
  site: Placed,
  borrowing = Infinity,
  callee?: ES.Expression,
): Arguments {
  const reclaims: ES.Statement[] = [];
  const lent = (borrowed: ES.Expression, isShared?: ES.Expression): ES.Expression => {
    const value = unit.keep(borrowed);
    const loan = isShared === undefined ? js`lend(${value})` : js`${isShared} ? 0 : lend(${value})`;
    reclaims.unshift(...jsStatements`reclaim(${value}, ${unit.keep(loan)});`);
    return value;
  };
  const values = operands.map((operand, position) => {
    if (callee !== undefined && operand instanceof ProcedureCode && unit.storage.needsScope)
      return unit.keep(
        js`closureOf(kernel, ${unit.node(operand)}, scope, ${callee}.callback === ${position})`,
      );
    const slot = position < borrowing ? slotParts(operand) : undefined;
    if (slot !== undefined)
      return lent(
        js`borrowSlot(kernel, ${emitValue(unit, slot.holder, site)}, ${slot.name}, ${unit.at(site)})`,
      );
    if (!isStored(operand) || position >= borrowing) return unit.keep(emitValue(unit, operand, site));
    const borrowed = borrowVariable(unit, operand, site);
    if (operand instanceof Identifier) return lent(borrowed, js`${unit.cell(operand)}.fixed !== undefined`);
    if (privatePosition(unit, operand) === undefined) return lent(borrowed);
    const later = operands.slice(position + 1);
    if (later.some(assigns)) return unit.keep(js`release(${borrowed})`);
    return isAtom(borrowed) && isUnaffected(unit, operand, later) ? borrowed : unit.keep(borrowed);
  });
  return { values, reclaims };
}

/** Whether any of the values is a sequence; none if their code rules that out. */
export function sequenceTest(
  codes: readonly Value[],
  values: readonly ES.Expression[],
): ES.Expression | undefined {
  const doubtful = values.filter((_, position) => mayBeSequence(codes[position]));
  return doubtful.length === 0 ? undefined : anyOf(doubtful.map((value) => isSequence(value)));
}

export function isSequence(value: ES.Expression): ES.Expression {
  return js`${value}.kind === "sequence"`;
}

function mayBeSequence(code: Value): boolean {
  return !isConstant(code) && typeof code === "object" && !["list", "set", "code"].includes(code.kind);
}

/** Whether the library's function has one. Emitted code asks the callee, which may be another. */
export function hasShortcut({ head, operands }: Expression, holds = false): boolean {
  const definition = head instanceof Identifier ? definitionOf(head.name) : undefined;
  return (
    definition !== undefined &&
    "shortcut" in definition &&
    (definition.holds ?? false) === holds &&
    operands.length > 0 &&
    operands.length <= MAX_SHORTCUT_ARGUMENTS
  );
}

/** A shortcut runs no code that it is given, so no variable need be spilled for it. */
function heldInvocation(unit: Unit, code: Expression, callee: ES.Expression): ES.Expression {
  const general = evaluated(unit, code, callee);
  if (!hasShortcut(code, true)) return general;
  const operands = code.operands.map((operand) => unit.node(operand));
  return js`(frame.at = ${unit.at(code)}, ${callee}.shortcut?.(kernel, ${operands})) ?? ${general}`;
}

function invocation(
  unit: Unit,
  code: Expression,
  callee: ES.Expression,
  args: readonly ES.Expression[],
  moved: ES.Expression | undefined,
): ES.Expression {
  const run = js`${callee}.run(${args})`;
  const direct =
    moved === undefined ? run : js`takeBack(frame, handOver(kernel, ${callee}, ${moved}), ${run})`;
  const hasSequence = sequenceTest(code.operands, args);
  const full =
    hasSequence === undefined
      ? direct
      : js`${hasSequence} ? spread(kernel, ${callee}, [${args}]) : ${direct}`;
  const general = hasShortcut(code) ? js`${callee}.shortcut?.(kernel, ${args}) ?? ${full}` : full;
  const operation = operationOf(code);
  if (operation === undefined || !(code.head instanceof Identifier)) return general;
  const operands = args.map((value, position): Formula => ({
    kind: "computed",
    hint: unit.hints.of(code.operands[position]),
    value,
  }));
  const isLibrarys = js`${callee} === ${unit.cell(code.head)}.original`;
  const paths = fastPaths(unit, application(operation, operands, code));
  return firstOf(
    paths.map((path) => ({ ...path, test: js`${isLibrarys} && ${path.test}` })),
    general,
  );
}
