// A long product's words, in a WebAssembly memory beside the loops that add them up and read them out.
import { LOW } from "../../../values/numbers/words.js";
import type { Packing } from "../packing.js";
import type { Accumulator, CellReader } from "./accumulator.js";
import { Program, type Instance } from "./assembly.js";
import { addProducts, CELL_BYTES, findCells, splitDigits, WORD_BYTES } from "./routines.js";

/** A factor's coefficients modulo 2^64, and their cells. */
export interface Words {
  readonly words: BigInt64Array;
  readonly cells: Int32Array;
}

export interface Machine {
  /** It starts with the layers of sums. */
  readonly buffer: ArrayBuffer;
  readonly add: Accumulator["add"];
  readonly reader: CellReader;
}

const EXPONENT_BYTES = 4;
/** Keeps addresses small integers. */
const MAX_BYTES = 2 ** 28;
/** Fewer do not repay a memory of their own. */
const MANY_PAIRS = 2 ** 18;
/** Fewer do not repay a call for each variable. */
const MANY_CELLS = 16;

const program = new Program(() => [addProducts(), findCells(), splitDigits()]);

/** For a product of so many pairs of terms. Typed arrays must share WebAssembly's byte order. */
export function suitsMachine(pairs: number): boolean {
  return pairs >= MANY_PAIRS && LOW === 0 && program.compiles();
}

/** There is none where the memory would be too large, or cannot be had. */
export function machineFor(a: Words, b: Words, inner: Packing, layers: number): Machine | undefined {
  let bytes = 0;
  const reserve = (length: number): number => (bytes += length) - length;
  reserve(WORD_BYTES * inner.size * layers);
  const [aWords, bWords] = [reserve(a.words.byteLength), reserve(b.words.byteLength)];
  const [aCells, bCells] = [reserve(a.cells.byteLength), reserve(b.cells.byteLength)];
  const used = reserve(CELL_BYTES * inner.size);
  const exponents = reserve(EXPONENT_BYTES * inner.size * inner.radices.length);
  const instance = bytes <= MAX_BYTES ? program.instantiate(bytes) : undefined;
  if (instance === undefined) return undefined;

  const { buffer, routines } = instance;
  new BigInt64Array(buffer, aWords, a.words.length).set(a.words);
  new BigInt64Array(buffer, bWords, b.words.length).set(b.words);
  new Int32Array(buffer, aCells, a.cells.length).set(a.cells);
  new Int32Array(buffer, bCells, b.cells.length).set(b.cells);
  const [addAll] = routines;
  return {
    buffer,
    add: (first, end, from, to) =>
      addAll(
        aWords + WORD_BYTES * first,
        aCells + CELL_BYTES * first,
        aCells + CELL_BYTES * end,
        bWords + WORD_BYTES * from,
        bCells + CELL_BYTES * from,
        bCells + CELL_BYTES * to,
      ),
    reader: readerIn(instance, inner, { lastLayer: WORD_BYTES * inner.size * (layers - 1), used, exponents }),
  };
}

function readerIn(
  { buffer, routines: [, find, split] }: Instance,
  inner: Packing,
  at: { lastLayer: number; used: number; exponents: number },
): CellReader {
  const { radices, from } = inner;
  const width = radices.length;
  const used = new Int32Array(buffer, at.used, inner.size);
  return {
    used,
    find: (highest, lowest) => (find(highest, lowest, at.lastLayer, at.used) - at.used) / CELL_BYTES,
    unpack(count, shared, exponents, first): void {
      if (count < MANY_CELLS) return inner.unpackAll(used, count, shared, exponents, first);
      const end = at.used + CELL_BYTES * count;
      // Beyond the inner variables every key is 0, which leaves the shared exponent.
      for (let i = width - 1; i >= 0; i--) {
        const target = at.exponents + EXPONENT_BYTES * i;
        split(at.used, end, radices[i], i < from ? shared[i] : 0, target, EXPONENT_BYTES * width);
      }
      exponents.set(new Uint32Array(buffer, at.exponents, count * width), first * width);
    },
  };
}
