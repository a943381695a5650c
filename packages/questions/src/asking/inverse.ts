/** The inverse question: budgets first, then the search for the greatest merit, then the refinements and comparisons. */

import { meritTask, type Task } from "@irop/compiler";
import { hasIntegers, hasRadius, hasRecourse, type Model, ROUNDING } from "@irop/model";
import { type Answer, hasChoice, Incumbent, isLinearModel, solveTask, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { type Budgets, findBudgets, replacesOptimum } from "./budgets.ts";
import { checkBound } from "./checked-bound.ts";
import { described } from "./description.ts";
import type { Findings } from "./findings.ts";
import { givenStart } from "./given-start.ts";
import { gapsFor, type Inquiry, withoutAnswer } from "./inquiry.ts";
import { preferMargins } from "./margins.ts";
import { survivedBy } from "./merit.ts";
import { nominalPlanOf } from "./nominal-plan.ts";
import { confirmUnbounded, openEnds, preferBestWorstCase } from "./refinements.ts";
import { startOf } from "./start.ts";

/** The share of the usual samples that measure an answer on the way. */
const INTERIM_EFFORT = 1 / 8;

/** Under `cover any`, an answer that cannot be measured is none. */
function findingsOf(task: Task, budgets: Budgets, incumbent: Incumbent, session: Session, effort = 1): Findings {
  const { model } = task;
  if (!incumbent.answer || incumbent.reduced.task.cover.kind !== "any") return { model, budgets, incumbent };
  const survived = survivedBy(task, incumbent, session, effort);
  return { model, budgets, survived, incumbent: survived && incumbent };
}

/** While the nominal problem is being solved, its best plan so far is an answer already. */
function provisional(model: Model, budgets: Budgets, session: Session): Findings {
  if (model.fixed.size > 0 || !hasRadius(model.cover) || hasRecourse(model) || !isLinearModel(model))
    return { model, budgets };
  const options = { gaps: gapsFor(model, session), start: budgets.plan, phases: ["seed"] } as const;
  return { model, budgets, incumbent: solveTask(meritTask(model, budgets.ceilings), session, options) };
}

function withinBudgets(model: Model, budgets: Budgets, inquiry: Inquiry): Findings {
  const { session, memory, publish } = inquiry;
  if (budgets.failure) return withoutAnswer(model, budgets.failure, session);
  const task = meritTask(model, budgets.ceilings);
  const given = givenStart(task, session);
  const start = given.point ?? startOf(task, budgets, inquiry);
  if (start instanceof Incumbent) return withoutAnswer(model, start, session, budgets);

  inquiry.planned?.();
  const wantsMargins = model.prefersMargins && hasChoice(task);
  let [seen, isOutdated]: [Answer | undefined, boolean] = [undefined, false];
  const onChange = (current: Incumbent): void => {
    const { best } = current;
    if (!budgets.proven && best && best !== seen)
      isOutdated ||= replacesOptimum(model, best.point, memory.nominal, session);
    seen = best;
    if (!isOutdated)
      publish(() => findingsOf(task, budgets, current, timeFor("interim result", session), INTERIM_EFFORT));
  };
  const searching = wantsMargins ? timeFor("before margins", session) : session;
  const incumbent = solveTask(task, budgets.proven ? searching : searching.until(() => isOutdated), {
    gaps: gapsFor(model, session),
    start,
    keepsUpWithStart: given.point !== undefined,
    basis: memory.neighbour?.basis ?? (model.fixed.size === 0 ? budgets.basis : undefined),
    prices: budgets.prices,
    budgetSlack: budgets.budgetSlack,
    guess: memory.neighbour?.radius,
    onChange,
  });
  if (isOutdated) return withinBudgets(model, findBudgets(model, session, memory.nominal, { step: "known" }), inquiry);
  const findings = { ...findingsOf(task, budgets, incumbent, session), warnings: given.warnings };
  if (!findings.incumbent || !incumbent.answer) return findings;
  publish(() => findings);
  const [{ radius }, { point }] = [incumbent.reduced.cover, incumbent.answer];
  memory.neighbour = { radius: radius && point[radius.index], basis: radius && incumbent.duals.basis, point };

  const checked = checkBound(incumbent, session);
  confirmUnbounded(task, incumbent, session);
  const margins = model.prefersMargins ? preferMargins(task, incumbent, session) : undefined;
  if (!margins) preferBestWorstCase(task, incumbent, session);
  openEnds(incumbent, session);
  return {
    ...findings,
    checked,
    margins: margins?.byName,
    warnings: [...given.warnings, ...(margins?.warnings ?? [])],
    ...described(task, findings, session),
    nominalPlan: nominalPlanOf(task, budgets, incumbent, start, session),
  };
}

const hasSameCeilings = (first: Budgets["ceilings"], second: Budgets["ceilings"]): boolean =>
  first.every(
    (ceiling, k) => ceiling === undefined || Math.abs(ceiling - (second[k] ?? 0)) <= ROUNDING * Math.abs(ceiling),
  );

/**
 * An answer first. Where the proof of the nominal optimum may be long, in a nonlinear model or one of two stages with integers,
 * a rough one sets the budget, and the proof gets the time that the answer leaves. A better nominal plan moves the limit.
 */
export function answerInverse(model: Model, inquiry: Inquiry): Findings {
  const { session, memory, publish } = inquiry;
  const onPlan = (current: () => Budgets): void => publish(() => provisional(model, current(), session));
  const isRough = (hasRecourse(model) && hasIntegers(model)) || !isLinearModel(model);
  const step = isRough ? "rough nominal" : "nominal";
  const rough = findBudgets(model, session, memory.nominal, { step, onPlan: hasIntegers(model) ? onPlan : undefined });
  const first = withinBudgets(model, rough, inquiry);
  const isOnlyProofMissing = first.budgets?.ranOutOfTime && (first.incumbent?.meetsBound || first.incumbent?.isEndless);
  if (!(isOnlyProofMissing || rough.failure?.ranOutOfTime) || session.isNearlyOver) return first;

  const budgets = findBudgets(model, session, memory.nominal, { step: rough.failure ? "nominal program" : "nominal" });
  if (rough.failure) return withinBudgets(model, budgets, inquiry);
  const { ceilings } = first.budgets as Budgets;
  if (budgets.failure) return first;
  if (hasSameCeilings(ceilings, budgets.ceilings)) return { ...first, budgets: { ...budgets, ceilings } };
  // The first answer spends more than the budget that is now known.
  const second = withinBudgets(model, budgets, inquiry);
  return second.incumbent?.answer ? second : first;
}
