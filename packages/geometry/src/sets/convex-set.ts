/**
 * The maximum of a linear function over a convex set that is given by constraints. Each curved term has a column that
 * its tangents hold up, so the linear program holds the set, and the bound is recomputed from its multipliers.
 */
import {
  CONVERGED,
  call,
  clamp,
  constantOf,
  dualBound,
  type Expr,
  FARTHEST,
  gradientInto,
  hasTrueSlopes,
  type Interval,
  isLinear,
  LinearProgram,
  lastWithin,
  normBallOf,
  power,
  ROUNDING,
  SOLVER_TOLERANCE,
  scale,
  subtract,
  summandsOf,
  total,
  withDefiniteFormsAsSquares,
} from "@irop/model";
import { ChartFunction } from "./box-bound.ts";
import type { Chart, LinearSolver } from "./region.ts";

const MOST_ROUNDS = 60;
const REACH_STEP = 16;
const CENTRING_ROUNDS = 10;
/** Tangents are kept from one call to the next, up to this many for each term. */
const TANGENTS_PER_TERM = 60;
/** Rows are written this much larger than 1, so that the solver's tolerance is a small part of the accuracy. */
const ROW_SIZE = 1024;

/** ‖a‖ₚ ≤ c as Σ|a|ᵖ ≤ cᵖ, whose terms can be bounded one by one. */
function withoutRoot(written: Expr): Expr {
  const body = withDefiniteFormsAsSquares(written);
  const ball = summandsOf(body).summands.length === 1 ? normBallOf(body) : undefined;
  if (ball === undefined || ball.operands.length === 1) return body;
  const { exponent, operands } = ball;
  return subtract(total(operands.map((a) => power(exponent === 2 ? a : call("abs", a), exponent))), 1);
}

/** A point of a set, what a linear function gains there, and a bound on that. */
export interface Extreme {
  readonly at: number[];
  readonly gain: number;
  readonly bound: number;
}

export class ConvexSet {
  private lp = new LinearProgram();
  private warm: unknown;
  private readonly units: number[];
  private readonly bodies: Expr[];
  /** The curved terms of the bodies, each divided by the size of its body. */
  private readonly terms: ChartFunction;
  private readonly rows: ChartFunction;
  private readonly linear: { entries: [number, number][]; constant: number }[] = [];
  private anchor: readonly number[] | undefined;

  /** The set is {v : every body ≤ 0}, over `variables`. It holds `inside`, and the bodies are convex. */
  constructor(
    private readonly chart: Chart,
    private readonly inside: readonly number[],
    typical: readonly number[],
    private readonly solve: LinearSolver,
  ) {
    const { variables, constraints } = chart;
    this.bodies = constraints.map(withoutRoot);
    this.rows = new ChartFunction(this.bodies, chart);
    const ranges = this.rows.contract(chart.ranges) ?? chart.ranges;
    this.units = ranges.map(([lower, upper], k) =>
      upper > lower && upper - lower < Infinity ? upper - lower : typical[k],
    );
    const column = new Map(variables.map((index, k) => [index, k]));
    const curved: Expr[] = [];
    for (const body of this.bodies) {
      const { constant, summands } = summandsOf(body);
      const straight = summands.flatMap(([factor, term]): [number, number][] =>
        term.op === "variable" ? [[column.get(term.index) as number, factor]] : [],
      );
      const weight =
        ROW_SIZE /
        (straight.reduce((most, [k, factor]) => Math.max(most, Math.abs(factor) * this.units[k]), 0) ||
          Math.abs(constant) ||
          1);
      const entries = straight.map(([k, factor]): [number, number] => [k, weight * factor * this.units[k]]);
      for (const [factor, term] of summands)
        if (term.op !== "variable") entries.push([variables.length + curved.push(scale(term, weight * factor)) - 1, 1]);
      this.linear.push({
        entries,
        constant: weight * straight.reduce((sum, [k, factor]) => sum + factor * inside[k], constant),
      });
    }
    this.terms = new ChartFunction(curved, chart);
  }

  /** The column after those of the terms: the slack that every curved row leaves. */
  private get depth(): number {
    return this.inside.length + this.terms.roots.length;
  }

  /** The greatest of the curved rows. */
  private excessAt(point: readonly number[]): number {
    const values = this.rows.evaluate(point);
    return this.rows.roots.reduce(
      (most, root, k) => (isLinear(this.bodies[k]) ? most : Math.max(most, values[root])),
      -Infinity,
    );
  }

  /**
   * A point at which the curved rows have slack (Slater), from which the edge is approached. From a point on the edge, such as
   * the tip of a cone, most ways lead straight out of the set.
   */
  private interiorPoint(ranges: readonly Interval[]): readonly number[] {
    const { inside, units, lp, depth } = this;
    const size = this.bodies.reduce((most, body) => Math.max(most, Math.abs(constantOf(body))), 0);
    if (this.excessAt(inside) < -CONVERGED * size) return inside;
    let best = inside;
    [lp.upper[depth], lp.cost[depth]] = [ROW_SIZE, -1];
    for (let round = 0; round < MOST_ROUNDS; round += 1) {
      const x = this.pointWithin(1);
      if (x === undefined || x[depth] <= CONVERGED) break;
      const point = inside.map((centre, k) => clamp(centre + units[k] * x[k], ...ranges[k]));
      if (this.excessAt(point) < this.excessAt(best)) best = point;
      if (this.addTangents(point, x) === 0 || (best !== inside && round >= CENTRING_ROUNDS)) break;
    }
    [lp.upper[depth], lp.cost[depth]] = [0, 0];
    return best;
  }

  /** The greatest slopes·(v − inside) within these ranges: a point of the set, and a bound. */
  maximise(slopes: readonly number[], ranges: readonly Interval[] = this.chart.ranges): Extreme {
    const { inside, units, terms } = this;
    if (this.lp.columnCount === 0 || this.lp.rowCount > this.linear.length + TANGENTS_PER_TERM * terms.roots.length)
      this.restart();
    const { lp } = this;
    const steepest = slopes.reduce((most, slope, k) => Math.max(most, Math.abs(slope) * units[k]), 0);
    for (const [k, range] of ranges.entries()) {
      lp.cost[k] = 0;
      [lp.lower[k], lp.upper[k]] = range.map((end) => (end - inside[k]) / units[k]);
    }
    const isInRanges = (value: number, k: number): boolean => value === clamp(value, ...ranges[k]);
    const anchor = this.anchor?.every(isInRanges) ? this.anchor : this.interiorPoint(ranges);
    this.anchor = anchor;
    for (const [k, slope] of slopes.entries()) lp.cost[k] = (-slope * units[k]) / steepest || 0;
    const best = { at: [...inside], gain: 0, bound: steepest === 0 ? 0 : Infinity };
    let reach = 1;
    for (
      let round = 0;
      round < MOST_ROUNDS && best.bound - best.gain > SOLVER_TOLERANCE * Math.abs(best.gain) + ROUNDING * steepest;
      round += 1
    ) {
      const solved = this.solve(lp, this.warm);
      if (solved.x && solved.duals)
        best.bound = Math.min(best.bound, -steepest * dualBound(lp, solved.duals, solved.x).bound);
      else reach *= REACH_STEP;
      const x = solved.x ?? (reach <= FARTHEST ? this.pointWithin(reach) : undefined);
      if (x === undefined) break;
      this.warm = solved.basis;
      const outer = inside.map((centre, k) => clamp(centre + units[k] * x[k], ...ranges[k]));
      const at = terms.roots.length === 0 ? outer : this.lastInside(anchor, outer);
      const gain = slopes.reduce((sum, slope, k) => sum + slope * (at[k] - inside[k]), 0);
      if (gain > best.gain) [best.at, best.gain] = [at, gain];
      if (this.addTangents(outer, x) === 0 && this.addTangents(at, x) === 0 && solved.x) break;
    }
    return { ...best, bound: Math.max(best.bound, best.gain) };
  }

  /** A program with no optimum may only lack tangents further out. This gives a point for them, and no bound. */
  private pointWithin(reach: number): Float64Array | undefined {
    const { lp, inside } = this;
    const ends = inside.map((_, k) => [lp.lower[k], lp.upper[k]]);
    for (const [k, [lower, upper]] of ends.entries())
      [lp.lower[k], lp.upper[k]] = [Math.max(lower, -reach), Math.min(upper, reach)];
    const { x } = this.solve(lp);
    for (const [k, [lower, upper]] of ends.entries()) [lp.lower[k], lp.upper[k]] = [lower, upper];
    return x;
  }

  private lastInside(anchor: readonly number[], outer: readonly number[]): number[] {
    const towards = (share: number): number[] => anchor.map((centre, k) => centre + share * (outer[k] - centre));
    const excess = (share: number): number => this.excessAt(towards(share));
    return excess(1) <= 0 ? [...outer] : towards(lastWithin(excess, 0, 1, 0));
  }

  private restart(): void {
    const { inside, units, terms, chart } = this;
    [this.lp, this.warm] = [new LinearProgram(), undefined];
    for (let column = 0; column < inside.length + terms.roots.length; column += 1)
      this.lp.addColumn(-Infinity, Infinity);
    this.lp.addColumn(0, 0);
    for (const [k, { entries, constant }] of this.linear.entries())
      this.lp.addRow([...entries, [this.depth, isLinear(this.bodies[k]) ? 0 : 1]], -Infinity, -constant);
    this.addTangents(inside);
    for (const [k, centre] of terms.roots.length > 0 ? inside.entries() : [])
      for (const sign of [1, -1])
        this.addTangents(inside.with(k, clamp(centre + (sign * units[k]) / 2, ...chart.ranges[k])), undefined, k);
  }

  /** A tangent at the point for each term that a solution underrates, or for each that holds one variable. Returns their count. */
  private addTangents(at: readonly number[], solution?: Float64Array, holding?: number): number {
    const { terms, inside, units, lp } = this;
    const values = terms.evaluate(at);
    const adjoints = new Float64Array(values.length);
    const before = lp.rowCount;
    for (const [term, root] of terms.roots.entries()) {
      const leaves = terms.tape.reach(root).filter((node) => node < inside.length);
      if (holding !== undefined && !leaves.includes(holding)) continue;
      gradientInto(terms.tape, values, root, adjoints);
      const intercept = leaves.reduce((sum, k) => sum - adjoints[k] * (at[k] - inside[k]), values[root]);
      const entries = leaves.map((k): [number, number] => [k, adjoints[k] * units[k]]);
      const excess = solution
        ? entries.reduce((sum, [k, slope]) => sum + slope * solution[k], intercept - solution[inside.length + term])
        : 1;
      if (hasTrueSlopes(terms.tape, values, root) && excess > SOLVER_TOLERANCE)
        lp.addRow([...entries, [inside.length + term, -1]], -Infinity, -intercept);
    }
    return lp.rowCount - before;
  }
}
