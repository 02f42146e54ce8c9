// The operators and functions that emitted code computes itself when it finds machine numbers.
import { isBasicDomainName } from "../../runtime/kernel/domains.js";
import { isOpaque } from "../../runtime/kernel/settled.js";
import { Expression, isCall } from "../../runtime/values/expression.js";
import { FiniteSet } from "../../runtime/values/finite-set.js";
import { HOLD, INDEX, SLOT } from "../../runtime/values/heads.js";
import { List } from "../../runtime/values/list.js";
import { Constant, Identifier } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";

/** What the result is likely to be, given what the operands are. */
export type Yield = "operands" | "fraction" | "integer" | "analytic" | "float" | "anything";

export interface Operation {
  readonly name: string;
  readonly least: number;
  readonly most: number;
  readonly yields: Yield;
}

/** Longer sums and argument lists are left to the evaluator's loops. */
export const MAX_OPERANDS = 100;

const row = (names: string, least: number, most: number, yields: Yield): [string, Operation][] =>
  names.split(" ").map((name) => [name, { name, least, most, yields }]);

const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...row("_plus _mult min max", 2, MAX_OPERANDS, "operands"),
  ...row("_negate abs", 1, 1, "operands"),
  ...row("_power", 2, 2, "operands"),
  ...row("_divide", 2, 2, "fraction"),
  ...row("_mod _div modp", 2, 2, "integer"),
  ...row("nops length floor ceil round trunc", 1, 1, "integer"),
  ...row("sqrt exp ln sin cos arctan", 1, 1, "analytic"),
  ...row("float", 1, 1, "float"),
  ...row("extop op", 2, 2, "anything"),
  ...row("type domtype", 1, 1, "anything"),
]);

export function operationOf(code: Value): Operation | undefined {
  if (!(code instanceof Expression) || !(code.head instanceof Identifier)) return undefined;
  const operation = OPERATIONS.get(code.head.name);
  const count = code.operands.length;
  return operation !== undefined && count >= operation.least && count <= operation.most
    ? operation
    : undefined;
}

/** `kernel.pristine` guards the operators; a function is guarded by its own cell. */
export function isOperator({ name }: Operation): boolean {
  return name.startsWith("_");
}

export function isIndexing(code: Value): code is Expression & { readonly head: typeof INDEX } {
  return isCall(code, INDEX) && code.operands.length > 0 && code.operands.length <= MAX_OPERANDS;
}

/** The holder and the name of `holder::name`. */
export function slotParts(code: Value): { holder: Value; name: string } | undefined {
  const [holder, name] = isCall(code, SLOT) && code.operands.length === 2 ? code.operands : [];
  return typeof name === "string" ? { holder, name } : undefined;
}

/** Whether the code is its own value: a number, a string, or a list or set of such. */
export function isConstant(code: Value): boolean {
  if (code instanceof List) return code.items.every(isConstant);
  return code instanceof FiniteSet ? code.members.every(isConstant) : isOpaque(code);
}

/** `[x, y]`, which as a key need not be built. */
export function isPurePair(code: Value): code is List & { readonly items: readonly [Value, Value] } {
  return code instanceof List && code.items.length === 2 && code.items.every(isPure);
}

const purity = new WeakMap<Expression, boolean>();

/** Whether the code only reads and computes, unless a domain overloads something in it. */
export function isPure(code: Value): boolean {
  if (typeof code !== "object") return true;
  if (!(code instanceof Expression))
    return code.kind === "identifier" || code.kind === "local" || isConstant(code);
  let pure = purity.get(code);
  if (pure === undefined) {
    pure = isIndexing(code)
      ? code.operands.every((operand, position) => isPure(operand) || (position > 0 && isPurePair(operand)))
      : operationOf(code) !== undefined && code.operands.every(isPure);
    purity.set(code, pure);
  }
  return pure;
}

/** Whether the code computes a number from numbers. */
export function isArithmetic(code: Value): boolean {
  const operation = operationOf(code);
  return (
    operation !== undefined && operation.yields !== "anything" && !["nops", "length"].includes(operation.name)
  );
}

/** Whether the code is likely to stand for a string, name, domain or constant, and never for a number. */
export function isSymbol(code: Value): boolean {
  if (code instanceof Identifier) return isBasicDomainName(code.name);
  if (isCall(code, HOLD)) return code.operands.length === 1 && code.operands[0] instanceof Identifier;
  return typeof code === "string" || typeof code === "boolean" || code instanceof Constant;
}
