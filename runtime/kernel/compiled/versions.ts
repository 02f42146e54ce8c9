// What only versions call. Nothing here has an effect that a script could see, and `undefined` means giving up.
import { ArrayValue, HfArray } from "../../values/array.js";
import { Sequence } from "../../values/expression.js";
import { Fault } from "../../values/fault.js";
import { List, slicedItems } from "../../values/list.js";
import { release, type Owner } from "../../values/ownership.js";
import { Table } from "../../values/table.js";
import type { Value } from "../../values/value.js";
import { LibraryFunction } from "../builtins.js";
import type { Cell } from "../cell.js";
import { owned, storeItem } from "../entries.js";
import type { Kernel } from "../kernel.js";
import { listItem } from "./peeks.js";

/** Whether an assignment to the identifier does nothing but store. */
export function isOrdinary({ protection, setting, original, form }: Cell): boolean {
  return protection === "none" && setting === undefined && original === undefined && form === undefined;
}

export function checksNoInnerCall(kernel: Kernel): boolean {
  return kernel.typeChecks !== "Always" && kernel.frame.procedure !== undefined;
}

/** `[op(list), item]` */
export function longerList(kernel: Kernel, list: Value, item: Value): List | undefined {
  if (!(list instanceof List) || item instanceof Sequence || list.size >= kernel.limits.entries)
    return undefined;
  kernel.tick(list.size >> 4);
  return release(list).followedBy([release(item)]);
}

export function unlessFailing(
  kernel: Kernel,
  callee: LibraryFunction,
  a: Value,
  b?: Value,
  c?: Value,
  d?: Value,
): Value | undefined {
  try {
    return callee.shortcut?.(kernel, a, b, c, d);
  } catch (thrown) {
    if (thrown instanceof Fault && thrown.code !== "timeout" && thrown.code !== "interrupted")
      return undefined;
    throw thrown;
  }
}

/** A container that `owner` may change. Any other value stays as it is. */
export function ownCopy(kernel: Kernel, value: Value | undefined, owner: Owner): Value | undefined {
  const isContainer =
    value instanceof List ||
    value instanceof Table ||
    value instanceof ArrayValue ||
    value instanceof HfArray;
  return isContainer ? owned(kernel, value, owner) : value;
}

/** Gives an owned list its own copy of a row. */
export function ownRow(kernel: Kernel, list: Value, number: number): List | undefined {
  const row = listItem(list, number);
  if (!(list instanceof List && row instanceof List)) return undefined;
  const copy = owned(kernel, row, list);
  storeItem(kernel, list, number - 1, copy);
  return copy;
}

/** Setting `length` leaves the compiled code. */
export function trimmed(items: readonly Value[], end: number): readonly Value[] {
  return end === items.length ? items : slicedItems(items, 0, end);
}
