// Powers by the multinomial theorem: one term for each way to share out the n factors.
import { powerOf } from "../../values/algebra/power.js";
import type { Context } from "../../values/context.js";
import { divideExactly, multiplyIntegers } from "../../values/numbers/integer.js";
import type { Integer } from "../../values/numbers/types.js";
import type { Poly } from "../../values/poly.js";
import type { Value } from "../../values/value.js";
import { times } from "./linear.js";
import { noValues, TermList } from "./terms.js";

/** How many ways there are, for `count` terms. */
export function multinomialTerms(count: number, n: number): number {
  let terms = 1;
  for (let k = 1; k < count; k++) terms *= (n + k) / k;
  return terms;
}

/** For two terms or more, but so few for the variables that those of the power seldom coincide. */
export function byMultinomialTheorem(context: Context, p: Poly, n: number): Poly {
  const expansion = new Expansion(context, p, Math.round(multinomialTerms(p.coefficients.length, n)));
  expansion.shareOut(0, n, 1);
  return expansion.terms.collect();
}

class Expansion {
  readonly terms: TermList;
  /** Of the factors that have been shared out. */
  private readonly exponents: Uint32Array;
  /** How they change when a factor passes from the last term but one to the last. */
  private readonly step: Int32Array;
  private readonly last: number;
  /** By term and share. */
  private readonly powers: Value[][];
  /** By term and remaining factors. */
  private readonly rows: Value[][][];

  constructor(
    private readonly context: Context,
    private readonly p: Poly,
    capacity: number,
  ) {
    const width = p.variables.length;
    const last = (this.last = p.coefficients.length - 1);
    this.terms = new TermList(context, p, capacity);
    this.exponents = new Uint32Array(width);
    this.step = new Int32Array(width).map(
      (_, i) => p.exponents[last * width + i] - p.exponents[(last - 1) * width + i],
    );
    this.powers = p.coefficients.map(noValues);
    this.rows = p.coefficients.map(() => []);
  }

  /** Shares out the remaining factors among the terms from `first` on. */
  shareOut(first: number, remaining: number, coefficient: Value): void {
    if (remaining === 0) return this.terms.push(coefficient, this.exponents);
    for (let term = first; term < this.last - 1; term++) {
      const row = this.rowOf(term, remaining);
      this.raise(term, remaining);
      for (let rest = 0; rest < remaining; rest++) {
        this.shareOut(term + 1, rest, times(this.context, coefficient, row[rest]));
        this.raise(term, -1);
      }
    }
    this.raise(this.last - 1, remaining);
    this.shareBetweenLastTwo(remaining, coefficient, this.rowOf(this.last - 1, remaining));
    this.raise(this.last, -remaining);
  }

  /** Most terms arise here, so it is a small loop of its own. */
  private shareBetweenLastTwo(remaining: number, coefficient: Value, row: readonly Value[]): void {
    const { context, exponents, step, terms, last } = this;
    const isMonic = this.p.coefficients[last] === 1;
    for (let rest = 0; rest <= remaining; rest++) {
      const part = rest < remaining ? times(context, coefficient, row[rest]) : coefficient;
      terms.push(isMonic || rest === 0 ? part : times(context, part, this.powerOf(last, rest)), exponents);
      if (rest < remaining) for (let i = 0; i < step.length; i++) exponents[i] += step[i];
    }
  }

  /** The factors that a term contributes if it leaves 0, 1, ... of the remaining ones, but not all, to later terms. */
  private rowOf(term: number, remaining: number): readonly Value[] {
    const { context } = this;
    context.tick(remaining * this.step.length);
    const known = this.rows[term][remaining];
    if (known !== undefined) return known;
    const row = noValues();
    let ways: Integer = 1;
    for (let share = remaining; share > 0; share--) {
      const power = this.powerOf(term, share);
      row.push(power === 1 ? ways : times(context, ways, power));
      ways = divideExactly(multiplyIntegers(context, ways, share), remaining - share + 1);
    }
    return (this.rows[term][remaining] = row);
  }

  private powerOf(term: number, share: number): Value {
    return (this.powers[term][share] ??= powerOf(this.context, this.p.coefficients[term], share));
  }

  private raise(term: number, share: number): void {
    const { exponents } = this;
    const source = this.p.exponents;
    const width = exponents.length;
    for (let i = 0; i < width; i++) exponents[i] += share * source[term * width + i];
  }
}
