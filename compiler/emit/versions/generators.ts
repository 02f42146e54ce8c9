// `e $ i = a..b` in a version: as a list, or folded at once by `_plus`, `_mult`, `min` or `max`.
import type * as ES from "estree";
import { generatorParts } from "../../../runtime/kernel/generators.js";
import { Expression, isCall } from "../../../runtime/values/expression.js";
import { RANGE, SEQGEN } from "../../../runtime/values/heads.js";
import { Identifier } from "../../../runtime/values/symbols.js";
import { isArithmetic, isIndexing, operationOf } from "../../analyse/operations.js";
import { contains, isGenerator } from "../../analyse/shapes.js";
import { keyOf } from "../../analyse/variable-uses.js";
import { isSequence } from "../calls.js";
import type { Double } from "../doubles.js";
import { application, formulaOf, type Formula } from "../formulas.js";
import { ifElse, js, jsStatements } from "../templates.js";
import { isStored, privatePosition } from "../variables.js";
import { emitInteger, emitNumber, isNumber } from "./numbers.js";
import { boxedNumber, MAX_COUNTER, numberRegister } from "./registers.js";
import { releasedValue } from "./values.js";
import { isProcedureCall, supported, Unsupported, type Version } from "./version.js";

const FOLDS: ReadonlySet<string> = new Set(["_plus", "_mult", "min", "max"]);

interface Course {
  readonly count: ES.Expression;
  /** Emits the loop. The variable itself keeps its value, as only the item can see it. */
  readonly forEach: (emitRound: (item: Formula, position: ES.Expression) => void) => void;
}

function emitCourse(unit: Version, code: Expression): Course {
  const { item, variable, extent, step } = generatorParts(code);
  const isPlain = code.head === SEQGEN && step === undefined && isCall(extent, RANGE) && item !== undefined;
  if (!isPlain || !isStored(variable) || unit.counters.has(keyOf(variable))) throw new Unsupported();
  if (privatePosition(unit, variable) === undefined && contains(item, isProcedureCall))
    throw new Unsupported();
  if (variable instanceof Identifier) {
    // An entry that mentions the name would follow it, so the item must read numbers only.
    if (
      !isArithmetic(item) ||
      contains(item, (node) => node instanceof Expression && !isArithmetic(node) && !isIndexing(node))
    )
      throw new Unsupported();
    unit.require(js`isOrdinary(${unit.cell(variable)})`);
  }
  const [first, last] = extent.operands.map((bound) => unit.keep(emitInteger(unit, formulaOf(unit, bound))));
  unit.require(
    js`${first} > ${-MAX_COUNTER} && ${last} < ${MAX_COUNTER} && ${last} - ${first} < kernel.limits.entries`,
  );
  const count = unit.keep(js`Math.max(${last} - ${first} + 1, 0) | 0`);
  const forEach: Course["forEach"] = (emitRound) => {
    const position = unit.temporary();
    const [round] = unit.branch(() => {
      unit.counters.set(keyOf(variable), unit.keep(js`${first} + ${position} | 0`));
      unit.valueDepth++;
      emitRound(formulaOf(unit, item), position);
      unit.valueDepth--;
      unit.counters.delete(keyOf(variable));
    });
    unit.emit(
      jsStatements`kernel.tick(${count}); for (${position} = 0; ${position} < ${count}; ${position}++) { ${round}; }`,
    );
  };
  return { count, forEach };
}

export function emitTypedList(unit: Version, code: Expression): ES.Expression {
  const { count, forEach } = emitCourse(unit, code);
  const items = unit.temporary();
  let isPacked = false;
  const [loop] = unit.capture(() =>
    forEach((item, position) => {
      isPacked = item.kind === "operation" && isNumber(item) && !unit.takesForInteger(item.hint);
      const value = isPacked ? emitNumber(unit, item, "float").value : unit.keep(releasedValue(unit, item));
      if (!isNumber(item)) unit.require(js`!${isSequence(value)}`);
      unit.emit(jsStatements`${items}[${position}] = ${value};`);
    }),
  );
  unit.emit([...jsStatements`${items} = new Array(${count});`, ...loop]);
  return isPacked ? js`new FloatList(${items})` : js`packedList(${items})`;
}

/** None if the call has another shape. */
export function emitFold(unit: Version, code: Expression): ES.Expression | undefined {
  const { head, operands } = code;
  const [generator] = operands;
  const isFold = head instanceof Identifier && FOLDS.has(head.name) && operands.length === 1;
  if (!isFold || !(generator instanceof Expression && isGenerator(generator))) return undefined;
  const operation = supported(operationOf(new Expression(head, [0, 0])));
  const { count, forEach } = emitCourse(unit, generator);
  unit.require(js`${count} > 0`);
  const [value, isFloat] = [unit.temporary(), unit.temporary()];
  let total: Double = { value, isFloat };
  unit.emit(jsStatements`${value} = 0, ${isFloat} = false;`);
  forEach((item, position) => {
    const term = emitNumber(unit, item);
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
