import type * as ES from "estree";
import type { Identifier } from "../../runtime/values/symbols.js";
import { allOf, inSequence, js } from "./templates.js";
import type { Unit } from "./unit.js";

/** One way to compute a formula: the tests that allow it, which also compute the intermediate results. */
export class Guard {
  /** What has been found out about each variable, so that it is tested once. */
  readonly known = new Map<string, unknown>();
  private readonly tests: ES.Expression[] = [];
  private pending: ES.Expression[] = [];
  private needsFunctions = false;
  private needsDoubles = false;

  constructor(readonly unit: Unit) {}

  require(test: ES.Expression): void {
    this.tests.push(inSequence([...this.pending, test]));
    this.pending = [];
  }

  requireOnce(key: string, test: ES.Expression): void {
    if (!this.known.has(key)) this.require(test);
    this.known.set(key, true);
  }

  requireIntact(name: Identifier): void {
    this.unit.inline(name);
    this.needsFunctions = true;
  }

  /** A name for a stored value whose fields may be read. */
  present(stored: ES.Expression, isSure = false): ES.Expression {
    if (isSure) return this.share(stored);
    if (stored.type !== "Identifier") return this.checked(stored, (value) => js`${value} !== undefined`);
    this.requireOnce(`present ${stored.name}`, js`${stored} !== undefined`);
    return stored;
  }

  requireDoubles(): void {
    this.needsDoubles = true;
  }

  /** Computes a value into a temporary, within a test of it. */
  checked(
    value: ES.Expression,
    test: (assignment: ES.Expression, result: ES.Expression) => ES.Expression,
  ): ES.Expression {
    if (isAtom(value)) {
      this.require(test(value, value));
      return value;
    }
    const temporary = this.unit.temporary();
    this.require(test(js`${temporary} = ${value}`, temporary));
    return temporary;
  }

  /** A name for a value that is used more than once. */
  share(value: ES.Expression): ES.Expression {
    if (isAtom(value)) return value;
    const temporary = this.unit.temporary();
    this.pending.push(js`${temporary} = ${value}`);
    return temporary;
  }

  /** The whole test. What has been shared but not yet tested is computed at its end. */
  finish(): ES.Expression {
    if (this.pending.length > 0) this.require(js`true`);
    const assumption = this.needsDoubles ? "doubles" : this.needsFunctions ? "inlining" : "pristine";
    return allOf([...this.unit.assuming(assumption), ...this.tests]);
  }
}

export function isAtom({ type }: ES.Expression): boolean {
  return type === "Identifier" || type === "Literal";
}
