// Installs the tarball, and the last commit from a git URL, each into an empty folder with npm alone.
// Give "tarball" or "git" for only one.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

const IS_WINDOWS = process.platform === "win32";
const EXAMPLES = "node_modules/irop/examples";
const MODEL = `${EXAMPLES}/production-plan.irop`;
const USE = `import { type Result, solve } from "irop";
const result: Result = await solve({ file: "${MODEL}" }, { timeLimit: 30 });
if (result.status !== "optimal") throw new Error(result.status);
`;
const JOBS = [
  [`${EXAMPLES}/blend.mps`, "--uncertain", "matrix", "--rows", "PROTEIN", "--rows", "FIBRE", "--budget", "1%"],
  [`${EXAMPLES}/paper-budget.irop`],
  [MODEL, "--report", "report.html"],
];

const project = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), "irop-install-"));

function run(program, args, cwd, options = {}) {
  const outcome = spawnSync(program, args, { cwd, encoding: "utf8", ...options });
  assert.equal(outcome.status, 0, `${program} ${args.join(" ")}\n${outcome.error ?? outcome.stdout + outcome.stderr}`);
  return outcome;
}

/** On Windows, npm and what it installs are batch files, which only the shell can start. */
const runScript = (program, args, cwd) =>
  IS_WINDOWS
    ? run(
        program,
        args.map((arg) => `"${arg}"`),
        cwd,
        { shell: true },
      )
    : run(program, args, cwd);

const install = (args, cwd) =>
  runScript("npm", ["install", "--no-audit", "--no-fund", "--loglevel", "error", ...args], cwd);

function hidePnpm() {
  const folder = join(scratch, "bin");
  const refusal = "echo An install must not need pnpm. >&2\nexit 1\n";
  mkdirSync(folder);
  writeFileSync(join(folder, "pnpm"), `#!/bin/sh\n${refusal}`, { mode: 0o755 });
  writeFileSync(join(folder, "pnpm.cmd"), refusal);
  process.env.PATH = `${folder}${delimiter}${process.env.PATH}`;
}

/** The main job, on the oldest Node that is supported and on the later ones. Anything on standard error is a fault. */
function onEveryNode(cwd) {
  for (const version of ["20.11", "22", "24"]) {
    const prefix = join(scratch, `node-${version}`);
    install(["--prefix", prefix, `node@${version}`], cwd);
    const node = join(prefix, "node_modules/node/bin/node");
    for (const job of JOBS) {
      const { stdout, stderr } = run(node, ["node_modules/irop/dist/iropc.js", ...job], cwd);
      assert.match(stdout, /^optimal/);
      assert.equal(stderr, "");
    }
    const { stdout, stderr } = run(node, ["use.js"], cwd);
    assert.equal(stdout + stderr, "");
    process.stdout.write(`ok Node ${run(node, ["--version"], cwd).stdout}`);
  }
}

function tarball() {
  const { stdout } = runScript("npm", ["pack", "--silent", "--pack-destination", scratch], project);
  return join(scratch, stdout.trim());
}

function check(kind) {
  const source = kind === "tarball" ? tarball() : `git+${pathToFileURL(project)}`;
  const cwd = mkdtempSync(join(scratch, "user-"));
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }\n');
  install([source], cwd);
  for (const flags of [
    ["--report", "report.html"],
    ["--backend", "glpk"],
  ])
    assert.match(runScript(join("node_modules", ".bin", "iropc"), [MODEL, ...flags], cwd).stdout, /^optimal/);
  writeFileSync(join(cwd, "use.ts"), USE);
  const tsc = join(project, "node_modules/typescript/bin/tsc");
  run(process.execPath, [tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.ts"], cwd);
  run(process.execPath, ["use.js"], cwd);
  if (kind === "tarball") {
    onEveryNode(cwd);
    const env = { ...process.env, IROP: "node_modules/irop" };
    run(process.execPath, [join(project, "test/browser/playground.mjs")], cwd, { env, stdio: "inherit" });
  }
  process.stdout.write(`ok ${source}\n`);
}

try {
  hidePnpm();
  for (const kind of process.argv.length > 2 ? process.argv.slice(2) : ["tarball", "git"]) check(kind);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
