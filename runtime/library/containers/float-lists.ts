// `map` and `zip` on lists of floats, without boxes. Nothing here has an effect, so the caller may start again.
import type { Kernel } from "../../kernel/kernel.js";
import { FloatList, packedList } from "../../values/float-list.js";
import { List } from "../../values/list.js";
import { isNormal } from "../../values/numbers/convert.js";
import { Float } from "../../values/numbers/types.js";
import { Builtin, Procedure } from "../../values/procedure.js";
import type { Value } from "../../values/value.js";

function doublesOf(kernel: Kernel, list: List): readonly number[] | undefined {
  if (kernel.doubles !== true) return undefined;
  return (
    list.doubles ??
    (list.size > 0 && list.items[0] instanceof Float ? packedList(list.items).doubles : undefined)
  );
}

export function mappedDoubles(
  kernel: Kernel,
  list: List,
  callee: Procedure,
  extra: Value | undefined,
): List | undefined {
  const { quick } = callee;
  const doubles = quick && doublesOf(kernel, list);
  if (quick === undefined || doubles === undefined) return undefined;
  kernel.tick(doubles.length >> 2);
  const room = kernel.maxDepth - kernel.depth;
  const results = new Array<number>(doubles.length);
  for (let i = 0; i < doubles.length; i++) {
    const item = new Float(doubles[i]);
    const result =
      extra === undefined ? quick.body(callee, room, item) : quick.body(callee, room, item, extra);
    if (!(result instanceof Float)) return undefined;
    results[i] = result.value;
  }
  return new FloatList(results);
}

export function zippedDoubles(
  kernel: Kernel,
  left: List,
  right: List,
  callee: Procedure | Builtin,
): List | undefined {
  const sign = callee.name === "_plus" ? 1 : callee.name === "_subtract" ? -1 : 0;
  const quick = callee.kind === "procedure" ? callee.quick : undefined;
  if (callee.kind === "procedure" ? quick === undefined : sign === 0 && callee.name !== "_mult")
    return undefined;
  const first = doublesOf(kernel, left);
  const second = first && doublesOf(kernel, right);
  if (first === undefined || second === undefined) return undefined;
  const results = new Array<number>(Math.min(first.length, second.length));
  kernel.tick(results.length >> 2);
  for (let i = 0; i < results.length; i++) {
    const a = first[i];
    const b = second[i];
    let result: number;
    if (callee.kind === "procedure")
      result = doubleIn(quick?.body(callee, kernel.maxDepth - kernel.depth, new Float(a), new Float(b)));
    else result = sign !== 0 ? a + sign * b : isNormal(a * b) || a === 0 || b === 0 ? a * b : NaN;
    if (!Number.isFinite(result)) return undefined;
    results[i] = result;
  }
  return new FloatList(results);
}

function doubleIn(value: Value | undefined): number {
  return value instanceof Float ? value.value : NaN;
}
