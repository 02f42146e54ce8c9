// The versions of a procedure that has no effects. They need no frame, and where one gives up the call starts again.
import type * as ES from "estree";
import type { ProcedureCode, ProcedureParts } from "../../../runtime/values/procedure.js";
import { mayCall } from "../../analyse/shapes.js";
import { emptyStorage } from "../../analyse/storage.js";
import { variableName } from "../names.js";
import { emitStatementValue, RESULT } from "../statements.js";
import { allOf, ifElse, js, jsStatements, name } from "../templates.js";
import { declaration, Unit } from "../unit.js";
import { outerName } from "../variables.js";
import { boxResult } from "./assignments.js";
import { QUICK_SITE } from "./calls.js";
import { inFlavours } from "./flavours.js";
import { loadRegisters } from "./registers.js";
import { Version, type Flavour } from "./version.js";

/** The procedure's entry, which tries its quick bodies first if it has any. */
export function withQuickBodies(
  unit: Unit,
  code: ProcedureCode,
  parameters: readonly ES.Identifier[],
  generalBody: readonly ES.Statement[],
): { entry: ES.Expression; quick: ES.Expression } {
  const { body, saved } = code.parts;
  const isPlain =
    code.flattens &&
    !code.holds &&
    saved.length === 0 &&
    !unit.storage.sharesScope &&
    (!code.remembers || parameters.length > 0);
  const bodies = isPlain
    ? inFlavours(unit, body, (flavour) => emitQuickBody(unit, code, flavour, parameters))
    : [];
  const general = js`function general$body(${parameters}) { ${generalBody}; }`;
  if (bodies.length === 0) return { entry: general, quick: js`undefined` };
  const site = unit.constant(QUICK_SITE, QUICK_SITE.name, js`new QuickSite([${bodies}])`);
  const attempt = unit.constant(
    Symbol(),
    "$attempt",
    js`function (procedure, ${parameters}) {
    if (${site}.wait > 0) return ${site}.countDown();
    const $polls = kernel.polls;
    return ${site}.body(procedure, kernel.maxDepth - kernel.depth, ${parameters}) ?? ${site}.missed(kernel.polls - $polls);
  }`,
  );
  const tried = js`${attempt}(this, ${parameters})`;
  // A further argument belongs to the key of a remembered result.
  const quickResult = code.remembers
    ? js`arguments.length === ${parameters.length} ? ${tried} : undefined`
    : tried;
  // V8 inlines a short entry, but a second function would shorten the recursion that fits the stack.
  const rest = mayCall(body)
    ? generalBody
    : jsStatements`return ${unit.constant(Symbol(), "$general", general)}.call(this, ${parameters});`;
  const entry = js`function (${parameters}) {
    { const $result = ${quickResult}; if ($result !== undefined) return $result; }
    { ${rest}; }
  }`;
  return { entry, quick: site };
}

function emitQuickBody(
  parent: Unit,
  { parts, remembers }: ProcedureCode,
  flavour: Flavour,
  parameters: readonly ES.Identifier[],
): { version: Version; result: ES.Expression } {
  const version = new Version(
    parent,
    parts.body,
    flavour,
    { ...emptyStorage(), changed: parent.storage.changed },
    js`$room - 1`,
  );
  const [statements] = version.capture(() => {
    emitHeaderTests(version, parts, parameters);
    const remember = remembers ? emitRecall(version, parameters) : () => [];
    const [running] = version.capture(() => emitStatementValue(version, parts.body, RESULT));
    version.emit([
      ...version.bodyLabel.around(running),
      ...boxResult(version),
      ...remember(),
      ...jsStatements`return result;`,
    ]);
  });
  const loading = loadRegisters(version, version.giveUp());
  const outers = [...parent.links.outerDistances].map(
    (distance) => [outerName(distance), js`outerVariables(procedure, ${distance})`] as const,
  );
  const locals = parent.variableNames
    .map((_, position) => name(variableName(parent.variableNames, position)))
    .slice(parameters.length);
  const attempt = version.failureLabel.around(jsStatements`${loading}; ${statements};`);
  // Where a call has never run, V8 leaves out its branch, and can then do without the box of the result.
  const result = js`function ${version.ownName}(procedure, $room, ${parameters}) {
    ${declaration("const", outers)};
    ${declaration(
      "let",
      [...locals, name("result"), ...version.temporaryNames()].map((id) => [id]),
    )};
    ${version.calleeLabel.around(jsStatements`if ($room > 0 && ${version.assumed()}) { ${attempt}; ${QUICK_SITE}.switchFlavour(); }`)};
    return declined();
  }`;
  return { version, result };
}

/** Types and defaults are left to the general code. */
function emitHeaderTests(
  version: Version,
  { parameters, returnType }: ProcedureParts,
  names: readonly ES.Identifier[],
): void {
  if (parameters.some(({ type }) => type !== undefined)) version.require(js`checksNoInnerCall(kernel)`);
  if (returnType !== undefined) version.require(js`kernel.typeChecks !== "Always"`);
  parameters.forEach(({ defaultValue }, position) => {
    if (defaultValue !== undefined) version.require(js`${names[position]} !== undefined`);
  });
}

/** Emits the look into the remembered results, and returns what adds to them. The general code would add the same. */
function emitRecall(version: Version, parameters: readonly ES.Identifier[]): () => ES.Statement[] {
  const keys = parameters.map((parameter) => version.keep(parameter));
  const [memo, known] = [version.keep(js`procedure.memo`), version.temporary()];
  const isShort = version.keep(
    keys.length > 3 ? js`false` : allOf(keys.map((key) => js`isPageArgument(${key})`)),
  );
  const short = [0, 1, 2].map((position) => keys.at(position) ?? js`undefined`);
  version.require(js`arguments.length === ${keys.length + 2} && ${memo} !== undefined`);
  version.require(js`${isShort} || ${allOf(keys.map((key) => js`release(${key}) !== undefined`))}`);
  version.emit(jsStatements`
    ${known} = ${isShort} ? ${memo}.getShort(${short}) : ${memo}.get([${keys}]);
    if (${known} !== undefined) return ${known};`);
  return () => [
    ifElse(js`${memo}.size >= kernel.limits.entries`, version.giveUp()),
    ...jsStatements`if (${isShort}) ${memo}.setShort(${short}, result); else ${memo}.set([${keys}], result);`,
  ];
}
