// A formula on values of any kind: one call of the runtime for each operation, in the evaluator's order.
import type * as ES from "estree";
import { MULT_SLOT, PLUS_SLOT } from "../../runtime/kernel/compiled/cached-slots.js";
import { Identifier } from "../../runtime/values/symbols.js";
import { isOperator } from "../analyse/operations.js";
import type { Access, Application, Formula } from "./formulas.js";
import { subtrahend } from "./integers.js";
import { evaluated } from "./spills.js";
import { js, name } from "./templates.js";
import type { Unit } from "./unit.js";
import { borrowVariable, privatePosition, readVariable, type Placed } from "./variables.js";

const HELPERS: Readonly<Record<string, string>> = {
  _plus: "add",
  _mult: "multiply",
  _negate: "negate",
  _divide: "divide",
  _power: "power",
  _mod: "modulo",
  _div: "divideWhole",
};

const SLOTS: Readonly<Partial<Record<string, number>>> = { _plus: PLUS_SLOT, _mult: MULT_SLOT };

/** These borrow their operand, and release what they take from it. */
const MEASURES = ["nops", "length", "op", "type", "domtype"];

export function generalValue(unit: Unit, formula: Formula, site: Placed): ES.Expression {
  switch (formula.kind) {
    case "literal":
      return unit.node(formula.value);
    case "variable":
      return readVariable(unit, formula.variable, site);
    case "register":
      return formula.boxed();
    case "computed":
      return formula.value;
    case "range":
      return js`range(kernel, ${formula.bounds.map((bound) => generalValue(unit, bound, site))})`;
    case "pair":
      return js`list(kernel, [${formula.items.map((item) => generalValue(unit, item, site))}])`;
    case "entry":
      return generalEntry(unit, formula);
    case "operation":
      return isOperator(formula.operation) ? generalOperator(unit, formula) : generalFunction(unit, formula);
  }
}

/** For the operand of a call, which releases what it keeps. No callee can reach a JavaScript variable. */
export function generalOperand(unit: Unit, formula: Formula, site: Placed, onlyLooks = false): ES.Expression {
  const canBorrow =
    formula.kind === "variable" && (onlyLooks || privatePosition(unit, formula.variable) !== undefined);
  return canBorrow ? borrowVariable(unit, formula.variable, site) : generalValue(unit, formula, site);
}

function generalOperator(unit: Unit, { operation, operands, code }: Application): ES.Expression {
  const operand = (formula: Formula): ES.Expression => generalOperand(unit, formula, code);
  const at = unit.at(code);
  const helper = HELPERS[operation.name];
  if (operands.length > 2) return js`${name(`${helper}All`)}(kernel, [${operands.map(operand)}], ${at})`;
  const subtracted = operation.name === "_plus" ? subtrahend(operands[1]) : undefined;
  if (subtracted !== undefined)
    return js`subtract(kernel, ${operand(operands[0])}, ${operand(subtracted)}, ${at})`;
  const slot = SLOTS[operation.name];
  if (slot === undefined || operands.some(({ hint }) => hint !== "unknown"))
    return js`${name(helper)}(kernel, ${operands.map(operand)}, ${at})`;
  // Written out, so that V8 learns which slot each place calls.
  const [a, b, callee] = [unit.temporary(), unit.temporary(), unit.temporary()];
  return js`${a} = ${operand(operands[0])}, ${b} = ${operand(operands[1])},
    ${a}.kind === "element" && ${b}.kind === "element" && kernel.pristine === true && (${callee} = ${a}.domain.cachedSlots[${slot}]) !== undefined
      ? (frame.at = ${at}, ${callee}.run(${a}, ${b}))
      : ${name(helper)}(kernel, ${a}, ${b}, ${at})`;
}

function generalFunction(unit: Unit, { operation, operands, code }: Application): ES.Expression {
  if (!(code.head instanceof Identifier)) return evaluated(unit, code);
  const cell = unit.cell(code.head);
  const args = operands.map((operand) =>
    generalOperand(unit, operand, code, MEASURES.includes(operation.name)),
  );
  const applied =
    args.length <= 2
      ? js`applyToFew(kernel, ${cell}, ${unit.at(code)}, ${args})`
      : js`apply(kernel, ${cell}, [${args}], ${unit.at(code)})`;
  return js`${cell}.intact === true ? ${applied} : ${evaluated(unit, code)}`;
}

export function generalPath(unit: Unit, path: Access["path"], site: Placed): ES.Expression {
  return js`[${path.map((indices) => js`[${indices.map((index) => generalValue(unit, index, site))}]`)}]`;
}

function generalEntry(unit: Unit, { root, slot, path, code }: Access): ES.Expression {
  const indices = generalPath(unit, path, code);
  const at = unit.at(code);
  if (root.kind !== "variable") {
    const container = generalValue(unit, root, code);
    return slot === undefined
      ? js`computedEntry(kernel, ${container}, ${indices}, ${at})`
      : js`slotEntry(kernel, ${container}, ${slot}, ${indices}, ${at})`;
  }
  const { variable } = root;
  if (variable instanceof Identifier)
    return js`globalEntry(kernel, ${indices}, ${unit.cell(variable)}, ${at})`;
  return js`localEntry(kernel, ${indices}, ${borrowVariable(unit, variable, code)}, ${variable.name}, ${at})`;
}
