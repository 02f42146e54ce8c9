// Whole units: a procedure, or a top-level statement.
import type * as ES from "estree";
import { nodesOf, unitKey } from "../../runtime/kernel/compiled/precompiled.js";
import type { Statement } from "../../runtime/syntax/reader.js";
import { walkCode } from "../../runtime/values/code-walk.js";
import { ProcedureCode } from "../../runtime/values/procedure.js";
import type { Place } from "../../runtime/values/source.js";
import type { Value } from "../../runtime/values/value.js";
import { isCompilable } from "../analyse/compilable.js";
import { NumberHints } from "../analyse/number-hints.js";
import { repeats } from "../analyse/shapes.js";
import { emptyStorage, storageOf } from "../analyse/storage.js";
import { emitHostFormula } from "./host-formula.js";
import { variableName } from "./names.js";
import { emitStatementValue, RESULT } from "./statements.js";
import { ifElse, js, jsStatements, literal, name } from "./templates.js";
import { declaration, Links, Unit } from "./unit.js";
import { emitValue } from "./values.js";
import { doubleHalf, outerName, ownContent, ownVariable } from "./variables.js";
import { withQuickBodies } from "./versions/quick-bodies.js";

/** Compiling takes about a millisecond, which a script with thousands of short loops would never win back. */
export const MAX_STATEMENTS = 500;

/** The units of one source, as a `UnitTable`. A statement without a loop runs once, and gains nothing. */
export function emitUnits(statements: readonly Statement[]): ES.ObjectExpression {
  const factories = new Map<string, ES.Expression>();
  const add = (
    code: Value,
    place: Place,
    emit: (nodes: readonly Value[]) => ES.Expression | undefined,
  ): void => {
    const nodes = nodesOf(code);
    const factory = emit(nodes);
    if (factory !== undefined) factories.set(unitKey(place.offset, nodes), factory);
  };
  let loops = 0;
  for (const { code, place } of statements) {
    if (repeats(code) && ++loops <= MAX_STATEMENTS)
      add(code, place, (nodes) => emitTopLevel(code, place, nodes));
    walkCode(code, (node) => {
      if (!(node instanceof ProcedureCode) || node.parts.place?.source !== place.source) return;
      add(node, node.parts.place, (nodes) => emitProcedure(node, nodes));
    });
  }
  const properties = [...factories].map(([key, value]): ES.Property => {
    return {
      type: "Property",
      kind: "init",
      key: literal(key),
      value,
      method: false,
      shorthand: false,
      computed: false,
    };
  });
  return { type: "ObjectExpression", properties };
}

/** A `UnitFactory`, unless the statement is left to the evaluator. */
export function emitTopLevel(code: Value, place: Place, nodes: readonly Value[]): ES.Expression | undefined {
  if (code instanceof ProcedureCode || !isCompilable(code)) return undefined;
  const unit = new Unit(new Links(nodes, place), new NumberHints(code, 0), emptyStorage());
  const [body] = unit.capture(() => emitStatementValue(unit, code, RESULT));
  const variables = declaration("let", [
    [name("result")],
    ...unit.temporaryNames().map((id) => [id] as const),
  ]);
  return unit.factory(
    js`function () { ${unit.localCopies()}; const frame = kernel.frame; ${variables}; ${body}; return result; }`,
  );
}

/** A `UnitFactory`, unless the procedure is left to the evaluator. */
export function emitProcedure(code: ProcedureCode, nodes: readonly Value[]): ES.Expression | undefined {
  if (!isCompilable(code)) return undefined;
  const { parameters, body, place } = code.parts;
  const hints = new NumberHints(body, parameters.length);
  const unit = new Unit(
    new Links(nodes, place),
    hints,
    storageOf(code, hints),
    code.variableNames,
    parameters.length,
  );
  const [statements] = unit.capture(() => {
    emitHeader(unit, code);
    const [running] = unit.capture(() => emitStatementValue(unit, body, RESULT));
    unit.emit(unit.bodyLabel.around(running));
    emitResultCheck(unit, code);
  });
  const self = unit.storage.readsArgs ? js`procedure` : js`this`;
  const whole = jsStatements`
    ${repeats(body) ? unit.localCopies() : []};
    const frame = enter(kernel, ${self});
    ${declarations(unit, self)};
    ${statements};
    leave(kernel, frame);
    return result;`;
  if (unit.storage.readsArgs) return unit.factory(js`{ arrayEntry(procedure, args) { ${whole}; } }`);
  const names = parameterNames(unit);
  const { entry, quick } = withQuickBodies(unit, code, names, whole);
  const formula = emitHostFormula(code);
  return unit.factory(js`{ entry: ${entry}, quick: ${quick}, formula: ${formula ?? js`undefined`} }`);
}

function parameterNames(unit: Unit): ES.Identifier[] {
  return Array.from({ length: unit.parameterCount }, (_, position) =>
    name(variableName(unit.variableNames, position)),
  );
}

function declarations(unit: Unit, self: ES.Expression): ES.Statement[] {
  const { storage, variableNames, parameterCount } = unit;
  const positions = [...variableNames.keys()];
  const initial = positions.map((position) =>
    position < parameterCount && storage.resident.has(position)
      ? name(variableName(variableNames, position))
      : js`undefined`,
  );
  const scope = storage.readsArgs
    ? js`newScope(procedure, args)`
    : js`new Scope(this, [${initial}], NULL.items)`;
  const constants = [...unit.links.outerDistances].map(
    (distance) => [outerName(distance), js`outerVariables(${self}, ${distance})`] as const,
  );
  if (storage.needsScope)
    constants.push([name("scope"), storage.sharesScope ? js`attachScope(frame, ${scope})` : scope]);
  const locals = positions.slice(parameterCount).filter((position) => !storage.resident.has(position));
  const halves = positions.flatMap((position) => doubleHalf(unit, position) ?? []);
  return [
    ...declaration("const", constants),
    ...declaration("let", [
      ...locals.map((position) => [name(variableName(variableNames, position))] as const),
      ...halves.map((half) => [half, literal(0)] as const),
    ]),
    ...declaration(
      "let",
      [name("result"), ...unit.temporaryNames()].map((id) => [id]),
    ),
  ];
}

function parameterValues(unit: Unit): ES.Expression {
  return js`[${Array.from({ length: unit.parameterCount }, (_, position) => ownContent(unit, position))}]`;
}

/** Types, then defaults, then `save`, as in the evaluator. */
function emitHeader(unit: Unit, { parts }: ProcedureCode): void {
  const { parameters, saved } = parts;
  if (parameters.some(({ type }) => type !== undefined)) {
    unit.emit(
      jsStatements`if (checksArguments(kernel)) checkArguments(kernel, ${parameterValues(unit)}, ${unit.at(parts)});`,
    );
  }
  parameters.forEach(({ defaultValue }, position) => {
    if (defaultValue === undefined) return;
    const parameter = ownVariable(unit, position);
    const [statements] = unit.branch(() =>
      unit.emit(jsStatements`${parameter} = ${emitValue(unit, defaultValue, parts)};`),
    );
    unit.emit(ifElse(js`${parameter} === undefined`, statements));
    unit.assigned.add(position);
  });
  if (saved.length > 0) unit.emit(jsStatements`saveAll(kernel, [${saved.map((name) => unit.node(name))}]);`);
}

function emitResultCheck(unit: Unit, { parts: { returnType } }: ProcedureCode): void {
  if (returnType === undefined) return;
  unit.emit(
    jsStatements`if (kernel.typeChecks === "Always") checkResult(kernel, ${parameterValues(unit)}, ${unit.node(returnType)}, result);`,
  );
}
