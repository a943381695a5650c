/** The status is decided here and nowhere else. */

import { maximisesMerit, SOLVER_TOLERANCE } from "@irop/model";
import { type Answer, type Findings, type Measured, memoOf, meritOf, type Solved } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { Result, Status } from "./result.ts";

export interface Standing {
  readonly status: Status;
  readonly merit?: Measured;
  readonly bound?: number;
  /** Set when the merit is finite, and too large for a double. */
  readonly overflows?: boolean;
}

export function standingOf({ model, budgets, survived }: Findings, solved: Solved, session: Session): Standing {
  const own = meritOf(solved, session);
  const measured = survived ?? own.merit;
  const isExact =
    survived?.complete === true && (solved.closed || (model.merit.kind === "probability" && survived.value === 1));
  const ceiling = isExact ? survived.value : own.bound;
  const isProven = solved.answer?.doubt === undefined && budgets?.proven !== false;
  const hasNoEnd = (): boolean => {
    const region = memoOf(model, session).regions.of(
      solved.reduced.cover.setAt((solved.answer as Answer).point),
      (solved.answer as Answer).point,
    );
    return (
      survived !== undefined ||
      solved.answer?.value === -Infinity ||
      model.coordinates.some((index) => !region.extent(index).every(Number.isFinite))
    );
  };
  if (measured?.value === Infinity && solved.unbounded !== "proven" && !hasNoEnd())
    return { status: "feasible", merit: { value: Number.MAX_VALUE }, overflows: true };
  const bound =
    ceiling === undefined || !(ceiling < Infinity) ? undefined : Math.max(ceiling, measured?.value ?? -Infinity);
  const isEndless =
    !maximisesMerit(model) ||
    model.merit.kind === "radius" ||
    model.merit.kind === "expression" ||
    (model.merit.kind === "volume" && bound === undefined);
  if (isProven && (measured?.value === Infinity || (solved.unbounded === "proven" && isEndless)))
    return { status: "unbounded", merit: measured };
  // `optimal` needs all of: the verifier's proof, a proven budget, an exact merit, and a bound that meets it.
  const isExactMerit =
    !maximisesMerit(model) || (measured !== undefined && measured.standardError === undefined && bound !== undefined);
  const underflows =
    measured?.value === 0 && solved.reduced.cover.goal?.factors !== undefined && Number.isFinite(solved.answer?.value);
  const isClosed =
    solved.closed ||
    (measured !== undefined &&
      bound !== undefined &&
      bound - measured.value <= SOLVER_TOLERANCE * Math.abs(measured.value));
  return {
    status: isProven && isExactMerit && isClosed && !underflows ? "optimal" : "feasible",
    merit: measured,
    bound: underflows ? undefined : bound,
  };
}

export function stopOf(
  { solved, budgets }: Findings,
  status: Status,
  session: Session,
  isFinal: boolean,
): Result["stopped"] {
  if (status !== "feasible" && status !== "unknown") return undefined;
  return session.interrupted
    ? "signal"
    : !isFinal || session.expired || solved?.ranOutOfTime || budgets?.ranOutOfTime
      ? "time"
      : undefined;
}
