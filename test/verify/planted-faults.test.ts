/** Each reduction in turn is made too hopeful. The search may then lose its way, but the verifier must keep it honest. */

import { add, scale } from "@irop/model";
import { expect, test, vi } from "vitest";
import { runJob } from "../../packages/runtime/src/run.ts";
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
    if (!outcome || !isPlanted("elimination")) return outcome;
    return { ...outcome, rows: outcome.rows.map((row) => ({ ...row, body: add(row.body, -0.5) })) };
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
    return isPlanted("rules") ? { ...rules, bounds: rules.bounds.filter(({ name }) => name !== "q.upper") } : rules;
  };
  return { ...module, statedRules };
});
vi.mock("../../packages/compiler/src/reductions/convex-hull.ts", async (real) => {
  const module = await real();
  const claim = { name: "convex-hull", guarantee: "exact", reason: "" };
  return { convexHull: (...given) => (isPlanted("convex hull") ? claim : module.convexHull(...given)) };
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
