// Building containers.
import { ArrayValue, HfArray } from "../../values/array.js";
import { itemsOf, Sequence, sequenceOf } from "../../values/expression.js";
import { FiniteSet } from "../../values/finite-set.js";
import { FlagArray } from "../../values/flag-array.js";
import { packedList } from "../../values/float-list.js";
import { List } from "../../values/list.js";
import { type Owner } from "../../values/ownership.js";
import type { Value } from "../../values/value.js";
import { itemsFor } from "../assignment.js";
import { flatArguments } from "../calls.js";
import type { Kernel } from "../kernel.js";

export function list(kernel: Kernel, items: readonly Value[]): List {
  return new List(flatArguments(kernel, items));
}

/** `[x]`, where x is a sequence. */
export function listOfSequence(kernel: Kernel, sequence: Sequence): List {
  const isPlain = sequence.isFlat === true && sequence.items.length <= kernel.limits.entries;
  return isPlain ? new List(sequence.items) : list(kernel, [sequence]);
}

/** The list of what `$` has made, which is flat and nobody else's. */
export function generatedList(items: Value): List {
  return packedList(itemsOf(items));
}

export function set(kernel: Kernel, members: readonly Value[]): FiniteSet {
  return FiniteSet.of(flatArguments(kernel, members));
}

export function sequence(kernel: Kernel, items: readonly Value[]): Value {
  return sequenceOf(flatArguments(kernel, items));
}

/** Below this size, an ordinary array is as quick. */
const MANY_FLAGS = 2 ** 16;

export function flagArray(
  kernel: Kernel,
  low: number,
  high: number,
  count: number,
  flag: boolean,
): FlagArray | undefined {
  if (count !== high - low + 1 || count < MANY_FLAGS || count > kernel.limits.entries) return undefined;
  kernel.tick(count >> 6);
  const flags = new Uint8Array(count);
  return new FlagArray({ low, high }, flag ? flags.fill(1) : flags);
}

/** Gives a variable a container that has just been built, and whose items nothing else shares. */
export function adopt(container: Value, owner: Owner): Value {
  if (container instanceof List || container instanceof ArrayValue || container instanceof HfArray)
    container.owner = owner;
  return container;
}

export function unpack(kernel: Kernel, count: number, value: Value, at: number): readonly Value[] {
  kernel.frame.at = at;
  return itemsFor(kernel, count, value);
}
