// `L := append(L, x)` and its kin, in place where the variable owns its container.
import type * as ES from "estree";
import type { Growth } from "../../runtime/kernel/growth.js";
import type { Variable } from "../../runtime/kernel/variables.js";
import type { Expression } from "../../runtime/values/expression.js";
import { FiniteSet } from "../../runtime/values/finite-set.js";
import { CONCAT, UNION } from "../../runtime/values/heads.js";
import { List } from "../../runtime/values/list.js";
import { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { mayBeFloat } from "../analyse/number-hints.js";
import { isPure } from "../analyse/operations.js";
import { emitArguments } from "./calls.js";
import { floatOf } from "./doubles.js";
import { avoidsBox, fastPath, type FastPath } from "./fast-paths.js";
import { formulaOf } from "./formulas.js";
import { integerOf } from "./integers.js";
import { evaluated } from "./spills.js";
import { deliver, type Destination } from "./statements.js";
import { presentValueOf } from "./stored-values.js";
import { ifElse, js, jsStatements } from "./templates.js";
import type { Unit } from "./unit.js";
import { location, noteAssigned, ownerOf } from "./variables.js";

/** The one item that is added, the helper that adds it, and how to make the operand for the general way. */
interface SingleAddition {
  readonly item: Value;
  readonly add: ES.Expression;
  readonly wrap: (item: ES.Expression) => ES.Expression;
}

export function singleAddition({ operator, additions, addsItems }: Growth): SingleAddition | undefined {
  const [addition] = additions;
  if (additions.length !== 1) return undefined;
  if (addsItems) return { item: addition, add: js`withAppended`, wrap: (item) => item };
  if (operator === CONCAT && addition instanceof List && addition.items.length === 1) {
    return { item: addition.items[0], add: js`withAppended`, wrap: (item) => js`list(kernel, [${item}])` };
  }
  if (operator === UNION && addition instanceof FiniteSet && addition.size === 1) {
    return { item: addition.members[0], add: js`withMember`, wrap: (item) => js`set(kernel, [${item}])` };
  }
  return undefined;
}

/** Appending a formula to a list that the variable owns, without a call. The value of each path is the list. */
function appendPaths(unit: Unit, target: Variable, item: Value): FastPath[] {
  if (!isPure(item)) return [];
  const formula = formulaOf(unit, item);
  const path = (isFloat: boolean): FastPath[] =>
    fastPath(unit, "value", (guard) => {
      const list = presentValueOf(guard, { kind: "variable", hint: "unknown", variable: target });
      if (list === undefined) return undefined;
      guard.require(js`${list}.owner === ${ownerOf(unit, target)} && ${list}.kind === "list"`);
      guard.require(isFloat ? js`${list}.doubles !== undefined` : js`${list}.doubles === undefined`);
      const value = isFloat ? floatOf(guard, formula) : integerOf(guard, formula);
      const items = guard.share(isFloat ? js`${list}.doubles` : js`${list}.items`);
      guard.require(js`${items}.length < kernel.limits.entries`);
      // Unlike `push`, a store stays inline for arrays of several kinds.
      const store = value && js`${items}[${items}.length] = ${value}`;
      return store && (isFloat ? js`${store}, ${list}.settledCount++, ${list}` : js`${store}, ${list}`);
    });
  const isFloatWorthIt = mayBeFloat(formula.hint) && avoidsBox(unit, formula);
  return [...(formula.hint === "float" ? [] : path(false)), ...(isFloatWorthIt ? path(true) : [])];
}

export function emitGrowth(
  unit: Unit,
  code: Expression,
  target: Variable,
  growth: Growth,
  destination: Destination | undefined,
): void {
  const operator = unit.cell(growth.operator);
  const result = unit.temporary();
  const rebound = jsStatements`${result} = ${evaluated(unit, code)};`;
  const single = singleAddition(growth);
  const [direct] = unit.branch(() => {
    const { values, reclaims } = emitArguments(
      unit,
      [target, ...(single ? [single.item] : growth.additions)],
      code,
      1,
    );
    const [base, ...parts] = values;
    const additions = single ? parts.map(single.wrap) : parts;
    const [stored, owner, at] = [location(unit, target), ownerOf(unit, target), unit.at(code)];
    if (reclaims.length > 0) unit.emit(ifElse(js`${stored} === ${base}`, reclaims));
    const general =
      target instanceof Identifier
        ? js`growGlobal(kernel, ${operator}, ${unit.cell(target)}, ${base}, [${additions}], ${at})`
        : js`${stored} = grow(kernel, ${operator}, ${base}, [${additions}], ${owner}, ${at})`;
    if (single === undefined) return unit.emit(jsStatements`${result} = ${general};`);
    const added = js`${single.add}(kernel, ${base}, ${parts[0]}, ${owner})`;
    const quick =
      target instanceof Identifier
        ? js`(${stored} === ${base} && ${base}.owner === ${owner} && ${base}.size > 0 ? ${added} : undefined) ?? ${general}`
        : js`(${stored} = ${added} ?? grow(kernel, ${operator}, ${base}, [${additions}], ${owner}, ${at}))`;
    unit.emit(jsStatements`${result} = ${quick};`);
  });
  const general = [ifElse(js`${operator}.intact === true`, direct, rebound)];
  const appends =
    single !== undefined && growth.operator !== UNION ? appendPaths(unit, target, single.item) : [];
  unit.emit(
    appends.reduceRight(
      (rest, { test, value }) => [
        ifElse(js`${operator}.intact === true && ${test}`, jsStatements`${result} = ${value};`, rest),
      ],
      general,
    ),
  );
  noteAssigned(unit, target);
  if (destination !== undefined) unit.borrowedValues++;
  deliver(unit, destination, result);
}
