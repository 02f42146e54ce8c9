// `eval`, `args`, and the functions behind the statements.
import { expectSmallInteger } from "../../kernel/arguments.js";
import type { Kernel } from "../../kernel/kernel.js";
import { defineTopic, type FunctionDefinition } from "../../kernel/registry.js";
import { flatten, isCall, sequenceOf, symbolicCall } from "../../values/expression.js";
import { Fault } from "../../values/fault.js";
import { RANGE } from "../../values/heads.js";
import { isNumeric } from "../../values/numbers/types.js";
import { release } from "../../values/ownership.js";
import type { Value } from "../../values/value.js";

/** One evaluation whose depth is counted from here. */
export function evaluateAfresh(kernel: Kernel, code: Value): Value {
  const { frame } = kernel;
  const { descent } = frame;
  frame.descent = 0;
  try {
    return kernel.evaluate(code);
  } finally {
    frame.descent = descent;
  }
}

function passedArguments(kernel: Kernel, selectors: readonly Value[]): Value {
  const { scope } = kernel.frame;
  if (scope === undefined) throw new Fault("operand", "Unexpected 'args' outside a procedure.");
  const { args, variables, procedure } = scope;
  const parameterCount = procedure.code.parts.parameters.length;
  const argumentAt = (position: number): Value =>
    release((position < parameterCount ? variables[position] : undefined) ?? args[position]);
  const selector = selectors.at(0);
  if (selector === 0) return args.length;
  if (selector !== undefined && !isCall(selector, RANGE)) {
    return argumentAt(expectSmallInteger(kernel, selector, 0, args.length) - 1);
  }
  const first = selector ? expectSmallInteger(kernel, selector.operands[0], 1) : 1;
  const last = selector ? expectSmallInteger(kernel, selector.operands[1], 0, args.length) : args.length;
  const selected = Array.from({ length: last - first + 1 }, (_, offset) => argumentAt(first - 1 + offset));
  return sequenceOf(flatten(selected));
}

/** The function behind a statement, for `map(L, hold)` or `_if(c, a, b)` through another name. */
function statement(
  name: string,
  { help }: Pick<FunctionDefinition, "help">,
): Record<string, FunctionDefinition> {
  return {
    [name]: {
      help,
      arity: [0, Infinity],
      holds: true,
      run: (kernel, args) => kernel.evaluate(symbolicCall(name, args)),
    },
  };
}

defineTopic("core/evaluation", {
  eval: {
    arity: [0, Infinity],
    help: "eval(x, ...): evaluates its evaluated arguments once more.",
    run: (kernel, args) => evaluateAfresh(kernel, sequenceOf(args)),
    shortcut: (_, value, extra) => (extra === undefined && isNumeric(value) ? value : undefined),
  },
  args: {
    arity: [0, 1],
    help: "args(), args(i), args(i..j): the arguments of this call; args(0) counts them.",
    run: passedArguments,
  },
  ...statement("hold", { help: "hold(x): x as it is written." }),
  ...statement("return", { help: "return(x, ...): leaves the procedure with this result." }),
  ...statement("_stmtseq", { help: "a; b: a sequence of statements." }),
  ...statement("_assign", { help: "x := v: the assignment." }),
  ...statement("_delete", { help: "delete x, ...: removes values and entries." }),
  ...statement("_save", { help: "save x, ...: restores identifiers when the procedure ends." }),
  ...statement("_if", { help: "if c then a else b end_if: the choice." }),
  ...statement("_case", { help: "case x of v do a otherwise b end_case: the choice by value." }),
  ...statement("_for", { help: "for i from a to b step s do ... end_for: the counting loop." }),
  ...statement("_for_down", { help: "for i from a downto b do ... end_for: the loop that counts down." }),
  ...statement("_for_in", { help: "for x in obj do ... end_for: the loop over operands." }),
  ...statement("_while", { help: "while c do ... end_while: the loop that tests first." }),
  ...statement("_repeat", { help: "repeat ... until c end_repeat: the loop that tests last." }),
  ...statement("_break", { help: "break: leaves a loop or a case." }),
  ...statement("_next", { help: "next: goes on with the next round or label." }),
  ...statement("_quit", { help: "quit: ends the script." }),
  ...statement("_seqgen", { help: "$ a..b, e $ n, e $ i = a..b: a generated sequence." }),
  ...statement("_seqstep", { help: "e $ i = a..b step s: a generated sequence with a stride." }),
  ...statement("_seqin", { help: "e $ x in obj: a sequence generated over operands." }),
  ...statement("_lazy_and", { help: "a && b: decides from the left, as far as needed." }),
  ...statement("_lazy_or", { help: "a || b: decides from the left, as far as needed." }),
});
