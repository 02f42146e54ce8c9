/*
 * A value is settled while it evaluates to itself. Marking that spares the evaluator a walk through large
 * lists and expressions at every read. A mark holds for one kernel epoch, or always if no name is involved.
 */
import { Expression, isCall, type Sequence } from "../values/expression.js";
import type { FiniteSet } from "../values/finite-set.js";
import { INDEX, MULT, PLUS, POWER } from "../values/heads.js";
import { ALWAYS, List } from "../values/list.js";
import { Float } from "../values/numbers/types.js";
import { isOwned } from "../values/ownership.js";
import { nextSerial } from "../values/serial.js";
import { Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";
import { isWellKnown } from "./known-names.js";
import { findSlot } from "./slots.js";

export const UNSETTLED = 0;

const LONG_SUM = 16;
const LONG_SEQUENCE = 16;

export function unsettle(kernel: Kernel): void {
  kernel.epoch = nextSerial();
}

/** Whether evaluation never looks inside the value. */
export function isOpaque(value: Value): boolean {
  if (typeof value !== "object") return true;
  switch (value.kind) {
    case "list":
    case "expression":
    case "identifier":
    case "element":
    case "set":
    case "sequence":
    case "local":
    case "code":
      return false;
    default:
      return true;
  }
}

/** How many leading items of a list or set are known to be settled. */
function settledPrefix(kernel: Kernel, { settledEpoch, settledCount }: List | FiniteSet): number {
  return settledEpoch === ALWAYS || settledEpoch === kernel.epoch ? settledCount : 0;
}

/** `ALWAYS`, the current epoch, or `UNSETTLED`, going by the marks alone. */
export function settlementOf(kernel: Kernel, value: Value): number {
  if (typeof value !== "object" || value instanceof Float) return ALWAYS;
  switch (value.kind) {
    case "list":
    case "set":
      return settledPrefix(kernel, value) === value.size ? value.settledEpoch || ALWAYS : UNSETTLED;
    case "expression":
      return value.settledEpoch === kernel.epoch ? kernel.epoch : UNSETTLED;
    case "identifier": {
      const cell = kernel.cell(value);
      if (cell.value !== undefined) return UNSETTLED;
      cell.seenFree = true;
      return kernel.epoch;
    }
    case "element": {
      const slot = findSlot(kernel, value.domain, "evaluate") ?? findSlot(kernel, value.domain, "posteval");
      return slot === undefined ? kernel.epoch : UNSETTLED;
    }
    default:
      return isOpaque(value) ? ALWAYS : UNSETTLED;
  }
}

/** Whether a value evaluates to itself, as far as its mark and those of its items show. */
export function isSettled(kernel: Kernel, value: Value): boolean {
  if (value instanceof List) return extendSettled(kernel, value) === value.size;
  return settlementOf(kernel, value) !== UNSETTLED;
}

/** A sequence bears no mark, but a look at a long one costs less than a copy. */
export function isSettledSequence(kernel: Kernel, { items }: Sequence): boolean {
  if (items.length < LONG_SEQUENCE) return false;
  kernel.tick(items.length >> 3);
  return items.every((item) => !isOwned(item) && settlementOf(kernel, item) !== UNSETTLED);
}

/** Whether a short formula is canonical algebra, entries and calls of free names, and so needs no evaluation. */
function isPlainlySettled(kernel: Kernel, value: Value, depth = 0): boolean {
  if (settlementOf(kernel, value) !== UNSETTLED) return true;
  if (!(value instanceof Expression) || value.operands.length >= LONG_SUM || depth > 3) return false;
  const { head, operands } = value;
  const isInert = value.canonical
    ? head === PLUS || head === MULT || head === POWER
    : head === INDEX
      ? operands[0] instanceof Identifier
      : head instanceof Identifier && settlementOf(kernel, head) !== UNSETTLED && !isWellKnown(head.name);
  return isInert && operands.every((operand) => isPlainlySettled(kernel, operand, depth + 1));
}

/**
 * Marks a sum that has grown from a long settled one by terms that are plainly settled too. Otherwise each round
 * of `s := s + term` at top level would evaluate all of `s` again.
 */
export function noteSum(kernel: Kernel, terms: readonly Value[], sum: Value): Value {
  if (!isCall(sum, PLUS) || sum.operands.length < LONG_SUM || terms.length > 2 || !kernel.pristine)
    return sum;
  if (terms.every((term) => isPlainlySettled(kernel, term))) sum.settledEpoch = kernel.epoch;
  return sum;
}

/** Extends the mark of a list or set as far as the marks of its items allow. Returns how far that is. */
export function extendSettled(kernel: Kernel, container: List | FiniteSet): number {
  const count = settledPrefix(kernel, container);
  return count === container.size ? count : extendedFrom(kernel, container, count);
}

/** Nothing follows the loop, as V8 would throw away its code for a long first run there, time and again. */
function pastIntegers(items: readonly Value[], start: number): number {
  let position = start;
  while (position < items.length && typeof items[position] === "number") position++;
  return position;
}

function extendedFrom(kernel: Kernel, container: List | FiniteSet, start: number): number {
  const items = container.kind === "list" ? container.items : container.members;
  let count = pastIntegers(items, start);
  let epoch = start === 0 ? ALWAYS : container.settledEpoch;
  for (; count < items.length; count++) {
    const settlement = settlementOf(kernel, items[count]);
    if (settlement === UNSETTLED) break;
    if (settlement !== ALWAYS) epoch = settlement;
  }
  container.settledEpoch = epoch;
  return (container.settledCount = count);
}

/** Keeps a list's mark true when its owner stores an item at a position counted from 0. */
export function noteStored(kernel: Kernel, list: List, position: number, item: Value): void {
  if (typeof item !== "object" || position >= settledPrefix(kernel, list)) return;
  if (item.kind === "list") extendSettled(kernel, item);
  if (item.kind === "expression" && kernel.pristine && isPlainlySettled(kernel, item))
    item.settledEpoch = kernel.epoch;
  const settlement = settlementOf(kernel, item);
  if (settlement === UNSETTLED) list.settledCount = position;
  else if (settlement !== ALWAYS) list.settledEpoch = settlement;
}
