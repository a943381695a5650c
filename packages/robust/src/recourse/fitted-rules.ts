/**
 * Good slopes for an affine rule, where a program over all of them would take too long: on a round cover, and in a network.
 * The recourse that equalities define is substituted. The rest is column generation (Dantzig and Wolfe): a linear program blends
 * the rules so far, and its duals weight the least squares that give the next.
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
  type Variables,
} from "@irop/model";
import { FIRST_REACH } from "@irop/optimise";
import type { LinearSolution, Session } from "@irop/solvers";
import { timeForPart } from "../solve/time.ts";
import type { BlockMemory } from "./block-memory.ts";
import { addMultiple } from "./elimination.ts";
import { type DenseRow, LeastSquaresRule } from "./least-squares.ts";

/** The work of one fit grows as the cube of this. */
const MOST_VARIABLES = 1000;
const MOST_ROUNDS = 150;
/** The share of the last prices that is kept, and the least that a row is priced at, beside the mean. */
const [SMOOTHING, LEAST_PRICE] = [0.8, 1e-3];
/** On a polytope the search ends when this many rounds have gained nothing. */
const STALLED_ROUNDS = 8;
/** A number's part in a spread counts as at least this share of the mean part, so that no weight is infinite. */
const LEAST_PART = 0.02;
/** With fewer slopes one program finds them all; and a fit for each number may take this many operations in a round. */
const [FEW_SLOPES, MOST_WORK] = [1000, 2e8];

export interface FittedRule {
  /** By recourse variable of the block: its value at ū, and its slope in each of the block's numbers. */
  readonly nominal: Float64Array;
  readonly slopes: readonly Float64Array[];
  /** How many times over the rule serves the region. */
  readonly share: number;
  /** For each row that limits that, the direction in which the rule lets it rise. The dearest comes first. */
  readonly pressed: readonly Float64Array[];
}

/** Whether equalities define most of the recourse, as they do angles and flows. That must then follow every number. */
export function isNetwork({ rows, recourse, coordinates }: Block, { variables }: PlanOnRegion): boolean {
  const free = Math.max(1, recourse.length - rows.filter(({ equality }) => equality).length);
  return (
    2 * free < recourse.length &&
    recourse.length * coordinates.length > FEW_SLOPES &&
    free ** 2 * rows.length * coordinates.length <= MOST_WORK &&
    isContinuousAndLinear(rows, recourse, variables)
  );
}

const isContinuousAndLinear = (rows: readonly Row[], recourse: readonly number[], { integer }: Variables): boolean =>
  rows.every(({ body }) => isLinear(body)) && !recourse.some((index) => integer[index]);

/**
 * On a box or a budgeted set a spread is a sum of sizes, and |v| ≤ (v²/a + a)/2 is exact at the last size a. A number that does not
 * move in the worst scenario counts like the least that does. These are the 1/a.
 */
function weightsByNumber(
  drift: Float64Array,
  spread: number,
  { coordinates }: Block,
  { region, plan }: Extent,
): Float64Array {
  const worst = region.support?.(coordinates, Array.from(drift)).scenario.values ?? [];
  const parts = drift.map((slope, j) => {
    const [low, high] = region.extent(coordinates[j]);
    return (Math.abs(slope) * (high - low)) / 2;
  });
  const least = parts.reduce(
    (size, part, j) => (worst[j] === plan[coordinates[j]] ? size : Math.min(size, part)),
    spread,
  );
  return parts.map((part) => 1 / Math.max(part, least, (LEAST_PART * spread) / parts.length));
}

type Extent = Pick<PlanOnRegion, "variables" | "plan" | "region">;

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

/** It stops at a rule that serves the region `enough` times over. On a polytope it goes on from where the last fit ended. */
export function fitRule(
  block: Block,
  subject: Extent,
  memory: BlockMemory,
  session: Session,
  enough = Infinity,
): FittedRule | undefined {
  const [{ recourse, coordinates }, { variables, plan, region }] = [block, subject];
  const isPolytope = region.kind === "box" || region.budgeted !== undefined;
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
  const shape = String([...isTight, ...coordinates, ...tight.map(dense)]);
  const before = isPolytope && memory.fit?.shape === shape ? memory.fit : undefined;
  let prices = before?.prices ?? loose.map(({ body }) => 1 / Math.hypot(...Array.from(linearParts(body).weights)));
  let weights = prices.map((price) => price ** 2);
  let byNumber = before?.byNumber;
  let last: LinearSolution | undefined;
  const shares: number[] = [];
  for (let round = 0; round < MOST_ROUNDS && !session.expired; round += 1) {
    const isResumed = before !== undefined && round === 0;
    const fit = isResumed ? before.free : byNumber ? rule.fitEach(byNumber) : rule.fit(weights);
    const drifts = rule.drifts(fit);
    const spread = drifts.map((drift) => region.support?.(coordinates, Array.from(drift)).bound ?? 0);
    const solution = session.solveLinear(blending([...loose, ...tight], [...spreads, spread], block, plan), {
      basis: last?.basis,
    });
    const { duals } = solution;
    if (!solution.x || !duals) break;
    [last] = [solution, fits.push(fit), spreads.push(spread), shares.push(-solution.value)];
    const hasStalled = isPolytope && shares[round] <= (1 + CONVERGED) * shares[round - STALLED_ROUNDS];
    if (shares[round] >= enough || hasStalled) break;
    if (isResumed) continue;
    const spent = (rowPrices: readonly number[]): number =>
      rowPrices.reduce((sum, price, i) => sum + price * spread[i], 0) || 1;
    const fresh = loose.map((_, i) => Math.abs(duals[i]));
    const [earlier, now] = [spent(prices), spent(fresh)];
    prices = prices.map((price, i) => (SMOOTHING * price) / earlier + ((1 - SMOOTHING) * fresh[i]) / now);
    // ‖v‖ ≤ (‖v‖²/σ + σ)/2, which is exact at the last spread σ.
    const widest = Math.max(...spread);
    const sigmas = spread.map((own) => Math.max(own, CONVERGED * widest) || 1);
    const worth = prices.map(
      (price, i) => price + LEAST_PRICE / (loose.length * Math.max(sigmas[i], LEAST_PRICE * widest)),
    );
    weights = worth.map((price, i) => price / sigmas[i]);
    if (isPolytope)
      byNumber = drifts.map((drift, i) =>
        weightsByNumber(drift, sigmas[i], block, subject).map((weight) => worth[i] * weight),
      );
  }

  const { x, duals } = last ?? {};
  const radii = Array.from(x?.subarray(recourse.length) ?? []);
  const share = radii.reduce((sum, radius) => sum + radius, 0);
  if (!x || !duals || !(share > 0)) return undefined;
  const free = blend(
    fits,
    radii.map((radius) => radius / share),
  );
  if (isPolytope) memory.fit = { shape, free, prices, byNumber };
  const drifts = rule.drifts(free);
  const worthOf = (i: number): number =>
    Math.abs(duals[i]) * radii.reduce((sum, radius, k) => sum + radius * spreads[k][i], 0);
  const pressed = [...loose.keys()]
    .filter(worthOf)
    .sort((a, b) => worthOf(b) - worthOf(a))
    .map((i) => drifts[i]);
  return { nominal: x.slice(0, recourse.length), slopes: rule.completed(free, coordinates.length), share, pressed };
}

/** A weighted mean of fits. */
function blend(fits: readonly (readonly Float64Array[])[], shares: readonly number[]): Float64Array[] {
  const mean = fits[0].map(({ length }) => new Float64Array(length));
  for (const [which, fit] of fits.entries())
    for (const [k, slopes] of fit.entries()) addMultiple(mean[k], shares[which], slopes);
  return mean;
}

/**
 * For each recourse variable, its slope in each uncertain parameter. Returns nothing unless the rows are linear and few enough,
 * and the cover is round or some block a network.
 */
export function fittedSlopes(
  rows: readonly Requirement[],
  subject: PlanOnRegion,
  isRound: boolean,
  memoryOf: (block: Block) => BlockMemory,
  session: Session,
): GivenSlopes | undefined {
  const blocks = blocksOf(rows, subject);
  if (!isRound && !(subject.region.support && blocks.some((block) => isNetwork(block, subject)))) return undefined;
  const slopes = new Map<number, Map<number, number>>();
  for (const [k, block] of blocks.entries()) {
    const { recourse, coordinates } = block;
    const isFit =
      recourse.length <= MOST_VARIABLES &&
      block.defined.size === 0 &&
      isContinuousAndLinear(block.rows, recourse, subject.variables);
    const fitted = isFit
      ? fitRule(block, subject, memoryOf(block), timeForPart(blocks.length - k, session))?.slopes
      : undefined;
    if (fitted === undefined) return undefined;
    for (const [at, index] of recourse.entries())
      slopes.set(
        index,
        new Map(coordinates.flatMap((number, j) => (fitted[at][j] === 0 ? [] : [[number, fitted[at][j]]]))),
      );
  }
  return slopes;
}
