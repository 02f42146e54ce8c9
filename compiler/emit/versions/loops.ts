// Loops in a version. They count in 32 bits.
import type * as ES from "estree";
import type { Variable } from "../../../runtime/kernel/variables.js";
import type { Expression } from "../../../runtime/values/expression.js";
import * as heads from "../../../runtime/values/heads.js";
import { NIL } from "../../../runtime/values/symbols.js";
import type { Value } from "../../../runtime/values/value.js";
import { mayKeepValue } from "../../analyse/shapes.js";
import { keyOf, variableUses } from "../../analyse/variable-uses.js";
import { formulaOf } from "../formulas.js";
import { bodyOf, conditional, emitRounds, literalStep, loopState, type Rounds } from "../loops.js";
import type { Destination } from "../statements.js";
import { ifElse, js, jsStatements, literal } from "../templates.js";
import { emitValue } from "../values.js";
import { isStored } from "../variables.js";
import { commit, prepare } from "./assignments.js";
import { emitInteger } from "./numbers.js";
import { counterRegister, MAX_COUNTER, requireWritable, stateOf, writeRegister } from "./registers.js";
import { supported, Unsupported, type Version } from "./version.js";

/** @param isRunning the general code has started the loop, and is at the beginning of a round */
export function emitTypedLoop(
  unit: Version,
  loop: Expression,
  destination: Destination | undefined,
  isRunning = false,
): void {
  const { head, operands } = loop;
  const [variable] = operands;
  // The general code could not tell whether a round has run.
  const losesValue = destination !== undefined && mayKeepValue(bodyOf(loop));
  if (unit.valueDepth > 0 || (unit.region && (losesValue || unit.region.isInsideStatement)))
    throw new Unsupported();
  const emit = (rounds: Rounds): void =>
    emitRounds(
      unit,
      loop,
      destination,
      { ...rounds, isRunning },
      isRunning ? () => unit.endOfSlice() : undefined,
    );
  if (head === heads.WHILE || head === heads.REPEAT) return emit(conditional(unit, loop));
  if (!isStored(variable)) throw new Unsupported();
  if (head === heads.FOR_IN) return emit(walking(unit, loop, variable, isRunning));
  if (variableUses(bodyOf(loop)).get(keyOf(variable))?.isAssigned) throw new Unsupported();
  emit(counting(unit, loop, variable, isRunning));
  unit.bindings.delete(keyOf(variable));
}

function stateFor(
  unit: Version,
  stem: string,
  isRunning: boolean,
  value: () => ES.Expression,
): ES.Expression {
  return isRunning ? unit.working(`$${stem}${unit.region?.point}`) : loopState(unit, stem, value());
}

function isSmall(value: ES.Expression): ES.Expression {
  return js`typeof ${value} === "number" && ${value} < ${MAX_COUNTER} && ${value} > ${-MAX_COUNTER}`;
}

function counting(unit: Version, loop: Expression, variable: Variable, isRunning: boolean): Rounds {
  const [, firstCode, lastCode, stepCode] = loop.operands;
  const integer = (code: Value): ES.Expression => emitInteger(unit, formulaOf(unit, code));
  const state = supported(stateOf(unit, variable));
  if (state.kind === "float" || unit.bindings.has(keyOf(variable))) throw new Unsupported();
  const first = unit.keep(integer(isRunning ? variable : firstCode));
  const givenLast = stateFor(unit, "last", isRunning, () => integer(lastCode));
  const givenStep = literalStep(stepCode) ?? stateFor(unit, "step", isRunning, () => integer(stepCode));
  const isDown = loop.head === heads.FOR_DOWN;
  unit.require(
    js`${isSmall(givenLast)} && ${isDown ? js`${first} < ${MAX_COUNTER}` : js`${first} > ${-MAX_COUNTER}`}`,
  );
  if (typeof stepCode !== "number" ? stepCode !== NIL : stepCode <= 0 || stepCode >= MAX_COUNTER)
    unit.require(js`${isSmall(givenStep)} && ${givenStep} > 0`);
  requireWritable(unit, variable);
  const write = (value: ES.Expression): ES.Expression =>
    writeRegister(unit, state, { value, isFloat: false });
  unit.emit(jsStatements`${write(first)};`);
  const last = unit.keep(js`${givenLast} | 0`);
  const step = givenStep.type === "Literal" ? givenStep : unit.keep(js`${givenStep} | 0`);
  const isPast = (value: ES.Expression): ES.Expression =>
    isDown ? js`${value} < ${last}` : js`${value} > ${last}`;
  const counter = unit.keep(js`(${isPast(first)} ? ${last} + ${isDown ? -1 : 1} : ${first}) | 0`);
  unit.bindings.set(keyOf(variable), counterRegister(counter));
  return {
    before: (exit) => unit.emit(ifElse(isPast(counter), [exit])),
    update: js`${counter} = ${isDown ? js`${counter} - ${step}` : js`${counter} + ${step}`} | 0, ${write(counter)}`,
  };
}

function walking(unit: Version, loop: Expression, variable: Variable, isRunning: boolean): Rounds {
  const items = stateFor(unit, "items", isRunning, () => {
    const whole = unit.keep(emitValue(unit, loop.operands[1]));
    unit.require(js`${whole}.kind !== "element" && ${whole}.kind !== "poly"`);
    return js`${whole}.kind === "expression" ? ${whole}.operands : visibleOperands(kernel, ${whole})`;
  });
  const position = stateFor(unit, "position", isRunning, () => literal(0));
  return {
    before(exit) {
      unit.emit(ifElse(js`${position} === ${items}.length`, [exit]));
      const value = unit.keep(js`${items}[${position}]`);
      commit(unit, variable, prepare(unit, variable, { kind: "computed", hint: "unknown", value }));
      unit.emit(jsStatements`${position}++;`);
    },
  };
}
