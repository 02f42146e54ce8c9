// Evaluating less than usual.
import { expectSmallInteger } from "../kernel/arguments.js";
import { assign } from "../kernel/assignment.js";
import { flatArguments } from "../kernel/calls.js";
import type { Kernel } from "../kernel/kernel.js";
import { defineTopic } from "../kernel/registry.js";
import { entryOf } from "../kernel/stored-entries.js";
import { isVariable, readLocal, storedValue } from "../kernel/variables.js";
import { mapCode } from "../syntax/map-code.js";
import { Expression } from "../values/expression.js";
import { INDEX } from "../values/heads.js";
import { release } from "../values/ownership.js";
import { ProcedureCode } from "../values/procedure.js";
import { Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { evaluateAfresh } from "./core/evaluation.js";

function level(kernel: Kernel, args: readonly Value[]): Value {
  const limit = args.length > 1 ? expectSmallInteger(kernel, kernel.evaluate(args[1]), 0) : kernel.maxLevel;
  const { frame } = kernel;
  const before = frame.level;
  frame.level = limit;
  try {
    return evaluateAfresh(kernel, args[0]);
  } finally {
    frame.level = before;
  }
}

function replaceOnce(kernel: Kernel, code: Value): Value {
  if (isVariable(code)) {
    return release(
      code instanceof Identifier ? (storedValue(kernel, kernel.cell(code)) ?? code) : readLocal(kernel, code),
    );
  }
  if (code instanceof ProcedureCode) return code;
  if (!(code instanceof Expression)) return mapCode(code, (part) => replaceOnce(kernel, part));
  // The library's functions keep their names, so that an operator still is one.
  const keepsHead = code.head instanceof Identifier && kernel.cell(code.head).intact;
  const head = keepsHead ? code.head : replaceOnce(kernel, code.head);
  return new Expression(
    head,
    code.operands.map((operand) => replaceOnce(kernel, operand)),
  );
}

defineTopic("levels", {
  level: {
    arity: [1, 2],
    holds: true,
    help: "level(x, n): evaluates x with n in place of LEVEL.",
    run: level,
    shortcut: (kernel, code, limit = kernel.maxLevel, extra) =>
      code instanceof Identifier && typeof limit === "number" && extra === undefined
        ? kernel.cell(code).chain?.valueAt(limit)
        : undefined,
  },
  val: {
    arity: 1,
    holds: true,
    help: "val(x): replaces each variable once, and computes nothing.",
    run: (kernel, [code]) => replaceOnce(kernel, code),
  },
  indexval: {
    arity: [1, Infinity],
    keepsSequences: true,
    help: "indexval(c, i, ...): the entry c[i, ...], not evaluated.",
    run(kernel, args) {
      const indices = flatArguments(kernel, args.slice(1));
      return release(entryOf(kernel, args[0], indices)) ?? new Expression(INDEX, [args[0], ...indices]);
    },
  },
  evalassign: {
    arity: [2, 3],
    holds: true,
    help: "evalassign(x, v, n): assigns v to what x evaluates to at depth n, by default 0.",
    run(kernel, args) {
      const target = level(kernel, [args[0], args.at(2) ?? 0]);
      const value = kernel.evaluate(args[1]);
      assign(kernel, target, value);
      return value;
    },
  },
});
