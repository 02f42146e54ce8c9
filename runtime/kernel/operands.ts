// What `op` finds in each kind of value.
import { polyToExpression } from "../values/algebra/poly-expression.js";
import { ArrayValue, HfArray } from "../values/array.js";
import { Element } from "../values/domain.js";
import { Expression, itemsOf, Sequence, sequenceOf, symbolicCall } from "../values/expression.js";
import { EQUAL, EXPRSEQ, RANGE } from "../values/heads.js";
import { List } from "../values/list.js";
import { release } from "../values/ownership.js";
import type { Procedure, ProcedureCode } from "../values/procedure.js";
import { identifier, NIL } from "../values/symbols.js";
import { Table } from "../values/table.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";
import { overload } from "./slots.js";

/** Without overloading. Of a container that has an owner, keep neither the array nor an unreleased entry. */
export function operandsOf(kernel: Kernel, value: Value): readonly Value[] {
  if (typeof value !== "object") return [value];
  switch (value.kind) {
    case "expression":
      return value.operands;
    case "list":
    case "sequence":
      return value.items;
    case "set":
      return value.sorted();
    case "element":
      return value.parts;
    case "rational":
      return [value.numerator, value.denominator];
    case "complex":
      return [value.re, value.im];
    case "table":
      return value.sorted().map((pair) => new Expression(EQUAL, pair.map(release)));
    case "array":
      return Array.from(value.items, (entry) => entry ?? NIL);
    case "hfarray":
      return Array.from(value.real, (_, offset) => value.entryAt(offset));
    case "poly": {
      const ring = value.modulus === undefined ? identifier("Expr") : symbolicCall("IntMod", [value.modulus]);
      return [polyToExpression(kernel, value), new List(value.variables), ring];
    }
    case "domain":
      return Array.from(value.slots, ([name, slot]) => new Expression(EQUAL, [name, release(slot)]));
    case "local":
      return [value.distance, value.index];
    case "procedure":
      return procedureOperands(value.code, value);
    case "code":
      return procedureOperands(value, undefined);
    case "builtin":
      return [value, NIL, NIL];
    case "funcenv": {
      const slots = new Table();
      for (const [name, slot] of value.slots) slots.set(name, slot);
      return [value.evaluator, value.printer, slots.size > 0 ? slots : NIL];
    }
    default:
      return [value];
  }
}

/** How many operands there are, without listing those of a container. */
export function operandCount(kernel: Kernel, value: Value): number {
  if (typeof value !== "object") return 1;
  switch (value.kind) {
    case "array":
      return value.items.length;
    case "list":
    case "expression":
    case "set":
    case "table":
      return value.size;
    case "hfarray":
      return value.real.length;
    default:
      return operandsOf(kernel, value).length;
  }
}

/** The operand at a position from 0, released, without listing those of a container. */
export function operandAt(kernel: Kernel, value: Value, position: number): Value | undefined {
  if (value instanceof Table) {
    const key = value.sortedKeys().at(position);
    return key === undefined ? key : new Expression(EQUAL, [key, release(value.get(key)) ?? NIL]);
  }
  if (value instanceof ArrayValue || value instanceof HfArray) {
    if (position >= operandCount(kernel, value)) return undefined;
    return value instanceof HfArray ? value.entryAt(position) : (release(value.items[position]) ?? NIL);
  }
  return release(operandsOf(kernel, value).at(position));
}

export function zerothOperand(value: Value): Value | undefined {
  if (value instanceof Expression) return value.head;
  if (value instanceof Element) return value.domain;
  if (value instanceof Sequence) return value.items.length > 0 ? EXPRSEQ : undefined;
  if (!(value instanceof ArrayValue || value instanceof HfArray)) return undefined;
  const ranges = value.bounds.map(({ low, high }) => new Expression(RANGE, [low, high]));
  return new Sequence([ranges.length, ...ranges]);
}

function procedureOperands({ parts }: ProcedureCode, procedure: Procedure | undefined): Value[] {
  const names = (list: readonly string[]): Value =>
    list.length === 0 ? NIL : sequenceOf(list.map(identifier));
  return [
    names(parts.parameters.map(({ name }) => name)),
    names(parts.locals),
    names(parts.options),
    parts.body,
    procedure?.remembered?.copy() ?? NIL,
    procedure?.name ?? parts.name ?? NIL,
    procedure?.domain ?? NIL,
  ];
}

/** What `for x in` and `$ x in` walk through: the operands, as a domain's `op` slot shows them. */
export function visibleOperands(kernel: Kernel, value: Value): readonly Value[] {
  if (value instanceof List || value instanceof Sequence) return value.items;
  if (value instanceof Expression) return value.operands;
  const shown = value instanceof Element ? overload(kernel, "op", [value]) : undefined;
  return shown === undefined ? operandsOf(kernel, value) : itemsOf(shown);
}
