/** What the search relies on in either build of HiGHS, and how a native one is found. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { dirname, join } from "node:path";
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { loadBackend } from "../../packages/runtime/src/host/backends.ts";
import { unsuitability } from "../../packages/solvers/src/adapters/highs-native.ts";
import {
  COMMAND,
  example,
  expectNear,
  folderWith,
  iropc,
  NATIVE_HIGHS,
  refusal,
  skipsWithout,
} from "../support/index.ts";

function dense(cost, rows, limits, { upper = Infinity, isInteger = false } = {}) {
  return {
    cost: Float64Array.from(cost),
    lower: new Float64Array(cost.length),
    upper: new Float64Array(cost.length).fill(upper),
    integer: isInteger ? new Int32Array(cost.length).fill(1) : undefined,
    rowLower: Float64Array.from(limits, ([lower]) => lower),
    rowUpper: Float64Array.from(limits, ([, most]) => most),
    starts: Int32Array.from({ length: rows.length + 1 }, (_, row) => row * cost.length),
    indices: Int32Array.from(rows.flatMap(() => [...cost.keys()])),
    values: Float64Array.from(rows.flat()),
  };
}

const scattered = (count, length) =>
  Array.from({ length: count }, (_, i) =>
    Array.from({ length }, (_, j) => 1 + ((i * i * 31 + j * j * 17 + i * j * 7 + j) % 97)),
  );
const packing = (count, length, options) =>
  dense(
    scattered(count + 1, length)[count].map((worth) => -worth),
    scattered(count, length),
    Array(count).fill([-Infinity, 20 * length]),
    options,
  );

/** Row i is a(i)·x + y ≤ limit, with a worth of 1 for x and of 1/2 for y. So it yields limit·max(1/a(i), 1/2). */
const pairs = (count, a, limit = 1) => ({
  cost: Float64Array.from({ length: 2 * count }, (_, j) => (j % 2 ? -0.5 : -1)),
  lower: new Float64Array(2 * count),
  upper: new Float64Array(2 * count).fill(Infinity),
  rowLower: new Float64Array(count).fill(-Infinity),
  rowUpper: new Float64Array(count).fill(limit),
  starts: Int32Array.from({ length: count + 1 }, (_, row) => 2 * row),
  indices: Int32Array.from({ length: 2 * count }, (_, j) => j),
  values: Float64Array.from({ length: 2 * count }, (_, j) => (j % 2 ? 1 : a(j / 2))),
});
const worthOf = ({ cost }, { x }) => -cost.reduce((sum, price, j) => sum + price * x[j], 0);

/** A market split problem (Cornuéjols and Dawande): zero is feasible, and no search closes its gap. */
const SPLIT = `set I = 1..6; set J = 1..50; param a[i in I, j in J] = mod(i * i * 31 + j * j * 17 + i * j * 7 + j * j * j * i, 97);
  var x[J], binary; var short[I] >= 0; minimize f: sum(short[i] for i in I);
  subject to c[i in I]: sum(a[i, j] * x[j] for j in J) + short[i] == floor(sum(a[i, j] for j in J) / 2); find nominal;`;

describe.each(["embedded", "native"])("the %s HiGHS", (build) => {
  const highs = build === "native" ? NATIVE_HIGHS : build;
  const check = test.skipIf(skipsWithout(highs !== undefined));

  check("gives a ray that shows infeasibility", async () => {
    const matrix = dense(
      [0, 0],
      [
        [1, 1],
        [2, 2],
      ],
      [
        [3, Infinity],
        [-Infinity, 4],
      ],
    );
    const { status, duals } = (await loadBackend("highs", highs)).solve(matrix, { seconds: 30 });
    expect(status).toBe("infeasible");
    expectNear(duals[0] / duals[1], -2);
  });

  check("stays at the vertex of the basis that it is given", async () => {
    const [backend, matrix] = [await loadBackend("highs", highs), dense([-1, -1], [[1, 1]], [[-Infinity, 1]])];
    for (const x of [
      [1, 0],
      [0, 1],
    ]) {
      const basis = { columns: Int32Array.from(x), rows: Int32Array.of(2) };
      expect([...backend.solve(matrix, { seconds: 30, basis }).x]).toEqual(x);
    }
  });

  check("follows each change to a program that it holds, even one made in the caller's own arrays", async () => {
    const [backend, matrix] = [await loadBackend("highs", highs), pairs(3, () => 1)];
    let last = backend.solve(matrix, { seconds: 30 });
    const worthAfter = (change) => {
      change();
      last = backend.solve(matrix, { seconds: 30, basis: last.basis });
      return worthOf(matrix, last);
    };
    expectNear(
      worthAfter(() => matrix.rowUpper.fill(2)),
      6,
    );
    expectNear(
      worthAfter(() => matrix.upper.fill(0, 0, 1)),
      5,
    );
    expectNear(
      worthAfter(() => matrix.cost.fill(-3, 5)),
      9,
    );
    expectNear(
      worthAfter(() => matrix.values.fill(2, 5)),
      6,
    );
    expectNear(
      worthAfter(() => backend.release()),
      6,
    );
  });

  check("ends at the true costs from a basis that needs them shifted, and still shows infeasibility", async () => {
    const backend = await loadBackend("highs", highs);
    const { basis, duals } = backend.solve(
      pairs(600, () => 1),
      { seconds: 30 },
    );
    const from = { seconds: 30, basis: { ...basis, duals } };
    const moved = pairs(600, (row) => (row % 2 ? 4 : 1.25));
    const outcome = backend.solve(moved, from);
    expectNear(worthOf(moved, outcome), 300 * 0.5 + 300 * 0.8);
    expect([...outcome.duals.subarray(0, 2)]).toEqual([expect.closeTo(-0.8), expect.closeTo(-0.5)]);
    expect(
      backend.solve(
        pairs(600, () => 3, -1),
        from,
      ).status,
    ).toBe("infeasible");
  });

  check("reports incumbents, solves within the report, stops when told, and then works again", async () => {
    const [backend, matrix] = [await loadBackend("highs", highs), packing(8, 40, { upper: 1, isInteger: true })];
    const inner = [];
    const onIncumbent = (x) =>
      inner.push([x.length, backend.solve(dense([1], [[2]], [[3, 9]]), { seconds: 30 }).x[0]]) > 0;
    expect(backend.solve(matrix, { seconds: 30, onIncumbent }).status).toBe("stopped");
    expect(inner[0]).toEqual([40, 1.5]);
    const knapsack = dense([-5, -4, -3], [[4, 3, 2]], [[-Infinity, 6]], { upper: 1, isInteger: true });
    expect([...backend.solve(knapsack, { seconds: 30, shouldStop: () => false }).x].map(Math.round)).toEqual([1, 0, 1]);
  });

  check("keeps to a time limit, and answers a signal", async () => {
    expect(await solve(SPLIT, { highs, timeLimit: 0.5 })).toMatchObject({ status: "feasible", stopped: "time" });
    expect((await solve(SPLIT, { highs, timeLimit: 100, signal: AbortSignal.timeout(400) })).stopped).toBe("signal");
  });
});

describe.skipIf(skipsWithout(NATIVE_HIGHS !== undefined))("a native HiGHS", () => {
  test("is found in the active conda environment, unless the flag says otherwise", () => {
    const env = { ...process.env, IROP_HIGHS: "", CONDA_PREFIX: dirname(dirname(NATIVE_HIGHS)) };
    const buildWith = (...flags) =>
      JSON.parse(iropc([example("workshop.irop"), "--json", ...flags], { env }).stdout).highs.build;
    expect([buildWith(), buildWith("--highs", "embedded")]).toEqual(["native", "embedded"]);
  });

  test("stops a simplex run when told, and passes on what a callback throws", async () => {
    const backend = await loadBackend("highs", NATIVE_HIGHS);
    const shouldStop = () => {
      throw new Error("from the callback");
    };
    expect(backend.solve(packing(30, 60), { seconds: 30, shouldStop: () => true }).status).toBe("stopped");
    expect(() => backend.solve(packing(30, 60), { seconds: 30, shouldStop })).toThrow("from the callback");
    expect(backend.solve(packing(30, 60), { seconds: 30, shouldStop: () => false }).status).toBe("optimal");
  });

  test("keeps no memory over a thousand solves", async () => {
    const [backend, matrix] = [await loadBackend("highs", NATIVE_HIGHS), packing(4, 1000)];
    const nativeBytesAfter = (count) => {
      for (let k = 0; k < count; k += 1) backend.solve(matrix, { seconds: 30, shouldStop: () => false });
      const { rss, heapTotal, external } = process.memoryUsage();
      return rss - heapTotal - external;
    };
    const before = nativeBytesAfter(50);
    // One copy of the matrix for each solve would be 48 MB.
    expect(nativeBytesAfter(1000) - before).toBeLessThan(24e6);
  });

  test("lets the command end at once, on an error or a closed pipe", () => {
    const env = { ...process.env, IROP_HIGHS: NATIVE_HIGHS };
    expect(iropc([example("workshop.irop"), "--set", "none=1"], { env }).status).toBe(2);
    const sweep = 'set -o pipefail; "$0" "$1" sweep "$2" --budget 0%:20%:100 | head -c 1';
    expect(spawnSync("bash", ["-c", sweep, process.execPath, COMMAND, example("workshop.irop")], { env }).status).toBe(
      0,
    );
  });

  test("ends cleanly on Ctrl-C", async () => {
    const cwd = folderWith({ "split.irop": SPLIT });
    const child = spawn(process.execPath, [COMMAND, "split.irop", "--json", "--highs", NATIVE_HIGHS], { cwd });
    const printed = child.stdout.toArray();
    setTimeout(() => child.kill("SIGINT"), 2500);
    expect((await once(child, "exit"))[1]).toBeNull();
    expect(JSON.parse((await printed).join("")).stopped).toBe("signal");
  });
});

test("a search on another solver, which began while HiGHS was loading, does not outlast Ctrl-C", async () => {
  const cwd = folderWith({ "split.irop": SPLIT });
  const env = { ...process.env, IROP_HIGHS: "embedded" };
  const child = spawn(process.execPath, [COMMAND, "split.irop", "--backend", "glpk"], {
    cwd,
    env,
    timeout: 20_000,
    killSignal: "SIGKILL",
  });
  setTimeout(() => child.kill("SIGINT"), 1500);
  expect((await once(child, "exit"))[1]).not.toBe("SIGKILL");
});

test("a build of another version or width is not used", () => {
  expect(unsuitability("1.15.1", 4)).toBeUndefined();
  expect([unsuitability("1.9.0", 4), unsuitability("2.20.0", 4), unsuitability("1.16.0", 8)]).toEqual(
    ["version 1.9.0", "version 2.20.0", "64-bit"].map((words) => expect.stringContaining(words)),
  );
});

test.runIf(process.platform === "linux")(
  "a library that does not load is an error if it is named, and a warning if it is found",
  async () => {
    const folder = folderWith({ "libhighs.so.1": "not a library" });
    expect(
      (await refusal({ file: example("workshop.irop") }, { highs: join(folder, "libhighs.so.1") })).message,
    ).toContain("native HiGHS could not be used");
    const env = { ...process.env, IROP_HIGHS: "", CONDA_PREFIX: "", LD_LIBRARY_PATH: folder };
    const { status, warnings } = JSON.parse(iropc([example("workshop.irop"), "--json"], { env }).stdout);
    expect([status, warnings]).toEqual(["optimal", [expect.stringContaining("native HiGHS could not be used")]]);
  },
);
