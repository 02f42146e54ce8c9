// The `$` operator.
import type * as ES from "estree";
import { generatorParts } from "../../runtime/kernel/generators.js";
import type { Variable } from "../../runtime/kernel/variables.js";
import { Expression, isCall } from "../../runtime/values/expression.js";
import { RANGE, SEQIN } from "../../runtime/values/heads.js";
import { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { mayBeFloat } from "../analyse/number-hints.js";
import { isPure } from "../analyse/operations.js";
import { isSequence } from "./calls.js";
import { floatOf } from "./doubles.js";
import { avoidsBox, fastPath } from "./fast-paths.js";
import { formulaOf } from "./formulas.js";
import { polling } from "./loops.js";
import { evaluated } from "./spills.js";
import { ifElse, js, jsStatements, name } from "./templates.js";
import { Unit } from "./unit.js";
import { emitValue, emitValues } from "./values.js";
import { content, isStored, location, noteAssigned, writeVariable } from "./variables.js";

/** The values that the variable runs through. */
interface Course {
  readonly count: ES.Expression;
  readonly valueAt: (position: ES.Expression) => ES.Expression;
  /** The result instead, and when that is so. */
  readonly symbolic?: { readonly test: ES.Expression; readonly value: ES.Expression };
}

export function emitGenerator(unit: Unit, code: Expression): ES.Expression {
  return emitGenerated(unit, code, false);
}

/** `[e $ i = a..b]`, as a list that nothing else holds. */
export function emitGeneratedList(unit: Unit, code: Expression): ES.Expression {
  return emitGenerated(unit, code, true);
}

function emitGenerated(unit: Unit, code: Expression, isList: boolean): ES.Expression {
  const collected = (sequence: ES.Expression): ES.Expression =>
    isList ? js`generatedList(${sequence})` : sequence;
  const { item, variable, extent, step = 1 } = generatorParts(code);
  if (variable === undefined || item === undefined) {
    const parts = emitValues(unit, item === undefined ? [extent, step] : [item, extent, step], code);
    return collected(
      js`repeated(kernel, ${unit.node(code)}, ${item === undefined ? [js`undefined`, ...parts] : parts}, ${unit.at(code)})`,
    );
  }
  if (!isStored(variable)) return collected(evaluated(unit, code));
  const course = emitCourse(unit, code, item, extent, step);
  const result = unit.temporary();
  const [rounds] = unit.branch(() => {
    const isGlobal = variable instanceof Identifier;
    const before = unit.keep(
      isGlobal ? js`save(kernel, ${unit.cell(variable)})` : js`release(${content(unit, variable)})`,
    );
    const rounds = { unit, code, variable, count: unit.keep(course.count), valueAt: course.valueAt };
    const doubles = isList ? emitDoubles(rounds, item) : undefined;
    const [boxed] = unit.branch(() => {
      const items = emitItems(rounds, item);
      unit.emit(jsStatements`${result} = ${name(isList ? "packedList" : "flatSequenceOf")}(${items});`);
    });
    unit.emit(
      doubles
        ? ifElse(js`${doubles} !== undefined`, jsStatements`${result} = new FloatList(${doubles});`, boxed)
        : boxed,
    );
    unit.emit(
      jsStatements`${isGlobal ? js`restoreSaved(kernel, ${before})` : js`${location(unit, variable)} = ${before}`};`,
    );
  });
  const { symbolic } = course;
  unit.emit(
    symbolic
      ? ifElse(symbolic.test, jsStatements`${result} = ${collected(symbolic.value)};`, rounds)
      : rounds,
  );
  return result;
}

function emitCourse(unit: Unit, code: Expression, item: Value, extentCode: Value, stepCode: Value): Course {
  if (code.head === SEQIN) {
    const values = unit.keep(js`visibleOperands(kernel, ${emitValue(unit, extentCode, code)})`);
    return { count: js`${values}.length`, valueAt: (position) => js`${values}[${position}]` };
  }
  const bounds = stepCode === 1 && isCall(extentCode, RANGE) ? extentCode.operands : [];
  const [first, last] = bounds.map((bound) => unit.keep(emitValue(unit, bound, code)));
  const extent = bounds.length === 0 ? unit.keep(emitValue(unit, extentCode, code)) : unit.temporary();
  const step = unit.keep(emitValue(unit, stepCode, code));
  const listed = js`valuesOfRange(kernel, ${bounds.length === 0 ? extent : js`${extent} = range(kernel, ${first}, ${last})`}, ${step}, ${unit.at(code)})`;
  // Values that count up by one need no array.
  const values = unit.keep(
    bounds.length === 0
      ? listed
      : js`kernel.pristine === true && typeof ${first} === "number" && typeof ${last} === "number" && ${last} - ${first} < kernel.limits.entries ? null : ${listed}`,
  );
  const either = (counted: () => ES.Expression, other: ES.Expression): ES.Expression =>
    bounds.length === 0 ? other : js`${values} === null ? ${counted()} : ${other}`;
  return {
    count: either(() => js`Math.max(${last} - ${first} + 1, 0)`, js`${values}.length`),
    valueAt: (position) => either(() => js`${first} + ${position}`, js`${values}[${position}]`),
    symbolic: {
      test: js`${values} === undefined`,
      value: js`unevaluatedGenerator(${unit.node(code)}, ${unit.node(item)}, ${extent}, ${step})`,
    },
  };
}

interface Rounds extends Course {
  readonly unit: Unit;
  readonly code: Expression;
  readonly variable: Variable;
}

function emitRounds(
  { unit, code, variable, count, valueAt }: Rounds,
  emitBody: (position: ES.Expression) => void,
): void {
  const position = unit.temporary();
  const [round] = unit.branch(() => {
    unit.emit(polling(unit, code));
    unit.emit(jsStatements`${writeVariable(unit, variable, valueAt(position), code)};`);
    noteAssigned(unit, variable);
    emitBody(position);
  });
  unit.emit(jsStatements`for (${position} = 0; ${position} < ${count}; ${position}++) { ${round}; }`);
}

function emitItems(rounds: Rounds, item: Value): ES.Expression {
  const { unit, code, count } = rounds;
  const [items, end] = [unit.keep(js`new Array(${count})`), unit.temporary()];
  unit.emit(jsStatements`${end} = 0;`);
  emitRounds(rounds, () => {
    const value = unit.keep(emitValue(unit, item, code));
    unit.emit(jsStatements`
      if (${isSequence(value)}) ${end} = spliceIn(kernel, ${items}, ${end}, ${value});
      else ${items}[${end}++] = ${value};`);
  });
  unit.emit(jsStatements`if (${end} < ${items}.length) ${items}.length = ${end};`);
  return items;
}

/** Tries a formula on doubles first. The result is an array of them, or `undefined` if one item was no float. */
function emitDoubles(rounds: Rounds, item: Value): ES.Expression | undefined {
  const { unit, variable, count } = rounds;
  if (!isPure(item) || !mayBeFloat(unit.hints.of(item)) || !avoidsBox(unit, formulaOf(unit, item)))
    return undefined;
  const [doubles, attempt] = [unit.temporary(), unit.label()];
  const [loop] = unit.branch(() =>
    emitRounds(rounds, (position) => {
      const path = fastPath(unit, "double", (guard) => floatOf(guard, formulaOf(unit, item))).at(0);
      const failure = [...jsStatements`${doubles} = undefined;`, attempt.jump()];
      if (path === undefined) return unit.emit(failure);
      unit.emit(
        ifElse(
          path.test,
          jsStatements`(${doubles} ??= new Array(${count}))[${position}] = ${path.value};`,
          failure,
        ),
      );
    }),
  );
  // Each assignment to a protected name would warn twice.
  const isSilent =
    variable instanceof Identifier ? js`${unit.cell(variable)}.protection === "none"` : js`true`;
  unit.emit([...jsStatements`${doubles} = undefined;`, ifElse(isSilent, attempt.around(loop))]);
  return doubles;
}
