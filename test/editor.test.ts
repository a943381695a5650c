import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate, { type IGrammar } from "vscode-textmate";
import { ATTRIBUTE_WORDS, STATEMENT_WORDS } from "../packages/dsl/src/parser/tokens.ts";
import * as vocabulary from "../packages/dsl/src/vocabulary.ts";

const ROOT = join(import.meta.dirname, "..");
const EXAMPLES = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".irop"));
const STATEMENT = "keyword.control.statement.irop";
const NAME = "variable.other.irop";

const read = (...path: string[]): string => readFileSync(join(ROOT, ...path), "utf8");

let grammar: IGrammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(read("editor", "irop.tmLanguage.json"), "irop.json"),
  });
  grammar = (await registry.loadGrammar("source.irop")) as IGrammar;
});

/** Each token with its innermost scope, and the number of rules that are open at the end. */
function tokenise(source: string): { tokens: { text: string; scope: string }[]; open: number } {
  let stack = textmate.INITIAL;
  const tokens = source.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, stack);
    stack = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scope: scopes[scopes.length - 1],
    }));
  });
  return { tokens, open: stack.depth - 1 };
}

const textsIn = (source: string, scope: string): string[] =>
  tokenise(source).tokens.flatMap((token) => (token.scope.startsWith(scope) ? token.text : []));

const scopesOf = (source: string, text: string): string[] =>
  tokenise(source).tokens.flatMap((token) => (token.text === text ? token.scope : []));

/** Found without the grammar: what follows a semicolon or a cover's block, outside comments and strings. */
function firstWords(source: string): string[] {
  return source
    .replace(/"(?:[^"\\]|\\.)*"|#.*/g, "")
    .replace(/(\bcover\b[^;{]*)\{[^}]*\}/g, "$1;")
    .split(";")
    .flatMap((statement) => statement.match(/subject to|\S+/)?.[0] ?? []);
}

test("there are examples to tokenise", () => {
  expect(EXAMPLES).toContain("workshop.irop");
});

describe.each(EXAMPLES)("%s", (name) => {
  const source = read("examples", name);

  test("the first word of each statement, and no other, is a statement keyword", () => {
    expect(textsIn(source, STATEMENT)).toEqual(firstWords(source));
  });

  test("no rule is left open", () => {
    expect(tokenise(source).open).toBe(0);
  });

  test("only brackets and blanks go without a scope", () => {
    const bare = [...textsIn(source, "meta."), ...textsIn(source, "source.")];
    expect(bare.join("").replace(/[\s()[\]{}:]/g, "")).toBe("");
  });

  test("every comment is found", () => {
    expect(textsIn(source, "comment")).toEqual(source.replace(/"[^"\n]*"(?=.*;)/g, "").match(/#.*/g) ?? []);
  });
});

describe("words", () => {
  test.each([...STATEMENT_WORDS, ...ATTRIBUTE_WORDS, "to", "from", "at", "none", "sum"])("%s can be a name", (word) => {
    const source = `param ${word} = 5;\nlet twice = 2 *\n${word};`;
    const asNames = scopesOf(source, word).filter((scope) => scope !== STATEMENT);
    expect(asNames).toEqual(["entity.name.variable.irop", NAME]);
    expect(textsIn(source, STATEMENT)).toEqual(["param", "let"]);
  });

  test("param budget = 5; declares a name that a budget can use", () => {
    expect(scopesOf("param budget = 5; budget budget;", "budget")).toEqual([
      "entity.name.variable.irop",
      STATEMENT,
      NAME,
    ]);
  });

  test("volume is a merit only where it stands alone after merit", () => {
    expect(scopesOf("var volume; merit volume; merit volume + 1;", "volume")).toEqual([
      "entity.name.variable.irop",
      "support.constant.merit.irop",
      NAME,
    ]);
  });

  test("an attribute's word is a name where an operand is due", () => {
    const source = "uncertain u[i in 1..scale] nominal 2 * scale, scale scale;";
    expect(scopesOf(source, "scale")).toEqual([NAME, NAME, "keyword.other.attribute.irop", NAME]);
  });

  test("at, from and none belong to a budget", () => {
    const source = "budget f: at 3; budget 1 from 2; budget none; budget at; budget none * 2;";
    expect(textsIn(source, "keyword.other")).toEqual(["at", "from", "none"]);
  });

  test("the words that join parts of a statement are keywords only there", () => {
    const source = `set C = A union B diff {union}; multiply rhs("a") by by; cover ball(1) over a and ball(2) over over;
      history (w in W) weight weight { u = 1; } find robust over cover;`;
    const words = (scope) => textsIn(source, scope).map((text) => text.trim());
    expect(words("keyword.operator.word")).toEqual(["union", "diff", "and", "in"]);
    expect(words("keyword.other")).toEqual(["by", "over", "over", "weight", "over cover"]);
  });

  test("sample is a keyword only before a count", () => {
    const source = "history sample 5; history sample sample; history sample; history sample[1];";
    const KEYWORD = "keyword.other.irop";
    expect(scopesOf(source, "sample")).toEqual([KEYWORD, KEYWORD, NAME, NAME, NAME]);
  });

  test("names hold any letters, and may start with a keyword", () => {
    const names = ["größe", "需要", "Δt2", "inœ", "pié", "format", "in_", "e5"];
    expect(textsIn(`let y = ${names.join(" + ")};`, NAME)).toEqual(names);
    expect(textsIn("variable x; set_up var;", STATEMENT)).toEqual([]);
  });
});

describe("the compiler's vocabulary", () => {
  const { AGGREGATES, COVERS, DATA_FUNCTIONS, DISTRIBUTIONS, ELEMENTARY_FUNCTIONS, MERITS, QUESTIONS, RESERVED } =
    vocabulary;
  const functions = [...ELEMENTARY_FUNCTIONS, ...DATA_FUNCTIONS.keys(), ...AGGREGATES, "card", "table", "column"];

  test.each([
    ["WORD x;", [...STATEMENT_WORDS, "minimise", "maximise"], /^keyword\.control\.statement/],
    ["var x WORD;", ATTRIBUTE_WORDS, /^keyword\.other\.attribute/],
    ["let y = WORD;", RESERVED, /^(keyword|constant)\./],
    ["let y = WORD(1);", functions, /^support\.function/],
    ["uncertain u ~ WORD(1);", [...DISTRIBUTIONS.keys()], /^support\.function\.distribution/],
    ["cover WORD;", [...COVERS.keys()], /^support\.type\.cover/],
    ["merit WORD;", MERITS, /^support\.constant\.merit/],
    ["prefer WORD;", vocabulary.PREFERENCES, /^support\.constant\.prefer/],
    ["find WORD;", QUESTIONS, /^support\.constant\.question/],
  ])("%s", (template, words, scope) => {
    for (const word of words) expect(scopesOf(template.replace("WORD", word), word)[0], word).toMatch(scope);
  });
});

describe("literals and marks", () => {
  test("numbers, and the dots of a range", () => {
    const source = "param a[1..12] = 0.5 + .25 + 3. + 1e-6 + 2E+3 + x1;";
    expect(textsIn(source, "constant.numeric")).toEqual(["1", "12", "0.5", ".25", "3.", "1e-6", "2E+3"]);
  });

  test("a string hides # and ; and a comment hides a quote", () => {
    const source = 'set P = table("plan.xlsx#A;B", "6\\" pipe"); # var "x;';
    expect(textsIn(source, "string").join("")).toBe('"plan.xlsx#A;B""6 pipe"');
    expect(textsIn(source, "constant.character.escape")).toEqual(['\\"']);
    expect(textsIn(source, "comment")).toEqual(['# var "x;']);
    expect(tokenise(source).open).toBe(0);
  });

  test("marks pasted from a paper", () => {
    const source = "subject to c[i ∈ I]: 2 × x[“a”] − 1 ≤ ∞;";
    expect(textsIn(source, "keyword.operator")).toEqual(["∈", "×", "−", "≤"]);
    expect(textsIn(source, "string")).toEqual(["“a”"]);
    expect(textsIn(source, "constant.language")).toEqual(["∞"]);
  });
});

describe("where a statement ends", () => {
  test.each([
    ["a block with no semicolon", "cover where {\n  budget <= d;\n  u >= sum(1 for i in {1, 2})\n}\nmerit d;"],
    ["a block with a semicolon", "cover scaled { abs(u) <= 1; }; merit radius;"],
    ["a bracket that is never closed", "cover ball(2;\nmerit radius;"],
    ["a string that is never closed", 'cover ball("a\n);\nmerit radius;'],
  ])("%s", (_, source) => {
    expect(textsIn(source, STATEMENT)).toEqual(["cover", "merit"]);
    expect(tokenise(source).open).toBe(0);
  });
});

test("the extension's manifest names its files and the grammar's scope", () => {
  const { languages, grammars } = JSON.parse(read("editor", "package.json")).contributes;
  expect(languages[0].extensions).toEqual([".irop"]);
  expect(existsSync(join(ROOT, "editor", languages[0].configuration))).toBe(true);
  expect(grammars[0].language).toBe(languages[0].id);
  expect(JSON.parse(read("editor", grammars[0].path)).scopeName).toBe(grammars[0].scopeName);
});
