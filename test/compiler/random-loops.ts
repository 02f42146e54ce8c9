// Random loops and small procedures that mostly stay on machine numbers, so that their versions run, and give up
// in the middle of a round: at an overflow, a fraction, a shared container or an entry of another kind.
import { chooser } from "../support/random.js";

const words = (text) => text.trim().split(/\s+/);

const INTEGERS = words(`0 1 2 3 5 7 (-1) (-4) 12 100 1073741823 2147483647 4503599627370497`);
const FLOATS = words(`0.0 1.0 0.5 (-2.5) 0.1 3.0 1.25 1.0e200 1.0e-200`);
const STATE = words(`a b c i j k v r L M N A T S`);

export function randomLoops(seed: number) {
  const { below, pick } = chooser(seed);
  const choose = (...makers) => pick(makers)();
  const often = (usual, rare, odds) => (below(odds) === 0 ? rare() : usual());
  const data = pick([[INTEGERS], [INTEGERS], [FLOATS], [FLOATS], [INTEGERS, FLOATS]]);
  // Without a float in its text, a loop gets a version for each kind of number.
  const literals = pick([[INTEGERS], data]);
  const datum = (kinds = data) =>
    often(
      () => pick(pick(kinds).slice(0, 7)),
      () => pick(pick(kinds)),
      6,
    );
  const oddity = () => pick(["1/3", "u", "F(u, 2)", "TRUE", '"s"', "null()", "[1, 2]", "2^70"]);

  /** @param callees how many of the small procedures the code may call */
  function grammar(name, callees, isPure) {
    const scalar = () => name(pick(["a", "b", "c"]));
    const counter = () => name(pick(["i", "j"]));
    const list = () => name(pick(["L", "M"]));
    const index = () =>
      often(
        () => pick([counter(), "1", "2", `(${counter()} mod 3) + 1`]),
        () => pick(["-1", "0", scalar()]),
        25,
      );
    const entry = () =>
      choose(
        () => `${list()}[${index()}]`,
        () => `${list()}[${index()}]`,
        () => (isPure ? `gN[${index()}][1]` : `${name("N")}[${index()}][${index()}]`),
        () =>
          isPure
            ? `gL[${index()}]`
            : pick([
                `${name("A")}[${index()}]`,
                `${name("T")}[${counter()}]`,
                `${name("T")}[[${counter()}, 1]]`,
              ]),
      );
    const call = (part) =>
      `f${below(callees)}(${part()}, ${part()}, ${pick([list(), `[${part()}, ${part()}, ${part()}, 1, 2]`, `[op(${list()}), ${part()}]`])})`;

    const number = (depth = 2) => {
      if (below(150) === 0) return oddity();
      if (depth === 0) return choose(scalar, scalar, counter, entry, () => datum(literals));
      const part = () => number(below(depth));
      if (callees > 0 && below(6) === 0) return call(part);
      if (below(8) === 0)
        return choose(
          () => `(if ${condition()} then ${part()} else ${part()} end_if)`,
          () =>
            `${pick(words("_plus _mult min max"))}(${part()}*${name("k")} $ ${name("k")} = 1..${counter()})`,
          () => `[${part()} + ${name("k")} $ ${name("k")} = 0..${counter()}][1]`,
          () => `op(${pick([list(), "gE"])}, ${index()})`,
          () =>
            `${pick(words("_plus _mult max"))}(op(${pick([list(), `[op(${pick([list(), "gE", "gP"])})]`, `map(${list()}, abs)`])}))`,
          () =>
            `nops(select(${list()}, z -> ${pick([`z < ${scalar()}`, `z <> ${scalar()}`, "z mod 2 = 0"])}))`,
          () =>
            `map(${list()}, ${callees > 0 ? `f0, ${scalar()}, ${list()}` : `z -> [z, ${scalar()}][2]`})[2]`,
          () =>
            `nops(${pick([list(), `append(${list()}, ${part()})`, `${list()}.[${part()}]`, `${list()}[2..${counter()}]`])})`,
          () =>
            `_plus(op(${pick([`map(${list()}, z -> z*${scalar()})`, `zip(${list()}, ${list()}, ${pick(["_plus", "_mult", "(y, z) -> y - z"])})`])}))`,
          () =>
            `(case type(${part()}) of DOM_INT do 1; break of DOM_FLOAT do of "_plus" do ${part()}; break otherwise 3 end_case)`,
        );
      return choose(
        ...["+", "-", "+", "-", "*"].map((operator) => () => `(${part()} ${operator} ${part()})`),
        () =>
          data.includes(FLOATS)
            ? `(${part()}/${pick([part(), "2"])})`
            : `(${part()} ${pick(["mod 7", "div 3", "mod 1000003"])})`,
        () =>
          often(
            () => `${pick(["min", "max"])}(${part()}, ${part()})`,
            () => `${part()}/2`,
            5,
          ),
        () =>
          `${pick(["abs", "-", "floor", ...(literals.includes(FLOATS) ? ["float", "sin"] : [])])}(${part()})`.replace(
            /^-.*/,
            "($&)",
          ),
      );
    };

    const condition = () =>
      often(
        () => `${number(below(2))} ${pick(["<", "<=", ">", "=", "<>"])} ${number(0)}`,
        () =>
          choose(
            () => `(${condition()} ${pick(["and", "or", "and not"])} ${condition()})`,
            () => `${counter()} mod 2 = 0`,
            () =>
              `${pick(["type", "domtype"])}(${number(0)}) ${pick(["= DOM_INT", "<> DOM_FLOAT", "in {DOM_INT, DOM_RAT}"])}`,
            () =>
              isPure
                ? `contains(${list()}, ${number(0)}) > 0`
                : pick([`contains(${name("T")}, ${counter()})`, `${counter()} in ${name("S")}`]),
          ),
        3,
      );

    const change = () => {
      const [target, set] = [list(), name("S")];
      return choose(
        () => `${entry()} := ${number()}`,
        () => `${entry()} := ${number()}`,
        () => `${entry()} := ${number(0)}`,
        () => `[${target}[${index()}], ${entry()}] := [${entry()}, ${number(1)}]`,
        () => `${target} := ${pick([`append(${target}, ${number(1)})`, `${target}.[${number(1)}]`, list()])}`,
        () =>
          pick([
            `${set} := ${set} union {${counter()}}`,
            `${name("v")} := ${pick([list(), `${name("N")}[1]`, entry()])}`,
          ]),
      );
    };

    const block = (depth, counters) =>
      Array.from({ length: 1 + below(3) }, () => statement(depth, counters)).join("; ");

    const loop = (depth, counters) => {
      const own = name(counters.length === 0 ? "i" : "j");
      const body = () => block(depth - 1, [...counters, own]);
      return choose(
        () =>
          `for ${own} ${pick(["from 1 to 5", "from 1 to 4", "from 5 downto 1 step 2", `from ${counter()} to 4`, `from 1 to nops(gE) step ${counter()}`])} do ${body()} end_for`,
        () => `for ${own} from 1 to 5 do ${body()} end_for`,
        () => `${own} := 0; while ${own} < 5 do ${own} := ${own} + 1; ${body()} end_while`,
        () =>
          `${own} := 0; repeat ${own} := ${own} + 1; ${body()} until ${own} > 3 or ${condition()} end_repeat`,
        () => `for ${scalar()} in ${pick([`${list()}[1..4]`, "[1, 2.5, 3]", "gE"])} do ${body()} end_for`,
      );
    };

    const statement = (depth, counters) => {
      if (below(10) === 0) {
        const jumps = counters.length > 0 ? ["break", "next", `${number(0)}; break`] : [];
        return `if ${condition()} then ${pick([...jumps, `print(${number(0)})`, ...(name("a") === "a" ? [`return(${number(1)})`] : [])])} end_if`;
      }
      if (depth > 0 && below(3) === 0) {
        const inner = () => block(depth - 1, counters);
        if (counters.length < 2 && below(2) === 0) return loop(depth, counters);
        return `if ${condition()} then ${inner()} ${pick(["", `else ${inner()}`, `elif ${condition()} then ${inner()}`])} end_if`;
      }
      if (!isPure && below(3) === 0) return change();
      if (isPure && below(5) === 0)
        return pick([`L[${index()}] := ${number(1)}`, `L := append(L, ${number(1)})`]);
      return often(
        () => `${scalar()} := ${number()}`,
        () => `[${scalar()}, ${scalar()}] := [${number(1)}, ${number(0)}]`,
        12,
      );
    };

    return { number, block, loop };
  }

  const row = () => `[${Array.from({ length: 5 }, () => often(datum, oddity, 120))}]`;
  const setUp = (name) =>
    [
      ...["a", "b", "c"].map((scalar) => `${name(scalar)} := datum${scalar}`),
      `${name("i")} := 1; ${name("j")} := 2; ${name("v")} := 0; ${name("r")} := 0; ${name("k")} := 0`,
      `${name("L")} := ${pick(["row1", "[op(row1)]", "map(row1, z -> z)"])}; ${name("M")} := ${pick([name("L"), "row2"])}`,
      `${name("N")} := [${name("L")}, row2 $ 4]; ${name("T")} := table(1); ${name("S")} := {1}`,
      `${name("A")} := ${pick(["array", "array", "hfarray"])}(1..5, [datuma $ 5])`,
    ].join("; ");
  const global = (name) => `g${name}`;
  const shown = (name) => `print(${STATE.map(name)})`;

  const parts = [`gE := F(1, 2.0, 3, 4, u): gP := 2*u*w:`];
  const newData = () =>
    parts.push(
      `${["a", "b", "c"].map((scalar) => `datum${scalar} := ${datum()}:`).join(" ")} row1 := ${row()}: row2 := ${row()}:`,
      `(${setUp(global)}):`,
    );
  for (let count = 0; count < 3; count++) {
    const { number, block } = grammar(
      (name) => (name === "c" && count === 1 ? "gc" : name === "M" ? "L" : name),
      count,
      true,
    );
    const body = pick([number(), `${block(2, [])}; ${number()}`, block(2, [])]);
    parts.push(
      `f${count} := proc(a, b, L) local c, i, j, k; ${pick(["", "", "option remember;"])} begin c := a; i := 1; j := 2; ${body} end_proc:`,
    );
  }
  for (let round = 0; round < 5; round++) {
    const globals = new Set(STATE.filter(() => below(4) < [0, 0, 1, 4, 4][round]));
    const name = (variable) => (globals.has(variable) ? global(variable) : variable);
    const { loop } = grammar(name, pick([0, 3]), false);
    newData();
    if (round === 4) {
      parts.push(`${loop(3, []).replace(/^(\w+ := 0);/, "$1:")};`, `${shown(global)}:`);
      continue;
    }
    const capture = pick(["", "", "r := () -> a; r := 0;"]);
    const ending = pick(["", `; ${shown(name)}`, `; ${shown(name)}`]);
    parts.push(
      `p := proc() local ${STATE}; begin ${setUp(name)}; ${capture} ${loop(3, [])}${ending} end_proc:`,
      `p();`,
    );
    newData();
    parts.push(`p();`, `${shown(global)}:`);
  }
  parts.push(`print(op(f0, 5), op(f1, 5), op(f2, 5)):`);
  return parts.join("\n");
}
