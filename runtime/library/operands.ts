// Taking values apart.
import { expectSmallInteger, unexpected } from "../kernel/arguments.js";
import type { Kernel } from "../kernel/kernel.js";
import { operandAt, operandCount, operandsOf, zerothOperand } from "../kernel/operands.js";
import { defineTopic, type FunctionDefinition, type Shortcut } from "../kernel/registry.js";
import { overload } from "../kernel/slots.js";
import { Expression, flatSequenceOf, flatten, isCall, pushFlat, sequenceOf } from "../values/expression.js";
import { FiniteSet } from "../values/finite-set.js";
import { IN, RANGE, isRelation } from "../values/heads.js";
import { List, slicedItems } from "../values/list.js";
import { isOwned, NOBODY, release, releaseAll } from "../values/ownership.js";
import { FAIL, identifier } from "../values/symbols.js";
import { Table } from "../values/table.js";
import type { Value } from "../values/value.js";

const OP = identifier("op");

function operandRange(kernel: Kernel, value: Value, [first, last]: readonly Value[]): Value {
  const start = expectSmallInteger(kernel, first, 0);
  const end = expectSmallInteger(kernel, last, 0);
  if (end > operandCount(kernel, value)) return FAIL;
  const selected: Value[] = [];
  kernel.tick(Math.max(end - start, 0) >> 2);
  for (let position = start; position <= end; position++) {
    const operand = numberedOperand(kernel, value, position);
    if (operand === undefined) return FAIL;
    pushFlat(selected, operand);
  }
  return sequenceOf(selected);
}

function numberedOperand(kernel: Kernel, value: Value, position: number): Value | undefined {
  return position === 0 ? zerothOperand(value) : operandAt(kernel, value, position - 1);
}

function operandAtPath(kernel: Kernel, root: Value, path: readonly Value[]): Value {
  let current = root;
  for (const [depth, step] of path.entries()) {
    if (step instanceof List) throw unexpected(kernel, "a position or a range", step);
    const overloaded = depth > 0 ? overload(kernel, OP.name, [current, step]) : undefined;
    current = overloaded ?? selectOperands(kernel, [current, step]);
    if (current === FAIL) break;
  }
  return release(current);
}

function allOperands(kernel: Kernel, operands: readonly Value[], hasOwner: boolean): Value {
  kernel.tick(operands.length >> 4);
  // An owner may go on to change the container, and with it the array of its operands.
  const kept = hasOwner ? slicedItems(operands, 0, operands.length) : operands;
  if (kept !== operands) releaseAll(kept);
  return flatSequenceOf(flatten(kept));
}

function selectOperands(kernel: Kernel, args: readonly Value[]): Value {
  const value = args[0];
  if (args.length === 1) return allOperands(kernel, operandsOf(kernel, value), isOwned(value));
  const selector = args[1];
  if (typeof selector === "number" && selector >= 0) return numberedOperand(kernel, value, selector) ?? FAIL;
  if (isCall(selector, RANGE)) return operandRange(kernel, value, selector.operands);
  if (selector instanceof List) return operandAtPath(kernel, value, selector.items);
  if (typeof selector === "bigint" && selector > 0) return FAIL;
  throw unexpected(kernel, "a position, a range or a list of positions", selector);
}

function plainStretch(kernel: Kernel, operands: readonly Value[], range: Expression): Value | undefined {
  const first = range.operands[0];
  const last = range.operands[1];
  if (typeof first !== "number" || typeof last !== "number") return undefined;
  if (first < 1 || first > last || last > operands.length) return undefined;
  kernel.tick((last - first) >> 4);
  const selected = slicedItems(operands, first - 1, last);
  releaseAll(selected);
  return flatSequenceOf(flatten(selected));
}

const plainOperands: Shortcut = (kernel, value, selector, more) => {
  if (more !== undefined) return undefined;
  if (value instanceof Expression) {
    if (selector === 0) return value.head;
    if (selector === undefined && value.canonical === true) return flatSequenceOf(value.operands);
  } else if (!(value instanceof List)) {
    return undefined;
  }
  const operands = value.kind === "list" ? value.items : value.operands;
  if (selector === undefined)
    return allOperands(kernel, operands, value.kind === "list" && value.owner !== NOBODY);
  if (typeof selector !== "number")
    return isCall(selector, RANGE) ? plainStretch(kernel, operands, selector) : undefined;
  return selector > 0 && selector <= operands.length ? release(operands[selector - 1]) : undefined;
};

function side(name: string, position: number, help: string): FunctionDefinition {
  return {
    arity: 1,
    help: `${name}(e): the ${help} side of an equation, inequality or range; of each in a list, set or table.`,
    run: (kernel, [value]) => sideOf(kernel, value, position),
  };
}

function sideOf(kernel: Kernel, value: Value, position: number): Value {
  if (value instanceof List || value instanceof FiniteSet || value instanceof Table) {
    const sides = flatten(operandsOf(kernel, value).map((each) => sideOf(kernel, each, position)));
    return value instanceof FiniteSet ? FiniteSet.of(sides) : new List(sides);
  }
  if (value instanceof Expression && value.operands.length === 2) {
    const { head, operands } = value;
    if (head === RANGE || head === IN || isRelation(head)) return operands[position];
  }
  throw unexpected(kernel, "an equation, an inequality or a range", value);
}

const INSPECTS = { borrows: true, keepsSequences: true } as const;

defineTopic("operands", {
  op: {
    ...INSPECTS,
    arity: [1, 2],
    overloadable: "first",
    help: "op(x), op(x, i), op(x, i..j), op(x, [i, j, ...]): operands of x, or FAIL.",
    run: selectOperands,
    shortcut: plainOperands,
  },
  nops: {
    ...INSPECTS,
    arity: 1,
    help: "nops(x): the number of operands.",
    run: (kernel, args) => operandCount(kernel, args[0]),
  },
  extop: {
    ...INSPECTS,
    arity: [1, 2],
    overloadable: false,
    help: "extop(x, i): as op, but the stored parts of a domain element.",
    run: selectOperands,
  },
  extnops: {
    ...INSPECTS,
    arity: 1,
    overloadable: false,
    help: "extnops(x): as nops, but the stored parts of a domain element.",
    run: (kernel, args) => operandCount(kernel, args[0]),
  },
  lhs: side("lhs", 0, "left"),
  rhs: side("rhs", 1, "right"),
});
