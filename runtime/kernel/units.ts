// How compiled code meets the kernel. A unit is one procedure body or one top-level statement.
import type { ArrayEntry, Entry, HostFormula, ProcedureCode, Quick } from "../values/procedure.js";
import type { Source } from "../values/source.js";
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";

export type CompiledProcedure =
  | { readonly entry: Entry; readonly formula?: HostFormula; readonly quick?: Quick }
  | { readonly arrayEntry: ArrayEntry };

/** Where it offers nothing, the evaluator runs the code. */
export interface UnitSource {
  /** Asked before each call through the evaluator; `code.heat` counts these. */
  procedure(kernel: Kernel, code: ProcedureCode): CompiledProcedure | undefined;
  statement(kernel: Kernel, code: Value, source: Source, offset: number): (() => Value) | undefined;
}
