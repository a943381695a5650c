/** The master problem: the finite problem in units near 1, with its incumbent and its bound. Every search works on one. */

import {
  CANCELLED,
  CONVERGED,
  evaluate,
  LAST_BITS,
  largestTerm,
  linearParts,
  type Merit,
  mentions,
  type Point,
  RESOLUTION,
  SOLVER_TOLERANCE,
  withValues,
  ZERO,
} from "@irop/model";
import { extended, type FiniteRow, minorantsOf, type Problem, type Relaxation, TapedProblem } from "@irop/relaxation";
import type { Basis, Session } from "@irop/solvers";
import { Units } from "../units/units.ts";
import { drawnBack, meets, tidied } from "./feasibility.ts";
import { type Bound, type Candidate, NO_BOUND } from "./gap.ts";
import type { Cuts, Gaps, Oracle } from "./oracle.ts";

export interface MasterOptions {
  readonly gaps: Gaps;
  readonly start?: Point;
  /** Rows that the oracle has already asked for. */
  readonly cuts?: readonly Cuts[];
  /** What the user's objective has beyond the problem's. */
  readonly constant?: number;
  /** For a merit: the variables that shape the cover, and whether the objective is minus a logarithm or the radius. */
  readonly merit?: {
    readonly design: readonly number[];
    readonly isLogarithm: boolean;
    readonly kind: Merit["kind"];
    readonly radius?: number;
  };
  /** A value of the objective that is of no interest, and a difference in it that is of none. */
  readonly below?: number;
  readonly absoluteGap?: number;
  /** From the problem's points to the oracle's, and the reverse, and from the oracle's rows to the problem's, where they differ. */
  readonly maps?: Record<"back" | "forth", (point: Point) => Point> & { rowOf?(row: FiniteRow): FiniteRow };
}

export interface LinearProof {
  readonly relaxation: Relaxation;
  readonly duals: Float64Array;
}

/** A row's part in a bound, in the user's units: its multiplier, and the slopes of the plane that stands in for it. */
export interface PricedPlane {
  readonly row: number;
  readonly multiplier: number;
  slopeOf(index: number): number;
}

export class Master {
  readonly units: Units;
  readonly taped: TapedProblem;
  best: Candidate | undefined;
  /** No point of the rows so far has a lower objective. It is infinite when there is none. */
  bound = -Infinity;
  /** Whether the rows so far are a relaxation of the true problem, so that the bound holds for that too. */
  isRelaxation = true;
  /** Whether the objective kept falling as far as the search looked. */
  hasDiverged = false;
  isProvenUnbounded = false;
  /** Set once a method for its own class has been at it, and when a search stopped at a limit of its own. */
  isSearched = false;
  ranOutOfTime = false;
  /** Set by a search that branches, whose gap is wider. */
  branches: boolean;
  /** A bound this near to 0 proves a value of 0. */
  resolution = SOLVER_TOLERANCE;
  /** By row: by how much the objective would fall for each unit of slack. */
  multipliers: Float64Array | undefined;
  basis: Basis | undefined;
  /** The last linear program that gave the bound. */
  proof: LinearProof | undefined;
  private readonly certain: FiniteRow[];
  private readonly sizes = new Map<number, number>();
  /** A local search overshoots added rows by this share, which falls each time that a point passes (Mitsos' restriction). */
  private restriction: number;
  /** The first incumbent, which has the most slack in the budgets. */
  private anchor: Point | undefined;
  private lastBest: Candidate | undefined;
  private isHolding = false;
  private canVanish: boolean | undefined;

  constructor(
    problem: Problem,
    readonly oracle: Oracle,
    readonly options: MasterOptions,
  ) {
    const { cuts = [] } = options;
    this.units = new Units(
      { ...problem, rows: [...problem.rows, ...cuts.flatMap((own) => this.rowsOf(own))] },
      oracle.best ? this.forth(oracle.best.point) : options.start,
    );
    const { rows, variables } = this.units.problem;
    const isFree = (index: number): boolean => variables.lower[index] < variables.upper[index];
    // A row of held decisions that is met must not make a solver, with its other tolerances, call the problem infeasible.
    for (const [k, row] of rows.entries())
      if (
        !mentions(row.body, isFree) &&
        meets(problem.rows[k] ?? row, k < problem.rows.length ? problem.variables.start : variables.start, variables)
      )
        rows[k] = { ...row, body: ZERO };
    this.certain = rows.slice(0, problem.rows.length).filter(({ isRobust }) => !isRobust);
    let at = problem.rows.length;
    for (const own of cuts) {
      this.register(own, at);
      at += own.rows.length;
    }
    this.taped = new TapedProblem(this.units.problem);
    // An objective that has no value leaves no point.
    if (Number.isNaN(this.units.offset)) this.bound = Infinity;
    this.branches = this.hasIntegers;
    this.restriction = options.merit?.radius === undefined ? 100 * CONVERGED : 10 * SOLVER_TOLERANCE;
    if (options.merit?.radius !== undefined) this.resolution = RESOLUTION * Math.abs(1 / this.radiusAt(1));
    this.takeBest();
  }

  get problem(): Problem {
    return this.taped.problem;
  }

  get hasIntegers(): boolean {
    const { tape, problem, isInteger } = this.taped;
    return tape.leaves.some(
      (leaf) =>
        isInteger(leaf) && problem.variables.lower[tape.datum[leaf]] < problem.variables.upper[tape.datum[leaf]],
    );
  }

  get gap(): number {
    return this.branches ? this.options.gaps.branching : this.options.gaps.convex;
  }

  get isClosed(): boolean {
    return this.bound === Infinity || this.bound >= this.cutoff() || this.best?.value === -Infinity;
  }

  get isEndless(): boolean {
    return this.best !== undefined && (this.hasDiverged || this.best.value === -Infinity);
  }

  /** In the user's units, for the oracle's points. */
  get provenBound(): Bound {
    if (!this.isRelaxation || this.isHolding) return NO_BOUND;
    const { objectiveUnit, offset } = this.units;
    // A bound at the cutoff must not miss it by the rounding of a change of units.
    const rounding = (value: number): number => LAST_BITS * (Math.abs(value) + Math.abs(offset));
    return {
      value: Number.isFinite(this.bound) ? this.inUsersUnits(this.bound) : this.bound,
      widthAt: (candidate) => objectiveUnit * this.widthAt(this.inUnits(candidate)) + rounding(candidate.value),
      noiseAt: ({ value }) => CONVERGED * Math.abs(value - offset) + RESOLUTION * objectiveUnit + rounding(value),
    };
  }

  /** Those with a multiplier. The objective's own is 1. */
  pricedPlanes(): PricedPlane[] {
    const { proof, units, problem } = this;
    if (proof === undefined) return [];
    let planeOf: ReturnType<typeof minorantsOf> | undefined;
    return [...problem.rows.keys()]
      .filter((row) => proof.duals[row])
      .map((row) => {
        let plane: ReadonlyMap<number, number> | undefined;
        const slopeOf = (index: number): number => {
          planeOf ??= minorantsOf(proof.relaxation, proof.duals);
          plane ??= planeOf(row);
          return ((plane.get(index) ?? 0) * units.rowUnits[row]) / units.unitOf(index);
        };
        return { row, multiplier: (-proof.duals[row] * units.objectiveUnit) / units.rowUnits[row], slopeOf };
      });
  }

  /** The radius at which the objective has this value. */
  radiusAt(value: number): number {
    return value / linearParts(this.problem.objective).weights[0];
  }

  /** Runs a search with these variables held at the best point, and says whether it closed. Its bound says nothing of the whole. */
  holding(held: readonly number[], search: () => void): boolean {
    const { variables } = this.problem;
    const { bound, isSearched, proof } = this;
    const ends = held.map((index) => [variables.lower[index], variables.upper[index]]);
    for (const index of held) variables.lower[index] = variables.upper[index] = (this.best as Candidate).point[index];
    [this.isHolding, this.isSearched] = [true, false];
    search();
    const { isClosed } = this;
    for (const [k, index] of held.entries()) [variables.lower[index], variables.upper[index]] = ends[k];
    Object.assign(this, { bound, isSearched, proof, isHolding: false });
    return isClosed;
  }

  /** Refuses a problem that is too large for the solver that was chosen. */
  admitTo({ solvers }: Session): void {
    solvers.admit(this.problem.rows.length, this.taped.tape.leaves.length);
  }

  private forth(point: Point): Point {
    return this.options.maps?.forth(point) ?? point;
  }

  private examine(inUnits: Point, meetsCertainRows: boolean): Cuts[] {
    const point = this.units.restored(inUnits);
    return this.oracle.examine(this.options.maps?.back(point) ?? point, meetsCertainRows);
  }

  private inUnits({ point: given, value }: Candidate): Candidate {
    const point = this.units.pointInUnits(this.forth(given));
    return { point, value: Number.isFinite(value) ? evaluate(this.problem.objective, point) : value };
  }

  /** Hands a point to the oracle, and adds the rows that come back. Says whether there were any. */
  offer(raw: Point): boolean {
    const { variables } = this.problem;
    const point = tidied(extended(raw, this.problem), variables);
    if (point.includes(Number.NaN)) return false;
    const broken = [...this.certain.filter((row) => !meets(row, point, variables)), ...this.brokenAtNominal(point)];
    const cuts = broken.length === 0 || this.oracle.addsRows ? this.examine(point, broken.length === 0) : [];
    const nearer =
      broken.length > 0 && cuts.length === 0 && this.anchor
        ? drawnBack(point, this.anchor, broken, variables)
        : undefined;
    if (nearer && this.certain.every((row) => meets(row, nearer, variables))) cuts.push(...this.examine(nearer, true));
    for (const own of cuts) this.add(own);
    if (cuts.length === 0 && this.oracle.best !== this.lastBest)
      this.restriction = Math.max(SOLVER_TOLERANCE, this.restriction / 30);
    this.takeBest();
    return cuts.length > 0;
  }

  /** A far origin swells a row's terms as they were written, and with them the tolerance that the oracle gives it at ū. */
  private brokenAtNominal(point: Point): FiniteRow[] {
    const radius = this.options.merit?.radius;
    if (radius === undefined || !this.units.isShifted) return [];
    const nominal = withValues(point, [radius], () => 0);
    return this.problem.rows.filter(
      (row) => row.isRobust && !row.isCut && row.source !== undefined && !meets(row, nominal, this.problem.variables),
    );
  }

  private rowsOf({ rows }: Cuts): FiniteRow[] {
    return rows.map((row) => this.options.maps?.rowOf?.(row) ?? row);
  }

  private add(cuts: Cuts): void {
    const first = this.taped.roots.length;
    for (const row of this.units.rowsInUnits(this.rowsOf(cuts))) this.taped.addRow(row);
    this.register(cuts, first);
  }

  private register({ rows, size, isValid }: Cuts, first: number): void {
    this.isRelaxation &&= isValid;
    for (const [k, row] of rows.entries())
      if (row.isCut && !row.equality)
        this.sizes.set(first + k, (this.options.maps?.rowOf ? 1 : size) / this.units.rowUnits[first + k]);
  }

  takeBest(): void {
    const { best } = this.oracle;
    if (best === this.lastBest) return;
    this.lastBest = best;
    this.best = best && this.inUnits(best);
    this.anchor ??= this.best?.point;
  }

  margin(row: number): number {
    return this.restriction * (this.sizes.get(row) ?? 0);
  }

  raiseBound(bound: number): void {
    if (!(bound > this.bound)) return;
    this.bound = bound;
    this.oracle.tighten?.(this.provenBound);
    this.takeBest();
  }

  inUsersUnits(value: number): number {
    return this.units.offset + this.units.objectiveUnit * value;
  }

  /** The objective that a point needs in order to beat the best by more than that share of the gap. */
  cutoff(share = 1): number {
    const { best, units } = this;
    const below = ((this.options.below ?? Infinity) - units.offset) / units.objectiveUnit;
    if (best === undefined || !(best.value < below)) return below;
    return best.value === -Infinity ? best.value : best.value - share * this.widthAt(best);
  }

  /** How far below a point's value a bound may lie. No constant widens it, whether it is counted in the value or not. */
  widthAt({ point, value }: Candidate): number {
    const { gap, options, units, taped } = this;
    const { merit, constant = 0, absoluteGap = 0, gaps } = options;
    if (merit?.isLogarithm) return Math.log1p(gap) / units.objectiveUnit;
    const own = this.inUsersUnits(value);
    const size = Math.min(
      Math.abs(value),
      Math.min(Math.abs(own + constant), gaps.beside?.(own) ?? Infinity) / units.objectiveUnit,
    );
    const width = Math.max(
      gap * size,
      gap * CANCELLED * largestTerm(this.problem.objective, point),
      absoluteGap / units.objectiveUnit,
    );
    // Far below the resolution, a radius is only the rounding of 0.
    if (merit?.radius !== undefined) return Math.abs(value) <= this.resolution / 1000 ? this.resolution : width;
    // A measure keeps its digits however small it is. For anything else, a gap relative to 0 could never close.
    if (merit && merit.kind !== "expression" && value !== 0) return gap * Math.abs(value);
    const least = Math.min(this.resolution, CANCELLED * gap * 10);
    if (width >= least) return width;
    // In logarithms the objective is never 0, however small its units make it.
    this.canVanish ??= !options.maps?.rowOf && taped.plainRanges().lower[taped.objective] <= 0;
    return this.canVanish ? Math.max(width, least) : width;
  }
}
