/** Headings and marks that differ from one exporter to the next. Each optimum can be read off the file. */

import { createSource } from "@irop/dsl";
import { overviewOf, readLp } from "@irop/formats";
import { Meter } from "@irop/model";
import { solve } from "irop";
import { expect, test } from "vitest";
import { inShort, matchesWildcards } from "../../packages/formats/src/read/patterns.ts";
import { expectOptimal, refusal } from "../support/index.ts";

const lp = (rest, head = "") => `${head}Maximize\n gain: x + y\nSubject To\n c: x + y <= 30.5\n${rest}\nEnd\n`;
const PICK = `NAME pick
ROWS
 N gain
 L room
COLUMNS
 a gain 2 room 1
 S1 gain 3 room 1
 c gain 5 room 1
 d gain 1 room 1
RHS
 B room 20
BOUNDS
 UP U a 1
 UP U S1 1
 UP U c 1
 UP U d 1
ENDATA
`;
const MAX = PICK.replace("ROWS", "OBJSENSE MAX\nROWS");
const HEADED = MAX.replace("\nRHS", "\nRHS  B").replace("BOUNDS", "RANGES  R\nBOUNDS  U");
const indented = (text) => text.replace(/^(?=.)/gm, " ");
const withSets = (sets) => MAX.replace("ENDATA", `SOS\n${sets}\nENDATA`);

test.each([
  ["indented sections", indented(MAX), 11],
  ["headed sections", HEADED, 11],
  ["headed and indented sections", indented(HEADED), 11],
  ["a row called RHS", MAX.replaceAll("room", "RHS").replace(" B RHS 20", " RHS 1"), 5],
  ["a level after LAZYCONS", MAX.replace(" L room", "LAZYCONS 2\n L room").replace("room 20", "room 2"), 8],
  ["sets named like columns, with priorities", withSets(" S1 a 1\n  a 1\n  S1 2\n S1 c 2\n  c 1\n  d 2"), 8],
  [
    "a set named like a column, after one named S1",
    withSets(" S1 S1 1\n  S1 a 1\n  S1 S1 2\n S1 c 2\n  c c 1\n  c d 2"),
    8,
  ],
  ["a second set, where a column is called S1", withSets(" S1 one\n a 1\n S1 2\n S1 two\n c:1\n d:2"), 8],
  [
    "a level after Lazy Constraints",
    lp("Lazy Constraints 2\n x + 2 y <= 14\nLazy Constraints 3 \\ eager\n y >= 1"),
    13,
  ],
  ["a coefficient after Lazy Constraints", lp("Lazy Constraints\n 2\n x + 2 y <= 14"), 7],
  ["Xpress's delayed rows and model cuts", lp("Delayed Rows\n d: x + y <= 14\nModel Cuts\n k: x + y <= 20"), 14],
  ["Integers from Xpress", lp("Bounds\n y <= 4\nIntegers\n x y", "\\FICO Xpress v9\n"), 5, /as binary, since Xpress/],
  ["Integers from elsewhere", lp("Integers\n x y"), 30, /general integer, although Xpress/],
  ["JuMP's Semicontinuous", lp("Bounds\n 40 <= x <= 50\n y <= 2.5\nGeneral\n y\nSemicontinuous\n x"), 2],
])("it reads %s", async (_, text, optimum, warning = /^$/) => {
  const { objectives, warnings } = await solve(text, { find: "nominal" });
  expect(objectives.gain.nominal).toBeCloseTo(optimum, 6);
  expect(warnings.join()).toMatch(warning);
});

test.each([
  ["a stoch file", "* low\nSTOCH  K\nINDEP DISCRETE\n RHS WANT 20 0.5\nENDATA\n", /SMPS/],
  ["a time file", "TIME  K\nPERIODS\n X COST FIRST\nENDATA\n", /SMPS/],
  ["a stoch file that starts with NAME", "NAME  K\nBLOCKS DISCRETE\n BL B SECOND 0.5\nENDATA\n", /SMPS/],
  ["a right-hand side with no number", MAX.replace(" B room 20", " RHS room"), /RHS/],
  ["partial integers", lp("Generals\n y\nPartial Integers\n x >= 4"), /partial integer/],
])("it refuses %s", async (_, text, cause) =>
  expect((await refusal(text, { find: "nominal" })).message).toMatch(cause),
);

test("a file with no sense that does nothing, or has no end, points to --sense max", async () => {
  const said = async (text, flags) => (await solve(text, flags)).warnings.join();
  const flags = { uncertain: ["matrix"], budget: "10%" };
  for (const own of [flags, { ...flags, budget: "1" }, { find: "nominal" }])
    expect(await said(PICK, own)).toContain("--sense max");
  expect((await refusal(PICK.replace(" UP U a 1", " MI U a"), flags)).hint).toContain("--sense max");
  expect(await said(PICK, { ...flags, sense: "min" })).not.toContain("--sense");
  expect(await said(PICK.replace("ROWS", "OBJSENSE MIN\nROWS"), flags)).not.toContain("--sense");
  expect(await said(PICK.replace("gain 5", "gain -5"), { find: "nominal" })).toBe("");
});

/** x0 is a capacity with a limit of its own, x1 to x10 run, and x11 adds up the cost. */
const numbered = (periods) => `Minimize\n obj: x${2 * periods + 1}\nSubject To
 c0: x0 <= 120
 c1: x${2 * periods + 1} - 2 x0 - x1 = 0
${Array.from({ length: periods }, (_, t) => ` c${2 * t + 2}: x${t + 1} - x0 <= 0\n c${2 * t + 3}: x${t + 1} + x${periods + t + 1} = ${20 + t}`).join("\n")}
End`;
const startOf = (text) => overviewOf(readLp(createSource("m.lp", text), new Meter())).start;

test("with numbered names, the first question moves demands alone, and no capacity adjusts", async () => {
  const { rows, recourse } = startOf(numbered(5));
  const matched = (stem, patterns) =>
    Array.from({ length: 12 }, (_, k) => k).filter((k) =>
      patterns.some((pattern) => matchesWildcards(stem + k, pattern)),
    );
  expect(matched("c", rows)).toEqual([3, 5, 7, 9, 11]);
  expect(matched("x", recourse)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(inShort(["c3", "c5"], ["c3", "c4", "c5"])).toBe("c3 and c5");
  expect(startOf(numbered(100))).toEqual({ uncertain: ["cost"] });
});

test("with numbered names, a limit does not move with the needs", async () => {
  const text = "Minimize\n obj: x0 + x1\nSubject To\n c0: x0 + x1 <= 11\n c1: x0 + x1 >= 10\n c2: x0 + 2 x1 >= 4\nEnd";
  expectOptimal(await solve(text, { ...startOf(text), together: true, budget: "50%" }), 0.1);
});
