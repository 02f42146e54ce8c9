import type { Kernel } from "../../kernel/kernel.js";
import { decide, isTruth, negation } from "../../kernel/logic.js";
import { defineTopic, type FunctionDefinition } from "../../kernel/registry.js";
import { equal } from "../../values/equality.js";
import { Expression, flatten, isCall, isSymbolic, symbolicCall } from "../../values/expression.js";
import { invalidArgumentCount, invalidOperand } from "../../values/fault.js";
import { FiniteSet } from "../../values/finite-set.js";
import { AND, EQUAL, LEEQUAL, LESS, NOT, OR, RANGE, UNEQUAL } from "../../values/heads.js";
import { isNumeric } from "../../values/numbers/types.js";
import { identifier, UNKNOWN, type Identifier } from "../../values/symbols.js";
import type { Value } from "../../values/value.js";

/** It can neither overload a relation nor have an owner. */
function isPlainSide(value: Value | undefined): value is Value {
  return typeof value === "object" ? isNumeric(value) || isSymbolic(value) : value !== undefined;
}

/** Two sides, which stay as they are. Either may be a bracketed sequence. */
function pair(
  head: Identifier,
  help: string | undefined,
  overloadable: boolean,
  swapped = false,
): FunctionDefinition {
  return {
    help,
    arity: [0, Infinity],
    keepsSequences: true,
    overloadable,
    run(_, args) {
      const sides = args.length === 2 ? args : flatten(args);
      if (sides.length !== 2) throw invalidArgumentCount(`Expected 2, but got ${sides.length}.`);
      return new Expression(head, swapped ? sides.toReversed() : sides);
    },
    shortcut: (_, a, b, more) =>
      isPlainSide(a) && isPlainSide(b) && more === undefined
        ? new Expression(head, swapped ? [b, a] : [a, b])
        : undefined,
  };
}

/** Functions count, since `(f and not g)(x)` calls them. */
const OPEN_KINDS = ["element", "procedure", "builtin", "funcenv"];

function checkLogical(kernel: Kernel, operand: Value, origin: string): void {
  if (isTruth(operand) || isSymbolic(operand)) return;
  if (typeof operand === "object" && OPEN_KINDS.includes(operand.kind)) return;
  throw invalidOperand(origin, `${kernel.describe(operand)} is no Boolean expression.`);
}

function not(kernel: Kernel, operand: Value): Value {
  checkLogical(kernel, operand, "_not");
  if (isTruth(operand)) return negation(operand);
  if (isCall(operand, NOT)) return operand.operands[0];
  if (isCall(operand, EQUAL)) return new Expression(UNEQUAL, operand.operands);
  if (isCall(operand, UNEQUAL)) return new Expression(EQUAL, operand.operands);
  return new Expression(NOT, [operand]);
}

/** Up to so many values, comparing each pair beats hashing. */
const FEW = 6;

function distinct(values: readonly Value[]): readonly Value[] {
  if (values.length > FEW) return FiniteSet.of(values).members;
  return values.filter((value, position) => values.findIndex((other) => equal(other, value)) === position);
}

/** `and` or `or`: folds the constants, and keeps each other operand once. */
function junction(kernel: Kernel, head: Identifier, args: readonly Value[]): Value {
  const decisive = head === OR;
  for (const operand of args) checkLogical(kernel, operand, head.name);
  const isNested = args.some((operand) => isCall(operand, head));
  const operands = isNested
    ? args.flatMap((operand) => (isCall(operand, head) ? operand.operands : [operand]))
    : args;
  if (operands.includes(decisive)) return decisive;
  const open = distinct(operands.filter((operand) => operand !== !decisive));
  return open.length > 1 ? new Expression(head, open) : (open.at(0) ?? !decisive);
}

const XOR = identifier("_xor");

function xor(kernel: Kernel, args: readonly Value[]): Value {
  for (const operand of args) checkLogical(kernel, operand, "_xor");
  if (args.includes(UNKNOWN)) return UNKNOWN;
  const isFlipped = args.filter((operand) => operand === true).length % 2 === 1;
  const open = args.filter((operand) => typeof operand !== "boolean");
  const rest = open.length > 1 ? new Expression(XOR, open) : (open.at(0) ?? false);
  return isFlipped ? not(kernel, rest) : rest;
}

function derived(
  name: string,
  help: string,
  fold: (kernel: Kernel, a: Value, b: Value) => Value,
): FunctionDefinition {
  return {
    help,
    arity: 2,
    run(kernel, args) {
      for (const operand of args) checkLogical(kernel, operand, name);
      return args.some(isTruth) ? fold(kernel, args[0], args[1]) : symbolicCall(name, args);
    },
  };
}

function decidedBy(name: string): FunctionDefinition {
  return {
    arity: [0, Infinity],
    run: (kernel, args) =>
      kernel.callNamed(
        name,
        args.map((arg) => decide(kernel, arg)),
      ),
  };
}

defineTopic("core/logic", {
  _equal: pair(EQUAL, "a = b: an equation.", false),
  _unequal: pair(UNEQUAL, "a <> b: an inequality.", false),
  _less: pair(LESS, "a < b: a comparison; b > a is the same.", true),
  _leequal: pair(LEEQUAL, "a <= b: a comparison; b >= a is the same.", true),
  ">": pair(LESS, undefined, false, true),
  ">=": pair(LEEQUAL, undefined, false, true),
  _range: pair(RANGE, "a..b: a range.", false),
  _not: { arity: 1, help: "not a: the negation.", run: (kernel, [operand]) => not(kernel, operand) },
  _and: {
    arity: [0, Infinity],
    help: "a and b: the conjunction.",
    run: (kernel, args) => junction(kernel, AND, args),
  },
  _or: {
    arity: [0, Infinity],
    help: "a or b: the disjunction.",
    run: (kernel, args) => junction(kernel, OR, args),
  },
  _xor: { arity: [0, Infinity], help: "a xor b: the exclusive or.", run: xor },
  _implies: derived("_implies", "a ==> b: the implication.", (kernel, a, b) =>
    junction(kernel, OR, [not(kernel, a), b]),
  ),
  _equiv: derived("_equiv", "a <=> b: the equivalence.", (kernel, a, b) => not(kernel, xor(kernel, [a, b]))),
  "_xor::bool": decidedBy("_xor"),
  "_implies::bool": decidedBy("_implies"),
  "_equiv::bool": decidedBy("_equiv"),
  bool: {
    arity: 1,
    help: "bool(b): decides a relation or a logical expression.",
    run: (kernel, [b]) => decide(kernel, b),
  },
});
