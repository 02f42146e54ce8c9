// Reads that run nothing and cannot fail. Without an answer, emitted code takes the general way.
import { HfArray, type ArrayValue } from "../../values/array.js";
import { FiniteSet } from "../../values/finite-set.js";
import type { FlagArray } from "../../values/flag-array.js";
import { List } from "../../values/list.js";
import { release } from "../../values/ownership.js";
import { Table } from "../../values/table.js";
import { charactersOf } from "../../values/text.js";
import type { Value } from "../../values/value.js";
import { endOf, startOf } from "../positions.js";
import { sliceOf } from "../stored-entries.js";
import type { Kernel } from "../kernel.js";
import { extendSettled, isSettled, settlementOf, UNSETTLED } from "../settled.js";

/** The stored entry, where finding it runs nothing and cannot fail. The key must be evaluated. */
export function peek(container: Value, key: Value, text: TextSite): Value | undefined {
  if (typeof container !== "object") {
    return typeof container === "string" && typeof key === "number"
      ? text.characterAt(container, key)
      : undefined;
  }
  if (container.kind === "table") return container.get(key) ?? container.defaultEntry;
  if (typeof key !== "number") return undefined;
  if (container.kind === "array") return flagAt(container, key);
  if (container.kind === "list") return listItem(container, key < 0 ? container.size + 1 + key : key);
  return container.kind === "hfarray" ? hardwareEntry(container, [key]) : undefined;
}

/** The item with this number, from 1, if the value is a list that has one. */
export function listItem(list: Value, number: number): Value | undefined {
  return list instanceof List && number > 0 && number <= list.size ? list.itemAt(number - 1) : undefined;
}

function flagAt({ flags, low }: ArrayValue & Partial<FlagArray>, key: number): boolean | undefined {
  return flags !== undefined && key >= low && key - low < flags.length ? flags[key - low] === 1 : undefined;
}

/** Remembers the string that a variable held when it was last indexed, so that it is not scanned again. */
export class TextSite {
  private text = "";
  private characters: ReturnType<typeof charactersOf> = "";

  characterAt(text: string, index: number): string | undefined {
    if (text !== this.text) this.characters = charactersOf(text);
    // Also where they are equal: the next comparison is quick only for the very same string.
    this.text = text;
    return index > 0 && index <= this.characters.length ? this.characters.charAt(index - 1) : undefined;
  }
}

export function peekCode(container: Value, code: number): Value | undefined {
  return container instanceof Table ? (container.getByCode(code) ?? container.defaultEntry) : undefined;
}

/** @param isEvaluated otherwise a set must be known to evaluate to itself */
export function hasCode(
  kernel: Kernel,
  container: unknown,
  code: number,
  isEvaluated: boolean,
): boolean | undefined {
  if (container instanceof Table) return container.getByCode(code) !== undefined;
  if (!(container instanceof FiniteSet)) return undefined;
  return isEvaluated || settlementOf(kernel, container) !== UNSETTLED ? container.hasCode(code) : undefined;
}

export function peekPair(container: unknown, row: number, column: number): Value | undefined {
  if (container instanceof Table) return container.getAt([row, column]) ?? container.defaultEntry;
  return container instanceof HfArray ? hardwareEntry(container, [row, column]) : undefined;
}

function hardwareEntry(array: HfArray, indices: readonly number[]): Value | undefined {
  const offset = array.offsetOf(indices);
  return offset < 0 ? undefined : array.entryAt(offset);
}

/** `list[first..last]`, where that is in range and needs no evaluation. */
export function slice(kernel: Kernel, list: unknown, first: number, last: number): List | undefined {
  if (!(list instanceof List)) return undefined;
  const length = list.size;
  const start = startOf(first, length);
  const end = endOf(last, length);
  const isPlain = start >= 0 && start <= end && extendSettled(kernel, list) >= end;
  return isPlain ? sliceOf(kernel, list, start, end) : undefined;
}

/** Whether a stored entry evaluates to itself. If so, it is released. */
export function takeIfSettled(kernel: Kernel, entry: Value): boolean {
  if (!isSettled(kernel, entry)) return false;
  release(entry);
  return true;
}

export function lengthOf(value: unknown): number {
  return typeof value === "string" ? charactersOf(value).length : NaN;
}
