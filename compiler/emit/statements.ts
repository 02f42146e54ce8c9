// Statements. Each is emitted for a destination, or for none where its value is not needed.
import type * as ES from "estree";
import { Expression } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import type { Value } from "../../runtime/values/value.js";
import { isTooWide } from "../analyse/compilable.js";
import { isLoop, isStatement, jumpsOut, mayKeepValue, ownPosition } from "../analyse/shapes.js";
import { emitAssignment } from "./assignments.js";
import { emitCondition } from "./conditions.js";
import { emitLoop } from "./loops.js";
import { atNextPoint, resumable, unlessPast, withoutPoints } from "./regions.js";
import { isSameValue } from "./symbols.js";
import { ifElse, js, jsStatements } from "./templates.js";
import type { Unit } from "./unit.js";
import { emitValue, emitValues } from "./values.js";
import { borrowVariable, isStored, privatePosition, type Placed } from "./variables.js";
import { emitTypedAssignment } from "./versions/assignments.js";
import { emitTypedLoop } from "./versions/loops.js";
import { Unsupported, Version } from "./versions/version.js";

export interface Destination {
  /** Takes the statement's value, and keeps what it has where the statement has none. */
  readonly variable: ES.Expression;
  /** The procedure returns right afterwards. */
  readonly isFinal?: boolean;
}

export const RESULT: Destination = { variable: js`result`, isFinal: true };

const EMITTED: ReadonlySet<Value> = new Set([
  heads.STMTSEQ,
  heads.IF,
  heads.CASE,
  heads.BREAK,
  heads.NEXT,
  heads.RETURN,
  heads.ASSIGN,
]);

export function isEmittedStatement(code: Expression): boolean {
  return isLoop(code) || (EMITTED.has(code.head) && isStatement(code) && !isTooWide(code));
}

export function deliver(unit: Unit, destination: Destination | undefined, value: ES.Expression): void {
  if (destination !== undefined) unit.emit(jsStatements`${destination.variable} = ${value};`);
  else if (value.type !== "Identifier" && value.type !== "Literal") unit.emit(jsStatements`${value};`);
}

/** A statement where a value is needed. */
export function emitStatementValue(
  unit: Unit,
  code: Value,
  destination: Destination = { variable: unit.temporary() },
): ES.Expression {
  const { borrowedValues } = unit;
  const { variable } = destination;
  if (mayKeepValue(code)) deliver(unit, destination, js`NIL`);
  withoutPoints(unit, () => emitStatement(unit, code, destination));
  if (unit.borrowedValues > borrowedValues) unit.emit(jsStatements`release(${variable});`);
  return variable;
}

export function emitStatement(
  unit: Unit,
  code: Value,
  destination: Destination | undefined,
  site: Placed = {},
): void {
  const emit = (): void => {
    if (code instanceof Expression && isEmittedStatement(code)) return emitForm(unit, code, destination);
    const isHandedBack = destination?.isFinal && unit.storage.changed.has(privatePosition(unit, code) ?? -1);
    // `L := f(L)` would copy L at each call of a quick body.
    if (isHandedBack && unit instanceof Version && (ownPosition(code) ?? 0) < unit.parameterCount)
      throw new Unsupported();
    if (isHandedBack && isStored(code) && !(unit instanceof Version))
      deliver(unit, destination, js`handBack(frame, ${borrowVariable(unit, code, site)})`);
    else deliver(unit, destination, emitValue(unit, code, site));
  };
  unit.statement(() => atNextPoint(unit, code, emit));
}

function emitForm(unit: Unit, code: Expression, destination: Destination | undefined): void {
  switch (code.head) {
    case heads.STMTSEQ:
      return emitSequence(unit, code, destination);
    case heads.IF:
      return emitIf(unit, code, destination);
    case heads.CASE:
      return emitCase(unit, code, destination);
    case heads.ASSIGN:
      return unit instanceof Version
        ? emitTypedAssignment(unit, code, destination)
        : emitAssignment(unit, code, destination);
    case heads.BREAK:
      return unit.emit(unit.exits?.break() ?? []);
    case heads.NEXT:
      return unit.emit(unit.exits?.next() ?? []);
    case heads.RETURN:
      return unit instanceof Version && unit.region ? unit.emit(unit.handOver()) : emitReturn(unit, code);
    default:
      return unit instanceof Version
        ? emitTypedLoop(unit, code, destination)
        : emitLoop(unit, code, destination);
  }
}

function emitSequence(unit: Unit, code: Expression, destination: Destination | undefined): void {
  const { operands } = code;
  const early = destination && { variable: destination.variable };
  operands.forEach((statement, position) => {
    if (position === operands.length - 1) return emitStatement(unit, statement, destination, code);
    const mayGiveValue = mayKeepValue(operands[position + 1]) || jumpsOut(statement);
    unlessPast(
      unit,
      ({ next = 0 }) => next - 1,
      () => emitStatement(unit, statement, mayGiveValue ? early : undefined, code),
    );
  });
}

function emitIf(unit: Unit, code: Expression, destination: Destination | undefined): void {
  const [test, chosen] = code.operands;
  const otherwise = code.operands.at(2);
  const condition = unlessPast(
    unit,
    ({ point }) => point,
    () => emitCondition(unit, test, code),
  );
  const [consequent, first] = unit.branch(() => {
    const emit = (): void => emitStatement(unit, chosen, destination, code);
    // A branch without an alternative is often a rare one: an error, a message.
    if (unit instanceof Version && otherwise === undefined) unit.orGiveUp(emit);
    else emit();
    return unit.assigned;
  });
  const region = resumable(unit);
  const isChosen = region
    ? js`${region.resume} > ${region.point} ? ${region.resume} < ${region.next ?? 0} : ${condition}`
    : condition;
  const [alternate, second] = unit.branch(() => {
    if (otherwise === undefined) deliver(unit, destination, js`NULL`);
    else emitStatement(unit, otherwise, destination, code);
    return unit.assigned;
  });
  unit.emit(ifElse(isChosen, consequent, alternate));
  unit.assigned = new Set([...first].filter((position) => second.has(position)));
}

function emitReturn(unit: Unit, code: Expression): void {
  const { operands } = code;
  const [only] = operands;
  const isPlain = operands.length === 1 && !mayKeepValue(only);
  if (isPlain) emitStatement(unit, only, RESULT, code);
  else deliver(unit, RESULT, js`sequence(kernel, [${emitValues(unit, operands, code)}])`);
  unit.emit(unit.bodyLabel.jump());
}

/**
 * Runs the bodies of a loop or `case` for a destination: it gets `null()` if none is entered, and NIL if
 * they run nothing. `emit` gets the destination of the bodies, and the statements that start each of them.
 */
export function withBodies(
  unit: Unit,
  bodies: readonly Value[],
  destination: Destination | undefined,
  emit: (inner: Destination | undefined, entering: ES.Statement[]) => void,
): void {
  if (destination === undefined) return emit(undefined, []);
  if (!bodies.some(mayKeepValue)) {
    unlessPast(
      unit,
      ({ point }) => point,
      () => deliver(unit, destination, js`NULL`),
    );
    return emit({ variable: destination.variable }, []);
  }
  const variable = unit.temporary();
  unit.emit(jsStatements`${variable} = undefined;`);
  emit({ variable }, jsStatements`${variable} ??= NIL;`);
  deliver(unit, destination, js`${variable} ?? NULL`);
}

function emitCase(unit: Unit, code: Expression, destination: Destination | undefined): void {
  const [subjectCode, ...rest] = code.operands;
  const subject = unit.keep(emitValue(unit, subjectCode, code));
  const isRunning = unit.temporary();
  const whole = unit.label();
  const { exits } = unit;
  const bodies = rest.filter((_, position) => position % 2 === 1 || position === rest.length - 1);
  withBodies(unit, bodies, destination, (inner, entering) => {
    const [arms] = unit.branch(() =>
      bodies.forEach((body, number) => {
        const isOtherwise = 2 * number === rest.length - 1;
        const [labelling, label] = unit.branch(() =>
          isOtherwise ? undefined : emitValue(unit, rest[2 * number], code),
        );
        if (label !== undefined)
          unit.emit(
            ifElse(js`!${isRunning}`, [
              ...labelling,
              ...jsStatements`${isRunning} = ${isSameValue(unit, subject, label)};`,
            ]),
          );
        const arm = unit.label();
        unit.exits = {
          break: () => [whole.jump()],
          next: () => [...jsStatements`${isRunning} = false;`, arm.jump()],
        };
        const [statements] = unit.branch(() => emitStatement(unit, body, inner, code));
        const block = arm.around([...entering, ...statements]);
        unit.emit(isOtherwise ? block : ifElse(isRunning, block));
      }),
    );
    unit.emit(whole.around([...jsStatements`${isRunning} = false;`, ...arms]));
  });
  unit.exits = exits;
}
