// What it means to call each kind of value.
import { ArrayValue } from "../values/array.js";
import { checkLimit } from "../values/context.js";
import { Element } from "../values/domain.js";
import { Expression, flatItems, flatten, Sequence, sequenceOf } from "../values/expression.js";
import { Fault, invalidOperand } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import * as heads from "../values/heads.js";
import { List } from "../values/list.js";
import { release } from "../values/ownership.js";
import { Builtin, Procedure } from "../values/procedure.js";
import { Identifier, FAIL, NIL } from "../values/symbols.js";
import { Table } from "../values/table.js";
import type { Value } from "../values/value.js";
import { LibraryFunction } from "./builtins.js";
import { domainOf } from "./domains.js";
import { evaluate } from "./evaluate.js";
import type { Kernel } from "./kernel.js";
import { isWellKnown, unavailable } from "./known-names.js";
import { callProcedure } from "./procedures.js";
import { findSlot } from "./slots.js";

/** Evaluates operand 0 of a call. A name there is looked up however deep the evaluation already is. */
export function calleeOf(kernel: Kernel, head: Value): Value {
  if (!(head instanceof Identifier)) return evaluate(kernel, head);
  const cell = kernel.cell(head);
  if (cell.value === undefined) return head;
  if (cell.inert) return cell.value;
  const { frame } = kernel;
  const { descent } = frame;
  frame.descent = Math.min(descent, frame.level - 1);
  const callee = evaluate(kernel, head);
  frame.descent = descent;
  return callee;
}

export function holdsArguments(kernel: Kernel, callee: Value): boolean {
  if (typeof callee !== "object") return typeof callee === "string";
  switch (callee.kind) {
    case "builtin":
      return callee.holds;
    case "procedure":
      return callee.code.holds;
    case "funcenv":
      return holdsArguments(kernel, callee.evaluator);
    case "domain": {
      const constructor = findSlot(kernel, callee, "new");
      return constructor !== undefined && constructor !== callee && holdsArguments(kernel, constructor);
    }
    case "element": {
      const slot = findSlot(kernel, callee.domain, "func_call");
      // The library's own slots say whether they hold; those of scripts always do.
      return typeof slot === "object" && (slot.kind !== "builtin" || slot.holds);
    }
    default:
      return callee.kind === "float" || callee.kind === "bigfloat";
  }
}

export function callNamed(kernel: Kernel, name: Identifier, args: readonly Value[]): Value {
  return call(kernel, calleeOf(kernel, name), args);
}

/** @param written the callee as it stands in the code, which a `func_call` slot gets */
export function call(kernel: Kernel, callee: Value, args: readonly Value[], written?: Value): Value {
  if (typeof callee !== "object") return callee;
  if (callee instanceof Builtin) return callee.apply(args);
  switch (callee.kind) {
    case "procedure":
      return callProcedure(
        kernel,
        callee,
        callee.code.flattens && !callee.code.holds ? flatArguments(kernel, args) : args,
      );
    case "funcenv":
      return call(kernel, callee.evaluator, args);
    case "identifier":
      if (isWellKnown(callee.name) && kernel.cell(callee).value === undefined) throw unavailable(callee.name);
      return unevaluatedCall(kernel, callee, args);
    case "code":
      return call(kernel, evaluate(kernel, callee), args);
    case "domain": {
      const constructor = findSlot(kernel, callee, "new");
      if (constructor !== undefined) return call(kernel, constructor, args);
      throw new Fault("operand", `The domain ${kernel.describe(callee)} has no slot "new".`, { origin: "" });
    }
    case "expression":
      return callExpression(kernel, callee, args);
    default: {
      const slot = findSlot(kernel, domainOf(kernel, callee), "func_call");
      if (slot === undefined) return callData(kernel, callee, args);
      const isHeld = callee instanceof Element && holdsArguments(kernel, callee);
      return call(kernel, slot, [isHeld ? (written ?? callee) : callee, ...args]);
    }
  }
}

/** Splices sequences in, within the limit on entries. Returns the array itself when it holds none. */
export function flatArguments(kernel: Kernel, args: readonly Value[]): readonly Value[] {
  for (let i = 0; i < args.length; i++) if (args[i] instanceof Sequence) return spliced(kernel, args);
  return args;
}

function spliced(kernel: Kernel, args: readonly Value[]): readonly Value[] {
  let count = 0;
  let isFlat = true;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (arg instanceof Sequence) {
      count += arg.items.length;
      isFlat &&= arg.isFlat;
    } else {
      count++;
    }
  }
  checkLimit(kernel, "entries", count);
  kernel.tick(count >> 3);
  const first = args[0];
  if (args.length === 1 && first instanceof Sequence) return flatItems(first);
  const flat = new Array<Value>(count);
  let end = 0;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (!(arg instanceof Sequence)) flat[end++] = arg;
    else for (let j = 0; j < arg.items.length; j++) flat[end++] = arg.items[j];
  }
  // A held sequence may have others inside.
  return isFlat ? flat : flatten(flat);
}

/** `call` with one or two arguments, for loops: it builds no array where it can help it. */
export function callWith(kernel: Kernel, callee: Value, a: Value, b?: Value): Value {
  if (callee instanceof Procedure && !(a instanceof Sequence || b instanceof Sequence)) {
    return b === undefined ? callee.run(a) : callee.run(a, b);
  }
  const result = callee instanceof LibraryFunction ? callee.shortcut?.(kernel, a, b) : undefined;
  return result ?? call(kernel, callee, b === undefined ? [a] : [a, b]);
}

function unevaluatedCall(kernel: Kernel, head: Value, args: readonly Value[]): Expression {
  return new Expression(release(head), flatArguments(kernel, args).map(release));
}

/** As an operand of these, a name stands for the function that it names: `(f + g)(x)`. */
const DISTRIBUTING: ReadonlySet<Value> = new Set([
  heads.PLUS,
  heads.MULT,
  heads.POWER,
  heads.NEGATE,
  heads.DIVIDE,
  heads.EQUAL,
  heads.UNEQUAL,
  heads.LESS,
  heads.LEEQUAL,
  heads.AND,
  heads.OR,
  heads.NOT,
  heads.RANGE,
]);

function callExpression(kernel: Kernel, callee: Expression, args: readonly Value[]): Value {
  const { head, operands } = callee;
  if (head === heads.FCONCAT) {
    return operands.reduceRight<Value>(
      (inner, outer) => callPart(kernel, outer, [inner]),
      sequenceOf(flatten(args)),
    );
  }
  if (!DISTRIBUTING.has(head)) return unevaluatedCall(kernel, callee, args);
  const results = operands.map((operand) => callPart(kernel, operand, args));
  return call(kernel, calleeOf(kernel, head), results);
}

function callPart(kernel: Kernel, part: Value, args: readonly Value[]): Value {
  kernel.tick();
  return call(kernel, part instanceof Identifier ? calleeOf(kernel, part) : part, args);
}

/** Containers call each entry, and constants are constant functions. */
function callData(kernel: Kernel, callee: Exclude<Value, Identifier>, args: readonly Value[]): Value {
  if (typeof callee !== "object") return callee;
  const callEntry = (entry: Value): Value => callPart(kernel, release(entry), args);
  release(callee);
  if (callee.kind === "element" || callee.kind === "local") return unevaluatedCall(kernel, callee, args);
  if (callee instanceof List) return new List(flatten(callee.items.map(callEntry)));
  if (callee instanceof FiniteSet) return FiniteSet.of(flatten(callee.sorted().map(callEntry)));
  if (callee.kind === "sequence") return sequenceOf(flatten(callee.items.map(callEntry)));
  if (callee instanceof ArrayValue) {
    const entries = callee.items.map((entry) => (entry === undefined ? entry : callEntry(entry)));
    return new ArrayValue(callee.bounds, entries);
  }
  if (callee instanceof Table) {
    const table = new Table(callee.defaultEntry);
    for (const [key, entry] of callee.sorted()) table.set(key, callEntry(entry));
    return table;
  }
  if (callee === NIL) throw invalidOperand("", "NIL cannot be called.");
  if (callee === FAIL)
    throw invalidOperand("", "FAIL cannot be called. A slot that does not exist gives FAIL.");
  return callee;
}
