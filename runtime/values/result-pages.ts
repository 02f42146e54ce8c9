import type { Value } from "./value.js";

/** Where each page starts in the pool, by the arguments that lead to it. */
type Row = (number | undefined)[];

const PAGE_BITS = 4;
const PAGE = 2 ** PAGE_BITS;
const MAX_ARGUMENT = 2 ** 29;
const MAX_UNBOXED = 2 ** 30;
/** Pages and gaps in the rows may take this many words of memory, and `WORDS_PER_RESULT` more for each result. */
const FREE_WORDS = 2 ** 17;
const WORDS_PER_RESULT = 2;
/** An array that is written to much further past its end becomes a dictionary. */
const MAX_JUMP = 512;
const NO_PAGES = new Int32Array(PAGE);

export function isPageArgument(arg: Value | undefined): arg is number {
  return typeof arg === "number" && arg < MAX_ARGUMENT && arg > -MAX_ARGUMENT;
}

/** Counts 0, -1, 1, -2, ... from 0. */
function placeOf(integer: number): number {
  return (integer << 1) ^ (integer >> 31);
}

function integerAt(place: number): number {
  return (place >> 1) ^ -(place & 1);
}

function at<Item>(row: readonly (Item | undefined)[] | undefined, integer: number): Item | undefined {
  const place = placeOf(integer);
  return row !== undefined && place < row.length ? row[place] : undefined;
}

/**
 * Values by one, two or three small integers, in pages of consecutive last arguments. The pages lie in one typed
 * array, which the garbage collector never copies. There 0 stands for none, an odd number for a small integer,
 * and an even one for a position in `others`. The first page stays empty.
 */
export class ResultPages {
  size = 0;
  private pool = NO_PAGES;
  private end = PAGE;
  private spareWords = FREE_WORDS;
  private readonly others: Value[] = [];
  private readonly singles: Row = [];
  private readonly pairs: (Row | undefined)[] = [];
  private readonly triples: ((Row | undefined)[] | undefined)[] = [];

  get(a: number, b: number | undefined, c: number | undefined): Value | undefined {
    const last = c ?? b ?? a;
    const start = at(this.rowOf(a, b, c), last >> PAGE_BITS) ?? 0;
    return this.decoded(this.pool[start + (last & (PAGE - 1))]);
  }

  /** Returns false where the pages would become too sparse. */
  set(a: number, b: number | undefined, c: number | undefined, value: Value): boolean {
    const last = c ?? b ?? a;
    this.spareWords += WORDS_PER_RESULT;
    const start = at(this.rowOf(a, b, c), last >> PAGE_BITS) ?? this.addPage(a, b, c);
    if (start === undefined) return false;
    const offset = start + (last & (PAGE - 1));
    if (this.pool[offset] === 0) this.size++;
    const isUnboxed = typeof value === "number" && value < MAX_UNBOXED && value > -MAX_UNBOXED;
    this.pool[offset] = isUnboxed ? (value << 1) | 1 : this.others.push(value) << 1;
    return true;
  }

  forEach(visit: (args: readonly number[], value: Value) => void): void {
    const visitRow = (row: Row | undefined, ...leading: number[]): void =>
      row?.forEach((start = 0, place) => {
        for (let i = 0; i < PAGE; i++) {
          const value = this.decoded(this.pool[start + i]);
          if (value !== undefined) visit([...leading, integerAt(place) * PAGE + i], value);
        }
      });
    visitRow(this.singles);
    this.pairs.forEach((row, a) => visitRow(row, integerAt(a)));
    this.triples.forEach((rows, a) => rows?.forEach((row, b) => visitRow(row, integerAt(a), integerAt(b))));
  }

  private rowOf(a: number, b: number | undefined, c: number | undefined): Row | undefined {
    return b === undefined ? this.singles : c === undefined ? at(this.pairs, a) : at(at(this.triples, a), b);
  }

  private decoded(code: number): Value | undefined {
    return (code & 1) === 1 ? code >> 1 : code === 0 ? undefined : this.others[(code >> 1) - 1];
  }

  private addPage(a: number, b: number | undefined, c: number | undefined): number | undefined {
    const rows = c === undefined ? this.pairs : (at(this.triples, a) ?? this.put(this.triples, a, []));
    const leading = c === undefined ? a : b;
    const row = this.rowOf(a, b, c) ?? (rows && this.put(rows, leading ?? a, []));
    const start = row && this.put(row, (c ?? b ?? a) >> PAGE_BITS, this.end);
    if (start === undefined) return undefined;
    this.end += PAGE;
    if (this.end > this.pool.length) {
      // Memory costs nothing until it is touched.
      const pool = new Int32Array(this.pool.length * (this.end < 2 ** 22 ? 4 : 2));
      pool.set(this.pool);
      this.pool = pool;
    }
    return start;
  }

  private put<Item>(row: (Item | undefined)[], integer: number, item: Item): Item | undefined {
    const place = placeOf(integer);
    const gaps = Math.max(place - row.length, 0);
    if (gaps + PAGE / 2 > this.spareWords) return undefined;
    this.spareWords -= gaps + PAGE / 2;
    if (gaps > MAX_JUMP) row.length = place + 1;
    return (row[place] = item);
  }
}
