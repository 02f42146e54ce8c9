// Linking compiled units to the code that they were compiled from.
import { walkCode } from "../../values/code-walk.js";
import { Expression, Local } from "../../values/expression.js";
import { hashText, mixHash } from "../../values/hash-mixing.js";
import { hashOf } from "../../values/hash.js";
import { ProcedureCode } from "../../values/procedure.js";
import type { Source } from "../../values/source.js";
import type { Value } from "../../values/value.js";
import type { Kernel } from "../kernel.js";
import type { CompiledProcedure, UnitSource } from "../units.js";
import * as helpers from "./helpers.js";

/** Rises whenever units that were compiled earlier would no longer work. */
export const FORMAT = 2;

export type Unit = CompiledProcedure | (() => Value);

/** @param nodes the code's nodes in the order of `nodesOf`, which serve as the unit's constants */
export type UnitFactory = (kernel: Kernel, runtime: typeof helpers, nodes: readonly Value[]) => Unit;

/** By `unitKey`. */
export type UnitTable = Readonly<Partial<Record<string, UnitFactory>>>;

export function nodesOf(code: Value): Value[] {
  const nodes: Value[] = [];
  walkCode(code, (node) => void nodes.push(node));
  return nodes;
}

function shapeOf(node: Value): number {
  if (node instanceof Expression) return node.operands.length;
  if (node instanceof Local) return mixHash(hashOf(node), hashText(node.name));
  if (node instanceof ProcedureCode) {
    const { parameters, locals, options, saved, returnType } = node.parts;
    const header = parameters.map(({ name, defaultValue, type }) => [
      name,
      defaultValue === undefined,
      type === undefined,
    ]);
    return hashText(JSON.stringify([header, locals, options, saved.length, returnType === undefined]));
  }
  if (typeof node !== "object") return hashOf(node);
  if (node.kind === "set") return mixHash(hashText(node.kind), node.size);
  return node.kind === "list" || node.kind === "sequence"
    ? mixHash(hashText(node.kind), node.items.length)
    : hashOf(node);
}

/** Aliases or `subs` can put other code at the same place, so the key holds a fingerprint too. */
export function unitKey(offset: number, nodes: readonly Value[]): string {
  const fingerprint = nodes.reduce<number>((hash, node) => mixHash(hash, shapeOf(node)), nodes.length);
  return `${offset}:${(fingerprint >>> 0).toString(36)}`;
}

export function link(kernel: Kernel, factory: UnitFactory, nodes: readonly Value[]): Unit {
  return factory(kernel, helpers, nodes);
}

/** Offers the units of a compiled module for the source that it carries. */
export function precompiled(source: Source, units: UnitTable): UnitSource {
  const offsets = new Set(Object.keys(units).map((key) => Number.parseInt(key)));
  const unitFor = (kernel: Kernel, code: Value, from: Source, offset: number): Unit | undefined => {
    if (from !== source || !offsets.has(offset)) return undefined;
    const nodes = nodesOf(code);
    const factory = units[unitKey(offset, nodes)];
    return factory && link(kernel, factory, nodes);
  };
  return {
    procedure(kernel, code) {
      const { place } = code.parts;
      const unit =
        code.heat === 0 && place !== undefined
          ? unitFor(kernel, code, place.source, place.offset)
          : undefined;
      return typeof unit === "object" ? unit : undefined;
    },
    statement(kernel, code, from, offset) {
      const unit = unitFor(kernel, code, from, offset);
      return typeof unit === "function" ? unit : undefined;
    },
  };
}
