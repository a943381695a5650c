/**
 * Spatial branch and bound on linear relaxations. A convex problem never branches: cuts close its gap at the root,
 * with integers left to the linear solver. Rows that the oracle adds join the one tree, whose boxes stay valid.
 */

import { branchAndBound, evaluate, FARTHEST, Op, type Point, type Ranges, ROUNDING } from "@irop/model";
import { type Cut, extended, Relaxation } from "@irop/relaxation";
import { DEFAULT_BRANCHING_SECONDS, FEW_VARIABLES, type LinearSolution, type Session } from "@irop/solvers";
import { exchange } from "../master/exchange.ts";
import type { Candidate } from "../master/gap.ts";
import type { Master } from "../master/master.ts";
import { fractionalSplit, type Split, spatialSplit } from "./branching.ts";
import { FIRST_REACH, narrowByLp, solveWithin, withoutIdleCuts } from "./cutting.ts";
import { Descent } from "./descent.ts";
import { solveInterior, suitsInteriorPoint } from "./interior-point.ts";
import { isUnbounded } from "./unbounded.ts";

interface Box {
  readonly ranges: Ranges;
  readonly bound: number;
  readonly cuts: readonly Cut[];
  readonly depth: number;
}

/** A box while it is being bounded, with its last relaxation. */
interface Bounding {
  ranges: Ranges;
  bound: number;
  cuts: readonly Cut[];
  readonly depth: number;
  relaxation?: Relaxation;
  solution?: LinearSolution;
  /** How much the last round raised the bound, the cuts that it found, and the rounds in a row that gained nothing. */
  gain: number;
  fresh: readonly Cut[];
  stalls: number;
}

/** So few integers are cheaper to branch on here than in a mixed-integer solve for every box. */
const FEW_INTEGERS = 10;
/** A convex problem this small is solved well past its gap, since the decisions are only as exact as the root of it. */
export const FEW_NODES = 2000;
const POLISHING = { rounds: 40, share: 1e-3, widestGap: 1e-3 };
/** In multiples of the best radius that local searches find. */
const WINDOW = { end: 4, floor: 3.9 };
const MOST_NARROWED = 40;
const MOST_BOXES = 400_000;
const MOST_STALLS = 25;
const MOST_ROUNDS = 300;
const LAST_STARTS = 60;
/** A box is closed a little inside the gap, so that a later incumbent cannot reopen it by rounding. */
const INSIDE_GAP = 0.9;

class SpatialSearch {
  private readonly root: Ranges;
  private readonly descent: Descent;
  /** The least bound among the boxes that are closed. */
  private closed = Infinity;
  /** No bound can be above a cutoff that has been used to narrow a box. */
  private leastCutoff = Infinity;
  private count = 0;
  private isConvex = true;
  private reach = FIRST_REACH;
  private usesInterior = false;

  constructor(
    private readonly master: Master,
    private readonly session: Session,
  ) {
    this.root = master.taped.tightRanges();
    this.descent = new Descent(master, this.root, session);
  }

  run(): void {
    const { master } = this;
    const cuts = this.root.empty ? [] : this.start();
    const window = this.windowOnRadius();
    if (window) this.branch(window.ranges, cuts, window.floor);
    if (!window || (master.best as Candidate).value <= window.floor) this.branch(this.root, cuts, -Infinity);
    // Where branching can do no more, the time that is left goes to more starts.
    if (!this.isConvex && !master.hasDiverged && master.bound < Infinity) this.descent.fromRandomStarts(LAST_STARTS);
  }

  /**
   * Covers are nested, so if no plan reaches some radius, none goes beyond it. Far out a relaxation is weak, and past a pole
   * it has points that are no plan's. Only a bound above the `floor` is clear of the window's end.
   */
  private windowOnRadius(): { ranges: Ranges; floor: number } | undefined {
    const { best, options, taped } = this.master;
    if (this.isConvex || options.merit?.radius === undefined || !best) return undefined;
    const [leaf, end] = [taped.tape.leaf(options.merit.radius), WINDOW.end * best.point[options.merit.radius]];
    if (!(end > 0 && end < this.root.upper[leaf])) return undefined;
    const ranges = this.root.copy();
    ranges.narrow(leaf, 0, end);
    return { ranges, floor: WINDOW.floor * best.value };
  }

  private branch(ranges: Ranges, cuts: readonly Cut[], floor: number): void {
    const { master, session } = this;
    [this.closed, this.leastCutoff] = [Infinity, Infinity];
    const raiseBound = (least: Box | undefined): void => {
      const bound = Math.min(this.closed, this.leastCutoff, least?.bound ?? Infinity);
      if (bound > floor) master.raiseBound(bound);
    };
    const isDone = (least: Box): boolean => {
      raiseBound(least);
      const isOutgrown = floor > -Infinity && (master.best as Candidate).value <= floor;
      return session.expired || master.hasDiverged || this.count > MOST_BOXES || isOutgrown;
    };
    const roots = ranges.empty ? [] : [{ ranges, bound: master.bound, cuts, depth: 0 }];
    raiseBound(branchAndBound<Box>(roots, (box) => this.expand(box), isDone));
  }

  /** Finds the first incumbents, and for a convex problem returns the tangents at the best. */
  private start(): Cut[] {
    const { master, descent } = this;
    const { solvers, settings } = this.session;
    const relaxation = new Relaxation(master.taped, this.root);
    master.branches ||= !relaxation.convex;
    this.isConvex = relaxation.convex;
    const isConic = relaxation.convex && suitsInteriorPoint(master.taped, this.session);
    const planes = isConic ? this.cutsFromInterior(master.taped.plainRanges()) : undefined;
    this.usesInterior = planes !== undefined;
    if (planes) return planes;
    const isLocal = !relaxation.convex || solvers.prefersSmooth;
    if (isLocal || (solvers.hasSmooth && !master.hasIntegers && master.taped.isCurved))
      descent.from(master.best?.point ?? master.problem.variables.start);
    // In a sweep most searches close at the root, and only the others are worth more starts.
    if (isLocal && !(settings.brief && master.best))
      descent.fromRandomStarts(master.taped.tape.leaves.length <= FEW_VARIABLES ? 3 : 0);
    return relaxation.convex && master.best && solvers.usedSmooth
      ? relaxation.tangentsAt(extended(master.best.point, master.problem))
      : [];
  }

  /** Offers the optimum of the cones on these ranges. */
  private cutsFromInterior(ranges: Ranges): Cut[] | undefined {
    const { master } = this;
    const interior = solveInterior(master.taped, ranges, this.session);
    if (interior === undefined) return undefined;
    const before = master.best;
    master.offer(interior.swept);
    if (master.best === before) master.offer(interior.point);
    // The solver meets the rows only to its own tolerance. What it missed them by is the margin that they need.
    const miss = master.problem.rows.reduce((most, { body }) => Math.max(most, evaluate(body, interior.point)), 0);
    const inner =
      master.best === before && miss > 0 && evaluate(master.problem.objective, interior.point) < master.cutoff()
        ? solveInterior(master.taped, ranges, this.session, { margin: 2 * miss })
        : undefined;
    if (inner) master.offer(inner.point);
    return interior.cuts;
  }

  /** Bounds a box; then closes it, or splits it. */
  private expand(box: Box): Box[] {
    const own: Bounding = { ...box, gain: 0, fresh: [], stalls: 0 };
    this.count += 1;
    this.tighten(own);
    for (
      let left = box.depth === 0 ? 2 : 0;
      left > 0 && this.isOpen(own) && own.relaxation?.convex === false;
      left -= 1
    ) {
      own.ranges = this.narrowedByLp(own);
      this.tighten(own);
    }
    if (this.isOpen(own) && this.isDue(8)) this.descent.fromRandomStarts(1);
    const children = this.isOpen(own) ? this.split(own) : [];
    if (children.length === 0) this.closed = Math.min(this.closed, own.bound);
    return children;
  }

  private isOpen({ bound }: Bounding): boolean {
    return bound < this.master.cutoff(INSIDE_GAP) && !this.master.hasDiverged;
  }

  /** Local searches are made at ever longer intervals, and more often while there is no incumbent. */
  private isDue(first: number): boolean {
    const { count } = this;
    return count >= first && ((count & (count - 1)) === 0 || count % (this.master.best ? 200 : 20) === 0);
  }

  /** The exchange method on the box's relaxation, for as long as that pays. */
  private tighten(box: Bounding): void {
    const { master, descent } = this;
    let before = master.best;
    const solve = (round: number): Point | undefined => {
      before = master.best;
      return this.solveRelaxation(box, round);
    };
    exchange(master, this.session, solve, (addedRows, round) => {
      if (box.relaxation === undefined) return false;
      const rows = master.taped.roots.length;
      this.lookAround(box, box.relaxation, round);
      this.keepCuts(box, box.relaxation, master.best !== before);
      return this.goesOn(box, box.relaxation, addedRows || master.taped.roots.length > rows, round);
    });
    const { relaxation, solution } = box;
    if (relaxation?.convex && solution?.x && this.isOpen(box) && !this.fractional(box))
      descent.from(relaxation.pointAt(solution.x));
  }

  /** A convex root is solved for its own sake. Any other box only has to be shown to hold nothing better than the cutoff. */
  private get isConvexRoot(): boolean {
    return this.count === 1 && !this.master.branches;
  }

  private isSettled({ bound }: Bounding, round: number): boolean {
    const { master } = this;
    const isPolishing =
      this.isConvexRoot &&
      !this.usesInterior &&
      round < POLISHING.rounds &&
      master.gap < POLISHING.widestGap &&
      master.taped.tape.size < FEW_NODES;
    return bound >= master.cutoff(isPolishing ? POLISHING.share : INSIDE_GAP);
  }

  /** Returns the relaxation's point, if it may pass. It leaves the box with no relaxation once that is settled. */
  private solveRelaxation(box: Bounding, round: number): Point | undefined {
    const { master, session } = this;
    const { taped } = master;
    box.relaxation = undefined;
    if (this.isSettled(box, round)) return undefined;
    // What propagation cuts off with the help of the cutoff is only known to be no better than it.
    const cutoff = this.isConvexRoot ? Infinity : master.cutoff(INSIDE_GAP);
    if (round === 0 || !this.isConvexRoot || box.ranges.lower.length < taped.tape.size)
      box.ranges = taped.tighten(box.ranges.copy(taped.problem.variables), cutoff);
    this.leastCutoff = Math.min(this.leastCutoff, cutoff);
    const continuous = this.count > 1 && taped.tape.leaves.filter(taped.isInteger).length <= FEW_INTEGERS;
    const relaxation = box.ranges.empty ? undefined : new Relaxation(taped, box.ranges, { cuts: box.cuts, continuous });
    const solution =
      relaxation && !relaxation.undefined
        ? solveWithin(relaxation.lp, this.reach, session, { basis: master.basis, gap: master.gap / 4 })
        : undefined;
    const bound = Math.max(box.bound, solution?.bound ?? Infinity, box.ranges.lower[taped.objective]);
    [box.gain, box.bound] = [bound - box.bound, bound];
    if (this.isConvexRoot && relaxation && solution?.duals) master.proof = { relaxation, duals: solution.duals };
    if (!relaxation || !solution || bound >= cutoff) return undefined;
    master.branches ||= !relaxation.convex;
    this.isConvex &&= relaxation.convex;
    master.basis = solution.basis ?? master.basis;
    [box.relaxation, box.solution, box.fresh] = [
      relaxation,
      solution,
      solution.x ? relaxation.separate(solution.x) : [],
    ];
    const point = solution.x && relaxation.pointAt(solution.x);
    return point && (!master.oracle.addsRows || relaxation.convex || this.descent.nearlyMeetsRows(point))
      ? point
      : undefined;
  }

  /** Now and then, a local search from the relaxation's point. */
  private lookAround(box: Bounding, relaxation: Relaxation, round: number): void {
    const [{ master, descent, count }, { solution }] = [this, box];
    if (solution?.x === undefined) return;
    if (this.usesInterior && master.hasIntegers) {
      // Outer approximation: the cones with the integer values held give cuts that price those values rightly (Duran and Grossmann).
      const held = master.taped.rangesWithIntegersOf(relaxation.pointAt(solution.x));
      box.fresh = this.cutsFromInterior(held)?.concat(box.fresh) ?? box.fresh;
      return;
    }
    if (!master.best && round === 0 && count === 1) descent.fromInside(relaxation.pointAt(solution.x));
    const isWanted = relaxation.convex
      ? round % 12 === 11 || (master.hasIntegers && !relaxation.polyhedral)
      : round === 0 && (count < 4 || this.isDue(4));
    if (isWanted) descent.from(relaxation.pointAt(solution.x));
  }

  private keepCuts(box: Bounding, relaxation: Relaxation, hasNewBest: boolean): void {
    const { best, problem, taped } = this.master;
    // Tangents at the best point keep a degenerate program from hopping between vertices that are all as good.
    const isUseful =
      best && hasNewBest && box.fresh.length > 0 && relaxation.convex && box.ranges.lower.length === taped.tape.size;
    box.cuts = [
      ...withoutIdleCuts(box.cuts, box.solution?.basis),
      ...box.fresh,
      ...(isUseful ? relaxation.tangentsAt(extended(best.point, problem)) : []),
    ];
    box.stalls = box.gain > ROUNDING * Math.abs(box.bound) || hasNewBest ? 0 : box.stalls + 1;
  }

  private goesOn(box: Bounding, { convex }: Relaxation, addedRows: boolean, round: number): boolean {
    const { master } = this;
    const { bound, gain, fresh, depth, stalls } = box;
    if (box.solution?.status === "unbounded") {
      if (convex) this.reach *= fresh.length === 0 && !addedRows ? FIRST_REACH : master.best ? 1.5 : 1;
      master.hasDiverged =
        this.reach > FARTHEST || (this.count === 1 && round < 3 && isUnbounded(master, this.session));
      if (convex || master.hasDiverged) return !master.hasDiverged && round < MOST_ROUNDS;
    }
    const cutsPay = convex
      ? stalls < MOST_STALLS
      : round < (depth === 0 ? 10 : 4) &&
        (round === 0 || gain > 0.2 * Math.min(master.cutoff(INSIDE_GAP) - bound, Math.abs(bound)));
    return (
      (addedRows && (convex || round < MOST_ROUNDS)) ||
      (fresh.length > 0 && cutsPay && (round < 3 || !this.fractional(box)))
    );
  }

  private fractional({ relaxation, solution }: Bounding): Split | undefined {
    return relaxation && solution?.x && fractionalSplit(relaxation, relaxation.valuesAt(solution.x));
  }

  private narrowedByLp({ ranges, cuts }: Bounding): Ranges {
    const { master } = this;
    const { tape, problem } = master.taped;
    const narrower = ranges.copy(problem.variables).forward();
    const relaxation = new Relaxation(master.taped, narrower.copy(), { cuts, continuous: true });
    const involved = new Set(
      relaxation.loose.flatMap(({ node }) => tape.reach(node).filter((other) => tape.op[other] === Op.variable)),
    );
    this.leastCutoff = Math.min(this.leastCutoff, master.cutoff(INSIDE_GAP));
    if (involved.size <= MOST_NARROWED)
      narrowByLp(relaxation, [...involved], master.cutoff(INSIDE_GAP), narrower, this.session);
    return narrower;
  }

  /** A box whose relaxation is out of date, or was cut short, goes back as it is. */
  private split(box: Bounding): Box[] {
    const { ranges, bound, relaxation, solution } = box;
    const same = { ranges, bound, cuts: box.cuts, depth: box.depth + 1 };
    if (!relaxation || !solution || this.session.expired || ranges.lower.length < this.master.taped.tape.size)
      return [same];
    const split = this.fractional(box) ?? spatialSplit(relaxation, solution, this.root);
    return (split?.ends ?? []).map((end, side) => {
      const own = ranges.copy();
      own.narrow((split as Split).node, side ? end : -Infinity, side ? Infinity : end);
      return { ...same, ranges: own, cuts: box.cuts.slice(-200) };
    });
  }
}

/** A large problem that a method of its own has bounded gains nothing by branching. */
export const isWorthBranching = (master: Master, session: Session): boolean =>
  !(master.isClosed || master.hasDiverged || session.expired) &&
  (!master.isSearched || master.bound === -Infinity || master.taped.tape.size < FEW_NODES);

export function searchSpatially(master: Master, whole: Session): void {
  const session = whole.settings.timeLimit === undefined ? whole.within(DEFAULT_BRANCHING_SECONDS) : whole;
  new SpatialSearch(master, session).run();
  master.ranOutOfTime = session.isNearlyOver;
}
