/** Turns findings into the public result. */

import { type Reduced, underRules, writtenPlan } from "@irop/compiler";
import { type PlanOnRegion, physical, type Slices } from "@irop/geometry";
import {
  type CoverSpec,
  coverWord,
  type Expr,
  evaluate,
  type History,
  hasRadius,
  hasRecourse,
  indicesWithRole,
  isFreeRecourse,
  isOwnRow,
  joined,
  linearParts,
  type Model,
  maximisesMerit,
  mentions,
  nameOf,
  type Point,
  type Scenario,
  valueOfCost,
  variableCost,
} from "@irop/model";
import { answered, coveredSets, type Findings, findLimiting, limitOf } from "@irop/questions";
import { isLinearModel, type Measured, memoOf, planOn, shareOf, timeFor, worstOf } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { adviseOnAnswer, adviseOnOpenGap, adviseWithoutAnswer } from "./advice.ts";
import { whyInfeasible } from "./infeasible.ts";
import { orNull, reportedAt } from "./reported.ts";
import {
  type Amount,
  type CoverResult,
  emptyResult,
  type ObjectiveResult,
  type Probability,
  type Result,
  toAmount,
  type Values,
} from "./result.ts";
import { standingOf, stopOf, whyUnlisted, whyUnproven } from "./status.ts";
import { indicesOf } from "./tidy.ts";

const LONG_SCENARIO = 20;
const MANY_CONSTRAINTS = 20_000;

/** Filled while it has no prototype: then `__proto__` is only a name, and V8 makes no hidden class for each new key. */
export function named<T>(model: Model, indices: readonly number[], value: (index: number, k: number) => T): Values<T> {
  const values: Values<T> = Object.create(null);
  for (let k = 0; k < indices.length; k += 1) values[nameOf(model.variables, indices[k])] = value(indices[k], k);
  return Object.setPrototypeOf(values, Object.prototype);
}

function valuesOf(model: Model, role: "var" | "design" | "recourse", point: Point): Values {
  const { variables } = model;
  const valueAt = (index: number): number => {
    const formula = model.derived?.get(index);
    return (formula ? evaluate(formula, point) : point[index]) + 0;
  };
  return named(model, indicesWithRole(variables, role), valueAt);
}

export function rulesOf(model: Model, point: Point): Result["rules"] {
  const [{ follows }, { rules }] = [model, writtenPlan(model, point)];
  return (
    rules &&
    named(model, [...rules.keys()], (index) => {
      const { constant, variables, weights } = linearParts(rules.get(index) as Expr);
      const slopes = new Map(Array.from(variables, (number, k) => [number, weights[k]]));
      return {
        constant: constant + 0,
        slopes: named(model, follows?.get(index) ?? [], (number) => slopes.get(number) ?? 0),
      };
    })
  );
}

function historyOf({ model: { history }, backTest }: Findings): Result["history"] {
  if (history === undefined) return undefined;
  const share = (rows: readonly number[] | undefined): number | null => (rows ? shareOf(history, rows) : null);
  const { covered, survived, served, byNominalPlan } = backTest ?? {};
  return {
    rows: history.rows.length,
    ...(history.seed !== undefined && { seed: history.seed }),
    covered: share(covered),
    survived: share(survived),
    served: share(served),
    ...(byNominalPlan && { nominalPlan: shareOf(history, byNominalPlan) }),
  };
}

export const parametersOf = (cover: CoverSpec): Pick<CoverResult, "norm" | "gamma"> =>
  cover.kind === "ball"
    ? { norm: toAmount(cover.norm) }
    : cover.kind === "budgeted"
      ? { gamma: toAmount(cover.gamma) }
      : {};

export const scenarioOf = (model: Model, { coordinates, values }: Scenario): Values<Amount> =>
  named(model, coordinates, (_, k) => toAmount(values[k]));

const amountOrNull = (value: number | undefined): Amount | null =>
  value === undefined || Number.isNaN(value) ? null : toAmount(value);

/** What moves comes first, and a long scenario lists nothing else. */
function movedFirst({ coordinates, values }: Scenario, { variables: { start } }: Model): Scenario {
  const moves = (k: number): boolean => values[k] !== start[coordinates[k]];
  const all = [...coordinates.keys()];
  const order = [...all.filter(moves), ...(all.length > LONG_SCENARIO ? [] : all.filter((k) => !moves(k)))];
  return { coordinates: order.map((k) => coordinates[k]), values: order.map((k) => values[k]) };
}

function describeCover(
  { model, survived }: Findings,
  { cover, task }: Reduced,
  point: Point,
  session: Session,
): CoverResult {
  if (task.cover.kind === "nominal") return { kind: "nominal" };
  const spec = model.cover;
  const result: CoverResult = { kind: task.cover.kind === "all" ? "range" : coverWord(spec) };
  if (cover.radius && hasRadius(spec)) result.radius = toAmount(point[cover.radius.index]);
  if (cover.radius) Object.assign(result, parametersOf(spec));
  if (cover.radius && spec.kind === "groups")
    result.groups = spec.groups.map(({ cover: own, names }) => ({
      kind: own.kind,
      ...parametersOf(own),
      over: [...names],
    }));
  const set = cover.setAt(point);
  if (set.kind === "rows") result.scenarios = set.rows.map((row) => (model.history as History).labels[row]);
  if (
    (model.fileFlags && (!model.fileFlags.param || model.fileFlags.together) && cover.radius) ||
    (task.cover.kind === "any" && !survived?.intervals)
  )
    return result;
  const region = memoOf(task.model, session).regions.of(set, point);
  const all = indicesWithRole(model.variables, "uncertain");
  const moves = new Set(model.coordinates);
  const pieces =
    survived?.intervals ??
    (result.kind === "any" && moves.size === 1 ? [region.extent(model.coordinates[0])] : undefined);
  const end = (index: number, side: number): Amount =>
    toAmount(moves.has(index) ? (pieces?.at(-side) ?? region.extent(index))[side] : model.variables.start[index]);
  result.lower = named(model, all, (index) => end(index, 0));
  result.upper = named(model, all, (index) => end(index, 1));
  if (result.kind === "ellipsoid" && !cover.radius)
    result.axes = named(model, model.coordinates, (_, k) => toAmount(point[cover.design[k]]));
  if (pieces) result.intervals = pieces.map(([from, to]) => [toAmount(from), toAmount(to)]);
  return result;
}

interface Worst {
  readonly value?: number;
  readonly scenario?: Scenario;
}

const worseOf = (first: Worst, second: Worst): Worst =>
  first.value === undefined || !((second.value ?? -Infinity) <= first.value) ? second : first;

/** Where the worst case of the relaxed cover is not whole, the slices are tried; if time ends first, the relaxed value stands. */
function greatestOf(cost: Expr, subject: PlanOnRegion, slices: Slices | undefined, session: Session): Worst {
  const relaxed = worstOf(cost, subject, session, true);
  if (slices === undefined || subject.isWhole(relaxed.scenario))
    return { value: relaxed.value, scenario: physical(relaxed.scenario, subject.region, subject.plan) };
  let most: Worst = { value: -Infinity };
  for (const { whole, region } of slices()) {
    if (session.expired) return { value: relaxed.value };
    const { value, scenario } = worstOf(cost, subject.within(whole, region), session, true);
    most = worseOf(most, { value, scenario: joined(scenario, whole) });
  }
  return most;
}

function describeObjectives(findings: Findings, session: Session): Values<ObjectiveResult> {
  const { model, budgets, adjusted, incumbent, costBounds } = findings;
  const point = incumbent?.answer?.point;
  const subjects = point
    ? coveredSets(findings).map((set) => {
        const { task, problem } = incumbent.reduced;
        const slices = memoOf(task.model, session).regions.slicesOf(set, point);
        return { subject: planOn(task.model, problem.variables, point, set, session), slices };
      })
    : [];
  const entries = model.objectives.map((objective, k): [string, ObjectiveResult] => {
    const cost = underRules(model, variableCost(objective));
    const inUsersTerms = (own: number | undefined): number | undefined =>
      own === undefined ? own : valueOfCost(objective, own);
    const { level, which } = incumbent?.reduced.task ?? {};
    const claimed = level !== undefined && which === k ? point?.[level] : undefined;
    const isAdjusted = mentions(cost, isFreeRecourse(model)) && model.question !== "nominal";
    const worstOn = ({ subject, slices }: (typeof subjects)[number]): Worst =>
      model.question === "nominal"
        ? { value: evaluate(cost, subject.plan) }
        : greatestOf(cost, subject, slices, session);
    // A set that is not listed has the worst case that defines it.
    const unlisted = (): Worst =>
      model.serviceLevel !== undefined && which === k ? { value: claimed ?? incumbent?.answer?.value } : {};
    const { value: worst, scenario } = isAdjusted
      ? { value: adjusted?.get(k)?.worst ?? claimed, scenario: adjusted?.get(k)?.scenario }
      : subjects.map(worstOn).reduce(worseOf, subjects.length === 0 && point ? unlisted() : {});
    const ceiling = budgets?.ceilings[k];
    const own = {
      optimum: orNull(budgets?.optima[k]),
      limit: ceiling === undefined ? null : limitOf(objective, ceiling),
      nominal: orNull(isAdjusted ? inUsersTerms(adjusted?.get(k)?.nominal) : point && evaluate(objective.body, point)),
      worst: amountOrNull(
        model.question === "nominal" && point ? evaluate(objective.body, point) : inUsersTerms(worst),
      ),
      ...(model.question === "robust" && scenario && { scenario: scenarioOf(model, scenario) }),
    };
    return [
      objective.name,
      maximisesMerit(model)
        ? own
        : { ...own, bound: orNull(inUsersTerms(costBounds?.[k] ?? (k === 0 ? incumbent?.bound : undefined))) },
    ];
  });
  return Object.fromEntries(entries);
}

/** `isFinal` is false for the results that are kept in case the run is cut short. */
export function buildResult(findings: Findings, whole: Session, isFinal = true): Result {
  const { model, incumbent, budgets, conflict, nominalPlan, chance, margins, forecasts } = findings;
  const session = timeFor("result", whole);
  const { solves } = session;
  const given = [...model.warnings, ...(budgets?.warnings ?? []), ...(findings.warnings ?? [])];
  const objectives = describeObjectives(findings, session);
  if (!incumbent?.answer) {
    const status = conflict ? "infeasible" : "unknown";
    const stopped = stopOf(findings, status, whole, isFinal);
    const result = emptyResult(
      status,
      [...given, ...adviseWithoutAnswer(findings, stopped, whole)],
      session.solvers.name,
      solves,
      session.seconds,
    );
    return {
      ...result,
      highs: session.solvers.linear.build,
      objectives,
      ...(conflict && whyInfeasible(findings, session)),
      ...(stopped && { stopped }),
    };
  }
  const { reduced, point } = answered(findings);
  const standing = standingOf(findings, session);
  const { status, merit, bound } = standing;
  const stopped = stopOf(findings, status, whole, isFinal);
  // An interim result must be quick to make, so it leaves out the limits where they are many, or need searches of their own.
  const limiting =
    findings.limiting ??
    (isFinal || (!hasRecourse(model) && model.constraints.length <= MANY_CONSTRAINTS && isLinearModel(model))
      ? findLimiting(findings, session)
      : { limits: [], violation: 0, isTight: false });
  const [{ violation, recourse }, isOwn] = [limiting, isOwnRow(model)];
  const limits = limiting.limits.filter(({ name }) => isOwn(name));
  const reason = whyUnproven(findings) ?? whyUnlisted(findings);
  const hasBound = maximisesMerit(model)
    ? bound !== undefined
    : typeof Object.values(objectives)[0]?.bound === "number";
  const boundKind = findings.checked ? "checked" : "trusted";
  const probability = ({ value, standardError }: Measured): Probability =>
    standardError === undefined ? { value } : { value, standardError };
  const result: Result = {
    format: 1,
    status,
    stopped,
    merit: status === "unbounded" && maximisesMerit(model) ? "inf" : amountOrNull(merit?.value),
    bound: amountOrNull(bound),
    standardError: merit?.standardError,
    x: valuesOf(model, "var", point),
    design: valuesOf(model, "design", point),
    cover: describeCover(findings, reduced, point, session),
    objectives,
    certificate: { method: reason ? "sampled" : "proven", violation, reason, bound: hasBound ? boundKind : undefined },
    binding: limits.map(({ name, side, scenario, multiplier, gain }) => ({
      constraint: name,
      side,
      scenario: scenarioOf(model, movedFirst(scenario, model)),
      multiplier: orNull(multiplier) ?? undefined,
      gain,
    })),
    margins:
      margins &&
      Object.fromEntries(
        [...margins].filter(([name]) => isOwn(name)).map(([name, margin]) => [name, toAmount(margin)]),
      ),
    forecasts: forecasts && named(model, [...forecasts.keys()], (index) => forecasts.get(index) as number),
    recourse: recourse && {
      scenario: scenarioOf(model, recourse.scenario),
      values: valuesOf(model, "recourse", recourse.point),
    },
    rules: rulesOf(model, point),
    reported: reportedAt(model, findings.atNominal ?? point),
    history: historyOf(findings),
    nominalPlan: nominalPlan && {
      merit: amountOrNull(nominalPlan.merit),
      x: valuesOf(model, "var", nominalPlan.point),
    },
    chance: chance && {
      works: chance.works ? probability(chance.works) : null,
      cover: chance.cover ? probability(chance.cover) : null,
      ...(chance.fails && {
        fails: Object.fromEntries([...chance.fails.byName].map(([name, own]) => [name, probability(own)])),
      }),
    },
    indices: indicesOf(model),
    reductions: [...(findings.reductions ?? []), ...incumbent.reductions],
    warnings: [
      ...given,
      ...adviseOnAnswer(findings, standing, limits, session),
      ...(isFinal ? adviseOnOpenGap(findings, status, stopped, whole) : []),
    ],
    backend: session.solvers.name,
    highs: session.solvers.linear.build,
    solves,
    seconds: session.seconds,
  };
  for (const part of [result, result.certificate, ...result.binding]) dropUndefined(part);
  return result;
}

/** So that the value which the library returns equals its own JSON. */
export function dropUndefined(part: object | null | undefined): void {
  for (const [key, value] of Object.entries(part ?? {}))
    if (value === undefined) Reflect.deleteProperty(part as object, key);
}
