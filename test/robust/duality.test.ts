/** The rules that make a row finite by duality, against closed forms. */

import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, forAll } from "../support/index.ts";
import { dot, listOf, methodsFor } from "../support/methods.ts";

const worstOf = async (text) => {
  const result = await solve(text);
  expect([result.status, result.certificate.method]).toEqual(["optimal", "proven"]);
  return result.objectives.f.worst;
};

describe("the Fenchel dual", () => {
  const FREE = "uncertain u[1..3] nominal 0; var t; minimize f: t; find robust;";

  test("a square is met at its vertex, on ranges with no end", () =>
    // The greatest c·u − k·‖u‖² is ‖c‖² / 4k.
    forAll(listOf(4, 1, 9), 4, async ([k, ...c]) => {
      const text = `${FREE} param c[1..3] = [${c}]; subject to sum(c[i] * u[i] - ${k} * u[i]^2 for i in 1..3) <= t;`;
      expect(await methodsFor(text)).toContain("fenchel-dual");
      expectNear(await worstOf(text), dot(c, c) / (4 * k));
    }));

  test.each([
    ["sum(abs(u[i]) for i in 1..3)", 12],
    ["sqrt(sum(u[i]^2 for i in 1..3))", 13],
  ])("the least multiple of %s that holds a slope down is its dual norm", async (norm, dual) => {
    const text = `${FREE.replace("var t;", "var t >= 0;")} subject to 3 * u[1] - 4 * u[2] + 12 * u[3] - t * ${norm} <= 0;`;
    expectNear(await worstOf(text), dual);
  });

  test("each piece of a maximum gets its own dual", async () => {
    const text = `${FREE} subject to max(2 * u[1], 1 - 6 * u[2]) - sum(u[i]^2 for i in 1..3) <= t;`;
    expectNear(await worstOf(text), 1 + 9);
  });

  test.each([
    ["a convex term", "u[1] + u[2]^2 - u[3]^2 <= t"],
    ["a weight of either sign", "u[1] - t * (u[2]^2 + u[3]^2) <= 1"],
    ["a decision inside the norm", "u[1] - abs(u[2] - t) - abs(u[3]) <= t"],
  ])("it declines %s", async (_, row) => {
    expect(await methodsFor(`${FREE} subject to ${row};`)).not.toContain("fenchel-dual");
  });
});

describe("a conic set", () => {
  const on = (
    c,
    set,
  ) => `param c[1..${c.length}] = [${c}]; set I = 1..${c.length}; uncertain u[I] nominal 0; var x in [1, 2];
    minimize f: sum(c[i] * u[i] * x for i in I); cover scaled { ${set} } find robust at 2;`;

  test("a ball within a plane sees only the spread of the slopes", () =>
    forAll(listOf(4, -9, 9), 2, async (c) => {
      const text = on([...c, 20], "sum(u[i] for i in I) == 0; sum(u[i]^2 for i in I) <= 1;");
      const mean = dot([...c, 20], [1, 1, 1, 1, 1]) / 5;
      expect(await methodsFor(text)).not.toContain("discretisation");
      expectNear(await worstOf(text), 2 * Math.hypot(...[...c, 20].map((entry) => entry - mean)));
    }));

  test("a ball that a budget cuts is worst where the two meet", async () => {
    // u = (0.8, 0.6) is on the circle and on the line, and (2, 1.8) lies between their normals.
    expectNear(await worstOf(on([2, 1.8], "u[1]^2 + u[2]^2 <= 1; abs(u[1]) + abs(u[2]) <= 1.4;")), 2 * 2.68);
  });

  test("the support of a product is the sum of those of its parts", async () => {
    expectNear(await worstOf(on([3, 4, 1, -7], "u[1]^2 + u[2]^2 <= 1; abs(u[3]) + abs(u[4]) <= 1;")), 2 * (5 + 7));
  });

  test("a p-norm is convex, and its dual is Hölder's", async () => {
    expectNear(
      await worstOf(on([1, 2], "(abs(u[1])^3 + abs(u[2])^3)^(1 / 3) <= 1;")),
      2 * (1 + 2 ** 1.5) ** (1 / 1.5),
      1e-4,
    );
  });

  test("it declines a set that is convex but no cone", async () => {
    expect(await methodsFor(on([1, 2], "exp(u[1]) + exp(u[2]) <= 3; u[1] >= -1; u[2] >= -1;"))).toContain(
      "discretisation",
    );
  });
});

describe("an interior point", () => {
  test("it solves a norm of many free operands", () =>
    // With x = 1/n + y and Σy = 0, the best μ·x − r·‖x‖ is the mean less √((r² − ‖μ − mean‖²) / n).
    forAll(listOf(24, 0, 9), 2, async (mu) => {
      const text = `param mu[1..24] = [${mu}]; uncertain u[i in 1..24] nominal mu[i], scale 1; var x[1..24];
        maximize f: sum(u[i] * x[i] for i in 1..24); subject to sum(x[i] for i in 1..24) == 1; cover ball(2); find robust at 40;`;
      const mean = mu.reduce((sum, entry) => sum + entry) / 24;
      const result = await solve(text);
      expectNear(result.objectives.f.worst, mean - Math.sqrt((1600 - dot(mu, mu) + 24 * mean ** 2) / 24));
      expect([result.status, result.certificate.bound]).toEqual(["optimal", "checked"]);
    }));
});

describe("coefficient matching", () => {
  const fitting = (target) => `uncertain u nominal 1, in [0, 2]; var a; var b; var c; minimize f: a + 10 * b + 100 * c;
    subject to a + b * u + c * u^2 == ${target}; find robust;`;

  test("a polynomial vanishes with its coefficients", () =>
    forAll(listOf(2, 1, 2), 1, async ([p, q]) => {
      expect(await methodsFor(fitting(`(${p} + ${q} * u)^2`))).toContain("coefficient-matching");
      expectNear(await worstOf(fitting(`(${p} + ${q} * u)^2`)), p * p + 20 * p * q + 100 * q * q);
    }));

  test("it declines any other function", async () => {
    expect(await methodsFor(fitting("exp(u)"))).not.toContain("coefficient-matching");
  });
});

describe("minimax", () => {
  const choosing = (
    c,
    recourse = "in [0, 1]",
    more = "",
  ) => `param c[1..4] = [${c}]; uncertain p[i in 1..4] nominal c[i], scale 5;
    var now in [0, 1]; recourse y[1..4] ${recourse}; minimize f: 7 * now + sum(p[i] * y[i] for i in 1..4);
    subject to now + sum(y[i] for i in 1..4) >= 2; ${more} cover ball(1); find robust at 1;`;

  test("it agrees with the prices that an adversary would raise", () =>
    forAll(listOf(4, 1, 9), 5, async (c) => {
      // The value is the greatest 2λ − Σ max(λ − pᵢ, 0) − max(λ − 7, 0), with 5 to spend on the prices below λ.
      const atLevel = (level) =>
        2 * level -
        Math.max(
          0,
          c.reduce((sum, price) => sum + Math.max(0, level - price), -5),
        ) -
        Math.max(0, level - 7);
      expect(await methodsFor(choosing(c))).toContain("minimax");
      expectNear(await worstOf(choosing(c)), Math.max(...Array.from({ length: 241 }, (_, k) => atLevel(k / 12))));
    }));

  test("the worst scenario that it shows is one that recourse cannot dodge", async () => {
    const { worst, scenario } = (await solve(choosing([3, 3, 3, 3]))).objectives.f;
    expectNear(worst, 8.5);
    expect(Object.values(scenario)).toEqual(new Array(4).fill(expect.closeTo(4.25, 6)));
  });

  test.each([
    ["whole recourse", "binary", ""],
    ["a second uncertain row", "in [0, 1]", "subject to p[1] * y[1] + y[2] <= 30;"],
  ])("it declines %s", async (_, recourse, more) => {
    expect(await methodsFor(choosing([1, 2, 3, 4], recourse, more))).not.toContain("minimax");
  });
});
