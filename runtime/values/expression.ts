import { SLOT } from "./heads.js";
import type { Place } from "./source.js";
import { identifier, Identifier } from "./symbols.js";
import { shareFields, type Value } from "./value.js";

/** A function call, operator or statement (DOM_EXPR). */
export class Expression {
  declare readonly kind: "expression";
  /** Cached by `hashOf`; 0 until then. */
  hash = 0;
  /** Set on a sum, product or power in canonical form, as against one that stands as it was written. */
  canonical = false;
  /** The kernel epoch in which this was last seen to evaluate to itself. */
  settledEpoch = 0;

  constructor(
    readonly head: Value,
    readonly operands: readonly Value[],
    readonly place: Place | undefined = undefined,
  ) {}

  get size(): number {
    return this.operands.length;
  }
}
shareFields(Expression, { kind: "expression" });

/** The call that a function returns when it cannot compute a result. */
export function symbolicCall(name: string, args: readonly Value[]): Expression {
  return new Expression(identifier(name), args);
}

/** A name or a call: something that may yet come to stand for a number. */
export function isSymbolic(value: Value | undefined): boolean {
  return typeof value === "object" && (value.kind === "identifier" || value.kind === "expression");
}

/** Narrows without excluding other expressions from the `else` branch. */
export type CallOf = Expression & { readonly head: Identifier };

/** An operator with too few or too many operands, such as `hold(_range)(1)`, counts as some unknown function. */
export function isCall(value: Value | undefined, head: Identifier): value is CallOf {
  return (
    value instanceof Expression &&
    value.head === head &&
    (head.arity === 0 || head.arity === value.operands.length)
  );
}

/** `a, b, c`. An evaluated one is flat and never has exactly one item; `null()` is the empty one. */
export class Sequence {
  declare readonly kind: "sequence";
  /** @param isFlat known to hold no sequence, so that nobody need look */
  constructor(
    readonly items: readonly Value[],
    readonly isFlat = false,
  ) {}
}
shareFields(Sequence, { kind: "sequence" });

export const NULL = new Sequence([]);

/** The value that stands for these items, which must be flat. */
export function sequenceOf(items: readonly Value[]): Value {
  if (items.length === 1) return items[0];
  return items.length === 0 ? NULL : new Sequence(items);
}

/** `sequenceOf` for items that have been seen to be flat. */
export function flatSequenceOf(items: readonly Value[]): Value {
  return items.length > 1 ? new Sequence(items, true) : sequenceOf(items);
}

export function flatItems({ items, isFlat }: Sequence): readonly Value[] {
  return isFlat === true ? items : flatten(items);
}

/** The inverse of `sequenceOf`. */
export function itemsOf(value: Value): readonly Value[] {
  return value instanceof Sequence ? value.items : [value];
}

export function pushFlat(target: Value[], value: Value): void {
  if (value instanceof Sequence) for (const item of value.items) pushFlat(target, item);
  else target.push(value);
}

/** Splices sequences in. Returns the array itself when it holds none. */
export function flatten<Values extends readonly Value[]>(values: Values): Values | Value[] {
  for (let i = 0; i < values.length; i++) {
    if (values[i] instanceof Sequence) {
      const flat: Value[] = [];
      for (const value of values) pushFlat(flat, value);
      return flat;
    }
  }
  return values;
}

export const PROCNAME_INDEX = 0;
export const DOM_INDEX = 1;
/** Parameters count from here, and declared locals follow them. */
export const FIRST_VARIABLE_INDEX = 2;

/** A parameter or local (DOM_VAR) of the procedure `distance` levels further out. */
export class Local {
  declare readonly kind: "local";
  constructor(
    readonly distance: number,
    readonly index: number,
    readonly name: string,
    readonly place: Place | undefined = undefined,
  ) {}
}
shareFields(Local, { kind: "local" });

/** Whether a head is one of the functions behind the operators and statements. */
export function isOperator(head: Value): head is Identifier {
  return head instanceof Identifier && head.name.startsWith("_");
}

/** The code for a name such as `x` or `numlib::tau`. It is never parsed, so it can run nothing. */
export function codeOfName(name: string): Value {
  const [root, ...slots] = name.split("::");
  return slots.reduce<Value>((holder, slot) => new Expression(SLOT, [holder, slot]), identifier(root));
}
