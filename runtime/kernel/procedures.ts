// Making and calling procedures.
import { walkCode } from "../values/code-walk.js";
import { checkLimit } from "../values/context.js";
import type { Domain } from "../values/domain.js";
import { FIRST_VARIABLE_INDEX, Local } from "../values/expression.js";
import { LAST } from "../values/heads.js";
import { isOwned, release, VARIABLE } from "../values/ownership.js";
import { Procedure, ProcedureCode, Scope, type Entry, type Traits } from "../values/procedure.js";
import { isPageArgument } from "../values/result-pages.js";
import { NIL } from "../values/symbols.js";
import { Table } from "../values/table.js";
import type { Value } from "../values/value.js";
import { evaluate } from "./evaluate.js";
import { enter, leave, type Frame } from "./frame.js";
import { landJump, strayJump } from "./jumps.js";
import type { Kernel } from "./kernel.js";
import { execute, saveAll } from "./statements.js";
import { checkArgumentTypes, checkResultType } from "./types.js";

export function traitsOf(code: ProcedureCode): Traits {
  if (code.traits !== undefined) return code.traits;
  let reach = 0;
  let usesHistory = false;
  walkCode(code, (node) => {
    usesHistory ||= node === LAST;
    if (node instanceof Local && node.index >= FIRST_VARIABLE_INDEX) reach = Math.max(reach, node.distance);
    if (!(node instanceof ProcedureCode) || node === code) return true;
    reach = Math.max(reach, traitsOf(node).reach - 1);
    return false;
  });
  return (code.traits = { reach, usesHistory });
}

/**
 * Evaluates a procedure literal in the scope of the running call.
 * @param isCallback it goes straight to a library function as that function's `callback`, and ends with the call
 */
export function closureOf(
  kernel: Kernel,
  code: ProcedureCode,
  scope: Scope | undefined,
  isCallback = false,
): Procedure {
  const outer = traitsOf(code).reach > 0 ? scope : undefined;
  if (!isCallback) endLoans(outer);
  const remembered = code.remembers ? new Table() : undefined;
  const run = entryOf(kernel, code, remembered);
  return new Procedure(code, outer, run, code.parts.name, kernel.frame.procedure?.domain, remembered);
}

/** For a closure that may outlive the loans of the arguments that it can reach. */
export function endLoans(innermost: Scope | undefined): void {
  for (let scope = innermost; scope !== undefined; scope = scope.procedure.outer)
    for (let i = 0; i < scope.variables.length; i++) releaseIfBorrowed(scope.variables[i]);
}

function releaseIfBorrowed(value: Value | undefined): void {
  if (isOwned(value) && value.owner !== VARIABLE) release(value);
}

export function copyOfProcedure(
  kernel: Kernel,
  { code, outer, name }: Procedure,
  domain: Domain | undefined,
  remembered: Table | undefined,
): Procedure {
  return new Procedure(code, outer, entryOf(kernel, code, remembered), name, domain, remembered);
}

function entryOf(kernel: Kernel, code: ProcedureCode, remembered: Table | undefined): Entry {
  if (code.remembers) return kernel.state(rememberingEntry);
  return (remembered === undefined ? code.entry : undefined) ?? kernel.state(generalEntry);
}

function generalEntry(kernel: Kernel): Entry {
  return function (...args) {
    const { code } = this;
    if (this.memo !== undefined) return callProcedure(kernel, this, args);
    findCompiled(kernel, code);
    if (code.entry === undefined) return code.arrayEntry?.(this, args) ?? interpret(kernel, this, args);
    this.run = code.entry;
    this.quick = code.quick;
    return callProcedure(kernel, this, args);
  };
}

/** `callProcedure` for a compiled body and up to three small integers, without an array of them. */
function rememberingEntry(kernel: Kernel): Entry {
  return function (this: Procedure, ...args: Value[]) {
    const { memo, code } = this;
    const { length } = args;
    const a = length > 0 ? args[0] : undefined;
    const b = length > 1 ? args[1] : undefined;
    const c = length > 2 ? args[2] : undefined;
    const isShort =
      isPageArgument(a) && (b === undefined || isPageArgument(b)) && (c === undefined || isPageArgument(c));
    if (!isShort || length > 3 || memo === undefined || code.entry === undefined)
      return callWithList(kernel, this, ...args);
    const known = memo.getShort(a, b, c);
    if (known !== undefined) return known;
    const result = code.entry.apply(this, args);
    checkLimit(kernel, "entries", memo.size + 1);
    memo.setShort(a, b, c, result);
    return result;
  };
}

/** As long as a rest parameter is only passed on in this way, V8 never builds its array. */
function callWithList(kernel: Kernel, procedure: Procedure, ...args: Value[]): Value {
  return callProcedure(kernel, procedure, args);
}

/** The arguments are flat, unless the procedure's options say otherwise. */
export function callProcedure(kernel: Kernel, procedure: Procedure, args: readonly Value[]): Value {
  const { memo } = procedure;
  if (memo === undefined) return runBody(kernel, procedure, args);
  const known = memo.get(args);
  if (known !== undefined) return known;
  if (!procedure.code.remembers) return runBody(kernel, procedure, args);
  for (let i = 0; i < args.length; i++) release(args[i]);
  const result = runBody(kernel, procedure, args);
  checkLimit(kernel, "entries", memo.size + 1);
  memo.set(args, result);
  return result;
}

function runBody(kernel: Kernel, procedure: Procedure, args: readonly Value[]): Value {
  const { code } = procedure;
  findCompiled(kernel, code);
  if (procedure.quick !== code.quick && (procedure.memo === undefined || code.remembers))
    procedure.quick = code.quick;
  const { entry, arrayEntry } = code;
  if (arrayEntry !== undefined) return arrayEntry(procedure, args);
  if (entry === undefined) return interpret(kernel, procedure, args);
  if (args.length === 1) return entry.call(procedure, args[0]);
  if (args.length === 2) return entry.call(procedure, args[0], args[1]);
  // One more than it takes shows that there are more.
  return entry.apply(procedure, args.slice(0, code.parts.parameters.length + 1));
}

export function findCompiled(kernel: Kernel, code: ProcedureCode): void {
  if (code.entry === undefined && code.arrayEntry === undefined) askForCompiled(kernel, code);
}

function askForCompiled(kernel: Kernel, code: ProcedureCode): void {
  for (const source of kernel.unitSources) {
    const compiled = source.procedure(kernel, code);
    if (compiled === undefined) continue;
    Object.assign(code, compiled);
    return;
  }
  code.heat++;
}

/** A scope for the running call, with the parameters bound. */
export function newScope(procedure: Procedure, args: readonly Value[]): Scope {
  const { variableNames, parts } = procedure.code;
  const variables: (Value | undefined)[] = [];
  for (let i = 0; i < variableNames.length; i++) {
    variables.push(i < parts.parameters.length && i < args.length ? args[i] : undefined);
  }
  return new Scope(procedure, variables, args);
}

/** Lets the evaluator run in the frame. */
export function attachScope(frame: Frame, scope: Scope): Scope {
  const { place } = scope.procedure.code.parts;
  frame.dirty = true;
  frame.source = place?.source;
  return (frame.scope = scope);
}

function interpret(kernel: Kernel, procedure: Procedure, args: readonly Value[]): Value {
  const { parameters, saved, body, place, returnType } = procedure.code.parts;
  const frame = enter(kernel, procedure);
  const { variables } = attachScope(frame, newScope(procedure, args));
  frame.at = place?.offset ?? 0;
  if (traitsOf(procedure.code).usesHistory) frame.history = [];
  checkArgumentTypes(kernel, procedure);
  for (let i = args.length; i < parameters.length; i++) {
    const { defaultValue } = parameters[i];
    if (defaultValue !== undefined) variables[i] = evaluate(kernel, defaultValue);
  }
  saveAll(kernel, saved);
  let result: Value | undefined;
  try {
    result = execute(kernel, body);
  } catch (thrown) {
    result = landJump(kernel, thrown, 0);
  }
  const { jump } = kernel;
  kernel.jump = undefined;
  if (jump === "break" || jump === "next") throw strayJump(jump);
  result = release(result ?? NIL);
  if (returnType !== undefined) checkResultType(kernel, returnType, result);
  leave(kernel, frame);
  return result;
}
