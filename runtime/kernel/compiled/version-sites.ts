// Choosing among the versions of a loop or procedure, and pausing those that keep giving up.
import type { Quick, QuickBody } from "../../values/procedure.js";

/** The point at which a version stopped is negative if that was by plan, and 0 at the end of a slice. */
type LoopState = readonly [point: number, rounds: number, ...variables: unknown[]];
type LoopVersion = (...variables: unknown[]) => LoopState | undefined;

/** The pause after a miss doubles, up to this power of two. */
const MAX_MISSES = 16;
/** A version that has run more rounds has paid for its call. */
const FEW_ROUNDS = 32;

export class LoopSite {
  version: LoopVersion;
  private misses = 0;
  /** The rounds to leave to the general code. */
  private wait = 0;

  constructor(private readonly flavours: readonly LoopVersion[]) {
    this.version = flavours[0];
  }

  isDue(): boolean {
    return this.wait === 0 || this.wait-- < 0;
  }

  /** Where the general code takes over. */
  pointOf(state: LoopState | undefined): number {
    const point = state === undefined ? 0 : state[0];
    if (state !== undefined && state[1] > FEW_ROUNDS) this.misses = 0;
    else if (state === undefined || point > 0) this.missed();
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
const FIRST_CALLS = 2;
/** For each time that the kernel has polled during work that was thrown away. */
const CALLS_PER_POLL = 16_000;

export class QuickSite implements Quick {
  body: QuickBody;
  /** The calls to leave to the general code. */
  wait = FIRST_CALLS;
  private flavour: QuickBody;
  private misses = 0;

  constructor(private readonly flavours: readonly QuickBody[]) {
    this.body = this.flavour = flavours[0];
  }

  countDown(): undefined {
    if (--this.wait === 0 && this.body !== this.flavour) this.body = this.flavour;
  }

  switchFlavour(): void {
    if (this.flavours.length > 1) this.body = this.flavour = after(this.flavours, this.flavour);
  }

  missed(polls: number): undefined {
    this.misses = Math.min(this.misses + 1, MAX_MISSES);
    this.wait = ((1 << this.misses) >> 2) + Math.min(polls * CALLS_PER_POLL, 2 ** 29);
    // Other versions call the body without a look at `wait`.
    if (this.wait > FIRST_CALLS) this.body = declined;
  }
}

export function declined(): undefined {
  return undefined;
}
