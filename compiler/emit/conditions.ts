// Conditions. Only an operand that is no comparison can be UNKNOWN, so most become JavaScript's own logic.
import type * as ES from "estree";
import { isConnective, isMembership } from "../../runtime/kernel/logic.js";
import { Expression } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import { identifier, Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { isTooWide } from "../analyse/compilable.js";
import { isPure, isSymbol } from "../analyse/operations.js";
import { emitCallOr } from "./calls.js";
import { comparable } from "./doubles.js";
import { fastPath, fastPaths, firstOf, orderedPaths, type FastPath } from "./fast-paths.js";
import { formulasOf, type Formula } from "./formulas.js";
import { generalOperand } from "./general-way.js";
import type { Guard } from "./guard.js";
import { integerOf } from "./integers.js";
import { evaluated } from "./spills.js";
import { primitiveOf } from "./stored-values.js";
import { isAmong } from "./symbols.js";
import { allOf, anyOf, ifElse, js, jsStatements, name } from "./templates.js";
import type { Unit } from "./unit.js";
import { emitValue } from "./values.js";
import { borrowVariable, isStored, type Placed } from "./variables.js";
import { emitTypedCondition } from "./versions/conditions.js";
import { Version } from "./versions/version.js";

const BOOL = identifier("bool");

const COMPARISONS: ReadonlyMap<Value, { operator: ES.BinaryOperator; helper: string }> = new Map([
  [heads.EQUAL, { operator: "===", helper: "isEqual" }],
  [heads.UNEQUAL, { operator: "!==", helper: "isUnequal" }],
  [heads.LESS, { operator: "<", helper: "isLess" }],
  [heads.LEEQUAL, { operator: "<=", helper: "isAtMost" }],
]);

export function isComparison(code: Value): code is Expression & { readonly head: Identifier } {
  return code instanceof Expression && heads.isRelation(code.head) && code.operands.length === 2;
}

export function isCompound(code: Value): code is Expression & { readonly head: Identifier } {
  return code instanceof Expression && isConnective(code) && code.operands.length > 0 && !isTooWide(code);
}

function mayBeUnknown(code: Value): boolean {
  return isCompound(code)
    ? code.operands.some(mayBeUnknown)
    : !isComparison(code) && typeof code !== "boolean";
}

/** The condition of a statement, as a JavaScript Boolean. */
export function emitCondition(unit: Unit, code: Value, statement: Expression): ES.Expression {
  if (unit instanceof Version) return emitTypedCondition(unit, code);
  const origin = statement.head instanceof Identifier ? statement.head.name : "bool";
  if (!mayBeUnknown(code)) return emitTruth(unit, code, origin, statement);
  if (isCompound(code) && code.head === heads.NOT)
    return js`!${emitCondition(unit, code.operands[0], statement)}`;
  const truth = isCompound(code)
    ? emitTruth(unit, code, origin, statement)
    : emitUndecided(unit, code, statement);
  return booleanOr(
    unit,
    truth,
    (value) => js`isTrue(kernel, ${value}, ${origin}, ${unit.at(siteOf(code, statement))})`,
  );
}

/** The value of a condition that is neither a comparison nor compound. */
function emitUndecided(unit: Unit, code: Value, site: Placed): ES.Expression {
  if (!isMembership(code) || !isStored(code.operands[1])) return emitValue(unit, code, site);
  const member = emitValue(unit, code.operands[0], code);
  return js`isIn(kernel, ${member}, ${borrowVariable(unit, code.operands[1], code)}, ${unit.at(code)})`;
}

function siteOf(code: Value, outer: Placed): Placed {
  return code instanceof Expression ? code : outer;
}

function booleanOr(
  unit: Unit,
  value: ES.Expression,
  otherwise: (value: ES.Expression) => ES.Expression,
): ES.Expression {
  const temporary = unit.temporary();
  return js`(${temporary} = ${value}) === true || (${temporary} !== false && ${otherwise(temporary)})`;
}

/** TRUE, FALSE or UNKNOWN. */
export function emitTruth(unit: Unit, code: Value, origin: string, site: Placed = {}): ES.Expression {
  if (typeof code === "boolean") return js`${code}`;
  if (isComparison(code)) return emitComparison(unit, code);
  if (!isCompound(code)) {
    const value = emitUndecided(unit, code, site);
    return booleanOr(
      unit,
      value,
      (other) => js`truthOf(kernel, ${other}, ${origin}, ${unit.at(siteOf(code, site))})`,
    );
  }
  const [first, ...others] = code.operands;
  let truth = emitTruth(unit, first, origin, code);
  if (code.head === heads.NOT) return mayBeUnknown(first) ? js`negation(${truth})` : js`!${truth}`;
  const decisive = code.head === heads.OR || code.head === heads.LAZY_OR;
  let isBoolean = !mayBeUnknown(first);
  for (const operand of others) {
    // Taken first, since it must outlast the temporaries of the statements.
    const left = unit.temporary();
    const [statements, next] = unit.branch(() => emitTruth(unit, operand, origin, code));
    if (isBoolean && statements.length === 0) {
      truth = decisive ? js`${truth} || ${next}` : js`${truth} && ${next}`;
    } else {
      const right = unit.temporary();
      const joined = js`(${right} = ${next}) === ${!decisive} ? ${left} : ${right}`;
      if (statements.length === 0) {
        truth = js`(${left} = ${truth}) === ${decisive} ? ${left} : ${joined}`;
      } else {
        unit.emit(
          ifElse(js`(${left} = ${truth}) !== ${decisive}`, [
            ...statements,
            ...jsStatements`${left} = ${joined};`,
          ]),
        );
        truth = left;
      }
    }
    isBoolean &&= !mayBeUnknown(operand);
  }
  return truth;
}

export function compared(
  code: Expression,
  values: readonly (ES.Expression | undefined)[] | undefined,
): ES.Expression | undefined {
  const operator = COMPARISONS.get(code.head)?.operator;
  const [left, right] = values ?? [];
  return operator && left && right && { type: "BinaryExpression", operator, left, right };
}

export function isOrder({ head }: Expression): boolean {
  return head === heads.LESS || head === heads.LEEQUAL;
}

export function onIntegers(
  guard: Guard,
  code: Expression,
  sides: readonly Formula[],
): ES.Expression | undefined {
  return compared(
    code,
    sides.map((side) => (isOrder(code) ? integerOf : primitiveOf)(guard, side)),
  );
}

function onDoubles(guard: Guard, code: Expression, sides: readonly Formula[]): ES.Expression | undefined {
  return isOrder(code) ? compared(code, comparable(guard, sides)) : onIntegers(guard, code, sides);
}

export function onSymbols(
  guard: Guard,
  code: Expression,
  sides: readonly Formula[],
  symbol: number,
): ES.Expression | undefined {
  const isEqual = isAmong(guard, sides[1 - symbol], [sides[symbol]]);
  return isEqual && (code.head === heads.EQUAL ? isEqual : js`!${isEqual}`);
}

export function comparisonPaths(unit: Unit, code: Expression, sides: readonly Formula[]): FastPath[] {
  const integers = (): FastPath[] => fastPath(unit, "value", (guard) => onIntegers(guard, code, sides));
  const doubles = (): FastPath[] => fastPath(unit, "value", (guard) => onDoubles(guard, code, sides));
  if (isOrder(code)) return orderedPaths(unit, sides, false, { integers, doubles });
  const symbols = (side: number): FastPath[] =>
    fastPath(unit, "value", (guard) => onSymbols(guard, code, sides, side));
  const symbol = code.operands.findLastIndex(isSymbol);
  if (symbol >= 0) return symbols(symbol);
  const mayBeName = sides.every(({ hint }) => hint === "unknown") && sides[1].kind === "variable";
  return [...integers(), ...(mayBeName ? symbols(1) : [])];
}

function emitComparison(unit: Unit, code: Expression): ES.Expression {
  const helper = COMPARISONS.get(code.head)?.helper ?? "isEqual";
  const sides = formulasOf(unit, code.operands);
  const paths = comparisonPaths(unit, code, sides);
  // Where the comparison as a whole has no fast path, its sides may have theirs.
  const operand = (side: Formula): ES.Expression =>
    firstOf(
      paths.length === 0 ? fastPaths(unit, side) : [],
      generalOperand(unit, side, code, !isOrder(code)),
    );
  return firstOf(paths, js`${name(helper)}(kernel, ${sides.map(operand)}, ${unit.at(code)})`);
}

function isPureLogic(code: Value): code is Expression {
  if (isComparison(code)) return code.operands.every(isPure);
  return (
    isCompound(code) &&
    code.head !== heads.LAZY_AND &&
    code.head !== heads.LAZY_OR &&
    code.operands.every(isPureLogic)
  );
}

/** Outside a condition `and` and `or` evaluate every operand, so all comparisons stand under one guard. */
function decidedBy(guard: Guard, code: Value, compare: typeof onIntegers): ES.Expression | undefined {
  if (!(code instanceof Expression)) return undefined;
  const { head } = code;
  if (COMPARISONS.has(head)) return compare(guard, code, formulasOf(guard.unit, code.operands));
  const truths = code.operands.map((operand) => decidedBy(guard, operand, compare));
  if (!truths.every((truth) => truth !== undefined)) return undefined;
  return head === heads.NOT ? js`!${truths[0]}` : (head === heads.AND ? allOf : anyOf)(truths);
}

/** `bool` of comparisons, without building them. None for any other call. */
export function emitDecision(unit: Unit, code: Expression): ES.Expression | undefined {
  const [logic] = code.operands;
  if (code.head !== BOOL || code.operands.length !== 1 || !isPureLogic(logic)) return undefined;
  if (heads.isRelation(logic.head)) {
    return js`${unit.cell(BOOL)}.intact === true ? ${emitTruth(unit, logic, "bool")} : ${evaluated(unit, code)}`;
  }
  const paths = [onIntegers, onDoubles].flatMap((compare) =>
    fastPath(unit, "value", (guard) => {
      guard.requireIntact(BOOL);
      return decidedBy(guard, logic, compare);
    }),
  );
  return emitCallOr(unit, code, paths);
}
