import { Syntax } from "../syntax/syntax.js";
import { DEFAULT_LIMITS, type Context, type Limits } from "../values/context.js";
import type { Domain } from "../values/domain.js";
import { Fault, limitExceeded } from "../values/fault.js";
import { DOUBLE_DIGITS } from "../values/numbers/types.js";
import { nextSerial } from "../values/serial.js";
import type { Place } from "../values/source.js";
import { identifier, type Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { call, callNamed } from "./calls.js";
import type { Cell } from "./cell.js";
import { show } from "./display.js";
import { evaluate } from "./evaluate.js";
import type { FileAccess } from "./file-access.js";
import { Frame, placeOf } from "./frame.js";
import type { Jump } from "./jumps.js";
import type { UnitSource } from "./units.js";
import { createCell, type Saved } from "./variables.js";

/** Everything that a kernel can reach outside itself. */
export interface Surroundings {
  /** Takes results and printed text, line ends included. */
  readonly write: (text: string) => void;
  readonly warn: (message: string, place: Place | undefined) => void;
  readonly files?: FileAccess;
  readonly limits?: Partial<Limits>;
  /** Asked now and then during a computation; `true` stops it. */
  readonly interrupted?: () => boolean;
  /** Asked every few milliseconds. */
  readonly lacksMemory?: () => boolean;
}

export const DEFAULT_LEVEL = 100;
export const DEFAULT_MAXDEPTH = 500;
export const OUT_OF_STEPS = "Execution MaxSteps exceeded.";
/** The units of work between two looks at the clock. */
const FUEL = 4000;
const GLANCES_PER_LOOK = 16;
const MEMORY_INTERVAL_MS = 16;
const MAX_DESCRIPTION = 200;

/** One MuPAD session. The rules that act on this state live in the files beside this one. */
export class Kernel implements Context {
  readonly limits: Limits;
  syntax = new Syntax();
  /** Where compiled code comes from: loaded modules, and the compiler if there is one. */
  readonly unitSources: UnitSource[] = [];

  readonly frames = [new Frame(0)];
  depth = 0;
  /** Up to this depth, frames exist and MAXDEPTH allows a call. */
  readyDepth = 0;
  readonly saved: Saved[] = [];
  /** The `break`, `next` or `return` that the evaluator is carrying out. */
  jump: Jump | undefined = undefined;

  /** Whether the running script shows its results. One that it reads does the same. */
  echoes = false;

  digits = DOUBLE_DIGITS;
  maxLevel = DEFAULT_LEVEL;
  maxDepth = DEFAULT_MAXDEPTH;
  typeChecks: "Always" | "Interactive" | "None" = "Interactive";

  /** No operator has been rebound. Emitted code tests this before it computes inline. */
  pristine = true;
  /** Nor has any function that emitted code inlines. */
  inlining = true;
  /** Both hold, and floats are doubles. */
  doubles = true;
  /** Changes whenever a value that evaluated to itself may no longer do so. */
  epoch = nextSerial();

  fuel = FUEL;
  /** The time at which the host's limit ends the computation, and that of the innermost `traperror`. */
  deadline = Infinity;
  trapDeadline = Infinity;
  /** How often the fuel has run out, and the count at which a `traperror` with `MaxSteps` ends the computation. */
  polls = 0;
  trapPolls = Infinity;
  private glances = GLANCES_PER_LOOK;
  private memoryDue = Date.now() + MEMORY_INTERVAL_MS;

  /** The basic domains by the kinds of their values, as far as they have been asked for. */
  readonly domainsByKind: Partial<Record<string, Domain>> = {};

  /** By the identifiers' numbers. */
  private readonly cells: (Cell | undefined)[] = [];
  private readonly states = new Map<unknown, unknown>();

  constructor(readonly surroundings: Surroundings) {
    this.limits = { ...DEFAULT_LIMITS, ...surroundings.limits };
    this.frames[0].level = DEFAULT_LEVEL;
  }

  get frame(): Frame {
    return this.frames[this.depth];
  }

  cell(name: Identifier): Cell {
    return this.cells[name.number] ?? createCell(this, name, this.cells);
  }

  cellNamed(name: string): Cell {
    return this.cell(identifier(name));
  }

  hasUsed(name: Identifier): boolean {
    return this.cells[name.number] !== undefined;
  }

  /** The cells of all names used so far. */
  usedCells(): Cell[] {
    return Object.values(this.cells).filter((cell) => cell !== undefined);
  }

  /** What `create` returned when this kernel first asked for it. */
  state<State>(create: (kernel: Kernel) => State): State {
    let state = this.states.get(create) as State | undefined;
    if (state === undefined) this.states.set(create, (state = create(this)));
    return state;
  }

  evaluate(code: Value): Value {
    return evaluate(this, code);
  }

  /** Does not evaluate the arguments again. */
  call(callee: Value, args: readonly Value[]): Value {
    return call(this, callee, args);
  }

  callNamed(name: string, args: readonly Value[]): Value {
    return callNamed(this, identifier(name), args);
  }

  describe(value: Value): string {
    return show(this, value, MAX_DESCRIPTION);
  }

  warn(message: string): void {
    this.surroundings.warn(message, placeOf(this.frame));
  }

  tick(work = 1): void {
    if ((this.fuel -= Math.min(work, FUEL + 1) | 0) < 0) this.poll();
  }

  /** For work that is not counted, and may be long: every so often, looks at the clock. */
  glance(): void {
    if (--this.glances > 0) return;
    this.glances = GLANCES_PER_LOOK;
    if (Date.now() >= this.memoryDue) this.watch();
  }

  /** `tick(1)`, small enough to be inlined everywhere. */
  step(): void {
    if (--this.fuel < 0) this.poll();
  }

  poll(): void {
    this.fuel = FUEL;
    if (++this.polls >= this.trapPolls) throw new Fault("timeout", OUT_OF_STEPS, { origin: "" });
    this.watch();
  }

  /** Ends the computation if Ctrl-C, a time limit or a full heap demands it. */
  readonly watch = (): void => {
    const { interrupted, lacksMemory } = this.surroundings;
    if (interrupted?.()) throw new Fault("interrupted", "Interrupted.", { origin: "" });
    const now = Date.now();
    if (now >= Math.min(this.deadline, this.trapDeadline)) {
      throw new Fault("timeout", "Execution time exceeded.", { origin: "" });
    }
    if (now < this.memoryDue) return;
    const isFull = lacksMemory?.();
    this.memoryDue = Date.now() + MEMORY_INTERVAL_MS;
    if (isFull) throw limitExceeded("The memory is nearly full.", "");
  };
}

// V8 throws optimised code away when it first takes a branch, so it is shown these two before any is made.
const rehearsal = new Kernel({ write() {}, warn() {} });
for (let round = 0; round < 40; round++) {
  rehearsal.tick(FUEL + 1);
  rehearsal.fuel = 0;
  rehearsal.step();
}
