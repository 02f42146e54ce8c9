// The loops of a long product in WebAssembly, which needs no warm-up. The sums start at address 0.
import {
  ADD,
  ADD_64,
  advance,
  AT_LEAST,
  BELOW,
  code,
  constant,
  DIVIDE,
  get,
  IS_ZERO_64,
  load32,
  load64,
  OR_64,
  repeatWhile,
  set,
  store32,
  store64,
  SUBTRACT,
  TIMES,
  TIMES_64,
  unless,
  type Bytes,
  type Routine,
} from "./assembly.js";
import { ROWS } from "./products.js";

export const WORD_BYTES = 8;
export const CELL_BYTES = 4;

const isBelow = (local: number, limit: number): Bytes => code(get(local), get(limit), BELOW);
const addressOf = (cell: Bytes): Bytes => code(cell, constant(WORD_BYTES), TIMES);

/** `addWordProducts`. For each factor it takes the addresses of its first word, its first cell and its cells' end. */
export function addProducts(): Routine {
  const [rowWord, row, rowEnd, firstWord, firstColumn, columnEnd] = [0, 1, 2, 3, 4, 5];
  const [word, column, cell, address, rowCells] = [6, 7, 8, 9, 10];
  const [value, factors] = [rowCells + ROWS, rowCells + ROWS + 1];
  const eachRow = (step: (i: number) => Bytes): Bytes =>
    code(...Array.from({ length: ROWS }, (_, i) => step(i)));
  const addProduct = (i: number): Bytes =>
    code(
      set(address, get(rowCells + i), get(cell), ADD),
      store64(get(address), load64(get(address)), get(factors + i), get(value), TIMES_64, ADD_64),
    );
  const loop = repeatWhile(
    isBelow(row, rowEnd),
    eachRow((i) => set(factors + i, load64(get(rowWord), i * WORD_BYTES))),
    eachRow((i) => set(rowCells + i, addressOf(load32(get(row), i * CELL_BYTES)))),
    set(word, get(firstWord)),
    set(column, get(firstColumn)),
    repeatWhile(
      isBelow(column, columnEnd),
      set(value, load64(get(word))),
      set(cell, addressOf(load32(get(column)))),
      eachRow(addProduct),
      advance(word, constant(WORD_BYTES)),
      advance(column, constant(CELL_BYTES)),
    ),
    advance(rowWord, constant(ROWS * WORD_BYTES)),
    advance(row, constant(ROWS * CELL_BYTES)),
  );
  return { parameters: 6, addresses: 4 + ROWS, words: 1 + ROWS, body: code(loop, get(row)) };
}

/** `findUsed`, over the sums and a second layer, which may be the same. It returns the end of its list. */
export function findCells(): Routine {
  const [cell, lowest, secondLayer, found, address] = [0, 1, 2, 3, 4];
  const isEmpty = code(
    load64(get(address)),
    load64(code(get(address), get(secondLayer), ADD)),
    OR_64,
    IS_ZERO_64,
  );
  const loop = repeatWhile(
    code(get(cell), get(lowest), AT_LEAST),
    set(address, addressOf(get(cell))),
    unless(isEmpty, store32(get(found), get(cell)), advance(found, constant(CELL_BYTES))),
    advance(cell, constant(-1)),
  );
  return { parameters: 4, addresses: 1, words: 0, body: code(loop, get(found)) };
}

/** Takes the last digit off each of a list of keys, and writes it, plus `base`, `stride` bytes apart. */
export function splitDigits(): Routine {
  const [at, end, radix, base, target, stride, key, rest] = [0, 1, 2, 3, 4, 5, 6, 7];
  const loop = repeatWhile(
    isBelow(at, end),
    set(key, load32(get(at))),
    set(rest, get(key), get(radix), DIVIDE),
    store32(get(at), get(rest)),
    store32(get(target), get(key), get(rest), get(radix), TIMES, SUBTRACT, get(base), ADD),
    advance(at, constant(CELL_BYTES)),
    advance(target, get(stride)),
  );
  return { parameters: 6, addresses: 2, words: 0, body: code(loop, get(at)) };
}
