// `type`, and the checks of declared types.
import { Domain, Element } from "../values/domain.js";
import { Expression, Sequence } from "../values/expression.js";
import { Fault } from "../values/fault.js";
import { MULT, PLUS, POWER } from "../values/heads.js";
import { Builtin, type Procedure } from "../values/procedure.js";
import { INFINITY } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import { domainOf, isMinusInfinity } from "./domains.js";
import { evaluate } from "./evaluate.js";
import type { Kernel } from "./kernel.js";
import { unavailable } from "./known-names.js";
import { definitionOf, isPackage } from "./registry.js";
import { findSlot, functionSlot } from "./slots.js";

export function typeOf(kernel: Kernel, value: Value): Value {
  if (value instanceof Expression) return typeOfCall(kernel, value);
  return value instanceof Sequence && value.items.length > 0 ? "_exprseq" : domainOf(kernel, value);
}

export function typeOfCall(kernel: Kernel, call: Expression): Value {
  const { head } = call;
  if (call.canonical === true && kernel.pristine === true) {
    if (head === PLUS) return "_plus";
    if (head === POWER) return "_power";
    if (head === MULT && call.operands[0] !== INFINITY) return "_mult";
  }
  const callee = typeof head === "object" && head.kind === "identifier" ? kernel.cell(head).value : head;
  if (callee === undefined) return "function";
  const isPlain = typeof callee === "object" && callee.kind === "builtin" && !isMinusInfinity(call);
  return isPlain ? callee.name : unusualType(kernel, call);
}

function unusualType(kernel: Kernel, call: Expression): Value {
  return isMinusInfinity(call) ? domainOf(kernel, call) : (functionSlot(kernel, call, "type") ?? "function");
}

/** `testtype`. The value's domain is asked first, then the type's; FAIL passes the question on. */
export function hasType(kernel: Kernel, value: Value, type: Value): boolean {
  const domain = domainOf(kernel, value);
  if (domain === type) return true;
  if (typeof type === "string" && !(value instanceof Element)) return typeOf(kernel, value) === type;
  rejectStandIn(type);
  // A domain's slot would get a sequence as several arguments.
  if (value instanceof Sequence && type instanceof Domain) return false;
  const own = value instanceof Element ? verdictOf(kernel, domain, value, type) : undefined;
  const judge = type instanceof Element ? type.domain : type;
  return (
    own ?? (judge instanceof Domain && judge !== domain && verdictOf(kernel, judge, value, type) === true)
  );
}

/** `hasType`, where no slot has a say. */
export function plainVerdict(kernel: Kernel, value: Value, type: Value): boolean | undefined {
  if (value instanceof Element) return undefined;
  if (typeof type === "string") return typeOf(kernel, value) === type;
  if (!(type instanceof Domain)) return undefined;
  return domainOf(kernel, value) === type || (type.lacking.has("testtype") ? false : undefined);
}

function verdictOf(kernel: Kernel, judge: Domain, value: Value, type: Value): boolean | undefined {
  const slot = findSlot(kernel, judge, "testtype");
  const verdict = slot && kernel.call(slot, [value, type]);
  return typeof verdict === "boolean" ? verdict : undefined;
}

/** Fails for what a library gives in place of a name that it lacks, such as `Type::Series`. */
export function rejectStandIn(value: Value): void {
  if (!(value instanceof Builtin) || definitionOf(value.name) !== undefined) return;
  if (isPackage(value.name.split("::")[0])) throw unavailable(value.name);
}

/** Whether the running procedure was called from the top level of a script, or by the host. */
export function isInteractiveCall(kernel: Kernel): boolean {
  return kernel.depth > 0 && kernel.frames[kernel.depth - 1].procedure === undefined;
}

export function checksArguments(kernel: Kernel): boolean {
  return kernel.typeChecks === "Interactive" ? isInteractiveCall(kernel) : kernel.typeChecks === "Always";
}

/** The running frame's scope holds the arguments. */
export function checkArgumentTypes(kernel: Kernel, { code }: Procedure): void {
  if (!checksArguments(kernel)) return;
  code.parts.parameters.forEach(({ type: typeCode }, position) => {
    const arg = kernel.frame.scope?.variables[position];
    if (typeCode === undefined || arg === undefined) return;
    const type = evaluate(kernel, typeCode);
    if (!hasType(kernel, arg, type)) throw wrongType(kernel, arg, `argument number ${position + 1}`, type);
  });
}

export function checkResultType(kernel: Kernel, typeCode: Value, result: Value): void {
  if (kernel.typeChecks !== "Always") return;
  const type = evaluate(kernel, typeCode);
  if (!hasType(kernel, result, type)) throw wrongType(kernel, result, "the return value", type);
}

function wrongType(kernel: Kernel, value: Value, role: string, type: Value): Fault {
  const reason = `Invalid object '${kernel.describe(value)}'. Type of ${role} must be '${kernel.describe(type)}'.`;
  return new Fault("type", reason, { origin: "" });
}
