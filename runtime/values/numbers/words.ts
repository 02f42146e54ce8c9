// A typed array is the quickest way to the bits of a `bigint`: `BigInt` and `Number` are calls into the engine.
export const word = BigInt64Array.of(1n);
export const halves = new Int32Array(word.buffer);
/** Where the lower half of a word lies: 0 or 1, by the machine's byte order. */
export const LOW = halves[1];

/** `BigInt(a)` for a safe integer. */
export function widen(a: number): bigint {
  halves[LOW] = a;
  halves[1 - LOW] = Math.floor(a / 2 ** 32);
  return word[0];
}

/** `Number(a)` for a safe integer. */
export function narrow(a: bigint): number {
  word[0] = a;
  return halves[1 - LOW] * 2 ** 32 + (halves[LOW] >>> 0);
}
