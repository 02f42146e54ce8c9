// Changing containers.
import { ArrayValue, HfArray } from "../../values/array.js";
import { Sequence } from "../../values/expression.js";
import { FiniteSet } from "../../values/finite-set.js";
import { FlagArray } from "../../values/flag-array.js";
import { FloatList } from "../../values/float-list.js";
import { List } from "../../values/list.js";
import { Float } from "../../values/numbers/types.js";
import { release, VARIABLE, type Owner } from "../../values/ownership.js";
import { Table } from "../../values/table.js";
import type { Value } from "../../values/value.js";
import { assignEntryOf } from "../assignment.js";
import { flatArguments } from "../calls.js";
import type { Cell } from "../cell.js";
import { owned, storeItem, withEntryAt, writableItems } from "../entries.js";
import { grown, grownEntry } from "../growth.js";
import type { Kernel } from "../kernel.js";
import { checkProtection, store } from "../variables.js";
import { flatPath, type Path } from "./reads.js";

/** Stores into a container that the caller owns, if that is simple. Returns whether it did. */
export function put(kernel: Kernel, container: Value, key: Value, value: Value): boolean {
  if (!(container instanceof FlagArray) || typeof key !== "number")
    return putEntry(kernel, container, key, value);
  const { flags, low } = container;
  if (flags === undefined || key < low || key - low >= flags.length || (value !== true && value !== false))
    return false;
  flags[key - low] = value ? 1 : 0;
  return true;
}

function putEntry(kernel: Kernel, container: Value, key: Value, value: Value): boolean {
  if (typeof key !== "number" || container instanceof Table) return putInTable(kernel, container, key, value);
  if (container instanceof List) {
    if (key < 1 || key > container.size || value instanceof Sequence) return false;
    storeItem(kernel, container, key - 1, value);
    return true;
  }
  const offset =
    container instanceof ArrayValue || container instanceof HfArray ? container.offsetOf([key]) : -1;
  if (offset < 0) return false;
  if (container instanceof ArrayValue) writableItems(container)[offset] = value;
  else if (container instanceof HfArray && value instanceof Float && !container.imaginary)
    container.real[offset] = value.value;
  else return false;
  return true;
}

export function putCode(kernel: Kernel, table: Value, code: number, value: Value): boolean {
  if (!(table instanceof Table) || table.size >= kernel.limits.entries) return false;
  table.setByCode(code, value);
  return true;
}

export function putInTable(kernel: Kernel, table: unknown, key: Value, value: Value): boolean {
  if (!(table instanceof Table) || table.size >= kernel.limits.entries) return false;
  table.set(release(key), value);
  return true;
}

export function changed(
  kernel: Kernel,
  path: Path,
  container: Value | undefined,
  value: Value,
  owner: Owner,
  at: number,
): Value | undefined {
  kernel.frame.at = at;
  const isPlain = container instanceof List && path.length <= 2 && !(value instanceof Sequence);
  return (
    (isPlain ? withListItem(kernel, container, path, value, owner) : undefined) ??
    withEntryAt(kernel, container, flatPath(kernel, path), value, owner)
  );
}

function plainPosition(list: List, indices: readonly Value[]): number {
  const index = indices.length === 1 && indices[0];
  return typeof index === "number" && index > 0 && index <= list.size ? index - 1 : -1;
}

/** `L[i] := v` and `L[i][j] := v`, where a list has to be copied first. */
function withListItem(
  kernel: Kernel,
  original: List,
  path: Path,
  value: Value,
  owner: Owner,
): List | undefined {
  const position = plainPosition(original, path[0]);
  if (position < 0) return undefined;
  const row = path.length === 1 ? undefined : original.itemAt(position);
  const column = row instanceof List ? plainPosition(row, path[1]) : -1;
  if (row !== undefined && column < 0) return undefined;
  const list = owned(kernel, original, owner);
  const ownRow = row instanceof List ? owned(kernel, row, list) : undefined;
  if (ownRow !== undefined) storeItem(kernel, ownRow, column, value);
  storeItem(kernel, list, position, ownRow ?? value);
  return list;
}

export function changeGlobal(kernel: Kernel, path: Path, cell: Cell, value: Value, at: number): void {
  kernel.frame.at = at;
  assignEntryOf(kernel, cell.name, flatPath(kernel, path), value);
}

/** The list with one more item, which `owner` then owns; none unless that is simple. */
export function withAppended(kernel: Kernel, base: Value, item: Value, owner: Owner): List | undefined {
  if (!(base instanceof List) || item instanceof Sequence || base.size >= kernel.limits.entries)
    return undefined;
  const list = base.size === 0 && item instanceof Float ? new FloatList([]) : owned(kernel, base, owner);
  list.owner = owner;
  if (list.doubles !== undefined && item instanceof Float) {
    list.settledCount = list.doubles.push(item.value);
  } else {
    const items = writableItems(list);
    // Unlike `push`, a store stays inline for arrays of several kinds.
    items[items.length] = item;
  }
  return list;
}

export function withMember(kernel: Kernel, base: Value, member: Value, owner: Owner): FiniteSet | undefined {
  if (!(base instanceof FiniteSet) || member instanceof Sequence || base.size >= kernel.limits.entries)
    return undefined;
  const set = owned(kernel, base, owner);
  set.add(member);
  return set;
}

export function grow(
  kernel: Kernel,
  operator: Cell,
  base: Value,
  additions: readonly Value[],
  owner: Owner,
  at: number,
): Value {
  kernel.frame.at = at;
  return grown(kernel, operator.name, base, additions, owner);
}

export function growEntry(
  kernel: Kernel,
  operator: Cell,
  base: Value,
  additions: readonly Value[],
  path: Path,
  container: Value | undefined,
  owner: Owner,
  at: number,
): Value {
  kernel.frame.at = at;
  return grownEntry(kernel, operator.name, base, additions, container, flatArguments(kernel, path[0]), owner);
}

export function growGlobal(
  kernel: Kernel,
  operator: Cell,
  cell: Cell,
  base: Value,
  additions: readonly Value[],
  at: number,
): Value {
  kernel.frame.at = at;
  checkProtection(kernel, cell);
  const value = grown(kernel, operator.name, base, additions, VARIABLE);
  if (value !== cell.value) store(kernel, cell, value);
  return value;
}
