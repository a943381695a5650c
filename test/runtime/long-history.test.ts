import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { compile, evaluate } from "irop";
import { expect, it } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { forAll } from "../support/index.ts";

const SETS = `set DAYS = {"Mon", "Tue"}; set HOURS = 1..2; set N = {"a", "b"}; set ARCS = {("a", "b"), ("b", "a")};`;
const modelOf = (indexing, body, rest = "") => `${SETS} uncertain calls[${indexing}] nominal 10, >= 0 ${rest};
  let seen[${indexing}] = ${body}; report seen; history "h.csv"; cover scenarios; subject to few: sum(${body} for ${indexing}) <= 50;`;
const CALLS = modelOf("d in DAYS, h in HOURS", "calls[d, h]");
const LINES = [
  "1,Mon,1,11",
  "1,Mon,2,12",
  "1,Tue,1,13",
  "1,Tue,2,14",
  "2,Mon,1,21",
  "2,Mon,2,22",
  "2,Tue,1,23",
  "2,Tue,2,24",
];
const WEEKS = { 1: [11, 12, 13, 14], 2: [21, 22, 23, 24] };
const HEADER = "week,day,hour,calls";

const filesOf = (table) => ({ "h.csv": Array.isArray(table) ? table.join("\n") : table });
const replayed = (table, model = CALLS) => evaluate(model, { files: filesOf(table), fix: { x: {} } });
const rowsOf = async (table, model) =>
  Object.fromEntries((await replayed(table, model)).scenarios.map((row) => [row.label, Object.values(row.reported)]));
const warningsOf = async (table, model = CALLS) => (await compile(model, { files: filesOf(table) })).warnings;
const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });

it("reads rows and columns in any order", () =>
  forAll(fc.tuple(shuffled([0, 1, 2, 3]), shuffled(LINES)), 12, async ([order, lines]) => {
    const table = [HEADER, ...lines].map((line) => order.map((k) => line.split(",")[k]).join(","));
    expect(await rowsOf(table)).toEqual(WEEKS);
  }));

it.each([
  [
    "loose headings under a title",
    ["Calls", "", "Week;Weekday;Hour of day;CALLS", ...LINES.map((line) => line.replaceAll(",", ";"))],
  ],
  ["the name of an index", ["run,x,h,calls", ...LINES]],
  ["other columns", [`id,${HEADER},note`, ...LINES.map((line, k) => `r${k},${line},${k === 2 ? "rain" : ""}`)]],
  ["integers written as decimals", [HEADER, ...LINES.map((line) => line.replace(/,(\d),/, ",$1.0,"))]],
  ["gzip", gzipSync([HEADER, ...LINES].join("\n"))],
])("reads a table with %s", async (_, table) => {
  expect(await rowsOf(table)).toEqual(WEEKS);
  expect(await warningsOf(table)).toEqual([]);
});

it("reads a workbook", async () => {
  const cells = [HEADER, ...LINES].map((line) => line.split(",").map((text) => ({ value: Number(text) || text })));
  expect(await rowsOf(await writeXlsxFile(cells).toBuffer())).toEqual(WEEKS);
});

it("lets the cells decide before the headings", async () => {
  const table = ["hour,day,slot,calls", ...LINES.map((line) => `w${line}`)];
  expect(await rowsOf(table)).toEqual({ w1: WEEKS[1], w2: WEEKS[2] });
});

it.each([
  ["CITIES", "city"],
  ["BUSES", "bus"],
  ["SITES", "Site"],
  ["DAYS_", "day"],
  ["CLASSES", "class"],
])("takes %s to be like the heading %s", async (set, heading) => {
  const model = `set ${set} = 1..2; ${modelOf(`k in ${set}`, "calls[k]")}`;
  expect(await rowsOf([`run,${heading},calls`, "1,1,5", "1,2,6", "2,1,7", "2,2,8"], model)).toEqual({
    1: [5, 6],
    2: [7, 8],
  });
});

it.each(["(i, j) in ARCS", "i in N, j in N if i != j"])(
  "tells subscripts over one set by their indices: %s",
  async (indexing) => {
    const model = modelOf(indexing, "calls[i, j]");
    expect(await rowsOf(["w,j,i,calls", "x,a,b,7", "x,b,a,9"], model)).toEqual({ x: [9, 7] });
    await expect(replayed(["w,j,i,calls", "x,a,b,7", "x,b,b,9"], model)).rejects.toThrow(
      /Row 3: The model has no calls\[b,b\]/,
    );
    await expect(replayed(["w,from,to,calls", "x,a,b,7", "x,b,a,9"], model)).rejects.toThrow(
      /"from" and "to" could each give/,
    );
  },
);

it("labels scenarios by several columns, and says so", async () => {
  const table = [`year,${HEADER}`, ...[2024, 2025].flatMap((year) => LINES.map((line) => `${year},${line}`))];
  expect(await rowsOf(table)).toEqual({
    "2024 1": WEEKS[1],
    "2024 2": WEEKS[2],
    "2025 1": WEEKS[1],
    "2025 2": WEEKS[2],
  });
  expect(await warningsOf(table)).toEqual(['In h.csv, columns "year" and "week" together label the scenarios.']);
});

it("warns where a stray cell hands a subscript to another column", async () => {
  const table = ["week,hour,calls", ...[1, 2].flatMap((week) => [1, 2, 3].map((hour) => `${week},${hour},10`))];
  expect((await warningsOf(table, modelOf("h in HOURS", "calls[h]")))[0]).toMatch(/column "week" gives subscript 1/);
});

it("weighs scenarios", async () => {
  // Only the first week has at most 50 calls.
  const table = [`${HEADER},weight`, ...LINES.map((line, k) => `${line},${[3, 3, "", "3.0", 1, 1, 1, 1][k]}`)];
  expect((await replayed(table)).served).toBe(0.75);
});

it("needs no row for a certain entry, and refuses one that moves it", async () => {
  const model = modelOf("h in HOURS", "calls[h]", ", scale h - 1");
  expect(await rowsOf(["w,hour,calls", "x,2,7", "y,1,10", "y,2,8"], model)).toEqual({ x: [10, 7], y: [10, 8] });
  await expect(replayed(["w,hour,calls", "x,2,7", "x,1,9"], model)).rejects.toThrow(/Row 3: .*scale of 0/);
});

it("reads a wide table as wide, even with a column named for the declaration", async () => {
  const model = modelOf("h in HOURS", "calls[h]");
  expect(await rowsOf(["w,hour,calls,calls 1,calls 2", "x,1,15,7,8"], model)).toEqual({ x: [7, 8] });
  await expect(replayed(["w,hour,calls,calls 1", "x,1,15,7"], model)).rejects.toThrow(/no column "calls\[2\]"/);
});

const changed = (at, line) => [HEADER, ...LINES.with(at, line)];

it.each([
  [[HEADER, ...LINES.toSpliced(6, 1)], 6, 1, /"2" in column "week" starts here, and has no row for calls\[Tue,1\]\./],
  [[HEADER, ...LINES, LINES[1]], 10, 1, /calls\[Mon,2\] is repeated for "1" .* first stands in row 3/],
  [changed(2, "1,Tues,1,13"), 4, 2, /"Tues" in column "day" cannot be subscript 1 \(d in DAYS\)/],
  [changed(5, "2,Mon,3,22"), 7, 3, /"3" in column "hour" cannot be subscript 2/],
  [changed(5, "2,,2,22"), 7, 2, /column "day" is empty/],
  [changed(5, ",Mon,2,22"), 7, 1, /in no scenario/],
  [changed(5, "2,Mon,2,n/a"), 7, 4, /is not a number/],
  [changed(5, "2,Mon,2,"), 7, 4, /column "calls" is empty/],
  [changed(5, "2,Mon,2,-1"), 7, 4, /outside the range .* of calls\[Mon,2\]/],
  [["run,day,slot,calls", ...LINES], 1, 3, /"run" and "slot" could each give subscript 2/],
  [["day,hour,calls", "Mon,1,5"], 1, 3, /no column that labels the scenario/],
  [["week,hour,calls", "w,1,5"], 1, 3, /no column for subscript 1/],
  [[`${HEADER},weight`, ...LINES.map((line, k) => `${line},${k === 2 ? 5 : 1}`)], 4, 5, /another weight in row 2/],
  [
    [`${HEADER},team`, ...LINES.map((line, k) => `${line},${"xyxxyxyy"[k]}`)],
    1,
    5,
    /"week" and "team" could each label/,
  ],
])("refuses a bad table, at its place (%#)", async (table, line, column, message) => {
  const { diagnostics } = await replayed(table).catch((error) => error);
  expect(diagnostics[0]).toMatchObject({ file: "h.csv", line, column, message: expect.stringMatching(message) });
});

it("refuses a long table for a model with several declarations", () =>
  expect(replayed([`${HEADER},price`, `${LINES[0]},1`], `uncertain price nominal 1; ${CALLS}`)).rejects.toThrow(
    /Row 1: .*only one declaration, but the model also has price/,
  ));
