/** What is worked out about a finished answer, beyond the claim itself. */

import { decisionsOf, meritTask, objectiveTask, type Task, withFixed } from "@irop/compiler";
import {
  type Claim,
  evaluate,
  hasRecourse,
  hasRole,
  indicesWithRole,
  inScenario,
  type Model,
  mentions,
  NOMINAL,
  type Point,
  PROMISED_SHARE,
  type Scenario,
  variableCost,
} from "@irop/model";
import type { Session } from "@irop/solvers";
import { measureCover } from "../measure/cover-measure.ts";
import { hasLaws } from "../measure/joint-law.ts";
import type { Answer } from "../oracles/task-oracle.ts";
import { solveTask } from "../solve/solve-task.ts";
import type { Solved } from "../solve/task-search.ts";
import { measureSurvived } from "./any-set.ts";
import type { Findings } from "./findings.ts";
import { findLimiting, type Limiting } from "./limiting.ts";
import { onCoverOf, REFINING_GAPS, refiningSeconds } from "./refinements.ts";

/** The ceilings of the other objectives, eased by what an answer may exceed them by. */
const otherCeilings = (ceilings: Claim["ceilings"], which: number | undefined): Claim["ceilings"] =>
  ceilings.map((ceiling, k) =>
    k === which || ceiling === undefined ? undefined : ceiling + (PROMISED_SHARE / 2) * Math.abs(ceiling),
  );

/** The plan held, with the recourse that is best for an objective in one scenario. */
function bestRecourse(
  model: Model,
  plan: Point,
  scenario: Scenario,
  which: number | undefined,
  ceilings: Claim["ceilings"],
  session: Session,
): Answer | undefined {
  const moved = new Map([
    ...decisionsOf(model, plan),
    ...scenario.coordinates.map((index, k): [number, number] => [index, scenario.values[k]]),
  ]);
  const there = { ...model, variables: withFixed(model.variables, moved), fixed: new Map() };
  const task = objectiveTask(
    { ...meritTask(there, otherCeilings(ceilings, which)), cover: { kind: "nominal" } },
    which,
  );
  const solved = solveTask(task, session.within(refiningSeconds(session, 1) / 4), {
    gaps: REFINING_GAPS,
    start: inScenario(plan.slice(0, model.variables.count), scenario),
  });
  return solved.unbounded ? undefined : solved.answer;
}

const hasSameDecisions = ({ variables }: Model, first: Point, second: Point): boolean =>
  indicesWithRole(variables, "var").every((index) => first[index] === second[index]);

/** With recourse, an objective's value in a scenario is the best that recourse can make of it within the other budgets. */
function withRecourse(
  task: Task,
  { solved: found, budgets }: Findings,
  limiting: Limiting,
  session: Session,
): Pick<Findings, "limiting" | "adjusted" | "atNominal"> {
  const solved = found as Solved;
  const { model, ceilings } = task;
  const { level, which: optimised } = solved.reduced.task;
  const { point } = solved.answer as Answer;
  const adjustedOnes = [...model.objectives.keys()].filter((which) =>
    mentions(model.objectives[which].body, hasRole(model.variables, "recourse")),
  );
  const variables = withFixed(model.variables, decisionsOf(model, point));
  const isSpent = (which: number): boolean =>
    limiting.isTight && limiting.limits.some(({ name }) => name === `budget ${model.objectives[which].name}`);
  const worstOfObjective = (which: number): { worst?: number; scenario?: Scenario } => {
    if (level !== undefined && which === optimised) return { worst: point[level], scenario: limiting.worst };
    // Where two budgets limit the cover together, neither leaves the other any room.
    if (isSpent(which)) return { worst: ceilings[which] };
    const held = onCoverOf(
      {
        ...meritTask(
          model,
          ceilings.map((ceiling, k) => (k === which ? undefined : ceiling)),
        ),
        variables,
      },
      solved,
    );
    const worst =
      held &&
      solveTask(objectiveTask(held, which), session.within(refiningSeconds(session, 2)), {
        gaps: REFINING_GAPS,
        start: point.slice(0, model.variables.count),
      });
    if (!worst?.answer || worst.unbounded) return {};
    const scenario = model.question === "robust" ? findLimiting({ model, solved: worst }, session).worst : undefined;
    return { worst: worst.answer.value, scenario };
  };
  // The nominal optimum comes with its best recourse.
  const optimum =
    model.objectives.length === 1 && budgets?.plan && hasSameDecisions(model, budgets.plan, point)
      ? budgets.plan
      : undefined;
  const nominals = (adjustedOnes.length > 0 || !model.reported ? adjustedOnes : [undefined]).map(
    (which) => optimum ?? bestRecourse(model, point, NOMINAL, which, ceilings, session)?.point,
  );
  const adjusted = new Map(
    adjustedOnes.map((which, k) => [
      which,
      {
        nominal: nominals[k] && evaluate(variableCost(model.objectives[which]), nominals[k]),
        ...worstOfObjective(which),
      },
    ]),
  );
  // Where an objective depends on it, the recourse that is shown is the best, and not just one that works.
  const { recourse } = limiting;
  const best =
    recourse && adjustedOnes.length > 0 && !isSpent(adjustedOnes[0])
      ? bestRecourse(
          model,
          inScenario(recourse.point, {
            coordinates: model.coordinates,
            values: model.coordinates.map((index) => point[index]),
          }),
          recourse.scenario,
          adjustedOnes[0],
          ceilings,
          session,
        )
      : undefined;
  return {
    adjusted,
    atNominal: nominals[0],
    limiting: recourse && best ? { ...limiting, recourse: { ...recourse, point: best.point } } : limiting,
  };
}

function chanceOf(task: Task, { solved, survived }: Findings, session: Session): Findings["chance"] {
  const { model } = task;
  if (
    !solved?.answer ||
    !hasLaws(model) ||
    ["scenarios", "hull", "fitted"].includes(model.cover.kind) ||
    session.settings.brief ||
    session.expired
  )
    return undefined;
  if (survived && model.merit.kind === "probability") return { works: survived, cover: survived };
  const works = measureSurvived(meritTask(model, task.ceilings), solved.answer.point, "probability", session, 1 / 8);
  if (survived) return { works, cover: works };
  const cover = measureCover(
    solved.reduced,
    solved.answer.point,
    "probability",
    session,
    model.merit.kind === "probability" ? 1 : 1 / 8,
  );
  // The decision works throughout its cover, whatever the samples say.
  return { works: works && cover ? { ...works, value: Math.max(works.value, cover.value) } : works, cover };
}

export function described(
  task: Task,
  findings: Findings,
  whole: Session,
): Pick<Findings, "limiting" | "adjusted" | "atNominal" | "chance"> {
  const session = whole.withGrace(RESULT_SECONDS);
  const limiting = findLimiting(findings, session);
  const isAdjusted = hasRecourse(task.model) && task.cover.kind !== "nominal";
  return {
    limiting,
    ...(isAdjusted && withRecourse(task, findings, limiting, session)),
    chance: chanceOf(task, findings, whole),
  };
}

/** The time that turning an answer into a result gets, once the time is up. */
export const RESULT_SECONDS = 0.3;
