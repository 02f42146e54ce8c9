// Lists, and what they share with other containers.
import { expectSmallInteger, unexpected } from "../kernel/arguments.js";
import type { Kernel } from "../kernel/kernel.js";
import { operandsOf } from "../kernel/operands.js";
import { defineTopic } from "../kernel/registry.js";
import { findSlot } from "../kernel/slots.js";
import { checkLimit } from "../values/context.js";
import { Domain } from "../values/domain.js";
import { equal } from "../values/equality.js";
import { Expression, Sequence, sequenceOf } from "../values/expression.js";
import { invalidArgumentCount } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import { List } from "../values/list.js";
import { release } from "../values/ownership.js";
import { Table } from "../values/table.js";
import type { Value } from "../values/value.js";
import { simplifiedCall } from "./containers/rebuild.js";

function appended(kernel: Kernel, args: readonly Value[]): Value {
  const [base] = args;
  if (!(base instanceof List || base instanceof Expression))
    throw unexpected(kernel, "a list or an expression", base);
  const operands = operandsOf(kernel, base);
  checkLimit(kernel, "entries", operands.length + args.length - 1);
  kernel.tick(operands.length >> 4);
  const added = args.slice(1);
  return base instanceof List
    ? base.followedBy(added)
    : simplifiedCall(kernel, base.head, operands.concat(added));
}

/** Up to so many items, a loop beats `indexOf`. */
const FEW = 32;

function positionInList(kernel: Kernel, { items }: List, wanted: Value, start: number): number {
  kernel.tick(items.length >> 4);
  if (start < 1) return 0;
  if (typeof wanted === "number" && items.length <= FEW) {
    for (let i = start - 1; i < items.length; i++) {
      const item = items[i];
      if (typeof item === "number" && item === wanted) return i + 1;
    }
    return 0;
  }
  if (typeof wanted !== "object" || wanted.kind === "identifier") return items.indexOf(wanted, start - 1) + 1;
  for (let i = start - 1; i < items.length; i++) if (equal(items[i], wanted)) return i + 1;
  return 0;
}

function containment(kernel: Kernel, args: readonly Value[]): Value {
  const container = args[0];
  if (container instanceof Table)
    return container.has(args.length === 2 ? args[1] : sequenceOf(args.slice(1)));
  if (args.length > (container instanceof List ? 3 : 2)) throw invalidArgumentCount(`Got ${args.length}.`);
  if (container instanceof FiniteSet) return container.has(args[1]);
  if (container instanceof List) {
    return positionInList(
      kernel,
      container,
      args[1],
      args.length > 2 ? expectSmallInteger(kernel, args[2]) : 1,
    );
  }
  if (container instanceof Domain)
    return typeof args[1] === "string" && findSlot(kernel, container, args[1]) !== undefined;
  throw unexpected(kernel, "a list, a set, a table or a domain", container);
}

function reverted(kernel: Kernel, [value]: readonly Value[]): Value {
  if (typeof value !== "string" && !(value instanceof List))
    throw unexpected(kernel, "a list or a string", value);
  const { length } = value instanceof List ? value.items : value;
  checkLimit(kernel, "entries", length);
  kernel.tick(length >> 4);
  return value instanceof List ? new List(value.items.toReversed()) : Array.from(value).reverse().join("");
}

defineTopic("lists", {
  append: {
    arity: [1, Infinity],
    overloadable: "first",
    help: "append(L, x, ...): the list with more entries.",
    run: appended,
    shortcut(kernel, list, item, more) {
      const isPlain =
        list instanceof List && item !== undefined && more === undefined && !(item instanceof Sequence);
      if (!isPlain || list.items.length >= kernel.limits.entries) return undefined;
      kernel.tick(list.items.length >> 4);
      return release(list).followedBy([release(item)]);
    },
  },
  contains: {
    arity: [2, Infinity],
    borrows: true,
    overloadable: "first",
    help: "contains(c, x): whether x is in a set or a key of a table; its position in a list, or 0.",
    run: containment,
    shortcut(kernel, container, key, more) {
      if (key === undefined || more !== undefined || key instanceof Sequence) return undefined;
      if (container instanceof List) return positionInList(kernel, container, key, 1);
      return container instanceof Table || container instanceof FiniteSet ? container.has(key) : undefined;
    },
  },
  revert: { arity: 1, help: "revert(x): a list or string backwards.", run: reverted },
});
