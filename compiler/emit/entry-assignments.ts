// `x[i] := v`: a plain store where the variable owns its container.
import type * as ES from "estree";
import type { EntryGrowth } from "../../runtime/kernel/growth.js";
import { indexChain } from "../../runtime/kernel/indexing.js";
import type { Variable } from "../../runtime/kernel/variables.js";
import type { Expression } from "../../runtime/values/expression.js";
import { Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { mayBeFloat } from "../analyse/number-hints.js";
import { isPure } from "../analyse/operations.js";
import { floatOf } from "./doubles.js";
import { avoidsBox } from "./fast-paths.js";
import { formulaOf, pathOf, type Access, type Formula } from "./formulas.js";
import { generalPath } from "./general-way.js";
import { Guard } from "./guard.js";
import { integerOf } from "./integers.js";
import { pairCodeOf } from "./pair-keys.js";
import { evaluated } from "./spills.js";
import { entryIn, gridPosition, keyFor, presentValueOf, sharedIntegers } from "./stored-values.js";
import { ifElse, js, jsStatements } from "./templates.js";
import type { Unit } from "./unit.js";
import { emitValue } from "./values.js";
import { borrowVariable, content, isStored, location, ownerOf } from "./variables.js";

export function emitEntryAssignment(unit: Unit, target: Expression, value: ES.Expression): void {
  const { root, links } = indexChain(target);
  if (!isStored(root)) return;
  const path = pathOf(unit, links);
  const general = generalStore(unit, root, generalPath(unit, path, target), value, target);
  const guard = new Guard(unit);
  const container = ownedContainer(guard, root, path);
  const stored = container && storeInPlace(guard, container, path, value);
  unit.emit(
    stored === undefined
      ? jsStatements`${general};`
      : ifElse(js`!(${guard.finish()} && ${stored})`, jsStatements`${general};`),
  );
}

function generalStore(
  unit: Unit,
  root: Variable,
  path: ES.Expression,
  value: ES.Expression,
  target: Expression,
): ES.Expression {
  const at = unit.at(target);
  return root instanceof Identifier
    ? js`changeGlobal(kernel, ${path}, ${unit.cell(root)}, ${value}, ${at})`
    : js`${location(unit, root)} = changed(kernel, ${path}, ${content(unit, root)}, ${value}, ${ownerOf(unit, root)}, ${at})`;
}

/** `G[i] := append(G[i], x)` and its like. The result is borrowed from the container. */
export function emitEntryGrowth(
  unit: Unit,
  code: Expression,
  { operator, additions, root, link }: EntryGrowth,
): ES.Expression {
  const [cell, result] = [unit.cell(operator), unit.temporary()];
  const rebound = jsStatements`${result} = ${evaluated(unit, code)};`;
  const [direct] = unit.branch(() => {
    const path = (): ES.Expression => unit.keep(generalPath(unit, pathOf(unit, [link]), link));
    const container =
      root instanceof Identifier
        ? js`globalContainer(kernel, ${unit.cell(root)})`
        : borrowVariable(unit, root, link);
    const base = unit.keep(js`borrowEntry(kernel, ${path()}, ${container}, ${root.name}, ${unit.at(link)})`);
    const loan = unit.keep(js`lend(${base})`);
    const values = additions.map((addition) => unit.keep(emitValue(unit, addition, code)));
    const target = path();
    unit.emit(jsStatements`
      reclaim(${base}, ${loan});
      ${result} = growEntry(kernel, ${cell}, ${base}, [${values}], ${target}, ${location(unit, root)}, ${ownerOf(unit, root)}, ${unit.at(code)});
      ${generalStore(unit, root, target, result, link)};`);
  });
  unit.emit(ifElse(js`kernel.pristine && ${cell}.intact`, direct, rebound));
  return result;
}

/** The container that the last pair of brackets looks into, provided that the variable owns all the way to it. */
export function ownedContainer(
  guard: Guard,
  root: Variable,
  path: Access["path"],
): ES.Expression | undefined {
  const ownedBy = (stored: ES.Expression | undefined, owner: ES.Expression): ES.Expression | undefined =>
    stored && guard.checked(stored, (container) => js`${container}.owner === ${owner}`);
  const variable = presentValueOf(guard, { kind: "variable", hint: "unknown", variable: root });
  return path.slice(0, -1).reduce(
    (container, indices) => {
      const inner = container && entryIn(guard, container, indices);
      return inner && ownedBy(guard.present(inner), container);
    },
    ownedBy(variable, ownerOf(guard.unit, root)),
  );
}

interface PackedStore {
  readonly test: ES.Expression;
  readonly store: ES.Expression;
  readonly double: ES.Expression;
}

/** For a float formula that goes into a `FloatList`. */
export function packedStore(unit: Unit, target: Expression, right: Value): PackedStore | undefined {
  const { root, links } = indexChain(target);
  if (!isStored(root) || !isPure(target) || !isPure(right) || target.operands.length !== 2) return undefined;
  const formula = formulaOf(unit, right);
  if (!mayBeFloat(formula.hint) || !avoidsBox(unit, formula)) return undefined;
  const [guard, path] = [new Guard(unit), pathOf(unit, links)];
  const list = ownedContainer(guard, root, path);
  const place = list && packedPlace(guard, list, path[path.length - 1][0]);
  const double = place && floatOf(guard, formula);
  return place && double && { test: guard.finish(), store: js`${place} = ${double}`, double };
}

/** The double of an entry, provided that the container is packed and has it. */
export function packedPlace(
  guard: Guard,
  container: ES.Expression,
  index: Formula,
): ES.Expression | undefined {
  const doubles = guard.present(js`${container}.doubles`);
  const integer = integerOf(guard, index);
  if (integer === undefined) return undefined;
  const offset = guard.checked(
    js`${integer} - ${container}.low`,
    (first, again) => js`${first} >= 0 && ${again} < ${doubles}.length`,
  );
  return js`${doubles}[${offset}]`;
}

/** An expression that stores the value if it can, and says whether it did. */
export function storeInPlace(
  guard: Guard,
  container: ES.Expression,
  path: readonly (readonly Formula[])[],
  value: ES.Expression,
): ES.Expression | undefined {
  // Any other value would have to be noted in the marks of the lists around it.
  const isPlain =
    value.type === "Literal"
      ? js`true`
      : js`typeof ${value} === "number" || ${value}.kind === "float" || typeof ${value} !== "object"`;
  if (path.length > 1) guard.require(isPlain);
  const offset = guard.unit.temporary();
  const store = (position: ES.Expression): ES.Expression =>
    js`(${offset} = ${position}) < ${container}.items.length && (${container}.items[${offset}] = ${value}, true)`;
  const indices = path[path.length - 1];
  if (indices.length === 2) {
    const [row, column] = sharedIntegers(guard, indices) ?? [];
    if (column === undefined) return undefined;
    const { isInside, offset: position } = gridPosition(container, row, column);
    return js`${container}.rank === 2 ? ${isInside} && ${store(position)} : putInTable(kernel, ${container}, new Sequence([${row}, ${column}]), ${value})`;
  }
  if (indices.length === 1 && indices[0].kind === "pair") {
    const code = pairCodeOf(guard, indices[0].items);
    return code && js`putCode(kernel, ${container}, ${code}, ${value})`;
  }
  const key = indices.length === 1 ? keyFor(guard, indices[0]) : undefined;
  if (key === undefined) return undefined;
  const put = js`put(kernel, ${container}, ${key.value}, ${value})`;
  const isFlag = value.type === "Literal" && typeof value.value === "boolean" && key.isInteger;
  const other = isFlag
    ? js`${container}.flags !== undefined && (${offset} = ${key.value} - ${container}.low) >= 0 && ${offset} < ${container}.flags.length
        ? (${container}.flags[${offset}] = ${Number(value.value)}, true) : ${put}`
    : put;
  if (key.isOffset === undefined) return other;
  return js`${container}.rank === 1 && ${key.isOffset(container)} && ${isPlain} ? ${store(js`${key.value} - ${container}.low`)} : ${other}`;
}
