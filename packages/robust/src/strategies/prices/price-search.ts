/**
 * One nominal problem for each price, most of them pruned. Its optimum N(p) falls as p rises, so no price from a to b does better
 * than allowance·a + N(b) (Büsing, Gersing and Koster). The counterpart's own relaxation is far weaker than these.
 */

import type { Cover, Task } from "@irop/compiler";
import {
  branchAndBound,
  evaluate,
  FARTHEST,
  largestTerm,
  lastWithin,
  type Point,
  RESOLUTION,
  ROUNDING,
  SOLVER_TOLERANCE,
  withValues,
} from "@irop/model";
import { type Candidate, meets, Units } from "@irop/optimise";
import { extended, Relaxation, TapedProblem } from "@irop/relaxation";
import type { Basis, Session } from "@irop/solvers";
import { oracleOf } from "../../oracles/task-oracle.ts";
import { type Context, Declined, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { type PricedRow, pricedRowOf, worstGain } from "./priced-row.ts";

/** With fewer, the counterpart is quicker. */
const MANY_DEVIATIONS = 100;

/** The prices from `first` to `last`, and a bound on N at the last. */
interface Prices {
  readonly first: number;
  readonly last: number;
  readonly least: number;
  readonly bound: number;
  readonly isSettled?: boolean;
}

class PriceSearch {
  private readonly units: Units;
  private readonly taped: TapedProblem;
  private readonly prices: number[];
  private basis: Basis | undefined;

  constructor(
    { variables, rows }: Task,
    private readonly row: PricedRow,
    private readonly session: Session,
  ) {
    this.units = new Units({ variables, rows: rows.toSpliced(row.source, 1), objective: row.nominal });
    this.taped = new TapedProblem(this.units.problem);
    // A decision that no certain term holds gets no column, and stays at its lower bound.
    for (const { decision } of row.deviations) this.taped.tape.leaf(decision);
    this.prices = [...new Set([0, ...row.deviations.map(({ gain }) => gain)])].sort((a, b) => a - b);
  }

  /** Reports each plan that it comes upon, and returns a bound on the worst cost. It does not look beyond the cutoff. */
  boundAt(radius: number, cutoff: () => number, onPlan: (plan: Point) => void): number {
    const { prices, session } = this;
    const node = (first: number, last: number, least: number): Prices => ({
      first,
      last,
      least,
      bound: this.row.gamma * radius * prices[first] + least,
    });
    const nominalAt = (k: number, gap?: number): number => {
      const { bound, plan } = this.solveAt(prices[k], radius, gap);
      if (plan) onPlan(plan);
      return bound;
    };
    const expand = ({ first, last, least }: Prices): Prices[] => {
      if (first === last)
        return [{ ...node(first, last, Math.max(least, nominalAt(last, SOLVER_TOLERANCE))), isSettled: true }];
      const middle = (first + last) >> 1;
      return [node(first, middle, Math.max(least, nominalAt(middle))), node(middle + 1, last, least)];
    };
    const root = node(0, prices.length - 1, nominalAt(prices.length - 1));
    const isDone = ({ bound, isSettled }: Prices): boolean => isSettled || bound >= cutoff() || session.expired;
    return (branchAndBound([root], expand, isDone) as Prices).bound;
  }

  /** With a gap the decisions must be whole. Without one they often are. */
  private solveAt(price: number, radius: number, gap: number | undefined): { bound: number; plan?: Point } {
    const { taped, units, row } = this;

    const relaxation = new Relaxation(taped, taped.plainRanges(), { continuous: gap === undefined });

    const { lp } = relaxation;
    for (const { decision, gain, reach } of row.deviations) {
      const [column, cost] = [
        relaxation.columnOf(taped.tape.leaf(decision)),
        (Math.min(reach, radius) * Math.max(0, gain - price)) / units.objectiveUnit,
      ];
      if (column >= 0) lp.cost[column] += cost;
      else lp.offset += cost * units.problem.variables.lower[decision];
    }
    const { x, bound, basis } = this.session.solveLinear(lp, { basis: this.basis, gap });
    this.basis = basis ?? this.basis;
    const point = x && units.restored(relaxation.pointAt(x));
    for (const { decision } of point ? row.deviations : [])
      if (relaxation.columnOf(taped.tape.leaf(decision)) < 0)
        (point as Point)[decision] = units.problem.variables.lower[decision];
    const { integer } = units.problem.variables;
    const plan = point?.map((value, index) => (integer[index] ? Math.round(value) : value));
    const isWhole = plan?.every((value, index) => Math.abs(value - (point as Point)[index]) <= SOLVER_TOLERANCE);
    return { bound: units.offset + units.objectiveUnit * bound, plan: isWhole ? plan : undefined };
  }
}

function searchPrices(context: Context, session: Session, row: PricedRow): void {
  const { task, incumbent, options } = context;
  const { problem, cover } = incumbent.reduced;
  const [search, oracle, gap] = [new PriceSearch(task, row, session), oracleOf(context), options.gaps.branching];
  const { index, full } = cover.radius as NonNullable<Cover["radius"]>;
  const costOf = (plan: Point, radius: number): number => evaluate(row.nominal, plan) + worstGain(row, plan, radius);
  const best = (): number => incumbent.best?.value ?? Infinity;
  const widthAt = ({ value }: Candidate): number => gap * Math.abs(value);
  const offer = (plan: Point, value: number, at: number, there: number): void => {
    const isFeasible = (): boolean => task.rows.every((one, k) => k === row.source || meets(one, plan, task.variables));
    if (value < best() && isFeasible())
      oracle.examine(
        withValues(extended(plan, problem), [at], () => there),
        true,
      );
  };

  if (task.level !== undefined) {
    const [radius, level] = [task.design?.[0] as number, task.level];
    const onPlan = (plan: Point): void => offer(plan, costOf(plan, radius), level, costOf(plan, radius));
    const cutoff = (): number => (incumbent.best ? best() - widthAt(incumbent.best) / 2 : Infinity);
    incumbent.tighten({ value: search.boundAt(radius, cutoff, onPlan), widthAt });
    return;
  }
  // Each round asks for a plan just beyond the best one (Dinkelbach). The row is then the cost less its limit.
  const reachOf = (plan: Point): number => {
    let far = Math.min(1, full);
    while (costOf(plan, far) <= 0 && far < Math.min(full, FARTHEST)) far = Math.min(2 * far, full);
    return costOf(plan, far) <= 0 ? far : lastWithin((radius) => costOf(plan, radius), 0, far, 0);
  };
  for (let low = -1; -best() > low && incumbent.state === "open" && !session.expired; ) {
    low = -best();
    const radius = low * (1 + gap / 2) || RESOLUTION;
    if (radius >= Math.min(full, FARTHEST)) return;
    let least = 0;
    const onPlan = (plan: Point): void => {
      least = Math.min(least, costOf(plan, radius));
      if (costOf(plan, radius) <= 0) offer(plan, -reachOf(plan), index, reachOf(plan));
    };
    const noise = ROUNDING * largestTerm(row.nominal, incumbent.best?.point as Point);
    if (search.boundAt(radius, () => least || 2 * noise, onPlan) > noise)
      incumbent.tighten({ value: -radius, widthAt: (candidate) => widthAt(candidate) || RESOLUTION });
  }
}

export const priceSearch: Strategy<PricedRow> = {
  name: "price-search",
  match(task) {
    const row = unlessGoal("formula", task) ?? pricedRowOf(task);
    if (row instanceof Declined) return row;
    const isRadius = task.objective ? Number.isFinite(task.design?.[0]) : task.model.merit.kind !== "expression";
    return (
      unless(isRadius, "no radius is held or sought") ??
      unless(row.deviations.length > MANY_DEVIATIONS, "few costs are uncertain") ??
      row
    );
  },
  run: searchPrices,
};
