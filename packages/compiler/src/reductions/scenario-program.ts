/**
 * In: choose the rows s of a history in which g(x, uₛ, qₛ) ≤ 0. Out: g(x, uₛ, qₛ) ≤ M·(1 − zₛ), with zₛ binary.
 * Every plan meets g(x, ū, q) ≤ 0, so M need only bound what the row gains from ū to uₛ. Where that gain is a number and there
 * is no recourse, the gains are sorted into steps, and one row serves all scenarios (Luedtke, Ahmed and Nemhauser).
 */

import {
  add,
  addAuxiliary,
  atNominal,
  atScenario,
  type Bounds,
  constantOf,
  copyVariables,
  type Expr,
  type History,
  hasRole,
  largestTerm,
  linkedGroups,
  mentions,
  nameOf,
  propertiesOf,
  type Requirement,
  type Row,
  SumBuilder,
  scale,
  substituter,
  subtract,
  type Variables,
  variable,
  variablesOf,
  WRITTEN_DIGITS,
} from "@irop/model";
import type { FiniteRow, Problem } from "@irop/relaxation";
import type { Task } from "../task/task.ts";
import type { Reduced } from "./reduce.ts";

export interface ScenarioProgram {
  readonly problem: Problem;
  /** False if an M could not be derived, so that some scenario is asked too much of, or the program is no relaxation. */
  readonly isExact: boolean;
}

/** The rows that a scenario changes: those with uncertain parameters, and those that share recourse with one. */
export function scenarioRows({ rows, variables }: Task): Requirement[] {
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  const moves = ({ body }: Row): boolean => mentions(body, isUncertain);
  const linked = linkedGroups(rows, ({ body }) => variablesOf(body, isRecourse)).filter((group) => group.some(moves));
  return [...new Set([...rows.filter(moves), ...linked.flat()])];
}

/** A share that misses the level only by the rounding of its weights reaches it. */
export const leastShare = (serviceLevel: number): number => serviceLevel - WRITTEN_DIGITS;

/** An M that stands in where none can be derived, as a multiple of the row's size. */
const GUESSED = 1e3;

function steps(
  name: string,
  nominal: Expr,
  gains: readonly (readonly [gain: number, chosen: number])[],
  variables: Variables,
): Row[] {
  const sum = new SumBuilder().add(nominal);
  const rows: Row[] = [];
  let [reached, step] = [0, -1];
  const atMost = (less: number, more: number): unknown =>
    rows.push({ name, body: subtract(variable(less), variable(more)), equality: false });
  for (const [gain, chosen] of gains.filter(([own]) => own > 0).sort(([a], [b]) => a - b)) {
    if (gain > reached) {
      const next = addAuxiliary(variables, `${name}.step${rows.length}`, 0, 1);
      if (step >= 0) atMost(next, step);
      sum.addMonomial(gain - reached, next);
      [reached, step] = [gain, next];
    }
    atMost(chosen, step);
  }
  return [{ name, body: sum.build(), equality: false }, ...rows];
}

/** `bounds` hold for every plan that works at ū. The rows of the history that are not `kept` count for nothing. */
export function scenarioProgram(
  { task, problem, cover }: Reduced,
  bounds: Bounds,
  kept: readonly number[],
): ScenarioProgram {
  const { coordinates, history } = task.model;
  const { rows: past, weights } = history as History;
  const variables = copyVariables(problem.variables);
  const moving = scenarioRows(task);
  const recourse = [...new Set(moving.flatMap(({ body }) => variablesOf(body, hasRole(variables, "recourse"))))];
  const scenarios = kept.map((row) => {
    const copies = new Map(
      recourse.map((index) => [
        index,
        addAuxiliary(
          variables,
          `${nameOf(variables, index)}.${row + 1}`,
          variables.lower[index],
          variables.upper[index],
        ),
      ]),
    );
    for (const [index, copy] of copies)
      [variables.integer[copy], variables.start[copy]] = [variables.integer[index], variables.start[index]];
    const copied = substituter((index) => (copies.has(index) ? variable(copies.get(index) as number) : undefined));
    return { chosen: cover.design[row], at: atScenario({ coordinates, values: Array.from(past[row]) }), copied };
  });
  let isExact = true;
  const nominalOf = atNominal(variables);
  const rows = moving.flatMap(({ name, body, equality }): Row[] => {
    const nominal = nominalOf(body);
    const theres = scenarios.map(({ at }) => at(body));
    const gains = theres.map((there) => subtract(there, nominal));
    const isShift = gains.every((gain) => gain.op === "constant" && Number.isFinite(gain.value));
    const signs = equality ? [1, -1] : [1];
    if (isShift && !mentions(body, hasRole(variables, "recourse")))
      return signs.flatMap((sign) =>
        steps(
          name,
          scale(nominal, sign),
          gains.map((gain, s) => [sign * constantOf(gain), scenarios[s].chosen]),
          variables,
        ),
      );
    return scenarios.flatMap(({ chosen, copied }, s): Row[] => {
      const [own, left] = [copied(theres[s]), subtract(1, variable(chosen))];
      if (own.op === "constant" && Number.isNaN(own.value)) return [{ name, body: variable(chosen), equality: false }];
      if (isShift) return [{ name, body: subtract(own, scale(left, constantOf(gains[s]))), equality }];
      const [{ range }, there] = [propertiesOf(gains[s], bounds), propertiesOf(theres[s], bounds)];
      return signs.map((sign) => {
        const most = Math.max(0, Math.min(sign * range[Number(sign > 0)], sign * there.range[Number(sign > 0)]));
        isExact &&= most < Infinity && there.defined;
        const big = most < Infinity ? most : GUESSED * (largestTerm(theres[s], variables.start) || 1);
        return { name, body: subtract(scale(own, sign), scale(left, big)), equality: false };
      });
    });
  });
  const lessShare = kept
    .reduce((sum, row) => sum.addMonomial(-weights[row], cover.design[row]), new SumBuilder())
    .build();
  const all: FiniteRow[] = [
    ...problem.rows.map((row) => ({ ...row, isRobust: false })),
    ...rows.map((row) => ({ ...row, isRobust: true })),
  ];
  const { objective, serviceLevel } = task;
  if (serviceLevel === undefined || !objective)
    return { problem: { variables, rows: all, objective: lessShare }, isExact };
  // Counted in rows, the least share is an integer where the weights are equal, which the solver can round up.
  const service = scale(add(lessShare, leastShare(serviceLevel)), kept.length);
  return {
    problem: {
      variables,
      rows: [...all, { name: "service level", body: service, equality: false, isRobust: true }],
      objective,
    },
    isExact,
  };
}
