/** The status and the certificate are decided here and nowhere else. */

import { maximisesMerit } from "@irop/model";
import { answered, type Findings, meritOf } from "@irop/questions";
import { type Measured, memoOf } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Result, Status } from "./result.ts";

export interface Standing {
  readonly status: Status;
  readonly merit?: Measured;
  readonly bound?: number;
  /** Set when the merit is finite, and too large for a double. */
  readonly overflows?: boolean;
}

/** Why the verifier has not proven the plan, or one of the pieces of `cover any`. */
export function whyUnproven({ incumbent, survived }: Findings): string | undefined {
  const certificate = incumbent?.answer?.certificate;
  if (survived?.proofs?.length !== survived?.intervals?.length)
    return "the pieces of the cover: the verifier could not confirm one";
  return certificate?.method === "sampled" ? certificate.reason : undefined;
}

/** The verifier can check only a set that is listed. */
export function whyUnlisted({ incumbent, survived }: Findings): string | undefined {
  if (incumbent?.reduced.task.cover.kind !== "any" || survived?.intervals || survived?.complete) return undefined;
  const isExact = survived !== undefined && survived.standardError === undefined && incumbent.reduced.task.objective;
  return `the cover is all that the decision survives, and only ${isExact ? "a formula measures" : "samples measure"} it`;
}

/** Whether an infinite merit is that of an endless set, and no overflow. */
function hasNoEnd(findings: Findings, session: Session): boolean {
  const { model, survived } = findings;
  const { incumbent, reduced, point } = answered(findings);
  if (survived || incumbent.state === "unbounded" || incumbent.answer?.value === -Infinity) return true;
  const region = memoOf(model, session).regions.of(reduced.cover.setAt(point), point);
  return model.coordinates.some((index) => !region.extent(index).every(Number.isFinite));
}

export function standingOf(findings: Findings, session: Session): Standing {
  const { model, budgets, survived } = findings;
  const { incumbent, reduced } = answered(findings);
  const searched = meritOf(incumbent, session);
  const merit = maximisesMerit(model) ? (survived ?? searched.merit) : undefined;
  if (merit?.value === Infinity && !hasNoEnd(findings, session))
    return { status: "feasible", merit: { value: Number.MAX_VALUE }, overflows: true };

  const ceiling = (survived?.complete && incumbent.meetsBound ? merit?.value : searched.bound) ?? Infinity;
  const bound = ceiling < Infinity ? Math.max(ceiling, merit?.value ?? -Infinity) : undefined;
  const isProven = whyUnproven(findings) === undefined && budgets?.proven !== false;
  const isCapped =
    maximisesMerit(model) &&
    (model.merit.kind === "probability" || (model.merit.kind === "volume" && bound !== undefined));
  if (isProven && (merit?.value === Infinity || (incumbent.state === "unbounded" && !isCapped)))
    return { status: "unbounded", merit };

  const underflows =
    merit?.value === 0 && reduced.cover.goal?.factors !== undefined && Number.isFinite(incumbent.answer?.value);
  if (underflows) return { status: "feasible", merit };
  // `optimal` needs all of: the verifier's proof, a proven budget, an exact merit, and a bound that meets it.
  const isExact =
    !maximisesMerit(model) || (merit !== undefined && merit.standardError === undefined && bound !== undefined);
  return {
    status: isProven && isExact && !whyUnlisted(findings) && incumbent.meetsBound ? "optimal" : "feasible",
    merit,
    bound,
  };
}

export function stopOf(
  { incumbent, budgets }: Findings,
  status: Status,
  session: Session,
  isFinal: boolean,
): Result["stopped"] {
  if (status !== "feasible" && status !== "unknown") return undefined;
  if (session.interrupted) return "signal";
  return !isFinal || session.expired || incumbent?.ranOutOfTime || budgets?.ranOutOfTime ? "time" : undefined;
}

/** The status of an answer whose budgets rest on other solves. */
export const restingOn = (status: Status, others: readonly Status[]): Status =>
  (status === "optimal" || status === "unbounded") && others.some((other) => other !== "optimal") ? "feasible" : status;
