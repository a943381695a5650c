import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { solve } from "irop";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { folderWith, refusal } from "../support/index.ts";

/** Its decisions repeat the table. */
const echo = (file) => `set P = table("${file}", "product"); param cost[P] = table("${file}", "product", "unit cost");
  var x[p in P] >= cost[p]; minimize f: sum(x[p] for p in P); find nominal;`;
const CLEAN = "product,unit cost\ncafé,1250.5\ntea,0.25\n";
const EXPECTED = { "x[café]": 1250.5, "x[tea]": 0.25 };

test.each([
  ["a clean file", CLEAN],
  ["a byte-order mark and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["UTF-16 with tabs", iconv.encode(CLEAN.replaceAll(",", "\t"), "utf16le", { addBOM: true })],
  ["Windows-1252", iconv.encode(CLEAN, "win1252")],
  ["semicolons and decimal commas", "product;unit cost\ncafé;1.250,5\ntea;0,25\n"],
  ["thousands separators", 'product,unit cost\ncafé,"1,250.5"\ntea,0.25\n'],
  ["a sep= line", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
  ["a title, empty rows and other headers", "Prices,\n,\n Product , Unit Cost\ncafé,1250.5\n\ntea,0.25\n,\n"],
])("%s reads alike", async (_, content) => {
  const { x } = await solve(echo("t.csv"), { directory: folderWith({ "t.csv": content }) });
  expect(x).toEqual(EXPECTED);
});

test("a worksheet reads alike", async () => {
  const directory = folderWith();
  const data = [
    ["product", "unit cost"],
    ["café", 1250.5],
    ["tea", 0.25],
  ];
  await writeWorkbook([
    { sheet: "Notes", data: [["none"]] },
    { sheet: "Prices", data },
  ]).toFile(join(directory, "t.xlsx"));
  expect((await solve(echo("t.xlsx#Prices"), { directory })).x).toEqual(EXPECTED);
  const { message, hint } = await refusal(echo("t.xlsx#Price"), { directory });
  expect(`${message} ${hint}`).toContain("Prices");
});

test.each([
  ["an ambiguous number", 'product,unit cost\ntea,"1,250"\n', 2, /1,250/],
  ["an empty cell", "product,unit cost\ntea,1\ncafé,\n", 3, /empty/],
  ["a repeated key", "product,unit cost\ntea,1\ntea,2\n", 3, /tea/],
  ["text for a number", "product,unit cost\ntea,NaN\n", 2, /NaN/],
  ["a row that is too long", "product,unit cost\ntea,1,5\n", 2, /cells|columns/],
])("%s is refused at its row", async (_, content, line, cause) => {
  const found = await refusal(echo("t.csv"), { directory: folderWith({ "t.csv": content }) });
  expect(found).toMatchObject({ file: expect.stringMatching(/t\.csv$/), line, message: expect.stringMatching(cause) });
});

test("a file that is no workbook is refused", async () => {
  const directory = folderWith({ "t.xlsx": zipSync({ "a.txt": strToU8("hello") }) });
  expect(JSON.stringify(await refusal(echo("t.xlsx"), { directory }))).toContain("t.xlsx");
});

const GIVEN =
  "set P; param c[P, 1..2], default 7; var x[p in P, t in 1..2] >= c[p, t]; minimize f: sum(x[p, t] for p in P, t in 1..2); find nominal;";

test("data comes as nested arrays or keyed objects, with a default for what is absent", async () => {
  const values = async (c) => Object.values((await solve(GIVEN, { data: { P: ["a", "__proto__"], c } })).x);
  expect(
    await values([
      [1, 2],
      [3, 4],
    ]),
  ).toEqual([1, 2, 3, 4]);
  expect(await values(JSON.parse('{ "__proto__": { "2": 4 }, "a": [1, 2] }'))).toEqual([1, 2, 7, 4]);
});

test.each([
  ["the wrong shape", { c: [[1, 2, 3]] }, /3/],
  ["an unknown member", { c: { b: [1, 2] } }, /c\[b/],
  ["NaN", { c: [[1, Number.NaN]] }, /NaN/],
  ["an unknown name", { cost: 1 }, /cost/],
])("data with %s is refused", async (_, data, cause) => {
  expect((await refusal(GIVEN, { data: { P: ["a"], ...data } })).message).toMatch(cause);
});
