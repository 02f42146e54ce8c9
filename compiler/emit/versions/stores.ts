// Changes to containers in a version.
import type * as ES from "estree";
import type { Growth } from "../../../runtime/kernel/growth.js";
import { indexChain } from "../../../runtime/kernel/indexing.js";
import type { Variable } from "../../../runtime/kernel/variables.js";
import { Expression } from "../../../runtime/values/expression.js";
import { UNION } from "../../../runtime/values/heads.js";
import { identifier, Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { isArithmetic, isIndexing } from "../../analyse/operations.js";
import { contains } from "../../analyse/shapes.js";
import { keyOf } from "../../analyse/variable-uses.js";
import type { Double } from "../doubles.js";
import { ownedContainer, packedPlace, storeInPlace } from "../entry-assignments.js";
import { formulaOf, pathOf, type Access, type Formula } from "../formulas.js";
import { singleAddition } from "../growth.js";
import { entryIn, evaluatedValueOf } from "../stored-values.js";
import { ifElse, js, jsStatements } from "../templates.js";
import { emitValue } from "../values.js";
import { isAssigned, isStored, location, ownerOf, privatePosition } from "../variables.js";
import { outcomeOf, type Outcome } from "./assignments.js";
import { emitInteger, isNumber } from "./numbers.js";
import { boxedNumber, numberRegister, stateOf } from "./registers.js";
import { supported, Unsupported, type Version } from "./version.js";

const NOPS = identifier("nops");

function floatIn(value: ES.Expression): Double {
  return { value: js`${value}.value`, isFloat: value.type !== "Literal" && js`${value}.kind === "float"` };
}

function mayBeInteger(index: Formula): boolean {
  return index.kind !== "literal" || typeof index.value === "number";
}

/** A quick body may change its own variables only. */
function changeable(unit: Version, code: Value): Variable {
  if (!isStored(code) || unit.bindings.has(keyOf(code)) || stateOf(unit, code) !== undefined)
    throw new Unsupported();
  if (unit.region === undefined) supported(privatePosition(unit, code));
  return code;
}

/** A copy that is made here shows nowhere. That for an identifier or a captured variable is left to the general code. */
function emitOwnedRoot(unit: Version, root: Variable): ES.Expression {
  if (privatePosition(unit, root) === undefined)
    return unit.guarded((guard) => ownedContainer(guard, root, [[]]));
  const [stored, { owner }] = [location(unit, root), unit];
  if (!isAssigned(unit, root)) unit.require(js`${stored} !== undefined`);
  unit.require(
    js`${stored}.owner === ${owner} || (${stored} = ownCopy(kernel, ${stored}, ${owner})).owner === ${owner}`,
  );
  return stored;
}

/** The container that the last pair of brackets looks into. */
function emitOwned(unit: Version, root: Variable, path: Access["path"]): ES.Expression {
  const [index] = path[0];
  const isRow = path.length === 2 && path[0].length === 1 && isNumber(index);
  if (path.length > 1 && !isRow) return unit.guarded((guard) => ownedContainer(guard, root, path));
  const outer = emitOwnedRoot(unit, root);
  if (!isRow) return outer;
  const position = unit.keep(emitInteger(unit, index));
  const row = unit.keep(
    unit.guarded((guard) =>
      entryIn(guard, outer, [numberRegister({ value: position, isFloat: false, isInteger: true })]),
    ),
  );
  unit.require(
    js`${row}?.owner === ${outer} || (${row} = ownRow(kernel, ${outer}, ${position})) !== undefined`,
  );
  return row;
}

export function emitTypedStore(unit: Version, target: Value, right: Value): Outcome {
  const { root, links } = indexChain(supported(isIndexing(target) ? target : undefined));
  const variable = changeable(unit, root);
  const outcome = outcomeOf(unit, formulaOf(unit, right));
  const path = pathOf(unit, links);
  const indices = path[path.length - 1];
  const container = emitOwned(unit, variable, path);
  const [boxed] = unit.branch(() => {
    const value = "value" in outcome ? outcome.value : unit.keep(boxedNumber(outcome.number));
    unit.require(unit.guarded((guard) => storeInPlace(guard, container, path, value)));
  });
  const { value, isFloat } = "value" in outcome ? floatIn(outcome.value) : outcome.number;
  if (isFloat === false || indices.length !== 1 || indices[0].kind === "pair" || !mayBeInteger(indices[0])) {
    unit.emit(boxed);
  } else {
    const [packed] = unit.branch(() => {
      const place = unit.guarded((guard) => packedPlace(guard, container, indices[0]));
      unit.emit(jsStatements`${place} = ${value};`);
    });
    unit.emit(ifElse(js`${container}.doubles !== undefined && ${isFloat}`, packed, boxed));
  }
  return outcome;
}

/** `[L[i], L[j]] := [L[j], L[i]]`, on numbers in lists and one-dimensional arrays. */
export function emitExchange(
  unit: Version,
  targets: readonly Value[],
  rights: readonly Value[],
): ES.Expression[] {
  const values = rights.map((right) => unit.keep(emitValue(unit, right)));
  const places = targets.map((target, position) => {
    const [root, index] = supported(
      isIndexing(target) && target.operands.length === 2 ? target.operands : undefined,
    );
    // An index is evaluated after the stores before it, so it must not read any entry.
    if (contains(index, (node) => node instanceof Expression && !isArithmetic(node) && node.head !== NOPS))
      throw new Unsupported();
    const container = emitOwnedRoot(unit, changeable(unit, root));
    const offset = unit.keep(js`${emitInteger(unit, formulaOf(unit, index))} - ${container}.low`);
    const isPlain = js`typeof ${values[position]} === "number" || ${values[position]}.kind === "float"`;
    unit.require(
      js`${container}.rank === 1 && ${offset} >= 0 && ${offset} < ${container}.items.length && ${isPlain}`,
    );
    return js`${container}.items[${offset}]`;
  });
  places.forEach((place, position) => unit.emit(jsStatements`${place} = ${values[position]};`));
  return values;
}

/** `L := append(L, x)` and its kin. */
export function emitAddition(unit: Version, code: Value, growth: Growth): ES.Expression {
  const target = changeable(unit, code);
  const { item, add } = supported(singleAddition(growth));
  const [stored, owner] = [location(unit, target), ownerOf(unit, target)];
  unit.requireIntact(growth.operator);
  const base = unit.guarded((guard) =>
    evaluatedValueOf(guard, { kind: "variable", hint: "unknown", variable: target }),
  );
  const value = unit.keep(emitValue(unit, item));
  const [result, items] = [unit.temporary(), unit.temporary()];
  const [added] = unit.branch(() => {
    // An identifier's cell would have to learn of a new container.
    if (target instanceof Identifier) unit.require(js`${base}.owner === ${owner} && ${base}.size > 0`);
    unit.require(js`(${result} = ${add}(kernel, ${base}, ${value}, ${owner})) !== undefined`);
    unit.emit(jsStatements`${stored} = ${result};`);
  });
  const isPlain = js`typeof ${value} === "number" && ${base}.owner === ${owner} && ${base}.kind === "list" && ${base}.doubles === undefined
    && (${items} = ${base}.items).length < kernel.limits.entries`;
  unit.emit(
    growth.operator === UNION
      ? added
      : ifElse(isPlain, jsStatements`${items}[${items}.length] = ${value};`, added),
  );
  return stored;
}
