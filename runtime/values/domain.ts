import type { Owner } from "./ownership.js";
import type { Procedure } from "./procedure.js";
import { nextSerial } from "./serial.js";
import { shareFields, type Value } from "./value.js";

/** A mutable table of slots, and the only value that is a reference. Each belongs to one kernel. */
export class Domain {
  declare readonly kind: "domain";
  declare readonly isUnique: true;
  readonly serial = nextSerial();
  /** Read and written through the kernel's `findSlot` and `setSlot`, which keep the caches true. */
  readonly slots = new Map<string, Value>();
  /** The slots that could not be made. */
  readonly lacking = new Set<string>();
  /** Rises with each change to `slots`. */
  version = 0;
  /** The slots that emitted code calls most, as it last found them. */
  readonly cachedSlots: (Procedure | undefined)[] = [undefined, undefined, undefined, undefined];
  /** Supplies a slot on its first use: library entries, inherited ones. */
  makeSlot: ((name: string) => Value | undefined) | undefined = undefined;
  /**
   * Stands in for the `set_index` slot of a library domain whose elements have an `owner`, as containers do.
   * It changes an element that `owner` owns in place, and otherwise a copy, which `owner` then owns.
   */
  withEntry:
    ((element: Element, indices: readonly Value[], entry: Value, owner: Owner) => Value) | undefined =
    undefined;
  /** The code that builds an element of a library domain, so that `-->` can bind the names inside it. */
  construction: ((element: Element) => Value) | undefined = undefined;

  /** @param basic whether this is one of the DOM_ types, whose values are not `Element`s */
  constructor(
    readonly key: Value,
    readonly basic = false,
  ) {}
}
shareFields(Domain, { kind: "domain", isUnique: true });

/** What `new(domain, parts...)` builds. */
export class Element {
  declare readonly kind: "element";
  constructor(
    readonly domain: Domain,
    readonly parts: readonly Value[],
  ) {}
}
shareFields(Element, { kind: "element" });
