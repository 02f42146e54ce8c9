// A fast path for an identifier whose value is arithmetic on other identifiers that all end in numbers.
import { Expression } from "../values/expression.js";
import { MULT, PLUS, POWER } from "../values/heads.js";
import { addNumbers, multiplyNumbers } from "../values/numbers/arithmetic.js";
import { powerOfNumbers } from "../values/numbers/power.js";
import { isNumeric, type Numeric } from "../values/numbers/types.js";
import { Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import type { Cell } from "./cell.js";
import { noteWalk } from "./flat-chains.js";
import type { Kernel } from "./kernel.js";

/** The number that an identifier with a value evaluates to under a positive LEVEL, if it is that simple. */
export function walkedChain(kernel: Kernel, cell: Cell, level: number): Numeric | undefined {
  const number = numericValue(kernel, cell.value, Math.min(level, kernel.maxLevel - 1) - 1);
  if (number !== undefined) noteWalk(kernel, cell);
  return number;
}

/** The number that the code evaluates to within so many nested replacements, if it is that simple. */
function numericValue(kernel: Kernel, code: Value | undefined, replacements: number): Numeric | undefined {
  while (code instanceof Identifier && replacements-- > 0) code = kernel.cell(code).value;
  if (typeof code === "number") return code;
  if (!(code instanceof Expression)) return isNumeric(code) ? code : undefined;
  const { head, operands } = code;
  if (code.settledEpoch === kernel.epoch) return undefined;
  if (head === POWER ? operands.length !== 2 : (head !== PLUS && head !== MULT) || operands.length === 0)
    return undefined;
  kernel.step();
  let result = numericValue(kernel, operands[0], replacements);
  for (let i = 1; i < operands.length && result !== undefined; i++) {
    const next = numericValue(kernel, operands[i], replacements);
    if (next === undefined) return undefined;
    if (head === PLUS) result = addNumbers(kernel, result, next);
    else
      result = head === MULT ? multiplyNumbers(kernel, result, next) : powerOfNumbers(kernel, result, next);
  }
  return result;
}
