/** Presents a finite problem to a local solver: only the free variables, with variables and rows scaled to about 1. */

import { clamp, eachSecondDerivative, gradientInto, Op, type Point } from "@irop/model";
import { type Problem, TapedProblem } from "@irop/relaxation";
import type { Hessian, SmoothProblem, SmoothValues } from "@irop/solvers";

/** An objective that is computed and not written, such as a sampled probability. It adds its gradient by variable. */
export interface Estimate {
  /** If samples give it: a change that says nothing. */
  readonly noise?: number;
  readonly variables: readonly number[];
  value(point: Point, gradient: Float64Array): number;
}

/** The share of its value that stands for the slope of a flat function, and the most by which any is scaled. */
const [FLAT_SHARE, MOST_SCALING] = [1e-2, 1e8];

export interface SmoothOptions {
  /** By how much each row is to be met, beyond just. */
  readonly margins?: (row: number) => number;
  readonly estimate?: Estimate;
}

/** Stands in for an undefined value, so that a line search backs away from it. */
const FAR = 1e12;
/** A dense block of more than a few hundred variables makes every step of a sparse solver take seconds. */
const MOST_HESSIAN_TERMS = 20_000;

export class ScaledProblem implements SmoothProblem {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  readonly equality: boolean[];
  readonly pattern: SmoothProblem["pattern"];
  /** The problem's row behind each row here, and the factor on it; then the factor on the objective. */
  readonly rows: number[];
  readonly rowScales: Float64Array;
  objectiveScale = 1;
  private readonly taped: TapedProblem;
  private readonly leaves: number[];
  private readonly columnOf: Map<number, number>;
  private readonly units: Float64Array;
  private last: { x: Float64Array; values: SmoothValues } | undefined;

  constructor(
    problem: Problem,
    private readonly options: SmoothOptions = {},
  ) {
    this.taped = new TapedProblem(problem);
    const { tape, roots } = this.taped;
    const { lower, upper, start } = problem.variables;
    for (const index of options.estimate?.variables ?? []) tape.leaf(index);
    this.leaves = tape.leaves.filter((leaf) => lower[tape.datum[leaf]] < upper[tape.datum[leaf]]);
    this.columnOf = new Map(this.leaves.map((leaf, column) => [leaf, column]));
    const indices = this.leaves.map((leaf) => tape.datum[leaf]);
    this.units = Float64Array.from(indices, (index) =>
      Math.min(upper[index] - lower[index], Math.max(1, Math.abs(start[index]))),
    );
    const scaled = (values: Float64Array): Float64Array =>
      this.units.map((unit, column) => values[indices[column]] / unit);
    [this.lower, this.upper] = [scaled(lower), scaled(upper)];
    this.start = scaled(start).map((value, column) => clamp(value, this.lower[column], this.upper[column]));
    const columnsOf = roots.map((root) => tape.reach(root).flatMap((node) => this.columnOf.get(node) ?? []));
    this.rows = [...roots.keys()].filter((row) => columnsOf[row].length > 0);
    this.equality = this.rows.map((row) => problem.rows[row].equality);
    this.pattern = {
      rows: Int32Array.from(this.rows.flatMap((row, k) => columnsOf[row].map(() => k))),
      columns: Int32Array.from(this.rows.flatMap((row) => columnsOf[row])),
    };
    this.rowScales = new Float64Array(this.rows.length).fill(1);
    this.chooseScales();
  }

  get noise(): number | undefined {
    const { noise } = this.options.estimate ?? {};
    return noise && noise * this.objectiveScale;
  }

  pointAt(x: Float64Array): Point {
    const { variables } = this.taped.problem;
    const point = variables.start.slice(0, variables.count);
    for (const [column, leaf] of this.leaves.entries()) {
      const index = this.taped.tape.datum[leaf];
      point[index] = clamp(x[column] * this.units[column], variables.lower[index], variables.upper[index]);
    }
    return point;
  }

  evaluate(x: Float64Array): SmoothValues {
    if (this.last?.x.every((value, column) => value === x[column])) return this.last.values;
    const { tape, roots, objective: objectiveRoot } = this.taped;
    const { margins, estimate } = this.options;
    const point = this.pointAt(x);
    const nodes = tape.evaluate(point);
    const adjoints = new Float64Array(tape.size);
    const finite = (value: number): number => (Number.isNaN(value) ? FAR : clamp(value, -FAR, FAR));
    const slope = (value: number, column: number): number => clamp(value * this.units[column], -FAR, FAR) || 0;

    const estimated = new Float64Array(estimate ? point.length : 0);
    const objective = finite(
      this.objectiveScale * (estimate ? estimate.value(point, estimated) : nodes[objectiveRoot]),
    );
    if (!estimate) gradientInto(tape, nodes, objectiveRoot, adjoints);
    const gradient = this.units.map((_, column) => {
      const leaf = this.leaves[column];
      return slope(this.objectiveScale * (estimate ? estimated[tape.datum[leaf]] : adjoints[leaf]), column);
    });
    const jacobian = new Float64Array(this.pattern.rows.length);
    let at = 0;
    const rows = this.rowScales.map((factor, k) => {
      const row = this.rows[k];
      gradientInto(tape, nodes, roots[row], adjoints);
      for (; this.pattern.rows[at] === k; at += 1)
        jacobian[at] = slope(factor * adjoints[this.leaves[this.pattern.columns[at]]], this.pattern.columns[at]);
      return finite(factor * (nodes[roots[row]] + (margins?.(row) ?? 0)));
    });
    this.last = { x: x.slice(), values: { objective, gradient, rows, jacobian } };
    return this.last.values;
  }

  hessian(): Hessian | undefined {
    const { tape, roots, objective } = this.taped;
    const widthOf = (node: number): number =>
      tape.op[node] > Op.sum && tape.op[node] !== Op.max ? tape.reach(node).length : 0;
    if (
      this.options.estimate ||
      tape.op.reduce((terms, _, node) => terms + widthOf(node) ** 2 / 8, 0) > MOST_HESSIAN_TERMS + 20 * tape.size
    )
      return undefined;
    const slots = new Map<number, number>();
    const size = this.leaves.length;
    const visitAll = (x: Float64Array, adjoints: Float64Array, add: (key: number, value: number) => void): void =>
      eachSecondDerivative(tape, tape.evaluate(this.pointAt(x)), adjoints, (first, second, value) => {
        const [row, column] = [this.columnOf.get(first), this.columnOf.get(second)];
        if (row !== undefined && column !== undefined)
          add(row * size + column, value * this.units[row] * this.units[column]);
      });
    visitAll(this.start, new Float64Array(tape.size), (key) => slots.set(key, slots.get(key) ?? slots.size));
    return {
      rows: Int32Array.from(slots.keys(), (key) => Math.floor(key / size)),
      columns: Int32Array.from(slots.keys(), (key) => key % size),
      evaluate: (x, objectiveWeight, multipliers) => {
        const adjoints = new Float64Array(tape.size);
        adjoints[objective] = objectiveWeight * this.objectiveScale;
        for (const [k, row] of this.rows.entries()) adjoints[roots[row]] += multipliers[k] * this.rowScales[k];
        const values = new Float64Array(slots.size);
        visitAll(x, adjoints, (key, value) => {
          values[slots.get(key) as number] += value || 0;
        });
        return values;
      },
    };
  }

  /** Scales by the steepest slope at the start, or by the value where that is flat. */
  private chooseScales(): void {
    const { objective, gradient, rows, jacobian } = this.evaluate(this.start);
    const factorFor = (steepest: number, value: number): number =>
      1 / clamp(Math.max(steepest, Math.min(FLAT_SHARE * Math.abs(value), 1)) || 1, 1 / MOST_SCALING, MOST_SCALING);
    const steepest = new Float64Array(rows.length);
    for (const [at, row] of this.pattern.rows.entries())
      steepest[row] = Math.max(steepest[row], Math.abs(jacobian[at]));
    for (const row of rows.keys()) this.rowScales[row] = factorFor(steepest[row], rows[row]);
    const steepestGoal = gradient.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    this.objectiveScale = factorFor(Math.min(steepestGoal, 10 * (1 + Math.abs(objective))), objective);
    this.last = undefined;
  }
}
