// The dot operator.
import { show } from "../kernel/display.js";
import type { Kernel } from "../kernel/kernel.js";
import { defineTopic, type Shortcut } from "../kernel/registry.js";
import { checkLimit } from "../values/context.js";
import { Expression, isCall, isSymbolic, NULL } from "../values/expression.js";
import { invalidOperand } from "../values/fault.js";
import { FloatList } from "../values/float-list.js";
import { CONCAT } from "../values/heads.js";
import { List, SHORT_JOIN, startingAs } from "../values/list.js";
import { isInteger } from "../values/numbers/types.js";
import { release } from "../values/ownership.js";
import { identifier, Identifier } from "../values/symbols.js";
import { extendedText } from "../values/text.js";
import type { Value } from "../values/value.js";

/** Returns where the items end. */
function copyItems(target: Value[], start: number, { items }: List): number {
  for (let i = 0; i < items.length; i++) target[start + i] = items[i];
  return start + items.length;
}

function concatenate(kernel: Kernel, args: readonly Value[]): Value {
  if (args.length === 0) return NULL;
  if (!args.every((arg) => arg instanceof List))
    return args.reduce((left, right) => joined(kernel, left, right));
  const length = args.reduce((count, { size }) => count + size, 0);
  checkLimit(kernel, "entries", length);
  kernel.tick(length >> 4);
  const items = new Array<Value>(length);
  args.reduce((end, list) => copyItems(items, end, list), 0);
  return new List(items);
}

const NO_LIST = new List([]);

const joinedFew: Shortcut = (kernel, a, b, c = NO_LIST, d = NO_LIST) => {
  if (typeof a === "string" && typeof b === "string" && c === NO_LIST) return joined(kernel, a, b);
  if (!(a instanceof List && b instanceof List && c instanceof List && d instanceof List)) return undefined;
  const length = a.size + b.size + c.size + d.size;
  if (length > kernel.limits.entries) return undefined;
  kernel.tick(length >> 4);
  release(a);
  release(b);
  if (c === NO_LIST)
    return a.doubles && b.doubles ? new FloatList(a.doubles.concat(b.doubles)) : a.followedBy(b.items);
  release(c);
  release(d);
  if (length > SHORT_JOIN) return startingAs(a, a.items.concat(b.items, c.items, d.items));
  const items = new Array<Value>(length);
  copyItems(items, copyItems(items, copyItems(items, copyItems(items, 0, a), b), c), d);
  return startingAs(a, items);
};

function joined(kernel: Kernel, left: Value, right: Value): Value {
  if (left instanceof List && right instanceof List) return concatenate(kernel, [left, right]);
  const start = left instanceof Identifier ? left.name : left;
  if (typeof start === "string" && !(right instanceof List)) {
    const end =
      typeof right === "string" ? right : right instanceof Identifier ? right.name : show(kernel, right);
    checkLimit(kernel, "stringLength", start.length + end.length);
    return typeof left === "string" ? extendedText(start, end) : identifier(start + end);
  }
  const canJoin = (side: Value): boolean => isSymbolic(side) || side instanceof List;
  if (
    canJoin(left) &&
    (canJoin(right) || (isSymbolic(left) && (typeof right === "string" || isInteger(right))))
  ) {
    return new Expression(CONCAT, isCall(left, CONCAT) ? [...left.operands, right] : [left, right]);
  }
  throw invalidOperand("_concat", `${kernel.describe(left)} and ${kernel.describe(right)} cannot be joined.`);
}

defineTopic("concatenation", {
  _concat: {
    arity: [0, Infinity],
    help: "a.b: joins lists, strings or names.",
    run: concatenate,
    shortcut: joinedFew,
  },
});
