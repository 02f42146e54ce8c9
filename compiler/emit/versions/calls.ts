// Calls in a version: of a procedure's quick body, or of a built-in's shortcut. Neither has any effect.
import type * as ES from "estree";
import type { Variable } from "../../../runtime/kernel/variables.js";
import type { Expression } from "../../../runtime/values/expression.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { isProcedureCall } from "../../analyse/shapes.js";
import { hasShortcut } from "../calls.js";
import { ifElse, js, jsStatements, name } from "../templates.js";
import { isStored } from "../variables.js";
import { emitBorrowed, requireNoSequence } from "./values.js";
import { Unsupported, type Version } from "./version.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** Their shortcuts call no procedure, and cannot fail. */
const HARMLESS = words("append contains new op testtype min max _equal _unequal _less _leequal");
/** These may fail, which the general code must report, as it knows the place. */
const FALLIBLE = words("_concat _plus _mult igcd powermod isprime revert subsop");

/** The `QuickSite` of the procedure being emitted. */
export const QUICK_SITE = name("quick$site");

/** In `unit.assigned`, says that this way through the procedure has counted its step, so that recursion can be stopped. */
const HAS_COUNTED = -Infinity;

export function emitTypedCall(unit: Version, code: Expression): ES.Expression {
  const { head, operands } = code;
  if (isProcedureCall(code) && isStored(head)) return emitQuickCall(unit, head, operands);
  if (!(
    head instanceof Identifier &&
    (HARMLESS.has(head.name) || FALLIBLE.has(head.name)) &&
    hasShortcut(code)
  ))
    throw new Unsupported();
  unit.requireIntact(head);
  const args = operands.map((operand) => emitBorrowed(unit, operand));
  const callee = unit.constant(`builtin ${head.name}`, "$builtin", js`${unit.cell(head)}.original`);
  const call = HARMLESS.has(head.name)
    ? js`${callee}.shortcut(kernel, ${args})`
    : js`unlessFailing(kernel, ${callee}, ${args})`;
  return unit.guarded((guard) => guard.present(call));
}

function emitQuickCall(unit: Version, head: Variable, operands: readonly Value[]): ES.Expression {
  const callee = unit.keep(
    head instanceof Identifier ? js`${unit.cell(head)}.callee` : emitBorrowed(unit, head),
  );
  const [site, result] = [unit.temporary(), unit.temporary()];
  unit.emit(ifElse(js`(${site} = ${callee}?.quick) === undefined`, unit.giveUp(unit.calleeLabel)));
  const args = operands.map((operand) => emitBorrowed(unit, operand));
  requireNoSequence(unit, operands, args);
  const all = [callee, unit.room, ...args];
  const other = js`${site}.body(${all})`;
  const mayRecur = unit.region === undefined && args.length === unit.parameterCount;
  const call = mayRecur ? js`${site} === ${QUICK_SITE} ? ${unit.ownName}(${all}) : ${other}` : other;
  if (unit.region === undefined && !unit.assigned.has(HAS_COUNTED)) unit.emit(jsStatements`kernel.step();`);
  unit.assigned.add(HAS_COUNTED);
  unit.emit(ifElse(js`(${result} = ${call}) === undefined`, unit.giveUp(unit.calleeLabel)));
  return result;
}
