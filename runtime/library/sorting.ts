import { expectList } from "../kernel/arguments.js";
import type { Kernel } from "../kernel/kernel.js";
import { compare } from "../kernel/logic.js";
import { defineTopic, type Shortcut } from "../kernel/registry.js";
import { isSymbolic } from "../values/expression.js";
import { invalidArgumentCount } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import { FloatList, packedList } from "../values/float-list.js";
import { List } from "../values/list.js";
import { compareValues } from "../values/order.js";
import { release } from "../values/ownership.js";
import { Procedure } from "../values/procedure.js";
import { identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { compareEntries, mergeSort, strictOrder } from "./containers/merge-sort.js";
import { sortedDoubles, sortedIntegers } from "./containers/number-sort.js";

function areSmallIntegers(items: readonly Value[]): items is readonly number[] {
  for (let i = 0; i < items.length; i++) if (typeof items[i] !== "number") return false;
  return true;
}

/** The sorted list, if it holds small integers only or doubles only. */
function sortedNumbers(kernel: Kernel, list: List): List | undefined {
  kernel.tick(list.size);
  if (list.doubles === undefined && areSmallIntegers(list.items)) return new List(sortedIntegers(list.items));
  const doubles = list.doubles ?? packedList(list.items).doubles;
  return doubles && new FloatList(sortedDoubles(doubles));
}

function sortedByDefault(kernel: Kernel, items: readonly Value[]): Value[] {
  const areConstants =
    items.some(isSymbolic) && items.every((item) => compare(kernel, item, 0) !== undefined);
  if (!areConstants) return items.toSorted((a, b) => compareEntries(kernel, a, b));
  return items.toSorted((a, b) => {
    kernel.tick();
    return compare(kernel, a, b) ?? compareValues(a, b);
  });
}

function sortedBy(kernel: Kernel, items: readonly Value[], comparison: Value): List {
  return new List(
    items.length < 2 ? items.slice() : mergeSort(items, strictOrder(kernel, comparison, items[0])),
  );
}

function sort(kernel: Kernel, args: readonly Value[]): Value {
  const [container] = args;
  const list = container instanceof FiniteSet ? new List(container.sorted()) : expectList(kernel, container);
  if (args.length > 1) return sortedBy(kernel, list.items, args[1]);
  if (list.size < 2) return new List(list.items.slice());
  return sortedNumbers(kernel, list) ?? new List(sortedByDefault(kernel, list.items));
}

const sortShortcut: Shortcut = (kernel, list, comparison, more) => {
  if (!(list instanceof List) || more !== undefined) return undefined;
  if (comparison === undefined) return sortedNumbers(kernel, list);
  return comparison instanceof Procedure ? sortedBy(kernel, release(list).items, comparison) : undefined;
};

function sortByKey(kernel: Kernel, [list, ...rest]: readonly Value[]): Value {
  const isReversed = rest[0] === identifier("Reverse");
  const [keyOf, ...extra] = rest.slice(Number(isReversed));
  if (keyOf === undefined) throw invalidArgumentCount("Expected a function for the keys.");
  const keyed = expectList(kernel, list).items.map((item) => ({
    item,
    key: kernel.call(keyOf, [item, ...extra]),
  }));
  keyed.sort((a, b) => {
    kernel.tick();
    const order = compare(kernel, a.key, b.key) ?? compareValues(a.key, b.key);
    return isReversed ? -order : order;
  });
  return new List(keyed.map(({ item }) => item));
}

defineTopic("sorting", {
  "prog::sort": {
    arity: [2, Infinity],
    help: "prog::sort(L, Reverse, f, a, ...): the list by ascending f(x, a, ...), or with Reverse by descending; stable.",
    run: sortByKey,
  },
  sort: {
    arity: [1, 2],
    callback: 1,
    overloadable: "first",
    help: "sort(L, f): the list in ascending order, or so that f(x, y) holds where x precedes y; stable.",
    run: sort,
    shortcut: sortShortcut,
  },
  sysorder: {
    arity: 2,
    overloadable: false,
    help: "sysorder(a, b): whether a equals or precedes b in the order of sets.",
    run: (_, [a, b]) => compareValues(a, b) <= 0,
  },
});
