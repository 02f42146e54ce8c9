/*
 * Guesses which kind of number each variable and formula holds. A hint only chooses the fast paths that
 * are worth emitting; every one of them is guarded, so a wrong guess costs time and nothing else.
 */
import { walkCode } from "../../runtime/values/code-walk.js";
import { Expression, isCall, Local } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import { isInexact, isInteger } from "../../runtime/values/numbers/types.js";
import { ProcedureCode } from "../../runtime/values/procedure.js";
import { Identifier, NIL } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { operationOf, type Operation } from "./operations.js";
import { contains, isGenerator, isLoop, ownPosition } from "./shapes.js";

/** In the order in which they win when numbers are combined. */
const HINTS = ["integer", "exact", "unknown", "float"] as const;
export type Hint = (typeof HINTS)[number];

function join(a: Hint, b: Hint): Hint {
  return HINTS.indexOf(a) > HINTS.indexOf(b) ? a : b;
}

export function hintOfResult({ yields }: Operation, operands: readonly Hint[]): Hint {
  const joined = operands.reduce(join, "integer");
  switch (yields) {
    case "operands":
      return joined;
    case "fraction":
      return join(joined, "exact");
    case "analytic":
      return joined === "integer" || joined === "exact" ? "exact" : "float";
    case "anything":
      return "unknown";
    default:
      return yields;
  }
}

function keyOf(code: Value): Identifier | string | undefined {
  if (code instanceof Local) return `${code.distance}.${code.index}`;
  return code instanceof Identifier ? code : undefined;
}

/** Whether the new value builds on the old one, other than by counting. */
function isUpdate(variable: Identifier, value: Value): boolean {
  const counts =
    isCall(value, heads.PLUS) && value.operands.every((term) => term === variable || isInteger(term));
  return !counts && contains(value, (node) => node === variable);
}

export class NumberHints {
  private readonly hints = new Map<Identifier | string | undefined, Hint>();
  /** Variables that count, index or meet `mod`. */
  private readonly integral = new Set<Identifier | string | undefined>();
  private readonly counters = new Set<Identifier | string | undefined>();
  private readonly holdsNonFloats = new Set<Identifier | string | undefined>();
  /** Identifiers that the code gives a value of its own, as it does to a local. */
  private readonly ownGlobals = new Set<Identifier | string | undefined>();
  private readonly assignments: (readonly [target: Value, value: Value | undefined])[] = [];

  constructor(
    body: Value,
    private readonly parameterCount: number,
  ) {
    walkCode(body, (node) => {
      if (node instanceof Expression) this.note(node);
      return !(node instanceof ProcedureCode);
    });
    for (const [target, value] of this.assignments)
      if (target instanceof Identifier && (value === undefined || !isUpdate(target, value)))
        this.ownGlobals.add(target);
    // Each round raises some hint, and there are few to pass through.
    for (let round = 0; round < 8 && this.propagate(); round++);
    // A copy of a variable that may hold an integer may hold one too, so this spreads.
    for (let count = -1; count < this.holdsNonFloats.size;) {
      count = this.holdsNonFloats.size;
      for (const [target, value] of this.assignments)
        if (!this.givesFloat(value)) this.holdsNonFloats.add(keyOf(target));
    }
  }

  of(code: Value): Hint {
    if (code instanceof Expression) {
      const operation = operationOf(code);
      if (operation !== undefined)
        return hintOfResult(
          operation,
          code.operands.map((operand) => this.of(operand)),
        );
      return isCall(code, heads.IF)
        ? code.operands
            .slice(1)
            .map((branch) => this.of(branch))
            .reduce(join, "integer")
        : "unknown";
    }
    const key = keyOf(code);
    if (key === undefined) return isInexact(code) ? "float" : isInteger(code) ? "integer" : "exact";
    const hint = this.hints.get(key) ?? this.firstGuess(code);
    return hint === "unknown" && this.integral.has(key) ? "integer" : hint;
  }

  /** Whether the variable is that of a counting loop, or a local that only ever gets integers. */
  counts(variable: Value): boolean {
    const key = keyOf(variable);
    return this.counters.has(key)
      ? this.of(variable) === "integer"
      : this.isDeclaredLocal(variable) && this.hints.get(key) === "integer";
  }

  /** Whether the variable gets nothing but floats. */
  isAlwaysFloat(variable: Value): boolean {
    return (
      (this.isDeclaredLocal(variable) || variable instanceof Identifier) &&
      this.of(variable) === "float" &&
      !this.holdsNonFloats.has(keyOf(variable))
    );
  }

  private givesFloat(code: Value | undefined): boolean {
    if (!(code instanceof Expression))
      return code !== undefined && (isInexact(code) || this.isAlwaysFloat(code));
    const yields = operationOf(code)?.yields;
    if (yields === undefined || yields === "integer" || yields === "anything") return false;
    return yields === "float" || code.operands.some((operand) => this.givesFloat(operand));
  }

  private firstGuess(variable: Value): Hint {
    return this.isDeclaredLocal(variable) || this.ownGlobals.has(keyOf(variable)) ? "integer" : "unknown";
  }

  private isDeclaredLocal(code: Value): boolean {
    return (ownPosition(code) ?? -1) >= this.parameterCount;
  }

  /** The positions of the own variables that are assigned computed floats, and so gain by being unboxed. */
  floatAccumulators(): Set<number> {
    const positions = new Set<number>();
    for (const [target, value] of this.assignments) {
      const position = ownPosition(target);
      if (position === undefined || value === undefined) continue;
      const yields = operationOf(value)?.yields;
      const isComputed =
        yields === undefined
          ? ownPosition(value) !== undefined && this.of(value) === "float"
          : yields !== "anything";
      if (isComputed && mayBeFloat(this.of(value)) && mayBeFloat(this.of(target))) positions.add(position);
    }
    return positions;
  }

  private note(code: Expression): void {
    const { head, operands } = code;
    const [first, second] = operands;
    if (head === heads.ASSIGN && operands.length === 2) {
      const targets = typeof first === "object" && first.kind === "list" ? first.items : undefined;
      if (targets === undefined) this.assignments.push([first, second]);
      for (const target of targets ?? []) this.assignments.push([target, undefined]);
    } else if ((head === heads.FOR || head === heads.FOR_DOWN) && isLoop(code)) {
      this.assignments.push([first, second]);
      if (operands[3] !== NIL) this.assignments.push([first, operands[3]]);
      this.integral.add(keyOf(first));
      this.counters.add(keyOf(first));
    } else if (head === heads.FOR_IN && isLoop(code)) {
      this.assignments.push([first, undefined]);
    } else if (head === heads.SEQIN && isGenerator(code)) {
      this.assignments.push([second, undefined]);
    } else if (isGenerator(code) && operands.length > 2) {
      this.integral.add(keyOf(second));
      this.counters.add(keyOf(second));
    } else if (head === heads.MOD || head === heads.DIV || head === heads.INDEX) {
      for (const operand of operands.slice(head === heads.INDEX ? 1 : 0)) this.noteIntegral(operand);
    }
  }

  private noteIntegral(code: Value): void {
    const isRingOperation =
      isCall(code, heads.PLUS) || isCall(code, heads.MULT) || isCall(code, heads.NEGATE);
    if (isRingOperation) for (const operand of code.operands) this.noteIntegral(operand);
    else this.integral.add(keyOf(code));
  }

  private propagate(): boolean {
    let changed = false;
    for (const [target, value] of this.assignments) {
      const key = keyOf(target);
      if (key === undefined) continue;
      const before = this.hints.get(key) ?? this.firstGuess(target);
      const after = join(before, value === undefined ? "unknown" : this.of(value));
      changed ||= after !== before;
      this.hints.set(key, after);
    }
    return changed;
  }
}

export function mayBeFloat(hint: Hint): boolean {
  return hint === "float" || hint === "unknown";
}
