// Which versions a piece of code gets.
import { nodesOf } from "../../../runtime/kernel/compiled/precompiled.js";
import { Expression } from "../../../runtime/values/expression.js";
import type { Value } from "../../../runtime/values/value.js";
import { operationOf } from "../../analyse/operations.js";
import { contains } from "../../analyse/shapes.js";
import type { Unit } from "../unit.js";
import { Unsupported, type Flavour, type Version } from "./version.js";

/** V8 would not optimise the version of longer code. */
const MAX_NODES = 2000;

/** The code of each flavour that is worth having. None if the code has no version. */
export function inFlavours<Result>(
  parent: Unit,
  code: Value,
  emit: (flavour: Flavour) => { version: Version; result: Result },
): Result[] {
  if (nodesOf(code).length > MAX_NODES) return [];
  const mentionsFloat = contains(
    code,
    (node) => !isFormulaOfOthers(node) && parent.hints.of(node) === "float",
  );
  const results: Result[] = [];
  try {
    const { version, result } = emit(mentionsFloat ? "mixed" : "integer");
    results.push(result);
    if (!mentionsFloat && version.hasGuessed) results.push(emit("float").result);
  } catch (thrown) {
    if (!(thrown instanceof Unsupported)) throw thrown;
  }
  return results;
}

/** Such a node has no hint that its operands lack, and asking at each level would take quadratic time. */
function isFormulaOfOthers(node: Value): boolean {
  const yields = operationOf(node)?.yields;
  return node instanceof Expression && yields !== "float" && yields !== "analytic";
}
