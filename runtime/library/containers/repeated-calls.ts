// Calling one function many times.
import { call, callWith } from "../../kernel/calls.js";
import type { Kernel } from "../../kernel/kernel.js";
import { decide, holds, type Truth } from "../../kernel/logic.js";
import { Expression } from "../../values/expression.js";
import { isRelation } from "../../values/heads.js";
import type { Value } from "../../values/value.js";

/** The callee with its further arguments, as a function of the first. */
export function unaryCaller(kernel: Kernel, callee: Value, extra: readonly Value[]): (a: Value) => Value {
  const second = extra.at(0);
  return (a) => {
    kernel.tick();
    return extra.length < 2 ? callWith(kernel, callee, a, second) : call(kernel, callee, [a, ...extra]);
  };
}

/** What `bool` makes of the call of a criterion or a comparison. */
export function truthOfCall(
  kernel: Kernel,
  callee: Value,
  a: Value,
  b: Value | undefined,
  origin: string,
): Truth {
  kernel.step();
  const verdict = callWith(kernel, callee, a, b);
  if (typeof verdict === "boolean") return verdict;
  // `x -> x < 3` returns the relation itself.
  if (verdict instanceof Expression && isRelation(verdict.head) && verdict.operands.length === 2)
    return holds(kernel, verdict.head, verdict.operands[0], verdict.operands[1]);
  return decide(kernel, verdict, origin);
}
