import type { Domain } from "./domain.js";
import { Memo } from "./memo.js";
import { NOBODY, type Owner } from "./ownership.js";
import { nextSerial } from "./serial.js";
import type { Place } from "./source.js";
import type { Table } from "./table.js";
import { shareFields, type Value } from "./value.js";

export interface Parameter {
  readonly name: string;
  /** Defaults and types are read in the procedure's own scope. */
  readonly defaultValue?: Value;
  readonly type?: Value;
}

export interface ProcedureParts {
  readonly parameters: readonly Parameter[];
  readonly locals: readonly string[];
  /** `hold`, `remember`, `escape`, `noFlatten`, `arrow` and so on. */
  readonly options: readonly string[];
  /** The identifiers of the `save` clauses. */
  readonly saved: readonly Value[];
  readonly body: Value;
  /** From the `name` clause. */
  readonly name?: Value;
  readonly returnType?: Value;
  readonly place?: Place;
}

/** How a procedure is called with a few arguments, already flat. */
export type Entry = (this: Procedure, ...args: Value[]) => Value;

/** How a procedure is called with a flat array of arguments, which it may keep. */
export type ArrayEntry = (procedure: Procedure, args: readonly Value[]) => Value;

/**
 * Makes the JavaScript function for a body of plain arithmetic. That function ends by calling the second way with
 * its result, or else the first, which must run the real body. Its own arguments follow the result.
 */
export type HostFormula = <Argument, Result>(
  ways: readonly ((result: number, ...args: Argument[]) => Result)[],
) => (...args: Argument[]) => Result;
export const MAX_FORMULA_ARITY = 3;

export function mayHaveFormula({ parts: { parameters, locals } }: ProcedureCode): boolean {
  return parameters.length > 0 && parameters.length <= MAX_FORMULA_ARITY && locals.length === 0;
}

/** A body without effects or a frame. `room` is how many nested calls MAXDEPTH allows. Without a result, the real body must run. */
export type QuickBody = (procedure: Procedure, room: number, ...args: Value[]) => Value | undefined;

export interface Quick {
  readonly body: QuickBody;
}

/** What a walk through a procedure's code shows. */
export interface Traits {
  /** How many scopes further out it reaches for a variable. */
  readonly reach: number;
  readonly usesHistory: boolean;
}

/** `proc ... end_proc` or `x -> e` as it stands in code. Evaluating it makes a `Procedure`. */
export class ProcedureCode {
  declare readonly kind: "code";
  readonly holds: boolean;
  readonly flattens: boolean;
  readonly remembers: boolean;
  /** The parameters, then the locals. */
  readonly variableNames: readonly string[];
  /** The compiled body, once there is one. A body that reads `args` has the array entry as well. */
  entry: Entry | undefined = undefined;
  arrayEntry: ArrayEntry | undefined = undefined;
  formula: HostFormula | undefined = undefined;
  quick: Quick | undefined = undefined;
  /** Calls through the evaluator so far. */
  heat = 0;
  /** Cached by the kernel's `traitsOf`. */
  traits: Traits | undefined = undefined;

  constructor(readonly parts: ProcedureParts) {
    this.variableNames = [...parts.parameters.map(({ name }) => name), ...parts.locals];
    this.holds = parts.options.includes("hold");
    this.remembers = parts.options.includes("remember");
    this.flattens = !parts.options.includes("noFlatten");
  }
}
shareFields(ProcedureCode, { kind: "code" });

/** The variables of one call, where inner procedures and the evaluator can reach them. */
export class Scope {
  /**
   * @param variables parameters, then locals; `undefined` while uninitialized
   * @param args the arguments as passed, for `args`
   */
  constructor(
    readonly procedure: Procedure,
    readonly variables: (Value | undefined)[],
    readonly args: readonly Value[],
  ) {}
}

/** A closure. */
export class Procedure {
  declare readonly kind: "procedure";
  /** For emitted code, which calls no procedure directly that holds its arguments. */
  declare readonly holds: false;
  /** For emitted code: an assignment may give it a name. */
  declare readonly takesName: true;
  readonly serial = nextSerial();
  /** Guards `remembered` against `f(x) := y` through another name. */
  owner: Owner = NOBODY;
  readonly memo: Memo | undefined;
  /** The code's, unless it knows nothing of the results that have been assigned. */
  quick: Quick | undefined;

  /**
   * @param name from the `name` clause, or else the first target that it is assigned to
   * @param domain the value of `dom`
   */
  constructor(
    readonly code: ProcedureCode,
    readonly outer: Scope | undefined,
    public run: Entry,
    public name: Value | undefined,
    readonly domain: Domain | undefined,
    remembered: Table | undefined,
  ) {
    this.memo = remembered && new Memo(remembered);
    this.quick = remembered === undefined || code.remembers ? code.quick : undefined;
  }

  get remembered(): Table | undefined {
    return this.memo?.asTable();
  }
}
shareFields(Procedure, { kind: "procedure", holds: false, takesName: true });

/** A function written in TypeScript, bound to one kernel. The kernel's `createBuiltin` makes them. */
export abstract class Builtin {
  declare readonly kind: "builtin";
  readonly serial = nextSerial();

  /** @param holds whether its arguments arrive unevaluated */
  constructor(
    readonly name: string,
    readonly holds: boolean,
  ) {}

  abstract apply(args: readonly Value[]): Value;

  /** Lets emitted code call it as it calls a procedure. */
  run(...args: Value[]): Value {
    return this.apply(args);
  }
}
shareFields(Builtin, { kind: "builtin" });

/** What `funcenv` builds: a function with slots. Unlike a domain it is a value. */
export class FunctionEnvironment {
  declare readonly kind: "funcenv";
  declare readonly takesName: true;
  readonly serial = nextSerial();

  constructor(
    readonly evaluator: Value,
    readonly printer: Value,
    readonly slots: ReadonlyMap<string, Value>,
  ) {}
}
shareFields(FunctionEnvironment, { kind: "funcenv", takesName: true });
