import { describe, expect, test } from "vitest";
import { transcript } from "../support/modes.js";
import { fuzzRuns } from "../support/random.js";
import { randomLoops } from "./random-loops.js";
import { randomProgram } from "./random-program.js";

const firstSeed = Number(process.env.PADER_FUZZ_SEED ?? 0);
const seeds = Array.from({ length: fuzzRuns(60) }, (_, offset) => firstSeed + offset);
const options = { limits: { integerBits: 20_000, entries: 5000 } };

describe.each([
  ["program", randomProgram],
  ["loops", randomLoops],
])("the compiler agrees with the evaluator on random %s", (_, generate) => {
  test.each(seeds)("%i", async (seed) => {
    const program = generate(seed);
    const expected = await transcript(program, "evaluator", options);
    expect(
      expected.filter((line) => line.startsWith("error: Syntax")),
      program,
    ).toEqual([]);
    expect(await transcript(program, "compiler", options), program).toEqual(expected);
  });
});
