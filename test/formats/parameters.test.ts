import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { IropError } from "@irop/dsl";
import { readNl } from "@irop/formats";
import { Meter } from "@irop/model";
import { solve, verify } from "irop";
import { expect, test } from "vitest";
import {
  example,
  expectNear,
  expectOptimal,
  folderWith,
  forAll,
  iropc,
  refusal,
  skipsWithout,
} from "../support/index.ts";
import { mutated } from "../support/mutations.ts";

const NEED = "var x >= 0; minimize z: x; s.t. need: x >= ";

test.each([
  ["a computed param", `param a := 4; param b := 3 * a + 8; ${NEED} b;`, ["a"], 1 / 6],
  ["a default", `param a := 4; param b{1..2} default a; ${NEED} b[1] + b[2]; data; param b := 1 12;`, ["a"], 0.4],
  ["one entry", `param b{i in 1..2} := 4 * i; ${NEED} b[1] + b[2];`, ["b[1]"], 0.3],
  ["a recursion, entry by entry", `param b{t in 0..3} := if t = 0 then 1 else 2 * b[t - 1]; ${NEED} b[3];`, ["b"], 0.1],
  [
    "a recursion, from its start",
    `param b{t in 0..3} := if t = 0 then 1 else 1 + b[t - 1]; ${NEED} b[3];`,
    ["b[0]"],
    0.4,
  ],
  [
    "a param and one computed from it, which keeps its own value",
    `param a := 4; param b := 2 * a; ${NEED} b + a;`,
    ["a", "b"],
    0.1,
  ],
  ["a suffix", "param a := 10; var x >= 0, <= a; var y; maximize z: x + y; c: y <= x.ub;", ["a"], 0.1],
  [
    "a subscript as the model spells it",
    `param b{{'p'}, i in 1..2} := 4 * i; ${NEED} b['p', 1] + b['p', 2];`,
    ["b['p', 1]"],
    0.3,
  ],
  ["a bound", "param a := 4; var x >= a; minimize z: x + 4;", ["a"], 0.2],
  ["a fixed variable", `param a := 4; var y = a; ${NEED} y + 4;`, ["a"], 0.2],
  ["a divisor", `param a := 4; ${NEED} 8 / a;`, ["a"], 1 / 11],
  ["a greatest value", `param a := 4; ${NEED} max(a, 5);`, ["a"], 0.375],
  ["a coefficient that is 0 as it stands", `param a := 4; var y >= 1, <= 1; ${NEED} 10 + (a - 4) * y;`, ["a"], 0.25],
  [
    "an objective that an equality defines",
    "param a := 4; var x >= 2; var t; minimize z: t; s.t. d: t = a * x + 8;",
    ["a"],
    0.2,
  ],
  [
    "a range whose ends are equal",
    "param a := 4; param b := 4; var x; var y >= 0; minimize z: 1 + y; c: a <= x <= b;",
    ["a"],
    0,
  ],
])("--param reaches through %s", async (_, text, param, radius) => {
  const options = { format: "mod", param, budget: "10%" };
  const result = await solve(text, options);
  expectOptimal(result, radius);
  expect((await verify(text, result, options)).verdict).toBe("proven");
});

test.each([
  ['multiply param("d") by g;', 0.1],
  ['multiply param("d[1]") by g; multiply param("d[2]") by 1;', 0.1],
  ['multiply param("d[1]") by g; multiply param("d[2]") by g;', Math.sqrt(1.1) - 1],
  ['multiply param("*") by g;', 0.1],
  ['multiply param("d") by g; multiply param("e") by g;', Math.sqrt(1.1) - 1],
])("one change reaches an entry once, and several compound: %s", async (changes, radius) => {
  const files = { "m.mod": `param d{t in 1..2} := if t = 1 then 10 else d[t - 1]; param e := 2 * d[2]; ${NEED} e;` };
  expectOptimal(
    await solve(`import "m.mod"; uncertain g nominal 1; ${changes} budget 10%; cover ball(inf);`, { files }),
    radius,
  );
});

test("--together moves a param and one computed from it by one factor", async () => {
  const options = { format: "mod", param: ["a", "b"], together: true, budget: "10%" };
  expectOptimal(await solve(`param a := 4; param b := 2 * a; ${NEED} b + a;`, options), 0.1);
});

test("a condition keeps its nominal value, and one warning says so", async () => {
  const text = `param a := 4;\nset S := {i in 1..9: i <= a};\n${NEED} card(S) + if a < 4.1 then a else 100; check a > 0;`;
  const result = await solve(text, { format: "mod", param: ["a"], budget: "10%" });
  expectOptimal(result, 0.2);
  expect(result.warnings).toEqual([
    expect.stringMatching(/depends on "a", and keeps its nominal value: model, lines 2 and 3/),
  ]);
});

test.each([
  [`param a := 4; ${NEED} ceil(a);`, 'takes "ceil" of "a"'],
  [`param a := 4; ${NEED} card(1..a);`, 'No constraint, bound or objective holds the chosen entries of "a"'],
  [`param a := 0; ${NEED} a;`, "has no entry that is a finite number other than 0"],
])("what cannot move is refused: %s", async (text, words) =>
  expect((await refusal(text, { format: "mod", param: ["a"], budget: "10%" })).message).toContain(words),
);

test("an import shifts entries that are 0, takes values from the caller, and changes other rows too", async () => {
  const files = {
    "m.mod":
      "set T; param d{T} default 0; var x{T} >= 0; var y; minimize z: y + sum{t in T} x[t]; serve{t in T}: x[t] >= d[t]; other: y >= 10;",
    "m.dat": "set T := 1 2; param d := 1 10;",
  };
  const model = `set T = 1..2; uncertain extra[T] nominal 0; uncertain g nominal 1, scale 0.1; import "m.mod", "m.dat";
    shift param("d[{t}]") by extra[t] for t in T; multiply rhs("other") by g; budget 15%; cover ball(inf);`;
  expectOptimal(await solve(model, { files }), 1);
  expectOptimal(await solve(model, { files, data: { "d[1]": 30 } }), 2);
  const asked = { files, dataFiles: ["m.dat"], data: { T: ["1", "2"], "d[2]": 5, d: { 1: 20 } }, find: "nominal" };
  expect((await solve({ file: "m.mod" }, asked)).x).toEqual({ "x[1]": 20, "x[2]": 5, y: 10 });
  expect((await refusal(model.replace('"other"', '"serve[1]"'), { files })).message).toContain(
    "changed through a parameter",
  );
});

test("a concave <<…>> is solved to its global optimum", async () => {
  // All from the second costs 40 + 30, and all from the first 75.
  const text = "var x{1..2} >= 0; minimize z: 2.5 * x[1] + <<10; 4, 1.5>> x[2]; s.t. c: x[1] + x[2] = 30;";
  const result = await solve(text, { format: "mod", find: "nominal" });
  expect(result.status).toBe("optimal");
  expectNear(result.objectives.z.nominal, 70);
});

test("a .mod file that reads as irop is irop, and takes no data section", async () => {
  const files = {
    "m.mod": "uncertain u nominal 2; var x; minimize x; subject to x >= u; budget 50%; cover ball(inf);",
    "m.dat": "param a := 1;",
  };
  expectOptimal(await solve({ file: "m.mod" }, { files }), 1);
  expect((await refusal(files["m.mod"], { files, dataFiles: ["m.dat"] })).message).toContain(
    "only a MathProg model takes one",
  );
});

/** min (x − p)² + n, where d = 2·x + exp(0·p) ≥ 4, n ≥ x is an integer, and p is held at 1. */
const NL = `g3 1 1 0 # problem
 3 2 1 0 0
 1 1
 0 0
 2 2 2
 0 0 0 1
 0 1 0 0 0
 3 1
 0 0
 0 1 0 0 0
V3 1 0
0 2
o44
o2
n0
v1
C0
v3
C1
n0
O0 0
o5
o1
v0
v1
n2
x1
0 3
r
2 4
1 0
b
0 0 9
4 1
0 0 9
k2
2
2
J0 1
0 0
J1 2
0 1
2 -1
G0 1
2 1
`;
const NL_FILES = { "m.nl": NL, "m.col": "x\np['a b']\nn\n", "m.row": "need\nlink\ncost\n" };

test("an NL file has its names, integers, defined variables and parameters", async () => {
  const nominal = await solve({ file: "m.nl" }, { files: NL_FILES, find: "nominal" });
  expectNear(nominal.objectives.cost.nominal, 2.25, 1e-4);
  expect(Object.keys(nominal.x)).toEqual(["x", "p[a b]", "n"]);
  // (0.5 + r)² + 2 = 3.
  expectOptimal(await solve({ file: "m.nl" }, { files: NL_FILES, param: ["p"], budget: "0.75" }), 0.5);
  const model = 'import "sub/m.nl"; uncertain u nominal 0; shift param("p") by 2 * u; budget 0.75; cover ball(inf);';
  const files = Object.fromEntries(Object.entries(NL_FILES).map(([name, text]) => [`sub/${name}`, text]));
  expectOptimal(await solve(model, { files }), 0.25);
});

test.each([
  [{ "m.nl": `b3 1 1 0\n\0\0\x01` }, "binary NL file"],
  [{ "m.nl": NL.replace("o44", "o13") }, 'the operator "floor"'],
  [{ "m.nl": NL.slice(0, NL.indexOf("G0")) }, 'lacks a segment "G"'],
  [{ "m.nl": NL.replace("2 4\n1 0", "5 1 1\n1 0") }, "complementarity"],
  [{ "m.row": "need\ncost\n" }, "has 2 names, but the NL file has 3 rows"],
])("a faulty NL file is refused", async (files, words) =>
  expect((await refusal({ file: "m.nl" }, { files: { ...NL_FILES, ...files }, find: "nominal" })).message).toContain(
    words,
  ),
);

test("a damaged NL file gives a model or a located error", () =>
  forAll(mutated(NL, /[a-zA-Z]|-?\d+/g), 1500, (text) => {
    try {
      expect(readNl({ name: "m.nl", text }, {}, new Meter(0.001)).columnNames).not.toContain(undefined);
    } catch (error) {
      expect(error).toBeInstanceOf(IropError);
      expect(error.diagnostics[0].line).toBeGreaterThan(0);
    }
  }));

const PYTHON = process.env.PYOMO_PYTHON ?? "python3";

test.skipIf(skipsWithout(spawnSync(PYTHON, ["-c", "import pyomo"]).status === 0))(
  "Pyomo hands its parameters over in NL and in LP",
  () => {
    const cwd = folderWith();
    execFileSync(PYTHON, [example("dairy/dairy.py")], { cwd });
    expect(readFileSync(join(cwd, "dairy.col"), "utf8")).toContain("demand[cheese,1]");
    for (const file of ["dairy.nl", "dairy.lp"]) {
      const merit = (name) =>
        JSON.parse(iropc([file, "--param", name, "--budget", "2%", "--json"], { cwd }).stdout).merit;
      expectNear(merit("demand"), (0.02 * 97_500) / (93_000 + 90 * 370));
      expectNear(merit("overtime_rate"), (0.02 * 97_500) / (90 * 50));
    }
  },
);
