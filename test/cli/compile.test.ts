/** Exports are read by programs that share no code with irop. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { example, expectNear, folderWith, iropc, isInstalled, ROOT, skipsWithout } from "../support/index.ts";

const AWKWARD = `set P = {"e1", "a b", "a_b", "=1+1", "größe", "end"};
var x[P] in [-4, 9]; var n in [0, 7.5], integer; var free; var on binary;
uncertain a[P] nominal 1.1234567890123457, scale 0.3;
maximize gain: sum(x[p] for p in P) + 2.5 * n - free + on + 17;
subject to end: sum(a[p] * x[p] for p in P) + 2 * n <= 3;
subject to band: -5 <= free - on <= 8;
budget 5%;`;

function glpsol(folder, format) {
  execFileSync("glpsol", [format === "lp" ? "--lp" : "--freemps", `out.${format}`, "-w", "solution"], { cwd: folder });
  return Number(/^s (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)/m.exec(readFileSync(join(folder, "solution"), "utf8"))[1]);
}

function cbc(folder, format) {
  execFileSync("cbc", [`out.${format}`, "solve", "printingOptions", "all", "solution", "solution"], { cwd: folder });
  return Number(/^Optimal - objective value (\S+)/.exec(readFileSync(join(folder, "solution"), "utf8"))[1]);
}

async function highs(folder, format) {
  const model = (await createRequire(import.meta.url)("highs")({ print: () => undefined })).createModel();
  model.readModel({ format, data: readFileSync(join(folder, `out.${format}`), "utf8") });
  model.options.set("mip_rel_gap", 0);
  model.run();
  return model.getObjectiveValue();
}

/** The optimum that each reader finds in what the command writes. */
async function expectOptimum(input, flags, format, optimum, tolerance) {
  const cwd = folderWith();
  expect(iropc(["compile", "-", ...flags, "-o", `out.${format}`], { cwd, input }).status).toBe(0);
  for (const reader of [glpsol, cbc, highs]) expectNear(await reader(cwd, format), optimum, tolerance);
  return readFileSync(join(cwd, `out.${format}`), "utf8");
}

describe.skipIf(skipsWithout(isInstalled("glpsol") && isInstalled("cbc"))).each(["lp", "mps"])(
  "glpsol, CBC and HiGHS read %s",
  (format) => {
    test("with short names, and names that start like numbers", async () => {
      const model = `var x in [1, 4]; var inflow >= 0; var nano in [0, 3], integer; var e; minimize c: x + 2 * inflow - nano + e;
      subject to info: x + inflow >= 6; subject to r: e >= -2; find nominal;`;
      await expectOptimum(model, [], format, 3);
    });
    test.runIf(format === "mps")("with very long names, and names of sets and sections", async () => {
      const long = "a".repeat(160);
      const names = [
        "BND",
        "RHS",
        "RANGE",
        "MARKER",
        "OBJSENSE",
        "QSECTION",
        "QCMATRIX",
        "CSECTION",
        `${long}1`,
        `${long}2`,
      ];
      const model = `${names.map((name) => `var ${name} in [1, 4];`).join(" ")} var ${long}[1..2] in [1, 4];
      maximize ${"b".repeat(1000)}: ${names.join(" + ")} + ${long}[1] - ${long}[2];
      subject to ${long}3: BND + RHS <= 7; find nominal;`;
      await expectOptimum(model, [], format, -42);
    });
    test.each([
      ["nominal", "ball(inf)"],
      ["robust at 0.2", "ball(inf)"],
      ["robust at 0.2", "ball(1)"],
      ["robust at 0.2", "budgeted(2.5)"],
    ])("and find the same optimum for %s with %s", async (find, cover) => {
      const { worst } = (await solve(AWKWARD, { find, cover })).objectives.gain;
      // MPS always minimises.
      const optimum = format === "mps" ? -worst : worst;
      const text = await expectOptimum(AWKWARD, ["--find", find, "--cover", cover], format, optimum, 1e-7);
      expect(text).toContain(find === "nominal" ? "1.1234567890123457" : "x(a~20b)");
    });
  },
);

test.each(["lp", "mps"])("irop reads its own %s back", async (format) => {
  const { stdout } = iropc(["compile", "-", "--find", "nominal", "--format", format], { input: AWKWARD });
  const [again, first] = await Promise.all([
    solve(stdout, { format, find: "nominal" }),
    solve(AWKWARD, { find: "nominal" }),
  ]);
  expectNear(Math.abs(Object.values(again.objectives)[0].nominal), first.objectives.gain.nominal);
});

const ASL = "/usr/include/ampl-netlib-solvers";

test.skipIf(skipsWithout(existsSync(ASL) && isInstalled("cc")))(
  "the AMPL solver library reads NL, and finds the same functions",
  () => {
    const model = `var n in [0, 5], integer; var y in [-2, 2]; var z in [0.5, 4]; var w in [0, 9];
    minimize f: exp(y) * z + abs(y) + 3 * w + 1;
    subject to a: sqrt(z) + sin(y) + max(y, z, 1) + n / z + w <= 1; find nominal;`;
    const cwd = folderWith({ "m.irop": model });
    execFileSync("cc", [join(ROOT, "test/support/read-nl.c"), `-I${ASL}`, "-lamplsolver", "-lm", "-o", "read"], {
      cwd,
    });
    const read = (args, point) => {
      expect(iropc(["compile", ...args, "-o", "out.nl"], { cwd }).status).toBe(0);
      const names = [
        ...readFileSync(join(cwd, "out.nl"), "utf8")
          .split("\nb")[1]
          .split("\nk")[0]
          .matchAll(/^\d.*#\s*(\S+)$/gm),
      ];
      const input = names.map(([, name]) => point[name]).join(" ");
      return JSON.parse(execFileSync("./read", ["out.nl"], { cwd, input, encoding: "utf8" }));
    };
    const found = read(["m.irop"], { n: 2, y: -0.5, z: 3, w: 1.5 });
    expectNear(found.objective, 3 * Math.exp(-0.5) + 6);
    expectNear(found.violation, Math.sqrt(3) + Math.sin(-0.5) + 3 + 2 / 3 + 0.5);
    expect(found.integers).toBe(1);
  },
);

test("a bilinear problem has no LP form, and the message says what has", () => {
  const { status, stderr } = iropc(["compile", example("workshop.irop"), "--cover", "ball(inf)", "--format", "lp"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/robust at/);
});

test("the JSON export parses, and holds every decision", () => {
  const exported = JSON.parse(iropc(["compile", example("workshop.irop"), "--format", "json"]).stdout);
  expect(exported.variables.map(({ name }) => name)).toEqual(expect.arrayContaining(["make[chair]", "make[bench]"]));
});
