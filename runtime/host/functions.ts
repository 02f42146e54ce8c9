// Procedures as JavaScript functions, and the other way round.
import { createBuiltin } from "../kernel/builtins.js";
import { closureOf, findCompiled } from "../kernel/procedures.js";
import { Expression, symbolicCall } from "../values/expression.js";
import {
  MAX_FORMULA_ARITY,
  mayHaveFormula,
  Procedure,
  ProcedureCode,
  type Builtin,
  type FunctionEnvironment,
} from "../values/procedure.js";
import { identifier, Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import type { HostFunction, HostValue } from "./api.js";
import { callHost } from "./error.js";
import { fromHost, fromHostAll, fromNumber } from "./from-host.js";
import type { Session } from "./session.js";
import { toHost } from "./to-host.js";

type Callable = Procedure | Builtin | FunctionEnvironment;

export function functionFor(session: Session, callee: Callable): HostFunction {
  let known = session.functions.get(callee);
  if (known === undefined) {
    known = callerOf(session, callee);
    const name = callee.kind === "funcenv" ? undefined : callee.name;
    Object.defineProperty(known, "name", {
      value: name instanceof Identifier ? name.name : typeof name === "string" ? name : "",
    });
    session.functions.set(callee, known);
    session.procedures.set(known, callee);
  }
  return known;
}

export function callerOf(session: Session, callee: Value): HostFunction {
  const general: HostFunction = (...args) =>
    session.enter(() => toHost(session, session.kernel.call(callee, fromHostAll(session, args))));
  if (!(callee instanceof Procedure)) return general;
  const arity = callee.code.parts.parameters.length;
  if (arity < 1 || arity > MAX_FORMULA_ARITY) return general;
  const direct = directCaller(session, callee, arity, general);
  const { code } = callee;
  if (callee.memo !== undefined || !mayHaveFormula(code)) return direct;
  findCompiled(session.kernel, code);
  const formulaCaller = (): HostFunction | undefined =>
    code.formula?.<unknown, HostValue>([(_, ...args) => direct(...args), (result) => result]);
  // A procedure that was made at run time is compiled only once it is hot.
  let late: HostFunction | undefined;
  return formulaCaller() ?? ((...args) => ((late ??= formulaCaller()) ?? direct)(...args));
}

/** Calls with a few numbers, without building an array, a closure or a checkpoint. */
function directCaller(
  session: Session,
  procedure: Procedure,
  arity: number,
  general: HostFunction,
): HostFunction {
  return (...args) => {
    const a = args[0];
    const b = arity > 1 ? args[1] : 0;
    const c = arity > 2 ? args[2] : 0;
    const areNumbers = typeof a === "number" && typeof b === "number" && typeof c === "number";
    if (!areNumbers || args.length !== arity || !session.allowsDirectCall) return general(...args);
    let result: HostValue;
    try {
      const x = fromNumber(session, a);
      let value: Value;
      if (arity === 1) value = procedure.run(x);
      else if (arity === 2) value = procedure.run(x, fromNumber(session, b));
      else value = procedure.run(x, fromNumber(session, b), fromNumber(session, c));
      result = toHost(session, value);
    } catch (thrown) {
      return session.failDirectCall(thrown);
    }
    session.finishLine();
    return result;
  };
}

/** A real procedure, so that it passes for a DOM_PROC; its body hands `args()` to the host. */
export function procedureFor(session: Session, callback: Function): Value {
  const known = session.procedures.get(callback);
  if (known !== undefined) return known;
  const { kernel } = session;
  const bridge = createBuiltin(kernel, "callback", {
    arity: [0, Infinity],
    overloadable: false,
    run(_, args) {
      const given = args.map((arg) => toHost(session, arg));
      const result: unknown = callHost(() => Reflect.apply(callback, undefined, given));
      // The host's time counts too, and one call of it may have been long.
      kernel.poll();
      return fromHost(session, result);
    },
  });
  const body = new Expression(bridge, [symbolicCall("args", [])]);
  const name = callback.name === "" ? undefined : identifier(callback.name);
  const procedure = closureOf(
    kernel,
    new ProcedureCode({ parameters: [], locals: [], options: [], saved: [], body, name }),
    undefined,
  );
  session.procedures.set(callback, procedure);
  session.functions.set(procedure, callback as HostFunction);
  return procedure;
}
