/**
 * Each uncertain parameter's share of the blame, −∂ log r / ∂ log scale. By the envelope theorem it is what that number's error adds to
 * the limiting rows in their worst scenarios, weighted by their multipliers.
 */

import { groupsOf } from "@irop/geometry";
import {
  affineGradient,
  CONVERGED,
  type CoverSpec,
  derivative,
  type Expr,
  evaluator,
  hasRadius,
  hasRole,
  inScenario,
  LinearProgram,
  type Model,
  type Point,
  type Scenario,
  SOLVER_TOLERANCE,
  TIED_SLOPES,
  traitsOf,
  withValues,
} from "@irop/model";
import { type Answer, adjusts, type Incumbent, linearisedAt } from "@irop/robust";
import type { Session } from "@irop/solvers";
import type { PricedRow } from "./findings.ts";

/** One uncertain parameter in one row. `slope` is the row's rise for each scale of error. */
interface Term {
  readonly index: number;
  readonly slope: number;
  /** In scales. */
  readonly error: number;
  readonly isAtRange: boolean;
}

/** `point` is the plan in the row's scenario. */
function termsOf({ row, body }: PricedRow, point: Point, { variables }: Model): Term[] {
  const { start, scale: scales, lower, upper } = variables;
  const isUncertain = hasRole(variables, "uncertain");
  const gradient = affineGradient(body, isUncertain);
  const valueAt = evaluator(point);
  const { variables: indices, weights } = gradient
    ? {
        variables: gradient.coordinates,
        weights: gradient.factors.map((factor, k) => gradient.weights[k] * valueAt(factor)),
      }
    : linearisedAt(body, point);
  const terms: Term[] = [];
  for (let k = 0; k < indices.length; k += 1) {
    const index = indices[k];
    if (!isUncertain(index)) continue;
    const value = point[index];
    const offset = value - start[index];
    const isAtRange =
      offset !== 0 && Math.min(upper[index] - value, value - lower[index]) <= CONVERGED * Math.abs(offset);
    // Either sign of an equality can be the one that harms.
    const sign = row.equality && weights[k] * offset < 0 ? -1 : 1;
    terms.push({ index, slope: sign * weights[k] * scales[index], error: offset / scales[index], isAtRange });
  }
  return terms;
}

/** A number at the end of its range moves no further with its scale. It only takes less of a budget that others could use. */
function lossesOf(terms: readonly Term[], cover: CoverSpec, radius: number): number[] {
  const free = terms.filter(({ isAtRange, error }) => !isAtRange && error !== 0);
  const priceOf = (error: number): number => {
    if (free.length === 0) return 0;
    if (traitsOf(cover).isRound) return Math.abs((error * free[0].slope) / free[0].error);
    const waiting = terms.filter((term) => !term.isAtRange && Math.abs(term.error) < radius * (1 - CONVERGED));
    return budgetOf(cover) === undefined ? 0 : waiting.reduce((most, { slope }) => Math.max(most, Math.abs(slope)), 0);
  };
  return terms.map(({ slope, error, isAtRange }) => (isAtRange ? priceOf(error) * Math.abs(error) : slope * error));
}

/** How many numbers can be off by the radius at once, where the cover limits that. */
function budgetOf(cover: CoverSpec): number | undefined {
  if (cover.kind === "budgeted") return cover.gamma;
  return cover.kind === "ball" && cover.norm === 1 ? 1 : undefined;
}

/** The numbers that are as harmful as the last one that the budget of deviations reaches, if there are several. */
function tiedAmong(terms: readonly Term[], radius: number): Term[] {
  const free = terms.filter(({ isAtRange }) => !isAtRange);
  const last = free.reduce(
    (least, { slope, error }) => (error === 0 ? least : Math.min(least, Math.abs(slope))),
    Infinity,
  );
  const tied = free.filter(({ slope }) => last < Infinity && Math.abs(Math.abs(slope) - last) <= TIED_SLOPES * last);
  return tied.length > 1 && tied.some(({ error }) => Math.abs(error) < radius * (1 - CONVERGED)) ? tied : [];
}

/**
 * The best plan makes numbers tie, so that many scenarios are worst. The one that counts is the mixture under which the plan
 * is stationary (Beck and Ben-Tal). A linear program finds the errors of the tied numbers that come nearest to that.
 */
function untied(
  rows: readonly { priced: PricedRow; terms: Term[] }[],
  { reduced, answer }: Incumbent,
  session: Session,
): Term[][] {
  const { task, cover } = reduced;
  const { point } = answer as Answer;
  const { variables } = task;
  const radius = point[cover.design[0]];
  const ties = rows.map(({ terms }) => tiedAmong(terms, radius));
  if (adjusts(task) || ties.every((tied) => tied.length === 0)) return rows.map(({ terms }) => terms);

  const lp = new LinearProgram();
  const isFree = (index: number): boolean =>
    !hasRole(variables, "uncertain")(index) &&
    !variables.integer[index] &&
    point[index] !== 0 &&
    point[index] > variables.lower[index] &&
    point[index] < variables.upper[index];
  const equations = new Map<number, { entries: [number, number][]; rest: number; size: number }>();
  const addGradient = (body: Expr, at: Point, factor: number, column?: number): void => {
    const { variables: indices, weights } = linearisedAt(body, at);
    for (let k = 0; k < indices.length; k += 1) {
      if (!isFree(indices[k])) continue;
      const equation = equations.get(indices[k]) ?? { entries: [], rest: 0, size: 0 };
      if (column === undefined)
        [equation.rest, equation.size] = [
          equation.rest + factor * weights[k],
          equation.size + Math.abs(factor * weights[k]),
        ];
      else equation.entries.push([column, factor * weights[k]]);
      equations.set(indices[k], equation);
    }
  };
  const columns = new Map<Term, number>();
  for (const [k, { priced }] of rows.entries()) {
    const { body, scenario, multiplier } = priced;
    const tied = ties[k];
    const there = withValues(
      inScenario(point, scenario),
      tied.map(({ index }) => index),
      (index) => point[index],
    );
    if (!priced.row.equality) addGradient(body, there, multiplier);
    for (const term of tied) {
      columns.set(term, lp.addColumn(0, 1));
      addGradient(
        derivative(body, term.index),
        there,
        multiplier * radius * Math.sign(term.slope) * variables.scale[term.index],
        columns.get(term),
      );
    }
    const used = tied.reduce((sum, { error }) => sum + Math.abs(error) / radius, 0);
    if (tied.length > 0)
      lp.addRow(
        tied.map((term) => [columns.get(term) as number, 1]),
        used,
        used,
      );
  }
  for (const { body } of task.rows.filter(({ equality }) => equality))
    addGradient(body, point, 1, lp.addColumn(-Infinity, Infinity));
  for (const { entries, rest, size } of equations.values()) {
    if (entries.length === 0) continue;
    const unit = size || entries.reduce((most, [, weight]) => Math.max(most, Math.abs(weight)), 0) || 1;
    const misses = [1, -1].map((sign): [number, number] => [lp.addColumn(0, Infinity), sign]);
    for (const [column] of misses) lp.cost[column] = 1;
    lp.addRow(
      [...entries.map(([column, weight]): [number, number] => [column, weight / unit]), ...misses],
      -rest / unit,
      -rest / unit,
    );
  }
  const { x } = session.solveLinear(lp);
  const mixed = (term: Term): Term =>
    x && columns.has(term) ? { ...term, error: Math.sign(term.slope) * radius * x[columns.get(term) as number] } : term;
  return rows.map(({ terms }) => terms.map(mixed));
}

/** The greatest first. There is none unless the cover has a radius that the scales stretch. */
export function blameOf(
  incumbent: Incumbent,
  priced: readonly PricedRow[],
  pointIn: (scenario: Scenario, body: Expr) => Point,
  session: Session,
): Map<number, number> | undefined {
  const { model } = incumbent.reduced.task;
  const radius = -(incumbent.answer as Answer).value;
  const groups = hasRadius(model.cover) ? groupsOf(model) : [];
  if (
    !(radius > 0 && radius < Infinity) ||
    groups.length === 0 ||
    !groups.every(({ cover }) => traitsOf(cover).isNormBall)
  )
    return undefined;
  const rows = priced.map((row) => ({ priced: row, terms: termsOf(row, pointIn(row.scenario, row.body), model) }));
  const terms = budgetOf(model.cover) === undefined ? rows.map((row) => row.terms) : untied(rows, incumbent, session);
  const losses = new Float64Array(model.variables.count);
  const blamed: number[] = [];
  let sum = 0;
  for (const [k, ofRow] of terms.entries())
    lossesOf(ofRow, model.cover, radius).forEach((own, j) => {
      const loss = priced[k].multiplier * Math.max(0, own);
      if (loss !== 0 && losses[ofRow[j].index] === 0) blamed.push(ofRow[j].index);
      losses[ofRow[j].index] += loss;
      sum += loss;
    });
  const shares = new Map<number, number>();
  for (const index of blamed
    .filter((one) => losses[one] / sum > SOLVER_TOLERANCE)
    .sort((a, b) => losses[b] - losses[a]))
    shares.set(index, losses[index] / sum);
  return shares.size > 0 ? shares : undefined;
}
