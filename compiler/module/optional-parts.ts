// Parts of the core that only some scripts can reach. A standalone module gets a stand-in for each of the others.
import { join } from "node:path";
import type { Plugin } from "esbuild";
import * as hints from "../../runtime/syntax/hints.js";

interface OptionalPart {
  /** The files that can put it to use. */
  readonly users: readonly string[];
  /** What in the module's own code can. */
  readonly mention?: RegExp;
  /** The text that replaces each of its files. All paths are below `runtime`. */
  readonly standIns: Readonly<Record<string, string>>;
}

const idle = (...names: string[]): string => names.map((name) => `export function ${name}() {}`).join("\n");

const OPTIONAL_PARTS: readonly OptionalPart[] = [
  {
    // The script itself has been read without an error.
    users: ["library/text-forms.js", "library/reading.js", "library/files.js"],
    standIns: {
      "syntax/hints.js": idle(...Object.keys(hints)),
      "syntax/recovery.js": idle("endOfBrokenStatement"),
    },
  },
  {
    users: ["library/notation.js"],
    standIns: {
      "syntax/aliases.js": "export const expandAliases = (code) => code;",
      "syntax/syntax.js": `export class Syntax {
        version = 0; aliases = new Map(); operators = new Map(); copy() { return this; } clear() {}
      }`,
      "syntax/directives.js": idle("applySyntaxStatement"),
      "syntax/output/abbreviations.js": "export class Abbreviations {}",
    },
  },
  {
    users: ["library/constructors.js"],
    standIns: {
      "syntax/grammar/constructors.js": `import { unavailable } from "../../kernel/known-names.js";
        export const ANCESTRY_CLAUSES = [];
        export function parseConstructor(parser, keyword) { throw unavailable("_" + keyword); }`,
    },
  },
  {
    // Other code only makes an array out of an array.
    users: ["library/arrays.js", "library/coercion.js", "library/matrices/conversion.js"],
    standIns: {
      "values/array.js": `export class ArrayValue {} export class HfArray {} ${idle("entryCount")}`,
      "values/flag-array.js": "export class FlagArray {}",
    },
  },
  {
    // Only a gain in speed, kept for the scripts that are likely to read long chains.
    users: ["library/levels.js"],
    standIns: { "kernel/flat-chains.js": idle("noteWalk"), "kernel/numeric-chains.js": idle("walkedChain") },
  },
  {
    // Also a gain in speed only.
    users: ["library/lists.js", "library/concatenation.js", "library/sets.js", "library/operands.js"],
    mention: /\bruntime\.grow/,
    standIns: { "kernel/growth.js": idle("growthOf", "entryGrowthOf", "grown", "grownEntry") },
  },
  {
    // Without pages, remembered results go into the table.
    users: [],
    mention: /remember/,
    standIns: {
      "values/result-pages.js": `export class ResultPages { size = 0; get() {} set() {} } ${idle("isPageArgument")}`,
    },
  },
  {
    users: [
      "kernel/compiled/literals.js",
      "kernel/compiled/writes.js",
      "library/lists.js",
      "library/sorting.js",
      "library/concatenation.js",
      "library/mapping.js",
    ],
    mention: /\bruntime\.(FloatList|packedList)/,
    standIns: { "values/float-list.js": `export class FloatList {} ${idle("packedList")}` },
  },
  {
    users: ["library/files/access.js"],
    standIns: { "host/process/files.js": "export const PROCESS_FILES = undefined;" },
  },
  {
    users: ["values/poly.js"],
    standIns: { "values/algebra/poly-expression.js": idle("polyToExpression", "isInCanonicalOrder") },
  },
];

/** @param linked the paths of the files that have code in the bundle with all parts */
export function withoutUnusedParts(runtimeFolder: string, linked: ReadonlySet<string>, code: string): Plugin {
  const standIns = new Map(
    OPTIONAL_PARTS.filter(
      ({ users, mention }) =>
        !mention?.test(code) && !users.some((user) => linked.has(join(runtimeFolder, user))),
    )
      .flatMap((part) => Object.entries(part.standIns))
      .map(([file, contents]) => [join(runtimeFolder, file), { contents }]),
  );
  return {
    name: "pader-optional-parts",
    setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, ({ path }) => standIns.get(path)),
  };
}
