/*
 * Points number the places in a loop at which its general code can take over from a version, in reading order.
 * Each statement starts at one. A loop has two more: the test before its body, and the test after it.
 */
import { Expression } from "../../runtime/values/expression.js";
import { IF, STMTSEQ } from "../../runtime/values/heads.js";
import type { Value } from "../../runtime/values/value.js";
import { isBody, isLoop, isStatement } from "./shapes.js";

export function hasInnerPoints(code: Value): code is Expression {
  return (
    code instanceof Expression &&
    (isLoop(code) || ((code.head === STMTSEQ || code.head === IF) && isStatement(code)))
  );
}

export function pointCount(code: Value): number {
  if (!hasInnerPoints(code)) return 1;
  return code.operands.reduce<number>(
    (count, operand, position) => count + (isBody(code, position) ? pointCount(operand) : 0),
    isLoop(code) ? 3 : 1,
  );
}
