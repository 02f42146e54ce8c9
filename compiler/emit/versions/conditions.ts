// Conditions in a version, where anything but TRUE and FALSE is left to the general code.
import type * as ES from "estree";
import { isMembership } from "../../../runtime/kernel/logic.js";
import type { Expression } from "../../../runtime/values/expression.js";
import * as heads from "../../../runtime/values/heads.js";
import type { Value } from "../../../runtime/values/value.js";
import { isIndexing, isSymbol } from "../../analyse/operations.js";
import { isSequence } from "../calls.js";
import { compared, isComparison, isCompound, isOrder, onIntegers, onSymbols } from "../conditions.js";
import { comparable } from "../doubles.js";
import { formulaOf, formulasOf, type Formula } from "../formulas.js";
import { storedValueOf } from "../stored-values.js";
import { ifElse, js, jsStatements } from "../templates.js";
import { isStored } from "../variables.js";
import { isNumber } from "./numbers.js";
import { borrowedValue, emitBorrowed } from "./values.js";
import type { Version } from "./version.js";

export function emitTypedCondition(unit: Version, code: Value): ES.Expression {
  if (isComparison(code)) return emitComparison(unit, code);
  if (isCompound(code)) return emitCompound(unit, code);
  if (isMembership(code) && isStored(code.operands[1])) {
    const [member, set] = code.operands.map((operand) => emitBorrowed(unit, operand));
    unit.require(js`${set}.kind === "set" && !${isSequence(member)}`);
    return js`${set}.has(${member})`;
  }
  const value = isIndexing(code) ? emitStoredEntry(unit, formulaOf(unit, code)) : emitBorrowed(unit, code);
  unit.require(js`${value} === true || ${value} === false`);
  return js`${value} === true`;
}

function emitStoredEntry(unit: Version, entry: Formula): ES.Expression {
  return unit.keep(unit.guarded((guard) => storedValueOf(guard, entry)));
}

function emitCompound(unit: Version, { head, operands }: Expression): ES.Expression {
  const first = emitTypedCondition(unit, operands[0]);
  if (head === heads.NOT) return js`!${first}`;
  const truth = unit.temporary();
  unit.emit(jsStatements`${truth} = ${first};`);
  const isOpen = head === heads.OR || head === heads.LAZY_OR ? js`!${truth}` : truth;
  const emitFrom = (position: number): void => {
    if (position === operands.length) return;
    const [statements] = unit.branch(() => {
      unit.emit(jsStatements`${truth} = ${emitTypedCondition(unit, operands[position])};`);
      emitFrom(position + 1);
    });
    unit.emit(ifElse(isOpen, statements));
  };
  emitFrom(1);
  return truth;
}

function emitComparison(unit: Version, code: Expression): ES.Expression {
  const sides = formulasOf(unit, code.operands);
  const areIntegers = (): boolean => sides.every(({ hint }) => unit.takesForInteger(hint));
  if (isOrder(code)) {
    if (areIntegers()) return unit.guarded((guard) => onIntegers(guard, code, sides));
    // A counter's bound says nothing about the flavour.
    const insists = unit.flavour === "float" && sides.every(({ hint }) => hint !== "integer");
    return unit.guarded((guard) => compared(code, comparable(guard, sides, insists)));
  }
  const symbol = code.operands.findLastIndex(isSymbol);
  if (symbol >= 0 && !sides.some(isNumber))
    return unit.guarded((guard) => onSymbols(guard, code, sides, symbol));
  if (sides.every(isNumber) && areIntegers()) return unit.guarded((guard) => onIntegers(guard, code, sides));
  const [a, b] = sides.map((side) => unit.keep(borrowedValue(unit, side)));
  const isEqual = js`typeof ${a} === "number" ? typeof ${b} === "number" && ${a} === ${b} : equal(${a}, ${b})`;
  return code.head === heads.EQUAL ? isEqual : js`!${isEqual}`;
}
