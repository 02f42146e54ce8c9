// Reading and writing identifiers and locals.
import { DOM_INDEX, FIRST_VARIABLE_INDEX, PROCNAME_INDEX, type Local } from "../values/expression.js";
import { Fault } from "../values/fault.js";
import { DOUBLE_DIGITS, Float } from "../values/numbers/types.js";
import { isOwned, release } from "../values/ownership.js";
import { Builtin, FunctionEnvironment, Procedure, type Scope } from "../values/procedure.js";
import { identifier, NIL, type Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { libraryValue } from "./builtins.js";
import { Cell, type Protection } from "./cell.js";
import { reach } from "./frame.js";
import type { Kernel } from "./kernel.js";
import { definitionOf } from "./registry.js";
import { isOpaque, unsettle } from "./settled.js";
import { statementForms } from "./statements.js";

/** Enters the cell into `cells` first, since making a library value may look the name up again. */
export function createCell(kernel: Kernel, name: Identifier, cells: (Cell | undefined)[]): Cell {
  const cell = (cells[name.number] = new Cell(name, statementForms().get(name)));
  if (name.name.includes("::")) return cell;
  const definition = definitionOf(name.name);
  if (definition !== undefined && "initial" in definition) {
    cell.setting = definition;
    cell.value = definition.get === undefined ? definition.initial : NIL;
  } else {
    cell.value = cell.original = libraryValue(kernel, name.name);
    cell.protection = initialProtection(cell);
  }
  refresh(cell);
  return cell;
}

function initialProtection({ name, original, setting }: Cell): Protection {
  const definition = name.name.includes("::") ? undefined : definitionOf(name.name);
  const isOpen = setting !== undefined || (definition !== undefined && "unprotected" in definition);
  return isOpen || (definition ?? original) === undefined ? "none" : "error";
}

/** Undoes whatever a script has done to the identifier. */
export function restoreInitial(kernel: Kernel, cell: Cell): void {
  cell.protection = initialProtection(cell);
  if (cell.value === cell.original) refresh(cell);
  else store(kernel, cell, cell.original);
}

export function takesValues(callee: Value | undefined): callee is Procedure | Builtin {
  return callee instanceof Procedure ? !callee.code.holds : callee instanceof Builtin && !callee.holds;
}

/** Derives the fields that emitted code reads. */
export function refresh(cell: Cell): void {
  const { value } = cell;
  cell.walks = 0;
  cell.chain = undefined;
  cell.inert = value !== undefined && isOpaque(value) && cell.setting?.get === undefined;
  cell.callee = takesValues(value) ? value : undefined;
  // Emitted code changes an owned container without a look at the protection.
  if (cell.protection !== "none") release(value);
  cell.intact = value !== undefined && value === cell.original;
  const isShared = cell.inert && typeof value === "object" && !(value instanceof Float) && !isOwned(value);
  cell.fixed = value === undefined ? cell.name : isShared ? value : undefined;
  cell.open =
    cell.inert &&
    cell.fixed === undefined &&
    cell.callee === undefined &&
    cell.protection === "none" &&
    cell.setting === undefined &&
    cell.original === undefined;
}

export function storedValue(kernel: Kernel, cell: Cell): Value | undefined {
  return cell.setting?.get?.(kernel) ?? cell.value;
}

/** Sets or, with `undefined`, deletes an identifier, whatever its protection. */
export function store(kernel: Kernel, cell: Cell, value: Value | undefined): void {
  if (cell.form !== undefined) throw protectedName(cell, "_assign");
  if (cell.setting !== undefined) cell.setting.set(kernel, (value ??= cell.setting.initial));
  // NIL keeps emitted code from taking a stale number for a setting that changes by itself.
  cell.value = cell.setting?.get === undefined ? value : NIL;
  refresh(cell);
  if (cell.original !== undefined || (cell.seenFree && value !== undefined)) {
    cell.seenFree = false;
    unsettle(kernel);
    if (cell.isInlined || (cell.original !== undefined && standsBehindSyntax(cell)))
      noteRebinding(kernel, cell);
  }
}

function standsBehindSyntax({ name: { name } }: Cell): boolean {
  return name.startsWith("_") || name === "slot" || name === "modp";
}

const reboundCells = (): Set<Cell> => new Set();

/** Keeps the flags true that emitted code tests before it computes inline. */
function noteRebinding(kernel: Kernel, cell: Cell): void {
  const rebound = kernel.state(reboundCells);
  if (cell.intact) rebound.delete(cell);
  else rebound.add(cell);
  kernel.pristine = ![...rebound].some(standsBehindSyntax);
  kernel.inlining = rebound.size === 0;
  setDigits(kernel, kernel.digits);
}

/** The cell of a library function that emitted code is about to inline. */
export function inlinedCell(kernel: Kernel, name: string): Cell {
  const cell = kernel.cellNamed(name);
  cell.isInlined = true;
  noteRebinding(kernel, cell);
  return cell;
}

export function setDigits(kernel: Kernel, digits: number): void {
  kernel.digits = digits;
  kernel.doubles = kernel.inlining && digits <= DOUBLE_DIGITS;
}

function protectedName({ name }: Cell, origin: string): Fault {
  return new Fault("protected", `Identifier '${name.name}' is protected.`, { origin });
}

export function checkProtection(kernel: Kernel, cell: Cell, origin = "_assign"): void {
  if (cell.protection === "none") return;
  if (cell.protection === "error") throw protectedName(cell, origin);
  kernel.warn(`Protected variable '${cell.name.name}' is overwritten. [${origin}]`);
}

export function assignGlobal(kernel: Kernel, cell: Cell, value: Value): void {
  checkProtection(kernel, cell);
  store(kernel, cell, named(value, cell.name.name));
}

/** A procedure is named after the first variable that it is assigned to. */
export function named(value: Value, name: string): Value {
  return typeof value === "number" ? value : namedObject(value, name);
}

function namedObject(value: Value, name: string): Value {
  const callee = value instanceof FunctionEnvironment ? value.evaluator : value;
  if (callee instanceof Procedure) callee.name ??= identifier(name);
  return value;
}

/** The identifiers that hold what a script or the host has put there. */
export function assignedCells(kernel: Kernel): Cell[] {
  return kernel
    .usedCells()
    .filter(({ value, intact, setting }) => value !== undefined && !intact && setting === undefined);
}

/** A value to put back when the call at `depth`, or a `$`, ends. */
export interface Saved {
  readonly cell: Cell;
  readonly value: Value | undefined;
  readonly depth: number;
}

/** Returns the height at which `restoreSaved` undoes it. */
export function save(kernel: Kernel, cell: Cell): number {
  kernel.frame.dirty = true;
  return kernel.saved.push({ cell, value: release(storedValue(kernel, cell)), depth: kernel.depth }) - 1;
}

export function restoreSaved(kernel: Kernel, height: number): void {
  const { saved } = kernel;
  while (saved.length > height) {
    const { cell, value } = saved[saved.length - 1];
    if (cell.form === undefined) store(kernel, cell, value);
    saved.pop();
  }
}

/** The scope with this parameter or local; none for one that has strayed from its procedure. */
export function scopeOf(kernel: Kernel, { distance, index, name }: Local): Scope | undefined {
  let scope = kernel.frame.scope;
  for (let step = 0; step < distance; step++) scope = scope?.procedure.outer;
  return scope?.procedure.code.variableNames[index - FIRST_VARIABLE_INDEX] === name ? scope : undefined;
}

/** The value is not released. */
export function readLocal(kernel: Kernel, local: Local): Value {
  const { procedure } = kernel.frame;
  if (local.index === PROCNAME_INDEX) return procedure?.name ?? NIL;
  if (local.index === DOM_INDEX) return procedure?.domain ?? NIL;
  const scope = scopeOf(kernel, local);
  if (scope === undefined) return local;
  const value = scope.variables[local.index - FIRST_VARIABLE_INDEX];
  if (value !== undefined) return value;
  reach(kernel.frame, local.place);
  return uninitialized(kernel, local.name);
}

export function uninitialized(kernel: Kernel, name: string): Value {
  kernel.warn(`Uninitialized variable '${name}' used.`);
  return NIL;
}

export type Variable = Identifier | Local;

export function isVariable(code: Value | undefined): code is Variable {
  return typeof code === "object" && (code.kind === "identifier" || code.kind === "local");
}

/** What the variable holds: neither evaluated nor released. */
export function contentOf(kernel: Kernel, variable: Variable): Value | undefined {
  if (variable.kind === "identifier") return storedValue(kernel, kernel.cell(variable));
  return scopeOf(kernel, variable)?.variables[variable.index - FIRST_VARIABLE_INDEX];
}

/** Assigns or, with `undefined`, deletes. */
export function setVariable(kernel: Kernel, variable: Variable, value: Value | undefined): void {
  if (variable.kind === "identifier") {
    const cell = kernel.cell(variable);
    if (value !== undefined) return assignGlobal(kernel, cell, value);
    checkProtection(kernel, cell, "_delete");
    return store(kernel, cell, undefined);
  }
  const scope = scopeOf(kernel, variable);
  if (scope === undefined) {
    throw new Fault("operand", `The variable '${variable.name}' cannot be assigned here.`, {
      origin: "_assign",
    });
  }
  scope.variables[variable.index - FIRST_VARIABLE_INDEX] = value && named(value, variable.name);
}
