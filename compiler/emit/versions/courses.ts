// A run of items that a version computes in a loop of its own: for `$`, `map`, `select` and `zip`.
import type * as ES from "estree";
import type { Value } from "../../../runtime/values/value.js";
import { isSequence } from "../calls.js";
import { formulaOf, type Formula } from "../formulas.js";
import { js, jsStatements } from "../templates.js";
import { emitNumber, isNumber } from "./numbers.js";
import { releasedValue } from "./values.js";
import type { Version } from "./version.js";

export interface Course {
  readonly count: ES.Expression;
  readonly item: Value;
  /** The item is the body of a procedure, whose call counts towards MAXDEPTH. */
  readonly isInlined?: boolean;
  /** Emits what the item's variables stand for at a position, by `keyOf`. */
  readonly bind: (position: ES.Expression) => (readonly [string, Formula])[];
}

export function emitCourse(
  unit: Version,
  { count, bind, isInlined }: Course,
  emitRound: (position: ES.Expression) => void,
): void {
  const position = unit.temporary();
  const [round] = unit.branch(() => {
    const bindings = bind(position);
    for (const [key, formula] of bindings) unit.bindings.set(key, formula);
    const { room } = unit;
    if (isInlined) unit.room = js`${room} - 1`;
    unit.valueDepth++;
    emitRound(position);
    unit.valueDepth--;
    unit.room = room;
    for (const [key] of bindings) unit.bindings.delete(key);
  });
  unit.emit(jsStatements`
    kernel.tick(${count});
    for (${position} = 0; ${position} < ${count}; ${position}++) { ${round}; }`);
}

export function emitListOf(unit: Version, course: Course): ES.Expression {
  const items = unit.keep(js`new Array(${course.count})`);
  let isPacked = false;
  emitCourse(unit, course, (position) => {
    const item = formulaOf(unit, course.item);
    isPacked = item.kind === "operation" && isNumber(item) && !unit.takesForInteger(item.hint);
    const value = isPacked ? emitNumber(unit, item, "float").value : unit.keep(releasedValue(unit, item));
    if (!isNumber(item)) unit.require(js`!${isSequence(value)}`);
    unit.emit(jsStatements`${items}[${position}] = ${value};`);
  });
  return isPacked ? js`new FloatList(${items})` : js`packedList(${items})`;
}
