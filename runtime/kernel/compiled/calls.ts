// Calls from emitted code.
import { Domain } from "../../values/domain.js";
import { SLOT } from "../../values/heads.js";
import { isOwned, NOBODY, release } from "../../values/ownership.js";
import { FunctionEnvironment, Procedure, Builtin } from "../../values/procedure.js";
import type { Value } from "../../values/value.js";
import { LibraryFunction } from "../builtins.js";
import { call, calleeOf, callNamed, holdsArguments } from "../calls.js";
import type { Cell } from "../cell.js";
import type { Frame } from "../frame.js";
import type { Kernel } from "../kernel.js";
import { takesValues } from "../variables.js";
import { cachedSlot, NEW_SLOT } from "./cached-slots.js";

/** Gives any other value the `run` that procedures and built-ins have. */
export class OtherCallee {
  constructor(
    private readonly kernel: Kernel,
    readonly value: Value,
  ) {}

  run(...args: Value[]): Value {
    return call(this.kernel, this.value, args);
  }
}

/** A callee that takes its arguments unevaluated, so that the evaluator must make the call. */
export class HeldCallee {
  readonly holds = true;
  constructor(readonly value: Value) {}
}

type Callee = Procedure | Builtin | OtherCallee;

export function callable(kernel: Kernel, value: Value): Callee | HeldCallee {
  if (takesValues(value)) return value;
  const inner =
    value instanceof Domain
      ? cachedSlot(kernel, value, NEW_SLOT)
      : value instanceof FunctionEnvironment && value.evaluator;
  if (takesValues(inner)) return inner;
  return holdsArguments(kernel, value) ? new HeldCallee(value) : new OtherCallee(kernel, value);
}

export function resolve(kernel: Kernel, cell: Cell, at: number): Callee | HeldCallee {
  if (cell.value instanceof Builtin) return cell.value;
  kernel.frame.at = at;
  return callable(kernel, cell.fixed ?? calleeOf(kernel, cell.name));
}

/** For arguments among which there are sequences. */
export function spread(kernel: Kernel, callee: Callee, args: readonly Value[]): Value {
  return call(kernel, callee instanceof OtherCallee ? callee.value : callee, args);
}

export function apply(kernel: Kernel, cell: Cell, args: readonly Value[], at: number): Value {
  kernel.frame.at = at;
  return cell.callee?.kind === "builtin" ? cell.callee.apply(args) : callNamed(kernel, cell.name, args);
}

/** `apply` for one or two arguments, and a cell that is intact. */
export function applyToFew(kernel: Kernel, cell: Cell, at: number, a: Value, b?: Value): Value {
  kernel.frame.at = at;
  const { callee } = cell;
  const result = callee instanceof LibraryFunction ? callee.shortcut?.(kernel, a, b) : undefined;
  return result ?? apply(kernel, cell, b === undefined ? [a] : [a, b], at);
}

/** One `holder::name` in the code, with what it found last. */
export class SlotSite {
  private domain: Domain | undefined = undefined;
  private version = 0;
  private slot: Value = 0;

  constructor(private readonly name: string) {}

  read(kernel: Kernel, holder: Value, at: number): Value {
    if (holder === this.domain && holder.version === this.version && kernel.pristine) return this.slot;
    kernel.frame.at = at;
    const slot = callNamed(kernel, SLOT, [holder, this.name]);
    // A container is left out, since its domain may come to own it.
    const isLasting = typeof slot !== "object" || slot.kind === "procedure" || slot.kind === "builtin";
    if (isLasting && holder instanceof Domain && holder.slots.get(this.name) === slot) {
      this.domain = holder;
      this.version = holder.version;
      this.slot = slot;
    }
    return slot;
  }
}

/*
 * `L := f(L)` need not copy: the caller gives up the container, and takes over the one that comes back.
 * An error in between ends the caller too, so nobody sees a half-changed L.
 */

function calleeFrame(kernel: Kernel, callee: Callee): Frame | undefined {
  const isPlain = callee instanceof Procedure && callee.memo === undefined;
  return isPlain && kernel.depth < kernel.readyDepth ? kernel.frames[kernel.depth + 1] : undefined;
}

/** Returns the frame to pass to `takeBack`. */
export function handOver(kernel: Kernel, callee: Callee, argument: Value | undefined): Frame | undefined {
  const frame = calleeFrame(kernel, callee);
  if (frame === undefined) return undefined;
  frame.handed = undefined;
  if (isOwned(argument) && argument.owner === kernel.frame) argument.owner = frame;
  return frame;
}

/** For a variable whose value is the procedure's result. */
export function handBack(frame: Frame, result: Value): Value {
  if (isOwned(result) && result.owner === frame) frame.handed = result;
  return release(result);
}

export function takeBack(frame: Frame, from: Frame | undefined, result: Value): Value {
  if (from?.handed !== result) return result;
  from.handed = undefined;
  if (typeof result === "object" && "owner" in result && result.owner === NOBODY) result.owner = frame;
  return result;
}
