import { readFileSync } from "node:fs";
import { chiCdf, chiDensity, distributionOf, loadDistributions } from "@irop/model";
import { beforeAll, describe, expect, it } from "vitest";

const TABLE = JSON.parse(readFileSync(new URL("../support/distributions.json", import.meta.url), "utf8"));

const expectClose = (what, actual, expected, share = 1e-6) =>
  expect
    .soft(Math.abs(actual - expected), `${what}: ${actual} for ${expected}`)
    .toBeLessThanOrEqual(share * Math.abs(expected));

beforeAll(loadDistributions);

describe("each distribution agrees with SciPy", () => {
  it.each(TABLE.filter(({ name }) => name !== "chi"))("$name $parameters", ({ name, parameters, mean, points }) => {
    const law = distributionOf({ name, parameters, subject: "u" });
    expectClose("mean", law.mean, mean);
    expect(points.length).toBeGreaterThan(1);
    for (const [x, cdf, tail, density] of points) {
      expectClose(`cdf(${x})`, law.cdf(x), cdf);
      expectClose(`tail(${x})`, law.tail(x), tail);
      expectClose(`density(${x})`, law.density(x), density);
      // A probability that close to 1 has lost the digits of its tail.
      if (tail > 1e-6) expectClose(`cdf(quantile(${cdf}))`, law.cdf(law.quantile(cdf)), cdf, 2e-5);
    }
  });

  it.each(TABLE.filter(({ name }) => name === "chi"))("chi $parameters", ({ parameters: [dimension], points }) => {
    for (const [r, cdf, , density] of points) {
      expectClose(`cdf(${r})`, chiCdf(r, dimension), cdf);
      expectClose(`density(${r})`, chiDensity(r, dimension), density);
    }
  });
});
