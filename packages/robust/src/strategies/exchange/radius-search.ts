/**
 * The greatest radius of a problem that is convex once the radius is held: a safeguarded Newton search on the surplus.
 * The lower end of the bracket is always the incumbent, and the upper end always a trial that was shown infeasible,
 * so a search that stalls can lose time but cannot claim an optimum.
 */

import type { Reduced } from "@irop/compiler";
import {
  FARTHEST,
  hasRole,
  isConvex,
  isLinear,
  largestTerm,
  type Point,
  propertiesOf,
  ROUNDING,
  SOLVER_TOLERANCE,
} from "@irop/model";
import {
  Bracket,
  type Candidate,
  exchange,
  FEW_NODES,
  FIRST_REACH,
  type Integers,
  isUnbounded,
  type Master,
  resolutionAt,
  solveLocally,
  type Trial,
  type TrialRequest,
  Trials,
} from "@irop/optimise";
import { extended, type FiniteRow } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { adjusts, reducedOf } from "../../solve/facts.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { type SolveOptions, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";
import { onMaster, searchedRadius } from "./master.ts";

const MOST_TRIALS = 500;
/** On a smooth optimum the decisions are only as exact as the square root of the gap, and small trials are cheap. */
const POLISHING_TRIALS = 15;
const MOST_MIXED_STALLS = 4;
/** A predicted radius is tried only if it is this many times the incumbent's. */
const WORTH_PREDICTING = 1.05;

const isBudget = ({ objective }: FiniteRow): boolean => objective !== undefined;

type SearchOptions = SolveOptions & {
  /** Whether the model is linear, and so convex at a held radius. */
  readonly isLinear: boolean;
};

class RadiusSearch {
  readonly trials: Trials;
  /** The radius at which some row's uncertain part is as large as its largest term. */
  readonly scale: number;
  private readonly first: number;
  private askedUnbounded = false;
  /** The row of the first budget, and what the start leaves of it. */
  private readonly budget: number;
  private readonly slack: number;
  /** Whether that is the most that any plan leaves. */
  private readonly isFromOptimum: boolean;

  constructor(
    private readonly master: Master,
    private readonly index: number,
    private readonly session: Session,
    options: SearchOptions,
    local: Point | undefined,
  ) {
    const { taped, problem } = master;
    this.trials = new Trials(taped, index, session, {
      ...options,
      basis: master.oracle.addsRows ? undefined : options.basis,
      local,
      budgetSlack: options.budgetSlack && options.budgetSlack / master.units.rowUnits[problem.rows.findIndex(isBudget)],
    });
    const point = extended(this.best.point, problem).fill(0, index, index + 1);
    const values = taped.tape.evaluate(point);
    const rates = this.trials.rates(values);
    const own = (row: number): number =>
      rates[row] > 0 ? largestTerm(problem.rows[row].body, point) / rates[row] || 1 : Infinity;
    const natural = rates.reduce((least, _, row) => Math.min(least, own(row)), problem.variables.upper[index]);
    this.scale = natural < Infinity ? Math.max(ROUNDING, natural) : 1;
    // Newton's step from r = 0: the budget's slack, over how fast the nominal cost rises. Without prices, only its own row is known.
    const budget = problem.rows.findIndex(isBudget);
    const prices = options.basis && options.prices;
    const { rowUnits } = master.units;
    this.isFromOptimum = options.budgetSlack !== undefined;
    const priceOf = (row: number): number =>
      row === budget ? 1 : ((prices?.[problem.rows[row].source ?? -1] ?? 0) * rowUnits[row]) / rowUnits[budget];
    [this.budget, this.slack] = [budget, -values[taped.roots[budget]]];
    const rise = budget < 0 ? 0 : rates.reduce((sum, rate, row) => sum + priceOf(row) * rate, 0);
    const byBudget = rise > 0 ? ((prices ? 1 : 0.3) * this.slack) / rise : 0;
    const guess = local?.[index] ?? (options.guess ?? 0) / master.units.unitOf(index);
    this.first = guess > 0 && guess < Infinity ? guess : byBudget || (options.isLinear ? 0.01 : 0.1) * this.scale;
  }

  private get best(): Candidate {
    return this.master.best as Candidate;
  }

  private get high(): number {
    return Math.min(this.trials.ceiling, this.master.radiusAt(this.master.bound));
  }

  private prove(high: number): void {
    this.master.raiseBound(high / this.master.radiusAt(1));
  }

  private growsForever(radius: number): boolean {
    const { master, scale } = this;
    if (this.high < Infinity) return false;
    const asksNow = radius > FIRST_REACH * scale && !this.askedUnbounded;
    this.askedUnbounded ||= asksNow;
    master.hasDiverged ||= radius > FARTHEST * Math.max(1, scale) || (asksNow && isUnbounded(master, this.session));
    return master.hasDiverged;
  }

  /** The exchange method, in which each round solves the master at the radius that the bracket chooses. */
  private close(
    bracket: Bracket,
    integers: Integers,
    afterTrial: (radius: number, trial: Trial) => void,
    mostTrials = MOST_TRIALS,
  ): void {
    const { master, trials, scale } = this;
    let guide = integers instanceof Float64Array ? integers : this.best.point;
    let radius = 0;
    let trial: Trial | undefined;
    const solve = (): Point | undefined => {
      radius = bracket.next();
      trial =
        bracket.isDone || this.growsForever(radius)
          ? undefined
          : trials.run(radius, guide, scale, integers, { isCold: bracket.isInconclusive });
      return integers === "relaxed" && master.hasIntegers ? undefined : trial?.point;
    };
    exchange(master, this.session, solve, (addedRows, round) => {
      if (trial === undefined) return false;
      afterTrial(radius, trial);
      bracket.learn(radius, { ...trial, refined: trial.refined || addedRows });
      // Without a point, or with one that fails, the limit is in some row that is not elastic.
      if (trial.point === undefined || bracket.isInconclusive) trials.byBudget = false;
      if (trial.point && (trial.verdict !== "beyond" || bracket.low === 0)) guide = trial.point;
      if (integers === "relaxed") this.prove(bracket.high);
      return round < mostTrials;
    });
  }

  /** With a point, the integers keep their values in it, and nothing is proven. */
  continuous(gap: number, held?: Point, first = this.first): void {
    const bracket = new Bracket(() => this.best.point[this.index], this.high, this.scale, gap, first);
    this.close(bracket, held ?? "relaxed", () => undefined);
    if (held || !this.trials.isSmallAndCurved || bracket.low === 0) return;
    bracket.gap = Math.max(SOLVER_TOLERANCE, gap / 1000);
    this.close(bracket, "relaxed", () => undefined, POLISHING_TRIALS);
  }

  /** A bound from the problem with its integers relaxed. */
  private relaxed(gap: number): void {
    let reached = 0;
    const bracket = new Bracket(
      () => Math.max(reached, this.best.point[this.index]),
      this.high,
      this.scale,
      gap,
      this.first,
    );
    const afterTrial = (radius: number, { verdict, refined }: Trial): void => {
      if (verdict !== "beyond" && !refined) reached = radius;
    };
    this.close(bracket, "relaxed", afterTrial, POLISHING_TRIALS);
    this.master.hasDiverged &&= this.master.isProvenUnbounded;
  }

  /** The radius that a unit of the budget buys, by the last linear trial. It is 0 where other rows set the limit. */
  private get price(): number {
    return this.trials.multipliers?.[this.budget] ?? 0;
  }

  /** Integers cost about as much at any radius, so the relaxation's price tells where the answer lies. The cheapest plan there is seldom beaten. */
  private solveAtPredictedRadius(gap: number, onIncumbent: TrialRequest["onIncumbent"]): boolean {
    const radius = Math.min(this.high, this.price * this.slack);
    if (!(radius > 0 && radius < Infinity)) return false;
    if (radius < WORTH_PREDICTING * this.best.point[this.index]) return true;
    const point = this.trials.cheapestAt(radius, this.slack, timeFor("predicted radius", this.session), onIncumbent);
    if (point) this.continuous(gap / 20, point, 0);
    return point !== undefined;
  }

  /** Each mixed-integer trial proposes integers, the continuous search makes the most of them, and the next trial asks for more. */
  mixed(gap: number): void {
    const { master, trials, scale, index } = this;
    const onIncumbent = master.oracle.addsRows ? undefined : (point: Point): boolean => master.offer(point);
    let [low, stalls] = [0, 0];
    const nextRadius = (): number => {
      low = this.best.point[index];
      return Math.min(this.high, low > 0 ? low * (1 + 0.8 * gap * 8 ** stalls) : resolutionAt(scale) * 30 ** stalls);
    };
    trials.byBudget = false;
    this.continuous(gap / 20, this.best.point);
    if (!master.isClosed && trials.isBeyondByFloor(nextRadius())) this.prove(nextRadius());
    if (!master.isClosed) {
      this.relaxed(gap);
      // Where integers cost nothing, the relaxation's multipliers show what limits the answer.
      if (master.isClosed) return;
    }
    const isProof =
      !master.isClosed &&
      !master.oracle.addsRows &&
      this.isFromOptimum &&
      this.solveAtPredictedRadius(gap, onIncumbent);
    let trial: Trial | undefined;
    const solve = (): Point | undefined => {
      const radius = nextRadius();
      // Where the budget is the limit, a trial is the robust counterpart, on which a solver's cuts work as on the nominal problem.
      const byBudget = isProof && stalls === 0 && this.price > 0;
      trial =
        master.isClosed || this.growsForever(radius)
          ? undefined
          : trials.run(radius, this.best.point, scale, "whole", { onIncumbent, isProof, byBudget });
      if (trial?.verdict === "beyond") this.prove(radius);
      return trial?.point;
    };
    exchange(master, this.session, solve, (addedRows, round) => {
      if (trial?.point === undefined) return false;
      const { point, refined } = trial;
      this.continuous(gap / 20, point, 0);
      if (this.best.point[index] <= low && !refined && !addedRows) stalls += 1;
      return round < MOST_TRIALS && stalls < MOST_MIXED_STALLS;
    });
    // The multipliers must be those of the best integers.
    if (this.best.point[index] < Infinity) trials.run(this.best.point[index], this.best.point, scale, this.best.point);
  }
}

/** Returns false when the problem is not convex at a held radius. The master must have an incumbent. */
function searchRadius(master: Master, session: Session, options: SearchOptions): boolean {
  const { taped, problem, oracle } = master;
  // On a large curved problem one sparse local solve places the cuts that would take many rounds to find.
  const isLarge = !options.isLinear && taped.tape.size > FEW_NODES && !oracle.addsRows && taped.isCurved;
  const local =
    isLarge && session.solvers.hasSparseSmooth
      ? solveLocally(problem, (master.best as Candidate).point, session)
      : undefined;
  if (local) master.offer(local);
  const search = new RadiusSearch(master, master.options.merit?.radius as number, session, options, local);
  const { trials, scale } = search;
  if (!options.isLinear && !trials.prepare(scale / FIRST_REACH)) return false;
  master.resolution = resolutionAt(scale) / Math.abs(master.radiusAt(1));
  master.raiseBound(trials.ceiling / master.radiusAt(1));
  if (master.hasIntegers) search.mixed(master.gap);
  else search.continuous(master.gap);
  master.isSearched = true;
  [master.basis, master.proof] = [trials.basis, trials.proof];
  master.multipliers = trials.multipliers?.map((value) => value / Math.abs(master.radiusAt(1)));
  return true;
}

/** Whether every row that is still to come is convex in the decisions. */
function hasConvexCuts({ task, problem: { variables }, open }: Reduced): boolean {
  const isFree = (index: number): boolean =>
    !hasRole(variables, "uncertain")(index) && variables.lower[index] < variables.upper[index];
  return open.every((row) => {
    const { body, equality } = task.rows[row];
    const curvature = isLinear(body) ? "affine" : propertiesOf(body, variables).curvature(isFree);
    return equality ? curvature === "affine" : isConvex(curvature);
  });
}

export const radiusSearch: Strategy = {
  name: "radius-search",
  match: (task) =>
    unlessGoal("formula", task) ??
    unless(searchedRadius(task) !== undefined, "no radius multiplies the decisions") ??
    unless(task.logarithms !== undefined || hasConvexCuts(reducedOf(task)), "a row is not convex in the decisions"),
  run: (context, session) =>
    onMaster(context, session, (master) => {
      const { task, options } = context;
      if (!master.best || master.isClosed || master.hasDiverged || session.expired || session.solvers.prefersSmooth)
        return false;
      const isLinear = isLinearModel(task.model) && (reducedOf(task).open.length === 0 || adjusts(task));
      return searchRadius(master, session, { ...options, isLinear });
    }),
};
