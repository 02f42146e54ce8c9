/*
 * The function that JavaScript gets for a procedure such as (x, y) -> x^2 + 3*x*y. A host sees no difference
 * between 2 and 2.0, and while every step stays a safe integer or a normal double, integers and floats give the
 * same number. So this function needs no types, boxes or frame. Nor does it test each step: the sizes of the
 * arguments that keep all steps in range are worked out here.
 */
import type * as ES from "estree";
import { Expression } from "../../runtime/values/expression.js";
import { DIVIDE, MULT, NEGATE, PLUS, POWER, RETURN, STMTSEQ } from "../../runtime/values/heads.js";
import { Float } from "../../runtime/values/numbers/types.js";
import { mayHaveFormula, type ProcedureCode } from "../../runtime/values/procedure.js";
import type { Value } from "../../runtime/values/value.js";
import { ownPosition } from "../analyse/shapes.js";
import { allOf, inSequence, js, jsStatements, literal, name } from "./templates.js";

/** A longer formula's own work outweighs the cost of the call. */
const MAX_STEPS = 40;

/** Between these sizes, even a quotient is a normal double. */
const LEAST_STEP = 2 ** -900;
const LARGEST_FLOAT_STEP = 2 ** 100;

/** The limits to try for an input, the most generous first. Their squares are normal doubles. */
const UPPER_LIMITS = Array.from({ length: 53 }, (_, k) => 2 ** (52 - k));
const LOWER_LIMITS = Array.from({ length: 50 }, (_, k) => 2 ** (10 * k - 500));

interface Operand {
  readonly value: ES.Expression;
  /** Otherwise it may be either. */
  readonly isFloat: boolean;
  /** No less than its size, if no input is larger than the limit. */
  readonly most: (limit: number) => number;
  /** No more than its size unless it is zero, if the same holds for the limit and each input. */
  readonly least: (limit: number) => number;
}

class FormulaWriter {
  /** The parameters and the quotients: what must be tested, as nothing else bounds its size. */
  private readonly inputs: ES.Expression[] = [];
  private readonly operands: Operand[] = [];
  private readonly tests: ES.Expression[] = [];
  private pending: ES.Expression[] = [];
  readonly temporaries: ES.Identifier[] = [];
  private steps = 0;

  constructor(private readonly parameters: readonly ES.Identifier[]) {}

  operand(code: Value): Operand | undefined {
    if (typeof code === "number") return this.constant(code, false);
    if (code instanceof Float) return this.constant(code.value, true);
    if (code instanceof Expression)
      return (this.steps += code.operands.length) > MAX_STEPS ? undefined : this.operation(code);
    const parameter = this.parameters.at(ownPosition(code) ?? Infinity);
    return parameter && this.input(parameter, false);
  }

  /** The tests under which every step is in range, if there are any. They assign the temporaries. */
  guard(): ES.Expression[] | undefined {
    const upper = UPPER_LIMITS.find((limit) =>
      this.operands.every(
        ({ most, isFloat }) => most(limit) <= (isFloat ? LARGEST_FLOAT_STEP : Number.MAX_SAFE_INTEGER),
      ),
    );
    const lower = LOWER_LIMITS.find((limit) =>
      this.operands.every(({ least }) => least(limit) >= LEAST_STEP),
    );
    if (upper === undefined || lower === undefined) return undefined;
    const inputs = [...new Set([...this.parameters, ...this.inputs])];
    const norm = inputs.map((x) => js`${x} * ${x}`).reduce((a, b) => js`${a} + ${b}`);
    this.require(js`${norm} <= ${upper * upper}`);
    for (const x of inputs) this.require(js`${x} === 0 || ${x} * ${x} > ${lower * lower}`);
    return this.tests;
  }

  private operation({ head, operands: codes }: Expression): Operand | undefined {
    const operands = codes.map((code) => this.operand(code));
    if (operands.length === 0 || !operands.every((operand) => operand !== undefined)) return undefined;
    const [first, second] = operands;
    if (head === PLUS) return this.sum(operands);
    if (head === MULT) return operands.reduce((a, b) => this.product(a, b));
    if (head === NEGATE && operands.length === 1) return { ...first, value: js`-${first.value}` };
    if (operands.length !== 2) return undefined;
    if (head === DIVIDE) return this.quotient(first, second);
    if (head !== POWER || codes[1] !== 2) return undefined;
    const base = { ...first, value: this.share(first.value) };
    return this.product(base, base);
  }

  private constant(number: number, isFloat: boolean): Operand {
    const size = Math.abs(number);
    return this.step({ value: literal(number), isFloat, most: () => size, least: () => size || Infinity });
  }

  private input(value: ES.Expression, isFloat: boolean): Operand {
    this.inputs.push(value);
    return this.step({ value, isFloat, most: (limit) => limit, least: (limit) => limit });
  }

  private sum(terms: readonly Operand[]): Operand {
    // Whatever cancels, a multiple of the last place of the smallest term remains.
    const least = (limit: number): number => Math.min(...terms.map((term) => term.least(limit))) * 2 ** -53;
    return terms.reduce((a, b) =>
      this.step({
        value:
          b.value.type === "UnaryExpression"
            ? js`${a.value} - ${b.value.argument}`
            : js`${a.value} + ${b.value}`,
        isFloat: a.isFloat || b.isFloat,
        most: (limit) => a.most(limit) + b.most(limit),
        least,
      }),
    );
  }

  private product(a: Operand, b: Operand): Operand {
    const both = (size: "most" | "least") => (limit: number) =>
      a === b ? a[size](limit) ** 2 : a[size](limit) * b[size](limit);
    return this.step({
      value: js`${a.value} * ${b.value}`,
      isFloat: a.isFloat || b.isFloat,
      most: both("most"),
      least: both("least"),
    });
  }

  private quotient(dividend: Operand, divisor: Operand): Operand {
    if (dividend.isFloat || divisor.isFloat)
      return this.input(this.share(js`${dividend.value} / ${divisor.value}`), true);
    const [a, b] = [this.share(dividend.value), this.share(divisor.value)];
    // Two integers may make a fraction.
    this.require(js`!Number.isInteger(${a}) || !Number.isInteger(${b}) || ${a} % ${b} === 0`);
    return this.input(this.share(js`${a} / ${b}`), false);
  }

  private step(operand: Operand): Operand {
    this.operands.push(operand);
    return operand;
  }

  private share(value: ES.Expression): ES.Expression {
    if (value.type === "Identifier" || value.type === "Literal") return value;
    const temporary = name(`step${this.temporaries.length + 1}`);
    this.temporaries.push(temporary);
    this.pending.push(js`${temporary} = ${value}`);
    return temporary;
  }

  private require(test: ES.Expression): void {
    this.tests.push(inSequence([...this.pending, test]));
    this.pending = [];
  }
}

function plainBody(code: ProcedureCode): Value | undefined {
  const { parts, flattens, holds } = code;
  const isPlain =
    mayHaveFormula(code) &&
    flattens &&
    !holds &&
    parts.saved.length === 0 &&
    parts.returnType === undefined &&
    parts.parameters.every(({ type }) => type === undefined);
  let { body } = parts;
  while (
    body instanceof Expression &&
    (body.head === STMTSEQ || body.head === RETURN) &&
    body.operands.length === 1
  )
    [body] = body.operands;
  return isPlain ? body : undefined;
}

/** A `HostFormula`, if the procedure is plain arithmetic on its parameters. */
export function emitHostFormula(code: ProcedureCode): ES.Expression | undefined {
  const body = plainBody(code);
  if (body === undefined) return undefined;
  const parameters = code.parts.parameters.map((_, position) => name(`x${position + 1}`));
  const writer = new FormulaWriter(parameters);
  const result = writer.operand(body);
  const inRange = result && writer.guard();
  if (result === undefined || inRange === undefined) return undefined;
  const test = allOf([
    js`args.length === ${parameters.length}`,
    ...parameters.map((x, position) => js`typeof (${x} = args[${position}]) === "number"`),
    js`kernel.doubles === true`,
    ...inRange,
  ]);
  const variables = [...parameters, ...writer.temporaries].flatMap((id) => jsStatements`let ${id};`);
  // Adding zero turns -0 into 0. One call stands for two, since a call that has never run would be an exit from
  // the host's loop, and V8 boxes the doubles of a running loop that has such an exit.
  return js`(ways) => (...args) => {
    ${variables};
    let result = 0;
    return ways[${test} ? (result = ${result.value} + 0, 1) : 0](result, ...args);
  }`;
}
