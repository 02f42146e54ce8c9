// Questions about the shape of statements.
import { isConnective } from "../../runtime/kernel/logic.js";
import { definitionOf } from "../../runtime/kernel/registry.js";
import { fitsForm, statementForms } from "../../runtime/kernel/statements.js";
import { walkCode } from "../../runtime/values/code-walk.js";
import { Expression, FIRST_VARIABLE_INDEX, isCall, Local } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import { List } from "../../runtime/values/list.js";
import { ProcedureCode } from "../../runtime/values/procedure.js";
import { identifier, Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { isPure } from "./operations.js";

const LOOPS: ReadonlySet<Value> = new Set([
  heads.FOR,
  heads.FOR_DOWN,
  heads.FOR_IN,
  heads.WHILE,
  heads.REPEAT,
]);
const GENERATORS: ReadonlySet<Value> = new Set([heads.SEQGEN, heads.SEQSTEP, heads.SEQIN]);
/** These evaluate values, and so may come upon any local that has been held. */
const EVALUATING: ReadonlySet<Value> = new Set([identifier("eval"), identifier("evalassign")]);

/** Whether the code is a statement with the number of operands that it needs. */
export function isStatement(code: Expression): boolean {
  const form = statementForms().get(code.head);
  return form !== undefined && fitsForm(form, code);
}

export function isLoop(code: Expression): boolean {
  return LOOPS.has(code.head) && isStatement(code);
}

export function isGenerator(code: Expression): boolean {
  return GENERATORS.has(code.head) && isStatement(code);
}

export function evaluatesValues({ head, operands }: Expression): boolean {
  return EVALUATING.has(head) || operands.some((operand) => EVALUATING.has(operand));
}

/** Whether some node outside inner procedures passes the test. */
export function contains(code: Value, test: (node: Value) => boolean): boolean {
  let found = false;
  walkCode(code, (node) => !(found ||= test(node)) && !(node instanceof ProcedureCode));
  return found;
}

export function repeats(code: Value): boolean {
  return contains(
    code,
    (node) => node instanceof Expression && (isLoop(node) || (isGenerator(node) && node.operands.length > 2)),
  );
}

export function assigns(code: Value): boolean {
  return contains(code, (node) => node === heads.ASSIGN || node === heads.DELETE);
}

/** The position among the procedure's own parameters and locals, if the code is one of them. */
export function ownPosition(code: Value | undefined): number | undefined {
  const isOwn = code instanceof Local && code.distance === 0 && code.index >= FIRST_VARIABLE_INDEX;
  return isOwn ? code.index - FIRST_VARIABLE_INDEX : undefined;
}

export function mentionedPositions(code: Value): Set<number> {
  const positions = new Set<number>();
  walkCode(code, (node) => {
    const position = ownPosition(node);
    if (position !== undefined) positions.add(position);
    return !(node instanceof ProcedureCode);
  });
  return positions;
}

/** Whether a statement may end without a value of its own, so that the one before it counts. */
export function mayKeepValue(code: Value): boolean {
  if (!(code instanceof Expression) || !isStatement(code)) return false;
  const { head, operands } = code;
  if (head === heads.IF) return operands.slice(1).some(mayKeepValue);
  if (head === heads.STMTSEQ) return operands.length === 0 || mayKeepValue(operands[0]);
  return head === heads.BREAK || head === heads.NEXT;
}

/** Whether a statement holds a `break` or `next` that leaves it. */
export function jumpsOut(code: Value): boolean {
  if (isCall(code, heads.IF) || isCall(code, heads.STMTSEQ)) return code.operands.some(jumpsOut);
  return isCall(code, heads.BREAK) || isCall(code, heads.NEXT);
}

/** Whether this operand of a statement is itself a statement. */
export function isBody({ head, operands }: Expression, position: number): boolean {
  if (head === heads.IF) return position > 0;
  if (head === heads.CASE) return position > 0 && (position % 2 === 0 || position === operands.length - 1);
  if (head === heads.REPEAT) return position === 0;
  return head === heads.STMTSEQ || (LOOPS.has(head) && position === operands.length - 1);
}

const ARRAY_BUILDERS: ReadonlySet<Value> = new Set([identifier("array"), identifier("hfarray")]);

/** Whether the code makes a list or array whose items nothing else holds: `[0 $ n]`, `array(1..n)`. */
export function buildsContainer(code: Value): boolean {
  if (code instanceof List)
    return code.items.length === 1 && code.items[0] instanceof Expression && isGenerator(code.items[0]);
  if (!(code instanceof Expression) || !ARRAY_BUILDERS.has(code.head)) return false;
  return code.operands.every(
    (operand) => isCall(operand, heads.RANGE) || (operand instanceof List && buildsContainer(operand)),
  );
}

/** Whether a loop has no other inside and, on ordinary values, calls nothing. */
export function isTightLoop({ operands }: Expression): boolean {
  const isInline = (code: Expression): boolean =>
    isStatement(code)
      ? !isLoop(code) && !isGenerator(code)
      : isPure(code) || heads.isRelation(code.head) || isConnective(code);
  return !operands.some((operand) =>
    contains(operand, (node) => node instanceof Expression && !isInline(node)),
  );
}

/** Whether the code is a call of something other than a statement or a function of the library. */
export function isProcedureCall(code: Value): boolean {
  if (!(code instanceof Expression) || isStatement(code)) return false;
  const { head } = code;
  return (
    !(head instanceof Identifier) || !(head.name.startsWith("_") || definitionOf(head.name) !== undefined)
  );
}

export const MAPPERS: ReadonlySet<Value> = new Set(["map", "select", "zip"].map(identifier));

/** Whether the code may call a procedure, if all the library's functions in it but `MAPPERS` call none. */
export function mayCall(code: Value): boolean {
  return contains(code, (node) => MAPPERS.has(node) || isProcedureCall(node));
}
