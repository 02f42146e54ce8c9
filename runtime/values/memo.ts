import { sequenceOf } from "./expression.js";
import { isPageArgument, ResultPages } from "./result-pages.js";
import type { Table } from "./table.js";
import type { Value } from "./value.js";

/** A procedure's remembered results. Those for a few small integers lie in pages, as long as that is dense enough. */
export class Memo {
  private pages = new ResultPages();

  constructor(private readonly table: Table) {}

  get size(): number {
    return this.table.size + this.pages.size;
  }

  get(args: readonly Value[]): Value | undefined {
    return isShort(args) ? this.getShort(args[0], args.at(1), args.at(2)) : this.table.getAt(args);
  }

  getShort(a: number, b: number | undefined, c: number | undefined): Value | undefined {
    const known = this.pages.get(a, b, c);
    if (known !== undefined || this.table.size === 0) return known;
    return b === undefined ? this.table.get(a) : this.table.getAt(c === undefined ? [a, b] : [a, b, c]);
  }

  set(args: readonly Value[], result: Value): void {
    if (isShort(args)) this.setShort(args[0], args.at(1), args.at(2), result);
    else this.table.setAt(args, result);
  }

  setShort(a: number, b: number | undefined, c: number | undefined, result: Value): void {
    if (this.pages.set(a, b, c, result)) return;
    if (b === undefined) this.table.set(a, result);
    else this.table.setAt(c === undefined ? [a, b] : [a, b, c], result);
  }

  /** Moves all results into the table, and returns that. */
  asTable(): Table {
    const { table, pages } = this;
    if (pages.size === 0) return table;
    pages.forEach((args, result) => table.set(sequenceOf(args), result));
    this.pages = new ResultPages();
    return table;
  }
}

function isShort(args: readonly Value[]): args is readonly number[] {
  return args.length > 0 && args.length <= 3 && args.every(isPageArgument);
}
