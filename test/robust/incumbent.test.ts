import { meritTask, reduce } from "@irop/compiler";
import { expect, test } from "vitest";
import { prove } from "../../packages/robust/src/oracles/proof.ts";
import { claimAt, Incumbent } from "../../packages/robust/src/solve/incumbent.ts";
import { modelOf, pointOf, sessionOnClock } from "../support/inner.ts";

// A plan x survives the radius x, and in the curved model its logarithm.
const LINEAR = "var x in [0, 10]; uncertain u nominal 0, scale 1; subject to c: u <= x; cover ball(inf);";
const CURVED = LINEAR.replace("u <=", "exp(u) <=");

async function recordOf(text) {
  const model = await modelOf(text);
  const { session } = await sessionOnClock(model, 10);
  const reduced = reduce(meritTask(model, []));
  const at = (x, radius) => {
    const point = pointOf(reduced.problem.variables, { x });
    point[reduced.cover.radius.index] = radius;
    return { point, value: -radius };
  };
  const proven = (x, radius) => ({
    ...at(x, radius),
    certificate: prove(model, claimAt(reduced, at(x, radius).point), session).proof,
  });
  const sampled = (x, radius, isCutShort = false) => ({
    ...at(x, radius),
    certificate: { method: "sampled", reason: "", isCutShort },
  });
  return { record: new Incumbent(reduced), at, proven, sampled };
}

const within = (gap, value) => ({ value, widthAt: (best) => -gap * best.value });

test("it keeps the best answer and the greatest bound, and closes when they are within the gap", async () => {
  const { record, proven } = await recordOf(LINEAR);
  record.tighten(within(0.01, -10));
  record.tighten(within(0.01, -20));
  record.offer(proven(10, 9));
  record.offer(proven(5, 5));
  expect([record.answer.value, record.bound, record.state]).toEqual([-9, -10, "open"]);
  record.offer(proven(10, 9.95));
  expect([record.bound, record.state]).toEqual([-10, "closed"]);
});

test("a proof serves no point that claims more, and no other plan", async () => {
  const { record, at, proven } = await recordOf(LINEAR);
  const { certificate } = proven(5, 4);
  record.offer({ ...at(5, 4.5), certificate });
  record.prefer({ ...at(6, 4), certificate });
  expect(record.answer).toBeUndefined();
  record.offer({ ...at(5, 4), certificate });
  expect(record.best.value).toBe(-4);
});

test.each(["before", "after"])("an answer that comes %s a bound that it beats withdraws that bound", async (order) => {
  const { record, proven } = await recordOf(LINEAR);
  const steps = [() => record.offer(proven(5, 5)), () => record.tighten(within(0.01, -4))];
  for (const step of order === "before" ? steps : steps.toReversed()) step();
  expect([record.bound, record.state]).toEqual([-Infinity, "open"]);
});

test("an infinite bound proves infeasibility only while there is no answer", async () => {
  const { record, proven } = await recordOf(LINEAR);
  record.tighten({ value: Infinity });
  expect(record.state).toBe("infeasible");
  record.offer(proven(1, 1));
  expect(record.state).toBe("open");
});

test("a sampled answer closes nothing, and is given only where it is far better in a curved model", async () => {
  const { record, proven, sampled } = await recordOf(CURVED);
  record.offer(proven(10, 2));
  record.offer(sampled(10, 2.1));
  record.offer(sampled(10, 3, true));
  expect([record.answer.value, record.leader.value]).toEqual([-2, -3]);
  expect(record.whyOpen).toMatch(/could not be proven/);

  const far = await recordOf(CURVED);
  far.record.offer(far.proven(10, 1));
  far.record.offer(far.sampled(10, 2.3));
  far.record.tighten(within(0.01, -2.31));
  expect([far.record.answer.value, far.record.meetsBound, far.record.state]).toEqual([-2.3, true, "open"]);

  const linear = await recordOf(LINEAR);
  linear.record.offer(linear.proven(10, 1));
  linear.record.offer(linear.sampled(10, 9));
  expect(linear.record.answer.value).toBe(-1);
});

test("a tie-break replaces a proven answer only by a proven one", async () => {
  const { record, proven, sampled } = await recordOf(LINEAR);
  record.offer(proven(10, 4));
  record.prefer(sampled(5, 4));
  expect(record.answer.point[0]).toBe(10);
  record.prefer(proven(4, 4));
  expect(record.answer.point[0]).toBe(4);
});

test("a search that diverges leaves no bound", async () => {
  const { record, proven } = await recordOf(LINEAR);
  record.offer(proven(5, 5));
  record.tighten(within(0.01, -5));
  record.diverge(false);
  expect([record.state, record.bound, record.meetsBound]).toEqual(["diverging", -Infinity, false]);
});
