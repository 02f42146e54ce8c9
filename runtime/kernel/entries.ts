// Changing and deleting entries. Each function returns the container that the variable holds afterwards.
import { ArrayValue, entryCount, HfArray } from "../values/array.js";
import { checkLimit } from "../values/context.js";
import { Element } from "../values/domain.js";
import { isCall, itemsOf, Sequence, sequenceOf } from "../values/expression.js";
import { invalidArgument, invalidOperand } from "../values/fault.js";
import type { FiniteSet } from "../values/finite-set.js";
import { RANGE } from "../values/heads.js";
import { List } from "../values/list.js";
import { imaginaryPart, realPart } from "../values/numbers/arithmetic.js";
import { fromDouble, toDouble } from "../values/numbers/convert.js";
import { Float, isNumeric } from "../values/numbers/types.js";
import { NOBODY, release, type Owner } from "../values/ownership.js";
import { Table } from "../values/table.js";
import { charactersOf, sliceText } from "../values/text.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";
import { onlyIndex, outOfBounds, positionOf, stretchOf } from "./positions.js";
import { noteStored } from "./settled.js";
import { findSlot } from "./slots.js";
import { entryOf } from "./stored-entries.js";

type Container = List | FiniteSet | Table | ArrayValue | HfArray;

/** The container itself if `owner` owns it, and otherwise a copy that it owns. */
export function owned<Kind extends Container>(kernel: Kernel, container: Kind, owner: Owner): Kind {
  if (container.owner === owner) return container;
  kernel.tick(sizeOf(container) >> 4);
  // The two now share their entries, which the original's owner might otherwise change in place. A list keeps its
  // owner, which in backtracking is the caller, and goes on changing it.
  if (!(container instanceof List)) release(container);
  else if (container.owner !== NOBODY) container.releaseItems();
  const copy = container.copy() as Kind;
  copy.owner = owner;
  return copy;
}

function sizeOf(container: Container): number {
  return container.kind === "array" || container.kind === "hfarray"
    ? entryCount(container.bounds)
    : container.size;
}

/** The items of a list or array that the caller owns. */
export function writableItems<Item>({ items }: { readonly items: readonly Item[] }): Item[] {
  return items as Item[];
}

/** `container[i][j]... := entry`; an `undefined` entry deletes. */
export function withEntryAt(
  kernel: Kernel,
  container: Value | undefined,
  path: readonly (readonly Value[])[],
  entry: Value | undefined,
  owner: Owner,
): Value | undefined {
  const [indices] = path;
  if (path.length === 1) return withEntry(kernel, container, indices, entry, owner);
  const canOwn = container instanceof List || container instanceof Table || container instanceof ArrayValue;
  const outer = canOwn ? owned(kernel, container, owner) : container;
  const hasEntries = canOwn || outer instanceof Element || outer instanceof Sequence;
  const inner = hasEntries && outer !== undefined ? entryOf(kernel, outer, indices) : undefined;
  const changed = withEntryAt(
    kernel,
    inner,
    path.slice(1),
    entry,
    canOwn && typeof outer === "object" ? outer : {},
  );
  if (changed === undefined) return outer;
  return withEntry(kernel, outer, indices, canOwn ? changed : release(changed), owner);
}

export function withEntry(
  kernel: Kernel,
  container: Value | undefined,
  indices: readonly Value[],
  entry: Value | undefined,
  owner: Owner,
): Value | undefined {
  if (container instanceof List) return withItem(kernel, container, onlyIndex(indices, "list"), entry, owner);
  if (container instanceof Table)
    return withTableEntry(kernel, owned(kernel, container, owner), indices, entry);
  if (container instanceof ArrayValue || container instanceof HfArray) {
    return withArrayEntry(kernel, container, indices, entry, owner);
  }
  if (container instanceof Sequence && container.items.length > 0) {
    return sequenceOf(
      withItem(kernel, new List(container.items), onlyIndex(indices, "sequence"), entry, {}).items,
    );
  }
  if (typeof container === "string")
    return withCharacters(kernel, container, onlyIndex(indices, "string"), entry);
  if (entry === undefined) return container;
  if (container instanceof Element) {
    const { domain } = container;
    if (domain.withEntry !== undefined) return domain.withEntry(container, indices, entry, owner);
    const slot = findSlot(kernel, domain, "set_index");
    if (slot !== undefined) return kernel.call(slot, [container, ...indices, entry]);
  }
  const table = new Table();
  table.owner = owner;
  return withTableEntry(kernel, table, indices, entry);
}

function withTableEntry(
  kernel: Kernel,
  table: Table,
  indices: readonly Value[],
  entry: Value | undefined,
): Table {
  if (entry === undefined) {
    table.remove(sequenceOf(indices));
  } else {
    checkLimit(kernel, "entries", table.size + 1);
    table.setAt(indices, entry);
  }
  return table;
}

function withItem(
  kernel: Kernel,
  original: List,
  index: Value,
  entry: Value | undefined,
  owner: Owner,
): List {
  const length = original.size;
  if (isCall(index, RANGE)) {
    if (entry !== undefined && !(entry instanceof List)) {
      throw invalidOperand("_assign", `A stretch of a list cannot be replaced by ${kernel.describe(entry)}.`);
    }
    const [start, end] = stretchOf(kernel, index, length, "list");
    return spliced(kernel, original, start, end, release(entry)?.items ?? [], owner);
  }
  const position = positionOf(kernel, index, length, "list");
  if (entry === undefined || entry instanceof Sequence) {
    return spliced(
      kernel,
      original,
      position,
      position + 1,
      entry === undefined ? [] : itemsOf(entry),
      owner,
    );
  }
  const list = owned(kernel, original, owner);
  storeItem(kernel, list, position, entry);
  return list;
}

/** For a list that the caller owns, a position from 0 that exists, and an item that is no sequence. */
export function storeItem(kernel: Kernel, list: List, position: number, item: Value): void {
  if (list.doubles !== undefined && item instanceof Float) {
    list.doubles[position] = item.value;
  } else {
    writableItems(list)[position] = item;
    if (typeof item === "object") noteStored(kernel, list, position, item);
  }
}

function spliced(
  kernel: Kernel,
  original: List,
  start: number,
  end: number,
  items: readonly Value[],
  owner: Owner,
): List {
  checkLimit(kernel, "entries", original.items.length - (end - start) + items.length);
  const list = owned(kernel, original, owner);
  const target = writableItems(list);
  const wasSettled = list.settledCount === target.length;
  if (items.length === 0) {
    target.splice(start, end - start);
  } else if (items.length === end - start) {
    items.forEach((item, offset) => (target[start + offset] = item));
  } else {
    const tail = target.splice(start).slice(end - start);
    for (const part of [items, tail]) for (const item of part) target.push(item);
  }
  kernel.tick((target.length - start) >> 6);
  list.settledCount = wasSettled && items.length === 0 ? target.length : Math.min(list.settledCount, start);
  return list;
}

function withArrayEntry(
  kernel: Kernel,
  original: ArrayValue | HfArray,
  indices: readonly Value[],
  entry: Value | undefined,
  owner: Owner,
): Value {
  const offset = original.offsetOf(indices);
  if (offset < 0) throw outOfBounds(kernel, original, indices);
  if (original instanceof ArrayValue) {
    const array = owned(kernel, original, owner);
    writableItems(array)[offset] = entry;
    return array;
  }
  const [re, im] = hardwareFloat(kernel, entry ?? 0);
  const array = owned(kernel, original, owner);
  array.real[offset] = re;
  if (im !== 0) array.imaginary ??= new Float64Array(array.real.length);
  if (array.imaginary !== undefined) array.imaginary[offset] = im;
  return array;
}

/** The real and imaginary part that an hfarray keeps for a value. */
export function hardwareFloat(kernel: Kernel, value: Value): [number, number] {
  const number = isNumeric(value) ? value : kernel.callNamed("float", [value]);
  if (!isNumeric(number)) throw invalidArgument(`${kernel.describe(value)} is not a number.`, "hfarray");
  return [fromDouble(toDouble(realPart(number))).value, fromDouble(toDouble(imaginaryPart(number))).value];
}

function withCharacters(kernel: Kernel, text: string, index: Value, entry: Value = ""): string {
  if (typeof entry !== "string")
    throw invalidOperand("_assign", `${kernel.describe(entry)} is not a string.`);
  const { length } = charactersOf(text);
  const position = isCall(index, RANGE) ? undefined : positionOf(kernel, index, length, "string");
  const [start, end] =
    position === undefined ? stretchOf(kernel, index, length, "string") : [position, position + 1];
  checkLimit(kernel, "stringLength", text.length + entry.length);
  kernel.tick(text.length >> 6);
  return sliceText(text, 0, start) + entry + sliceText(text, end);
}
