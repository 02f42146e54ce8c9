import { defineTopic, lateName, type FunctionDefinition } from "../kernel/registry.js";
import { FAIL } from "../values/symbols.js";
import { isPrime, nearestPrime } from "./integers/primality.js";
import { countPrimes, nthPrime } from "./integers/prime-counting.js";
import { ANY, onIntegers, POSITIVE } from "./integers/signatures.js";

/** Below this, a test takes too little time to need a look at the clock. */
const QUICKLY_TESTED = 2 ** 32;

function previousPrime(name: string): FunctionDefinition {
  return onIntegers(`${name}(n): the largest prime up to n, or FAIL.`, [ANY], (kernel, [n]) =>
    n < 2 ? FAIL : nearestPrime(kernel, n, -1),
  );
}

defineTopic("primes", {
  isprime: {
    ...onIntegers("isprime(n): whether n is a prime.", [ANY], (kernel, args) => isPrime(kernel, args[0])),
    shortcut: (kernel, n, more) =>
      typeof n === "number" && n < QUICKLY_TESTED && more === undefined ? isPrime(kernel, n) : undefined,
  },
  nextprime: onIntegers("nextprime(n): the least prime from n on.", [ANY], (kernel, [n]) =>
    n < 2 ? 2 : nearestPrime(kernel, n, 1),
  ),
  prevprime: lateName(previousPrime("prevprime")),
  "numlib::prevprime": previousPrime("numlib::prevprime"),
  ithprime: onIntegers("ithprime(i): the i-th prime.", [POSITIVE], (kernel, args) =>
    nthPrime(kernel, args[0]),
  ),
  "numlib::pi": onIntegers("numlib::pi(n): the number of primes up to n.", [ANY], (kernel, [n]) =>
    countPrimes(kernel, n),
  ),
});
