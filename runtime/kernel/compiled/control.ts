// Conditions, loops and `$`, off their quick paths.
import { checkLimit } from "../../values/context.js";
import { Expression, flatItems, type Sequence } from "../../values/expression.js";
import { RANGE } from "../../values/heads.js";
import type { Real } from "../../values/numbers/types.js";
import type { Value } from "../../values/value.js";
import { callNamed } from "../calls.js";
import { plainSequence, rangeValues } from "../generators.js";
import type { Kernel } from "../kernel.js";
import { decide, definite, membership, type Truth } from "../logic.js";
import { checkedStep, isWithin, stepped } from "../loops.js";

export { unevaluatedGenerator } from "../generators.js";

export function truthOf(kernel: Kernel, value: Value, origin: string, at: number): Truth {
  kernel.frame.at = at;
  return decide(kernel, value, origin);
}

export function isIn(kernel: Kernel, member: Value, set: Value, at: number): Value {
  kernel.frame.at = at;
  return membership(kernel, member, set);
}

export function isTrue(kernel: Kernel, value: Value, origin: string, at: number): boolean {
  return definite(kernel, truthOf(kernel, value, origin, at), origin);
}

export function loopStep(kernel: Kernel, step: Value, at: number): Real {
  kernel.frame.at = at;
  return checkedStep(kernel, step);
}

export function goesOn(
  kernel: Kernel,
  counter: Value | undefined,
  last: Value,
  isDown: boolean,
  at: number,
): boolean {
  kernel.frame.at = at;
  return isWithin(kernel, counter, last, isDown);
}

export function nextCounter(
  kernel: Kernel,
  counter: Value | undefined,
  step: Real,
  isDown: boolean,
  at: number,
): Real {
  kernel.frame.at = at;
  return stepped(kernel, counter, step, isDown);
}

export function range(kernel: Kernel, first: Value, last: Value): Value {
  const isPlain = kernel.pristine && typeof first === "number" && typeof last === "number";
  return isPlain ? new Expression(RANGE, [first, last]) : callNamed(kernel, RANGE, [first, last]);
}

export function valuesOfRange(kernel: Kernel, extent: Value, step: Value, at: number): Value[] | undefined {
  kernel.frame.at = at;
  return rangeValues(kernel, extent, step);
}

/** Writes a sequence's items from position `end` on, and returns where they end. */
export function spliceIn(kernel: Kernel, items: Value[], end: number, sequence: Sequence): number {
  const added = flatItems(sequence);
  checkLimit(kernel, "entries", end + added.length);
  kernel.tick(added.length >> 3);
  for (let i = 0; i < added.length; i++) items[end + i] = added[i];
  return end + added.length;
}

export function repeated(
  kernel: Kernel,
  code: Expression,
  item: Value | undefined,
  extent: Value,
  step: Value,
  at: number,
): Value {
  kernel.frame.at = at;
  return plainSequence(kernel, code, item, extent, step);
}
