/** How an answer, and today's plan, would have done in the history. */

import type { Point } from "@irop/model";
import { Replay, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { coveredRows } from "./covered.ts";
import type { BackTest, Findings } from "./findings.ts";
import { excessRegret } from "./regret.ts";

export function backTest(findings: Findings, whole: Session): BackTest | undefined {
  const { model, incumbent, budgets, nominalPlan } = findings;
  if (!model.history || !incumbent?.answer || whole.interrupted) return undefined;
  const session = timeFor("result", whole);
  const survivors = (point: Point): number[] | undefined => {
    const replay = new Replay(model, budgets?.ceilings ?? [], point, session);
    const { rows, isComplete } = replay.survivors();
    if (model.question !== "stability") return isComplete ? rows : undefined;
    const [own, optimum] = [timeFor("row count", session), budgets?.optima[0] ?? 0];
    const stable = rows.filter(
      (row) => !own.expired && excessRegret(model, point, optimum, replay.scenarioAt(row), own) === 0,
    );
    return own.expired ? undefined : stable;
  };
  const served = (point: Point, survived: readonly number[] | undefined): readonly number[] | undefined => {
    const hasBudget = model.question === "stability" || budgets?.ceilings.some((ceiling) => ceiling !== undefined);
    if (!hasBudget || survived?.length === model.history?.rows.length) return survived;
    const { rows, isComplete } = new Replay(model, [], point, session).survivors(new Set(survived));
    return isComplete ? rows : undefined;
  };
  const isChosen = incumbent.reduced.task.cover.kind === "scenarios";
  const covered = isChosen ? coveredRows(findings, session) : undefined;
  const survived = survivors(incumbent.answer.point) ?? covered;
  return {
    survived,
    byNominalPlan: nominalPlan && !model.follows?.size ? survivors(nominalPlan.point) : undefined,
    covered: covered ?? (incumbent.reduced.task.cover.kind === "any" ? survived : coveredRows(findings, session)),
    served: served(incumbent.answer.point, survived),
  };
}
