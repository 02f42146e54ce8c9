// Choosing among the versions of a loop or procedure, and what only versions call.
import { Sequence } from "../../values/expression.js";
import { Fault } from "../../values/fault.js";
import { List } from "../../values/list.js";
import { release } from "../../values/ownership.js";
import type { Quick, QuickBody } from "../../values/procedure.js";
import type { Value } from "../../values/value.js";
import { LibraryFunction } from "../builtins.js";
import type { Cell } from "../cell.js";
import type { Kernel } from "../kernel.js";

/** The point at which a version stopped, negative if that was by plan, then the variables that it changed. */
type LoopState = readonly [point: number, ...variables: unknown[]];
type LoopVersion = (...variables: unknown[]) => LoopState | undefined;

/** The pause after a miss doubles, up to this power of two. */
const MAX_MISSES = 16;
/** A version that has counted more steps has paid for its call. */
const FEW_STEPS = 2;

export class LoopSite {
  version: LoopVersion;
  private misses = 0;
  /** The rounds to leave to the general code. */
  private wait = 0;
  private fuel = 0;

  constructor(private readonly flavours: readonly LoopVersion[]) {
    this.version = flavours[0];
  }

  isDue(kernel: Kernel): boolean {
    if (this.wait > 0) return this.wait-- < 0;
    this.fuel = kernel.fuel;
    return true;
  }

  /** Where the general code takes over. */
  pointOf(kernel: Kernel, state: LoopState | undefined): number {
    const point = state === undefined ? 0 : state[0];
    if (point < 0 || Math.abs(this.fuel - kernel.fuel) > FEW_STEPS) this.misses = 0;
    else this.missed();
    return Math.abs(point);
  }

  /** A single miss is common in a first round, which copies a container or sets an identifier. */
  private missed(): void {
    const { flavours } = this;
    if (++this.misses % 2 === 0) this.version = after(flavours, this.version);
    this.wait = (1 << Math.min(this.misses >> 1, MAX_MISSES)) >> 2;
  }
}

function after<Flavour>(flavours: readonly Flavour[], flavour: Flavour): Flavour {
  return flavours[(flavours.indexOf(flavour) + 1) % flavours.length];
}

/** A procedure that is called once may run for long, and a miss at its end would double that. */
export const FIRST_CALLS = 2;
/** For each time that the kernel has polled during work that was thrown away. */
const CALLS_PER_POLL = 16_000;

export class QuickSite implements Quick {
  body: QuickBody;
  /** The calls to leave to the general code. */
  wait = FIRST_CALLS;
  private misses = 0;

  constructor(private readonly flavours: readonly QuickBody[]) {
    this.body = flavours[0];
  }

  switchFlavour(): void {
    if (this.flavours.length > 1) this.body = after(this.flavours, this.body);
  }

  missed(polls: number): void {
    this.misses = Math.min(this.misses + 1, MAX_MISSES);
    this.wait = ((1 << this.misses) >> 2) + Math.min(polls * CALLS_PER_POLL, 2 ** 29);
  }
}

export function declined(): undefined {
  return undefined;
}

/** Whether an assignment to the identifier does nothing but store. */
export function isOrdinary({ protection, setting, original, form }: Cell): boolean {
  return protection === "none" && setting === undefined && original === undefined && form === undefined;
}

export function checksNoInnerCall(kernel: Kernel): boolean {
  return kernel.typeChecks !== "Always" && kernel.frame.procedure !== undefined;
}

/** `[op(list), item]` */
export function longerList(kernel: Kernel, list: Value, item: Value): List | undefined {
  if (!(list instanceof List) || item instanceof Sequence || list.size >= kernel.limits.entries)
    return undefined;
  kernel.tick(list.size >> 4);
  return release(list).followedBy([release(item)]);
}

export function withinLimits(
  kernel: Kernel,
  callee: LibraryFunction,
  a: Value,
  b?: Value,
  c?: Value,
  d?: Value,
): Value | undefined {
  try {
    return callee.shortcut?.(kernel, a, b, c, d);
  } catch (thrown) {
    if (thrown instanceof Fault && thrown.code !== "timeout" && thrown.code !== "interrupted")
      return undefined;
    throw thrown;
  }
}
