import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { printProgram } from "../../compiler/emit/print.js";
import { emitUnits } from "../../compiler/emit/units.js";
import { sourceOf, StatementReader } from "../../runtime/syntax/reader.js";
import { Syntax } from "../../runtime/syntax/syntax.js";
import { DEFAULT_LIMITS } from "../../runtime/values/context.js";
import { transcript } from "../support/modes.js";

function emitted(text) {
  const statement = new StatementReader(sourceOf("test.mu", text), new Syntax(), DEFAULT_LIMITS).next();
  return printProgram(emitUnits([statement]));
}

const workload = (name) =>
  readFileSync(new URL(`../../bench/workloads/${name}/main.mu`, import.meta.url), "utf8");

test("a loop over locals is a JavaScript loop over JavaScript variables", () => {
  const code = emitted(workload("loop"));
  expect(code).toContain("let i, x, steps;");
  expect(code).toContain("x !== 1");
  expect(code).toContain("steps + 1");
  expect(code).not.toMatch(/Spill|Scope/);
});

test("the floats of an inner loop have no boxes", () => {
  expect(emitted(workload("float"))).toMatch(/y\$double = /);
});

test("only the captured variable leaves the JavaScript variables", () => {
  const code = emitted("f := proc(seen, plain) begin plain + (() -> seen)() end_proc");
  expect(code).toContain("new Scope(this, [seen, undefined]");
});

test("a top-level statement is compiled if it loops", () => {
  expect(emitted("for i from 1 to 9 do s := s + i end_for")).toContain('kernel.cellNamed("s")');
  expect(emitted("s := s + 1")).toBe("{}");
});

test.each(["compiler", "module"])("any name serves as a variable in the %s", async (mode) => {
  const names = [
    "this",
    "arguments",
    "kernel",
    "frame",
    "result",
    "Math",
    "add",
    "Float",
    "`a b`",
    "`*/`",
    "x",
  ];
  const script = `((${names}) -> ${names.join(" + ")} + 0.5)(${names.map((_, position) => position)})`;
  expect(await transcript(script, mode)).toEqual(["55.5"]);
});
