import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkOutputs, writeAtomically } from "../../packages/cli/src/output/files.ts";
import { jsonPieces } from "../../packages/runtime/src/result/json.ts";
import { COMMAND, folderWith } from "../support/index.ts";

const MODEL = "var x >= 0; uncertain u nominal 1; minimize f: x; subject to c: x >= u; budget 2; cover ball(2);";

function inShell(script) {
  const cwd = folderWith({ "m.irop": MODEL, log: "earlier\n" });
  const env = { ...process.env, NODE: process.execPath, COMMAND };
  const run = spawnSync("bash", ["-c", `iropc() { "$NODE" "$COMMAND" "$@"; }; ${script}`], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { ...run, textOf: (name) => readFileSync(join(cwd, name), "utf8") };
}

describe.skipIf(process.platform === "win32")("outputs", () => {
  test("a model comes from a pipe, and outputs go to a log and a pipe", () => {
    const run = inShell("{ iropc <(cat m.irop) -o /dev/stdout --report /dev/fd/3 >> log; } 3>&1 | cat");
    expect(run.stderr).toBe("");
    expect(run.textOf("log")).toMatch(/^earlier\n\{.*"status": "optimal".*\}\noptimal: /s);
    expect(run.stdout).toMatch(/<svg.*<\/html>/s);
  });

  test("the file on standard input is an input", () => {
    const run = inShell("iropc - -o m.irop < m.irop");
    expect([run.status, run.textOf("m.irop")]).toEqual([2, MODEL]);
  });

  test("a replaced file keeps its mode, whatever the umask and the length of its name", () => {
    const name = "a".repeat(255);
    const folder = folderWith({ [name]: "old" });
    chmodSync(join(folder, name), 0o666);
    writeAtomically(join(folder, name), "new");
    expect(statSync(join(folder, name)).mode & 0o777).toBe(0o666);
    expect(readdirSync(folder)).toEqual([name]);
  });

  test("a link is followed, even to a file that is not there yet", () => {
    const folder = folderWith();
    const [link, file] = [join(folder, "link"), join(folder, "file")];
    symlinkSync("file", link);
    expect(() => checkOutputs([link, file], [])).toThrow(/Two outputs/);
    writeAtomically(link, "new");
    expect([lstatSync(link).isSymbolicLink(), readFileSync(file, "utf8")]).toEqual([true, "new"]);
  });

  test("a writable file in a folder that takes no new one is refused", () => {
    const folder = folderWith({ "out.json": "old" });
    const isAdministrator = process.getuid() === 0;
    chmodSync(join(folder, "out.json"), 0o666);
    chmodSync(folder, 0o555);
    if (isAdministrator) process.seteuid(65534);
    try {
      expect(() => checkOutputs([join(folder, "out.json")], [])).toThrow(/no file can be made/);
    } finally {
      if (isAdministrator) process.seteuid(0);
      chmodSync(folder, 0o755);
    }
  });
});

test("a result is written in pieces that join to the usual JSON", () => {
  const rows = Array.from({ length: 55_000 }, (_, k) => ({ name: `a\n${k}`, at: { u: k }, none: undefined }));
  const result = { x: {}, skipped: undefined, binding: rows, witness: { rows, scenarios: [], radius: null } };
  const pieces = [...jsonPieces(result)];
  expect(pieces.join("") === `${JSON.stringify(result, null, 2)}\n`).toBe(true);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(pieces.join("").length / 4);
});
