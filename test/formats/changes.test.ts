import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { matchesWildcards, NameIndex } from "../../packages/formats/src/read/patterns.ts";
import { expectNear, expectOptimal, folderWith, forAll, refusal } from "../support/index.ts";

const lp = (objective, rows, rest = "") =>
  `Minimize\n obj: ${objective}\nSubject To\n ${rows.join("\n ")}\n${rest}\nEnd\n`;
const GAMS = ["def: z - 3 x = 0", "need: x >= 10"];
const FILES = {
  "whole.lp": lp("3 n", ["need: n >= 2"], "Bounds\n n <= 2.5\nGeneral\n n"),
  "crossed.lp": lp("n", ["need: n >= 2"], "Bounds\n 0.2 <= n <= 0.8\nGeneral\n n"),
  "gams.lp": lp("z", GAMS, "Bounds\n z free"),
  "capped.lp": lp("z", [...GAMS, "cap: z <= 1000"], "Bounds\n z free"),
  "square.lp": lp("z", ["def: z + [ - x ^ 2 ] = 0", "need: x >= 10"], "Bounds\n z free"),
  "constant.lp": lp("x", ["need: x + 50 Constant >= 100"], "Bounds\n Constant = 1"),
  "pyomo.lp": lp("x + 7 ONE_VAR_CONSTANT", ["need: x >= 10", "one: ONE_VAR_CONSTANT = 1"]),
  "range.lp": lp("x", ["mix: x - Rgmix = 10"], "Bounds\n Rgmix <= 20"),
};
const G = "uncertain g nominal 1; cover ball(inf);";

test.each([
  ["whole", 'multiply upper("n") by g; budget 10%;', 0.2],
  ["crossed", 'multiply upper("n") by 5*g; budget 10%;', 0.5],
  ["whole", 'fix column("n") = 4; multiply upper("n") by 2*g; budget none;', 0.2],
  ["gams", 'let z2 = 2*column("z"); subject to z2 <= 66; multiply coefficients("def", "x") by g; budget 50%;', 0.1],
  ["gams", 'multiply coefficients("obj", "x") by g; subject to column("z") <= 33; budget 50%;', 0.1],
  ["gams", 'shift coefficients("obj", "x") by g - 1; budget 10%;', 0.3],
  ["gams", 'multiply coefficients("obj", "*") by g; budget 10%;', 0.1],
  ["gams", 'multiply coefficients("def", "z") by g; budget 25%;', 0.2],
  ["gams", 'shift coefficients("*", "x") by -0.5; multiply rhs("need") by g; budget 7;', 0.1],
  ["capped", 'multiply coefficients("obj", "x") by g; budget 10%;', 0.1],
  ["square", 'multiply coefficients("obj", "z") by 2*g; budget 20;', 0.1],
  ["constant", 'multiply rhs("need") by g; budget 10;', 0.1],
  ["constant", 'multiply coefficients("need", "Constant") by g; budget 10;', 0.2],
  ["pyomo", 'multiply rhs("*") by g; budget 1;', 0.1],
  ["range", 'multiply coefficients("mix", "x") by g; subject to column("Rgmix") <= 5; budget none;', 0.2],
])("%s.lp is changed as it is written: %s", async (file, text, radius) => {
  const [model, options] = [`import "${file}.lp"; ${G} ${text}`, { directory: folderWith(FILES) }];
  const result = await solve(model, options);
  expectOptimal(result, radius);
  expect((await verify(model, result, options)).verdict).toBe("proven");
});

test("a column that follows from the others has its value at the changed numbers", async () => {
  const model = `import "gams.lp"; ${G} multiply coefficients("def", "x") by 2*g; shift rhs("def") by 5; budget 6;`;
  const { x } = await solve(`${model} fix column("x") = 10;`, { directory: folderWith(FILES) });
  expectNear(x.z, 65);
});

test.each([
  ["range", 'multiply upper("Rgmix") by g;', /only columns that stand for/],
  ["gams", 'multiply coefficients("def", "z") by 0;', /no longer defines it/],
  ["whole", 'fix column("n") = 3;', /\bn\b.*(bound|outside)/],
])("in %s.lp, %s is refused", async (file, text, message) =>
  expect(
    (await refusal(`import "${file}.lp"; ${G} ${text} budget 1;`, { directory: folderWith(FILES) })).message,
  ).toMatch(message),
);

test.each([
  ["constant", { uncertain: ["rhs"], budget: "10" }, 0.1],
  ["gams", { uncertain: ["cost"], budget: "10%" }, 0.1],
  // z = 3(1 + r)·10/(1 − r) ≤ 45.
  ["capped", { uncertain: ["matrix"], rows: ["def"], recourse: ["z"], budget: "50%" }, 0.2],
])("flags move the numbers of %s.lp as they are written", async (file, flags, radius) =>
  expectOptimal(await solve({ file: join(folderWith(FILES), `${file}.lp`) }, flags), radius),
);

test("an import with its changes equals the same model written in irop", async () => {
  const targets = {
    price: 'coefficients("obj", "z")',
    weight: 'coefficients("def", "z")',
    costX: 'coefficients("def", "x")',
    costN: 'coefficients("d*", "n")',
    base: 'rhs("def")',
    yieldX: 'coefficients("need", "x")',
    stock: 'coefficients("n*", "Constant")',
    need: 'rhs("need")',
    most: 'upper("n")',
    least: 'lower("n")',
  };
  const names = Object.keys(targets);
  const half = fc.integer({ min: 2, max: 9 }).map((twice) => twice / 2);
  const change = fc.tuple(fc.constantFrom(...names), fc.constantFrom("multiply", "shift"), fc.constantFrom(0.75, 1.5));
  const moving = fc.constantFrom(...names.filter((name) => name !== "weight"));
  const directory = folderWith();
  await forAll(
    fc.tuple(fc.array(half, { minLength: 6, maxLength: 6 }), fc.array(change, { maxLength: 5 }), moving),
    25,
    async ([[a, b, c, d, e, f], changes, moved]) => {
      const rows = [`def: ${a} z - ${b + 4} x - ${c + 4} n = ${d}`, `need: ${e} x + 6 n + ${f} Constant >= 90`];
      writeFileSync(
        join(directory, "m.lp"),
        lp("2 z", rows, `Bounds\n z free\n Constant = 1\n 0.5 <= n <= ${f + 4}\nGeneral\n n`),
      );
      const now = {
        price: 2,
        weight: a,
        costX: -b - 4,
        costN: -c - 4,
        base: d,
        yieldX: e,
        stock: f,
        need: 90,
        most: f + 4,
        least: 0.5,
      };
      const all = [...changes, [moved, "multiply", "g"]];
      for (const [name, kind, by] of all) now[name] = `(${now[name]} ${kind === "shift" ? "+" : "*"} ${by})`;
      const question = (z) => `subject to cap: ${z} <= 900; budget 20%; cover ball(inf);`;
      const data = "uncertain g nominal 1, in [0.1, 1.9];";
      const written = await solve(`${data} var x >= 0; var n integer;
        let z = (${now.base} - (${now.costX})*x - (${now.costN})*n) / ${now.weight}; minimize obj: ${now.price}*z;
        subject to need: ${now.yieldX}*x + 6*n + ${now.stock} >= ${now.need}; subject to ${now.least} <= n <= ${now.most}; ${question("z")}`);
      const statements = all.map(([name, kind, by]) => `${kind} ${targets[name]} by ${by};`).join(" ");
      const imported = await solve(`import "m.lp"; ${data} ${question('column("z")')} ${statements}`, { directory });
      expect(["optimal", "unbounded"]).toContain(written.status);
      expect(imported.status).toBe(written.status);
      expectNear(imported.objectives.obj.optimum, written.objectives.obj.optimum);
      if (written.status === "optimal") expectOptimal(imported, written.merit, 1e-3);
    },
  );
});

test("the index of names finds what a scan of them finds", () => {
  const names = Array.from({ length: 600 }, (_, k) => `${["c_e_", "c_u_", ""][k % 3]}need(${k % 7},${k >> 1})_`);
  const index = new NameIndex(names, "row");
  for (let t = 0; t < 120; t += 1)
    for (const pattern of [`*need(*,${t})*`, `c_?_*${t}?_`, `*${t}*`, `need(${t % 7}*`, names[t], `*,${t})_`])
      expect(index.matching(pattern)).toEqual([...names.keys()].filter((k) => matchesWildcards(names[k], pattern)));
});
