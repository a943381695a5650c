import { loadDistributions, type Scenario, type ScenarioSet } from "@irop/model";
import { allowanceOf, withCheckedCover } from "@irop/questions";
import { allOf, type Verdict } from "@irop/verify";
import type { Job } from "../job.ts";
import { openSession } from "../open-session.ts";
import { scenarioOf } from "../result/build.ts";
import { claimOfResult } from "../result/claim.ts";
import { type Result, toAmount, type Verification } from "../result/result.ts";
import { recheckBound } from "../stored/bound.ts";
import { fromFarOrigins } from "../stored/far-origins.ts";
import { checkShape } from "../stored/shape.ts";
import { againstFixed, againstWorsts, hasStatedChance, withMerit } from "../stored/stated-values.ts";
import { checkClaim, withSwitches } from "../stored/witnesses.ts";

export async function checkResult(job: Job, stored: unknown, origin: string): Promise<Verification> {
  checkShape(stored, "claim", origin);
  const { cover } = stored as Result;
  if (!job.model.averages?.length && !cover?.around && cover?.kind !== "wasserstein")
    return checkClaims(
      { ...job, model: { ...job.model, cover: { ...job.model.cover, doubt: undefined } } },
      stored,
      origin,
    );
  const { inOwnNames, inExtensiveForm } = await import("../averages/stored.ts");
  const form = inExtensiveForm(job.model, stored as Result, origin);
  return inOwnNames(await checkClaims({ ...job, model: form.model }, form.stored, origin));
}

async function checkClaims(
  { model: written, settings, fixNominal }: Job,
  stored: unknown,
  origin: string,
): Promise<Verification> {
  const asWritten = claimOfResult(written, stored, origin);
  const stated = fromFarOrigins(asWritten);
  const { model: claimed, ceilings, worsts, sets, optimum = 0, origins } = stated;
  if (claimed.laws.size > 0 || (stated.merit ?? 0) > 0) await loadDistributions();
  const session = await openSession(settings, claimed);
  const model = withCheckedCover({ ...claimed, fixed: new Map() }, session);
  const plan = withSwitches(model, stated.plan, session);
  const regret = model.question === "stability" ? allowanceOf(model.objectives[0], optimum) : undefined;
  const checkSet = (set: ScenarioSet): Verdict => {
    const claim = { plan, set: withMerit(set, { ...stated, model }, origin, session), ceilings, regret };
    const verdict = checkClaim(model, claim, session);
    return verdict.verdict === "proven" ? (againstWorsts(model, claim, worsts, session) ?? verdict) : verdict;
  };
  const verdict =
    againstFixed(claimed, plan) ?? allOf(sets.length > 0 ? sets : [{ kind: "radius", radius: 0 } as const], checkSet);
  const inUsersTerms = ({ coordinates, values }: Scenario): Scenario => ({
    coordinates,
    values: values.map((value, k) => value + (origins?.get(coordinates[k]) ?? 0)),
  });
  const ofBound = recheckBound(asWritten.model, stored as Result, fixNominal, origin, session);
  if (verdict.verdict === "refuted")
    return {
      format: 1,
      verdict: "refuted",
      constraint: verdict.constraint,
      scenario: scenarioOf(model, inUsersTerms(verdict.scenario)),
      violation: toAmount(verdict.violation),
      ...ofBound,
    };
  if (verdict.verdict === "undecided") return { format: 1, verdict: "undecided", reason: verdict.reason, ...ofBound };
  return sets.length > 0 || hasStatedChance({ ...stated, model, plan }, origin)
    ? { format: 1, verdict: "proven", ...ofBound }
    : {
        format: 1,
        verdict: "undecided",
        reason: "the cover is all that the decision survives, and the result does not list it",
      };
}
