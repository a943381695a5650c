/** Which constraints limit an answer, and in which scenario. */

import {
  type CombinedRow,
  ceilingsAt,
  meritTask,
  planVariables,
  type Reduced,
  type Task,
  withRuleValues,
} from "@irop/compiler";
import { type BlockRow, type PlanOnRegion, physical } from "@irop/geometry";
import {
  CONVERGED,
  type Expr,
  evaluate,
  hasRadius,
  hasRecourse,
  hasRole,
  inScenario,
  isLinear,
  largestTerm,
  mentions,
  NOMINAL,
  type Point,
  PROMISED_SHARE,
  ROUNDING,
  type Scenario,
  type ScenarioSet,
  sidedName,
  sidesOf,
  TIGHT_OF_RISE,
  withValues,
} from "@irop/model";
import type { FiniteRow } from "@irop/relaxation";
import {
  adjusts,
  claimAt,
  type Incumbent,
  isLinearModel,
  planOn,
  prove,
  RecourseProblems,
  RecourseSeparator,
  responderFor,
  rowsWithRecourse,
  timeFor,
  worstOf,
} from "@irop/robust";
import type { Session } from "@irop/solvers";
import { saddleScenarios } from "../bounds/saddle.ts";
import { answered, coveredSets, type Findings, type Limit, type Limiting } from "./findings.ts";

/** A side of a row of the task that is tight. */
type Found = Pick<Limit, "scenario" | "multiplier" | "blocks" | "isUndefined"> & {
  readonly row: CombinedRow;
  readonly body?: Expr;
  readonly setsLevel?: boolean;
};

/** One for each constraint. That of combined rows gets the multiplier of each, times its weight in it. */
function limitsOf(found: readonly Found[]): Limit[] {
  const limits = new Map<string, Limit>();
  for (const { row: whole, scenario, multiplier, blocks, isUndefined } of found) {
    for (const { row, weight } of whole.parts ?? [{ row: whole, weight: 1 }]) {
      const { name, side, objective } = row;
      const known = limits.get(sidedName(row));
      const share = multiplier && multiplier * Math.abs(weight);
      if (!known)
        limits.set(sidedName(row), { name, side, objective, row, scenario, multiplier: share, blocks, isUndefined });
      else if (share && whole.parts)
        limits.set(sidedName(row), { ...known, multiplier: (known.multiplier ?? 0) + share });
    }
  }
  return [...limits.values()];
}

/** A cover that is only ū shows no direction, so a very small one stands in for it. */
function slightlyWider({ task, cover }: Reduced, { region }: PlanOnRegion): ScenarioSet | undefined {
  const { coordinates, variables } = task.model;
  if (
    task.objective ||
    region.points ||
    coordinates.length === 0 ||
    coordinates.some((index) => region.extent(index)[0] < region.extent(index)[1])
  )
    return undefined;
  if (cover.radius && hasRadius(task.model.cover)) return { kind: "radius", radius: CONVERGED };
  return {
    kind: "box",
    sides: coordinates.map((index) => [
      variables.start[index] - CONVERGED * variables.scale[index],
      variables.start[index] + CONVERGED * variables.scale[index],
    ]),
  };
}

function limitOfSide(
  row: CombinedRow,
  body: Expr,
  multiplier: number | undefined,
  subject: PlanOnRegion,
  wider: PlanOnRegion | undefined,
  session: Session,
): { value: number; found?: Found } {
  const { plan, region } = subject;
  const nominal = evaluate(body, plan);
  const rough = worstOf(body, subject, session);
  // A search ends once the row is shown to hold. One with a multiplier is tight somewhere, which takes more to find.
  const isMissed = multiplier && rough.bound > rough.value && rough.value < -TIGHT_OF_RISE * (rough.value - nominal);
  const worst = isMissed ? worstOf(body, subject, session, true) : rough;
  const scenario = physical(worst.scenario, region, plan);
  const size = Math.max(
    largestTerm(body, plan),
    Number.isFinite(worst.value) ? Math.abs(worst.value - nominal) / (scenario.values.length || 1) : 0,
  );
  const beyond =
    wider && (nominal >= -PROMISED_SHARE * size || !isLinear(subject.held(body)))
      ? worstOf(body, wider, session)
      : undefined;
  const isUndefined = beyond?.value === Infinity;
  const blocks =
    beyond !== undefined &&
    (isUndefined || (nominal >= -PROMISED_SHARE * size && beyond.value > nominal + (ROUNDING / 1e3) * size));
  const rise = worst.value - nominal > (ROUNDING / 1e3) * size ? worst.value - nominal : 0;
  const isTight =
    worst.value >= -PROMISED_SHARE * size - TIGHT_OF_RISE * (multiplier ? rise : rise / 10) &&
    (rise > 0 || blocks || Boolean(multiplier));
  const found = {
    row,
    body,
    scenario: isUndefined ? beyond.scenario : scenario,
    multiplier,
    blocks,
    isUndefined,
  };
  return { value: Number.isFinite(worst.value) ? worst.value : 0, found: isTight || isUndefined ? found : undefined };
}

/** With integers nothing need be tight in the cover. What limits it is the first scenario beyond. */
function failureAt({ reduced, answer, duals: { beyond = Infinity } }: Incumbent, session: Session): Limit | undefined {
  const { task, cover } = reduced;
  if (!answer || beyond === Infinity) return undefined;
  const point = withValues(answer.point, cover.design, () => beyond);
  const claim = claimAt(reduced, point);
  const time = timeFor("worst objective", session);
  const subject = planOn(task.model, task.variables, point, claim.set, time);
  const worsts = adjusts(task) ? new RecourseSeparator(task).worstScenarios(subject, time) : [];
  const suspects = worsts.map(({ scenario }) => scenario).filter((scenario) => subject.isWhole(scenario));
  const verdict = prove(task.model, claim, time, { suspects });
  return verdict.verdict === "refuted"
    ? { name: verdict.constraint, scenario: verdict.scenario, blocks: false }
    : undefined;
}

/** A cover can also end at a point where a row that is far from tight has no value. */
function undefinedOn(wider: PlanOnRegion, { rows }: Task, session: Session): Found[] {
  return rows.flatMap((row) => {
    const worst = mentions(row.body, wider.isRecourse) ? undefined : worstOf(row.body, wider, session);
    return worst?.value === Infinity ? [{ row, scenario: worst.scenario, blocks: false, isUndefined: true }] : [];
  });
}

/** For recourse that was not eliminated: the scenario with the least slack, and the rows whose duals say so. */
function limitsWithRecourse(
  { reduced: { task }, duals: { multipliers } }: Incumbent,
  subject: PlanOnRegion,
  session: Session,
): { found: Found[]; isTight: boolean } {
  const worsts = new RecourseSeparator(task).worstScenarios(subject, session, [], true);
  const most = Math.max(...worsts.map(({ reply, goal }) => (goal.kind === "least" ? 0 : reply.excess)));
  const found = worsts
    .filter(({ reply, goal }) => goal.kind === "least" || reply.excess >= most - TIGHT_OF_RISE)
    .flatMap(({ block, scenario, reply, goal }) => {
      const point = withValues(inScenario(subject.plan, scenario), block.recourse, (_, k) => reply.recourse[k]);
      const limits = (row: BlockRow, k: number): boolean =>
        reply.multipliers
          ? reply.multipliers[k] !== 0
          : !row.equality && evaluate(row.body, point) >= -TIGHT_OF_RISE * largestTerm(row.body, point);
      return block.rows.filter(limits).map(({ written }): Found => {
        const multiplier = multipliers?.[(written as FiniteRow).source ?? -1] || undefined;
        return {
          row: written,
          scenario: physical(scenario, subject.region, subject.plan),
          multiplier,
          blocks: false,
          setsLevel: goal.kind === "least",
        };
      });
    });
  return { found, isTight: most >= -TIGHT_OF_RISE / 10 };
}

/** Some recourse that works in a scenario. */
export function recourseIn(task: Task, plan: Point, scenario: Scenario, session: Session): Point {
  const subject = planOn(task.model, task.variables, plan, { kind: "range" }, session);
  const problems = RecourseProblems.of(task.model, session);
  const point = inScenario(plan, scenario);
  for (const block of problems.blocks.of(rowsWithRecourse(task), subject, task.variables.count)) {
    const { recourse } = responderFor(block, subject, problems.memoryOf(block, subject), session).respond(scenario, {
      kind: "works",
    });
    for (const [k, index] of block.recourse.entries()) point[index] = recourse[k];
    for (const [index, value] of block.defined) point[index] = evaluate(value, point);
  }
  return point;
}

export function findLimiting(findings: Findings, session: Session): Limiting {
  const { incumbent, reduced, point } = answered(findings);
  const [{ multipliers }, { generated = [] }] = [incumbent.duals, findings];
  const { task, problem } = reduced;
  const { model, level } = task;
  const on = (set: ScenarioSet): PlanOnRegion => planOn(model, problem.variables, point, set, session);
  const subjects = task.cover.kind === "nominal" ? [] : coveredSets(findings).map(on);
  const widerSet = subjects.length === 1 && task.cover.kind !== "any" ? slightlyWider(reduced, subjects[0]) : undefined;
  const wider = widerSet && on(widerSet);
  const saddles = saddleScenarios(reduced, point, session);
  const found: Found[] = [];
  let violation = 0;
  for (const [k, row] of [...task.rows, ...generated].entries()) {
    if (task.cover.kind !== "nominal" && mentions(row.body, hasRole(task.variables, "recourse"))) continue;
    const setsLevel = level !== undefined && mentions(row.body, (index) => index === level);
    if (subjects.length > 0 && mentions(row.body, hasRole(task.variables, "uncertain"))) {
      for (const own of subjects.flatMap((subject) =>
        sidesOf(row).map((side) => limitOfSide(row, side, multipliers?.[k], subject, wider, session)),
      )) {
        violation = Math.max(violation, own.value);
        if (own.found) found.push({ ...own.found, setsLevel, scenario: saddles.get(k) ?? own.found.scenario });
      }
      continue;
    }
    const value = evaluate(row.body, point);
    violation = Math.max(violation, (row.equality ? Math.abs(value) : value) || 0);
    const limits = multipliers ? multipliers[k] > 0 : row.objective !== undefined;
    if (limits && !row.equality && value >= -CONVERGED * largestTerm(row.body, point))
      found.push({ row, body: row.body, scenario: NOMINAL, multiplier: multipliers?.[k], blocks: false });
  }
  if (found.length === 0 && reduced.cover.radius && !task.objective && !isLinearModel(model))
    found.push(
      ...undefinedOn(
        on(reduced.cover.setAt(withValues(point, reduced.cover.design, (index) => (1 + TIGHT_OF_RISE) * point[index]))),
        task,
        session,
      ),
    );
  const failure = failureAt(incumbent, session);
  const adjusting = adjusts(task) ? limitsWithRecourse(incumbent, wider ?? subjects[0], session) : undefined;
  found.push(...(adjusting?.found ?? []));
  found.sort((a, b) => Number(b.blocks) - Number(a.blocks) || (b.multiplier ?? 0) - (a.multiplier ?? 0));
  const isLevel = ({ row }: Limit): boolean => level !== undefined && row?.objective === task.which;
  const result = {
    limits: failure ? [failure] : limitsOf(found).filter((limit) => !isLevel(limit)),
    priced: found.flatMap(({ row, body = row.body, scenario, multiplier }) =>
      multiplier ? { row, body, scenario, multiplier } : [],
    ),
    violation,
    isTight: adjusting?.isTight ?? true,
    worst: found.find(({ setsLevel }) => setsLevel)?.scenario,
  };
  if (!hasRecourse(model) && !model.follows?.size) return result;
  const candidates = found.filter(
    ({ scenario }) => scenario.coordinates.length > 0 && scenario.values.every(Number.isFinite),
  );
  const { scenario = NOMINAL } = wider ? {} : (candidates.find(({ setsLevel }) => setsLevel) ?? candidates[0] ?? {});
  const plan = point.slice(0, planVariables(model).count);
  const isWhole = adjusts(task) && level === undefined;
  // Recourse that is the same in every scenario has been shown to work in this one.
  const isConstant = task.rules !== undefined && [...task.rules.values()].every(({ op }) => op === "variable");
  const there =
    task.cover.kind === "nominal" || !hasRecourse(model) || (isConstant && !adjusts(task))
      ? inScenario(plan, scenario)
      : recourseIn(isWhole ? task : meritTask(model, ceilingsAt(task, point)), plan, scenario, session);
  return {
    ...result,
    recourse: {
      scenario: { coordinates: model.coordinates, values: model.coordinates.map((index) => there[index]) },
      point: withRuleValues(model, there),
    },
  };
}
