/**
 * One question of the radius search: with the radius held at r, how large a surplus t can every row leave, each in
 * proportion to its weight? For any weights ≥ 0, r can be reached exactly when t ≥ 0. The duals give dt/dr.
 */
import { type Cut, type Point, Ranges, Relaxation, SURPLUS_KEY, slopesIn, type TapedProblem } from "@irop/compiler";
import { AT_UPPER, BASIC, type Basis } from "../backends/linear.ts";
import type { Session } from "../session.ts";
import { solveWithin, withoutIdleCuts } from "./cutting.ts";

export interface Trial {
  /** `beyond` is proven: no decision reaches this radius. */
  readonly verdict: "within" | "beyond" | "undecided";
  readonly point?: Point;
  /** Where the surplus would reach 0, by Newton's method. */
  readonly estimate?: number;
  /** Whether cuts were added, so that the same radius may give another answer. */
  readonly refined: boolean;
}

export class Trials {
  /** The radius that each unit of slack in a row would buy, from the last trial with duals. */
  multipliers: Float64Array | undefined;
  /** Whether only the budget is elastic. Then a trial is the robust counterpart, and starts from the nominal basis. */
  byBudget: boolean;
  private cuts: Cut[] = [];
  basis: Basis | undefined;
  private reach = 1e4;
  private readonly leaf: number;
  private readonly implied: Ranges;

  constructor(
    private readonly taped: TapedProblem,
    readonly index: number,
    private readonly budgetRows: readonly number[],
    private readonly session: Session,
    nominal?: Basis,
  ) {
    this.leaf = taped.tape.leaf(index);
    // Implied bounds keep nonlinear terms within their domains. A linear problem is left as it is, to match its nominal basis.
    this.implied = [...taped.tape.atoms.values()].some(({ kink }) => !kink)
      ? taped.tightRanges()
      : new Ranges(taped.tape, taped.problem.variables);
    this.byBudget = budgetRows.length === 1 && nominal !== undefined;
    // A neighbouring problem's last basis fits as it is; the nominal one lacks the surplus and the budget's row.
    if (nominal?.columnKeys[0] === SURPLUS_KEY) this.basis = nominal;
    else if (nominal && this.byBudget) {
      const kept = nominal.rowKeys.map((key) => (key === budgetRows[0] ? Number.NaN : key));
      this.basis = {
        columnKeys: [SURPLUS_KEY, ...nominal.columnKeys],
        columns: concatenated(BASIC, nominal.columns),
        rowKeys: [budgetRows[0], ...kept],
        rows: concatenated(AT_UPPER, nominal.rows),
      };
    }
  }

  /** Whether cuts alone solve a trial, so that the search needs no branching. */
  isConvexAt(radius: number): boolean {
    const ranges = this.rangesAt(radius);
    return !ranges.empty && new Relaxation(this.taped, ranges, { surplus: { weights: [], most: 0 } }).convex;
  }

  /** With `held`, integers keep their values in that point. */
  private rangesAt(radius: number, held?: Point): Ranges {
    const { tape, problem } = this.taped;
    const ranges = new Ranges(tape, problem.variables);
    for (const leaf of tape.leaves) {
      if (leaf === this.leaf) continue;
      if (leaf < this.implied.lower.length && !this.implied.empty) ranges.narrow(leaf, ...this.implied.of(leaf));
      if (held && this.taped.isInteger(leaf)) ranges.narrow(leaf, held[tape.datum[leaf]], held[tape.datum[leaf]]);
    }
    [ranges.lower[this.leaf], ranges.upper[this.leaf]] = [radius, radius];
    return ranges.forward();
  }

  /** How fast each row rises with the radius, given the values of all nodes. */
  rates(values: Float64Array): Float64Array {
    const slopes = slopesIn(this.taped.tape, values, this.leaf);
    return Float64Array.from(this.taped.roots, (root) => (Number.isFinite(slopes[root]) ? slopes[root] : 0));
  }

  /** Rows weigh as fast as they rise at a good point, which makes t a change of radius (Crouzeix, Ferland and Schaible). */
  private weightsAt(guide: Point, radius: number, isMixed: boolean): Float64Array {
    const { tape, problem } = this.taped;
    const weights = new Float64Array(problem.rows.length);
    if (this.byBudget && !isMixed) return weights.fill(1, this.budgetRows[0], this.budgetRows[0] + 1);
    const point = problem.variables.start.slice(0, problem.variables.count);
    point.set(guide);
    point[this.index] = radius;
    const rates = this.rates(tape.evaluate(point));
    return rates.map((rate, row) => (problem.rows[row].equality || !(rate > 1e-11) ? 0 : Math.min(rate, 1e9)));
  }

  run(radius: number, guide: Point, scale: number, held?: Point, attempt = 0): Trial {
    const { taped, session } = this;
    const ranges = this.rangesAt(radius, held);
    if (ranges.empty) return { verdict: "beyond", refined: false };
    const isMixed =
      !held && taped.tape.leaves.some((leaf) => taped.isInteger(leaf) && ranges.lower[leaf] < ranges.upper[leaf]);
    const inRadius = !this.byBudget || isMixed;
    const most = inRadius ? 10 * Math.max(radius, scale) : Infinity;
    const relaxation = new Relaxation(taped, ranges, {
      cuts: this.cuts,
      surplus: { weights: this.weightsAt(guide, radius, isMixed), most },
    });
    if (relaxation.undefined) return { verdict: "beyond", refined: false };
    const { lp, surplusColumn } = relaxation;
    // Priced so, a change of the radius by the gap stands well clear of the solver's tolerances.
    const price = inRadius ? Math.min(1e6, 1e2 / Math.min(radius, scale)) : 1;
    lp.cost[surplusColumn] = -price;
    if (isMixed) lp.lower[surplusColumn] = 0;

    const solution = solveWithin(lp, this.reach, session, { basis: this.basis, gap: 0.2, attempt });
    if (solution.status === "infeasible") return { verdict: "beyond", refined: false };
    const { x, duals } = solution;
    if (solution.status === "unbounded") [this.byBudget, this.reach] = [false, 10 * this.reach];
    if (x === undefined) return { verdict: "undecided", refined: false };
    this.basis = solution.basis ?? this.basis;
    const fresh = relaxation.separate(x);
    this.cuts = [...withoutIdleCuts(this.cuts, solution.basis), ...fresh];

    const surplus = x[surplusColumn];
    const rates = this.rates(relaxation.valuesAt(x));
    let slope = duals || !inRadius ? 0 : price;
    let noise = duals ? 0 : 1e-10 * price * Math.max(radius, scale);
    for (const [row, dual] of duals?.entries() ?? []) {
      if (dual === 0) continue;
      if (row < rates.length) slope += Math.abs(dual) * rates[row];
      noise +=
        (this.budgetRows.includes(row) ? 1e-11 : 1e-13) *
          Math.abs(dual * (dual > 0 ? lp.rowLower[row] : lp.rowUpper[row])) || 0;
    }
    // A budget of 0 leaves no surplus at any radius, and then its sign means nothing.
    if (!inRadius && slope === 0 && surplus <= 0) [this.byBudget, noise] = [false, Infinity];
    if (duals && slope > 0) this.multipliers = rates.map((_, row) => Math.abs(duals[row]) / slope);
    const estimate =
      slope > 0 && surplus < most ? radius + (price * surplus) / slope : surplus > 0 ? Infinity : undefined;
    const verdict = solution.bound > noise && !isMixed ? "beyond" : surplus >= 0 || isMixed ? "within" : "undecided";
    const point = relaxation.pointAt(x);
    point[this.index] = radius;
    return { verdict, point, estimate, refined: fresh.length > 0 };
  }
}

function concatenated(first: number, rest: Int32Array): Int32Array {
  const all = new Int32Array(rest.length + 1).fill(first, 0, 1);
  all.set(rest, 1);
  return all;
}
