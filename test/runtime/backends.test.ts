/** One suite for every adapter, first on its own and then under the whole pipeline. */
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { loadBackend } from "../../packages/runtime/src/host/backends.ts";
import { BACKEND_NAMES } from "../../packages/solvers/src/backends/backend.ts";
import { example, expectNear, expectOptimal, iropc, NATIVE_HIGHS, refusal, skipsWithout } from "../support/index.ts";

const hasIpopt = await loadBackend("ipopt").then(Boolean, () => false);
const FREE = [-Infinity, Infinity];
const column = (rows, k) => Float64Array.from(rows, (row) => row[k]);

/** Minimises cost·x, with bounds [lower, upper] and rows [coefficients, lower, upper]. */
function solveOn(backend, { cost, bounds, rows, integer }) {
  const [lower, upper] = [column(bounds, 0), column(bounds, 1)];
  const indices = Int32Array.from(rows.flatMap(() => [...cost.keys()]));
  if (backend.kind === "linear") {
    const starts = Int32Array.from({ length: rows.length + 1 }, (_, row) => row * cost.length);
    const entries = { starts, indices, values: Float64Array.from(rows.flatMap(([row]) => row)) };
    const sides = { rowLower: column(rows, 1), rowUpper: column(rows, 2) };
    const whole = integer && Int32Array.from(integer);
    const matrix = { cost: Float64Array.from(cost), lower, upper, integer: whole, ...sides, ...entries };
    // An adapter may pass a problem on to its next way of trying.
    const outcomes = Array.from({ length: backend.attempts }, (_, attempt) =>
      backend.solve(matrix, { seconds: 30, attempt }),
    );
    return outcomes.find(({ status }) => status !== "failed");
  }
  const dot = (weights, x) => weights.reduce((sum, weight, k) => sum + weight * x[k], 0);
  const sided = rows.map(([row, low, high]) => (high < Infinity ? [row, high] : [row.map((a) => -a), -low]));
  const problem = {
    lower,
    upper,
    start: lower.map((least, k) => Math.min(Math.max(0, least), upper[k])),
    equality: rows.map(([, low, high]) => low === high),
    pattern: { rows: Int32Array.from(rows.flatMap((_, row) => cost.map(() => row))), columns: indices },
    hessian: () => undefined,
    evaluate: (x) => ({
      objective: dot(cost, x),
      gradient: Float64Array.from(cost),
      rows: Float64Array.from(sided, ([row, side]) => dot(row, x) - side),
      jacobian: Float64Array.from(sided.flatMap(([row]) => row)),
    }),
  };
  return backend.solve(problem, { seconds: 30 });
}

const POSITIVE = [0, Infinity];
const SOLVABLE = [
  [
    "a vertex",
    {
      cost: [-3, -2],
      bounds: [POSITIVE, POSITIVE],
      rows: [
        [[1, 1], -Infinity, 4],
        [[2, 1], -Infinity, 6],
      ],
    },
    [2, 2],
  ],
  [
    "free variables",
    {
      cost: [1, 2],
      bounds: [FREE, FREE],
      rows: [
        [[1, 1], -5, Infinity],
        [[1, -1], -Infinity, 1],
      ],
    },
    [-2, -3],
  ],
  [
    "an equality and negative bounds",
    {
      cost: [1, 0],
      bounds: [
        [-7, -1],
        [-2, 3],
      ],
      rows: [[[1, 1], -2, -2]],
    },
    [-5, 3],
  ],
];

describe.each([...BACKEND_NAMES.map((name) => [name, "embedded"]), ["highs", "native"]])(
  "%s, with the %s HiGHS",
  (name, build) => {
    const highs = build === "native" ? NATIVE_HIGHS : build;
    const check = test.skipIf(skipsWithout(highs !== undefined && (name !== "ipopt" || hasIpopt)));
    const isLinear = name !== "nlopt" && name !== "ipopt";

    check.each(SOLVABLE)("solves %s", async (_, problem, expected) => {
      const { status, x } = solveOn(await loadBackend(name, highs), problem);
      expect(status).toBe("optimal");
      for (const [k, value] of expected.entries()) expectNear(x[k], value, 1e-6);
    });

    if (isLinear) {
      check("tells infeasible from unbounded, and keeps integers", async () => {
        const backend = await loadBackend(name, highs);
        const row = (low, high) => [[2, 2], low, high];
        const bounds = [POSITIVE, POSITIVE];
        expect(solveOn(backend, { cost: [1, 1], bounds, rows: [row(-Infinity, -1)] }).status).toBe("infeasible");
        expect(solveOn(backend, { cost: [-1, 0], bounds, rows: [row(1, Infinity)] }).status).toBe("unbounded");
        expectNear(solveOn(backend, { cost: [-2, -1], bounds, rows: [row(1, 7)], integer: [1, 1] }).x[0], 3);
      });
    }

    check("proves a radius", async () => {
      const model =
        "var x[1..2] >= 0; uncertain a[1..2] nominal 1; maximize f: x[1] + x[2]; subject to c: a[1] * x[1] + a[2] * x[2] <= 1; budget 20%;";
      // With x = (0.4, 0.4) the slack is 0.2, and the radius is that over the dual norm of x.
      for (const [cover, dualNorm] of [
        ["ball(inf)", 0.8],
        ["ball(2)", 0.4 * Math.SQRT2],
        ["ball(1)", 0.4],
      ]) {
        const result = await solve(model, { backend: name, highs, cover });
        expectOptimal(result, 0.2 / dualNorm);
        expect(result.backend).toBe(name);
        expect(result.highs?.build).toBe(name === "glpk" || name === "jslp" ? undefined : build);
      }
    });

    check("names the constraints that conflict", async () => {
      const model =
        "var x; var y; uncertain u nominal 0; subject to low: x >= 2 + u; subject to high: x <= 1; subject to other: y <= 1; cover box;";
      expect(await solve(model, { backend: name, highs })).toMatchObject({
        status: "infeasible",
        conflict: ["low", "high"],
      });
    });
  },
);

test("an assertion that fails inside GLPK prints nothing, and the search goes on", () => {
  const input = `uncertain u nominal 0; uncertain v nominal 0; var x, integer; var y >= 0, integer;
    minimize f: 4.7*x - 6.06*y; subject to -x + 5*y <= 19.37 + v; subject to 4*x - (4 + v)*y <= -8.63;
    subject to (1 - 0.5*u)*x - (5 + 1.5*v)*y <= -12.63 + u + 1.5*v; budget 2.11; cover ball(inf);`;
  const { stdout, stderr } = iropc(["-", "--backend", "glpk", "--json"], { input });
  expect(stderr).toBe("");
  // Only (−19, 0) is within the budget, and it leaves 0.37 of the first row.
  expectOptimal(JSON.parse(stdout), 0.37);
});

test("a back end that cannot do a model says which can", async () => {
  const { message, hint } = await refusal({ file: example("paper-bicriteria.irop") }, { backend: "glpk" });
  expect(`${message} ${hint}`).toMatch(/glpk.*nlopt/);
});

test("dense SLSQP never gets a large problem", async () => {
  const model = "var x[1..900]; minimize f: sum(exp(x[i]) - x[i] for i in 1..900); find nominal;";
  expect((await refusal(model, { backend: "nlopt" })).message).toMatch(/too large for nlopt/);
});

test("asking for Ipopt where it is absent says how to install it", () => {
  const env = { ...process.env, IROP_IPOPT: "none" };
  const { status, stderr } = iropc([example("paper-budget.irop"), "--backend", "ipopt"], { env });
  expect(status).toBe(2);
  expect(stderr).toContain("coinor-libipopt1v5");
  expect(stderr).toMatch(/could not be loaded: .*none/);
});

test.each(["highs", "glpk"])("a bound of 1e20 is a bound for %s", async (backend) => {
  const result = await solve("var x in [0, 1e20]; var y <= 3e21; maximize f: x + y; find nominal;", { backend });
  expect([result.status, result.x]).toEqual(["optimal", { x: 1e20, y: 3e21 }]);
});

test("GLPK may stop at a wide gap, and its bound still holds", async () => {
  const weights = [23, 31, 29, 44, 53, 38, 63, 85, 89, 82];
  const worths = [92, 57, 49, 68, 60, 43, 67, 84, 87, 72];
  const matrix = {
    cost: Float64Array.from(worths, (worth) => -worth),
    lower: new Float64Array(10),
    upper: new Float64Array(10).fill(1),
    integer: new Int32Array(10).fill(1),
    rowLower: Float64Array.of(-Infinity),
    rowUpper: Float64Array.of(165),
    starts: Int32Array.of(0, 10),
    indices: Int32Array.from(weights.keys()),
    values: Float64Array.from(weights),
  };
  const { x, bound } = (await loadBackend("glpk")).solve(matrix, { seconds: 20, gap: 0.3 });
  const value = matrix.cost.reduce((sum, cost, k) => sum + cost * x[k], 0);
  // The optimum of this knapsack is 309 (Kreher and Stinson).
  expect(bound).toBeLessThanOrEqual(-309);
  expect(value).toBeLessThanOrEqual(-0.7 * 309);
});
