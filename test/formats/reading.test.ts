/** Files as other tools write them. Each optimum can be read off the file. */
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, expectOptimal, refusal } from "../support/index.ts";

const lp = (objective, rows, rest = "") =>
  `Minimize\n cost: ${objective}\nSubject To\n ${rows.join("\n ")}\n${rest}End\n`;
const mps = (columns, rest = "", rows = " G need\n") =>
  `NAME t\nROWS\n N cost\n${rows}COLUMNS\n${columns}RHS\n rhs need 3\n${rest}ENDATA\n`;
const ONE_COLUMN = " a cost 2 need 1\n";
const TWO_COLUMNS = " a cost 2 need 1\n b cost 3 need 1\n";

async function nominal(text, options = {}) {
  const result = await solve(text, { find: "nominal", ...options });
  return { ...result, value: Object.values(result.objectives)[0].nominal, said: result.warnings.join("\n") };
}

describe("a column named like a section", () => {
  test.each(["gen", "bin", "end", "st", "bounds", "max", "int", "semi", "sos"])("%s is a column", async (name) => {
    const rows = [`${name} + y >= 2.5`, "y <= 0.25"];
    for (const indent of [" ", ""]) {
      const { value, x } = await nominal(
        lp(`2 ${name} + y`, rows, `Bounds\n ${name} <= 9\nGenerals\n${indent}${name}\n`),
      );
      expect([value, x[name]]).toEqual([6, 3]);
    }
  });

  test("also where a line breaks before it", async () => {
    const { x } = await nominal("Minimize\n cost: 2\n gen +\n bin\nSubject To\n a:\n gen\n >= 2\n b: bin >= 3\nEnd");
    expect(x).toEqual({ gen: 2, bin: 3 });
  });

  test("is refused where nothing tells the two apart", async () => {
    const text = "min\ncost: bin + y\nst\na: bin + y >= 1.5\ngeneral\nbin\ny\nend";
    expect(await refusal(text, { find: "nominal" })).toMatchObject({
      line: 6,
      message: expect.stringMatching(/two ways/),
    });
  });
});

describe("a hyphen", () => {
  test("is part of a name where spaces separate every token", async () => {
    const { x, said } = await nominal(
      lp("2 buy_2030-01 + 3 to-b", ["a: buy_2030-01 >= 4", "b: to-b - buy_2030-01 >= 1"]),
    );
    expect(x).toEqual({ "buy_2030-01": 4, "to-b": 5 });
    expect(said).toMatch(/part of the name/);
  });

  test.each([
    ["in a compact file", lp("x+y", ["a: x-y>=2", "b: y-1>=0"]), false],
    ["between two columns, with a warning", lp("x + y", ["a: x-y >= 2", "b: y >= 1"]), true],
    ["before a coefficient", lp("x + y", ["a: x-2 y >= 1", "b: y >= 1"]), false],
  ])("is a minus %s", async (_, text, warns) => {
    const { x, said } = await nominal(text);
    expect([x, /as a minus/.test(said)]).toEqual([{ x: 3, y: 1 }, warns]);
  });
});

test.each(["x[2024-01-01]", "x(2024-01-01_12:00:00)", "x[-1,a]", "x[2024-01-01 06:30]", "shift_06:30", "x(-2.5)"])(
  "%s is one name",
  async (name) => {
    const { x } = await nominal(
      lp(`2 ${name}`, [`need: ${name} >= 1.5`], `Bounds\n ${name} <= 9\nGenerals\n ${name}\n`),
    );
    expect(x).toEqual({ [name]: 2 });
  },
);

test.each([
  ["rows named by digits and dates", lp("a", ["0_need: a >= 2", "1: a >= 3", "2024-01-01: a >= 6"]), 6],
  [
    "empty sections",
    lp("2 a", ["a >= 3"], "Bounds\nBinaries\nGenerals\nSemi-Continuous\nSOS\nGeneral Constraints\n"),
    6,
  ],
  ["a double sign", lp("a + 2 b", ["a + b >= 3"], "Bounds\n +-0.0 <= a <= +0.0\n"), 6],
  ["user cuts in LP", lp("2 a", ["a >= 3"], "User Cuts\n cut: a >= 1\n"), 6],
  ["user cuts in MPS", mps(" a cost 2 need 1\n a cut 1\n", " rhs cut 1\n", " G need\nUSERCUTS\n G cut\n"), 6],
  ["OBJSENSE before NAME", `OBJSENSE\n MAX\n${mps(ONE_COLUMN, "BOUNDS\n UP b a 5\n")}`, 10],
  ["$ comments", mps("$ first\n a cost 2 $ per tonne\n a need 1\n", "", " G need $ tonnes\n"), 6],
  ["$ in names", mps(" $a cost 2 need 1\n", "BOUNDS\n LO b $a 4\n"), 8],
  ["a blank repeated name", mps("    a         cost      2\n              need      1\n"), 6],
  ["a column only in BOUNDS", mps(ONE_COLUMN, "BOUNDS\n UP b unused 4\n"), 6],
  ["empty MPS sections", mps(ONE_COLUMN, "RANGES\nBOUNDS\nSOS\nQUADOBJ\nGENCONS\n"), 6],
  [
    "a semi-continuous column that a row bounds",
    lp("2 a", ["a >= 1", "a + b <= 50"], "Bounds\n a >= 3\nSemis\n a\n"),
    6,
  ],
  ["a semi-continuous column with no bound", mps(TWO_COLUMNS, "BOUNDS\n LO b a 5\n SC b a 1e30\n"), 9],
  // a² + ab + b² − 3a − 3b is least at (1, 1).
  ["a quadratic objective", lp("- 3 a - 3 b[1] + [ 2 a ^ 2 + 2 a * b[1] + 2 b[1]^2]/2", ["a <= 9"]), -3],
  ["QUADOBJ", mps(" a cost -3 need 3\n b cost -3\n", "QUADOBJ\n a a 2\n a b 1\n b b 2\n"), -3],
  ["QMATRIX", mps(" a cost -3 need 3\n b cost -3\n", "QMATRIX\n a a 2\n a b 1\n b a 1\n b b 2\n"), -3],
  ["a quadratic row", lp("- 3 a - 4 b", ["disc: [ a ^2 + b ^2 ] <= 4"]), -10],
  ["QCMATRIX", mps(" a cost -3\n b cost -4\n", "QCMATRIX need\n a a 0.75\n b b 0.75\n", " L need\n"), -10],
  ["SOS1", lp("- a - b", ["a + b <= 9"], "Bounds\n a <= 4\n b <= 3\nSOS\n s: S1:: a:1 b:2\n"), -4],
  [
    "SOS2, by weight",
    lp("- 5 a - b - 4 c", ["a <= 1", "b <= 1", "c <= 1"], "SOS\n s: S2 :: a : 1 c : 3\n b : 2\n"),
    -6,
  ],
  ["SOS in MPS", mps(TWO_COLUMNS, "BOUNDS\n UP b a 2\n UP b b 9\nSOS\n S1 SOS s 1\n s a 1\n s b 2\n"), 9],
  ["an indicator", lp("a + 6 y", ["r: y = 0 -> a >= 5"], "Binaries\n y\n"), 5],
  ["an indicator in MPS", mps(" a cost 2 need 1\n y cost -7\n", "BOUNDS\n BV b y\nINDICATORS\n IF need y 1\n"), -1],
])("it reads %s", async (_, text, optimum) => {
  const { status, value } = await nominal(text);
  expect(status).toBe("optimal");
  expectNear(value, optimum);
});

test.each([
  ["text after End", `${lp("a", ["a >= 1"])}Bounds\n a >= 4\n`, /after "End"/],
  ["a section after ENDATA", `${mps(ONE_COLUMN)}BOUNDS\n LO b a 4\n`, /after ENDATA/],
  ["lp_solve's dialect", "/* plan */\nmax: 3a + 2b;\nc1: a + b <= 4;\n", /lp_solve/],
  ["both halves in QUADOBJ", mps(TWO_COLUMNS, "QUADOBJ\n a b 1\n b a 1\n"), /two ways/],
])("it refuses %s", async (_, text, cause) => {
  expect((await refusal(text, { find: "nominal" })).message).toMatch(cause);
});

test("crossed bounds are infeasible", async () => {
  expect(await nominal(lp("a", ["a >= 1"], "Bounds\n 2.5 <= d <= 2\n"))).toMatchObject({
    status: "infeasible",
    conflict: ["d.upper"],
  });
});

test("a sense from a comment gives a warning, until it is given", async () => {
  const text = `*SENSE:Maximize\n${mps(ONE_COLUMN, "BOUNDS\n UP b a 5\n")}`;
  expect(await nominal(text)).toMatchObject({ value: 10, said: expect.stringContaining("--sense") });
  expect(await nominal(text, { sense: "min" })).toMatchObject({ value: 6, said: "" });
});

test("objectives are optimised in order of priority", async () => {
  const text = (concession) =>
    `Minimize multi-objectives\n second: Priority=1 Weight=-1\n  b\n first: Priority=2 Weight=1 AbsTol=${concession} RelTol=0\n  a + b\nSubject To\n r: a + b >= 2\nEnd`;
  expect((await nominal(text(0))).x).toEqual({ a: 0, b: 2 });
  expect((await nominal(text(1))).x).toEqual({ a: 0, b: 3 });
  expectOptimal(await solve(text(0), { uncertain: ["rhs"], budget: "50%" }), 0.5);
});

describe("the radius does not depend on the exporter", () => {
  const rows = (mix) => [mix, "other: b >= 1"];
  // min 2a + b + 100 with 10 ≤ 2a ≤ 30 and b ≥ 1 costs 111, and 11 of that moves.
  test.each([
    ["as it was meant", lp("2 a + b + 100", rows("mix: 10 <= 2 a <= 30")), {}],
    ["CPLEX", lp("2 a + b + 100", rows("mix: 2 a - Rgmix = 10"), "Bounds\n 0 <= Rgmix <= 20\n"), { Rgmix: 0 }],
    [
      "Gurobi",
      lp("2 a + b + 100 Constant", rows("mix: 2 a + Rgmix = 30"), "Bounds\n Rgmix <= 20\n Constant = 1\n"),
      { Rgmix: 20, Constant: 1 },
    ],
    ["glpsol", lp("2 a + b + 100", rows("mix: + 2 a - ~r_1 = 10"), "Bounds\n 0 <= ~r_1 <= 20\n"), { "~r_1": 0 }],
    [
      "Pyomo",
      lp("2 a + b + 100 ONE_VAR_CONSTANT", [...rows("mix: 10 <= 2 a <= 30"), "c_e_: ONE_VAR_CONSTANT = 1"]),
      { ONE_VAR_CONSTANT: 1 },
    ],
    ["GAMS", lp("z", [...rows("mix: 10 <= 2 a <= 30"), "define: z - 2 a - b = 100"], "Bounds\n z free\n"), { z: 111 }],
  ])("%s", async (_, text, extra) => {
    const today = await nominal(text);
    expect(today.x).toEqual({ a: 5, b: 1, ...extra });
    expect(today.warnings).toHaveLength(Object.keys(extra).length);
    for (const [kind, radius] of [
      ["cost", 0.1],
      ["rhs", 0.1],
      ["matrix", 1 / 11],
    ])
      expectOptimal(await solve(text, { uncertain: [kind], budget: "1.1" }), radius);
  });
});

test("a pattern that reaches no number is reported, though another does", async () => {
  const text = lp("a + b", ["need: a >= 2", "balance: b = 3"]);
  const { warnings } = await solve(text, { uncertain: ["rhs"], rows: ["need", "bal*"], budget: "1" });
  expect(warnings.filter((warning) => warning.includes("pattern"))).toEqual([expect.stringContaining('"bal*"')]);
});

test("advice names no flag that was given", async () => {
  const text = lp("a", ["need: 1.5 a >= 3"]);
  const { merit, warnings } = await solve(text, { uncertain: ["matrix"], budget: "0", keep: "units", rows: ["need"] });
  expect(merit).toBe(0);
  expect(warnings.join().match(/--\w+/g)).toEqual(["--columns"]);
});
