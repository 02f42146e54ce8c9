import { unexpected } from "../kernel/arguments.js";
import type { Kernel } from "../kernel/kernel.js";
import { defineTopic } from "../kernel/registry.js";
import { polyToExpression } from "../values/algebra/poly-expression.js";
import { isSymbolic, symbolicCall } from "../values/expression.js";
import { MOD } from "../values/heads.js";
import { raise } from "../values/numbers/balls/ball.js";
import { absInteger } from "../values/numbers/integer.js";
import { modp } from "../values/numbers/modular.js";
import { invertExact } from "../values/numbers/rational.js";
import { isExact, isNumeric, type Integer } from "../values/numbers/types.js";
import { Poly } from "../values/poly.js";
import { FAIL } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { powerMod } from "./integers/residues.js";
import { ANY, expectKind, NATURAL, NON_ZERO, type IntegerKind } from "./integers/signatures.js";
import { expectFormula, inFormOf, inOneRing, polyArgument } from "./polys/arguments.js";
import { expressionToPoly } from "./polys/convert.js";
import { dividePolys } from "./polys/divide.js";
import { multiplyPolys } from "./polys/multiply.js";
import { mapCoefficients, monomial } from "./polys/terms.js";
import { indeterminatesOf } from "./symbolic/occurrence.js";

const MODULUS: IntegerKind = { description: "an integer above 1", includes: (n) => n > 1 };

/** As `mod` gives it, which a script may have redefined. */
function remainder(kernel: Kernel, residue: Value, modulus: Integer): Value {
  return kernel.callNamed(MOD.name, [residue, modulus]);
}

function ofNumber(kernel: Kernel, [base, e, m]: readonly Value[]): Value {
  if (!isExact(base)) throw unexpected(kernel, "an integer or a fraction", base);
  const exponent = expectKind(kernel, e, ANY);
  const modulus = absInteger(expectKind(kernel, m, NON_ZERO));
  const residue = modp(kernel, exponent < 0 ? invertExact(base) : base, modulus);
  const result = powerMod(kernel, residue, absInteger(exponent), modulus);
  return kernel.cell(MOD).intact ? result : remainder(kernel, result, modulus);
}

function withCoefficientsReduced(kernel: Kernel, base: Value, exponent: Integer, modulus: Integer): Value {
  const p = polyArgument(kernel, base);
  const residues = p && expressionToPoly(kernel, polyToExpression(kernel, p), { ...p, modulus });
  if (p === undefined || residues === undefined) return FAIL;
  if (p.modulus !== undefined && p.modulus !== modulus)
    throw unexpected(kernel, "the modulus of the ring", modulus);
  const power = raise(residues, exponent, monomial(kernel, residues, 1), (a, b) =>
    multiplyPolys(kernel, a, b),
  );
  if (p.modulus !== undefined) return power;
  const lifted = new Poly(p.variables, undefined, power.coefficients, power.exponents);
  return inFormOf(
    kernel,
    base,
    mapCoefficients(kernel, lifted, (c) => remainder(kernel, c, modulus)),
  );
}

function moduloPolynomial(kernel: Kernel, base: Value, exponent: Integer, modulus: Value): Value {
  const operands = [base, modulus];
  const asFormulas = (): (Poly | undefined)[] => {
    const variables = indeterminatesOf(
      kernel,
      operands.map((operand) => expectFormula(kernel, operand)),
    );
    return operands.map((operand) => polyArgument(kernel, operand, variables));
  };
  const [p, m] = operands.some((operand) => operand instanceof Poly)
    ? inOneRing(kernel, operands)
    : asFormulas();
  if (p === undefined || m === undefined) return FAIL;
  const reduce = (q: Poly): Poly => dividePolys(kernel, q, m).remainder;
  const times = (a: Poly, b: Poly): Poly => reduce(multiplyPolys(kernel, a, b));
  return inFormOf(kernel, base, raise(reduce(p), exponent, reduce(monomial(kernel, m, 1)), times));
}

function powermod(kernel: Kernel, args: readonly Value[]): Value {
  const [base, e, m] = args;
  if (isSymbolic(e) || (isNumeric(base) && isSymbolic(m))) return symbolicCall("powermod", args);
  if (isNumeric(base) && !(m instanceof Poly)) return ofNumber(kernel, args);
  const exponent = expectKind(kernel, e, NATURAL);
  return isNumeric(m)
    ? withCoefficientsReduced(kernel, base, exponent, expectKind(kernel, m, MODULUS))
    : moduloPolynomial(kernel, base, exponent, m);
}

defineTopic("modular-powers", {
  powermod: {
    arity: 3,
    help: "powermod(b, e, m): b^e modulo m, without computing b^e; b and m may be polynomials.",
    run: powermod,
    shortcut(kernel, base, e, m, more) {
      const areSmall = typeof base === "number" && typeof e === "number" && typeof m === "number";
      const isPlain = areSmall && e >= 0 && m > 0 && more === undefined && kernel.cell(MOD).intact;
      return isPlain ? powerMod(kernel, base, e, m) : undefined;
    },
  },
});
