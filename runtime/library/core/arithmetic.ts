import {
  divide,
  invert,
  negate,
  power,
  product,
  productOfNumbers,
  subtract,
  sum,
  sumOfNumbers,
} from "../../kernel/arithmetic.js";
import { libraryValue } from "../../kernel/builtins.js";
import type { Kernel } from "../../kernel/kernel.js";
import {
  defineTopic,
  type FunctionDefinition,
  type Shortcut,
  type ValueDefinition,
} from "../../kernel/registry.js";
import { overload } from "../../kernel/slots.js";
import { isSymbolic, Sequence, symbolicCall } from "../../values/expression.js";
import { invalidArgument } from "../../values/fault.js";
import { addNumbers, multiplyNumbers, subtractNumbers } from "../../values/numbers/arithmetic.js";
import { modp, mods, quotient } from "../../values/numbers/modular.js";
import { powerOfNumbers } from "../../values/numbers/power.js";
import { isExact, isInteger, isNumeric, type Numeric } from "../../values/numbers/types.js";
import { INFINITY, UNDEFINED } from "../../values/symbols.js";
import type { Value } from "../../values/value.js";

/** An operand that is not of the wanted kind must be symbolic. */
function checkOperand(kernel: Kernel, operand: Value, isWanted: boolean, origin?: string): void {
  if (isWanted || isSymbolic(operand)) return;
  throw invalidArgument(`Expected an integer, but got ${kernel.describe(operand)}.`, origin);
}

function remainder(name: string, help: string, compute: typeof modp): FunctionDefinition {
  return {
    help,
    arity: 2,
    run(kernel, args) {
      const [a, m] = args;
      if (isExact(a) && isInteger(m)) return compute(kernel, a, m);
      const overloaded = name === "_mod" ? overload(kernel, "modp", args) : undefined;
      if (overloaded !== undefined) return overloaded;
      checkOperand(kernel, a, isExact(a));
      checkOperand(kernel, m, isInteger(m));
      return symbolicCall(name, args);
    },
  };
}

const REMAINDER = remainder(
  "_mod",
  "x mod m: the remainder; assign mods to _mod for the symmetric one.",
  modp,
);

function onNumbers(compute: (kernel: Kernel, a: Numeric, b: Numeric) => Numeric | undefined): Shortcut {
  return (kernel, a, b, more) =>
    isNumeric(a) && isNumeric(b) && more === undefined ? compute(kernel, a, b) : undefined;
}

/** Also for all the operands in one sequence, as in `_plus(f(i) $ i = 1..n)`. */
function onManyNumbers(
  pair: Shortcut,
  fold: (kernel: Kernel, operands: readonly Value[]) => Numeric | undefined,
): Shortcut {
  return (kernel, a, b, more) => {
    if (b !== undefined) return pair(kernel, a, b, more);
    return a instanceof Sequence ? fold(kernel, a.items) : isNumeric(a) ? a : undefined;
  };
}

function sameAs(name: string): ValueDefinition {
  return { value: (kernel) => libraryValue(kernel, name) };
}

defineTopic("core/arithmetic", {
  _plus: {
    arity: [0, Infinity],
    help: "a + b + ...: the sum.",
    run: sum,
    shortcut: onManyNumbers(onNumbers(addNumbers), sumOfNumbers),
  },
  _mult: {
    arity: [0, Infinity],
    help: "a*b*...: the product.",
    run: product,
    shortcut: onManyNumbers(onNumbers(multiplyNumbers), productOfNumbers),
  },
  _negate: { arity: 1, help: "-a: the negative.", run: (kernel, [a]) => negate(kernel, a) },
  _subtract: {
    arity: 2,
    help: "_subtract(a, b): the difference.",
    run: (kernel, [a, b]) => subtract(kernel, a, b),
    shortcut: onNumbers(subtractNumbers),
  },
  _divide: { arity: 2, help: "a/b: the quotient.", run: (kernel, [a, b]) => divide(kernel, a, b) },
  _invert: { arity: 1, help: "_invert(a): the reciprocal.", run: (kernel, [a]) => invert(kernel, a) },
  _power: {
    arity: 2,
    help: "a^b: the power.",
    run: (kernel, [a, b]) => power(kernel, a, b),
    shortcut: onNumbers(powerOfNumbers),
  },
  _mod: { ...REMAINDER, unprotected: true },
  modp: remainder("modp", "modp(x, m): the remainder in 0..|m| - 1.", modp),
  mods: remainder("mods", "mods(x, m): the remainder above -|m|/2 and at most |m|/2.", mods),
  _div: {
    arity: 2,
    help: "x div m: the integer quotient that goes with modp.",
    run(kernel, args) {
      const [a, m] = args;
      if (isInteger(a) && isInteger(m)) return quotient(a, m);
      for (const arg of args) checkOperand(kernel, arg, isInteger(arg), "div");
      return symbolicCall("_div", args);
    },
  },
  infinity: { help: "infinity: the real positive infinity.", value: () => INFINITY },
  undefined: { help: "undefined: the result of infinity - infinity and the like.", value: () => UNDEFINED },
  "+": sameAs("_plus"),
  "-": {
    arity: [1, 2],
    run: (kernel, args) => (args.length === 1 ? negate(kernel, args[0]) : subtract(kernel, args[0], args[1])),
  },
  "*": sameAs("_mult"),
  "/": sameAs("_divide"),
  "^": sameAs("_power"),
  "**": sameAs("_power"),
  "=": sameAs("_equal"),
  "<>": sameAs("_unequal"),
  "<": sameAs("_less"),
  "<=": sameAs("_leequal"),
  ",": sameAs("_exprseq"),
});
