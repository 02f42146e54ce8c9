// A loop with a version is a region: its general code can start at any point, skipping what the version has done.
import type * as ES from "estree";
import type { Value } from "../../runtime/values/value.js";
import { hasInnerPoints, pointCount } from "../analyse/points.js";
import { ifElse, js } from "./templates.js";
import type { Unit } from "./unit.js";
import { Version } from "./versions/version.js";

export interface Region {
  /** The variable with the point to take over at. It is 0 from the next round on. */
  readonly resume: ES.Expression;
  /** Of the statement being emitted. */
  point: number;
  /** Of the next one. None inside a statement that starts only as a whole. */
  next: number | undefined;
  /** Whether the statement being emitted is part of another, and has no point of its own. */
  isInsideStatement: boolean;
}

export function atNextPoint(unit: Unit, code: Value, emit: () => void): void {
  const { region } = unit;
  if (region === undefined) return emit();
  const { point, next: first, isInsideStatement } = region;
  region.isInsideStatement = first === undefined;
  if (first !== undefined) {
    region.point = first;
    region.next = hasInnerPoints(code) ? first + 1 : undefined;
  }
  try {
    emit();
  } finally {
    Object.assign(region, { point, next: first && first + pointCount(code), isInsideStatement });
  }
}

export function withoutPoints(unit: Unit, emit: () => void): void {
  const { region } = unit;
  const next = region?.next;
  if (region !== undefined) region.next = undefined;
  try {
    emit();
  } finally {
    if (region !== undefined) region.next = next;
  }
}

/** The region, if the general code being emitted may have to be skipped. */
export function resumable(unit: Unit): Region | undefined {
  return unit.region?.next === undefined || unit instanceof Version ? undefined : unit.region;
}

/** Emits what belongs to the points up to `last`, which is known once it has been emitted. */
export function unlessPast<Result>(unit: Unit, last: (region: Region) => number, emit: () => Result): Result {
  const region = resumable(unit);
  if (region === undefined) return emit();
  const [statements, result] = unit.capture(emit);
  if (statements.length > 0) unit.emit(ifElse(js`${region.resume} <= ${last(region)}`, statements));
  return result;
}
