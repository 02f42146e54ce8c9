// The product of two polynomials, by the method that suits them.
import type { Context } from "../../values/context.js";
import { multiplyIntegers } from "../../values/numbers/integer.js";
import { makeRational } from "../../values/numbers/rational.js";
import type { Poly } from "../../values/poly.js";
import { multiplyByBlocks } from "./blocks.js";
import { multiplyAsIntegers } from "./kronecker.js";
import { commonDenominator, multiplyByTerm, pushMultiple, scalePoly } from "./linear.js";
import { checkDegree, degreesOf, exponentsOf, isZeroPoly, TermList } from "./terms.js";

/** Up to here, blocks take longer to set up than they save. */
const FEW_PAIRS = 16;

/** Both are of one ring. */
export function multiplyPolys(context: Context, a: Poly, b: Poly): Poly {
  if (a.coefficients.length > b.coefficients.length) return multiplyPolys(context, b, a);
  if (isZeroPoly(a)) return a;
  if (a.coefficients.length === 1) return multiplyByTerm(context, b, a.coefficients[0], a.exponents);
  if (a.coefficients.length * b.coefficients.length <= FEW_PAIRS) return multiplyTermByTerm(context, a, b);
  const aScale = commonDenominator(context, a);
  const bScale = commonDenominator(context, b);
  if (aScale !== undefined && bScale !== undefined && (aScale !== 1 || bScale !== 1)) {
    const product = multiplyPolys(context, scalePoly(context, a, aScale), scalePoly(context, b, bScale));
    return scalePoly(context, product, makeRational(1, multiplyIntegers(context, aScale, bScale)));
  }
  const bDegrees = degreesOf(b);
  const radices = degreesOf(a).map((degree, i) => checkDegree(degree + bDegrees[i]) + 1);
  return multiplyAsIntegers(context, a, b, radices) ?? multiplyByBlocks(context, a, b, radices);
}

function multiplyTermByTerm(context: Context, a: Poly, b: Poly): Poly {
  const terms = new TermList(context, a, a.coefficients.length * b.coefficients.length);
  a.coefficients.forEach((coefficient, term) =>
    pushMultiple(context, terms, b, coefficient, exponentsOf(a, term)),
  );
  return terms.collect();
}
