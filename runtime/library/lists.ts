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
import { FloatList } from "../values/float-list.js";
import { List } from "../values/list.js";
import { Float } from "../values/numbers/types.js";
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

/** Tells most lists apart without the bookkeeping of `equal`. */
function plainlyDiffer(a: List, b: List): boolean {
  if (a.size !== b.size) return true;
  if (a.size === 0) return false;
  const first = a.itemAt(0);
  const last = a.itemAt(a.size - 1);
  return (
    (typeof first === "number" && !equal(first, b.itemAt(0))) ||
    (typeof last === "number" && !equal(last, b.itemAt(a.size - 1)))
  );
}

function positionInList(kernel: Kernel, list: List, wanted: Value, start: number): number {
  kernel.tick(list.size >> 4);
  if (start < 1) return 0;
  if (list.doubles !== undefined)
    return wanted instanceof Float ? list.doubles.indexOf(wanted.value, start - 1) + 1 : 0;
  const { items } = list;
  if (typeof wanted === "number" && items.length <= FEW) {
    for (let i = start - 1; i < items.length; i++) {
      const item = items[i];
      if (typeof item === "number" && item === wanted) return i + 1;
    }
    return 0;
  }
  if (typeof wanted !== "object" || wanted.kind === "identifier") return items.indexOf(wanted, start - 1) + 1;
  for (let i = start - 1; i < items.length; i++) {
    const item = items[i];
    if (wanted instanceof List && item instanceof List && plainlyDiffer(wanted, item)) continue;
    if (equal(item, wanted)) return i + 1;
  }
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

function revertedList(kernel: Kernel, list: List): List {
  const { size, doubles } = release(list);
  kernel.tick(size >> 4);
  if (doubles !== undefined) return new FloatList(doubles.toReversed());
  const { items } = list;
  const reversed = new Array<Value>(size);
  for (let i = 0; i < size; i++) reversed[i] = items[size - 1 - i];
  return new List(reversed);
}

function reverted(kernel: Kernel, [value]: readonly Value[]): Value {
  if (typeof value !== "string" && !(value instanceof List))
    throw unexpected(kernel, "a list or a string", value);
  checkLimit(kernel, "entries", value instanceof List ? value.size : value.length);
  if (value instanceof List) return revertedList(kernel, value);
  kernel.tick(value.length >> 4);
  return Array.from(value).reverse().join("");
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
  revert: {
    arity: 1,
    help: "revert(x): a list or string backwards.",
    run: reverted,
    shortcut: (kernel, list, more) =>
      list instanceof List && more === undefined && list.size <= kernel.limits.entries
        ? revertedList(kernel, list)
        : undefined,
  },
});
