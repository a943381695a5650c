/**
 * Runs each page's examples in order, in a folder that holds `examples/`. The word after a fence says how:
 *
 * - `irop` is a whole model, and is proven optimal. A first line `# NAME.irop` also saves it for the commands that follow.
 *   After a first line `# From PATH`, the lines are a quotation from that file. `irop fragment` is not run.
 * - `sh` and `console` have their `iropc` lines run, except for servers. In `console`, the lines below a command are
 *   what it prints, and `…` stands for any lines.
 * - `js` is run as a module, and prints what the comments after its `console.log` calls say.
 */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { solve } from "irop";
import { expect, test } from "vitest";
import { COMMAND, folderWith, iropc, ROOT } from "./support/index.ts";
import { PAGES, readPage } from "./support/markdown.ts";

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean);

function succeeds(program, args, cwd) {
  const run = spawnSync(program, args, { cwd, encoding: "utf8" });
  expect(run.status, `${args.at(-1)}\n${run.stdout}${run.stderr}`).toBe(0);
  return run.stdout;
}

async function runModel(body, cwd) {
  const [, source] = /^# From (\S+)\n/.exec(body) ?? [];
  if (source) {
    const lines = linesOf(readFileSync(join(cwd, source), "utf8"));
    for (const line of linesOf(body).slice(1)) expect(lines).toContain(line);
    return;
  }
  const [, name] = /^# (\S+\.irop)\n/.exec(body) ?? [];
  if (name) writeFileSync(join(cwd, name), body);
  const { status, certificate } = await solve(body, { directory: cwd });
  expect([status, certificate?.method], body).toEqual(["optimal", "proven"]);
}

function runCommand(line, shown, cwd) {
  const [, args] = /^(?:pnpm )?iropc (?!playground|lsp)(.*)/.exec(line) ?? [];
  if (args === undefined) return;
  const printed = succeeds("sh", ["-c", `exec 2>&1; "$0" "$1" ${args}`, process.execPath, COMMAND], cwd);
  if (shown.length === 0) return;
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = shown.map((text) => (text === "…" ? "(?:.*\\n)*" : `${literal(text)}\\n`)).join("");
  expect(`${linesOf(printed).join("\n")}\n`, line).toMatch(new RegExp(`^${pattern}$`));
}

const RUNNERS = {
  irop: runModel,
  sh(body, cwd) {
    for (const line of linesOf(body.replaceAll("\\\n", ""))) runCommand(line, [], cwd);
  },
  console(body, cwd) {
    for (const [line, ...shown] of body.split(/^\$ /m).slice(1).map(linesOf)) runCommand(line, shown, cwd);
  },
  js(body, cwd) {
    writeFileSync(join(cwd, "example.mjs"), body);
    const shown = [...body.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, text]) => text);
    expect(linesOf(succeeds(process.execPath, ["example.mjs"], cwd))).toEqual(shown);
  },
};

for (const { path, blocks } of PAGES) {
  const examples = blocks.filter(({ kind }) => kind in RUNNERS);
  if (examples.length === 0) continue;
  test(`the examples of ${path} run, and print what it shows`, async () => {
    const cwd = folderWith();
    cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules/irop"));
    for (const { kind, body } of examples) await RUNNERS[kind](body, cwd);
  });
}

test("each way to run an example is used", () => {
  const kinds = PAGES.flatMap(({ blocks }) => blocks.map(({ kind }) => kind));
  expect(kinds).toEqual(expect.arrayContaining(Object.keys(RUNNERS)));
});

test("every relative link, anchor and named example exists", () => {
  const resolves = (from, link) => {
    const [file, anchor] = link.split("#");
    const path = file ? join(dirname(from), file) : from;
    return existsSync(join(ROOT, path)) && (!anchor || readPage(path).anchors.includes(anchor));
  };
  expect(PAGES.flatMap(({ links }) => links)).toContain("docs/tutorial.md");
  const broken = PAGES.flatMap(({ path, text, links }) =>
    [
      ...links.filter((link) => !/^\w+:/.test(link) && !resolves(path, link)),
      ...(text.match(/\bexamples\/[\w/-]+\.\w+/g) ?? []).filter((file) => !existsSync(join(ROOT, file))),
    ].map((target) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("every long flag of every command is in the manual", () => {
  const overview = iropc(["--help"]).stdout;
  const commands = [...overview.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toContain("solve");
  const flagsOf = (text) => text.match(/--[a-z][a-z-]*/g);
  const described = new Set(flagsOf(PAGES.map(({ text }) => text).join("\n")));
  const offered = flagsOf([overview, ...commands.map((name) => iropc([name, "--help"]).stdout)].join("\n"));
  expect(offered.filter((flag) => !described.has(flag))).toEqual([]);
});
