/*
 * A version is a second body for a loop or a procedure, with one way to compute each thing and no general way.
 * Where a guard fails it gives up, and the general code takes over. So it is small, V8 optimises it early, and
 * its variables can be plain integers and doubles.
 */
import type * as ES from "estree";
import { Identifier } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Hint } from "../../analyse/number-hints.js";
import { mayCall } from "../../analyse/shapes.js";
import type { Storage } from "../../analyse/storage.js";
import { variableUses, type Use } from "../../analyse/variable-uses.js";
import type { Formula } from "../formulas.js";
import { Guard } from "../guard.js";
import { allOf, ifElse, js, jsStatements, name } from "../templates.js";
import { ASSUMPTIONS, Unit, type Assumption } from "../unit.js";
import type { RegisterState } from "./registers.js";

/**
 * What a version takes numbers of unknown kind for. Code that mentions a float gets one `mixed` version, on
 * doubles. Other code gets one for integers, and one that insists on floats.
 */
export type Flavour = "integer" | "float" | "mixed";

/** Counts down in the version of a loop, which returns between two rounds once this is used up. */
export const ROUNDS_LEFT = name("$roundsLeft");

/** Thrown at code for which a version has no way. */
export class Unsupported extends Error {}

export function supported<Part>(part: Part | undefined): Part {
  if (part === undefined) throw new Unsupported();
  return part;
}

export class Version extends Unit {
  readonly uses: Map<string, Use>;
  /** By `keyOf`. */
  readonly registers = new Map<string, RegisterState>();
  /** What stands for a variable in the code being emitted: a loop's counter, or the item that an inlined function gets. */
  readonly bindings = new Map<string, Formula>();
  readonly failureLabel = this.label();
  /** Left when a callee has given up, which says nothing about this version's flavour. */
  readonly calleeLabel = this.label();
  /** Whether another flavour would give other code. */
  hasGuessed = false;
  /** A callee reads identifiers and captured variables where they live. */
  readonly callsProcedures: boolean;
  /** How many statements that stand as values enclose the code being emitted. Those must have no effects. */
  valueDepth = 0;
  /** Whether `result` may be `null`, for the number in `RESULT_NUMBER`. */
  hasUnboxedResult = false;
  private assumption = 0;

  constructor(
    parent: Unit,
    code: Value,
    readonly flavour: Flavour,
    storage: Storage,
    /** How many more nested calls MAXDEPTH allows. */
    public room: ES.Expression,
  ) {
    super(parent.links, parent.hints, storage, parent.variableNames, parent.parameterCount);
    this.uses = variableUses(code);
    this.callsProcedures = mayCall(code);
  }

  /** Nothing in a version can change the kernel's flags, so they are tested once. */
  override assuming(assumption: Assumption): ES.Expression[] {
    this.assumption = Math.max(this.assumption, ASSUMPTIONS.indexOf(assumption));
    return [];
  }

  /** Of the JavaScript function. */
  get ownName(): ES.Identifier {
    return name(`${this.flavour}$${this.region === undefined ? "body" : "loop"}`);
  }

  /** Marks the containers of the version's own variables. No two running quick bodies have the same room. */
  override get owner(): ES.Expression {
    return this.region === undefined ? js`$room` : super.owner;
  }

  requireIntact(name: Identifier): void {
    this.inline(name);
    this.assuming("inlining");
  }

  assumed(): ES.Expression {
    return allOf(super.assuming(ASSUMPTIONS[this.assumption]));
  }

  /** Whether a number with this hint is computed as an integer. */
  takesForInteger(hint: Hint): boolean {
    if (hint !== "unknown") return hint !== "float";
    this.hasGuessed = true;
    return this.flavour === "integer";
  }

  giveUp(label = this.failureLabel): ES.Statement[] {
    const { region } = this;
    return region
      ? [...jsStatements`${region.resume} = ${region.point};`, this.failureLabel.jump()]
      : [label.jump()];
  }

  /** Leaves the statement to the general code by plan, which a negative point says. */
  handOver(): ES.Statement[] {
    const { resume, point } = supported(this.region);
    return [...jsStatements`${resume} = ${-point};`, this.failureLabel.jump()];
  }

  /**
   * A function that is called often gets better code from V8, and sooner, than one that is optimised in
   * mid-call. So a loop runs in short slices, and then needs no polling inside.
   */
  endOfSlice(): ES.Statement[] {
    return jsStatements`if (--${ROUNDS_LEFT} < 0) { ${supported(this.region).resume} = 0; ${[this.failureLabel.jump()]}; }`;
  }

  require(test: ES.Expression): void {
    if (test.type !== "Literal" || test.value !== true) this.emit(ifElse(js`!${test}`, this.giveUp()));
  }

  /** Emits the tests that `compute` asks for. It must emit nothing itself that depends on them. */
  guarded<Result>(compute: (guard: Guard) => Result | undefined): Result {
    const guard = new Guard(this);
    const result = supported(compute(guard));
    this.require(guard.finish());
    return result;
  }

  /** Emits a statement or, if there is no way for it, gives up there. */
  orGiveUp(emit: () => void): void {
    const { exits, region, valueDepth, room } = this;
    const point = region?.next ?? region?.point;
    const bindings = [...this.bindings];
    try {
      this.emit(this.branch(emit)[0]);
    } catch (thrown) {
      if (!(thrown instanceof Unsupported)) throw thrown;
      Object.assign(this, { exits, valueDepth, room });
      this.bindings.clear();
      for (const [key, formula] of bindings) this.bindings.set(key, formula);
      if (region !== undefined) this.emit(jsStatements`${region.resume} = ${point ?? 0};`);
      this.emit(this.failureLabel.jump());
    }
  }
}
