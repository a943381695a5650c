/** The command starts from a code cache, and must do without one. */
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { example, folderWith, ROOT } from "../support/index.ts";

const BUILT = join(ROOT, "dist/command");

test("the Node that built the command accepts its code cache", () => {
  const script = `process.argv = ["node", "iropc", "--version"];
    console.error(require(${JSON.stringify(join(BUILT, "launcher.js"))}).launch("main").cachedDataRejected);`;
  const folder = folderWith({ "ask.cjs": script });
  const env = { ...process.env, NODE_OPTIONS: "" };
  expect(spawnSync(process.execPath, [join(folder, "ask.cjs")], { encoding: "utf8", env }).stderr).toBe("false\n");
});

test.each([
  ["no cache", (path) => rmSync(path)],
  ["a cache of something else", (path) => writeFileSync(path, "not a cache".repeat(20))],
])("the command runs with %s, from a folder with an odd name", (_, spoil) => {
  const folder = join(folderWith(), "größe #1");
  cpSync(BUILT, folder, { recursive: true });
  const caches = readdirSync(folder).filter((name) => name.endsWith(".cache"));
  expect(caches).toHaveLength(2);
  for (const name of caches) spoil(join(folder, name));
  const args = [join(folder, "main.js"), example("paper-budget.irop"), "--json"];
  const env = { ...process.env, NODE_PATH: join(ROOT, "node_modules") };
  // d + d² = 1/2.
  expect(JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8", env }).stdout).merit).toBeCloseTo(
    (Math.sqrt(3) - 1) / 2,
    4,
  );
});
