/** How an answer, and today's plan, would have done in the history. */

import type { Point } from "@irop/model";
import type { Session } from "@irop/solvers";
import { RESULT_SECONDS } from "../questions/description.ts";
import type { Findings } from "../questions/findings.ts";
import { coveredRows } from "./covered.ts";
import { excessRegret } from "./regret.ts";
import { Replay } from "./replay.ts";

/** The regret in each row takes a solve of its own, and nobody should wait long for that count. */
const MOST_REGRET_SECONDS = 4;

export interface BackTest {
  readonly covered?: readonly number[];
  readonly survived?: readonly number[];
  readonly byNominalPlan?: readonly number[];
}

export function backTest(findings: Findings, whole: Session): BackTest | undefined {
  const { model, solved, budgets, nominalPlan } = findings;
  if (!model.history || !solved?.answer || whole.interrupted) return undefined;
  const session = whole.withGrace(RESULT_SECONDS);
  const survivors = (point: Point): number[] | undefined => {
    const replay = new Replay(model, budgets?.ceilings ?? [], point, session);
    const { rows, isComplete } = replay.survivors();
    if (model.question !== "stability") return isComplete ? rows : undefined;
    const [own, optimum] = [session.within(MOST_REGRET_SECONDS), budgets?.optima[0] ?? 0];
    const stable = rows.filter(
      (row) => !own.expired && excessRegret(model, point, optimum, replay.scenarioAt(row), own) === 0,
    );
    return own.expired ? undefined : stable;
  };
  const isChosen = solved.reduced.task.cover.kind === "scenarios";
  const covered = isChosen ? coveredRows(findings, session) : undefined;
  const survived = survivors(solved.answer.point) ?? covered;
  return {
    survived,
    byNominalPlan: nominalPlan && !model.ruled ? survivors(nominalPlan.point) : undefined,
    covered: covered ?? (solved.reduced.task.cover.kind === "any" ? survived : coveredRows(findings, session)),
  };
}
