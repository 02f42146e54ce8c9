import { NOBODY, releaseAll, type Owner } from "./ownership.js";
import { shareFields, type Value } from "./value.js";

/** The epoch of a mark that holds whatever the identifiers are. */
export const ALWAYS = -1;

export class List {
  declare readonly kind: "list";
  /** With `low`, lets emitted code index lists and one-dimensional arrays alike. */
  declare readonly rank: number;
  declare readonly low: 1;
  /** See `FloatList`. */
  declare readonly doubles: number[] | undefined;
  owner: Owner = NOBODY;
  /** The first `settledCount` items are known to evaluate to themselves in the kernel epoch `settledEpoch`. */
  settledEpoch = 0;
  settledCount = 0;

  /** Keeps the array. An evaluated list holds no sequence. */
  constructor(readonly items: readonly Value[]) {}

  get size(): number {
    return this.items.length;
  }

  /** The position counts from 0, and must exist. */
  itemAt(position: number): Value {
    return this.items[position];
  }

  copy(): List {
    return startingAs(this, this.items.slice());
  }

  releaseItems(): void {
    releaseAll(this.items);
  }

  followedBy(items: readonly Value[]): List {
    return startingAs(this, joinedItems(this.items, items));
  }
}
shareFields(List, { kind: "list", rank: 1, low: 1, doubles: undefined });

/** The list of items that start with those of another, and so keep its mark. */
export function startingAs({ settledEpoch, settledCount }: List, items: readonly Value[]): List {
  const list = new List(items);
  list.settledEpoch = settledEpoch;
  list.settledCount = settledCount;
  return list;
}

/** Up to this length a loop beats `concat`, which leaves the compiled code. */
export const SHORT_JOIN = 48;

function joinedItems(first: readonly Value[], second: readonly Value[]): Value[] {
  if (first.length + second.length > SHORT_JOIN) return first.concat(second);
  const items = new Array<Value>(first.length + second.length);
  for (let i = 0; i < first.length; i++) items[i] = first[i];
  for (let i = 0; i < second.length; i++) items[first.length + i] = second[i];
  return items;
}

/** Up to this length a loop beats `slice`. */
const VERY_SHORT = 8;

export function slicedItems(items: readonly Value[], start: number, end: number): Value[] {
  if (end - start > VERY_SHORT) return items.slice(start, end);
  const slice = new Array<Value>(end - start);
  for (let i = start; i < end; i++) slice[i - start] = items[i];
  return slice;
}
