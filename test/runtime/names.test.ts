import fc from "fast-check";
import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { expectNear, forAll } from "../support/index.ts";

const GRID = `set A; set B; param need[A, B]; var x[A, B] >= 0; uncertain u nominal 1;
  minimize cost: sum(x[i, j] for i in A, j in B); subject to enough[i in A, j in B]: x[i, j] >= need[i, j] * u;`;
const [A, B] = [
  ["a,b", "a"],
  ["c", "b,c"],
];

test("only the entries that would share a name have their subscripts quoted, and data may name them so", async () => {
  const need = { '"a,b",c': 1, "a,b,b,c": 2, "a,c": 3, 'a,"b,c"': 4 };
  const { x } = await solve(`${GRID} find nominal;`, { data: { A, B, need } });
  expect(x).toEqual({ 'x["a,b",c]': 1, "x[a,b,b,c]": 2, "x[a,c]": 3, 'x[a,"b,c"]': 4 });
});

test("coefficients of a solver file do not share a name", async () => {
  const files = { "m.lp": "Minimize\n f: c + b,c\nSubject To\n a,b: 2 c >= 2\n a: 4 b,c >= 4\nEnd\n" };
  const history = 'week,"a[""a,b"",c]","a[a,""b,c""]"\nw1,2,4\nw2,1,4\nw3,2,5\nw4,2,1\n';
  const options = { uncertain: ["matrix"], cover: "scenarios", budget: "1%", history: "h.csv" };
  const { cover } = await solve({ file: "m.lp" }, { ...options, files: { ...files, "h.csv": history } });
  expect(cover.scenarios).toEqual(["w1", "w3"]);
});

const AWKWARD = ["a", "A", "a,a", "a,a,a", ",", ",a", "a,", '"a', 'a"', '"a,a"', "a]", "[a", "-1", "1", "__proto__"];
const members = fc.uniqueArray(fc.constantFrom(...AWKWARD), { minLength: 2, maxLength: 9, size: "max" });

test("whatever the members are called, no decision is lost and the result verifies", () =>
  forAll(fc.tuple(members, members), 10, async ([rows, columns]) => {
    const need = rows.map((_, i) => columns.map((_, j) => 1 + i * columns.length + j));
    const [model, data] = [`${GRID} budget 10%; cover ball(inf);`, { A: rows, B: columns, need }];
    const result = await solve(model, { data });
    expect(Object.keys(result.x)).toHaveLength(need.flat().length);
    for (const [k, value] of Object.values(result.x).entries()) expectNear(value, 1.1 * (k + 1), 1e-4);
    expect((await verify(model, result, { data })).verdict).toBe("proven");
  }));

test("whatever the rows are labelled, each has a label of its own and the result verifies", () =>
  forAll(
    fc.array(fc.constantFrom("a", "a (2)", "a (3)", "a (2) (2)", "", "2"), { minLength: 4 }),
    15,
    async (labels) => {
      const model = 'uncertain d nominal 10; subject to d <= 12; history "h.csv"; cover scenarios;';
      const files = { "h.csv": `week,d\n${labels.map((label, k) => `${label},${k % 2 ? 13 : 11}\n`).join("")}` };
      const result = await solve(model, { files });
      expect(new Set(result.cover.scenarios).size).toBe(Math.ceil(labels.length / 2));
      expect((await verify(model, result, { files })).verdict).toBe("proven");
    },
  ));
