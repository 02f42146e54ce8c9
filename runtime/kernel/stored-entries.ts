// One pair of brackets on each kind of value.
import { termsInDisplayOrder } from "../syntax/printer.js";
import { isCall, sequenceOf } from "../values/expression.js";
import { invalidOperand, type Fault } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import { FloatList } from "../values/float-list.js";
import { MULT, PLUS, RANGE } from "../values/heads.js";
import { List, slicedItems } from "../values/list.js";
import { isOwned, lend, reclaim, release, releaseAll } from "../values/ownership.js";
import { charactersOf, sliceText } from "../values/text.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";
import { operandsOf } from "./operands.js";
import { isSymbolicIndex, offsetOf, onlyIndex, positionOf, stretchOf } from "./positions.js";
import { extendSettled } from "./settled.js";
import { findSlot } from "./slots.js";

/** The entry as it is stored: neither evaluated nor released. None where the access stays symbolic. */
export function entryOf(kernel: Kernel, container: Value, indices: readonly Value[]): Value | undefined {
  if (typeof container === "string") return characterOf(kernel, container, indices);
  if (typeof container !== "object") throw notIndexable(kernel, container);
  switch (container.kind) {
    case "list":
      if (indices.length === 1 && typeof indices[0] === "number")
        return container.itemAt(positionOf(kernel, indices[0], container.size, "list"));
      return indices.length === 1 && isCall(indices[0], RANGE) && !isSymbolicIndex(indices[0])
        ? sliceOf(kernel, container, ...stretchOf(kernel, indices[0], container.size, "list"))
        : itemOf(kernel, container.items, indices, "list", (items) => new List(items));
    case "table":
      return container.getAt(indices) ?? container.defaultEntry;
    case "array": {
      const offset = offsetOf(kernel, container, indices);
      return offset === undefined ? undefined : container.items[offset];
    }
    case "hfarray": {
      const offset = offsetOf(kernel, container, indices);
      return offset === undefined ? undefined : container.entryAt(offset);
    }
    case "sequence":
      return itemOf(kernel, container.items, indices, "sequence", sequenceOf);
    case "set":
      return itemOf(kernel, container.sorted(), indices, "set", FiniteSet.of);
    case "element":
      return indexBySlot(kernel, findSlot(kernel, container.domain, "_index"), container, indices);
    case "domain": {
      const slot = findSlot(kernel, container, "domain_index");
      return slot && kernel.call(slot, indices);
    }
    case "expression":
      if (container.head !== PLUS && container.head !== MULT) return undefined;
      return operandOf(
        kernel,
        container.head === PLUS ? termsInDisplayOrder(container) : container.operands,
        indices,
      );
    case "rational":
    case "complex":
      return operandOf(kernel, operandsOf(kernel, container), indices);
    case "float":
    case "bigfloat":
    case "constant":
      throw notIndexable(kernel, container);
    default:
      return undefined;
  }
}

function notIndexable(kernel: Kernel, value: Value): Fault {
  return invalidOperand("_index", `${kernel.describe(value)} has no entries.`);
}

function indexBySlot(
  kernel: Kernel,
  slot: Value | undefined,
  element: Value,
  indices: readonly Value[],
): Value | undefined {
  if (slot === undefined) return void release(element);
  const owner = lend(element);
  const entry = kernel.call(slot, [element, ...indices]);
  reclaim(element, owner);
  return entry;
}

function operandOf(kernel: Kernel, operands: readonly Value[], indices: readonly Value[]): Value | undefined {
  return itemOf(kernel, operands, indices, "_index", sequenceOf);
}

function itemOf(
  kernel: Kernel,
  items: readonly Value[],
  indices: readonly Value[],
  origin: string,
  collect: (items: Value[]) => Value,
): Value | undefined {
  const index = onlyIndex(indices, origin);
  if (typeof index === "number") return items[positionOf(kernel, index, items.length, origin)];
  if (isSymbolicIndex(index)) return undefined;
  if (index instanceof List) {
    return collect(index.items.map((each) => release(items[positionOf(kernel, each, items.length, origin)])));
  }
  const slice = items.slice(...stretchOf(kernel, index, items.length, origin));
  kernel.tick(slice.length >> 3);
  releaseAll(slice);
  return collect(slice);
}

export function sliceOf(kernel: Kernel, list: List, start: number, end: number): List {
  kernel.tick((end - start) >> 3);
  if (list.doubles !== undefined) return new FloatList(list.doubles.slice(start, end));
  const slice = new List(slicedItems(list.items, start, end));
  if (isOwned(list)) releaseAll(slice.items);
  if (extendSettled(kernel, list) >= end) {
    slice.settledEpoch = list.settledEpoch;
    slice.settledCount = end - start;
  }
  return slice;
}

function characterOf(kernel: Kernel, text: string, indices: readonly Value[]): string | undefined {
  const index = onlyIndex(indices, "string");
  if (isSymbolicIndex(index)) return undefined;
  const characters = charactersOf(text);
  if (isCall(index, RANGE)) return sliceText(text, ...stretchOf(kernel, index, characters.length, "string"));
  return characters.charAt(positionOf(kernel, index, characters.length, "string"));
}
