import { powerOf } from "../../values/algebra/power.js";
import { checkLimit, type Context } from "../../values/context.js";
import { log2Of } from "../../values/numbers/integer.js";
import type { Poly } from "../../values/poly.js";
import { byMultinomialTheorem, multinomialTerms } from "./multinomial.js";
import { multiplyPolys } from "./multiply.js";
import { checkDegree, degreesOf, monomial } from "./terms.js";

/** `p^n` for n >= 0. */
export function powerOfPoly(context: Context, p: Poly, n: number): Poly {
  if (n === 0) return monomial(context, p, 1);
  const count = p.coefficients.length;
  if (n === 1 || count === 0) return p;
  const degrees = degreesOf(p).filter((degree) => checkDegree(degree * n) > 0);
  if (p.modulus !== undefined) return bySquaring(context, p, n);
  if (count === 1) {
    return monomial(
      context,
      p,
      powerOf(context, p.coefficients[0], n),
      p.exponents.map((exponent) => exponent * n),
    );
  }
  // There are more than n terms, and their coefficients have about n*log2(count) bits.
  checkLimit(context, "entries", Math.floor((n * n * log2Of(count)) / 256));
  if (count <= degrees.length + 1) {
    checkLimit(context, "entries", multinomialTerms(count, n));
    return byMultinomialTheorem(context, p, n);
  }
  if (degrees.length === 1) return bySquaring(context, p, n);
  // In several variables a square has so many terms that the short factor is cheaper, however often it is used.
  let power = p;
  for (let k = 1; k < n; k++) power = multiplyPolys(context, power, p);
  return power;
}

function bySquaring(context: Context, p: Poly, n: number): Poly {
  if (n === 1) return p;
  const half = bySquaring(context, p, Math.floor(n / 2));
  const square = multiplyPolys(context, half, half);
  return n % 2 === 1 ? multiplyPolys(context, square, p) : square;
}
