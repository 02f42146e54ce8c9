import type { Builtin, Procedure } from "../values/procedure.js";
import type { Identifier } from "../values/symbols.js";
import type { Value } from "../values/value.js";
import type { FlatChain } from "./flat-chains.js";
import type { SettingDefinition } from "./registry.js";
import type { StatementForm } from "./statements.js";

export type Protection = "none" | "warning" | "error";

/** An identifier's state in one kernel. Emitted code binds it once; variables.ts keeps the derived fields true. */
export class Cell {
  value: Value | undefined = undefined;
  /** The value evaluates to itself whatever else changes. */
  inert = false;
  /** What the identifier evaluates to, if that is fixed and is a name or an object that nobody owns. */
  fixed: Value | undefined = undefined;
  /** Storing a number takes nothing but the store. */
  open = false;
  /** The value, if it is a function that takes evaluated arguments. */
  callee: Procedure | Builtin | undefined = undefined;
  /** The value is still the library's. */
  intact = false;
  /** Emitted code computes this function inline, as long as `kernel.inlining` holds. */
  isInlined = false;
  original: Value | undefined = undefined;
  protection: Protection = "none";
  setting: SettingDefinition | undefined = undefined;
  /** Some value is marked as settled on the grounds that this name is free. */
  seenFree = false;
  /** How often the value has been found to be a numeric chain, and that chain once it is hot. */
  walks = 0;
  chain: FlatChain | undefined = undefined;

  /** @param form how the statement of this name runs; such a name can never be rebound */
  constructor(
    readonly name: Identifier,
    readonly form: StatementForm | undefined,
  ) {}
}
