import { meritTask } from "@irop/compiler";
import { DEFAULT_GAPS } from "@irop/model";
import { expect, test } from "vitest";
import { solverFor } from "../../packages/robust/src/solve/solve.ts";
import { Declined } from "../../packages/robust/src/solve/strategy.ts";
import { timeFor } from "../../packages/robust/src/solve/time.ts";
import { modelOf, sessionOnClock } from "../support/inner.ts";

const model = await modelOf(
  "var x in [0, 10]; uncertain u nominal 0, scale 1; subject to c: exp(u) <= x; cover ball(inf);",
);
const NONE = { reformulations: [], seed: [], probe: [], restrict: [], exact: [], improve: [], polish: [], settle: [] };

/** Solves in 100 s by a table of stand-ins, each of which spends a share of what it is given. Returns the seconds given, by name. */
async function timesUnder(tableOf) {
  const { session, pass } = await sessionOnClock(model, 100);
  const given = [];
  const row = (name, spent, more = {}) => ({
    name,
    match: () => undefined,
    ...more,
    run({ incumbent }, { remaining }) {
      given.push([name, Number(remaining.toFixed(6))]);
      pass(spent * remaining);
      more.act?.(incumbent);
    },
  });
  const incumbent = solverFor({ ...NONE, ...tableOf(row) })(meritTask(model, []), session, { gaps: DEFAULT_GAPS });
  return { given, incumbent };
}

test("phases divide the time by their weights, and settling gets what was kept back", async () => {
  const { given, incumbent } = await timesUnder((row) => ({
    restrict: [row("a", 1)],
    exact: [row("b", 1)],
    settle: [row("c", 0)],
  }));
  // 94 s in the ratio 4 : 6.
  expect(given).toEqual([
    ["a", 37.6],
    ["b", 56.4],
    ["c", 6],
  ]);
  expect(incumbent.ranOutOfTime).toBe(true);
});

test("polishing gets the last part of the time, but only from a search that has a plan", async () => {
  const expiredAt = async (candidate) => {
    const { session, pass } = await sessionOnClock(model, 100);
    let isExpired = false;
    const run = ({ incumbent }, own) => {
      incumbent.postponed = candidate;
      // Just past 70% of 94 s.
      pass(66);
      isExpired = own.expired;
    };
    const rows = { exact: [{ name: "a", match() {}, run }], polish: [{ name: "b", match() {}, run() {} }] };
    solverFor({ ...NONE, ...rows })(meritTask(model, []), session, { gaps: DEFAULT_GAPS });
    return isExpired;
  };
  expect([await expiredAt({ value: 0 }), await expiredAt(undefined)]).toEqual([true, false]);
});

test("time goes on to later phases when it is not used, or when every row declines", async () => {
  const declines = { match: () => new Declined("no") };
  const { given, incumbent } = await timesUnder((row) => ({
    restrict: [row("a", 0.5)],
    exact: [row("b", 0)],
    improve: [row("c", 1, declines)],
  }));
  expect(given).toEqual([
    ["a", 37.6],
    ["b", 75.2],
  ]);
  expect(incumbent.ranOutOfTime).toBe(false);
});

test("a strategy runs again only if it was cut short, or follows a candidate that has changed", async () => {
  const namesUnder = async (tableOf) => (await timesUnder(tableOf)).given.map(([name]) => name).join("");
  const twice = (spent) => (row) => ({ probe: [row("a", spent)], exact: [row("a", 0)] });
  expect([await namesUnder(twice(1)), await namesUnder(twice(0.5))]).toEqual(["aa", "a"]);

  const postpone = (incumbent) => {
    incumbent.postponed = { point: model.variables.start, value: -1 };
  };
  const around = (act) => (row) => {
    const follower = row("a", 1, { followsCandidate: true });
    return { restrict: [follower], exact: [row("b", 0, { act })], improve: [follower] };
  };
  expect([await namesUnder(around(postpone)), await namesUnder(around(undefined))]).toEqual(["aba", "ab"]);
});

test("nothing runs once the record is settled", async () => {
  const act = (incumbent) => incumbent.tighten({ value: Infinity });
  const { given } = await timesUnder((row) => ({ exact: [row("a", 0, { act }), row("b", 0)], settle: [row("c", 0)] }));
  expect(given).toEqual([["a", 94]]);
});

test("a tie-break takes as long again as the run, within its limits, and a result gets a moment past the end", async () => {
  const { session, pass } = await sessionOnClock(model, 100);
  const allotted = [0, 4, 50, 45.5].map((seconds) => {
    pass(seconds);
    return timeFor("tie-break", session).remaining;
  });
  expect(allotted).toEqual([1, 4, 10, 0.5]);
  pass(7);
  expect(timeFor("result", session).remaining).toBeCloseTo(0.3, 9);
});
