// Calls in a version: of a procedure's quick body, or of a built-in's shortcut. Neither has any effect.
import type * as ES from "estree";
import type { Expression } from "../../../runtime/values/expression.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import { hasShortcut } from "../calls.js";
import { ifElse, js, jsStatements, name } from "../templates.js";
import { isStored } from "../variables.js";
import { emitBorrowed, requireNoSequence } from "./values.js";
import { isProcedureCall, Unsupported, type Version } from "./version.js";

/** Their shortcuts call no procedure. */
const HARMLESS = new Set(
  "append contains new op testtype _concat _equal _unequal _less _leequal igcd powermod isprime revert subsop".split(
    " ",
  ),
);
/** These may meet a limit, which the general code must report, as it knows the place. */
const LIMITED = new Set(["_concat", "powermod"]);

/** The `QuickSite` of the procedure being emitted. */
export const QUICK_SITE = name("quick$site");

/** In `unit.assigned`, says that this way through the procedure has counted its step, so that recursion can be stopped. */
const HAS_COUNTED = -Infinity;

export function emitTypedCall(unit: Version, code: Expression): ES.Expression {
  const { head, operands } = code;
  const isBuiltin = head instanceof Identifier && HARMLESS.has(head.name) && hasShortcut(code);
  if (!isBuiltin && !(isProcedureCall(code) && isStored(head))) throw new Unsupported();
  const args = operands.map((operand) => emitBorrowed(unit, operand));
  const result = unit.temporary();
  if (isBuiltin) {
    const callee = js`${unit.cell(head)}.original`;
    const call = LIMITED.has(head.name)
      ? js`withinLimits(kernel, ${callee}, ${args})`
      : js`${callee}.shortcut(kernel, ${args})`;
    unit.require(js`${unit.cell(head)}.intact === true && (${result} = ${call}) !== undefined`);
    return result;
  }
  requireNoSequence(unit, operands, args);
  const callee = unit.keep(
    head instanceof Identifier ? js`${unit.cell(head)}.callee` : emitBorrowed(unit, head),
  );
  const site = unit.temporary();
  const all = [callee, unit.room, ...args];
  const other = js`${site} === undefined ? undefined : ${site}.body(${all})`;
  const mayRecur = unit.region === undefined && args.length === unit.parameterCount;
  const call = mayRecur ? js`${site} === ${QUICK_SITE} ? ${unit.ownName}(${all}) : ${other}` : other;
  unit.emit(jsStatements`${site} = ${callee}?.quick;`);
  if (unit.region === undefined && !unit.assigned.has(HAS_COUNTED)) unit.emit(jsStatements`kernel.step();`);
  unit.assigned.add(HAS_COUNTED);
  unit.emit(ifElse(js`(${result} = ${call}) === undefined`, unit.giveUp(unit.calleeLabel)));
  return result;
}
