import { loadDistributions } from "@irop/model";
import { answer } from "@irop/questions";
import { solve } from "irop";
import { describe, expect, it } from "vitest";
import { comparisons, headline, proofLines } from "../../packages/present/src/index.ts";
import { openSession } from "../../packages/runtime/src/open-session.ts";
import { buildResult } from "../../packages/runtime/src/result/build.ts";
import { freshMemory } from "../../packages/runtime/src/solve-job.ts";
import { modelOf } from "../support/inner.ts";

async function wordsOf(text, changes = {}) {
  const [result, model] = [{ ...(await solve(text)), ...changes }, await modelOf(text)];
  const lead = headline(result, model);
  return {
    lead,
    all: [lead, ...comparisons(result, model), ...proofLines(result, model), ...result.warnings].join("\n"),
  };
}

describe("a headline says no more than is proven", () => {
  const shaped = "uncertain u nominal 0, in [-5, 5]; design w in [0, 3]; subject to c: u <= 4; merit w;";
  const pair = (range) => `uncertain d[1..2] nominal 10${range}; subject to c: d[1] + d[2] <= 22;`;
  it.each([
    [`${shaped} cover where { abs(u) <= w; abs(u - 2) >= 0.6; }`, "which lie within [-3, 3]"],
    [`${shaped} cover where { abs(u) <= w; }`, "any u in [-3, 3]"],
    [`${pair("")} cover budgeted(0.5);`, "any error up to 2 in 1 of 2"],
    [`${pair(", in [9.5, 20]")} cover ball(inf);`, "within the ranges"],
  ])("%s", async (model, words) => expect((await wordsOf(model)).lead).toContain(words));
});

describe("an estimate", () => {
  const product = (limit) => `uncertain a ~ normal(1, 0.1); uncertain b ~ normal(1, 0.1);
    subject to c: a * b <= ${limit}; cover any; merit probability;`;

  it("is not 100% where no sample fails", async () => {
    const { lead, all } = await wordsOf(product(9));
    expect(lead).toMatch(/sampled.*likely above 99\.99/);
    expect(all).not.toContain("100%");
  });

  it("is not a floor when the run is stopped", async () => {
    const { lead } = await wordsOf(product(1.2), { stopped: "time" });
    expect(lead).toContain("probability of about 9");
    expect(lead).not.toContain("at least");
  });

  it("is the merit of each answer on the way", async () => {
    const model = await modelOf(`var x[1..2] in [0, 3]; uncertain a ~ normal(1, 0.3); uncertain b ~ normal(1, 0.3);
      subject to c: a <= x[1]; subject to d: a + b <= x[2]; subject to e: x[1] + x[2] <= 4; cover any; merit probability;`);
    await loadDistributions();
    let kept = null;
    const session = await openSession({ backend: "auto" }, model, { interrupted: () => Boolean(kept), atPause() {} });
    const publish = (current) => {
      kept ??= current();
    };
    const last = answer(model, false, { session, memory: freshMemory("nothing"), publish });
    for (const { merit, standardError } of [kept, last].map((findings) => buildResult(findings, session)))
      expect(merit).toBeGreaterThan(standardError);
  });
});

it("a tail too thin for a double is not 100%", async () => {
  const { all } = await wordsOf("uncertain a ~ normal(0, 1); subject to c: a <= 10; cover any; merit probability;");
  expect(all).toContain("over 99.99999999%");
  expect(all).not.toContain("100%");
});

describe("infeasibility is put down to its cause", () => {
  it.each([
    ["var x; subject to c: x + u == 7;", '"c" cannot hold.', '"recourse"'],
    ["var x >= 0; subject to c: x + u == 7;", '"c" cannot hold.', '"recourse"'],
    ["var x; subject to c: x >= u; subject to d: abs(u) <= 2;", '"d" cannot hold.', "cover where"],
    ["var x <= 2; subject to c: x >= u;", "within the variables' bounds", "Narrow the ranges"],
    ["var x integer; subject to c: 0.2 <= x <= 0.8;", "in integers.", "nominal scenario either"],
  ])("%s", async (rows, cause, cure) => {
    const { lead, all } = await wordsOf(`uncertain u nominal 1, in [0, 3]; ${rows} find robust;`);
    expect(lead).toContain(cause);
    expect(all).toContain(cure);
  });
});
