/*
 * A numeric chain that is read again and again, as a flat program on unboxed numbers. It serves for as long as only
 * the numbers at its ends change, each staying a small integer or a double, and gives up where a step leaves those.
 */
import { Expression } from "../values/expression.js";
import { MULT, PLUS } from "../values/heads.js";
import { isNormal } from "../values/numbers/convert.js";
import { Float } from "../values/numbers/types.js";
import { Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import type { Cell } from "./cell.js";
import { smallPower } from "./compiled/machine-numbers.js";
import type { Kernel } from "./kernel.js";

/** After so many walks, flattening adds little even if the chain changes at once. */
const HOT = 30;
/** A name that is met twice is flattened twice, so the size could grow exponentially. */
const MAX_PARTS = 1000;

const SUM = 0;
const PRODUCT = 1;
const INTEGER_POWER = 2;

/** A constant, or the number that an end or a step had in the latest run. */
class Register {
  double = NaN;
  constructor(readonly isFloat: boolean) {}
}

interface Link {
  readonly cell: Cell;
  readonly value: Value | undefined;
}

interface End {
  readonly cell: Cell;
  readonly target: Register;
}

interface Step {
  readonly operation: typeof SUM | typeof PRODUCT | typeof INTEGER_POWER;
  readonly left: Register;
  readonly right: Register;
  readonly target: Register;
}

/** Whether the value is a number of the register's kind. */
function load(register: Register, value: Value | undefined): boolean {
  if (register.isFloat === false && typeof value === "number") register.double = value;
  else if (register.isFloat === true && value instanceof Float) register.double = value.value;
  else return false;
  return true;
}

/** Whether the double is the very number that the general way would give. */
function compute({ operation, left, right, target }: Step): boolean {
  const x = left.double;
  const y = right.double;
  const double = operation === SUM ? x + y : operation === PRODUCT ? x * y : smallPower(x, y);
  target.double = double;
  return target.isFloat === true ? isNormal(double) : Math.abs(double) <= Number.MAX_SAFE_INTEGER;
}

export class FlatChain {
  /** The values that have been replaced, but for the first: a change to that one drops the chain. */
  private readonly links: Link[] = [];
  private readonly ends: End[] = [];
  private readonly steps: Step[] = [];
  /** None if the chain is not simple enough. */
  private readonly result: Register | undefined;
  /** How many nested replacements it stands for. */
  private depth = 1;
  private parts = 0;

  /** A walk must just have found that the identifier evaluates to a number. */
  constructor(
    private readonly kernel: Kernel,
    private readonly start: Cell,
  ) {
    this.result = this.flatten(start.value, 1);
  }

  valueAt(level: number): number | Float | undefined {
    const { kernel, depth, links, ends, steps, result } = this;
    if (result === undefined) return this.drop();
    if (depth > level || depth >= kernel.maxLevel || kernel.pristine !== true) return undefined;
    kernel.step();
    for (let i = 0; i < links.length; i++) if (links[i].cell.value !== links[i].value) return this.drop();
    for (let i = 0; i < ends.length; i++) if (!load(ends[i].target, ends[i].cell.value)) return this.drop();
    for (let i = 0; i < steps.length; i++) if (!compute(steps[i])) return undefined;
    // Adding zero turns -0 into 0.
    if (result.isFloat === false) return result.double + 0;
    return kernel.doubles === true ? new Float(result.double) : undefined;
  }

  private drop(): undefined {
    this.start.walks = 0;
    return (this.start.chain = undefined);
  }

  private flatten(code: Value | undefined, depth: number): Register | undefined {
    if (++this.parts > MAX_PARTS) return undefined;
    if (code instanceof Identifier) return this.flattenName(this.kernel.cell(code), depth + 1);
    if (!(code instanceof Expression)) {
      const constant = new Register(code instanceof Float);
      return load(constant, code) ? constant : undefined;
    }
    const { head, operands } = code;
    return operands
      .map((operand) => this.flatten(operand, depth))
      .reduce((left, right) => {
        if (left === undefined || right === undefined) return undefined;
        if (head === PLUS || head === MULT) return this.step(head === PLUS ? SUM : PRODUCT, left, right);
        if (operands[1] === 2) return this.step(PRODUCT, left, left);
        return left.isFloat || right.isFloat ? undefined : this.step(INTEGER_POWER, left, right);
      });
  }

  private flattenName(cell: Cell, depth: number): Register | undefined {
    const { value } = cell;
    this.depth = Math.max(this.depth, depth);
    if (!cell.inert) {
      this.links.push({ cell, value });
      return this.flatten(value, depth);
    }
    const known = this.ends.find((end) => end.cell === cell);
    if (known !== undefined) return known.target;
    const target = new Register(value instanceof Float);
    this.ends.push({ cell, target });
    return target;
  }

  private step(operation: Step["operation"], left: Register, right: Register): Register {
    const target = new Register(left.isFloat || right.isFloat);
    this.steps.push({ operation, left, right, target });
    return target;
  }
}

/** Notes that a walk from this cell has ended in a number. */
export function noteWalk(kernel: Kernel, cell: Cell): void {
  if (cell.chain === undefined && ++cell.walks >= HOT) cell.chain = new FlatChain(kernel, cell);
}
