import { solve } from "irop";
import { expect, it } from "vitest";
import { expectNear } from "../support/index.ts";

const GAMMA = "~ gamma(0.1, 10), scale 1";
const BETA = "~ beta(0.2, 0.2), scale 1";

// By SciPy's quad, over the first number's quantiles, of the second's probability on each chord.
it.each([
  [GAMMA, GAMMA, "ball(2)", 1.2, 0.20863458556191813],
  [BETA, BETA, "ball(1)", 0.9, 0.570936019028315],
  [
    "~ normal(0.6, 1e-4), nominal 0, scale 1",
    "~ weibull(1, 0.3), nominal 1, scale 1",
    "ball(2)",
    1,
    0.23618355394035012,
  ],
])("measures a cover where the density is steep: %s and %s, %s at %d", async (first, second, cover, radius, truth) => {
  const { chance } = await solve(`uncertain a ${first}; uncertain b ${second}; var x;
    minimize cost: x; subject to enough: x >= a + b; cover ${cover}; find robust at ${radius};`);
  expect(chance.cover.standardError).toBeUndefined();
  expectNear(chance.cover.value, truth, 1e-7);
});
