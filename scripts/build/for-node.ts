// dist/node: few files, since Node is slow to load each, and the library in one piece.
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { withConstantBindings } from "./constant-bindings.js";
import { importGraph } from "./import-graph.js";

const FOLDER = "dist/node";
const ENTRIES = {
  index: "compiler/index.ts",
  runtime: "runtime/index.ts",
  hooks: "compiler/integrations/hooks.ts",
  plugin: "compiler/integrations/plugin.ts",
  "kernel-thread": "compiler/repl/kernel-thread.ts",
  "bench-thread": "compiler/cli/bench-thread.ts",
  "run-thread": "compiler/cli/run-thread.ts",
};
/** What it imports is all that a plain script needs. */
const START_UP = "compiler/cli/run.ts";

/** esbuild makes a chunk for each set of entries that share a file. If all import the start-up code, it is one. */
function oneStartUpChunk(entries: ReadonlySet<string>): Plugin {
  return {
    name: "one-start-up-chunk",
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!entries.has(relative(".", path).replaceAll(sep, "/"))) return undefined;
        return {
          contents: `import ${JSON.stringify(resolve(START_UP))};\n${readFileSync(path, "utf8")}`,
          loader: "ts",
        };
      });
    },
  };
}

/** esbuild leaves other characters in regular expressions, and one makes V8 keep the whole file in two bytes a character. */
function inAscii(code: string): string {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export async function buildForNode(shared: BuildOptions): Promise<void> {
  const entryPoints = {
    ...ENTRIES,
    pader: "compiler/cli/pader.ts",
    register: "compiler/integrations/register.ts",
  };
  const { lazyFiles } = await importGraph(Object.values(entryPoints));
  const { outputFiles } = await build({
    ...shared,
    entryPoints,
    outdir: FOLDER,
    platform: "node",
    packages: "external",
    bundle: true,
    splitting: true,
    write: false,
    plugins: [oneStartUpChunk(new Set([...Object.values(ENTRIES), ...lazyFiles]))],
  });
  mkdirSync(FOLDER, { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, inAscii(withConstantBindings(text)));
  chmodSync(`${FOLDER}/pader.js`, 0o755);
}
