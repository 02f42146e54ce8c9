// Binding the library's definitions to a kernel.
import { Fault, invalidArgumentCount } from "../values/fault.js";
import { release } from "../values/ownership.js";
import { Builtin, Procedure } from "../values/procedure.js";
import type { Value } from "../values/value.js";
import { flatArguments } from "./calls.js";
import { basicDomain, isBasicDomainName, libraryDomain } from "./domains.js";
import type { Kernel } from "./kernel.js";
import { endLoans } from "./procedures.js";
import { definitionOf, isPackage, type FunctionDefinition, type Shortcut } from "./registry.js";
import { overloadingSlot } from "./slots.js";

export class LibraryFunction extends Builtin {
  readonly shortcut: Shortcut | undefined;
  readonly callback: number | undefined;
  private readonly least: number;
  private readonly most: number;
  private readonly flattens: boolean;
  private readonly borrows: boolean;
  private readonly overloadable: boolean | "first";
  private readonly implementation: FunctionDefinition["run"];

  constructor(
    private readonly kernel: Kernel,
    name: string,
    {
      arity,
      holds = false,
      keepsSequences,
      borrows = false,
      overloadable,
      run,
      shortcut,
      callback,
    }: FunctionDefinition,
  ) {
    super(name, holds);
    [this.least, this.most] = typeof arity === "number" ? [arity, arity] : arity;
    this.flattens = !holds && !keepsSequences;
    this.borrows = borrows;
    // A slot that is written in TypeScript is already the overloading.
    this.overloadable = overloadable ?? !(holds || name.includes("::"));
    this.implementation = run;
    this.shortcut = shortcut;
    this.callback = callback;
  }

  apply(args: readonly Value[]): Value {
    const { kernel, shortcut } = this;
    if (shortcut === undefined) return this.applyInFull(args);
    const { length } = args;
    const result =
      length === 1
        ? shortcut(kernel, args[0])
        : length === 2
          ? shortcut(kernel, args[0], args[1])
          : undefined;
    return result ?? this.applyInFull(args);
  }

  private applyInFull(given: readonly Value[]): Value {
    const { kernel } = this;
    let args = given;
    let hasElement = false;
    for (let i = 0; i < given.length; i++) {
      const arg = given[i];
      if (typeof arg !== "object") continue;
      if (!this.borrows) release(arg);
      const { kind } = arg;
      if (kind === "sequence" && this.flattens && args === given) args = flatArguments(kernel, given);
      hasElement ||= kind === "element" || kind === "poly" || kind === "hfarray" || kind === "sequence";
    }
    // A slot may keep the callback, and a sequence may move it to another position.
    const callback = hasElement && this.callback !== undefined && given[this.callback];
    if (callback instanceof Procedure) endLoans(callback.outer);
    const { depth } = kernel;
    kernel.glance();
    try {
      if (hasElement && this.overloadable) {
        const slot = overloadingSlot(
          kernel,
          this.name,
          this.overloadable === "first" ? args.slice(0, 1) : args,
        );
        if (slot !== undefined) return kernel.call(slot, args);
      }
      if (args.length < this.least || args.length > this.most) throw this.wrongCount(args.length);
      return this.implementation(kernel, args);
    } catch (thrown) {
      // Emitted code does arithmetic without these functions, and must report a limit in the same words.
      const isNameless = thrown instanceof Fault && thrown.code === "limit" && this.name.startsWith("_");
      if (thrown instanceof Fault && kernel.depth === depth && !isNameless) thrown.origin ??= this.name;
      throw thrown;
    }
  }

  private wrongCount(count: number): Fault {
    const { least, most } = this;
    const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
    return invalidArgumentCount(`Expected ${wanted}, but got ${count}.`);
  }
}

/** Also for functions that the library makes at run time. */
export function createBuiltin(kernel: Kernel, name: string, definition: FunctionDefinition): Builtin {
  return new LibraryFunction(kernel, name, definition);
}

const boundValues = (): Map<string, Value> => new Map();

/** What the library defines under a name such as `nops` or `numlib::tau`, whatever a script has assigned. */
export function libraryValue(kernel: Kernel, name: string): Value | undefined {
  const bound = kernel.state(boundValues);
  let value = bound.get(name);
  if (value === undefined) {
    value = bind(kernel, name);
    if (value !== undefined) bound.set(name, value);
  }
  return value;
}

function bind(kernel: Kernel, name: string): Value | undefined {
  if (isBasicDomainName(name)) return basicDomain(kernel, name);
  const definition = definitionOf(name);
  if (definition === undefined) return isPackage(name) ? libraryDomain(kernel, name) : undefined;
  if ("run" in definition) return createBuiltin(kernel, name, definition);
  return "value" in definition ? definition.value?.(kernel) : undefined;
}
