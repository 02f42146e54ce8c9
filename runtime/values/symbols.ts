import { hashText } from "./hash-mixing.js";
import { shareFields } from "./value.js";

/** A global name. There is one object for each name, so `===` compares them; its value lives in a kernel. */
export class Identifier {
  declare readonly kind: "identifier";
  /** Equal to no other object, so that emitted code may compare it with `===`. */
  declare readonly isUnique: true;
  readonly hash: number;
  /** How many operands the operator of this name takes; 0 where that is not fixed. */
  arity = 0;

  /** @param number counts from 0, so that a kernel can keep its cells in an array */
  private constructor(
    readonly name: string,
    readonly number: number,
  ) {
    this.hash = ~hashText(name);
  }

  private static readonly interned = new Map<string, Identifier>();

  static named(name: string): Identifier {
    let found = Identifier.interned.get(name);
    if (found === undefined)
      Identifier.interned.set(name, (found = new Identifier(name, Identifier.interned.size)));
    return found;
  }
}
shareFields(Identifier, { kind: "identifier", isUnique: true });

export const identifier: (name: string) => Identifier = Identifier.named;

/** A value that is alone of its type. */
export class Constant {
  declare readonly kind: "constant";
  declare readonly isUnique: true;
  constructor(
    readonly name: string,
    readonly domainName: string,
  ) {}
}
shareFields(Constant, { kind: "constant", isUnique: true });

export const NIL = new Constant("NIL", "DOM_NIL");
export const FAIL = new Constant("FAIL", "DOM_FAIL");
export const UNKNOWN = new Constant("UNKNOWN", "DOM_BOOL");
/** `-infinity` is the product of this and -1. */
export const INFINITY = new Constant("infinity", "stdlib::Infinity");
export const UNDEFINED = new Constant("undefined", "stdlib::Undefined");
