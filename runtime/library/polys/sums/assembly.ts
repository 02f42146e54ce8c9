// As much of WebAssembly's binary format as a few loops over one memory need.

export type Bytes = readonly number[];

/** Its locals are numbered in this order. All but the last group have 32 bits. */
export interface Routine {
  readonly parameters: number;
  readonly addresses: number;
  readonly words: number;
  /** Leaves the result, of 32 bits. */
  readonly body: Bytes;
}

export type Callable = (...args: number[]) => number;

interface Engine {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  readonly Instance: new (module: object, imports: object) => { exports: Record<string, Callable> };
}

const PAGE_BYTES = 2 ** 16;
const [I32, I64] = [0x7f, 0x7e];
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

export const [ADD, SUBTRACT, TIMES, DIVIDE, BELOW, AT_LEAST] = [0x6a, 0x6b, 0x6c, 0x6e, 0x49, 0x4e];
export const [ADD_64, TIMES_64, OR_64, IS_ZERO_64] = [0x7c, 0x7e, 0x84, 0x50];

/** `concat` joins in the engine; spreading would walk every byte in the interpreter. */
export const code = (...parts: (Bytes | number)[]): Bytes => ([] as number[]).concat(...parts);
export const get = (local: number): Bytes => [0x20, local];
export const set = (local: number, ...value: (Bytes | number)[]): Bytes => code(...value, 0x21, local);
/** From -64 to 8191. */
export const constant = (n: number): Bytes => (n < 64 ? [0x41, n & 127] : [0x41, (n & 127) | 128, n >> 7]);
export const advance = (local: number, step: Bytes): Bytes => set(local, get(local), step, ADD);
export const load32 = (address: Bytes, offset = 0): Bytes => code(address, 0x28, 2, unsigned(offset));
export const load64 = (address: Bytes, offset = 0): Bytes => code(address, 0x29, 3, unsigned(offset));
export const store32 = (address: Bytes, ...value: (Bytes | number)[]): Bytes =>
  code(address, ...value, 0x36, 2, 0);
export const store64 = (address: Bytes, ...value: (Bytes | number)[]): Bytes =>
  code(address, ...value, 0x37, 3, 0);
export const unless = (condition: Bytes, ...body: Bytes[]): Bytes =>
  code(0x02, 0x40, condition, 0x0d, 0, ...body, 0x0b);
/** The body runs at least once. */
export const repeatWhile = (condition: Bytes, ...body: Bytes[]): Bytes =>
  code(0x03, 0x40, ...body, condition, 0x0d, 0, 0x0b);

function unsigned(n: number): Bytes {
  return n < 128 ? [n] : code((n & 127) | 128, unsigned(n >> 7));
}

const sized = (bytes: Bytes): Bytes => code(unsigned(bytes.length), bytes);
const section = (id: number, entries: Bytes[]): Bytes => code(id, sized(code(entries.length, ...entries)));
const digitName = (digit: number): Bytes => [1, 0x30 + digit];

function moduleBytes(routines: readonly Routine[]): Uint8Array {
  const types = routines.map(({ parameters }) => code(0x60, sized(Array(parameters).fill(I32)), 1, I32));
  const memory = code(digitName(0), digitName(0), 2, 0, 0);
  const declared = routines.map((_, i) => [i]);
  const exported = routines.map((_, i) => code(digitName(i), 0, i));
  const bodies = routines.map(({ addresses, words, body }) =>
    sized(code(2, addresses, I32, words, I64, body, 0x0b)),
  );
  return new Uint8Array(
    code(
      HEADER,
      section(1, types),
      section(2, [memory]),
      section(3, declared),
      section(7, exported),
      section(10, bodies),
    ),
  );
}

export interface Instance {
  readonly routines: readonly Callable[];
  readonly buffer: ArrayBuffer;
}

const engine = (): Engine => (globalThis as unknown as { WebAssembly: Engine }).WebAssembly;

export class Program {
  private compiled: object | undefined;

  constructor(private readonly routines: () => readonly Routine[]) {}

  /** False where WebAssembly is missing or forbidden. */
  compiles(): boolean {
    try {
      const { Module } = engine();
      this.compiled ??= new Module(moduleBytes(this.routines()));
      return true;
    } catch {
      return false;
    }
  }

  /** With a memory of its own, of at least so many bytes, if the engine grants one. */
  instantiate(bytes: number): Instance | undefined {
    if (this.compiled === undefined) return undefined;
    try {
      const { Memory, Instance } = engine();
      const memory = new Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
      const { exports } = new Instance(this.compiled, { 0: { 0: memory } });
      return { routines: Object.values(exports), buffer: memory.buffer };
    } catch {
      return undefined;
    }
  }
}
