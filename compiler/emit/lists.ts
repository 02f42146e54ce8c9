// List literals. Floats go into a `FloatList`.
import type * as ES from "estree";
import { Expression } from "../../runtime/values/expression.js";
import { List } from "../../runtime/values/list.js";
import { Float } from "../../runtime/values/numbers/types.js";
import type { Value } from "../../runtime/values/value.js";
import { mayBeFloat } from "../analyse/number-hints.js";
import { isPure } from "../analyse/operations.js";
import { isGenerator } from "../analyse/shapes.js";
import { sequenceTest } from "./calls.js";
import { floatOf } from "./doubles.js";
import { avoidsBox, emitFirstOf, fastPath, type FastPath } from "./fast-paths.js";
import { formulasOf, type Formula } from "./formulas.js";
import { emitGeneratedList } from "./generators.js";
import { js } from "./templates.js";
import { Unit } from "./unit.js";
import { emitValue, emitValues } from "./values.js";
import type { Placed } from "./variables.js";

/** A longer list is left to the helper's loop. */
export const MAX_INLINE_ITEMS = 12;

export function constantValue(unit: Unit, code: Value): ES.Expression {
  const node = unit.node(code);
  if (!(code instanceof List && code.items.at(0) instanceof Float)) return node;
  return unit.constant(node, "$node", js`packedList(${node}.items)`);
}

export function emitList(unit: Unit, { items }: List, site: Placed): ES.Expression {
  const [first] = items;
  if (items.length === 1 && first instanceof Expression && isGenerator(first))
    return emitGeneratedList(unit, first);
  if (items.length > MAX_INLINE_ITEMS) return js`list(kernel, [${emitValues(unit, items, site)}])`;
  const paths = items.every(isPure) ? floatListPaths(unit, formulasOf(unit, items)) : [];
  return emitFirstOf(unit, paths, () => boxedList(unit, items, site));
}

function floatListPaths(unit: Unit, items: readonly Formula[]): FastPath[] {
  const isPromising =
    items.every(({ hint }) => mayBeFloat(hint)) &&
    items.some((item) => item.hint === "float" || avoidsBox(unit, item));
  // One item alone is mostly on its way into another list.
  if (!isPromising || items.length < 2) return [];
  return fastPath(unit, "value", (guard) => {
    const doubles = items.map((item) => floatOf(guard, item));
    return doubles.every((double) => double !== undefined) ? js`new FloatList([${doubles}])` : undefined;
  });
}

function boxedList(unit: Unit, codes: readonly Value[], site: Placed): ES.Expression {
  const items = codes.map((code) => unit.keep(emitValue(unit, code, site)));
  const plain = js`new List([${items}])`;
  const hasSequence = sequenceTest(codes, items);
  if (hasSequence === undefined) return plain;
  return js`${hasSequence} ? ${items.length === 1 ? js`listOfSequence(kernel, ${items})` : js`list(kernel, [${items}])`} : ${plain}`;
}
