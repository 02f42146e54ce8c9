// The library's names. Topics register them once for the process; each kernel binds its own on first use.
import type { Value } from "../values/value.js";
import type { Kernel } from "./kernel.js";

/**
 * Computes the result for the commonest arguments, or gives `undefined` to leave them to `run`.
 * They come as they are: borrowed, not overloaded, and with sequences among them.
 * That of a function that holds its arguments must not evaluate them, as locals are out of its reach.
 */
export type Shortcut = (kernel: Kernel, a: Value, b?: Value, c?: Value, d?: Value) => Value | undefined;

export const MAX_SHORTCUT_ARGUMENTS = 4;

export interface FunctionDefinition {
  /** The usage, a colon, and one sentence. Slots that scripts do not call by name need none. */
  readonly help?: string;
  readonly arity: number | readonly [least: number, most: number];
  /** Gets the arguments once they are flat and counted, unless a domain overloads the function. */
  readonly run: (kernel: Kernel, args: readonly Value[]) => Value;
  readonly shortcut?: Shortcut;
  /** The arguments arrive unevaluated. */
  readonly holds?: boolean;
  readonly keepsSequences?: boolean;
  /** It keeps no reference to a container among its arguments, and releases any entry that it keeps. */
  readonly borrows?: boolean;
  /** The position, from 0, of a function that it calls and neither keeps nor passes on. */
  readonly callback?: number;
  /** With `"first"`, only the domain of the first argument may overload it. */
  readonly overloadable?: boolean | "first";
  readonly unprotected?: boolean;
}

/** A name with a fixed value, or without one a protected symbol. */
export interface ValueDefinition {
  readonly help?: string;
  readonly value: ((kernel: Kernel) => Value | undefined) | undefined;
  readonly unprotected?: boolean;
}

/** An environment variable. Deleting it restores `initial`. */
export interface SettingDefinition {
  readonly help: string;
  readonly initial: Value;
  /** Checks a new value and puts it into effect. */
  readonly set: (kernel: Kernel, value: Value) => void;
  /** For a setting that changes without an assignment. */
  readonly get?: (kernel: Kernel) => Value;
}

export type Definition = FunctionDefinition | ValueDefinition | SettingDefinition;

export const OPTION: ValueDefinition = { value: undefined };

/** For a name that only late versions of MuPAD have: older scripts use it for their own things. */
export function lateName(definition: FunctionDefinition): FunctionDefinition {
  return { ...definition, unprotected: true };
}

const definitions = new Map<string, Definition>();
const topics = new Map<string, readonly string[]>();
const prefixes = new Set<string>();

/** A name such as `numlib::tau` defines a slot of a domain or function. */
export function defineTopic(topic: string, entries: Readonly<Record<string, Definition>>): void {
  topics.set(topic, Object.keys(entries));
  for (const [name, definition] of Object.entries(entries)) {
    definitions.set(name, definition);
    const end = name.indexOf("::");
    if (end > 0) prefixes.add(name.slice(0, end));
  }
}

export function definitionOf(name: string): Definition | undefined {
  return definitions.get(name);
}

/** Whether the name is that of a library such as `numlib`: it has slots, but no definition of its own. */
export function isPackage(name: string): boolean {
  return prefixes.has(name) && !definitions.has(name);
}

/** The names of each linked topic. */
export function linkedTopics(): ReadonlyMap<string, readonly string[]> {
  return topics;
}
