import { strToU8, zipSync } from "fflate";
import { evaluate, solve } from "irop";
import { expect, test } from "vitest";
import { folderWith, iropc, refusal } from "../support/index.ts";

/** With one row and a plan of 0, what each constraint lacks is the number that was read. */
async function firstRow(declarations, names, text) {
  const limits = names.map((name, k) => `subject to c${k}: ${name} <= 0;`).join(" ");
  const model = `${declarations} ${limits} history "h.csv";`;
  const { scenarios } = await evaluate(model, { fix: { x: {} }, files: { "h.csv": text } });
  return names.map((_, k) => scenarios[0].violated[`c${k}`]);
}

const REGIONS = ['set R = {"north", "south"}; uncertain demand[R] nominal 0;', ['demand["north"]', 'demand["south"]']];
const CASES = ["uncertain d nominal 0; uncertain D nominal 0;", ["d", "D"]];
const SIGNS = ["uncertain u[{1, -1}] nominal 0;", ["u[1]", "u[-1]"]];
const PAIRS = ["set P = {(1, 11), (11, 1)}; uncertain x[P] nominal 0;", ["x[1, 11]", "x[11, 1]"]];

test.each([
  [REGIONS, "Date,Demand South,Demand North\nw,2,1"],
  [REGIONS, "Demand\n\ndemand_north;DEMAND (south)\n1;2"],
  [CASES, "D,d\n2,1"],
  [CASES, "D, d, and the rest\n\nD,d\n2,1"],
  [SIGNS, "U[-1],U[1]\n2,1"],
  [SIGNS, "u -1,u 1\n2,1"],
  [PAIRS, "x_11_1,x_1_11\n2,1"],
])("each number has its own column: %#", async ([declarations, names], text) => {
  expect(await firstRow(declarations, names, text)).toEqual([1, 2]);
});

test.each([
  [CASES, "week,d\nw,1", /no column "D"/],
  [SIGNS, "week,u[1]\nw,1", /no column "u\[-1\]"/],
  [["uncertain u[{1}] nominal 0;", ["u[1]"]], "week,u[-1]\nw,1", /no column "u\[1\]"/],
  [["uncertain u[{15}] nominal 0;", ["u[15]"]], "week,u[1.5]\nw,1", /no column "u\[15\]"/],
  [["uncertain d nominal 0; uncertain D nominal 1, scale 0;", ["d"]], "week,D\nw,1", /no column "d"/],
  [PAIRS, "x111,x_1_11\n2,1", /no column "x\[11,1\]"/],
  [REGIONS, "demand north,demand_north,demand south\n1,1,2", /Two columns/],
])("no number borrows a column: %#", async ([declarations, names], text, cause) => {
  await expect(firstRow(declarations, names, text)).rejects.toThrow(cause);
});

const SHOP = `uncertain a nominal 1000; uncertain b nominal 10; subject to a <= 1250; subject to b <= 99;
  history "h.csv"; cover scenarios;`;
const WEEKS = "w1,1200,10\nw2,1300,13\nw3,1100,9\nw4,1401,11\n";
const history = (rows) => ({ files: { "h.csv": `week,a,b\n${rows}` } });

test.each([
  [`${WEEKS}Total 2025,5001,43\n`, 6, "sum"],
  [`${WEEKS}All,5001,43\n`, 6, "sum"],
  [`${WEEKS}Count,4,4\n`, 6, "count"],
  [`Grand total,5001,43\n${WEEKS}`, 2, "sum"],
  ["w1,1200,10\nw2,1300,13\nJan Total,2500,23\nw3,1100,9\nw4,1401,11\nFeb Total,2501,20\n", 4, "sum"],
  [`${WEEKS}Average,1250,10.8\nMax,1401,13\n`, 6, "average"],
])("a summary is no scenario: %#", async (rows, line, statistic) => {
  expect(await refusal(SHOP, history(rows))).toMatchObject({ line, message: expect.stringContaining(statistic) });
});

test.each([
  ["low,900,8\naverage,1100,10\nhigh,1300,12\n", []],
  [`${WEEKS}Total outage,1000,20\n`, [/Row 6 of h.csv.*labelled like a total/]],
  [`${WEEKS},5001,43\n`, [/Row 6 of h.csv.*the sum/]],
  [`${WEEKS}Max load,1401,13\n`, [/Row 6 of h.csv.*the greatest/]],
  ["dry,700,8\nlow,900,9\nmedian,1000,10\nhigh,1100,11\nwet,1600,15\n", [/Row 4 of h.csv.*the median/]],
  ["mean,1000,10\nlow,900,9\nhigh,1100,11\ndry,700,8\nwet,1300,12\n", [/Row 2 of h.csv.*the average/]],
  [`${WEEKS}Yhteensä,5001,43\n`, [/Row 6 of h.csv.*the sum/]],
  ["w1,+4.2%,10\nw2,-1%,11\n", [/"\+4.2%" is read as 0.042.*1000/]],
  ["w1,1.200,10\nw2,1.300,11\n", [/"1.300" is read as 1.3.*decimal mark/]],
  ["w1,1.200,10\nw2,880,11\n", [/"1.200" is read with a decimal point.*880/]],
  ['",1200,10\n",1240,11\n', [/Row 2 .* look like rows/]],
])("what is only doubtful is read, with a warning: %#", async (rows, expected) => {
  const { warnings } = await solve(SHOP, history(rows));
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test("an empty first column leaves the rows their numbers, and a column named like a certain number is a label", async () => {
  const covered = async (model, text) => (await solve(model, { files: { "h.csv": text } })).cover.scenarios;
  expect(await covered(SHOP, ",week,a,b\n,w1,1300,9\n,w2,1200,9\n")).toEqual(["2"]);
  expect(await covered(`${SHOP} uncertain week nominal 7, scale 0;`, "Week,a,b\nw1,1300,9\nw2,1200,9\n")).toEqual([
    "w2",
  ]);
  expect(await covered(SHOP, "from,to,a,b\nA,B,1200,9\nB,C,1300,9\n")).toEqual(["A"]);
});

test("a column with no heading is found by the empty name", async () => {
  const { x } = await solve(echo("t.csv").replaceAll('"k"', '""'), { files: { "t.csv": ",v\na,1\nb,2\n" } });
  expect(x).toEqual({ "x[a]": 1, "x[b]": 2 });
});

const echo = (
  file,
  fallback = "",
) => `set K = table("${file}", "k"); param v[K] = table("${file}", "k", "v")${fallback};
  var x[k in K] >= v[k]; minimize f: sum(x[k] for k in K); find nominal;`;

test.each([
  ['k, note, v\na, "x, y", 1\nb, "say ""z""" , 2', 0],
  ['k,v,note\na,1,"one, ""two"", three\nand more"\nb,2,5" pipe\n', 0],
  ['k,note,v\n\u00A0"a", "the "best" one",1\nb,,2', 0],
  ['k,v,note\na,1,x\nb,2,"\nc,3,"\n', 1],
])("quotes in a column of notes: %#", async (text, count) => {
  const { x, warnings } = await solve(echo("t.csv"), { files: { "t.csv": text } });
  expect([x, warnings.length]).toEqual([{ "x[a]": 1, "x[b]": 2 }, count]);
});

test.each([
  ["point", "k;v\na;1.250\nb;-1,250\nc;1234.500\nd;0.125", [1.25, -1250, 1234.5, 0.125]],
  ["comma", "k;v\na;1.250\nb;-1,250\nc;1234,500\nd;0,125", [1250, -1.25, 1234.5, 0.125]],
])("three digits after a mark, with a decimal %s", async (decimal, text, values) => {
  expect(Object.values((await solve(echo("t.csv"), { files: { "t.csv": text }, decimal })).x)).toEqual(values);
});

test("a wide table may have dashes where the index set has no entry", async () => {
  const model = `set L = {(1, 2), (2, 1), (3, 1), (4, 1)}; param v[L] = table("t.csv", "k");
    var x[(i, j) in L] >= v[i, j]; minimize f: sum(x[i, j] for (i, j) in L); find nominal;`;
  const { x } = await solve(model, { files: { "t.csv": "k,1,2\n1,-,5\n2,6,-\n3,7,-\n4,8,-\n" } });
  expect(Object.values(x)).toEqual([5, 6, 7, 8]);
});

test("a subtotal that a set takes for a member gets a warning", async () => {
  const { warnings } = await solve(echo("t.csv"), { files: { "t.csv": "k,v\na,1\nb,2\nSubtotal,3\nc,4\n" } });
  expect(warnings).toEqual([expect.stringMatching(/Row 4 of t.csv: "Subtotal" holds the sum/)]);
});

test("headers give the last subscript in any case, if only one member fits", async () => {
  const model = (members) => `set R = {${members}}; param v[1..1, R] = table("t.csv", "week");
    var x[r in R] >= v[1, r]; minimize f: sum(x[r] for r in R); find nominal;`;
  const files = { "t.csv": "Week,SOUTH,North\n1,2,1\n" };
  expect((await solve(model('"north", "south"'), { files })).x).toEqual({ "x[north]": 1, "x[south]": 2 });
  expect((await refusal(model('"North", "south", "South"'), { files })).message).toMatch(/no column "south"/);
});

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

/** Its cells have no addresses unless they are given one, and it has a chart sheet. Styles 1 to 4 are dates and times. */
function workbook(rows, settings = "") {
  const links = [
    ["worksheet", "worksheets/sheet1.xml"],
    ["chartsheet", "chartsheets/sheet1.xml"],
    ["styles", "/xl/styles.xml"],
    ["sharedStrings", "sharedStrings.xml"],
  ].map(([type, target], k) => `<Relationship Id="r${k}" Type="relationships/${type}" Target="${target}"/>`);
  const body = [text("k") + text("v"), ...rows].map((row) => (row.startsWith("<row") ? row : `<row>${row}</row>`));
  const parts = {
    "xl/workbook.xml": `<workbook>${settings}<sheets><sheet name="Chart" r:id="r1"/><sheet name="S" r:id="r0"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${body.join("")}</sheetData></worksheet>`,
    "xl/chartsheets/sheet1.xml": "<chartsheet/>",
    "xl/sharedStrings.xml": "<sst><si><r><t>R&amp;</t></r><r><t>D</t></r><rPh><t>guide</t></rPh></si></sst>",
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red][>1]0.0&quot; days&quot;"/></numFmts>
      <cellXfs>${[164, 14, 22, 20, 46].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
  };
  return {
    files: { "t.xlsx": zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))) },
  };
}

test.each([
  ["2026-03-01", number(46082, 1), ""],
  ["2026-03-01", number(44620, 1), '<workbookPr date1904="true"/>'],
  ["2026-03-01", '<c t="d"><v>2026-03-01T00:00:00</v></c>', ""],
  ["2026-03-01T01:00:00", number(46082 + 1 / 24, 2), ""],
  ["07:00", number(7 / 24, 3), ""],
  ["30:00:01", number(1.25 + 1 / 86400, 4), ""],
  ["R&D", '<c t="s"><v>0</v></c>', ""],
])("a workbook gives the key %s", async (key, cell, settings) => {
  const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  const { x } = await solve(echo("t.xlsx"), workbook([`${cell}<c><f>2*2</f><v>4</v></c>`, stray], settings));
  expect(x).toEqual({ [`x[${key}]`]: 4 });
});

test.each([
  ["<c><f>2*2</f><v/></c>", "", /formula in B2 has no stored value/],
  ["<c><f>2*2</f><v>0</v></c>", '<calcPr fullCalcOnLoad="1"/>', /formula in B2 has no stored value/],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "", /#DIV\/0!/],
  ["<c><v>1</c>", "", /damaged/],
])("no default stands in for %s", async (cell, settings, cause) => {
  expect((await refusal(echo("t.xlsx", ", default 0"), workbook([text("a") + cell], settings))).message).toMatch(cause);
});

test("a history that would not fit in the heap is refused before it is read", () => {
  const cwd = folderWith({ "m.irop": SHOP, "h.csv": `a,b\n${"1,1\n".repeat(400_000)}` });
  const { status, stderr } = iropc(["m.irop"], { cwd, node: ["--max-old-space-size=128"] });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/h.csv needs more memory than the limit/)]);
});
