// `map`, `select` and `zip` on lists in a version. A function that is written in place is inlined.
import type * as ES from "estree";
import { statementForms } from "../../../runtime/kernel/statements.js";
import { Expression, FIRST_VARIABLE_INDEX, Local } from "../../../runtime/values/expression.js";
import { BREAK, NEXT, RETURN, STMTSEQ } from "../../../runtime/values/heads.js";
import { List } from "../../../runtime/values/list.js";
import { isNumeric } from "../../../runtime/values/numbers/types.js";
import { ProcedureCode } from "../../../runtime/values/procedure.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { isConstant } from "../../analyse/operations.js";
import { MAPPERS } from "../../analyse/shapes.js";
import { keyOf } from "../../analyse/variable-uses.js";
import { isSequence } from "../calls.js";
import type { Formula } from "../formulas.js";
import { allOf, js, jsStatements } from "../templates.js";
import { emitValue } from "../values.js";
import { isStored } from "../variables.js";
import { emitTypedCondition } from "./conditions.js";
import { emitCourse, emitListOf, type Course } from "./courses.js";
import { emitBorrowed, requireNoSequence } from "./values.js";
import { supported, Unsupported, type Version } from "./version.js";

/** No procedure has so many variables, so these clash with none. */
const ITEMS = [0, 1].map((side) => new Local(0, 2 ** 24 + side, "item"));

/** None if the call has another shape. */
export function emitMapping(unit: Version, code: Expression): ES.Expression | undefined {
  if (!(code.head instanceof Identifier) || !MAPPERS.has(code.head)) return undefined;
  const course = mappedCourse(unit, code.head, code.operands);
  return code.head.name === "select" ? emitSelection(unit, course) : emitListOf(unit, course);
}

/** The items of the list that the code gives. That of `map` or `zip` is not built. */
export function itemsOfList(unit: Version, code: Value): Course {
  if (
    code instanceof Expression &&
    code.head instanceof Identifier &&
    MAPPERS.has(code.head) &&
    code.head.name !== "select"
  )
    return mappedCourse(unit, code.head, code.operands);
  return courseOver(unit, [emitBorrowed(unit, code)], ITEMS[0]);
}

function mappedCourse(unit: Version, head: Identifier, operands: readonly Value[]): Course {
  const arity = head.name === "zip" ? 2 : 1;
  const [callee, ...extra] = operands.slice(arity);
  if (operands.length <= arity || (arity === 2 && extra.length > 0) || !extra.every(isPlainArgument))
    throw new Unsupported();
  unit.requireIntact(head);
  const lists = operands.slice(0, arity).map((operand) => unit.keep(emitValue(unit, operand)));
  if (isStored(callee)) emitBorrowed(unit, callee);
  const given = extra.map((arg) => emitBorrowed(unit, arg));
  requireNoSequence(unit, extra, given);
  unit.require(js`${unit.room} > 0`);
  const item = applied(callee, [...ITEMS.slice(0, arity), ...extra]);
  return { ...courseOver(unit, lists, item), isInlined: callee instanceof ProcedureCode };
}

function courseOver(unit: Version, lists: readonly ES.Expression[], item: Value): Course {
  if (unit.bindings.has(keyOf(ITEMS[0]))) throw new Unsupported();
  unit.require(allOf(lists.map((list) => js`${list}.kind === "list"`)));
  const sizes = lists.map((list) => js`${list}.size`);
  return {
    count: unit.keep(sizes.length === 1 ? sizes[0] : js`Math.min(${sizes})`),
    item,
    bind: (position) => lists.map((list, side) => [keyOf(ITEMS[side]), itemOf(unit, list, position)]),
  };
}

/** It is read again for each item, and is no option such as `Unsimplified`. */
function isPlainArgument(code: Value): boolean {
  return code instanceof Local || isNumeric(code);
}

function itemOf(unit: Version, list: ES.Expression, position: ES.Expression): Formula {
  const value = unit.keep(
    js`${list}.doubles === undefined ? ${list}.items[${position}] : new Float(${list}.doubles[${position}])`,
  );
  unit.require(js`!${isSequence(value)}`);
  return { kind: "computed", hint: "unknown", value };
}

function emitSelection(unit: Version, course: Course): ES.Expression {
  const [items, end] = [unit.keep(js`new Array(${course.count})`), unit.temporary()];
  unit.emit(jsStatements`${end} = 0;`);
  emitCourse(unit, course, () => {
    const isKept = emitTypedCondition(unit, course.item);
    unit.emit(jsStatements`if (${isKept}) ${items}[${end}++] = ${emitBorrowed(unit, ITEMS[0])};`);
  });
  return js`new List(trimmed(${items}, ${end}))`;
}

/** The code for a call with these arguments. */
function applied(callee: Value, args: readonly Value[]): Value {
  if (isStored(callee) && !statementForms().has(callee)) return new Expression(callee, args);
  if (!(callee instanceof ProcedureCode)) throw new Unsupported();
  const { parameters, locals, saved, returnType, body } = callee.parts;
  const isPlain =
    callee.flattens &&
    !callee.holds &&
    !callee.remembers &&
    locals.length + saved.length === 0 &&
    returnType === undefined &&
    parameters.length === args.length &&
    parameters.every(({ type }) => type === undefined);
  if (!isPlain) throw new Unsupported();
  return inlined(body, args);
}

/** The body as code of the enclosing procedure. What has no variables stays the node that it is. */
function inlined(code: Value, args: readonly Value[]): Value {
  if (code instanceof Local) {
    if (code.index < FIRST_VARIABLE_INDEX) throw new Unsupported();
    return code.distance === 0
      ? supported(args.at(code.index - FIRST_VARIABLE_INDEX))
      : new Local(code.distance - 1, code.index, code.name, code.place);
  }
  if (typeof code !== "object" || code instanceof Identifier || isConstant(code)) return code;
  if (code instanceof List) return new List(code.items.map((item) => inlined(item, args)));
  if (!(code instanceof Expression) || [RETURN, BREAK, NEXT].some((jump) => jump === code.head))
    throw new Unsupported();
  if (code.head === STMTSEQ && code.operands.length === 1) return inlined(code.operands[0], args);
  return new Expression(
    inlined(code.head, args),
    code.operands.map((operand) => inlined(operand, args)),
    code.place,
  );
}
