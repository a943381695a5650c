import {
  Analysis,
  checkData,
  completionsAt,
  formatted,
  highlightsOf,
  hoverAt,
  outlineOf,
  renameAt,
} from "@irop/service";
import fc from "fast-check";
import { expect, test } from "vitest";
import { edited } from "../../packages/service/src/rename.ts";
import { forAll } from "../support/index.ts";
import { MODELS, treeOf } from "../support/models.ts";

const EXAMPLES = MODELS.filter(([name]) => name.startsWith("examples"));
const files = new Map([["p.csv", "name,cost\npump,2\nvalve,oops\n"]]);

/** The analysis of a text, and the offset of the § in it. */
const marked = (text) => [new Analysis(text.replace("§", "")), text.indexOf("§")];
const labelsAt = (text) => completionsAt(...marked(text)).items.map(({ label }) => label);

test("faults in the text and in the data all show, past a broken statement", async () => {
  const analysis = new Analysis(`set P = table("p.csv", "name");
    var x[P] >= ;
    param c[P] = table("p.csv", "name", "cost");
    var y[P];
    subject to y["pipe"] >= 0;
    subject to x["pump"] >= z;`);
  const faults = [...analysis.faults, ...(await checkData(analysis, { files })).faults];
  expect(faults.map((fault) => analysis.textOf(fault))).toEqual([";", "z", '"p.csv"', 'y["pipe"]']);
  expect(faults[2].message).toMatch(/^p.csv:3: .*oops/);
});

test("a hover gives the kind, the indices, the size and the comment", async () => {
  const [analysis, offset] = marked(`set P = table("p.csv", "name"); set T = 1..3;
    # Orders, in units.
    uncertain need[p in P, t in T] nominal 1;
    subject to ne§ed["pump", 1] <= 2;`);
  expect(hoverAt(analysis, offset, await checkData(analysis, { files }))).toMatchObject({
    signature: "uncertain need[p in P, t in T]",
    lines: ["Uncertain data. 6 entries.", "Orders, in units."],
  });
});

test("completion offers what can stand at the cursor", () => {
  expect(labelsAt("var x; §")).toContain("subject to");
  expect(labelsAt("cover §")).toContain("budgeted");
  expect(labelsAt("uncertain u ~ §")).toContain("normal");
  const inSum = labelsAt("set P = 1..2; var x[P]; minimize f: sum(§ for p in P); var later;");
  expect(inSum).toEqual(expect.arrayContaining(["p", "x", "sqrt"]));
  expect(inSum).not.toContain("later");
  expect(labelsAt("var x; # a §")).toEqual([]);
});

test("a rename follows scopes, and is refused where it would change the model", () => {
  const text = "set P = 1..2; var x[P]; minimize f: sum(x[§p] for p in P); subject to c[p in P]: x[p] >= p;";
  const [analysis, offset] = marked(text);
  expect(edited(analysis.source.text, renameAt(analysis, offset, "q"))).toBe(
    "set P = 1..2; var x[P]; minimize f: sum(x[q] for q in P); subject to c[p in P]: x[p] >= p;",
  );
  expect(renameAt(analysis, offset, "x")).toMatch(/already has a meaning/);
  expect(renameAt(analysis, offset, "for")).toMatch(/cannot be a name/);
  expect(renameAt(...marked("var §x; subject to x >= ;"), "y")).toMatch(/Mend that first/);
});

test("every name of every example can be renamed, and nothing else changes", () => {
  for (const [name, text] of EXAMPLES) {
    const analysis = new Analysis(text);
    for (const { start, text: own } of analysis.globals) {
      const renamed = new Analysis(edited(text, renameAt(analysis, start, "fresh_name")));
      expect(renamed.diagnostics, `${own} in ${name}`).toEqual([]);
      expect(treeOf(renamed).replaceAll("fresh_name", own)).toBe(treeOf(analysis));
    }
  }
});

test("the outline has an entry for each statement that can be read", () => {
  const entries = outlineOf(new Analysis("var x; var = ; minimize cost: x; budget 5%;"));
  expect(entries.map(({ name, kind }) => `${kind} ${name}`)).toEqual([
    "var x",
    "objective cost",
    "statement budget 5%",
  ]);
});

test("whatever is cut out of a model, each answer lies within its text", () =>
  forAll(fc.tuple(fc.constantFrom(...EXAMPLES), fc.nat(), fc.nat(40)), 150, async ([[, whole], at, length]) => {
    const offset = at % whole.length;
    const text = whole.slice(0, offset) + whole.slice(offset + length);
    const analysis = new Analysis(text);
    const data = await checkData(analysis, { files: new Map() });
    const ranges = [...analysis.faults, ...data.faults, ...outlineOf(analysis), hoverAt(analysis, offset, data) ?? []];
    for (const { start, end } of ranges.flat()) expect(0 <= start && start <= end && end <= text.length).toBe(true);
    expect(completionsAt(analysis, offset).start).toBeLessThanOrEqual(offset);
  }));

test("prefer and sample are words of their statements, and names elsewhere", () => {
  const text = "param sample=5;var prefer;minimize §cost:prefer;prefer   cost ;history  sample(sample) ;";
  const [analysis, offset] = marked(text);
  const laidOut = "param sample = 5;\nvar prefer;\nminimize cost: prefer;\nprefer cost;\nhistory sample (sample);\n";
  expect(analysis.faults).toEqual([]);
  expect(formatted(analysis)).toBe(laidOut);
  const kindsOf = (word) => highlightsOf(analysis).flatMap((one) => (analysis.textOf(one) === word ? one.kind : []));
  expect(["sample", "prefer", "cost"].map(kindsOf)).toEqual([
    ["param", "keyword", "param"],
    ["var", "var", "keyword"],
    ["objective", "function"],
  ]);
  expect(
    outlineOf(analysis)
      .slice(3)
      .map(({ name }) => name.replace(/\s/g, "")),
  ).toEqual(["prefercost", "historysample(sample)"]);
  expect(edited(analysis.source.text, renameAt(analysis, offset, "f"))).toContain("f:prefer;prefer   cost ;");
  expect(hoverAt(analysis, analysis.source.text.lastIndexOf("cost"))).toBeUndefined();
  expect(hoverAt(analysis, analysis.source.text.lastIndexOf("sample")).signature).toBe("param sample");
  expect(labelsAt("var x; §")).toContain("prefer");
  expect(labelsAt("prefer §")).toEqual(["cost", "margins"]);
  expect(labelsAt("history §")).toContain("sample");
});

test("a sample that cannot be drawn is a fault while typing", async () => {
  const analysis = new Analysis("uncertain u nominal 1; cover scenarios; history sample 20;");
  const { faults } = await checkData(analysis, { files });
  expect(faults.map((fault) => [analysis.textOf(fault), fault.message])).toEqual([
    ["20", expect.stringMatching(/u has none/)],
  ]);
});
