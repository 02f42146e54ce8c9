// One file that holds a compiled module and the part of the runtime that it needs.
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildResult, type Plugin } from "esbuild";
import { minify } from "terser";
import * as helpers from "../../runtime/kernel/compiled/helpers.js";
import { withInlineMap } from "./compile.js";
import { internalNames } from "./internal-names.js";
import type { ModuleCode } from "./module-code.js";
import { withoutUnusedParts } from "./optional-parts.js";

/** This code runs from dist/node. */
const RUNTIME_FOLDER = fileURLToPath(new URL("../bundler/", import.meta.url));
const HELPERS = "./runtime/kernel/compiled/helpers.js";

/** Links this release's runtime, with only those helpers that the module's units use. */
function ownRuntime(code: string): Plugin {
  const mentioned = new Set(code.match(/(?<=\bruntime\.)\w+/g));
  const used = Object.keys(helpers).filter((name) => mentioned.has(name));
  return {
    name: "pader-runtime",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^pader\/runtime$/ }, () => ({
        path: join(RUNTIME_FOLDER, "runtime/host/process/program.js"),
      }));
      onResolve({ filter: /^pader\/runtime\/library\// }, ({ path }) => ({
        path: join(RUNTIME_FOLDER, `topics/${basename(path)}.js`),
      }));
      onResolve({ filter: /^\.\/helpers\.js$/ }, ({ importer }) =>
        basename(importer) === "precompiled.js" ? { path: "helpers", namespace: "pader" } : undefined,
      );
      onLoad({ filter: /./, namespace: "pader" }, () => ({
        contents: `export { ${used.join(", ")} } from "${HELPERS}";`,
        resolveDir: RUNTIME_FOLDER,
      }));
    },
  };
}

type Bundle = BuildResult<{ write: false; metafile: true }>;

function bundle(module: ModuleCode, output: string, plugins: Plugin[]): Promise<Bundle> {
  return build({
    stdin: {
      contents: withInlineMap(module),
      resolveDir: dirname(resolve(output)),
      sourcefile: `${basename(output)}.js`,
    },
    outfile: output,
    absWorkingDir: process.cwd(),
    plugins: [ownRuntime(module.code), ...plugins],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2023",
    sourcemap: "external",
    tsconfigRaw: {},
    write: false,
    metafile: true,
    logLevel: "silent",
  });
}

function linkedFiles({ metafile }: Bundle): Set<string> {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return new Set(inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => resolve(path)));
}

/** The map's sources must be relative to the output's folder, and stay so. */
export async function bundleStandalone(module: ModuleCode, output: string): Promise<ModuleCode> {
  const linked = linkedFiles(await bundle(module, output, []));
  const lean = await bundle(module, output, [
    withoutUnusedParts(join(RUNTIME_FOLDER, "runtime"), linked, module.code),
  ]);
  const [map, code] = lean.outputFiles;
  // terser's choice of names compresses better than esbuild's, by 3%.
  const smaller = await minify(code.text, {
    module: true,
    ecma: 2020,
    compress: { passes: 2 },
    mangle: { properties: { regex: internalNames(code.text, join(RUNTIME_FOLDER, "..")) } },
    sourceMap: { content: map.text, includeSources: true },
  });
  return { code: `${smaller.code}\n`, map: JSON.parse(String(smaller.map)) };
}
