// Calling a function on each operand.
import { expectList } from "../kernel/arguments.js";
import { callNamed, callWith, flatArguments } from "../kernel/calls.js";
import type { Kernel } from "../kernel/kernel.js";
import { decide, type Truth } from "../kernel/logic.js";
import { operandsOf } from "../kernel/operands.js";
import { defineTopic, type Shortcut } from "../kernel/registry.js";
import { ArrayValue, HfArray } from "../values/array.js";
import { Expression, flatten, isCall, Sequence, sequenceOf } from "../values/expression.js";
import { invalidArgumentCount } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import { AND, OR } from "../values/heads.js";
import { List } from "../values/list.js";
import { release } from "../values/ownership.js";
import { Builtin, Procedure } from "../values/procedure.js";
import { NIL } from "../values/symbols.js";
import { Table } from "../values/table.js";
import type { Value } from "../values/value.js";
import { mappedDoubles, zippedDoubles } from "./containers/float-lists.js";
import { truthOfCall, unaryCaller } from "./containers/repeated-calls.js";
import { tableOf } from "./containers/equations.js";
import { plainCall, simplifiedCall, withOperands } from "./containers/rebuild.js";
import { UNSIMPLIFIED } from "./containers/replacing.js";

/** What follows the first argument, which alone keeps a sequence whole. */
function calleeAndExtra(kernel: Kernel, args: readonly Value[]): [Value, readonly Value[]] {
  const rest = flatArguments(kernel, args.slice(1));
  if (rest.length === 0) throw invalidArgumentCount("Expected a function.");
  return [rest[0], rest.slice(1)];
}

/** Whether `map` and `select` work on the operands, and not on the value as a whole. */
function isCollection(value: Value): boolean {
  return (
    value instanceof List ||
    value instanceof Expression ||
    value instanceof FiniteSet ||
    value instanceof Sequence
  );
}

function mapOver(kernel: Kernel, args: readonly Value[]): Value {
  const [value] = args;
  const [callee, extra] = calleeAndExtra(kernel, args);
  const isUnsimplified = extra.at(-1) === UNSIMPLIFIED;
  const apply = unaryCaller(kernel, callee, isUnsimplified ? extra.slice(0, -1) : extra);
  if (isCollection(value) || value instanceof HfArray) {
    return withOperands(
      kernel,
      value,
      operandsOf(kernel, value).map(apply),
      isUnsimplified ? plainCall : simplifiedCall,
    );
  }
  if (value instanceof ArrayValue) {
    return new ArrayValue(
      value.bounds,
      value.items.map((entry) => (entry === undefined ? entry : apply(entry))),
    );
  }
  if (!(value instanceof Table)) return apply(value);
  return tableOf(
    value.sorted().map(([key, entry]) => [key, apply(entry)]),
    value.defaultEntry,
  );
}

function classOf(truth: Truth): number {
  return truth === true ? 0 : truth === false ? 1 : 2;
}

/** The operands for which the criterion is TRUE, FALSE and UNKNOWN. */
function classify(kernel: Kernel, args: readonly Value[], origin: string): Value[][] {
  const [value] = args;
  const criterion = unaryCaller(kernel, ...calleeAndExtra(kernel, args));
  const classes: Value[][] = [[], [], []];
  for (const operand of isCollection(value) || value instanceof Table ? operandsOf(kernel, value) : [value]) {
    classes[classOf(decide(kernel, criterion(operand), origin))].push(operand);
  }
  return classes;
}

function collected(kernel: Kernel, model: Value, operands: readonly Value[]): Value {
  if (isCall(model, AND) || isCall(model, OR)) return callNamed(kernel, model.head, operands);
  return isCollection(model) || model instanceof Table
    ? withOperands(kernel, model, operands)
    : sequenceOf(operands);
}

function zipped(kernel: Kernel, left: List, right: List, callee: Value, filler?: Value): List {
  const count = (filler === undefined ? Math.min : Math.max)(left.size, right.size);
  const results = new Array<Value>(count);
  for (let i = 0; i < count; i++) {
    kernel.tick();
    results[i] = callWith(
      kernel,
      callee,
      i < left.size ? left.itemAt(i) : (filler ?? NIL),
      i < right.size ? right.itemAt(i) : filler,
    );
  }
  return new List(flatArguments(kernel, results));
}

function mappedList(kernel: Kernel, { items }: List, callee: Procedure, extra: Value | undefined): List {
  const results = new Array<Value>(items.length);
  let isFlat = true;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    let result: Value;
    if (item instanceof Sequence) result = callWith(kernel, callee, item, extra);
    else result = extra === undefined ? callee.run(item) : callee.run(item, extra);
    isFlat &&= !(result instanceof Sequence);
    results[i] = result;
  }
  return new List(isFlat ? results : flatArguments(kernel, results));
}

function isPlainExtra(extra: Value | undefined, more: Value | undefined): boolean {
  return more === undefined && !(extra instanceof Sequence);
}

const mapShortcut: Shortcut = (kernel, list, callee, extra, more) => {
  const isPlain = extra !== UNSIMPLIFIED && isPlainExtra(extra, more);
  if (!(list instanceof List && callee instanceof Procedure && isPlain)) return undefined;
  return (
    mappedDoubles(kernel, list, callee, extra) ?? mappedList(kernel, release(list), callee, release(extra))
  );
};

const selectShortcut: Shortcut = (kernel, list, callee, extra, more) => {
  if (!(list instanceof List && callee instanceof Procedure && isPlainExtra(extra, more))) return undefined;
  const { size } = release(list);
  release(extra);
  const selected: Value[] = [];
  for (let i = 0; i < size; i++) {
    const item = list.itemAt(i);
    if (truthOfCall(kernel, callee, item, extra, "select") === true) selected.push(item);
  }
  return new List(flatArguments(kernel, selected));
};

const splitShortcut: Shortcut = (kernel, list, callee, extra, more) => {
  if (!(list instanceof List && callee instanceof Procedure && isPlainExtra(extra, more))) return undefined;
  const { size } = release(list);
  release(extra);
  const classes: Value[][] = [[], [], []];
  for (let i = 0; i < size; i++) {
    const item = list.itemAt(i);
    classes[classOf(truthOfCall(kernel, callee, item, extra, "split"))].push(item);
  }
  return new List(classes.map((items) => new List(flatArguments(kernel, items))));
};

const zipShortcut: Shortcut = (kernel, left, right, callee, filler) => {
  const isPlain = (callee instanceof Procedure || callee instanceof Builtin) && filler === undefined;
  return left instanceof List && right instanceof List && isPlain
    ? (zippedDoubles(kernel, left, right, callee) ?? zipped(kernel, release(left), release(right), callee))
    : undefined;
};

const WALKS = { arity: [2, Infinity], keepsSequences: true, overloadable: "first", callback: 1 } as const;

defineTopic("mapping", {
  map: {
    ...WALKS,
    help: "map(x, f, ...): x with f(operand, ...) for each operand.",
    run: mapOver,
    shortcut: mapShortcut,
  },
  select: {
    ...WALKS,
    help: "select(x, f, ...): x with the operands for which f(operand, ...) is TRUE.",
    run: (kernel, args) => collected(kernel, args[0], classify(kernel, args, "select")[0]),
    shortcut: selectShortcut,
  },
  split: {
    ...WALKS,
    help: "split(x, f, ...): the list of the parts of x for which f is TRUE, FALSE and UNKNOWN.",
    run: (kernel, args) =>
      new List(flatten(classify(kernel, args, "split").map((part) => collected(kernel, args[0], part)))),
    shortcut: splitShortcut,
  },
  zip: {
    arity: [3, 4],
    callback: 2,
    overloadable: "first",
    help: "zip(A, B, f, default): the list of f(A[i], B[i]); a default pads the shorter list.",
    run: (kernel, args) =>
      zipped(kernel, expectList(kernel, args[0]), expectList(kernel, args[1]), args[2], args.at(3)),
    shortcut: zipShortcut,
  },
});
