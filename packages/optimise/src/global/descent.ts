/** The local searches that give branch and bound its incumbents. They prove nothing. */

import { clamp, DEFAULT_GAPS, evaluate, type Point, type Ranges, SOLVER_TOLERANCE, splitPoint } from "@irop/model";
import { extended, type Problem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { solveLocally } from "../local/local.ts";
import { exchange } from "../master/exchange.ts";
import { nearlyMeets } from "../master/feasibility.ts";
import { Master } from "../master/master.ts";
import { type Oracle, PlainOracle } from "../master/oracle.ts";
import { seededRandom } from "../random.ts";

const MOST_ROUNDS = 60;
/** Random starts pay on problems of up to this many variables. */
const FEW_LEAVES = 200;

const [WIDE_RANGE, SMALL_START] = [1e4, 1e-2];

export class Descent {
  private readonly random: () => number;

  constructor(
    private readonly master: Master,
    private readonly root: Ranges,
    private readonly session: Session,
  ) {
    this.random = seededRandom(session.settings.seed);
  }

  private get leaves(): number[] {
    return this.master.taped.tape.leaves.filter((leaf) => leaf < this.root.lower.length);
  }

  nearlyMeetsRows(point: Point): boolean {
    return this.master.problem.rows.every((row) => nearlyMeets(row, point));
  }

  /** The exchange method with local solves. */
  from(start: Point): void {
    const { master, session, root } = this;
    const { taped, oracle, problem } = master;
    const { lower, upper, count } = problem.variables;
    const bounds = { lower: lower.slice(0, count), upper: upper.slice(0, count) };
    for (const leaf of this.leaves)
      [bounds.lower[taped.tape.datum[leaf]], bounds.upper[taped.tape.datum[leaf]]] = root.of(leaf);
    const improve = (from: Point | undefined): Point | undefined => {
      const found = from && solveLocally(problem, from, session, { bounds, margins: (row) => master.margin(row) });
      return found && (!oracle.addsRows || this.nearlyMeetsRows(found)) ? found : undefined;
    };
    let point: Point | undefined = start;
    let before = master.best;
    const solve = (round: number): Point | undefined => {
      before = master.best;
      // A solver that is stuck outside the rows would only be given the same cut again, so it starts from the incumbent.
      point = improve(point) ?? (round > 0 ? improve(before?.point) : undefined);
      return point && evaluate(problem.objective, point) < master.cutoff(SOLVER_TOLERANCE / master.gap)
        ? point
        : undefined;
    };
    exchange(
      master,
      session,
      solve,
      (addedRows, round) => round < MOST_ROUNDS && (addedRows || (oracle.addsRows && master.best !== before)),
    );
  }

  fromRandomStarts(count: number): void {
    const { taped, problem } = this.master;
    for (
      let left = this.leaves.length <= FEW_LEAVES ? count : 0;
      left > 0 && !this.session.expired && !this.master.isClosed;
      left -= 1
    ) {
      const point = extended(this.master.best?.point ?? problem.variables.start, problem);
      // Where a variable has no bound, some starts stay near and some go far.
      const spread = 10 ** (1.5 * this.random() - 0.5);
      for (const leaf of this.leaves) {
        const index = taped.tape.datum[leaf];
        const span = spread * (1 + Math.abs(point[index]));
        const [lower, upper] = this.root
          .of(leaf)
          .map((end, side) => (Number.isFinite(end) ? end : point[index] + (side ? span : -span)));
        point[index] = clamp(this.between(lower, upper), ...this.root.of(leaf));
      }
      this.from(point);
    }
  }

  /** Bounds that span many orders of magnitude say little, so each order is as likely as another. Units put the likeliest near 1. */
  private between(lower: number, upper: number): number {
    const share = this.random();
    if (upper - lower < WIDE_RANGE) return lower + share * (upper - lower);
    const [least, most] = [lower, upper].map((end) => Math.asinh(end / SMALL_START));
    // Of two draws, the one that is nearer to 1 in size.
    const sizes = [share, this.random()].map((one) => SMALL_START * Math.sinh(least + one * (most - least)));
    return sizes.sort((a, b) => Math.abs(Math.log(Math.abs(a))) - Math.abs(Math.log(Math.abs(b))))[0];
  }

  /** A vertex may lie on the edge of a function's domain, such as 0 for log, where no solver can start. */
  fromInside(point: Point): void {
    const { master } = this;
    const { tape, isInteger } = master.taped;
    if (tape.evaluate(extended(point, master.problem)).every(Number.isFinite)) return;
    const inner = point.slice();
    for (const leaf of this.leaves) if (!isInteger(leaf)) inner[tape.datum[leaf]] = splitPoint(...this.root.of(leaf));
    master.offer(inner);
    if (!Number.isFinite(master.best?.value)) this.from(inner);
  }
}

/** The best point that local searches find, from the problem's own start and from some at random. */
export function bestLocalPoint(problem: Problem, starts: number, session: Session): Point | undefined {
  const plain = new PlainOracle(problem.objective);
  // With rows to come, only points that nearly meet the rows are offered, and here that is enough.
  const oracle: Oracle = {
    addsRows: true,
    get best() {
      return plain.best;
    },
    examine: (point) => plain.examine(point, true),
  };
  const master = new Master(problem, oracle, { gaps: DEFAULT_GAPS });
  const descent = new Descent(master, master.taped.tightRanges(), session);
  descent.from(master.problem.variables.start);
  descent.fromRandomStarts(starts);
  return oracle.best?.point;
}
