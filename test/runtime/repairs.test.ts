import fc from "fast-check";
import { solve } from "irop";
import { describe, expect, test } from "vitest";
import { expectNear, folderWith, forAll, iropc } from "../support/index.ts";
import { listOf } from "../support/methods.ts";

function expectRepairs({ status, repairs }, expected) {
  expect([status, Object.keys(repairs).sort()]).toEqual(["infeasible", Object.keys(expected).sort()]);
  for (const [name, amount] of Object.entries(expected)) expectNear(repairs[name] / amount, 1, 2e-4);
}

const summaryOf = (text, ...flags) => iropc(["m.irop", ...flags], { cwd: folderWith({ "m.irop": text }) }).stdout;

describe("each repair is the least that will do alone", () => {
  const supply = (
    yields,
    stocks,
    short,
    kind,
    unit = 1,
  ) => `set I = 1..${yields.length}; param a[I] = [${yields}]; param s[I] = [${stocks}];
    var x[I] >= 0${kind}; minimize cost: 1e9 + sum(x[i] for i in I); subject to stock[i in I]: ${unit} * x[i] <= ${unit} * s[i];
    subject to need: sum(a[i] * x[i] for i in I) >= sum(a[i] * s[i] for i in I) + ${short}; find nominal;`;

  test("with and without integers, in any units, and for few or many candidates", async () => {
    const sizes = fc.constantFrom(3, 30, 120).chain((count) => fc.tuple(listOf(count, 1, 9), listOf(count, 1, 50)));
    const cases = fc.tuple(sizes, fc.integer({ min: 1, max: 40 }), fc.boolean(), fc.constantFrom(1, 1e-6, 1e6));
    await forAll(cases, 8, async ([[yields, stocks], short, isWhole, unit]) => {
      const whole = isWhole && yields.length < 100;
      const more = (a) => unit * (whole ? Math.ceil(short / a) : short / a);
      expectRepairs(await solve(supply(yields, stocks, short, whole ? ", integer" : "", unit)), {
        need: short,
        ...Object.fromEntries(yields.map((a, k) => [`stock[${k + 1}]`, more(a)])),
      });
    });
  });

  test("a row that cannot make up the shortfall alone is none, however many there are", async () => {
    const result =
      await solve(`var x[1..150] >= 0; subject to want[i in 1..150]: x[i] >= (if mod(i, 50) == 0 then 9 else 1);
      subject to room: sum(x[i] for i in 1..150) <= 169; find nominal;`);
    expectRepairs(result, { room: 5, "want[50]": 5, "want[100]": 5, "want[150]": 5 });
    expect(Object.keys(result.repairs)[0]).toBe("room");
  });

  test("in a nonlinear model, and over a cover", async () => {
    const disc = "var x; var y; subject to disc: x^2 + y^2 <= 2; subject to line: x + y >= 4; find nominal;";
    expectRepairs(await solve(disc), { disc: 6, line: 2 });
    const robust = `var x >= 0; uncertain u nominal 10; subject to meet: x >= u; subject to cap: 2 * x <= 22; cover ball(inf); find robust at 3;`;
    expectRepairs(await solve(robust), { meet: 2, cap: 4 });
  });

  test("an easing that betters the optimum tightens the budgets, and must allow for that", async () => {
    // Each optimum is max(1, (20 − a) / 10), and the limits multiply to 3 times its square.
    const text = `var x in [1, 10]; var y in [1, 10]; uncertain u nominal 1; minimize mass: x; minimize stress: y;
      subject to strength: x * y >= 20 * u; budget mass: 50%; budget stress: 100%; cover ball(inf);`;
    expectRepairs(await solve(text), { "budget mass": 2, "budget stress": 8 / 3, strength: 17 });
    expect((await solve(text.replace("20 * u", "20 * u - 17.001"))).status).toBe("optimal");
    expect(summaryOf(text)).toContain("a budget on stress of 234% would do");
  });
});

test("where no single repair will do, the fewest rows that will together", async () => {
  // Easing "shared" by 20 is a greater share than easing a, b and c, but it is one row.
  const result =
    await solve(`var x; subject to shared: x <= 1; subject to a: x >= 21; subject to b: 2 * x >= 40; subject to c: 3 * x >= 57;
    var z in [0, 1]; subject to far: z >= 3; find nominal;`);
  expectRepairs(result, { shared: 20, far: 2 });
  expect(result.repairsTogether).toBe(true);
});

test("the summary says which way a limit has to move", () => {
  const said = summaryOf(
    "var x; var y; subject to sum: x + y == 10; subject to spec: 1 <= x <= 3; subject to cap: y <= 4; find nominal;",
  );
  for (const words of [
    "lowering the right side of sum by 3",
    "raising the upper limit of spec by 3",
    "3 more of cap would do",
  ])
    expect(said).toContain(words);
});

test("a plan that is held is told what it breaks, with its recourse at its best", async () => {
  const text = `var x >= 0; recourse buy in [0, 2]; uncertain u nominal 10; minimize cost: x + 3 * buy;
    subject to meet: x + buy >= u; subject to least: x >= 9.5; budget 5%; cover ball(inf);`;
  const result = await solve(text, { fix: { x: { x: 9 } } });
  expect(Object.keys(result.violated)).toEqual(["least", "budget cost"]);
  expectNear(result.violated.least, 0.5);
  expectNear(result.violated["budget cost"], 1.5);
  expect(await solve(text)).not.toHaveProperty("repairs");
});
