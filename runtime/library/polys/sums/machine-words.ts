/*
 * `addWordProducts` in WebAssembly, which needs no warm-up and no tests of bounds. Where that is missing or
 * forbidden, the JavaScript loop does the work.
 */
import type { Integer } from "../../../values/numbers/types.js";
import type { Factor } from "./accumulator.js";
import { ROWS } from "./products.js";

type Bytes = readonly number[];

/** Its arguments are addresses: of the left factor's terms from first to end, then of the right one's. */
type Loop = (first: number, end: number, from: number, to: number) => void;

interface Engine {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  readonly Instance: new (module: object, imports: object) => { exports: { f: Loop } };
}

/** A term is its coefficient, then the address of its cell. */
export const TERM_BYTES = 16;
const CELL_OFFSET = 8;
const PAGE_BYTES = 2 ** 16;

const [I32, I64] = [0x7f, 0x7e];
const [ADD_32, BELOW_32, ADD_64, TIMES_64] = [0x6a, 0x49, 0x7c, 0x7e];

function unsigned(number: number): Bytes {
  return number < 128 ? [number] : [(number & 127) | 128, ...unsigned(number >> 7)];
}

const sized = (bytes: Bytes): Bytes => [...unsigned(bytes.length), ...bytes];
const section = (id: number, ...bytes: number[]): Bytes => [id, ...sized([1, ...bytes])];
const text = (letter: string): Bytes => [1, letter.charCodeAt(0)];
const get = (local: number): Bytes => [0x20, local];
const set = (local: number, value: Bytes): Bytes => [...value, 0x21, local];
const load32 = (address: Bytes, offset: number): Bytes => [...address, 0x28, 2, ...unsigned(offset)];
const load64 = (address: Bytes, offset: number): Bytes => [...address, 0x29, 3, ...unsigned(offset)];
const store64 = (address: Bytes, value: Bytes): Bytes => [...address, ...value, 0x37, 3, 0];

/** Runs the body, adds the step to the local, and repeats while that is below the limit. */
function repeat(local: number, step: number, limit: number, body: Bytes): Bytes {
  const advance = set(local, [...get(local), 0x41, (step & 127) | 128, step >> 7, ADD_32]);
  return [0x03, 0x40, ...body, ...advance, ...get(local), ...get(limit), BELOW_32, 0x0d, 0, 0x0b];
}

function moduleBytes(): Uint8Array {
  const [row, end, from, to, column, cell, address, rowCells] = [0, 1, 2, 3, 4, 5, 6, 7];
  const [value, factors] = [rowCells + ROWS, rowCells + ROWS + 1];
  const eachRow = (code: (i: number) => Bytes): Bytes =>
    Array.from({ length: ROWS }, (_, i) => code(i)).flat();
  const addProduct = (i: number): Bytes => [
    ...set(address, [...get(rowCells + i), ...get(cell), ADD_32]),
    ...store64(get(address), [
      ...load64(get(address), 0),
      ...get(factors + i),
      ...get(value),
      TIMES_64,
      ADD_64,
    ]),
  ];
  const body = repeat(row, ROWS * TERM_BYTES, end, [
    ...eachRow((i) => set(factors + i, load64(get(row), i * TERM_BYTES))),
    ...eachRow((i) => set(rowCells + i, load32(get(row), i * TERM_BYTES + CELL_OFFSET))),
    ...set(column, get(from)),
    ...repeat(column, TERM_BYTES, to, [
      ...set(value, load64(get(column), 0)),
      ...set(cell, load32(get(column), CELL_OFFSET)),
      ...eachRow(addProduct),
    ]),
  ]);
  const [magic, version] = [
    [0, 0x61, 0x73, 0x6d],
    [1, 0, 0, 0],
  ];
  const type = section(1, 0x60, ...sized([I32, I32, I32, I32]), 0);
  const importedMemory = section(2, ...text("m"), ...text("m"), 2, 0, 0);
  const [declared, exported] = [section(3, 0), section(7, ...text("f"), 0, 0)];
  const code = section(10, ...sized([2, 3 + ROWS, I32, 1 + ROWS, I64, ...body, 0x0b]));
  return new Uint8Array([magic, version, type, importedMemory, declared, exported, code].flat());
}

let compiled: object | undefined;

/** The loop, and a memory of its own with at least so many bytes. The sums start at address 0. */
export function machineLoop(bytes: number): { readonly run: Loop; readonly buffer: ArrayBuffer } | undefined {
  try {
    const { Module, Memory, Instance } = (globalThis as unknown as { WebAssembly: Engine }).WebAssembly;
    compiled ??= new Module(moduleBytes());
    const memory = new Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { run: new Instance(compiled, { m: { m: memory } }).exports.f, buffer: memory.buffer };
  } catch {
    return undefined;
  }
}

/** Writes a factor's terms from this address on. */
export function writeTerms(
  buffer: ArrayBuffer,
  address: number,
  { coefficients, cells }: Factor<Integer>,
): void {
  const halves = new Int32Array(buffer, address, (coefficients.length * TERM_BYTES) / 4);
  for (let i = 0, at = 0; i < coefficients.length; i++, at += TERM_BYTES / 4) {
    const coefficient = coefficients[i];
    const isSmall = typeof coefficient === "number";
    halves[at] = isSmall ? coefficient : Number(BigInt.asIntN(32, coefficient));
    halves[at + 1] = isSmall
      ? Math.floor(coefficient / 2 ** 32)
      : Number(BigInt.asIntN(32, coefficient >> 32n));
    halves[at + CELL_OFFSET / 4] = cells[i] * 8;
  }
}
