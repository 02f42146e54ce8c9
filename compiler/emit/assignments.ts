// Assignments to variables, and to lists of targets.
import type * as ES from "estree";
import { entryGrowthOf, growthOf } from "../../runtime/kernel/growth.js";
import { indexChain } from "../../runtime/kernel/indexing.js";
import type { Variable } from "../../runtime/kernel/variables.js";
import { Expression } from "../../runtime/values/expression.js";
import { List } from "../../runtime/values/list.js";
import { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { isTooWide } from "../analyse/compilable.js";
import { isConstant, isIndexing } from "../analyse/operations.js";
import { buildsContainer, ownPosition } from "../analyse/shapes.js";
import { passesTarget } from "../analyse/storage.js";
import { emitCall } from "./calls.js";
import { emitEntryAssignment, emitEntryGrowth, packedStore } from "./entry-assignments.js";
import { fastPaths } from "./fast-paths.js";
import { formulaOf, isFormula } from "./formulas.js";
import { generalValue } from "./general-way.js";
import { emitGrowth } from "./growth.js";
import { evaluated } from "./spills.js";
import { deliver, type Destination } from "./statements.js";
import { ifElse, js, jsStatements } from "./templates.js";
import type { Unit } from "./unit.js";
import { emitValue, isPlainCall } from "./values.js";
import * as variables from "./variables.js";

function isSimpleTarget(target: Value): boolean {
  if (target instanceof List) return !isTooWide(target) && target.items.every(isSimpleTarget);
  return variables.isStored(isIndexing(target) ? indexChain(target).root : target);
}

export function emitAssignment(unit: Unit, code: Expression, destination: Destination | undefined): void {
  const [target, right] = code.operands;
  if (!isSimpleTarget(target)) return deliver(unit, destination, evaluated(unit, code));
  if (variables.isStored(target)) {
    const growth = isTooWide(right) ? undefined : growthOf(target, right);
    if (growth !== undefined) return emitGrowth(unit, code, target, growth, destination);
    if (destination === undefined) return emitVariableAssignment(unit, code, target, right);
  }
  const inEntry = isTooWide(right) ? undefined : entryGrowthOf(target, right);
  if (inEntry !== undefined) {
    if (destination !== undefined) unit.borrowedValues++;
    return deliver(unit, destination, emitEntryGrowth(unit, code, inEntry));
  }
  const [general] = unit.capture(() => {
    const value = unit.keep(emitValue(unit, right, code));
    emitStore(unit, code, target, value);
    deliver(unit, destination, value);
  });
  const packed = isIndexing(target) ? packedStore(unit, target, right) : undefined;
  if (packed === undefined) return unit.emit(general);
  const [delivery] = unit.capture(
    () => destination && deliver(unit, destination, js`new Float(${packed.double})`),
  );
  unit.emit(ifElse(packed.test, [...jsStatements`${packed.store};`, ...delivery], general));
}

function emitStore(unit: Unit, code: Expression, target: Value, value: ES.Expression): void {
  if (target instanceof List) {
    const items = unit.keep(js`unpack(kernel, ${target.items.length}, ${value}, ${unit.at(code)})`);
    target.items.forEach((item, position) =>
      emitStore(unit, code, item, unit.keep(js`${items}[${position}]`)),
    );
  } else if (variables.isStored(target)) {
    unit.emit(jsStatements`${variables.writeVariable(unit, target, value, code)};`);
    variables.noteAssigned(unit, target);
  } else if (target instanceof Expression) {
    emitEntryAssignment(unit, target, value);
  }
}

function emitVariableAssignment(unit: Unit, code: Expression, target: Variable, right: Value): void {
  const write = (value: ES.Expression): ES.Statement[] =>
    jsStatements`${variables.writeVariable(unit, target, value, code)};`;
  if (isFormula(right) || isConstant(right) || variables.isStored(right)) {
    const formula = formulaOf(unit, right);
    const isSplit = variables.doubleHalf(unit, ownPosition(target)) !== undefined;
    const writers = {
      integer: variables.writePlain,
      double: variables.writeDouble,
      value: variables.writeVariable,
    };
    const statements = fastPaths(unit, formula, isSplit).reduceRight(
      (rest, { test, value, yields }) => [
        ifElse(test, jsStatements`${writers[yields](unit, target, value, code)};`, rest),
      ],
      write(generalValue(unit, formula, code)),
    );
    unit.emit(statements);
  } else if (
    isPlainCall(right) &&
    passesTarget(target, right) &&
    variables.privatePosition(unit, target) !== undefined
  ) {
    unit.emit(write(emitCall(unit, right, target)));
  } else if (buildsContainer(right) && variables.mayOwn(unit, target)) {
    const built = unit.keep(emitValue(unit, right, code));
    const isNew =
      right instanceof Expression && right.head instanceof Identifier
        ? js`${unit.cell(right.head)}.intact`
        : js`true`;
    unit.emit(write(js`${isNew} ? adopt(${built}, ${variables.ownerOf(unit, target)}) : ${built}`));
  } else {
    unit.emit(write(emitValue(unit, right, code)));
  }
  variables.noteAssigned(unit, target);
}
