// A typed array is the quickest way to the bits of a `bigint`: `BigInt` and `Number` are calls into the engine.
export const word = BigInt64Array.of(1n);
export const halves = new Int32Array(word.buffer);
/** Where the lower half of a word lies: 0 or 1, by the machine's byte order. */
export const LOW = halves[1];
