import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Analysis, formatted, highlightsOf } from "@irop/service";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith, forAll, iropc } from "../support/index.ts";
import { MODELS, treeOf } from "../support/models.ts";

const format = (text) => formatted(new Analysis(text));

function commentsOf(analysis) {
  return highlightsOf(analysis).flatMap((range) => (range.kind === "comment" ? analysis.textOf(range).trim() : []));
}

function expectFaithful(text, name) {
  const before = new Analysis(text);
  const once = formatted(before);
  const after = new Analysis(once);
  expect(treeOf(after), name).toBe(treeOf(before));
  expect(commentsOf(after), name).toEqual(commentsOf(before));
  expect(formatted(after), name).toBe(once);
}

test("a model is laid out evenly", () => {
  expect(format('set P={"a","b"};var x[P]>=-1 ;# kept\n\n\n\nminimize f:sum(x[p]^2 for p in P)-\n3;')).toBe(
    'set P = {"a", "b"};\nvar x[P] >= -1;  # kept\n\nminimize f: sum(x[p]^2 for p in P) -\n  3;\n',
  );
});

test("every model keeps its meaning and its comments, and a second pass changes nothing", () => {
  expect(MODELS.length).toBeGreaterThan(15);
  for (const [name, text] of MODELS) expectFaithful(text, name);
});

test("so does a model with blanks, breaks and comments anywhere", () =>
  forAll(
    fc.tuple(
      fc.constantFrom(...MODELS.filter(([name]) => name.startsWith("examples"))),
      fc.infiniteStream(fc.constantFrom(" ", " ", " ", "\t ", "\n", "\n\n\n", " # a; b\n", '\n  #"\n')),
    ),
    60,
    async ([[name, text], gaps]) => {
      const { tokens, source } = new Analysis(text);
      const scattered = tokens.map(({ start, end }) => source.text.slice(start, end) + gaps.next().value).join("");
      expectFaithful(scattered, name);
    },
  ));

test("the examples are formatted", () => {
  for (const [name, text] of MODELS.filter(([own]) => own.startsWith("examples")))
    expect(format(text), name).toBe(text);
});

test("the command checks, writes through a link, keeps line ends, and leaves a broken file alone", () => {
  const [untidy, broken] = ["\uFEFFvar x>=0;\r\nvar y;", "var x>=;\n"];
  const cwd = folderWith({ "a.irop": untidy, "broken.irop": broken });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  chmodSync(join(cwd, "a.irop"), 0o640);
  symlinkSync("a.irop", join(cwd, "link.irop"));
  expect([iropc(["format", "--check", "a.irop"], { cwd }).status, read("a.irop")]).toEqual([1, untidy]);
  const { status, stderr } = iropc(["format", "broken.irop", "link.irop"], { cwd });
  expect([status, read("broken.irop"), read("a.irop")]).toEqual([2, broken, "\uFEFFvar x >= 0;\r\nvar y;\r\n"]);
  expect(stderr).toContain("broken.irop:1:8: error");
  expect(lstatSync(join(cwd, "link.irop")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "a.irop")).mode & 0o777).toBe(0o640);
  expect(iropc(["format", "--check", "a.irop"], { cwd }).status).toBe(0);
  expect(iropc(["format", "-"], { input: "var x>=0;" }).stdout).toBe("var x >= 0;\n");
});
