// Reading entries in the general way. A variable comes after its path, since it is read after its indices.
import { INDEX, SLOT } from "../../values/heads.js";
import type { Value } from "../../values/value.js";
import { callNamed, flatArguments } from "../calls.js";
import type { Cell } from "../cell.js";
import { evaluate } from "../evaluate.js";
import { borrowPath, globalContainer, readPath, slotContainer } from "../indexing.js";
import type { Kernel } from "../kernel.js";
import { listItem, takeIfSettled } from "./peeks.js";

export type Path = readonly (readonly Value[])[];

export function flatPath(kernel: Kernel, path: Path): Path {
  return path.length === 1
    ? [flatArguments(kernel, path[0])]
    : path.map((indices) => flatArguments(kernel, indices));
}

function read(kernel: Kernel, container: Value, path: Path, name: string | undefined): Value {
  const index = path.length === 1 && path[0].length === 1 && kernel.pristine === true && path[0][0];
  const item = typeof index === "number" ? listItem(container, index) : undefined;
  if (item !== undefined && takeIfSettled(kernel, item)) return item;
  if (kernel.pristine || kernel.cell(INDEX).intact)
    return readPath(kernel, container, flatPath(kernel, path), name);
  return path.reduce<Value>((inner, indices) => callNamed(kernel, INDEX, [inner, ...indices]), container);
}

export function localEntry(kernel: Kernel, path: Path, container: Value, name: string, at: number): Value {
  kernel.frame.at = at;
  return read(kernel, container, path, name);
}

/** For `G[i] := append(G[i], x)`. No operator may have been rebound. */
export function borrowEntry(kernel: Kernel, path: Path, container: Value, name: string, at: number): Value {
  kernel.frame.at = at;
  return borrowPath(kernel, container, flatPath(kernel, path), name);
}

export function computedEntry(kernel: Kernel, container: Value, path: Path, at: number): Value {
  kernel.frame.at = at;
  return read(kernel, container, path, undefined);
}

export function globalEntry(kernel: Kernel, path: Path, cell: Cell, at: number): Value {
  kernel.frame.at = at;
  const isRebound = !kernel.pristine && !kernel.cell(INDEX).intact;
  return read(
    kernel,
    isRebound ? evaluate(kernel, cell.name) : globalContainer(kernel, cell),
    path,
    cell.name.name,
  );
}

export function borrowSlot(kernel: Kernel, holder: Value, name: string, at: number): Value {
  kernel.frame.at = at;
  return kernel.pristine ? slotContainer(kernel, holder, name) : callNamed(kernel, SLOT, [holder, name]);
}

export function slotEntry(kernel: Kernel, holder: Value, name: string, path: Path, at: number): Value {
  return read(kernel, borrowSlot(kernel, holder, name, at), path, undefined);
}
