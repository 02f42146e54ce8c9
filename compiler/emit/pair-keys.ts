// `T[[x, y]]` and `contains(T, [x, y])` on small integers, without building the list.
import type * as ES from "estree";
import type { Expression } from "../../runtime/values/expression.js";
import { identifier } from "../../runtime/values/symbols.js";
import { isPurePair } from "../analyse/operations.js";
import { fastPath, type FastPath } from "./fast-paths.js";
import { formulaOf, formulasOf, type Formula } from "./formulas.js";
import type { Guard } from "./guard.js";
import { sharedIntegers, storedValueOf } from "./stored-values.js";
import { js } from "./templates.js";
import type { Unit } from "./unit.js";
import { isStored } from "./variables.js";

const CONTAINS = identifier("contains");

/** The pair's code as a key. */
export function pairCodeOf(guard: Guard, items: readonly Formula[]): ES.Expression | undefined {
  const integers = sharedIntegers(guard, items);
  return integers && guard.present(js`listPairCode(${integers})`);
}

/** None if the call has another shape. */
export function pairTestPaths(unit: Unit, code: Expression): FastPath[] {
  const [container, key] = code.operands;
  if (code.head !== CONTAINS || code.operands.length !== 2 || !isStored(container) || !isPurePair(key))
    return [];
  return fastPath(unit, "value", (guard) => {
    guard.requireIntact(CONTAINS);
    const pair = pairCodeOf(guard, formulasOf(unit, key.items));
    const stored = storedValueOf(guard, formulaOf(unit, container));
    return (
      pair && stored && guard.present(js`hasCode(kernel, ${stored}, ${pair}, ${container.kind === "local"})`)
    );
  });
}
