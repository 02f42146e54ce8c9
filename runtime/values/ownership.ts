/*
 * Containers are values, yet `L[i] := v` in a loop must not copy. So a container may have one owner, which
 * alone may change it in place. A new container has none; an assignment to an entry takes a private copy
 * and owns that. Whatever lets a second reference arise releases the container first.
 *
 * Library code never changes a container that it was given, and sees only released ones unless its
 * definition says `borrows`.
 */
import type { Value } from "./value.js";

/** A constant below, the frame of a compiled procedure's variable, or the enclosing container or domain. */
export type Owner = number | object;

export const NOBODY = 0;
/** The one identifier or scope slot that holds the container. */
export const VARIABLE = -1;
/** Passed to a call that has not returned: the callee may reach the variable too, and must then copy. */
const LENT = -2;

export interface Ownable {
  owner: Owner;
}

export function isOwned(value: Value | undefined): value is Value & Ownable {
  return typeof value === "object" && ((value as Partial<Ownable>).owner ?? NOBODY) !== NOBODY;
}

export function release<V extends Value | undefined>(value: V): V {
  // Small enough for V8 to inline wherever it is called.
  return typeof value === "number" ? value : released(value);
}

function released<V extends Value | undefined>(value: V): V {
  if (isOwned(value)) value.owner = NOBODY;
  return value;
}

export function releaseAll(values: readonly Value[]): void {
  for (let i = 0; i < values.length; i++) release(values[i]);
}

/** Suspends ownership for the length of a call. Hand the result to `reclaim` afterwards. */
export function lend(value: Value): Owner {
  if (!isOwned(value)) return NOBODY;
  const owner = value.owner;
  value.owner = LENT;
  return owner;
}

export function reclaim(value: Value, owner: Owner): void {
  if (owner !== NOBODY && isOwned(value)) value.owner = owner;
}
