/**
 * One question of the radius search: with the radius held at r, how large a surplus t can every row leave, each in
 * proportion to its weight? For any weights ≥ 0, r can be reached exactly when t ≥ 0. The duals give dt/dr.
 */

import {
  CONVERGED,
  clamp,
  isLinear,
  largestTerm,
  Op,
  type Point,
  Ranges,
  ROUNDING,
  SOLVER_TOLERANCE,
  slopesIn,
  substitute,
  withValues,
} from "@irop/model";
import {
  type Cut,
  extended,
  Relaxation,
  type RelaxationOptions,
  SURPLUS_KEY,
  type TapedProblem,
} from "@irop/relaxation";
import { AT_UPPER, BASIC, type Basis, type LinearSolution, type Session } from "@irop/solvers";
import { FIRST_REACH, solveWithin, withoutIdleCuts } from "../global/cutting.ts";
import { solveInterior, suitsInteriorPoint } from "../global/interior-point.ts";
import type { LinearProof } from "../master/master.ts";

export interface Trial {
  /** `beyond` is proven: no decision reaches this radius. */
  readonly verdict: "within" | "beyond" | "undecided";
  readonly point?: Point;
  /** Where the surplus would reach 0, by Newton's method. */
  readonly estimate?: number;
  /** Whether cuts were added, so that the same radius may give another answer. */
  readonly refined: boolean;
}

/** The integers may be fractions, or must be whole, or keep their values in a point. */
export type Integers = "relaxed" | "whole" | Point;

interface TrialOptions {
  /** Whether the model is linear, and so convex at a held radius. */
  readonly isLinear?: boolean;
  /** That of the nominal problem, or the last of a neighbouring search. */
  readonly basis?: Basis;
  /** A local solution, at which the first cuts are made. */
  readonly local?: Point;
  /** The most slack that the only budget row can have at radius 0. */
  readonly budgetSlack?: number;
}

export interface TrialRequest {
  readonly isCold?: boolean;
  /** In place of the mode that the trials are in. */
  readonly byBudget?: boolean;
  /** Set when no point is expected. */
  readonly isProof?: boolean;
  readonly onIncumbent?: (point: Point) => boolean;
}

/** The nominal basis, with the surplus basic and the budget's row tight: still dual feasible at radius 0. */
function withSurplus(nominal: Basis, budgetRow: number): Basis {
  const columns = new Int32Array(nominal.columns.length + 1).fill(BASIC, 0, 1);
  columns.set(nominal.columns, 1);
  return {
    columnKeys: [SURPLUS_KEY, ...nominal.columnKeys],
    columns,
    rowKeys: nominal.rowKeys.toSpliced(budgetRow, Infinity, budgetRow),
    rows: Int32Array.from({ length: budgetRow + 1 }, (_, row) => (row < budgetRow ? nominal.rows[row] : AT_UPPER)),
  };
}

/** A mixed-integer trial is only asked for good integers, or for a proof that there are none. */
const MIXED_GAP = 0.2;
/** The cheapest plan at a radius is found to within this share of the budget. */
const CHEAPEST_GAP = 0.01;

export class Trials {
  /** The radius that each unit of slack in a row would buy, from the last trial with duals. */
  multipliers: Float64Array | undefined;
  /** Whether only the budget is elastic. Then a trial is the robust counterpart, and starts from the nominal basis. */
  byBudget: boolean;
  basis: Basis | undefined;
  /** That of the last radius that was shown to be out of reach. */
  proof: LinearProof | undefined;
  private cuts: Cut[] = [];
  private reach = 10 * FIRST_REACH;
  private readonly usesInterior: boolean;
  private readonly leaf: number;
  private readonly budgetRows: number[];
  private readonly implied: Ranges | undefined;

  constructor(
    private readonly taped: TapedProblem,
    private readonly index: number,
    private readonly session: Session,
    private readonly options: TrialOptions,
  ) {
    const { basis, isLinear } = options;
    this.usesInterior = suitsInteriorPoint(taped, session);
    this.leaf = taped.tape.leaf(index);
    this.budgetRows = taped.problem.rows.flatMap(({ objective }, row) => (objective === undefined ? [] : [row]));
    // Implied bounds keep nonlinear terms within their domains. A linear problem is left as it is, to match its nominal basis.
    const implied = isLinear ? undefined : taped.tightRanges();
    this.implied = implied?.empty ? undefined : implied;
    this.byBudget = this.budgetRows.length === 1 && basis !== undefined;
    if (basis?.columnKeys[0] === SURPLUS_KEY) this.basis = basis;
    else if (basis && this.byBudget) this.basis = withSurplus(basis, this.budgetRows[0]);
  }

  get isSmallAndCurved(): boolean {
    return !this.usesInterior && this.cuts.length > 0 && this.taped.tape.size < 300;
  }

  /** A proven upper end of the radius, from the range and from propagation. */
  get ceiling(): number {
    return this.implied?.upper[this.leaf] ?? this.taped.problem.variables.upper[this.index];
  }

  /** Makes the first cuts, and says whether cuts alone solve a trial, so that the search needs no branching. */
  prepare(radius: number): boolean {
    const ranges = this.rangesAt(radius, "whole");
    const relaxation = ranges.empty
      ? undefined
      : new Relaxation(this.taped, ranges, { surplus: { weights: [], most: 0 } });
    if (relaxation && this.options.local) this.cuts = relaxation.tangentsAt(this.options.local);
    return relaxation?.convex ?? false;
  }

  private rangesAt(radius: number, integers: Integers): Ranges {
    const { tape, problem, isInteger } = this.taped;
    const ranges = new Ranges(tape, problem.variables);
    const { implied } = this;
    const held = typeof integers === "string" ? undefined : integers;
    for (const leaf of implied || held ? tape.leaves : []) {
      const value = held && isInteger(leaf) ? held[tape.datum[leaf]] : undefined;
      if (implied && leaf < implied.lower.length) ranges.narrow(leaf, ...implied.of(leaf));
      if (value !== undefined) ranges.narrow(leaf, value, value);
    }
    [ranges.lower[this.leaf], ranges.upper[this.leaf]] = [radius, radius];
    // Only nodes that are lifted need ranges, and in a linear model those are functions of |·|, max and norms.
    return tape.atoms.size > 0 || tape.op.includes(Op.max) || tape.op.includes(Op.norm) || !this.options.isLinear
      ? ranges.forward()
      : ranges;
  }

  /** How fast each row rises with the radius, given the values of all nodes. */
  rates(values: Float64Array): Float64Array {
    const slopes = slopesIn(this.taped.tape, values, this.leaf);
    return Float64Array.from(this.taped.roots, (root) => (Number.isFinite(slopes[root]) ? slopes[root] : 0));
  }

  /** Rows weigh as fast as they rise at a good point, which makes t a change of radius (Crouzeix, Ferland and Schaible). */
  private weightsAt(guide: Point, radius: number, integers: Integers): Float64Array {
    const { tape, problem } = this.taped;
    const point = extended(guide, problem).fill(radius, this.index, this.index + 1);
    const values = tape.evaluate(point);
    const typical = integers === "whole" ? this.rates(tape.evaluate(this.smoothed(point))) : undefined;
    return this.rates(values).map((own, row) => {
      const { equality, isCut, body } = problem.rows[row];
      // A row that this plan leaves empty would be free for the next to fill to the brim.
      const rate = Math.max(own, Math.min(typical?.[row] ?? 0, -values[this.taped.roots[row]] / radius));
      if (equality) return 0;
      // A row for one scenario needs slack too, or the point would fail in the scenarios next to it.
      const least = isCut
        ? (0.1 * (largestTerm(body, point) || 1)) / radius
        : rate > 0 && !this.options.isLinear
          ? CONVERGED
          : 0;
      return clamp(rate > 10 * ROUNDING ? rate : 0, least, 1 / SOLVER_TOLERANCE);
    });
  }

  /** The point with each integer at the mean of them all. */
  private smoothed(point: Point): Point {
    const { tape, isInteger } = this.taped;
    const whole = tape.leaves.filter(isInteger).map((leaf) => tape.datum[leaf]);
    const mean = whole.reduce((sum, index) => sum + point[index], 0) / whole.length;
    return withValues(point, whole, () => mean);
  }

  /** Only the budget is elastic, and without limit. */
  private get budgetSurplus(): { weights: Float64Array; most: number } {
    const [row] = this.budgetRows;
    return { weights: new Float64Array(this.taped.roots.length).fill(1, row, row + 1), most: Infinity };
  }

  /** Whether the nominal problem's own bound rules a radius out, with no branching. It often does where only costs are uncertain. */
  isBeyondByFloor(radius: number): boolean {
    const { taped, budgetRows, options } = this;
    if (budgetRows.length !== 1 || !Number.isFinite(options.budgetSlack)) return false;
    const nominal = substitute(taped.problem.rows[budgetRows[0]].body, (index) =>
      index === this.index ? 0 : undefined,
    );
    if (!isLinear(nominal)) return false;
    const ranges = this.rangesAt(radius, "relaxed");
    if (ranges.empty) return false;
    const relaxation = new Relaxation(taped, ranges, {
      cuts: this.cuts,
      surplus: this.budgetSurplus,
      continuous: true,
    });
    const budgetSlack = options.budgetSlack as number;
    relaxation.addFloor(nominal, -budgetSlack);
    return this.session.solveLinear(relaxation.lp).bound > SOLVER_TOLERANCE * budgetSlack;
  }

  /** Whole values for the plan that is cheapest at a radius, even if it breaks the budget. `slack` is the size of that. */
  cheapestAt(
    radius: number,
    slack: number,
    session: Session,
    onIncumbent: TrialRequest["onIncumbent"],
  ): Point | undefined {
    const ranges = this.rangesAt(radius, "whole");
    if (ranges.empty || this.budgetRows.length !== 1) return undefined;
    const relaxation = new Relaxation(this.taped, ranges, { cuts: this.cuts, surplus: this.budgetSurplus });
    // Measured from the nominal optimum, the cost is of the budget's size, and so is the gap.
    relaxation.lp.rowUpper[this.budgetRows[0]] -= slack;
    const pointOf = (x: Float64Array): Point => relaxation.pointAt(x).fill(radius, this.index, this.index + 1);
    const { x } = session.solveLinear(relaxation.lp, {
      gap: CHEAPEST_GAP,
      onIncumbent: onIncumbent && ((own) => onIncumbent(pointOf(own))),
    });
    return x && pointOf(x);
  }

  run(radius: number, guide: Point, scale: number, integers: Integers, request: TrialRequest = {}): Trial {
    const byBudget = request.byBudget ?? this.byBudget;
    const ranges = this.rangesAt(radius, integers);
    const surplus = byBudget
      ? this.budgetSurplus
      : { weights: this.weightsAt(guide, radius, integers), most: 10 * Math.max(radius, scale) };
    const interior =
      this.usesInterior && integers !== "whole"
        ? solveInterior(this.taped, ranges, this.session, { surplus })
        : undefined;
    const byCuts = (): Trial => this.byCuts(radius, ranges, surplus, guide, scale, integers, { ...request, byBudget });
    if (interior === undefined) return byCuts();

    const { relaxation, duals, x, cuts } = interior;
    const reading = this.read(relaxation, { duals, bound: -Infinity }, x, radius, surplus.most);
    const point = interior.point.fill(radius, this.index, this.index + 1);
    // Only a linear program proves that the radius is out of reach. Planes for other integer values stay useful.
    this.cuts = this.taped.bundlesNorms ? cuts : [...this.cuts, ...cuts];
    const verdict = reading.verdict === "within" || byCuts().verdict !== "beyond" ? reading.verdict : "beyond";
    return { ...reading, verdict, point, refined: false };
  }

  private byCuts(
    radius: number,
    ranges: Ranges,
    surplus: NonNullable<RelaxationOptions["surplus"]>,
    guide: Point,
    scale: number,
    integers: Integers,
    { isCold, isProof, onIncumbent, byBudget }: TrialRequest,
  ): Trial {
    if (this.cuts.length === 0 && this.taped.bundlesNorms && !ranges.empty)
      this.cuts = new Relaxation(this.taped, ranges, { surplus }).tangentsAt(extended(guide, this.taped.problem));
    const relaxation = ranges.empty
      ? undefined
      : new Relaxation(this.taped, ranges, { cuts: this.cuts, surplus, continuous: integers === "relaxed" });
    if (relaxation === undefined || relaxation.undefined) return { verdict: "beyond", refined: false };
    const { lp, surplusColumn } = relaxation;
    // Priced so, a change of the radius by the gap stands well clear of the solver's tolerances.
    lp.cost[surplusColumn] = byBudget ? -1 : -Math.min(1 / CONVERGED, 100 / Math.min(radius, scale));
    if (integers === "whole") lp.lower[surplusColumn] = 0;
    const pointOf = (x: Float64Array): Point => relaxation.pointAt(x).fill(radius, this.index, this.index + 1);
    const options = {
      basis: isCold ? undefined : this.basis,
      afterCuts: this.taped.bundlesNorms,
      gap: MIXED_GAP,
      once: byBudget,
      asksForSign: true,
      isProof,
      onIncumbent: onIncumbent && ((x: Float64Array) => onIncumbent(pointOf(x))),
    };
    const solution = solveWithin(lp, this.reach, this.session, options);
    const { status, x, basis } = solution;
    const proof = solution.duals && { relaxation, duals: solution.duals };
    if (status === "infeasible") {
      this.proof = proof;
      return { verdict: "beyond", refined: false };
    }
    if (status === "unbounded") [this.byBudget, this.reach] = [false, 10 * this.reach];
    if (x === undefined) return { verdict: "undecided", refined: false };
    this.basis = basis ?? this.basis;
    const reading: Pick<Trial, "verdict" | "estimate"> =
      integers === "whole" ? { verdict: "within" } : this.read(relaxation, solution, x, radius, surplus.most);
    // The relaxation has been enough to rule the radius out, and cuts so far from the answer would only weigh it down.
    const isFarOut = reading.verdict === "beyond" && (reading.estimate ?? 0) < radius / 2;
    const fresh = isFarOut ? [] : relaxation.separate(x);
    this.cuts = [...withoutIdleCuts(this.cuts, basis), ...fresh];
    if (reading.verdict === "beyond") this.proof = proof;
    return { ...reading, point: pointOf(x), refined: fresh.length > 0 };
  }

  /** The verdict from the bound on the surplus, and Newton's step from its slope. */
  private read(
    relaxation: Relaxation,
    { duals, bound }: Pick<LinearSolution, "duals" | "bound">,
    x: Float64Array,
    radius: number,
    most: number,
  ): Pick<Trial, "verdict" | "estimate"> {
    const { lp, surplusColumn } = relaxation;
    const surplus = x[surplusColumn];
    const rates = this.rates(relaxation.valuesAt(x));
    const slope = rates.reduce((sum, rate, row) => sum + Math.abs(duals?.[row] ?? 0) * rate, 0);
    let noise = 0;
    for (let row = 0; duals && row < duals.length; row += 1) {
      const dual = duals[row];
      const worth = Math.abs(dual * (dual > 0 ? lp.rowLower[row] : lp.rowUpper[row]));
      if (worth < Infinity) noise += (this.budgetRows.includes(row) ? 10 : 0.1) * ROUNDING * worth;
    }
    // A budget of 0 leaves no surplus at any radius, and then its sign means nothing.
    if (this.byBudget && slope === 0 && surplus <= 0) [this.byBudget, noise] = [false, Infinity];

    const estimate =
      slope > 0 && surplus < most
        ? radius - (lp.cost[surplusColumn] * surplus) / slope
        : surplus > 0
          ? Infinity
          : undefined;
    // Where propagation ends the radius sooner than these rows would, they are not what limits it.
    const isCapped = this.implied !== undefined && (estimate ?? 0) > this.ceiling;
    if (duals && slope > 0)
      this.multipliers = isCapped ? undefined : rates.map((_, row) => Math.abs(duals[row]) / slope);
    return { verdict: bound > noise ? "beyond" : surplus >= 0 ? "within" : "undecided", estimate };
  }
}
