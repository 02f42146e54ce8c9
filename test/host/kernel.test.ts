import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, createKernel, float, MuPadError } from "../../compiler/index.js";
import { fuzzRuns } from "../support/random.js";

function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(MuPadError);
    return error;
  }
  return expect.unreachable("It did not fail.");
}

describe("a kernel", () => {
  test("prints by lines, echoes nothing, and warns apart", () => {
    const [lines, warnings] = [[], []];
    const kernel = createKernel({ print: (line) => lines.push(line), warn: (text) => warnings.push(text) });
    kernel.run('1; print(NoNL, "a"); print(Unquoted, "b\\nc"); warning("hm"); f := x -> print(NoNL, x):');
    kernel.get("f")(4);
    expect(lines).toEqual(["ab", "c", "4"]);
    expect(warnings).toEqual([expect.stringMatching(/^<input>:1:\d+: Warning: hm/)]);
  });

  test("gets and sets names and slots, and never parses a name", () => {
    const kernel = createKernel();
    kernel.run('geo := newDomain("geo"): geo::area := (a, b) -> a*b/2:');
    kernel.set("geo::unit", "cm");
    kernel.set("1 + 1", 5);
    expect([String(kernel.get("geo::area")(3, 5)), kernel.run("geo::unit"), kernel.run("`1 + 1`")]).toEqual([
      "15/2",
      "cm",
      5,
    ]);
    expect([kernel.get("numlib::tau")(12), kernel.get("free").type]).toEqual([6, "DOM_IDENT"]);
    expect(errorOf(() => kernel.set("PI", 3)).code).toBe("protected");
  });

  test("shares nothing with another", () => {
    createKernel().run(
      "v := 5: DIGITS := 30: DOM_INT::mine := 1: alias(w = 1): unprotect(nops): nops := 0: numlib::tau := 0",
    );
    expect(String(createKernel().run("[v, DIGITS, DOM_INT::mine, w, nops([1]), numlib::tau(4)]"))).toBe(
      "v,10,FAIL,w,1,3",
    );
  });

  test("has no files unless the host gives some", () => {
    for (const code of ['read("package.json")', 'fprint(Text, "never.txt", 1)'])
      expect(errorOf(() => createKernel().run(code)).code).toBe("file");
    expect(
      createKernel({ files: { read: (path) => (path === "a.mu" ? "6*7" : undefined) } }).run('read("a.mu")'),
    ).toBe(42);
  });

  test("goes on after quit", () => {
    const kernel = createKernel();
    expect([kernel.run("a := 1; quit; a := 2"), kernel.run("x -> quit")(1), kernel.run("a")]).toEqual([
      undefined,
      undefined,
      1,
    ]);
  });

  test.each([
    { timeOut: 1 },
    { timeout: -1 },
    { timeout: "1" },
    { print: 1 },
    { files: {} },
    { limits: { entry: 1 } },
    { limits: { entries: 2 ** 40 } },
  ])("refuses the options %j", (options) => {
    expect(() => createKernel(options)).toThrow(TypeError);
  });
});

describe("a procedure as a function", () => {
  test("gives what the script gets, however often it is called", () => {
    const kernel = createKernel();
    const h = kernel.run("h := proc(t) begin while t^2 < 2 do t := t + 1/8 end_while; t end_proc");
    const f = kernel.run("(x, y) -> x^2 + 3*x*y - y");
    for (let i = 0; i < 100; i++)
      expect([String(h(1)), f(i, 2), f(0.5, 1), f(2 ** 30, 0)]).toEqual([
        "3/2",
        i * i + 6 * i - 2,
        0.75,
        2n ** 60n,
      ]);
  });

  test("of plain arithmetic gives what the general way gives, at every edge", () => {
    const edges = fc.constantFrom(
      0,
      -0,
      1,
      -3,
      4,
      0.5,
      94906267,
      2 ** 13,
      2 ** 17 + 1,
      2 ** 25 - 1,
      -(2 ** 26),
      2 ** 52,
      1e-60,
      1e-125,
      1e-150,
      2 ** 53 - 1,
      2 ** 53,
      1e-170,
      5e-324,
      1e200,
      Infinity,
      NaN,
    );
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("x", "y", "x", "y", "0", "3", "2.0", "0.1", "1e25", "1e-200", "94906267"),
        fc
          .tuple(tie("formula"), fc.constantFrom(..."+-*/"), tie("formula"))
          .map((parts) => `(${parts.join(" ")})`),
        tie("formula").map((base) => `(-${base}^2)`),
      ),
    }));
    const outcome = (call: () => unknown) => {
      try {
        const value = call();
        return typeof value === "object" ? String(value) : value;
      } catch (error) {
        return error.code;
      }
    };
    const points = fc.array(fc.tuple(edges, fc.oneof(edges, fc.double(), fc.integer())), {
      minLength: 20,
      maxLength: 20,
    });
    const kernel = createKernel();
    const agrees = (body: string, pairs: [number, number][]) => {
      const f = createKernel().run(`(x, y) -> ${body}`);
      const general = kernel.run(`proc(x, y) begin args(0); ${body} end_proc`);
      for (const [x, y] of pairs) expect(outcome(() => f(x, y))).toBe(outcome(() => general(x, y, 0)));
    };
    fc.assert(fc.property(formula, points, agrees), {
      seed: 1,
      numRuns: fuzzRuns(200),
    });
  });

  test("of plain arithmetic takes any arguments, compiled early or late", () => {
    const kernel = createKernel();
    for (const source of ["(x, y) -> x*y - y", 'eval(text2expr("(x, y) -> x*y - y"))']) {
      const f = kernel.run(source);
      for (let i = 0; i < 50; i++) expect(f(i, 2)).toBe(2 * i - 2);
      expect([f(3, 2, 9), f(undefined, 3, 2), f(3n, float(0.5)), f(2 ** 40, 2 ** 20)]).toEqual([
        4,
        4,
        1,
        2n ** 60n - 2n ** 20n,
      ]);
      expect([f.length, errorOf(() => f("3", 2)).code]).toEqual([0, "operand"]);
      expect(() => f(3, 2, Symbol())).toThrow("has no MuPAD value");
    }
  });

  test("of plain arithmetic heeds DIGITS, rebinding and remembered values", () => {
    const kernel = createKernel();
    const f = kernel.run("f := x -> x/3.0 + 1");
    expect([f(3), f(3), kernel.run("f(3) := 7: f")(3)]).toEqual([2, 2, 7]);
    kernel.run("DIGITS := 20");
    expect(String(f(1))).toBe("1.3333333333333333333");
    kernel.run("DIGITS := 10: unprotect(_plus): _plus := () -> 5");
    expect(f(3)).toBe(5);
  });

  test("checks declared types, takes defaults, and remembers", () => {
    const f = createKernel().run("proc(n : DOM_INT, k = 10) option remember; begin n + k end_proc");
    expect([f(1), f(1, 2), f(1, 2, 3)]).toEqual([11, 3, 3]);
    expect(errorOf(() => f(float(1), 2)).code).toBe("type");
  });

  test("keeps its identity across the boundary", () => {
    const kernel = createKernel();
    const f = kernel.run("f := x -> x");
    expect([kernel.get("f") === f, f(f) === f, f(Math.abs) === Math.abs, f.name]).toEqual([
      true,
      true,
      true,
      "f",
    ]);
  });
});

describe("the template tag", () => {
  test("inserts values, never text", () => {
    const kernel = createKernel();
    const text = '"); error("';
    expect(
      kernel.run`f := x -> [x, ${text}]: f(${-2}^2), nops(${[1, 2]}), "a\"\n", \`a b\` - \`a b\``,
    ).toEqual([[4, text], 2, 'a"\n', 0]);
    expect(kernel.run`s := 0: for i in ${[1, 2, 3]} do s := s + ${(x) => x * x}(i) end_for`).toBe(14);
  });

  test("refuses a value inside a string, before anything runs", () => {
    const kernel = createKernel();
    expect(errorOf(() => kernel.run`a := 1: "${2}"`).code).toBe("syntax");
    expect(String(kernel.get("a"))).toBe("a");
  });
});

describe("an error", () => {
  test.each([[1], [50]])("has its code, position and calls, after %i calls", (count) => {
    const kernel = createKernel();
    kernel.run("pick := proc(v) begin\n  [1, 2, 3][v] end_proc:\nouter := n -> pick(n):", {
      filename: "model.mu",
    });
    for (let i = 1; i < count; i++) kernel.get("outer")(1);
    const error = errorOf(() => kernel.get("outer")(4));
    expect(error).toMatchObject({
      code: "index",
      file: "model.mu",
      line: 2,
      column: 12,
      sourceLine: "  [1, 2, 3][v] end_proc:",
    });
    expect(error.chain).toMatchObject([
      { procedure: "pick", line: 2 },
      { procedure: "outer", line: 3 },
    ]);
    expect(error.stack).toMatch(/^MuPadError: model.mu:2:12: Invalid index[^]*in outer[^]*kernel.test.ts/);
  });

  test("leaves the kernel whole", () => {
    const kernel = createKernel();
    const f = kernel.run(
      "f := proc(n) save DIGITS, LEVEL; begin DIGITS := 50; LEVEL := 7; f(n + 1) end_proc",
    );
    for (const action of [
      () => f(0),
      () => f("a"),
      () => kernel.run("f(0)"),
      () => kernel.run("(i $ i = 1..3) + 1/0"),
      () => kernel.run("break"),
    ])
      errorOf(action);
    expect(String(kernel.run("[DIGITS, LEVEL, i, (() -> testargs())()]"))).toBe("10,100,i,true");
  });

  test("is short, whatever the script", () => {
    const error = errorOf(() =>
      createKernel().run(`${" ".repeat(9000)}error(_concat("x" $ 9000)) ${" ".repeat(9000)}`),
    );
    expect(error.stack.split("\n    at ")[0].length).toBeLessThan(4000);
  });

  test("of compile is a syntax error with its position", () => {
    expect(errorOf(() => compile("1;\n[a; b]", { filename: "a.mu" }))).toMatchObject({
      code: "syntax",
      file: "a.mu",
      line: 2,
      column: 3,
    });
  });
});

describe("a callback", () => {
  test("that fails inside another is reported once", () => {
    const kernel = createKernel();
    kernel.set("down", (n) => (n === 0 ? JSON.parse("") : kernel.run`down(${n - 1})`));
    expect(errorOf(() => kernel.run("down(5)")).message.match(/function failed/g)).toHaveLength(1);
  });

  test("may call the kernel again", () => {
    const kernel = createKernel();
    kernel.set("down", (n) => (n === 0 ? kernel.run("0") : kernel.get("f")(n - 1)));
    expect(kernel.run("f := proc(n) local k; begin k := n; down(n) + k end_proc: f(40)")).toBe(820);
    kernel.set("down", (n) => kernel.get("f")(n));
    expect(errorOf(() => kernel.run("f(1)")).code).toBe("recursion");
  });

  test("hands its exception to the host as the cause, unless the script traps it", () => {
    const cause = new RangeError("no");
    const fail = () => {
      throw cause;
    };
    const kernel = createKernel({ print: fail });
    kernel.set("fail", fail);
    for (const code of ["fail()", "print(1)"])
      expect(errorOf(() => kernel.run(code))).toMatchObject({ code: "callback", cause });
    expect(kernel.run("traperror(fail())")).not.toBe(0);
  });
});

describe("the time limit", () => {
  test.each([
    "while TRUE do end_while",
    "while TRUE do traperror((while TRUE do end_while)) end_while",
    "f := n -> if n = 0 then 0 else f(n - 1) + f(n - 1) end_if: f(200)",
    "ifactor(nextprime(10^60)*nextprime(10^70))",
    "while TRUE do traperror(again()) end_while",
  ])("stops %s", (code) => {
    const kernel = createKernel({ timeout: 100 });
    kernel.set("again", () => kernel.run("while TRUE do end_while"));
    expect(errorOf(() => kernel.run(code)).code).toBe("timeout");
    expect(kernel.run("1 + 1")).toBe(2);
  });

  test("holds for each call of a function", () => {
    const spin = createKernel({ timeout: 100 }).run("proc(n) begin while n > 0 do end_while; n end_proc");
    expect([errorOf(() => spin(1)).code, spin(0)]).toEqual(["timeout", 0]);
  });

  test.each(["fact(fact(30))", "7^(7^20)", "[$ 1..10^12]"])("is not needed to refuse %s", (code) => {
    expect(errorOf(() => createKernel().run(code)).code).toBe("limit");
  });
});
