// Replacing operands by their positions.
import { expectSmallInteger, unexpected } from "../kernel/arguments.js";
import { flatArguments } from "../kernel/calls.js";
import type { Kernel } from "../kernel/kernel.js";
import { operandsOf } from "../kernel/operands.js";
import { defineTopic, type Shortcut } from "../kernel/registry.js";
import { overloadingSlot } from "../kernel/slots.js";
import { checkLimit } from "../values/context.js";
import { Domain, Element } from "../values/domain.js";
import { Expression } from "../values/expression.js";
import { invalidArgument } from "../values/fault.js";
import { EQUAL } from "../values/heads.js";
import { List, slicedItems } from "../values/list.js";
import { release } from "../values/ownership.js";
import { NIL } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { expectEquation, isEquation } from "./containers/equations.js";
import { withOperands, type CallBuilder } from "./containers/rebuild.js";
import { builderFor, isReplacingOption, REPLACES } from "./containers/replacing.js";

interface Change {
  readonly path: readonly Value[];
  readonly operand: Value;
}

/** The changes below each operand, in their order. */
function byPosition(kernel: Kernel, changes: readonly Change[]): Map<number, Change[]> {
  const groups = new Map<number, Change[]>();
  for (const { path, operand } of changes) {
    const position = expectSmallInteger(kernel, path[0], 0);
    const group = groups.get(position) ?? [];
    group.push({ path: path.slice(1), operand });
    groups.set(position, group);
  }
  return groups;
}

/** Each part is rebuilt once, after all changes to it, since simplifying may move the operands of a sum. */
function withChanges(kernel: Kernel, original: Value, all: readonly Change[], build: CallBuilder): Value {
  const lastWhole = all.findLastIndex(({ path }) => path.length === 0);
  const value = lastWhole < 0 ? original : all[lastWhole].operand;
  const changes = all.slice(lastWhole + 1);
  if (changes.length === 0) return value;
  const slot = overloadingSlot(kernel, "subsop", [value]);
  if (slot !== undefined) return kernel.call(slot, [value, ...changes.map(asEquation)]);
  const operands = operandsOf(kernel, value).slice();
  kernel.tick(operands.length >> 3);
  let head = value instanceof Expression ? value.head : undefined;
  for (const [position, below] of byPosition(kernel, changes)) {
    const old = position === 0 ? head : operands.at(position - 1);
    if (old === undefined) throw invalidArgument(`${kernel.describe(value)} has no operand ${position}.`);
    const changed = withChanges(kernel, old, below, build);
    if (position === 0) head = changed;
    else operands[position - 1] = changed;
  }
  return head === undefined ? withOperands(kernel, value, operands) : build(kernel, head, operands);
}

function asEquation({ path, operand }: Change): Value {
  return new Expression(EQUAL, [path.length === 1 ? path[0] : new List(path), operand]);
}

function replaceOperands(kernel: Kernel, args: readonly Value[]): Value {
  const rest = flatArguments(kernel, args.slice(1));
  const equations = rest.filter((arg) => !isReplacingOption(arg)).map((arg) => expectEquation(kernel, arg));
  const changes = equations.map(([place, operand]) => ({
    path: place instanceof List ? place.items : [place],
    operand,
  }));
  return withChanges(kernel, args[0], changes, builderFor(rest));
}

/** Carries out `i = x`, if there is such an equation and such an item. */
function putItem(items: Value[], equation: Value | undefined): boolean {
  if (!isEquation(equation)) return equation === undefined;
  const position = equation.operands[0];
  if (typeof position !== "number" || position < 1 || position > items.length) return false;
  items[position - 1] = equation.operands[1];
  return true;
}

const replaceItems: Shortcut = (kernel, list, first, second, third) => {
  if (!(list instanceof List) || first === undefined) return undefined;
  const items = slicedItems(release(list).items, 0, list.size);
  kernel.tick(items.length >> 3);
  const isDone = putItem(items, first) && putItem(items, second) && putItem(items, third);
  return isDone ? new List(flatArguments(kernel, items)) : undefined;
};

function replaceParts(kernel: Kernel, args: readonly Value[]): Value {
  const [element] = args;
  if (!(element instanceof Element)) return replaceOperands(kernel, args);
  let { domain } = element;
  const parts = element.parts.slice();
  for (const equation of flatArguments(kernel, args.slice(1))) {
    const [place, part] = expectEquation(kernel, equation);
    const position = expectSmallInteger(kernel, place, 0);
    checkLimit(kernel, "entries", position);
    while (parts.length < position) parts.push(NIL);
    if (position > 0) parts[position - 1] = part;
    else if (part instanceof Domain && !part.basic) domain = part;
    else throw unexpected(kernel, "a domain that is not built in", part);
  }
  return new Element(domain, parts);
}

defineTopic("operand-replacement", {
  subsop: {
    ...REPLACES,
    help: "subsop(x, i = new, [i, j] = new, ...): replaces operands by position.",
    run: replaceOperands,
    shortcut: replaceItems,
  },
  extsubsop: {
    ...REPLACES,
    overloadable: false,
    help: "extsubsop(x, i = new, ...): replaces stored parts of a domain element.",
    run: replaceParts,
  },
});
