import { worstCaseTask } from "@irop/compiler";
import { DEFAULT_GAPS, hasRadius, type Model, maximisesMerit, type Point } from "@irop/model";
import type { Gaps } from "@irop/optimise";
import type { Incumbent } from "@irop/robust";
import type { Basis, Session } from "@irop/solvers";
import type { Budgets, NominalCache } from "./budgets.ts";
import { confirmsInfeasible } from "./checked-bound.ts";
import { findConflict } from "./conflict.ts";
import type { Findings } from "./findings.ts";
/** What a sweep carries from one point to the next. */
export interface Memory {
  readonly nominal: NominalCache;
  neighbour?: { readonly radius?: number; readonly basis?: Basis; readonly point: Point };
}

export interface Inquiry {
  readonly session: Session;
  readonly memory: Memory;
  /** Takes the best findings so far, to be computed only if they are wanted. */
  publish(current: () => Findings): void;
  /** Told once a plan is known that will be the first answer. */
  readonly planned?: () => void;
}

export function gapsFor(model: Model, { settings: { gap } }: Session): Gaps {
  // A measure grows as up to the n-th power of a radius.
  const power =
    model.merit.kind === "radius" || !hasRadius(model.cover) || !maximisesMerit(model)
      ? 1
      : Math.min(100, Math.max(1, model.coordinates.length));
  return { convex: (gap ?? DEFAULT_GAPS.convex) / power, branching: (gap ?? DEFAULT_GAPS.branching) / power };
}

/** The findings when a task gave no point: a conflict, if it was shown to have none. */
export function withoutAnswer(model: Model, failure: Incumbent, session: Session, budgets?: Budgets): Findings {
  if (failure.state !== "infeasible") return { model, budgets, incumbent: failure };
  const task = failure.reduced.task.cover.kind === "nominal" ? failure.reduced.task : worstCaseTask(model);
  const proof = confirmsInfeasible(task, session);
  if (!proof) {
    failure.withdrawBound("The search found no plan, but its proof that there is none did not pass the check.");
    return { model, budgets, incumbent: failure };
  }
  return { model, budgets, conflict: findConflict(task, session, proof.names) };
}
