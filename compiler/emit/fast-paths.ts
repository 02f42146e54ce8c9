// Chooses the fast paths that a formula gets, and the order in which they are tried.
import type * as ES from "estree";
import { ownPosition } from "../analyse/shapes.js";
import { floatOf } from "./doubles.js";
import type { Formula } from "./formulas.js";
import { Guard } from "./guard.js";
import { integerOf } from "./integers.js";
import { settledValueOf } from "./stored-values.js";
import { ifElse, js, jsStatements } from "./templates.js";
import type { Unit } from "./unit.js";
import { doubleHalf } from "./variables.js";

export interface FastPath {
  readonly test: ES.Expression;
  readonly value: ES.Expression;
  /** A double is not boxed yet. */
  readonly yields: "integer" | "double" | "value";
}

export function fastPath(
  unit: Unit,
  yields: FastPath["yields"],
  compute: (guard: Guard) => ES.Expression | undefined,
): FastPath[] {
  const guard = new Guard(unit);
  const value = compute(guard);
  return value === undefined ? [] : [{ test: guard.finish(), value, yields }];
}

/** Whether doubles would save a box: the operand is a computed result, or a variable that may have none. */
export function avoidsBox(unit: Unit, operand: Formula): boolean {
  if (operand.kind === "variable") return doubleHalf(unit, ownPosition(operand.variable)) !== undefined;
  return (
    operand.kind === "entry" ||
    (operand.kind === "operation" && operand.hint !== "integer" && operand.operation.yields !== "anything")
  );
}

/** Puts the two kinds of path in the order that the hints suggest, and leaves out what would not pay. */
export function orderedPaths(
  unit: Unit,
  operands: readonly Formula[],
  isUnboxedWanted: boolean,
  paths: { integers: () => FastPath[]; doubles: () => FastPath[] },
): FastPath[] {
  if (operands.some(({ hint }) => hint === "float")) return [...paths.doubles(), ...paths.integers()];
  const mayBeFloat = operands.some(({ hint }) => hint === "unknown");
  const pays = isUnboxedWanted || operands.some((operand) => avoidsBox(unit, operand));
  return [...paths.integers(), ...(mayBeFloat && pays ? paths.doubles() : [])];
}

export function fastPaths(unit: Unit, formula: Formula, isUnboxedWanted = false): FastPath[] {
  const isRead =
    formula.kind === "entry" || (formula.kind === "operation" && formula.operation.yields === "anything");
  if (isRead) return fastPath(unit, "value", (guard) => settledValueOf(guard, formula));
  const doubles = (): FastPath[] => fastPath(unit, "double", (guard) => floatOf(guard, formula));
  const integers = (): FastPath[] => fastPath(unit, "integer", (guard) => integerOf(guard, formula));
  if (formula.kind !== "operation")
    return isUnboxedWanted && (formula.hint === "float" || avoidsBox(unit, formula)) ? doubles() : [];
  if (formula.hint === "integer") return integers();
  return orderedPaths(unit, formula.hint === "float" ? [formula] : formula.operands, isUnboxedWanted, {
    integers,
    doubles,
  });
}

function boxedValue({ value, yields }: FastPath): ES.Expression {
  return yields === "double" ? js`new Float(${value})` : value;
}

/** The value from the first path whose test holds. */
export function firstOf(paths: readonly FastPath[], otherwise: ES.Expression): ES.Expression {
  return paths.reduceRight((rest, path) => js`${path.test} ? ${boxedValue(path)} : ${rest}`, otherwise);
}

/** As `firstOf`, where the general way needs statements. */
export function emitFirstOf(
  unit: Unit,
  paths: readonly FastPath[],
  otherwise: () => ES.Expression,
): ES.Expression {
  if (paths.length === 0) return otherwise();
  const result = unit.temporary();
  const [general] = unit.branch(() => unit.emit(jsStatements`${result} = ${otherwise()};`));
  unit.emit(
    paths.reduceRight(
      (rest, path) => [ifElse(path.test, jsStatements`${result} = ${boxedValue(path)};`, rest)],
      general,
    ),
  );
  return result;
}
