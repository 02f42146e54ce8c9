// Comparisons with a string, a name or a domain, as in `type(e) = DOM_INT`. Such a value equals only itself.
import type * as ES from "estree";
import { Expression } from "../../runtime/values/expression.js";
import { FiniteSet } from "../../runtime/values/finite-set.js";
import { IN } from "../../runtime/values/heads.js";
import { identifier, Identifier } from "../../runtime/values/symbols.js";
import { isPure } from "../analyse/operations.js";
import { isSequence } from "./calls.js";
import { fastPath, type FastPath } from "./fast-paths.js";
import { formulaOf, formulasOf, type Formula } from "./formulas.js";
import { Guard } from "./guard.js";
import { evaluatedValueOf } from "./stored-values.js";
import { anyOf, js } from "./templates.js";
import { Unit } from "./unit.js";

const CONTAINS = identifier("contains");
const MAX_ALTERNATIVES = 12;

/** `typeof` first, so that each `===` sees one type only, which V8 compares without a call. */
function isIdentical(value: ES.Expression, type: string, other: ES.Expression): ES.Expression {
  return js`typeof ${value} === ${type} && ${value} === ${other}`;
}

export function isSameValue(unit: Unit, value: ES.Expression, other: ES.Expression): ES.Expression {
  if (other.type === "Literal") return isIdentical(value, typeof other.value, other);
  const known = unit.temporary();
  return js`(${known} = ${other}).isUnique === true ? ${isIdentical(value, "object", known)} : equal(${value}, ${known})`;
}

function isSymbolOf(guard: Guard, value: ES.Expression, symbol: Formula): ES.Expression | undefined {
  if (symbol.kind === "literal" && typeof symbol.value !== "object")
    return isIdentical(value, typeof symbol.value, guard.unit.node(symbol.value));
  const other = valueOf(guard, symbol);
  if (other !== undefined) guard.require(js`${other}.isUnique === true`);
  return other && isIdentical(value, "object", other);
}

function valueOf(guard: Guard, formula: Formula): ES.Expression | undefined {
  if (formula.kind !== "variable" || !(formula.variable instanceof Identifier))
    return evaluatedValueOf(guard, formula);
  const cell = guard.unit.cell(formula.variable);
  return guard.present(js`${cell}.fixed ?? (${cell}.inert === true ? ${cell}.value : undefined)`);
}

/** Whether the subject is one of the symbols. */
export function isAmong(
  guard: Guard,
  subject: Formula,
  symbols: readonly Formula[],
): ES.Expression | undefined {
  const value = valueOf(guard, subject);
  const tests = symbols.map((symbol) => value && isSymbolOf(guard, value, symbol));
  return tests.every((test) => test !== undefined) ? anyOf(tests) : undefined;
}

/** For `x in {a, b}` and `contains({a, b}, x)`, without building the set. */
export function alternativePaths(unit: Unit, code: Expression): FastPath[] {
  const isContains = code.head === CONTAINS;
  const [subject, set] = isContains ? code.operands.toReversed() : code.operands;
  if (!(isContains || code.head === IN) || code.operands.length !== 2 || !(set instanceof FiniteSet))
    return [];
  const { members } = set;
  const isSimple = members.every((member) => member instanceof Identifier || typeof member !== "object");
  if (!isSimple || members.length > MAX_ALTERNATIVES || !isPure(subject)) return [];
  return fastPath(unit, "value", (guard) => {
    if (isContains) guard.requireIntact(CONTAINS);
    const formula = formulaOf(unit, subject);
    const value = valueOf(guard, formula);
    if (value === undefined) return undefined;
    // Whether a formula is in a set may stay open.
    guard.require(
      isContains ? js`!${isSequence(value)}` : js`typeof ${value} !== "object" || ${value}.kind === "domain"`,
    );
    const symbols = formulasOf(unit, members);
    if (!isContains) {
      for (const symbol of symbols.filter(({ kind }) => kind === "variable"))
        guard.require(js`${valueOf(guard, symbol) ?? js`NIL`}.kind === "domain"`);
    }
    return isAmong(guard, { kind: "computed", hint: "unknown", value }, symbols);
  });
}
