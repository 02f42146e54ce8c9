import { defineTopic } from "../kernel/registry.js";
import { Sequence } from "../values/expression.js";
import { gcd, lcm } from "../values/numbers/gcd.js";
import { toBig, toInteger } from "../values/numbers/integer.js";
import type { Integer } from "../values/numbers/types.js";
import { extendedGcd } from "./integers/residues.js";
import { ANY, NATURAL, onIntegers } from "./integers/signatures.js";
import { squareRootFloor } from "./integers/squares.js";

defineTopic("divisibility", {
  igcd: {
    ...onIntegers(
      "igcd(a, b, ...): the greatest common divisor of integers.",
      [ANY],
      (kernel, args) => args.reduce<Integer>((divisor, n) => gcd(divisor, n, kernel), 0),
      [0, Infinity],
    ),
    shortcut: (_, a, b, more) =>
      typeof a === "number" && typeof b === "number" && more === undefined ? gcd(a, b) : undefined,
  },
  ilcm: onIntegers(
    "ilcm(a, b, ...): the least common multiple of integers.",
    [ANY],
    (kernel, args) => args.reduce<Integer>((multiple, n) => lcm(kernel, multiple, n), 1),
    [0, Infinity],
  ),
  igcdex: onIntegers(
    "igcdex(a, b): the sequence g, u, v with g = igcd(a, b) = u*a + v*b.",
    [ANY, ANY],
    (kernel, [a, b]) => new Sequence(extendedGcd(kernel, toBig(a), toBig(b)).map(toInteger)),
  ),
  isqrt: onIntegers("isqrt(n): the square root of n, rounded down.", [NATURAL], (kernel, args) =>
    squareRootFloor(kernel, args[0]),
  ),
});
