import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { variable } from "@irop/model";
import { verifyClaim } from "@irop/verify";
import { solve, verify } from "irop";
import { expect, test } from "vitest";
import { example, expectNear, folderWith, iropc } from "../support/index.ts";
import { indexOf, modelOf, pointOf } from "../support/inner.ts";

const DATA = "var x in [0, 3]; uncertain a nominal 0, in [-9, 9]; uncertain b nominal 0, in [-9, 9];";
const ROWS = {
  linear: "subject to c: a + 2*b <= x; subject to d: -a - b <= 2;",
  curved: "subject to c: (a - 0.2)^2 + exp(b) + b^2 <= x;",
  recourse: "recourse q in [-1, 1]; subject to c: a + 2*b - q <= x; subject to d: -a - b + q <= 2;",
};
const scaled = (values, factor) =>
  values && Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value * factor]));

/** Every cover here is centred on 0, so this stretches it. */
function stretched(result, factor) {
  const { radius, lower, upper, axes, intervals } = result.cover;
  const cover = {
    ...result.cover,
    radius: radius && radius * factor,
    lower: scaled(lower, factor),
    upper: scaled(upper, factor),
    axes: scaled(axes, factor),
    intervals: intervals?.map((ends) => ends.map((end) => end * factor)),
  };
  return { ...result, cover, design: scaled(result.design, factor) };
}

const COVERS = [
  "cover ball(1);",
  "cover ball(2);",
  "cover ball(inf);",
  "cover budgeted(1.5);",
  "param C[1..2, 1..2] = [[2, 1], [1, 2]]; cover ellipsoid(C);",
  "cover ellipsoid;",
  "cover box;",
  "cover scaled { a >= -1; b >= -1; a + b <= 1; }",
  "design s in [0.01, 9]; cover where { abs(a) + abs(b) <= s; } merit s;",
  "design s in [0, 9]; cover image (v in [-1, 1], w in [-1, 1]) { a = s*v; b = s*v*w; } merit s;",
];

test.each(COVERS.flatMap((cover) => Object.keys(ROWS).map((kind) => [kind, cover])))(
  "a %s claim on %s is proven, and refuted once stretched by 1 percent",
  async (kind, cover) => {
    const model = `${DATA} ${ROWS[kind]} ${cover}`;
    const result = await solve(model, { gap: 1e-3 });
    const { bound, ...verification } = await verify(model, result);
    expect([verification, bound === "checked"]).toEqual([
      { format: 1, verdict: "proven" },
      result.certificate.bound === "checked",
    ]);
    const verdict = await verify(model, stretched(result, 1.01));
    expect(verdict.verdict).toBe("refuted");
    expect(verdict.violation).toBeGreaterThan(0);
  },
);

test("the pieces of cover any are checked one by one", async () => {
  const model = "uncertain u nominal 0, in [-9, 9]; subject to c: cos(u) >= 0.5; cover any;";
  const result = await solve(model);
  expect((await verify(model, result)).verdict).toBe("proven");
  const { scenario, violation } = await verify(model, stretched(result, 1.01));
  expectNear(violation, 0.5 - Math.cos(scenario.u));
});

test("a witness is checked, and not believed", async () => {
  const model = await modelOf(
    "uncertain u nominal 0; recourse q in [-1, 1]; subject to c: q^3 + q >= u; cover ball(inf);",
  );
  const [u, q] = ["u", "q"].map((name) => indexOf(model.variables, name));
  const tools = { solveLinear: () => ({}), shouldStop: () => false };
  const verdictOn = (radius, rule) =>
    verifyClaim(
      model,
      { plan: pointOf(model.variables, {}), set: { kind: "radius", radius }, ceilings: [] },
      { rule: new Map([[q, rule]]) },
      tools,
    ).verdict;
  const one = { op: "constant", value: 1 };
  expect(verdictOn(1.9, one)).toBe("proven");
  expect(verdictOn(2.1, one)).not.toBe("proven");
  expect(verdictOn(2.1, { op: "constant", value: 5 })).not.toBe("proven");
  expect(verdictOn(2.1, variable(u))).not.toBe("proven");
  expect(verdictOn(2.1, variable(q))).not.toBe("proven");
});

test("a plan that leaves a fixed value is refuted", async () => {
  const model = "var z in [0, 1]; fix z = 1; uncertain u nominal 0; subject to u <= 2; cover ball(inf);";
  const result = await solve(model);
  expect((await verify(model, result)).verdict).toBe("proven");
  expect(await verify(model, { ...result, x: { z: 0.25 } })).toMatchObject({ verdict: "refuted", violation: 0.75 });
});

test("a plan outside its bounds, or not whole, is refuted", async () => {
  const model = "var n in [0, 5], integer; uncertain u nominal 0; subject to c: u <= n; cover ball(1);";
  const result = await solve(model);
  for (const n of [6, 4.5])
    expect((await verify(model, { ...result, x: { n }, cover: { ...result.cover, radius: 1 } })).verdict).toBe(
      "refuted",
    );
});

test("iropc verify ends with 0 for a true claim, and with 1 and a scenario for a false one", async () => {
  const [model, file] = [example("power-plants.irop"), join(folderWith(), "plan.json")];
  const result = await solve({ file: model });
  const check = (claim, ...flags) => {
    writeFileSync(file, JSON.stringify(claim));
    return iropc(["verify", model, "--result", file, ...flags]);
  };
  expect(check(result)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^proven/) });
  const wider = check({ ...result, cover: { ...result.cover, radius: 1.01 * result.cover.radius } }, "--json");
  expect([wider.status, Object.keys(JSON.parse(wider.stdout))]).toEqual([
    1,
    ["format", "verdict", "constraint", "scenario", "violation", "bound"],
  ]);
  const cheaper = {
    investment: { ...result.objectives.investment, limit: 0.99 * result.objectives.investment.nominal },
  };
  expect(check({ ...result, objectives: cheaper }).stdout).toMatch(/^refuted.*budget investment/s);
  expect(check({ x: {} }).stderr).toMatch(/plan\.json/);
});
