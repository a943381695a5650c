import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { IropError } from "@irop/dsl";
import { readMps } from "@irop/formats";
import { readMathProg } from "@irop/mathprog";
import { Meter } from "@irop/model";
import { solve } from "irop";
import { expect, test } from "vitest";
import {
  example,
  expectNear,
  folderWith,
  forAll,
  iropc,
  isInstalled,
  refusal,
  skipsWithout,
} from "../support/index.ts";
import { mutated } from "../support/mutations.ts";

const read = (text, meter = new Meter()) =>
  readMathProg({ name: "m.mod", text }, { sections: [], given: new Map(), readCsv: async () => [] }, meter);

async function valueIn(expression, declarations = "", data = "") {
  const file = await read(`${declarations} var x; s.t. c: x <= ${expression}; data; ${data}`);
  return file.rowUpper[0];
}

test.each([
  ["-2 ** 2 + 2 ^ 3 ^ 2 + 2 ^ -1", 508.5],
  ["7 div 2 + (-7) div 2 + 10 * ((-7) mod 3) + 100 * (7 mod -3) + 5 mod 0", -175],
  ["5 less 7 + 1 less 0.5", 0.5],
  ["round(2.5) + round(-2.5) + round(1.256, 2) + trunc(-1.99, 1) + ceil(0.1) + floor(-0.1)", 0.36],
  ["sum{i in 1..3} i * 2 + 1", 13],
  ["prod{i in 1..4} i + min{i in 2..9 by 3} i + max(1, 7, 3)", 33],
  ["card({1, 2} cross {3} union {(5, 6)} diff {(1, 3)})", 2],
  ["card(1..5 symdiff 4..8 inter 0..6) + card(10..1 by -3) + card({})", 8],
  ["card({i in 1..3, (i - 1, k) in {(1, 'a'), (1, 'b'), (5, 'c')}})", 2],
  ["card(setof{i in 1..9} (i mod 2, 'x'))", 2],
  ["if 2 < 'a' and 'ab' < 'b' and not 3 in 1..2 and 1.5 !in 1..2 and {1} within 1..2 then 1", 1],
  ["if forall{i in 1..2} i > 1 or exists{i in 1..2} i > 1 then 1 else 2", 1],
  ["length('it''s' & 1e20 & 0.1 * 3) + substr('a12b', 2, 2)", 24],
  ["4 * atan(1, 1) / atan(0, -1) + log10(1000) + sqrt(abs(-9))", 7],
  ["str2time('07/14/98 13:47', '%m/%d/%y %H:%M')", 900_424_020],
  ["time2str(900424020, '%Y%j%u') + length(time2str(0, '%a %F'))", 19_981_965],
  [`${"if 0 then 1 else ".repeat(300)} if 1 then if 0 then 2 else 3 + 1`, 4],
  ["<<2, 5; 1, 3, -1>> (7)", 9],
])("expression %# has its value", async (expression, value) => expectNear(await valueIn(expression), value, 1e-12));

test("ordered sets have AMPL's functions", async () => {
  const sets = "set S ordered := {5, 3, 9}; set C circular := 1..3;";
  expect(await valueIn("first(S) + 10 * last(S) + 100 * ord(3, S) + ord0(4, S) + member(2, S)", sets)).toBe(298);
  expect(await valueIn("sum{s in S: s <> last(S)} next(s) + prevw(5, S) + next(3, C, 2)", sets)).toBe(23);
});

test.each([
  "a 1 10 a 2 20 b 1 30",
  ":= [a, *] 1 10, 2 20 [b, 1] 30",
  ": 1 2 := a 10 20 b 30 .",
  "(tr) : a b := 1 10 30 2 20 .",
  "(tr) a := 1 10 2 20 : b := 1 30",
  "[*, 1] 'a' 1e1 \"b\" +30. /* gap */ [*, 2] a 20 # end\n",
])("a param is read from: %s", async (records) => {
  const declarations = "param p{{'a', 'b'}, 1..2};";
  const sum = "p['a', 1] + 10 * p['a', 2] + 100 * p['b', 1] + 1000 * p['b', 2]";
  expect(await valueIn(sum, declarations, `param p default 7 ${records};`)).toBe(10_210);
});

test.each([
  "(1, 2, 3) (1, 3, 2) (2, 2, 2)",
  "1 2 3, 1 3 2, 2 2 2",
  "(1, *, *) : 2 3 := 2 - + 3 + - (2, 2, *) 2",
  "(*, *, 2) (tr) 1 2 := 3 + - 2 - + (1, 2, 3)",
])("a set is read from: %s", async (records) =>
  expect(
    await valueIn(
      "sum{(i, j, k) in S['k']} (100 * i + 10 * j + k) ^ 2",
      "set S{{'k'}} dimen 3;",
      `set S[k] := ${records};`,
    ),
  ).toBe(123 ** 2 + 132 ** 2 + 222 ** 2),
);

test("a recursion may be as deep as its domain", async () => {
  expect(await valueIn("p[20000]", "param p{t in 0..20000} := if t = 0 then 0 else p[t - 1] + t;")).toBe(200_010_000);
});

test("entries that would share a name are told apart", async () => {
  const file = await read("set S := {1, '1', 'a,b'}; var x{S}; s.t. c{s in S}: x[s] >= 0;");
  expect([file.columnNames, file.rowNames]).toEqual([
    ["x[1]", "x['1']", "x[a,b]"],
    ["c[1]", "c['1']", "c[a,b]"],
  ]);
});

test.each([
  ["param p{1..2}; var x; c: x <= p[1];\ndata; param p := 1 5 3 6;", 2, 'p[3] is outside the domain of "p"'],
  ["param p >= 0; var x; c: x <= p;\ndata;\nparam p := -1;", 3, "p is -1, but must be >= 0"],
  ["param p; var x; c: x <= p;\ndata; param p := 1,5;", 2, "p is given twice"],
  ["set S within 1..2; var x; c: x <= card(S);\ndata; set S := 3;", 2, "S holds 3, which is not within 1..2"],
  ["\nparam p{t in 1..50} := p[t mod 50 + 1]; var x; c: x <= p[1];", 2, "is defined in terms of itself"],
  ["for {i in 1..3} { printf 'x';\ncheck i < 3; }", 2, "This check fails for i = 3"],
  ["var x;\nc: x <= Uniform01();", 2, '"Uniform01", which gives another value each time'],
  ["var x;\nc: if x > 0 then x <= 1;", 2, "A condition cannot depend on a variable"],
  ["var x;\nc: x <= 1 / 0;", 2, "divides by zero"],
  ["var x; display x\ns.t. c: x <= 1;", 1, 'Expected ";" after "x"'],
  ["var x;\nlet x := 1;", 2, 'The command "let" is a part of AMPL'],
  ["var x;\nshell 'touch made';", 2, 'The command "shell" is a part of AMPL'],
  ["var x; var y;\nc: x >= 0 complements y >= 0;", 2, '"complements" is a part of AMPL'],
  ["var x{1..2};\nc: alldiff{i in 1..2} x[i];", 2, '"alldiff" is a part of AMPL'],
  ["var x;\nminimize o;", 2, "that its columns fill in"],
  ["set S;\ntable t IN 'ODBC' 'DSN=x': S <- [a];", 2, 'only with the driver "CSV"'],
  ["var x;\nc: x <= card({i in 1..1e12: i < 0});", 2, "more than the limit"],
  [`var x;\nc: x <= ${"(".repeat(5000)}1;`, 2, "nested deeper than the limit"],
])("faulty model %# is refused at its line", async (text, line, words) => {
  const fault = await refusal(text, { format: "mod", find: "nominal" });
  expect([fault.line, fault.message]).toEqual([line, expect.stringContaining(words)]);
});

test("a table is read from the model's folder and obeys root, and nothing is written", async () => {
  const model = (path) => `set S; param p{S}; table t IN "CSV" "${path}": S <- [item], p ~ size;
    var x{s in S} >= p[s]; minimize z: sum{s in S} x[s]; printf "x" > "made.txt"; table o{S} OUT "CSV" "made.csv": 1 ~ a; solve; shell "no";`;
  const csv = 'size,item\r\n2,"a, b"\r\n3,"7"\r\n4,7\r\n';
  const outside = join(folderWith({ "sizes.csv": csv }), "sizes.csv");
  const root = folderWith({ "in.mod": model("sizes.csv"), "out.mod": model(outside), "sizes.csv": csv });
  const { x } = await solve({ file: join(root, "in.mod") }, { find: "nominal", root });
  expect(x).toEqual({ "x[a, b]": 2, "x['7']": 3, "x[7]": 4 });
  expect((await refusal({ file: join(root, "out.mod") }, { find: "nominal", root })).message).toContain(
    "outside the folder",
  );
  expect(readdirSync(root).sort()).toEqual(["in.mod", "out.mod", "sizes.csv"]);
});

test("with no question, the command lists the parameters, and its suggestion works", () => {
  const cwd = example("dairy");
  const { status, stdout } = iropc(["dairy.mod", "--data", "dairy.dat"], { cwd });
  expect(status).toBe(2);
  expect(stdout).toMatch(/hours +2 +5 +line\n/);
  const [, args] = /^ {2}iropc (.*)/m.exec(stdout);
  expectNear(
    JSON.parse(iropc([...args.split(" "), "--json"], { cwd }).stdout).merit,
    (0.02 * 97_500) / (93_000 + 90 * 370),
  );
});

const EXAMPLES = "/usr/share/doc/glpk-utils/examples";
const COMPARED =
  "stigler assign cflsq cpp crypto dist egypt food2 graceful hashi jssp money numbrix pentomino planarity powplant prod shiftcov tas train tsp yacfs zebra";

/** For each row: a number that changes with any of its coefficients, limits or columns' bounds. */
function fingerprints(file, hasObjective) {
  const hash = (name) =>
    [...name.replace(/[^A-Za-z0-9]/g, "")].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 1009, 7) / 1009;
  const sums = file.rowNames.map((_, row) => Math.atan(file.rowLower[row]) + 2 * Math.atan(file.rowUpper[row]));
  for (let k = 0; k < file.entryCount; k += 1) {
    const column = file.entryColumns[k];
    sums[file.entryRows[k]] +=
      file.entryValues[k] *
      (1 +
        hash(file.columnNames[column]) +
        Math.atan(file.lower[column]) +
        2 * Math.atan(file.upper[column]) +
        Number(file.integer[column]));
  }
  return sums
    .filter(
      (_, row) =>
        file.rowLower[row] > -Infinity ||
        file.rowUpper[row] < Infinity ||
        (hasObjective && row === file.objectives[0].row),
    )
    .sort((a, b) => a - b);
}

test.skipIf(skipsWithout(isInstalled("glpsol") && existsSync(EXAMPLES)))(
  "GLPK's examples give the matrix that glpsol writes",
  async () => {
    const cwd = folderWith();
    for (const name of COMPARED.split(" ")) {
      cpSync(join(EXAMPLES, `${name}.mod`), join(cwd, "m.mod"));
      execFileSync("glpsol", ["--check", "-m", "m.mod", "--wfreemps", "m.mps"], { cwd });
      const files = [
        await read(readFileSync(join(cwd, "m.mod"), "latin1")),
        readMps({ name, text: readFileSync(join(cwd, "m.mps"), "utf8") }, new Meter()),
      ];
      const [ours, theirs] = files.map((file) => fingerprints(file, files[0].objectives.length > 0));
      expect(ours.length, name).toBe(theirs.length);
      expect(
        ours.findIndex((sum, row) => Math.abs(sum - theirs[row]) > 1e-7 * (1 + Math.abs(sum))),
        name,
      ).toBe(-1);
    }
  },
);

test("a damaged model gives a model or a located error", async () => {
  const [model, data] = ["mod", "dat"].map((extension) => readFileSync(example(`dairy/dairy.${extension}`), "utf8"));
  const more = `set A dimen 2 := setof{p in PRODUCTS, w in 1..3 by 2: w mod 2 = 1} (p & 'x', w) union {('a', 1)};
    param q{t in 0..3} := if t < 1 then max(1, 2) else q[t - 1] ** 0.5 less 0.1; var d = <<1, 2; 0, 1, 3>> overtime[1];
    for {(a, b) in A} check: b >= 0; more{(a, 1) in A}: 0 <= d * q[3] + exp(overtime[2]) <= card(A) + make['cheese', 1].lb;`;
  let models = 0;
  await forAll(mutated(`${model}${more}\ndata;\n${data}`, /\w+|\S/g), 1500, async (text) => {
    const outcome = await read(text, new Meter(0.001)).catch((error) => error);
    if (!(outcome instanceof Error)) return void models++;
    expect(outcome).toBeInstanceOf(IropError);
    expect(outcome.diagnostics[0].line).toBeGreaterThan(0);
  });
  expect(models).toBeGreaterThan(20);
});
