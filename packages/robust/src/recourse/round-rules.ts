/**
 * Good slopes for an affine rule on a round cover, where cuts on so many two-norms would take too long. It is column generation
 * (Dantzig and Wolfe): a linear program blends the rules so far, and its duals weight the least squares that give the next.
 */

import type { GivenSlopes } from "@irop/compiler";
import { type Block, type BlockRow, blocksOf, boundRows, type PlanOnRegion } from "@irop/geometry";
import {
  CONVERGED,
  type Expr,
  isLinear,
  LinearProgram,
  linearParts,
  type Point,
  PROMISED_FLOOR,
  type Requirement,
  type Row,
} from "@irop/model";
import { FIRST_REACH } from "@irop/optimise";
import type { LinearSolution, Session } from "@irop/solvers";
import { timeForPart } from "../solve/time.ts";
import { type DenseRow, LeastSquaresRule } from "./least-squares.ts";

/** The work of one fit grows as the cube of this. */
const MOST_VARIABLES = 1000;
const MOST_ROUNDS = 150;
/** The share of the last prices that is kept, and the least that a row is priced at, beside the mean. */
const [SMOOTHING, LEAST_PRICE] = [0.8, 1e-3];

/** max Σ t over a·q + c·τ + t ≤ 0, with t ≤ 1 ≤ τ. A row with t = 0 has no slack at ū whatever the recourse. */
function rowsWithNoSlack(
  rows: readonly BlockRow[],
  { recourse }: Block,
  plan: Point,
  session: Session,
): boolean[] | undefined {
  const lp = new LinearProgram();
  const columns = new Map(recourse.map((index) => [index, lp.addColumn(-Infinity, Infinity)]));
  const stretch = lp.addColumn(1, Infinity);
  const slacks = rows.map(({ body, equality }) => {
    const slack = lp.addColumn(0, equality ? 0 : 1);
    const { entries, rest } = atNominalData(body, columns, plan);
    lp.cost[slack] = -1;
    lp.addRow(
      [...entries, [stretch, Math.abs(rest) > PROMISED_FLOOR ? rest : 0], [slack, 1]],
      equality ? 0 : -Infinity,
      0,
    );
    return slack;
  });
  const { x } = session.solveLinear(lp);
  return x && slacks.map((slack) => x[slack] < 0.5);
}

function atNominalData(
  body: Expr,
  columns: ReadonlyMap<number, number>,
  plan: Point,
): { entries: [number, number][]; rest: number } {
  const { constant, variables, weights } = linearParts(body);
  const entries: [number, number][] = [];
  let rest = constant;
  for (let k = 0; k < variables.length; k += 1) {
    if (columns.has(variables[k])) entries.push([columns.get(variables[k]) as number, weights[k]]);
    else rest += weights[k] * plan[variables[k]];
  }
  return { entries, rest };
}

/** The greatest sum of radii, one for each rule, whose spreads the slack at ū can hold. */
function blending(
  rows: readonly BlockRow[],
  spreads: readonly (readonly number[])[],
  { recourse }: Block,
  plan: Point,
): LinearProgram {
  const lp = new LinearProgram();
  const columns = new Map(recourse.map((index) => [index, lp.addColumn(-Infinity, Infinity)]));
  const radii = spreads.map(() => lp.addColumn(0, FIRST_REACH));
  for (const radius of radii) lp.cost[radius] = -1;
  for (const [i, { body, equality }] of rows.entries()) {
    const { entries, rest } = atNominalData(body, columns, plan);
    const used = radii.flatMap((radius, k): [number, number][] => (spreads[k][i] ? [[radius, spreads[k][i]]] : []));
    lp.addRow([...entries, ...used], equality ? -rest : -Infinity, -rest);
  }
  return lp;
}

function slopesOfBlock(
  block: Block,
  { variables, plan, region }: PlanOnRegion,
  session: Session,
): Float64Array[] | undefined {
  const { recourse, coordinates } = block;
  const all = [...block.rows, ...boundRows(recourse, variables)];
  const isTight = rowsWithNoSlack(all, block, plan, session);
  if (isTight === undefined) return undefined;
  const [loose, tight] = [false, true].map((wanted) => all.filter((_, i) => isTight[i] === wanted));
  const position = new Map([...recourse, ...coordinates].map((index, k) => [index, k]));
  const dense = ({ body }: Row): DenseRow => {
    const [row, { variables: indices, weights }] = [new Float64Array(position.size), linearParts(body)];
    for (let k = 0; k < indices.length; k += 1) row[position.get(indices[k]) as number] = weights[k];
    return row;
  };
  const rule = new LeastSquaresRule(recourse.length, tight.map(dense), loose.map(dense));
  if (!rule.exists) return undefined;

  const [fits, spreads]: [Float64Array[][], number[][]] = [[], []];
  let prices = loose.map(({ body }) => 1 / Math.hypot(...Array.from(linearParts(body).weights)));
  let weights = prices.map((price) => price ** 2);
  let last: LinearSolution | undefined;
  for (let round = 0; round < MOST_ROUNDS && !session.expired; round += 1) {
    const fit = rule.fit(weights);
    const spread = rule.drifts(fit).map((drift) => region.support?.(coordinates, Array.from(drift)).bound ?? 0);
    const solution = session.solveLinear(blending([...loose, ...tight], [...spreads, spread], block, plan), {
      basis: last?.basis,
    });
    const { duals } = solution;
    if (!solution.x || !duals) break;
    [last] = [solution, fits.push(fit), spreads.push(spread)];
    const spent = (rowPrices: readonly number[]): number =>
      rowPrices.reduce((sum, price, i) => sum + price * spread[i], 0) || 1;
    const fresh = loose.map((_, i) => Math.abs(duals[i]));
    const [before, now] = [spent(prices), spent(fresh)];
    prices = prices.map((price, i) => (SMOOTHING * price) / before + ((1 - SMOOTHING) * fresh[i]) / now);
    // ‖v‖ ≤ (‖v‖²/σ + σ)/2, which is exact at the last spread σ.
    const widest = Math.max(...spread);
    weights = prices.map((price, i) => {
      const sigma = Math.max(spread[i], CONVERGED * widest) || 1;
      return (price + LEAST_PRICE / (loose.length * Math.max(sigma, LEAST_PRICE * widest))) / sigma;
    });
  }
  const radii = Array.from(last?.x?.subarray(recourse.length) ?? []);
  const reached = radii.reduce((sum, radius) => sum + radius, 0);
  return reached > 0
    ? rule.blend(
        fits,
        radii.map((radius) => radius / reached),
        coordinates.length,
      )
    : undefined;
}

/** For each recourse variable, its slope in each uncertain number. Returns nothing unless the rows are linear, and few enough. */
export function roundSlopes(
  rows: readonly Requirement[],
  subject: PlanOnRegion,
  session: Session,
): GivenSlopes | undefined {
  const blocks = blocksOf(rows, subject);
  const slopes = new Map<number, Map<number, number>>();
  for (const [k, block] of blocks.entries()) {
    const { recourse, coordinates } = block;
    const isFit =
      recourse.length <= MOST_VARIABLES &&
      block.defined.size === 0 &&
      block.rows.every(({ body }) => isLinear(body)) &&
      !recourse.some((index) => subject.variables.integer[index]);
    const fitted = isFit ? slopesOfBlock(block, subject, timeForPart(blocks.length - k, session)) : undefined;
    if (fitted === undefined) return undefined;
    for (const [at, index] of recourse.entries())
      slopes.set(
        index,
        new Map(coordinates.flatMap((number, j) => (fitted[at][j] === 0 ? [] : [[number, fitted[at][j]]]))),
      );
  }
  return slopes;
}
