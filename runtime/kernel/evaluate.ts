// The evaluation of expressions: the plain statement of the rules that emitted code follows too.
import { checkLimit } from "../values/context.js";
import type { Element } from "../values/domain.js";
import { Expression, pushFlat, Sequence, sequenceOf } from "../values/expression.js";
import { Fault } from "../values/fault.js";
import { FiniteSet } from "../values/finite-set.js";
import { INDEX, SLOT } from "../values/heads.js";
import { List } from "../values/list.js";
import { isOwned, lend, reclaim, release, type Owner } from "../values/ownership.js";
import { Builtin } from "../values/procedure.js";
import { Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { call, calleeOf, flatArguments, holdsArguments } from "./calls.js";
import type { Cell } from "./cell.js";
import { reach } from "./frame.js";
import { evaluateIndex, slotContainer, slotOperands } from "./indexing.js";
import { valueOfStatement } from "./jumps.js";
import type { Kernel } from "./kernel.js";
import { walkedChain } from "./numeric-chains.js";
import { closureOf } from "./procedures.js";
import { extendSettled, isSettledSequence, settlementOf, UNSETTLED } from "./settled.js";
import { findSlot } from "./slots.js";
import { runForm } from "./statements.js";
import { readLocal, storedValue } from "./variables.js";

export function evaluate(kernel: Kernel, code: Value): Value {
  if (typeof code !== "object") return code;
  return code instanceof Expression ? evaluateCall(kernel, code) : release(borrow(kernel, code));
}

/** Evaluates, but leaves a variable the owner of its container: use the result before anything else runs. */
export function borrow(kernel: Kernel, code: Value): Value {
  if (typeof code !== "object") return code;
  if (code instanceof Identifier) return lookUp(kernel, kernel.cell(code));
  if (code instanceof Expression)
    return code.head === SLOT ? borrowSlot(kernel, code) : evaluateCall(kernel, code);
  switch (code.kind) {
    case "local":
      return readLocal(kernel, code);
    case "list": {
      const items = changedItems(kernel, code);
      return items === undefined ? code : new List(items);
    }
    case "set": {
      const members = changedItems(kernel, code);
      return members === undefined ? code : FiniteSet.of(members);
    }
    case "sequence":
      return isSettledSequence(kernel, code) ? code : sequenceOf(evaluateAll(kernel, code.items));
    case "element":
      return evaluateElement(kernel, code);
    case "code":
      return closureOf(kernel, code, kernel.frame.scope);
    default:
      return code;
  }
}

/** A table in a slot is lent as one in a variable is: `contains(dom::cache, key)`. */
function borrowSlot(kernel: Kernel, code: Expression): Value {
  const slot = kernel.pristine ? slotOperands(kernel, code) : undefined;
  return slot === undefined ? evaluateCall(kernel, code) : slotContainer(kernel, slot.holder, slot.name);
}

/** Replaces an identifier as far as LEVEL allows. The result is not released. */
export function lookUp(kernel: Kernel, cell: Cell): Value {
  const { frame } = kernel;
  const value = storedValue(kernel, cell);
  if (value === undefined || frame.descent >= frame.level || value === cell.name) return cell.name;
  if (frame.descent + 1 >= kernel.maxLevel) {
    throw new Fault("recursion", "Recursive definition: the maximal evaluation level is reached.", {
      origin: "",
      details: `The identifier '${cell.name.name}' is still being replaced.`,
    });
  }
  if (cell.inert === true) return value;
  // Tried once, at the start of a chain, so that failing costs no more than one walk.
  if (frame.descent === 0 && kernel.pristine === true) {
    const number = cell.chain?.valueAt(frame.level) ?? walkedChain(kernel, cell, frame.level);
    if (number !== undefined) return number;
  }
  frame.descent++;
  const result = borrow(kernel, value);
  frame.descent--;
  return result;
}

/** Evaluates from left to right and splices sequences in. */
export function evaluateAll(kernel: Kernel, codes: readonly Value[]): readonly Value[] {
  const values: Value[] = [];
  for (let i = 0; i < codes.length; i++) values.push(evaluate(kernel, codes[i]));
  return flatArguments(kernel, values);
}

/** Adds a value, or the items of a sequence, within the limit on entries. */
export function pushChecked(kernel: Kernel, values: Value[], value: Value): void {
  if (!(value instanceof Sequence)) return void values.push(value);
  checkLimit(kernel, "entries", values.length + value.items.length);
  kernel.tick(value.items.length >> 3);
  pushFlat(values, value);
}

/** The evaluated items of a list or set; none if they all evaluate to themselves. */
function changedItems(kernel: Kernel, container: List | FiniteSet): readonly Value[] | undefined {
  const start = extendSettled(kernel, container);
  if (start === container.size) return undefined;
  const items = container.kind === "list" ? container.items : container.members;
  let values: Value[] | undefined;
  // A slot or procedure that runs meanwhile must not change the container in place.
  const owner = lend(container);
  for (let i = start; i < items.length; i++) {
    const value = borrow(kernel, items[i]);
    if (values === undefined && value === items[i]) continue;
    values ??= items.slice(0, i).map(release);
    values.push(release(value));
  }
  reclaim(container, owner);
  kernel.tick(items.length - start);
  if (values === undefined) extendSettled(kernel, container);
  return values && flatArguments(kernel, values);
}

function evaluateElement(kernel: Kernel, element: Element): Value {
  const { descent, level } = kernel.frame;
  const last = descent >= level ? findSlot(kernel, element.domain, "posteval") : undefined;
  const slot = last ?? findSlot(kernel, element.domain, "evaluate");
  return slot === undefined ? element : call(kernel, slot, [release(element)]);
}

function evaluateCall(kernel: Kernel, code: Expression): Value {
  if (code.settledEpoch === kernel.epoch) return code;
  const { head, operands } = code;
  kernel.step();
  if (head instanceof Identifier) {
    const { form, intact, callee } = kernel.cell(head);
    if (form !== undefined) return valueOfStatement(kernel, runForm(kernel, form, code));
    if (head === INDEX && intact && operands.length > 0)
      return settle(kernel, code, evaluateIndex(kernel, code));
    if (callee !== undefined) return callWithValues(kernel, code, callee);
  }
  const callee = calleeOf(kernel, head);
  if (!holdsArguments(kernel, callee)) return callWithValues(kernel, code, callee);
  reach(kernel.frame, code.place);
  return call(kernel, callee, operands, head);
}

function callWithValues(kernel: Kernel, code: Expression, callee: Value): Value {
  const { head, operands } = code;
  const args = new Array<Value>(operands.length);
  let loans: [Value, Owner][] | undefined;
  let unchanged = true;
  for (let i = 0; i < operands.length; i++) {
    const operand = operands[i];
    // Going past `borrow` saves a third of the stack that a deeply nested formula takes.
    const arg =
      operand instanceof Expression && operand.head !== SLOT
        ? evaluateCall(kernel, operand)
        : borrow(kernel, operand);
    if (isOwned(arg)) (loans ??= []).push([arg, lend(arg)]);
    unchanged &&= arg === operand;
    args[i] = arg;
  }
  reach(kernel.frame, code.place);
  const result = unchanged && code.canonical && kernel.pristine ? code : call(kernel, callee, args);
  loans?.reverse().forEach(([arg, owner]) => reclaim(arg, owner));
  return unchanged && (callee === head || callee instanceof Builtin) ? settle(kernel, code, result) : result;
}

/** Where a call has only given itself back, marks it and keeps it. */
function settle(kernel: Kernel, code: Expression, result: Value): Value {
  const { head, operands } = code;
  if (!(result instanceof Expression) || result.head !== head || result.operands.length !== operands.length) {
    return result;
  }
  for (let i = 0; i < operands.length; i++) {
    if (result.operands[i] !== operands[i] || settlementOf(kernel, operands[i]) === UNSETTLED) return result;
  }
  if (result.canonical !== code.canonical || !(head instanceof Identifier)) return result;
  if (!kernel.cell(head).intact && settlementOf(kernel, head) === UNSETTLED) return result;
  code.settledEpoch = kernel.epoch;
  return code;
}
