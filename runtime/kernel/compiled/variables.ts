// Variables, where emitted code cannot simply load or store.
import { Expression } from "../../values/expression.js";
import { FiniteSet } from "../../values/finite-set.js";
import { List } from "../../values/list.js";
import { Float } from "../../values/numbers/types.js";
import { release } from "../../values/ownership.js";
import type { Procedure } from "../../values/procedure.js";
import type { Value } from "../../values/value.js";
import type { Cell } from "../cell.js";
import { lookUp } from "../evaluate.js";
import type { Kernel } from "../kernel.js";
import { isSettled } from "../settled.js";
import { assignGlobal, uninitialized } from "../variables.js";

/** What the identifier evaluates to, if that takes no evaluation. It is not released. */
export function settledGlobal(kernel: Kernel, cell: Cell): Value | undefined {
  const { value } = cell;
  if (cell.inert === true) return value;
  const { frame } = kernel;
  const isWhole = value instanceof List || value instanceof FiniteSet || value instanceof Expression;
  return isWhole && frame.descent === 0 && frame.level > 0 && kernel.maxLevel > 1 && isSettled(kernel, value)
    ? value
    : undefined;
}

export function borrowGlobal(kernel: Kernel, cell: Cell, at: number): Value {
  const settled = settledGlobal(kernel, cell);
  if (settled !== undefined) return settled;
  kernel.frame.at = at;
  return lookUp(kernel, cell);
}

export function readGlobal(kernel: Kernel, cell: Cell, at: number): Value {
  return release(borrowGlobal(kernel, cell, at));
}

export function setGlobal(kernel: Kernel, cell: Cell, value: Value, at: number): void {
  if (cell.open === true && (value instanceof Float || typeof value !== "object")) {
    cell.value = value;
  } else {
    kernel.frame.at = at;
    assignGlobal(kernel, cell, value);
  }
}

export function unset(kernel: Kernel, name: string, at: number): Value {
  kernel.frame.at = at;
  return uninitialized(kernel, name);
}

/** The variables of an enclosing procedure. A procedure literal that has strayed from it finds none set. */
export function outerVariables(procedure: Procedure, distance: number): (Value | undefined)[] {
  let scope = procedure.outer;
  for (let step = 1; step < distance; step++) scope = scope?.procedure.outer;
  return scope?.variables ?? [];
}
