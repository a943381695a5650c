import { readdirSync } from "node:fs";
import { solve } from "irop";
import { erf } from "mathjs";
import { expect, test } from "vitest";
import { bisect, example, expectNear, expectOptimal, tickClockBy } from "./support/index.ts";

const normal = (z) => (1 + erf(z / Math.SQRT2)) / 2;

const CHECKS = {
  // d + d² = ε.
  "paper-budget.irop": (result) => expectOptimal(result, (Math.sqrt(3) - 1) / 2),
  "paper-extreme.irop": (result) => expectOptimal(result, 0.1 ** 0.01),
  "paper-bicriteria.irop": (result) => {
    // Proposition 5.1: W = [2x − 5, d₂], with d₂ ≤ x − 1 and x (d₂ − 1) + exp d₂ ≤ 1. Search x on a grid.
    const upper = (x) =>
      Math.min(
        x - 1,
        bisect((d) => x * (d - 1) + Math.exp(d) - 1, 0, 1),
      );
    const grid = Array.from({ length: 30_001 }, (_, k) => 1 + k / 20_000);
    expectOptimal(result, Math.max(...grid.map((x) => normal(upper(x)) - normal(2 * x - 5))));
  },
  "feasibility-radius.irop": (result) => expectOptimal(result, REFERENCE.feasibility),
  "workshop.irop": (result) => expectOptimal(result, REFERENCE.workshop),
  "production-plan.irop": (result) => expectOptimal(result, REFERENCE.production),
  "power-plants.irop": (result) => expectOptimal(result, REFERENCE.plants),
  "depots/depots.irop": (result) => expectOptimal(result, REFERENCE.depots),
  "inventory.irop": (result) => expectOptimal(result, REFERENCE.inventory),
  "outages.irop": (result) => expectOptimal(result, REFERENCE.outages),
  "grid/grid.irop": (result) => expectOptimal(result, REFERENCE.grid),
  // The demand costs 93,000 and takes 370 hours, of which 320 are in the shift.
  "dairy/dairy.irop": (result) =>
    expectOptimal(
      result,
      bisect((r) => 93_000 * (1 + r) + 90 * (1 + 3 * r) * (370 * (1 + r) - 320) - 1.05 * 97_500, 0, 1),
    ),
  // With every time 1 + r as long, the best plan earns 1 / (1 + r) of the optimum.
  "joinery/joinery.irop": (result) => expectOptimal(result, 1 / 0.9 - 1),
  "bakery/bakery.irop": (result) => expectOptimal(result, REFERENCE.bakery),
  "bakery/takings.irop": (result) => expectOptimal(result, REFERENCE.takings),
  "blend.mps": (result) => expectOptimal(result, REFERENCE.blend),
  // The route by the bridge takes 60 against 70 on the direct road to it, and they differ in three roads.
  "stability-radius.irop": (result) => expectOptimal(result, 10 / 3),
  // At the centre, haulage is 120 and each of three distances is 10.
  "resilience-radius.irop": (result) => expectOptimal(result, 30 / Math.sqrt(300)),
  "design-centring.irop": (result) => expectOptimal(result, REFERENCE.centring),
  "resonance.irop": (result) => {
    // With s = speed², the unsafe speeds lie between the roots of s² − 1.96 s + 8/9.
    const [low, high] = [-1, 1].map((sign) => Math.sqrt(0.98 + sign * Math.sqrt(0.98 ** 2 - 8 / 9)));
    expectNear(result.merit, 1 - (high - low) / 3, 2e-4);
    expect(result.cover.intervals).toHaveLength(2);
  },
  "gearbox.irop": ({ merit, standardError, chance }) => {
    expect(Math.abs(merit - REFERENCE.gearbox)).toBeLessThan(4 * standardError + 1e-3);
    expect(Object.keys(chance.fails)[0]).toBe("pitting");
  },
  "spare-parts.irop": ({ x, merit, standardError }) => {
    const chance =
      normal((x["carry[oil]"] - 40) / 8) *
      normal((x["carry[coolant]"] - 25) / 6) *
      normal((x["carry[hydraulic]"] - 15) / 5);
    expect(Math.abs(merit - chance)).toBeLessThan(4 * standardError);
    expectNear(chance, REFERENCE.spares, 2e-3);
  },
};

/** From SciPy, by the hand-written counterparts in support/references.py. */
const REFERENCE = {
  feasibility: 0.95918367,
  blend: 0.0054185862,
  workshop: 0.057428414,
  production: 0.039628508,
  plants: 0.1062963,
  centring: 0.87945892,
  spares: 0.86227261,
  gearbox: 0.95652641,
  depots: 0.089436088,
  inventory: 0.12256705,
  grid: 0.63657129,
  bakery: 0.92307692,
  takings: 6.939094,
  outages: 2,
};

test.each(readdirSync(example(""), { recursive: true }).filter((name) => /\.(irop|mps)$/.test(name)))(
  "%s",
  async (name) => {
    tickClockBy(0.1);
    const options = name.endsWith(".mps") ? { uncertain: ["cost", "matrix"], budget: "1%" } : {};
    CHECKS[name](await solve({ file: example(name) }, options));
  },
);

test("the bicriteria example follows its data", async () => {
  // With no slack at all, x = 2 and W = [0, 0].
  const { merit, x } = await solve({ file: example("paper-bicriteria.irop") }, { data: { e1: 0, e2: 0 } });
  expect(merit).toBeLessThan(1e-6);
  expectNear(x.x, 2);
});
