/** What is worked out about a finished answer, beyond the claim itself. */

import {
  ceilingsAt,
  meritTask,
  nominalTask,
  objectiveTask,
  planVariables,
  type Task,
  withFixed,
  withPlanHeld,
} from "@irop/compiler";
import {
  type Claim,
  evaluate,
  hasRecourse,
  indicesWithRole,
  isFreeRecourse,
  type Model,
  mentions,
  type Point,
  PROMISED_SHARE,
  type Scenario,
  variableCost,
} from "@irop/model";
import {
  chanceOfPlan,
  failuresOf,
  hasLaws,
  type Incumbent,
  measureCover,
  normalChance,
  solveTask,
  timeFor,
} from "@irop/robust";
import type { Session } from "@irop/solvers";
import { answered, type Findings, type Limiting } from "./findings.ts";
import { findLimiting } from "./limiting.ts";
import { hasSameDecisions } from "./nominal-plan.ts";
import { onCoverOf, REFINING_GAPS } from "./refinements.ts";
import { withSensitivities } from "./sensitivities.ts";

/** The ceilings of the other objectives, eased by what an answer may exceed them by. */
const otherCeilings = (ceilings: Claim["ceilings"], which: number | undefined): Claim["ceilings"] =>
  ceilings.map((ceiling, k) =>
    k === which || ceiling === undefined ? undefined : ceiling + (PROMISED_SHARE / 2) * Math.abs(ceiling),
  );

/** A point of the model in one scenario, with the free recourse that is best there for an objective. */
function bestRecourse(
  model: Model,
  point: Point,
  which: number | undefined,
  ceilings: Claim["ceilings"],
  session: Session,
): Point | undefined {
  const held = [...indicesWithRole(model.variables, "var"), ...model.coordinates, ...(model.follows?.keys() ?? [])];
  const variables = withFixed(model.variables, new Map(held.map((index) => [index, point[index]])));
  const there = { ...model, variables, fixed: new Map(), follows: undefined };
  const { answer, isEndless } = solveTask(
    nominalTask(meritTask(there, otherCeilings(ceilings, which)), which),
    timeFor("comparison", session),
    {
      gaps: REFINING_GAPS,
      start: point.slice(0, variables.count),
    },
  );
  return isEndless ? undefined : answer?.point;
}

/** With recourse, an objective's value in a scenario is the best that recourse can make of it within the other budgets. */
function withRecourse(
  task: Task,
  findings: Findings,
  limiting: Limiting,
  session: Session,
): Pick<Findings, "limiting" | "adjusted" | "atNominal"> {
  const { incumbent, reduced, point } = answered(findings);
  const [{ model, ceilings }, { budgets }] = [task, findings];
  const { level, which: optimised } = reduced.task;
  const adjustedOnes = [...model.objectives.keys()].filter((which) =>
    mentions(model.objectives[which].body, isFreeRecourse(model)),
  );
  // Under a rule a budget can be tight though better recourse would leave slack, so there it takes a multiplier.
  const isSpent = (which: number): boolean =>
    limiting.isTight &&
    limiting.limits.some(({ objective, multiplier }) => objective === which && (multiplier || !reduced.task.rules));
  const worstOfObjective = (which: number): { worst?: number; scenario?: Scenario } => {
    if (level !== undefined && which === optimised) return { worst: point[level], scenario: limiting.worst };
    // Where two budgets limit the cover together, neither leaves the other any slack.
    if (isSpent(which)) return { worst: ceilings[which] };
    const others = ceilings.map((ceiling, k) => (k === which ? undefined : ceiling));
    const held = onCoverOf(withPlanHeld(meritTask(model, others), point), incumbent);
    const start = point.slice(0, planVariables(model).count);
    const worst =
      held &&
      solveTask(objectiveTask(held, which), timeFor("worst objective", session), { gaps: REFINING_GAPS, start });
    if (!worst?.answer || worst.isEndless) return {};
    const scenario = model.question === "robust" ? findLimiting({ model, incumbent: worst }, session).worst : undefined;
    // A search that was cut short may know less than the proof of the limit does.
    return { worst: Math.min(worst.answer.value, ceilings[which] ?? Infinity), scenario };
  };
  // The nominal optimum comes with its best recourse.
  const optimum =
    model.objectives.length === 1 && budgets?.plan && hasSameDecisions(model, budgets.plan, point)
      ? budgets.plan
      : undefined;
  const nominals = (adjustedOnes.length > 0 || !model.reported ? adjustedOnes : [undefined]).map(
    (which) => optimum ?? bestRecourse(model, point, which, ceilings, session),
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
      ? bestRecourse(model, recourse.point, adjustedOnes[0], ceilings, session)
      : undefined;
  return {
    adjusted,
    atNominal: nominals[0],
    limiting: recourse && best ? { ...limiting, recourse: { ...recourse, point: best } } : limiting,
  };
}

function chancesOf(task: Task, { incumbent, survived }: Findings, session: Session): Findings["chance"] {
  const { model } = task;
  if (
    !incumbent?.answer ||
    !hasLaws(model) ||
    ["scenarios", "hull", "fitted"].includes(model.cover.kind) ||
    session.settings.brief ||
    session.expired
  )
    return undefined;
  const plain = meritTask(
    model,
    task.serviceLevel === undefined ? task.ceilings : ceilingsAt(task, incumbent.answer.point),
  );
  const chances = chancesOfWorking(plain, incumbent, survived, session);
  const fails = failuresOf(plain, incumbent.answer.point, timeFor("chances of failure", timeFor("result", session)));
  return { ...chances, fails };
}

function chancesOfWorking(
  plain: Task,
  incumbent: Incumbent,
  survived: Findings["survived"],
  session: Session,
): Findings["chance"] {
  const [{ model }, { point }] = [plain, answered({ incumbent })];
  if (survived && model.merit.kind === "probability") {
    const value = survived.standardError === undefined ? undefined : normalChance(plain, point);
    return value === undefined ? { works: survived, cover: survived } : { works: { value }, cover: { value } };
  }
  const works = chanceOfPlan(plain, point, session, 1 / 8);
  if (survived) return { works, cover: works };
  const cover = measureCover(
    incumbent.reduced,
    point,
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
): Pick<Findings, "limiting" | "adjusted" | "atNominal" | "chance" | "forecasts"> {
  const session = timeFor("result", whole);
  const found = findLimiting(findings, session);
  const { limiting, forecasts } =
    task.objective || session.settings.brief
      ? { limiting: found, forecasts: undefined }
      : withSensitivities(findings, found, session);
  const isAdjusted = hasRecourse(task.model) && task.cover.kind !== "nominal";
  return {
    limiting,
    ...(isAdjusted && withRecourse(task, findings, limiting, session)),
    forecasts,
    chance: chancesOf(task, findings, whole),
  };
}
