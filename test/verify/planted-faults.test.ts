/** Each reduction in turn is made too hopeful. The search may then lose its way, but the verifier must keep it honest. */

import { add, scale } from "@irop/model";
import { expect, test, vi } from "vitest";
import { runJob } from "../../packages/runtime/src/work/run.ts";
import { expectNear, tickClockBy } from "../support/index.ts";
import { modelOf } from "../support/inner.ts";

const plant = vi.hoisted(() => ({ faults: [] }));
const isPlanted = vi.hoisted(() => (name) => plant.faults.includes(name));
const loosened = vi.hoisted(() => (name, reduction) => ({
  ...reduction,
  apply(row) {
    const outcome = reduction.apply(row);
    // Only half of the way from the nominal scenario to the worst.
    const halved = (body) => scale(add(body, row.atNominal(row.body)), 0.5);
    // Half as far again.
    const stretched = (body) => add(scale(body, 1.5), scale(row.atNominal(row.body), -0.5));
    if (outcome && row.name === "c" && isPlanted(`tight ${name}`))
      return { ...outcome, bodies: outcome.bodies.map(stretched) };
    return outcome && isPlanted(name) ? { ...outcome, bodies: outcome.bodies.map(halved) } : outcome;
  },
}));

vi.mock("../../packages/compiler/src/reductions/support-function.ts", async (real) => ({
  supportFunction: loosened("support function", (await real()).supportFunction),
}));
vi.mock("../../packages/compiler/src/reductions/argmax.ts", async (real) => {
  const module = await real();
  return { ...module, argmax: loosened("argmax", module.argmax) };
});
vi.mock("../../packages/compiler/src/reductions/vertices.ts", async (real) => ({
  vertices: loosened("vertices", (await real()).vertices),
}));
vi.mock("../../packages/compiler/src/reductions/recourse-elimination.ts", async (real) => {
  const module = await real();
  const eliminateRecourse = (...given) => {
    const outcome = module.eliminateRecourse(...given);
    const shift = isPlanted("tight elimination") ? 0.5 : -0.5;
    if (!outcome || !(isPlanted("elimination") || shift > 0)) return outcome;
    return { ...outcome, rows: outcome.rows.map((row) => ({ ...row, body: add(row.body, shift) })) };
  };
  return { ...module, eliminateRecourse };
});
vi.mock("../../packages/optimise/src/units/units.ts", async (real) => {
  const { Units } = await real();
  return {
    Units: class extends Units {
      restored(point) {
        return super.restored(point).map((value) => (isPlanted("units") ? 1.1 * value : value));
      }
    },
  };
});
vi.mock("../../packages/compiler/src/task/rules.ts", async (real) => {
  const module = await real();
  const statedRules = (model) => {
    const rules = module.statedRules(model);
    if (isPlanted("tight rules"))
      return { ...rules, bounds: rules.bounds.map((row) => ({ ...row, body: add(row.body, 0.5) })) };
    return isPlanted("rules") ? { ...rules, bounds: rules.bounds.filter(({ name }) => name !== "q.upper") } : rules;
  };
  return { ...module, statedRules };
});
vi.mock("../../packages/compiler/src/reductions/convex-hull.ts", async (real) => {
  const module = await real();
  const claim = { name: "convex-hull", guarantee: "exact", reason: "" };
  return { convexHull: (...given) => (isPlanted("convex hull") ? claim : module.convexHull(...given)) };
});
vi.mock("../../packages/compiler/src/reductions/scaled-slopes.ts", async (real) => {
  const module = await real();
  const scaledSlopes = (...given) => {
    const outcome = module.scaledSlopes(...given);
    if (!outcome || !isPlanted("tight scaled slopes")) return outcome;
    const tightened = (row) => (row.equality ? row : { ...row, body: add(row.body, 0.5) });
    return {
      ...outcome,
      rows: new Map([...outcome.rows].map(([source, rows]) => [source, source === 0 ? rows.map(tightened) : rows])),
    };
  };
  return { ...module, scaledSlopes };
});
vi.mock("../../packages/robust/src/reformulations/worst-corner.ts", async (real) => {
  const { worstCorner } = await real();
  const { withRules } = await import("@irop/compiler");
  const { indicesWithRole } = await import("@irop/model");
  // Constant recourse, whether or not one corner is the worst.
  const always = (task) =>
    withRules(task, new Map(indicesWithRole(task.variables, "recourse").map((index) => [index, []])));
  const applies = (task) => isPlanted("tight worst corner") && task.cover.kind === "ball";
  return { worstCorner: { ...worstCorner, apply: (task) => (applies(task) ? always(task) : worstCorner.apply(task)) } };
});
vi.mock("../../packages/verify/src/verify.ts", async (real) => {
  const module = await real();
  const verifyClaim = (model, claim, ...rest) =>
    isPlanted("verifier")
      ? { verdict: "proven", proof: { method: "proven", model, claim } }
      : module.verifyClaim(model, claim, ...rest);
  return { ...module, verifyClaim };
});

/** On this thread, where the faults are. */
async function solveWith(faults, model) {
  plant.faults = faults;
  return runJob({ model: await modelOf(model), settings: {}, fixNominal: false });
}

const BASE = "var x in [0, 9]; uncertain u nominal 0, in [-9, 9]; minimize f: x; budget at 4;";

test.each([
  ["support function", `${BASE} subject to c: 2*u <= x; cover ball(2);`, 2],
  ["argmax", `${BASE} subject to c: exp(u) <= x; cover ball(inf);`, Math.log(4)],
  ["vertices", `${BASE} subject to c: (u - x/4)^2 <= x; cover ball(inf);`, 1],
  ["elimination", `${BASE} recourse q in [0, 1]; subject to c: u <= x + q; cover ball(inf);`, 5],
  ["rules", `${BASE} recourse q in [-9, 1], affine(u); subject to c: u == x - 4 + q; cover ball(inf);`, 1],
  ["units", `${BASE} subject to c: u <= x; cover ball(1);`, 4],
])("a fault in the %s reduction gives no false proof", async (fault, model, truth) => {
  // A search that is led astray need not be waited for.
  tickClockBy(20);
  expectNear((await solveWith([], model)).merit, truth);
  // Left to itself, the search reaches past the truth.
  const unchecked = await solveWith([fault, "verifier"], model);
  expect(Math.max(unchecked.merit, unchecked.bound)).toBeGreaterThan(1.01 * truth);
  const { merit, certificate } = await solveWith([fault], model);
  expect(certificate.method).toBe("proven");
  expect(merit).toBeLessThanOrEqual(truth * (1 + 1e-6));
});

test("a set that is wrongly taken to be convex does not span its hole", async () => {
  // At x = 4 the plan survives [−9, 2] and [4, 9].
  const model = `${BASE} subject to c: (u - 3)^2 >= 5 - x; cover any;`;
  expectNear((await solveWith([], model)).merit, 16);
  const { merit, certificate } = await solveWith(["convex hull"], model);
  expect(certificate.method).toBe("proven");
  expectNear(merit, 11);
});

const PAIR =
  "var x in [0, 9]; var y in [0, 9]; uncertain u nominal 0, scale 1; uncertain v nominal 0, scale 1; minimize f: x + y;";
const RULED = `${PAIR} recourse q, affine(u); subject to c: u <= x + q; subject to d: v + q <= y; subject to e: v <= y; subject to g: u <= x; budget at 4; cover ball(inf);`;

test.each([
  ["support function", `${PAIR} subject to c: u + v <= x; subject to d: u <= y; budget at 6; cover ball(inf);`, 2],
  [
    "support function",
    `${PAIR} subject to c: 3 * u + 4 * v <= x; subject to d: u <= y; budget at 6; cover ball(2);`,
    1,
  ],
  ["support function", `${PAIR} subject to c: u + 2 * v <= x; subject to d: u <= y; budget at 6; cover ball(1);`, 2],
  [
    "elimination",
    `${PAIR} recourse q in [-1, 1]; subject to c: u <= x + q; subject to d: v + q <= y; budget at 4; cover ball(1);`,
    3,
  ],
  [
    "rules",
    `${PAIR} recourse q in [-2, 2], affine(u); subject to c: u - x <= q <= u + x; subject to y == 0; budget at 1; cover ball(inf);`,
    3,
  ],
  ["scaled slopes", RULED, 2],
  [
    "worst corner",
    `${PAIR} recourse q[1..210] in [0, 1 / 105]; subject to c: u - x <= sum(q[k] for k in 1..210) - 1 <= u + x; subject to y == 0; budget at 1; cover ball(inf);`,
    2,
  ],
])("a %s that is too tight loses its bound, and gives no false optimum: %s", async (fault, model, truth) => {
  const sound = await solveWith([], model);
  expect([sound.status, sound.certificate.bound]).toEqual(["optimal", "checked"]);
  expectNear(sound.merit, truth);
  const { status, merit, bound, warnings } = await solveWith([`tight ${fault}`], model);
  expect([status, bound]).toEqual(["feasible", null]);
  expect(merit).toBeLessThan(0.99 * truth);
  expect(warnings.join()).toMatch(/bound failed its check/);
});

test("so it is with find robust, with whole decisions held, and with an infeasibility that is none", async () => {
  const model = `${PAIR} subject to c: u + v <= x; subject to d: u <= y; cover ball(2);`;
  const statusesOf = async (text) => [
    (await solveWith([], text)).status,
    (await solveWith(["tight support function"], text)).status,
  ];
  expect(await statusesOf(`${model} find robust at 1;`)).toEqual(["optimal", "feasible"]);
  expect(await statusesOf(`${model} var n in [0, 1], integer; subject to e: x + 2 * y <= 9 * n; budget at 6;`)).toEqual(
    ["optimal", "feasible"],
  );
  expect(await statusesOf(`${model} find robust at 6;`)).toEqual(["optimal", "unknown"]);
});
