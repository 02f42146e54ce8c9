/*
 * Everything that emitted code may name. A helper tries a quick way, then falls back on the kernel's rule.
 * `at`, where a helper takes it, is the offset in the source that an error would point to.
 *
 * Changing what a helper means, or a field that emitted code reads, takes a new FORMAT.
 */
export * from "./arithmetic.js";
export * from "./calls.js";
export * from "./literals.js";
export * from "./peeks.js";
export * from "./reads.js";
export * from "./writes.js";
export * from "./control.js";
export * from "./machine-numbers.js";
export * from "./spills.js";
export * from "./variables.js";
export * from "./version-sites.js";
export * from "./versions.js";
export { flatSequenceOf, NULL, Sequence } from "../../values/expression.js";
export { equal } from "../../values/equality.js";
export { FloatList, packedList } from "../../values/float-list.js";
export { listPairCode } from "../../values/key-codes.js";
export { List } from "../../values/list.js";
export { cosOfDouble, lnOfDouble, powerOfDoubles, sinOfDouble } from "../../values/numbers/doubles.js";
export { Float } from "../../values/numbers/types.js";
export { lend, reclaim, release, VARIABLE } from "../../values/ownership.js";
export { isPageArgument } from "../../values/result-pages.js";
export { Scope } from "../../values/procedure.js";
export { NIL } from "../../values/symbols.js";
export { basicDomain, domainOf, isMinusInfinity } from "../domains.js";
export { enter, leave } from "../frame.js";
export { globalContainer } from "../indexing.js";
export { negation } from "../logic.js";
export { visibleOperands } from "../operands.js";
export { attachScope, closureOf, newScope } from "../procedures.js";
export { isSettled } from "../settled.js";
export { saveAll } from "../statements.js";
export { checksArguments, typeOf, typeOfCall } from "../types.js";
export { inlinedCell, named, restoreSaved, save } from "../variables.js";
