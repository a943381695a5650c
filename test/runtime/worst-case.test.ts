import { solve, verify } from "irop";
import { describe, expect, it } from "vitest";
import { expectNear } from "../support/index.ts";

const DATA = `param A[1..3] = [12, 8, 11]; param B[1..3] = [3, 9, 7];
  uncertain a nominal 10, in [0, 20]; uncertain b nominal 5, in [0, 10];
  history (w in 1..3) { a = A[w]; b = B[w]; }`;
const supply = (recourse) => `${DATA} var x in [0, 10]; recourse y >= 0${recourse};
  minimize cost: 2 * x + 3 * y; subject to meet: x + y >= a + b;`;

describe("find robust", () => {
  // The greatest row sum is 11 + 7, of which x takes 10.
  it.each(["", ", integer", ", affine(a, b)"])("covers every row of a history, with recourse%s", async (recourse) => {
    const model = `${supply(recourse)} cover scenarios; find robust over cover;`;
    const result = await solve(model);
    expect([result.status, result.cover.scenarios.length]).toEqual(["optimal", 3]);
    expectNear(result.objectives.cost.worst, 2 * 10 + 3 * 8);
    expect(result.objectives.cost.scenario).toEqual({ a: 11, b: 7 });
    expect((await verify(model, result)).verdict).toBe("proven");
  });

  it.each([
    ["scenarios", "find robust over cover"],
    ["ball(2)", "find robust at"],
    ["box", "no fixed size"],
  ])("warns that it passes over cover %s", async (cover, cure) => {
    const { warnings, objectives } = await solve(`${supply("")} cover ${cover}; find robust;`);
    expect(warnings.join()).toContain(cure);
    expect(objectives.cost.scenario).toEqual({ a: 20, b: 10 });
  });

  it("gives each objective its own worst scenario", async () => {
    const { objectives } = await solve(`uncertain a nominal 0; uncertain b nominal 0; var x in [1, 2];
      minimize cost: x + 3 * a - 4 * b; maximize gain: x + b; cover ball(2); find robust at 5;`);
    expectNear(objectives.cost.scenario.a, 3);
    expectNear(objectives.cost.scenario.b, -4);
    expectNear(objectives.gain.scenario.b, -5);
  });
});
