// How a piece of code uses its variables, which decides the ones that a version keeps as machine numbers.
import { indexChain } from "../../runtime/kernel/indexing.js";
import { definitionOf } from "../../runtime/kernel/registry.js";
import { isVariable, type Variable } from "../../runtime/kernel/variables.js";
import { walkCode } from "../../runtime/values/code-walk.js";
import { Expression, FIRST_VARIABLE_INDEX } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import { List } from "../../runtime/values/list.js";
import { isNumeric } from "../../runtime/values/numbers/types.js";
import { ProcedureCode } from "../../runtime/values/procedure.js";
import type { Value } from "../../runtime/values/value.js";
import { isArithmetic, isIndexing, isSymbol, operationOf } from "./operations.js";
import { isGenerator, isLoop } from "./shapes.js";

export interface Use {
  readonly variable: Variable;
  isAssigned: boolean;
  /** Takes part in arithmetic, or gets its result. */
  isNumeric: boolean;
  /** Is indexed, taken apart or called, or gets something that is no number. */
  isStructured: boolean;
}

export function keyOf(variable: Variable): string {
  return variable.kind === "local" ? `${variable.distance}.${variable.index}` : `global ${variable.name}`;
}

/** By `keyOf`. The library's names are left out. */
export function variableUses(code: Value): Map<string, Use> {
  const uses = new Map<string, Use>();
  const mark = (node: Value | undefined, trait?: Exclude<keyof Use, "variable">): void => {
    if (!isVariable(node)) return;
    if (node.kind === "local" ? node.index < FIRST_VARIABLE_INDEX : definitionOf(node.name) !== undefined)
      return;
    const use = uses.get(keyOf(node)) ?? {
      variable: node,
      isAssigned: false,
      isNumeric: false,
      isStructured: false,
    };
    uses.set(keyOf(node), use);
    if (trait !== undefined) use[trait] = true;
  };

  const noteAssignment = (target: Value, value: Value | undefined): void => {
    if (target instanceof List) {
      const values = value instanceof List ? value.items : [];
      return target.items.forEach((item, position) => noteAssignment(item, values.at(position)));
    }
    mark(isIndexing(target) ? indexChain(target).root : target, "isAssigned");
    if (isIndexing(target)) return;
    if (value === undefined) return;
    if (isNumeric(value) || givesNumber(value)) mark(target, "isNumeric");
    else if (isSymbol(value) || !(isVariable(value) || value instanceof Expression))
      mark(target, "isStructured");
  };

  const note = (node: Expression): void => {
    const { head, operands } = node;
    const [first, second] = operands;
    mark(head, "isStructured");
    if (isArithmetic(node) || head === heads.LESS || head === heads.LEEQUAL) {
      for (const operand of operands) mark(operand, "isNumeric");
    } else if (operationOf(node) !== undefined || head === heads.INDEX) {
      mark(first, "isStructured");
    } else if (heads.isRelation(head) && operands.length === 2) {
      if (isSymbol(second) || second instanceof List) mark(first, "isStructured");
    } else if (head === heads.ASSIGN && operands.length === 2) {
      noteAssignment(first, second);
    } else if (head === heads.FOR_IN && isLoop(node)) {
      noteAssignment(first, undefined);
      mark(second, "isStructured");
    } else if ((head === heads.FOR || head === heads.FOR_DOWN) && isLoop(node)) {
      noteAssignment(first, 0);
    } else if (isGenerator(node) && operands.length > 2) {
      mark(second, "isNumeric");
    }
  };

  walkCode(code, (node) => {
    mark(node);
    if (node instanceof Expression) note(node);
    return !(node instanceof ProcedureCode);
  });
  return uses;
}

function givesNumber(code: Value): boolean {
  return (operationOf(code)?.yields ?? "anything") !== "anything";
}
