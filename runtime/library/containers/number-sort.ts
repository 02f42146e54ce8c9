// Sorting JavaScript numbers, without a call for each comparison.

/** Below this length, a typed array costs more than it saves. */
const SHORT = 24;
/** From this length on, counting digits beats comparing. */
const LONG = 600;

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

function byInsertion(numbers: readonly number[]): number[] {
  const sorted = numbers.slice();
  for (let i = 1; i < sorted.length; i++) {
    const number = sorted[i];
    let gap = i;
    for (; gap > 0 && sorted[gap - 1] > number; gap--) sorted[gap] = sorted[gap - 1];
    sorted[gap] = number;
  }
  return sorted;
}

/** One stable pass of a radix sort, on the distances from the least. */
function distribute(source: Int32Array, target: Int32Array, least: number, shift: number): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < source.length; i++) starts[(((source[i] - least) >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 0; digit < DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < source.length; i++)
    target[starts[((source[i] - least) >>> shift) & DIGIT_MASK]++] = source[i];
}

/** None unless all fit 32 bits. */
function sortedWords(integers: readonly number[]): Int32Array | undefined {
  let words = new Int32Array(integers.length);
  let least = integers[0];
  let most = least;
  for (let i = 0; i < words.length; i++) {
    const word = integers[i] | 0;
    if (word !== integers[i]) return undefined;
    words[i] = word;
    if (word < least) least = word;
    if (word > most) most = word;
  }
  if (words.length < LONG) return words.sort();
  let spare = new Int32Array(words.length);
  for (let shift = 0; 2 ** shift <= most - least; shift += DIGIT_BITS) {
    distribute(words, spare, least, shift);
    [words, spare] = [spare, words];
  }
  return words;
}

export function sortedDoubles(doubles: readonly number[]): number[] {
  if (doubles.length < SHORT) return doubles.toSorted((a, b) => a - b);
  const sorted = new Float64Array(doubles).sort();
  return doubles.map((_, position) => sorted[position]);
}

export function sortedIntegers(integers: readonly number[]): number[] {
  // Not for doubles too: V8 would turn every array that passes through it into one of doubles.
  if (integers.length < SHORT) return byInsertion(integers);
  const words = sortedWords(integers);
  if (words === undefined) return sortedDoubles(integers);
  const sorted = integers.slice();
  for (let i = 0; i < words.length; i++) sorted[i] = words[i];
  return sorted;
}
