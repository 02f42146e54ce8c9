import { ALWAYS, List } from "./list.js";
import { Float } from "./numbers/types.js";
import { NOBODY, type Owner } from "./ownership.js";
import type { Value } from "./value.js";

const NO_ITEMS: readonly Value[] = [];

/**
 * A list of floats without their boxes, which take six times the memory. Emitted code and a few shortcuts read
 * and write the doubles. Whatever asks for `items` turns it into an ordinary list for good.
 */
export class FloatList implements List {
  declare readonly kind: "list";
  declare readonly low: 1;
  declare readonly followedBy: List["followedBy"];
  owner: Owner = NOBODY;
  settledEpoch = ALWAYS;
  settledCount: number;
  private boxes = NO_ITEMS;
  doubles: number[] | undefined;

  /** Keeps the array, whose numbers must be finite. */
  constructor(doubles: number[]) {
    this.settledCount = doubles.length;
    this.doubles = doubles;
  }

  get rank(): number {
    return this.doubles === undefined ? 1 : 0;
  }

  get size(): number {
    return this.doubles === undefined ? this.boxes.length : this.doubles.length;
  }

  get items(): readonly Value[] {
    return this.doubles === undefined ? this.boxes : this.box(this.doubles);
  }

  itemAt(position: number): Value {
    return this.doubles === undefined ? this.boxes[position] : new Float(this.doubles[position]);
  }

  copy(): List {
    return this.doubles === undefined ? List.prototype.copy.call(this) : new FloatList(this.doubles.slice());
  }

  releaseItems(): void {
    if (this.doubles === undefined) List.prototype.releaseItems.call(this);
  }

  private box(doubles: readonly number[]): readonly Value[] {
    const boxes = new Array<Value>(doubles.length);
    for (let i = 0; i < doubles.length; i++) boxes[i] = new Float(doubles[i]);
    this.doubles = undefined;
    return (this.boxes = boxes);
  }
}
// With `extends`, the constructor of List would give it `items` of its own.
Object.setPrototypeOf(FloatList.prototype, List.prototype);

/** The list of these items, which must be flat; without boxes if they are all floats. */
export function packedList(items: readonly Value[]): List {
  if (items.length === 0 || !(items[0] instanceof Float)) return new List(items);
  const doubles = new Array<number>(items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!(item instanceof Float)) return new List(items);
    doubles[i] = item.value;
  }
  return new FloatList(doubles);
}
