// Multiplying out sums, products and powers. What happens inside other calls is the caller's choice.
import { canonicalForm } from "../../values/algebra/operands.js";
import { powerOf } from "../../values/algebra/power.js";
import { productOf } from "../../values/algebra/product.js";
import { sumOf } from "../../values/algebra/sum.js";
import { baseOf, exponentOf, factorsOf } from "../../values/algebra/terms.js";
import type { Context } from "../../values/context.js";
import { Expression, isCall } from "../../values/expression.js";
import { MULT, PLUS, POWER } from "../../values/heads.js";
import { subtractNumbers } from "../../values/numbers/arithmetic.js";
import { quotient } from "../../values/numbers/modular.js";
import { denominatorOf, numeratorOf } from "../../values/numbers/rational.js";
import { isExact, isInteger, type Exact } from "../../values/numbers/types.js";
import type { Value } from "../../values/value.js";
import { checkDegree } from "../polys/terms.js";
import { multiplyOut, type Power } from "./multiply-out.js";

/** Expands a call that is no sum, no product, and no power with an integer or fraction for its exponent. */
export type CallRule = (call: Expression) => Value;

export function expandArithmetic(
  context: Context,
  value: Value,
  expandCall: CallRule = (call) => call,
): Value {
  if (!(value instanceof Expression)) return value;
  const canonical = canonicalForm(context, value);
  if (!(canonical instanceof Expression)) return canonical;
  const { head, operands } = canonical;
  context.tick();
  if (head === PLUS) {
    context.tick(operands.length >> 2);
    if (operands.every(isMonomial)) return canonical;
    const terms = operands.map((term) => expandArithmetic(context, term, expandCall));
    return terms.every((term, i) => term === operands[i]) ? canonical : sumOf(context, terms);
  }
  if (head !== MULT && !isExactPower(canonical)) return expandCall(canonical);
  const factors = factorsOf(canonical);
  if (factors.every(isPowerOfName)) return canonical;
  const expanded = factors.map((factor) => {
    if (!isExactPower(factor)) return expandArithmetic(context, factor, expandCall);
    const base = expandArithmetic(context, baseOf(factor), expandCall);
    return base === baseOf(factor) ? factor : powerOf(context, base, exponentOf(factor));
  });
  const unchanged = expanded.every((factor, i) => factor === factors[i]);
  return expandProduct(context, unchanged ? canonical : productOf(context, expanded));
}

/** Whether a term is a canonical product of powers of names and numbers, which leaves nothing to expand. */
function isMonomial(term: Value): boolean {
  if (!(term instanceof Expression)) return true;
  return term.canonical && (term.head === MULT ? term.operands.every(isPowerOfName) : isPowerOfName(term));
}

function isPowerOfName(factor: Value): boolean {
  if (!(factor instanceof Expression)) return true;
  const { head, operands } = factor;
  if (head !== POWER || operands.length !== 2 || operands[0] instanceof Expression) return false;
  return typeof operands[1] === "number" || isExact(operands[1]);
}

function isExactPower(value: Value): boolean {
  return isCall(value, POWER) && isExact(value.operands[1]);
}

/** The exponent of a factor that is a sum or a power of one; 0 for any other. */
function exponentOfSum(factor: Value): Exact {
  const exponent = exponentOf(factor);
  return isExact(exponent) && isCall(baseOf(factor), PLUS) ? exponent : 0;
}

function isDenominator(factor: Value): boolean {
  const exponent = exponentOf(factor);
  return isCall(factor, POWER) && isInteger(exponent) && exponent < 0;
}

/** An expanded term has no whole power of a sum, but for one sum that is its entire denominator. */
function isExpanded(term: Value): boolean {
  const factors = factorsOf(term);
  for (let i = 0; i < factors.length; i++) {
    const exponent = exponentOfSum(factors[i]);
    if (exponent === 0) continue;
    if (
      exponent === -1
        ? factors.filter(isDenominator).length > 1
        : isInteger(exponent) || wholePart(exponent) > 0
    ) {
      return false;
    }
  }
  return true;
}

function wholePart(exponent: Exact): number {
  return Number(quotient(numeratorOf(exponent), denominatorOf(exponent)));
}

/** For a product whose factors have expanded bases. */
function expandProduct(context: Context, product: Value): Value {
  if (isCall(product, PLUS) || isExpanded(product)) return product;
  const factors = factorsOf(product);
  const dividesBySum = factors.some((factor) => isDenominator(factor) && exponentOfSum(factor) !== 0);
  const above: Power[] = [];
  const below: Power[] = [];
  const rest: Value[] = [];
  for (const factor of factors) {
    const exponent = exponentOfSum(factor);
    const base = baseOf(factor);
    if (dividesBySum && isDenominator(factor))
      below.push({ base, count: checkDegree(-Number(exponentOf(factor))) });
    else if (wholePart(exponent) < 1) rest.push(factor);
    else {
      const count = checkDegree(wholePart(exponent));
      above.push({ base, count });
      rest.push(powerOf(context, base, subtractNumbers(context, exponent, count)));
    }
  }
  if (below.length > 0) rest.push(powerOf(context, expandPowers(context, below), -1));
  const cofactor = productOf(context, rest);
  return expandPowers(context, cofactor === 1 ? above : [...above, { base: cofactor, count: 1 }]);
}

function expandPowers(context: Context, powers: readonly Power[]): Value {
  return multiplyOut(context, powers, (term) => expandProduct(context, term));
}
