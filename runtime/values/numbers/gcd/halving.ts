// Lehmer's idea applied recursively, which makes the gcd of very long integers cost less than quadratic time.
import type { Context } from "../../context.js";
import { bitLength } from "../integer.js";
import { leadingSteps, type Pair, type Steps } from "./lehmer.js";

/** A pair a >= b >= 0, and the steps that led to it. */
type Reduction = Pair & Steps<bigint>;

/** How many bits one run of steps on doubles removes. */
const DOUBLE_GAIN = 26;

/** Takes Euclid's steps on a >= b until b has about `targetBits` bits. */
export function reduceByHalves(a: bigint, b: bigint, targetBits: number, context?: Context): Reduction {
  let state: Reduction = { a, b, p: 1n, q: 0n, r: 0n, s: 1n };
  while (bitLength(state.b) > targetBits) {
    const bits = bitLength(state.a);
    context?.tick(bits >> 4);
    const gain = Math.min(bits - targetBits, (bits >> 2) + DOUBLE_GAIN / 2);
    const next = advance(state, stepsOfLeadingPart(state, bits, gain, context));
    state = next.a < state.a ? next : advance(state, { p: 0n, q: 1n, r: 1n, s: -(state.a / state.b) });
  }
  return state;
}

/** To remove so many bits, it is enough to know twice as many. */
function stepsOfLeadingPart({ a, b }: Pair, bits: number, gain: number, context?: Context): Steps<bigint> {
  if (gain > 4 * DOUBLE_GAIN) {
    const dropped = BigInt(bits - 2 * gain);
    return reduceByHalves(a >> dropped, b >> dropped, gain, context);
  }
  const dropped = BigInt(bits - 53);
  const bound = 2 ** Math.min(gain, DOUBLE_GAIN);
  const { p, q, r, s } = leadingSteps(Number(a >> dropped), Number(b >> dropped), bound);
  return { p: BigInt(p), q: BigInt(q), r: BigInt(r), s: BigInt(s) };
}

function advance(state: Reduction, steps: Steps<bigint>): Reduction {
  const first = combine(state, steps.p, steps.q);
  const second = combine(state, steps.r, steps.s);
  const [[a, p, q], [b, r, s]] = first[0] < second[0] ? [second, first] : [first, second];
  return { a, b, p, q, r, s };
}

/** |x*a + y*b|, and its cofactors with regard to the first pair. */
function combine({ a, b, p, q, r, s }: Reduction, x: bigint, y: bigint): [bigint, bigint, bigint] {
  const value = x * a + y * b;
  return value < 0n ? [-value, -x * p - y * r, -x * q - y * s] : [value, x * p + y * r, x * q + y * s];
}
