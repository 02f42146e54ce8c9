// `e $ i = a..b` in a version, and `_plus`, `_mult`, `min` and `max` of a sequence that is never built.
import type * as ES from "estree";
import { generatorParts } from "../../../runtime/kernel/generators.js";
import { Expression, isCall } from "../../../runtime/values/expression.js";
import { RANGE, SEQGEN } from "../../../runtime/values/heads.js";
import { identifier, Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { isArithmetic, isConstant, isIndexing, operationOf } from "../../analyse/operations.js";
import { contains, isGenerator, mayCall } from "../../analyse/shapes.js";
import { keyOf } from "../../analyse/variable-uses.js";
import type { Double } from "../doubles.js";
import { application, formulaOf } from "../formulas.js";
import { ifElse, js, jsStatements } from "../templates.js";
import { isStored, privatePosition } from "../variables.js";
import { emitCourse, type Course } from "./courses.js";
import { itemsOfList } from "./mapping.js";
import { emitInteger, emitNumber } from "./numbers.js";
import { boxedNumber, counterRegister, MAX_COUNTER, numberRegister } from "./registers.js";
import { supported, Unsupported, type Version } from "./version.js";

const OP = identifier("op");
const FOLDS: ReadonlySet<string> = new Set(["_plus", "_mult", "min", "max"]);

/** The variable itself keeps its value, as only the item can see it. */
export function courseOf(unit: Version, code: Expression): Course {
  const { item, variable, extent, step } = generatorParts(code);
  if (code.head !== SEQGEN || step !== undefined || item === undefined) throw new Unsupported();
  if (variable === undefined) return repetition(unit, item, extent);
  if (!isCall(extent, RANGE) || !isStored(variable) || unit.bindings.has(keyOf(variable)))
    throw new Unsupported();
  if (privatePosition(unit, variable) === undefined && mayCall(item)) throw new Unsupported();
  if (variable instanceof Identifier) {
    // An entry that mentions the name would follow it, so the item must read numbers only.
    const readsOthers = contains(
      item,
      (node) => node instanceof Expression && !isArithmetic(node) && !isIndexing(node),
    );
    if (!isArithmetic(item) || readsOthers) throw new Unsupported();
    unit.require(js`isOrdinary(${unit.cell(variable)})`);
  }
  const [first, last] = extent.operands.map((bound) => unit.keep(emitInteger(unit, formulaOf(unit, bound))));
  unit.require(
    js`${first} > ${-MAX_COUNTER} && ${last} < ${MAX_COUNTER} && ${last} - ${first} < kernel.limits.entries`,
  );
  return {
    count: unit.keep(js`Math.max(${last} - ${first} + 1, 0) | 0`),
    item,
    bind: (position) => [[keyOf(variable), counterRegister(unit.keep(js`${first} + ${position} | 0`))]],
  };
}

/** `0 $ n` */
function repetition(unit: Version, item: Value, extent: Value): Course {
  if (!isConstant(item)) throw new Unsupported();
  const count = unit.keep(emitInteger(unit, formulaOf(unit, extent)));
  unit.require(js`${count} >= 0 && ${count} < kernel.limits.entries`);
  return { count, item, bind: () => [] };
}

/** None if the call has another shape. */
export function emitFold(unit: Version, code: Expression): ES.Expression | undefined {
  const { head, operands } = code;
  const [terms] = operands;
  const isFold = head instanceof Identifier && FOLDS.has(head.name) && operands.length === 1;
  if (!isFold || !(terms instanceof Expression)) return undefined;
  const isSpread = terms.head === OP && terms.operands.length === 1;
  if (!isSpread && !isGenerator(terms)) return undefined;
  if (isSpread) unit.requireIntact(OP);
  const operation = supported(operationOf(new Expression(head, [0, 0])));
  const course = isSpread ? itemsOfList(unit, terms.operands[0]) : courseOf(unit, terms);
  unit.requireIntact(head);
  unit.require(js`${course.count} > 0`);
  const [value, isFloat] = [unit.temporary(), unit.temporary()];
  let total: Double = { value, isFloat };
  unit.emit(jsStatements`${value} = 0, ${isFloat} = false;`);
  emitCourse(unit, course, (position) => {
    const term = emitNumber(unit, formulaOf(unit, course.item));
    total = term.isInteger ? { ...term, value } : { value, isFloat: term.isFloat === true || isFloat };
    const assign = (number: Double): void =>
      unit.emit(jsStatements`${value} = ${number.value}, ${isFloat} = ${number.isFloat};`);
    const [starting] = unit.branch(() => assign(term));
    const [folding] = unit.branch(() =>
      assign(emitNumber(unit, application(operation, [total, term].map(numberRegister), code))),
    );
    unit.emit(ifElse(js`${position} === 0`, starting, folding));
  });
  return boxedNumber(total);
}
