import { examineConstant } from "../kernel/constants.js";
import { defineTopic, type Shortcut } from "../kernel/registry.js";
import { signOfInfinity } from "../values/algebra/infinity.js";
import { negationOf } from "../values/algebra/product.js";
import { sumOf } from "../values/algebra/sum.js";
import type { Context } from "../values/context.js";
import { Expression, isCall } from "../values/expression.js";
import { invalidArgument } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import { List } from "../values/list.js";
import { compareReals } from "../values/numbers/real.js";
import { isReal, type Real } from "../values/numbers/types.js";
import { identifier, UNDEFINED, type Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { expectArithmetical } from "./elementary/arguments.js";

const MAX = identifier("max");
const MIN = identifier("min");

function extremum(context: Context, head: Identifier, args: readonly Value[]): Value {
  const direction = head === MAX ? 1 : -1;
  const candidates = args.length === 1 && args[0] instanceof List ? args[0].items : args;
  let best: Real | undefined;
  for (const candidate of candidates) {
    if (!isReal(candidate)) return generalExtremum(context, head, direction, candidates);
    if (best === undefined || compareReals(candidate, best) === direction) best = candidate;
  }
  context.tick(candidates.length);
  return best ?? generalExtremum(context, head, direction, candidates);
}

function generalExtremum(
  context: Context,
  head: Identifier,
  direction: number,
  args: readonly Value[],
): Value {
  const candidates = candidatesIn(context, head, args);
  if (candidates.length === 0) throw invalidArgument("There is nothing to compare.");
  if (candidates.includes(UNDEFINED)) return UNDEFINED;
  const open = new FiniteSet();
  let best: Value | undefined;
  for (const candidate of candidates) {
    const verdict = examineConstant(context, candidate);
    if (verdict === "complex") throw invalidArgument(`${context.describe(candidate)} is not real.`);
    if (verdict === undefined && signOfInfinity(candidate) === 0) {
      open.add(candidate);
      continue;
    }
    const order = best === undefined ? direction : compareConstants(context, candidate, best);
    if (order === direction) best = candidate;
    else if (order === undefined) open.add(candidate);
  }
  if (best !== undefined) {
    if (open.size === 0 || signOfInfinity(best) === direction) return best;
    if (signOfInfinity(best) === 0) open.add(best);
  }
  return open.size === 1 ? open.members[0] : new Expression(head, open.sorted());
}

/** Opens lists, sets and inner calls of the same function. */
function candidatesIn(context: Context, head: Identifier, values: readonly Value[]): Value[] {
  return values.flatMap((value) => {
    context.tick();
    if (value instanceof List) return candidatesIn(context, head, value.items);
    if (value instanceof FiniteSet) return candidatesIn(context, head, value.members);
    return isCall(value, head)
      ? candidatesIn(context, head, value.operands)
      : [expectArithmetical(context, value)];
  });
}

function compareConstants(context: Context, a: Value, b: Value): number | undefined {
  if (isReal(a) && isReal(b)) return compareReals(a, b);
  if (signOfInfinity(a) !== 0 || signOfInfinity(b) !== 0)
    return Math.sign(signOfInfinity(a) - signOfInfinity(b));
  const verdict = examineConstant(context, sumOf(context, [a, negationOf(context, b)]));
  if (verdict === "vanishing") return 0;
  return verdict === "complex" ? undefined : verdict;
}

/** For small integers that come as one sequence or list. */
function integerExtremum(direction: number): Shortcut {
  return (kernel, all, more) => {
    if (more !== undefined) return undefined;
    if (typeof all !== "object") return typeof all === "number" ? all : undefined;
    if (all.kind !== "sequence" && all.kind !== "list") return undefined;
    const { items } = all;
    let best: number | undefined;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (typeof item !== "number") return undefined;
      if (best === undefined || (direction > 0 ? item > best : item < best)) best = item;
    }
    kernel.tick(items.length >> 4);
    return best;
  };
}

defineTopic("extrema", {
  max: {
    arity: [1, Infinity],
    borrows: true,
    help: "max(x, ...): the largest of real numbers, or of those in lists and sets.",
    run: (kernel, args) => extremum(kernel, MAX, args),
    shortcut: integerExtremum(1),
  },
  min: {
    arity: [1, Infinity],
    borrows: true,
    help: "min(x, ...): the smallest of real numbers, or of those in lists and sets.",
    run: (kernel, args) => extremum(kernel, MIN, args),
    shortcut: integerExtremum(-1),
  },
});
