// Any expanded formula is a polynomial in its atoms: the names, calls, roots and inverses that it is made of.
import { powerOf } from "../../values/algebra/power.js";
import { baseOf, EXP_ONE, exponentOf, factorsOf, termsOf } from "../../values/algebra/terms.js";
import type { Context } from "../../values/context.js";
import { KeyIndex } from "../../values/key-index.js";
import { isNumeric } from "../../values/numbers/types.js";
import type { Poly } from "../../values/poly.js";
import type { Value } from "../../values/value.js";
import { noValues, TermList, type Ring } from "./terms.js";

/** A higher power is an atom of its own, which leaves room below the greatest degree. */
const MAX_EXPONENT = 2 ** 24;

/** How often a factor holds its atom. */
function multiplicityOf(factor: Value): number {
  const exponent = exponentOf(factor);
  return typeof exponent === "number" && Math.abs(exponent) <= MAX_EXPONENT && baseOf(factor) !== EXP_ONE
    ? Math.abs(exponent)
    : 1;
}

function atomOf(context: Context, factor: Value): Value {
  if (multiplicityOf(factor) === 1) return factor;
  return Number(exponentOf(factor)) > 0 ? baseOf(factor) : powerOf(context, baseOf(factor), -1);
}

/** The positions of a ring's variables. */
export function indexOfVariables({ variables }: Ring): KeyIndex {
  const index = new KeyIndex();
  for (const variable of variables) index.add(variable);
  return index;
}

interface Place {
  readonly atom: Value;
  readonly multiplicity: number;
  position: number;
}

/** The terms of a sum, taken apart. */
interface Reading {
  readonly coefficients: readonly Value[];
  /** The factors of term after term, and nothing at the end of each. */
  readonly factors: readonly (Place | undefined)[];
}

/** The ring of the atoms of some canonical sums, with numbers for coefficients. */
export class AtomRing implements Ring {
  readonly variables: readonly Value[];
  readonly modulus = undefined;
  /** By the identity of a factor, since the terms of a long sum share most of theirs. */
  private readonly places = new Map<Value, Place>();
  private readonly readings = new Map<Value, Reading>();

  constructor(
    private readonly context: Context,
    sums: readonly Value[],
  ) {
    for (const sum of sums) if (!this.readings.has(sum)) this.readings.set(sum, this.read(termsOf(sum)));
    const atoms = new KeyIndex();
    for (const { atom } of this.places.values()) atoms.add(atom);
    this.variables = atoms.sorted();
    const index = indexOfVariables(this);
    for (const place of this.places.values()) place.position = index.find(place.atom);
  }

  /** For one of the sums. */
  polyOf(sum: Value): Poly {
    const { coefficients, factors } = this.readings.get(sum) ?? this.read(termsOf(sum));
    const width = this.variables.length;
    const terms = new TermList(this.context, this, coefficients.length);
    const exponents = new Uint32Array(coefficients.length * width);
    for (let i = 0, offset = 0; i < factors.length; i++) {
      const place = factors[i];
      if (place === undefined) offset += width;
      else exponents[offset + place.position] += place.multiplicity;
    }
    terms.pushAll({ coefficients, exponents });
    return terms.collect();
  }

  private read(terms: readonly Value[]): Reading {
    const { places } = this;
    const coefficients = noValues();
    const factors: (Place | undefined)[] = [];
    this.context.tick(terms.length);
    for (let term = 0; term < terms.length; term++) {
      const operands = factorsOf(terms[term]);
      let coefficient: Value = 1;
      for (let i = 0; i < operands.length; i++) {
        const factor = operands[i];
        const place = typeof factor === "object" ? (places.get(factor) ?? this.enter(factor)) : undefined;
        if (place === undefined) coefficient = factor;
        else factors.push(place);
      }
      factors.push(undefined);
      coefficients.push(coefficient);
    }
    return { coefficients, factors };
  }

  /** A number has no place. */
  private enter(factor: Value): Place | undefined {
    if (isNumeric(factor)) return undefined;
    this.context.tick();
    const place = { atom: atomOf(this.context, factor), multiplicity: multiplicityOf(factor), position: 0 };
    this.places.set(factor, place);
    return place;
  }
}
