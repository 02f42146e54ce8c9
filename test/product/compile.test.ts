import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { FIB, printed, Project, ROOT } from "./support/project.js";

const NO_CODE_GENERATION = "--disallow-code-generation-from-strings";

function compiled(script: string, flags: string[] = [], files = {}) {
  const project = new Project({ "m.mu": script, ...files }, flags.includes("--standalone") ? [] : ["pader"]);
  expect(project.pader("compile", "m.mu", ...flags)).toEqual(printed());
  return project;
}

describe.each([[[]], [["--standalone"]]])("a module compiled with %j", (flags) => {
  test("prints as a program what the script prints, errors included", () => {
    const project = compiled(`${FIB}print(float(PI)):\nf := x -> 1/x:\nf(0);\n`, flags);
    const outcome = project.node(NO_CODE_GENERATION, "m.mjs");
    expect(outcome).toEqual(project.pader("run", "m.mu"));
    expect(outcome).toMatchObject({
      status: 1,
      stdout: "55\n3.141592654\n",
      stderr: expect.stringMatching(/^m.mu:11:12: Error/),
    });
  });

  test("evaluates code made at run time", () => {
    const project = compiled(
      'f := n -> eval(hold(_plus)(n, 1)): f(41); eval(text2expr("igcd(4, 6)"))',
      flags,
    );
    expect(project.node(NO_CODE_GENERATION, "m.mjs")).toEqual(printed("42", "2"));
  });

  test("recurses deeply as a program", () => {
    const project = compiled(
      "MAXDEPTH := 30000: f := n -> if n = 0 then 0 else 1 + f(n - 1) end_if: f(20000)",
      flags,
    );
    expect(project.node("m.mjs")).toEqual(printed("20000"));
  });

  test("runs its script at the first call of an export, once, without echo", () => {
    const project = compiled(
      'print(Unquoted, "loaded"); n := 0; bump := () -> (n := n + 1); peek := () -> n;',
      flags,
    );
    const app = `import load, { bump, peek } from "./m.mjs";
      console.log("imported");
      console.log(bump(), bump(), peek(), load({ print() {} }).get("peek")());`;
    expect(project.app(app)).toEqual(printed("imported", "loaded", "1 2 2 0"));
  });

  test("holds the files that it reads by name, and as an import can read no other", () => {
    const files = {
      "lib/a.mu": 'read("b.mu"): a := () -> b() + 1:',
      "lib/b.mu": "b := () -> 41:",
      "c.mu": "7:",
    };
    const project = compiled('read("lib/a.mu"): other := file -> read(file):', flags, files);
    project.shell("rm -r lib m.mu");
    const app = `import { a, b, other } from "./m.mjs";
      try { other("c.mu") } catch (error) { console.log(a(), b(), error.code) }`;
    expect(project.app(app)).toEqual(printed("42 41 file"));
  });

  test("has declarations that a strict consumer can use", () => {
    const script = `${FIB}
      /* Joins. */ join := proc(words : Type::ListOf(DOM_STRING), class = " " : DOM_STRING) : DOM_STRING begin "" end_proc:
      count := () -> args(0):`;
    const project = compiled(script, flags, {
      "good.mts": `import load, { fib, join, count } from "./m.mjs";
        export const values: [number | bigint, string, unknown] = [fib(3n), join(["a"]), count(1, 2)];
        load({ timeout: 5 }).get("fib")(3);`,
      "bad.mts": `import { fib } from "./m.mjs"; fib("3");`,
    });
    expect(project.read("m.d.mts")).toContain(
      "/** The n-th Fibonacci number. */\nexport declare function fib(n: number | bigint)",
    );
    expect(project.typeCheck("good.mts", "bad.mts").stdout).toMatch(
      /^bad.mts.*'string' is not assignable.*\n$/,
    );
  });

  test("keeps odd names, strings and file names as text", () => {
    const names = [
      "class",
      "a b",
      "__proto__",
      "Math",
      "undefined_",
      "compiled",
      "load",
      "Handle",
      "Array",
      "*/ ${x} </script>",
      "'\"",
      "größe",
      "名",
    ];
    const text = "*/ ${1} </script> <!-- ` ' \\u2028";
    const literal = JSON.stringify(text);
    const definitions = [...names, "default", "then"].map(
      (name) =>
        `// ${text}\n\`${name}\` := (this, \`${name}\`) -> [this*${"`" + name + "`"} div 1, ${literal}]:`,
    );
    const file = "it's \"*${x} é.mu";
    const project = new Project({ [file]: definitions.join("\n"), "use.mts": `export * from "./m.mjs";` });
    expect(project.pader("compile", file, "-o", "m.mjs", ...flags)).toEqual(printed());
    const app = `const m = await import("./m.mjs");
      console.log(JSON.stringify([Object.keys(m), ${JSON.stringify(names)}.map((name) => m[name](2, 3)), m.default().get("then")(1, 1)]));`;
    expect(JSON.parse(project.app(app).stdout)).toEqual([
      [...names, "default"].sort(),
      names.map(() => [6, text]),
      [1, text],
    ]);
    expect(project.typeCheck("use.mts")).toEqual(printed());
    for (const output of ["m.mjs", "m.d.mts", "m.mjs.map"])
      expect(project.read(output)).not.toMatch(/<\/script/i);
  });

  test("is the same each time", () => {
    const outputs = [compiled(FIB, flags), compiled(FIB, flags)].map((project) =>
      ["m.mjs", "m.d.mts", "m.mjs.map"].map((name) => project.read(name)),
    );
    expect(outputs[0]).toEqual(outputs[1]);
  });

  test("has a map that leads back to the script", () => {
    const project = compiled(FIB, [...flags, "-o", "out/m.mjs"]);
    const map = JSON.parse(project.read("out/m.mjs.map"));
    expect(map.sourcesContent[map.sources.indexOf("../m.mu")]).toBe(FIB);
    expect(project.read("out/m.mjs")).toMatch(/\n\/\/# sourceMappingURL=m.mjs.map\n$/);
  });
});

test("a loop is a JavaScript loop, mapped to its line", () => {
  const project = compiled(
    "f := proc(n)\n  local total;\nbegin\n  total := 0;\n  while n > 0 do\n    total := total + n;\n    n := n - 1\n  end_while\nend_proc:",
  );
  const lines = project.read("m.mjs").split("\n");
  const map = new SourceMap(JSON.parse(project.read("m.mjs.map")));
  const origins = (pattern: RegExp) =>
    lines.flatMap((line, row) =>
      pattern.test(line) && !line.includes("defineModule")
        ? [map.findEntry(row, line.length).originalLine + 1]
        : [],
    );
  expect(origins(/\b(while|for) \(/).length).toBeGreaterThan(0);
  expect(origins(/total\S* \+ \$?n\b/)).toContain(6);
});

test("the exports are the procedures of the top level", () => {
  const project =
    compiled(`adder := n -> (x -> x + n): add2 := adder(2): a := b := x -> 2*x: twice := a@a: same := a:
    square := x --> x^2: gone := x -> x: delete gone: number := x -> x: number := 3: outer := proc() begin inner := x -> x end_proc:`);
  const app = `import * as m from "./m.mjs"; console.log(Object.keys(m).join(" "), m.add2(1), m.twice(1), m.square(3));`;
  expect(project.app(app)).toEqual(printed("a add2 adder b default outer same square twice 3 4 9"));
});

test("a module shares its errors and floats with the package", () => {
  const project = compiled("half := x -> x/2: inverse := x -> 1/x:");
  const app = `import { float, MuPadError } from "pader"; import { half, inverse } from "./m.mjs";
    try { inverse(0) } catch (error) { console.log(half(float(1)), error instanceof MuPadError, error.file) }`;
  expect(project.app(app)).toEqual(printed("0.5 true m.mu"));
});

test("a small standalone module is small, and works in a worker", () => {
  const project = compiled("sq := n -> n^2:", ["--standalone"]);
  const code = project.read("m.mjs");
  expect(gzipSync(code).length).toBeLessThanOrEqual(60_000);
  expect(code).not.toMatch(/acorn|astring|ecmaVersion|ArrowFunctionExpression/);
  project.write({ "worker.mjs": `import { sq } from "./m.mjs"; console.log(sq(12));` });
  expect(project.app(`import { Worker } from "node:worker_threads"; new Worker("./worker.mjs");`)).toEqual(
    printed("144"),
  );
});

test("a standalone module with loops and calls is small too", () => {
  const project = compiled(
    `euclid := proc(a, b) begin if b = 0 then a else euclid(b, a mod b) end_if end_proc:
    total := proc(n) local s, i; begin s := 0; for i from 1 to n do s := s + euclid(i, 6)/i end_for; s end_proc:`,
    ["--standalone"],
  );
  expect(gzipSync(project.read("m.mjs")).length).toBeLessThanOrEqual(60_000);
  expect(project.app(`import { total } from "./m.mjs"; console.log(total(3));`)).toEqual(printed("3"));
});

test("remembered results, floats and printing add little to a standalone module", () => {
  const project = compiled(
    `f := proc(n) local s, i; option remember; begin
      s := 0; for i from 1 to n do s := s + abs(i mod 3 - 1) end_for; float(s)
    end_proc: print(f(3))`,
    ["--standalone"],
  );
  expect(gzipSync(project.read("m.mjs")).length).toBeLessThanOrEqual(60 * 1024);
  expect(project.app(`import load from "./m.mjs"; load();`)).toEqual(printed("2.0"));
});

test("a standalone module keeps the optional parts that its script uses", () => {
  const project = compiled(
    `alias(twice(x) = 2*x): domain Box size := 3; end_domain: A := array(1..2, [twice(2), Box::size]):
    print(A[1] + A[2], op(poly(x + 1), 1))`,
    ["--standalone"],
  );
  expect(project.app(`import load from "./m.mjs"; load();`)).toEqual(printed("7, x + 1"));
});

test("a standalone kernel names a function that was not linked", () => {
  const project = compiled("sq := n -> n^2:", ["--standalone"]);
  const app = `import load from "./m.mjs"; try { load().run("isprime(7)") } catch (error) { console.log(error.code, error.message) }`;
  expect(project.app(app).stdout).toMatch(/^unavailable .*'isprime'.*bundle/);
});

describe("compile refuses", () => {
  test.each(["m.mu", "./m.mu", "link.mjs", "part.mu"])("to write over a source as %s", (output) => {
    const project = new Project({ "m.mu": 'read("part.mu")', "part.mu": "1" });
    project.link(project.path("m.mu"), "link.mjs");
    expect(project.pader("compile", "m.mu", "-o", output)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("it is the source"),
    });
    expect(readdirSync(project.folder).sort()).toEqual(["link.mjs", "m.mu", "node_modules", "part.mu"]);
  });

  test("a syntax error, and leaves the old module", () => {
    const project = new Project({ "m.mu": "1;\n[a; b]", "m.mjs": "old" });
    expect(project.pader("compile", "m.mu")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^m.mu:2:3: Error/),
    });
    expect(project.read("m.mjs")).toBe("old");
  });

  test("an operator that only a run can define", () => {
    const project = new Project({ "m.mu": 's := "<+>": operator(s, f): 1 <+> 2' });
    expect(project.pader("compile", "m.mu")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("literal arguments"),
    });
  });
});

test("aliases and operators act where they stand; a hidden one is noted, and still acts", () => {
  const project = new Project({
    "m.mu":
      'alias(k = 3): operator("<+>", _plus): f := x -> x <+> k: f(1); if TRUE then alias(j = 5) end_if: g := () -> j: g()',
  });
  expect(project.pader("compile", "m.mu")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^m.mu:1:\d+: Warning: Only a run.*\n.*\n.*\n$/),
  });
  expect(project.node("m.mjs")).toEqual(printed("4", "5"));
});

describe("modules of earlier releases", () => {
  const folder = join(ROOT, "test/fixtures");
  const fixtures = readdirSync(folder).filter((name) => /^format-\d+\.mjs$/.test(name));
  const results = printed("6765", "[2, 3, 5, 7]", "2.5", "x^2 + 2*x + 1").stdout;

  test.each(fixtures)("%s still runs", (name) => {
    expect(new Project({ "m.mjs": readFileSync(join(folder, name)) }).node("m.mjs")).toMatchObject({
      status: 0,
      stdout: results,
    });
  });

  test("there is one of the present format", () => {
    const format = /format: (\d+)/.exec(compiled("1").read("m.mjs"))?.[1];
    expect(fixtures, "npm run fixture writes it").toContain(`format-${format}.mjs`);
  });

  test("another format runs through the evaluator, with one warning", () => {
    const code = readFileSync(join(folder, fixtures[0]), "utf8")
      .replace(/format: \d+/, "format: 0")
      .replaceAll("enter(", "vanishedHelper(");
    const { stdout, stderr } = new Project({ "m.mjs": code }).app(
      `import load, { fib } from "./m.mjs"; console.log(fib(10), load().run("fib(11)"));`,
    );
    expect(stdout).toBe("55 89\n");
    expect(stderr).toMatch(/^Warning: .*Compile it again.*\n$/);
  });
});
