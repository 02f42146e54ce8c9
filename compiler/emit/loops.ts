// Loops become JavaScript loops, which count their rounds so that a time limit can stop them.
import type * as ES from "estree";
import type { Variable } from "../../runtime/kernel/variables.js";
import { type Expression } from "../../runtime/values/expression.js";
import * as heads from "../../runtime/values/heads.js";
import { NIL } from "../../runtime/values/symbols.js";
import type { Value } from "../../runtime/values/value.js";
import { isTightLoop } from "../analyse/shapes.js";
import { emitCondition } from "./conditions.js";
import { isSafe } from "./integers.js";
import { atNextPoint, resumable, unlessPast } from "./regions.js";
import { evaluated } from "./spills.js";
import { deliver, emitStatement, withBodies, type Destination } from "./statements.js";
import { allOf, ifElse, js, jsStatements, literal } from "./templates.js";
import type { Unit } from "./unit.js";
import { emitValue } from "./values.js";
import { content, isStored, location, noteAssigned, writePlain, writeVariable } from "./variables.js";
import { withLoopVersions } from "./versions/loop-versions.js";
import { ROUNDS_LEFT, Version } from "./versions/version.js";

/** So many rounds of a tight loop count as one step. */
export const BATCH = 64;

/** What surrounds the body in each round. `exit` is the statement that leaves the loop. */
export interface Rounds {
  readonly before?: (exit: ES.Statement) => void;
  readonly after?: (exit: ES.Statement) => void;
  readonly update?: ES.Expression;
  /** The general code has begun the loop, and counts its steps. */
  readonly isRunning?: boolean;
}

export function emitLoop(unit: Unit, loop: Expression, destination: Destination | undefined): void {
  const [first] = loop.operands;
  const isConditional = loop.head === heads.WHILE || loop.head === heads.REPEAT;
  if (!isConditional && !isStored(first)) return deliver(unit, destination, evaluated(unit, loop));
  withLoopVersions(unit, loop, destination, (attempt) => {
    const start = (): Rounds =>
      isConditional || !isStored(first)
        ? conditional(unit, loop)
        : (loop.head === heads.FOR_IN ? walking : counting)(unit, loop, first);
    emitRounds(
      unit,
      loop,
      destination,
      unlessPast(unit, ({ point }) => point, start),
      attempt,
    );
  });
}

/** `while` and `repeat`. */
export function conditional(unit: Unit, loop: Expression): Rounds {
  const [first, second] = loop.operands;
  return loop.head === heads.WHILE
    ? { before: (exit) => unit.emit(ifElse(js`!${emitCondition(unit, first, loop)}`, [exit])) }
    : { after: (exit) => unit.emit(ifElse(emitCondition(unit, second, loop), [exit])) };
}

export function bodyOf({ head, operands }: Expression): Value {
  return operands[head === heads.REPEAT ? 0 : operands.length - 1];
}

export function polling(unit: Unit, loop: Expression, rounds = 1): ES.Statement[] {
  if (!(unit instanceof Version)) return jsStatements`frame.at = ${unit.at(loop)}; kernel.step();`;
  return unit.region === undefined
    ? jsStatements`kernel.step();`
    : jsStatements`${ROUNDS_LEFT} -= ${rounds}; kernel.step();`;
}

/** Emits a test of the loop, which takes the region's next point. */
function emitTest(unit: Unit, emit: () => void): void {
  atNextPoint(unit, NIL, emit);
}

/** @param attempt runs the loop's version from the start of a round */
export function emitRounds(
  unit: Unit,
  loop: Expression,
  destination: Destination | undefined,
  rounds: Rounds,
  attempt?: (exit: ES.Statement) => ES.Statement[],
): void {
  const body = bodyOf(loop);
  const emit = (inner: Destination | undefined, entering: ES.Statement[]): void => {
    const [whole, rest] = [unit.label(), unit.label()];
    const region = resumable(unit);
    const left =
      isTightLoop(loop) && region === undefined && !rounds.isRunning ? unit.temporary() : undefined;
    const [round] = unit.branch(() => {
      unlessPast(
        unit,
        ({ point }) => point + 1,
        () => emitTest(unit, () => rounds.before?.(whole.jump())),
      );
      unit.emit([...(left === undefined && !rounds.isRunning ? polling(unit, loop) : []), ...entering]);
      const { exits } = unit;
      unit.exits = { break: () => [whole.jump()], next: () => [rest.jump()] };
      const emitBody = (): void =>
        unit.emit(rest.around(unit.branch(() => emitStatement(unit, body, inner, loop))[0]));
      if (rounds.after === undefined) emitBody();
      else unlessPast(unit, ({ next = 0 }) => next - 1, emitBody);
      unit.exits = exits;
      emitTest(unit, () => rounds.after?.(whole.jump()));
    });
    if (region !== undefined) round.push(...jsStatements`${region.resume} = 0;`);
    if (rounds.update !== undefined) round.push(...jsStatements`${rounds.update};`);
    // A call anywhere in a loop, however rare, makes V8 repeat every check in each round.
    const statements =
      left === undefined
        ? jsStatements`while (true) { ${attempt?.(whole.jump()) ?? []}; ${round}; }`
        : jsStatements`while (true) {
            ${polling(unit, loop, BATCH / 4)};
            for (${left} = ${BATCH}; ${left} > 0; ${left}--) { ${round}; }
          }`;
    unit.emit(whole.around(statements));
  };
  if (rounds.isRunning) emit(destination, []);
  else withBodies(unit, [body], destination, emit);
}

/** Keeps a value for the length of the loop: in a region, under a name that its versions know too. */
export function loopState(unit: Unit, stem: string, value: ES.Expression): ES.Expression {
  const state =
    unit.region?.next === undefined ? unit.temporary() : unit.working(`$${stem}${unit.region.point}`);
  unit.emit(jsStatements`${state} = ${value};`);
  return state;
}

function numberTests(values: readonly ES.Expression[]): ES.Expression[] {
  const isSure = (value: ES.Expression): boolean =>
    value.type === "Literal" && typeof value.value === "number";
  return values.filter((value) => !isSure(value)).map((value) => js`typeof ${value} === "number"`);
}

export function literalStep(code: Value): ES.Expression | undefined {
  if (code === NIL) return literal(1);
  return typeof code === "number" && code > 0 ? literal(code) : undefined;
}

function counting(unit: Unit, loop: Expression, variable: Variable): Rounds {
  const [, firstCode, lastCode, stepCode] = loop.operands;
  const first = unit.keep(emitValue(unit, firstCode, loop));
  const last = loopState(unit, "last", emitValue(unit, lastCode, loop));
  const at = unit.at(loop);
  const step =
    literalStep(stepCode) ??
    loopState(unit, "step", js`loopStep(kernel, ${emitValue(unit, stepCode, loop)}, ${at})`);
  const isDown = loop.head === heads.FOR_DOWN;
  unit.emit(jsStatements`${writeVariable(unit, variable, first, loop)};`);
  noteAssigned(unit, variable);
  const [stored, counter, next] = [location(unit, variable), content(unit, variable), unit.temporary()];
  const isPast = isDown ? js`${stored} < ${last}` : js`${stored} > ${last}`;
  const isOver = js`${allOf(numberTests([stored, last]))} ? ${isPast} : !goesOn(kernel, ${counter}, ${last}, ${isDown}, ${at})`;
  const fits = isSafe(isDown ? js`${next} = ${stored} - ${step}` : js`${next} = ${stored} + ${step}`, next);
  const general = writeVariable(
    unit,
    variable,
    js`nextCounter(kernel, ${counter}, ${step}, ${isDown}, ${at})`,
    loop,
  );
  return {
    before: (exit) => unit.emit(ifElse(isOver, [exit])),
    update: js`${allOf([...numberTests([stored, step]), fits])} ? ${writePlain(unit, variable, next, loop)} : ${general}`,
  };
}

function walking(unit: Unit, loop: Expression, variable: Variable): Rounds {
  const items = loopState(
    unit,
    "items",
    js`visibleOperands(kernel, ${emitValue(unit, loop.operands[1], loop)})`,
  );
  const position = loopState(unit, "position", literal(0));
  return {
    before(exit) {
      unit.emit(ifElse(js`${position} === ${items}.length`, [exit]));
      unit.emit(jsStatements`${writeVariable(unit, variable, js`${items}[${position}++]`, loop)};`);
      noteAssigned(unit, variable);
    },
  };
}
