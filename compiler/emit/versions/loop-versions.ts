// A loop's versions as functions of their own, and how its general code calls them.
import type * as ES from "estree";
import type { Expression } from "../../../runtime/values/expression.js";
import { pointCount } from "../../analyse/points.js";
import { repeats } from "../../analyse/shapes.js";
import { variableUses } from "../../analyse/variable-uses.js";
import { BATCH, bodyOf } from "../loops.js";
import { variableName } from "../names.js";
import { resumable } from "../regions.js";
import { RESULT, type Destination } from "../statements.js";
import { js, jsStatements, literal, name } from "../templates.js";
import { declaration, Unit } from "../unit.js";
import { outerName, ownContent, privatePosition } from "../variables.js";
import { boxResult } from "./assignments.js";
import { inFlavours } from "./flavours.js";
import { emitTypedLoop } from "./loops.js";
import { loadRegisters, storeRegisters } from "./registers.js";
import { ROUNDS_LEFT, Version, type Flavour } from "./version.js";

type Attempt = (exit: ES.Statement) => ES.Statement[];

const SLICE = 512;
const RESUME = name("$resume");

/** Lets `emit` make the general code: inside a region, and with an attempt at the version, where there is one. */
export function withLoopVersions(
  unit: Unit,
  loop: Expression,
  destination: Destination | undefined,
  emit: (attempt?: Attempt) => void,
): void {
  const outer = resumable(unit);
  // The innermost loop has versions of its own, for when those of the whole nest fail at something else.
  if (outer !== undefined && repeats(bodyOf(loop))) return emit();
  const point = outer?.point ?? unit.pointsTaken + 1;
  const end = point + pointCount(loop);
  const bodies = inFlavours(unit, loop, (flavour) =>
    emitBody(unit, loop, point, flavour, destination !== undefined),
  );
  if (bodies.length === 0) return emit();
  const { region } = unit;
  const resume = outer?.resume ?? unit.temporary();
  if (outer === undefined) {
    unit.pointsTaken = end;
    unit.region = { resume, point, next: point + 1, isInsideStatement: false };
    unit.emit(jsStatements`${resume} = 0;`);
  }
  emit((exit) => {
    const carried = carriedBy(unit, loop, bodies, destination);
    const [site, state] = [linkedSite(unit, bodies, carried, end), unit.temporary()];
    const reloads = carried
      .filter(({ changes }) => changes)
      .flatMap(({ place }, index) => jsStatements`${place} = ${state}[${index + 3}];`);
    return jsStatements`
      while (${resume} <= ${point + 1} && ${site}.isDue()) {
        frame.at = ${unit.at(loop)};
        ${resume} = ${site}.pointOf(${state} = ${site}.version(${carried.map(({ value }) => value)}));
        if (${state} === undefined) break;
        ${reloads};
        if (${resume} === ${end}) { ${[exit]}; }
        if (${resume} !== 0) break;
        kernel.tick(${SLICE / BATCH});
      }`;
  });
  unit.region = region;
}

interface Body {
  readonly version: Version;
  readonly statements: ES.Statement[];
}

function emitBody(
  parent: Unit,
  loop: Expression,
  point: number,
  flavour: Flavour,
  hasValue: boolean,
): { version: Version; result: Body } {
  const storage = { ...parent.storage, split: new Set<number>() };
  const version = new Version(parent, loop, flavour, storage, js`kernel.maxDepth - kernel.depth`);
  version.region = { resume: RESUME, point, next: point + 1, isInsideStatement: false };
  const [statements] = version.capture(() =>
    emitTypedLoop(version, loop, hasValue ? { variable: RESULT.variable } : undefined, true),
  );
  return { version, result: { version, statements } };
}

/** A JavaScript variable of the general code that a version gets as a parameter. */
interface Carried {
  readonly parameter: ES.Identifier;
  readonly value: ES.Expression;
  readonly place: ES.Expression;
  readonly changes: boolean;
}

function carriedBy(
  unit: Unit,
  loop: Expression,
  bodies: readonly Body[],
  destination: Destination | undefined,
): Carried[] {
  const plain = (id: ES.Identifier, changes: boolean): Carried => ({
    parameter: id,
    value: id,
    place: id,
    changes,
  });
  const variables = [...variableUses(loop).values()].flatMap(({ variable, isAssigned }): Carried[] => {
    const position = privatePosition(unit, variable);
    if (position === undefined) return [];
    return [
      {
        ...plain(name(variableName(unit.variableNames, position)), isAssigned),
        value: ownContent(unit, position),
      },
    ];
  });
  const states = new Set(bodies.flatMap(({ version }) => [...version.workingNames].filter(isLoopState)));
  const outers = [...unit.links.outerDistances].map(outerName);
  const scopes = [name("frame"), ...(unit.storage.needsScope ? [name("scope")] : []), ...outers];
  const result = destination && {
    parameter: name("result"),
    value: destination.variable,
    place: destination.variable,
    changes: true,
  };
  return [
    ...scopes.map((id) => plain(id, false)),
    ...variables,
    ...[...states].map((state) => plain(unit.working(state), true)),
    ...(result ? [result] : []),
  ];
}

function isLoopState(text: string): boolean {
  return !text.startsWith("$result");
}

function linkedSite(
  unit: Unit,
  bodies: readonly Body[],
  carried: readonly Carried[],
  end: number,
): ES.Expression {
  const parameters = carried.map(({ parameter }) => parameter);
  const outputs = carried.filter(({ changes }) => changes).map(({ parameter }) => parameter);
  const functions = bodies.map(({ version, statements }) => {
    const running = version.failureLabel.around(statements);
    const shared = storeRegisters(version, false);
    const own = version
      .temporaryNames()
      .filter((id) => !parameters.some((parameter) => parameter.name === id.name));
    const declined = jsStatements`return undefined;`;
    // `null` keeps V8 from turning the integers of the result into doubles.
    const body = jsStatements`
      if (!${version.assumed()}) return undefined;
      ${loadRegisters(version, declined)};
      ${declaration("let", [[RESUME, literal(-end)], [ROUNDS_LEFT, literal(SLICE)], ...own.map((id) => [id] as const)])};
      ${shared.length === 0 ? running : jsStatements`try { ${running}; } finally { ${shared}; }`};
      ${storeRegisters(version, true)};
      ${boxResult(version)};
      return [${RESUME}, ${SLICE} - ${ROUNDS_LEFT}, null, ${outputs}];`;
    return js`function ${version.ownName}(${parameters}) { ${body}; }`;
  });
  return unit.constant(Symbol(), "$loop", js`new LoopSite([${functions}])`);
}
