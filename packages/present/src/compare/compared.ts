import type { History, Model } from "@irop/model";
import { type ComparedPlan, fromAmount, type PlanComparison } from "@irop/runtime";

/** A comparison, with its model and its test rows. */
export interface Compared {
  readonly comparison: PlanComparison;
  readonly model: Model;
  readonly rows: History;
}

export type ReplayedPlan = ComparedPlan & Record<"served" | "survived" | "low" | "high", number>;

/** The best first, and then by the share that they serve, with those over a limit last. */
export function replayedPlans({ plans, best }: PlanComparison): [name: string, plan: ReplayedPlan][] {
  const rank = (name: string): number => Number(name === best?.name) + Number(plans[name].withinLimits);
  return Object.entries(plans)
    .filter((entry): entry is [string, ReplayedPlan] => entry[1].served !== null)
    .sort(([a, first], [b, second]) => rank(b) - rank(a) || second.served - first.served);
}

/**
 * The change of an objective from the nominal plan's, as a share of that. Both are taken in the nominal scenario, since
 * their means are over different rows.
 */
export function changeOf(plan: ComparedPlan, objective: string, { plans }: PlanComparison): number | undefined {
  const [own, base] = [plan, plans.nominal].map(({ objectives }) =>
    fromAmount(objectives[objective]?.nominal ?? "inf"),
  );
  const change = (own - base) / Math.abs(base);
  return Number.isFinite(change) && plans.nominal.status !== "unbounded" ? change : undefined;
}
