/** What to mend first: the merit that easing each limit would gain, and the forecasts that bear the blame. */

import { meritTask } from "@irop/compiler";
import {
  type Expr,
  hasRole,
  inScenario,
  MEASURE_STEP,
  mentions,
  type Point,
  type Scenario,
  withValues,
} from "@irop/model";
import { extended } from "@irop/relaxation";
import { type Answer, type Incumbent, type MeasureKind, measureCover } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { blameOf } from "./blame.ts";
import { answered, type Findings, type Limit, type Limiting } from "./findings.ts";
import { recourseIn } from "./limiting.ts";
import { sizeOf } from "./row-size.ts";

/** A gain is for easing a constraint by this share of its size. */
const EASED_BY = 0.01;
/** Each scenario takes a recourse problem of its own, and beyond so many the critical one stands in. */
const MOST_SCENARIOS = 20;

/** The merit that a unit of the finite problem's objective is worth. */
function meritPerUnit(incumbent: Incumbent, session: Session): number {
  const { task, cover } = incumbent.reduced;
  const answer = incumbent.answer as Answer;
  const step = MEASURE_STEP * (Math.abs(answer.value) || 1);
  if (!cover.radius)
    return cover.goal
      ? (cover.goal.meritOf(answer.value - step) - cover.goal.meritOf(answer.value)) / step
      : Number.NaN;
  if (task.model.merit.kind === "radius") return 1;
  const measureAt = (radius: number): number =>
    measureCover(
      incumbent.reduced,
      withValues(answer.point, cover.design, () => radius),
      task.model.merit.kind as MeasureKind,
      session,
      1 / 8,
    )?.value ?? Number.NaN;
  return (measureAt(step - answer.value) - measureAt(-answer.value)) / step;
}

/** The plan in a scenario, with recourse that works there. */
function pointsIn(
  findings: Findings,
  { recourse }: Limiting,
  session: Session,
): (scenario: Scenario, body: Expr) => Point {
  const { reduced, point } = answered(findings);
  const { model, ceilings, variables } = reduced.task;
  const known = new Map<string, Point>();
  const scratch = point.slice();
  let moved: readonly number[] = [];
  return (scenario, body) => {
    if (!mentions(body, hasRole(variables, "recourse"))) {
      // A copy of the plan for each row would take as long as rows times columns.
      for (const index of moved) scratch[index] = point[index];
      moved = scenario.coordinates;
      for (let k = 0; k < moved.length; k += 1) scratch[moved[k]] = scenario.values[k];
      return scratch;
    }
    const key = `${scenario.coordinates} ${scenario.values}`;
    if (!known.has(key) && known.size < MOST_SCENARIOS && !session.expired)
      known.set(key, recourseIn(meritTask(model, ceilings), point, scenario, session));
    // The critical scenario lends its recourse, and none of its errors.
    const lent = (): Point =>
      withValues(extended(recourse?.point ?? point, reduced.problem), model.coordinates, (index) => point[index]);
    return known.get(key) ?? inScenario(lent(), scenario);
  };
}

export function withSensitivities(
  findings: Findings,
  limiting: Limiting,
  session: Session,
): Pick<Findings, "forecasts"> & { limiting: Limiting } {
  const { incumbent } = answered(findings);
  if (!limiting.priced?.length) return { limiting };
  const [worth, pointIn] = [meritPerUnit(incumbent, session), pointsIn(findings, limiting, session)];
  const limits = limiting.limits.map((limit): Limit => {
    const { row, multiplier, scenario } = limit;
    const gain =
      row && multiplier !== undefined
        ? worth * multiplier * EASED_BY * sizeOf(row.body, pointIn(scenario, row.body))
        : Number.NaN;
    return Number.isFinite(gain) ? { ...limit, gain } : limit;
  });
  return {
    limiting: { ...limiting, limits: limits.sort((a, b) => (b.gain ?? 0) - (a.gain ?? 0)) },
    forecasts: blameOf(incumbent, limiting.priced, pointIn, session),
  };
}
