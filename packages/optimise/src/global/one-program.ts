/** A master that is a linear or mixed-integer program as it stands, with any radius as a plain column, takes one solve for each round. */

import { evaluate, FARTHEST, Op, type Point, Ranges } from "@irop/model";
import { Relaxation, type TapedProblem } from "@irop/relaxation";
import type { LinearSolution, Session } from "@irop/solvers";
import { exchange } from "../master/exchange.ts";
import type { Candidate } from "../master/gap.ts";
import type { Master } from "../master/master.ts";
import { FIRST_REACH, solveWithin, startFor } from "./cutting.ts";

/** Around the radii that are known, this much is left free, so that the ends of the range do not take the duals. */
const ELBOW_ROOM = 1.01;

/** The range of the radius is halved at most this often, in search of a part with no corner. */
const MOST_HALVINGS = 5;

/** A relaxation, and the objective down to which it has every point. */
interface Window {
  readonly relaxation: Relaxation;
  readonly floor: number;
}

const isFlat = ({ tape }: TapedProblem): boolean => tape.op.every((op) => op <= Op.sum);

/**
 * A cover that U cuts has corners in r. Between the incumbent and the bound there may be none, or none in the lower part.
 * Covers are nested, so if no plan reaches the end of that part, none goes beyond it.
 */
function windowOf(master: Master, continuous: boolean): Window {
  const { taped, options, best, bound, oracle } = master;
  // A sum gets no column unless some other function has it for an operand, and so needs no range.
  const bounds = isFlat(taped) ? new Ranges(taped.tape, taped.problem.variables) : taped.plainRanges();
  const plain = { relaxation: new Relaxation(taped, bounds, { continuous }), floor: -Infinity };
  const index = options.merit?.radius;
  if (plain.relaxation.polyhedral || index === undefined) return plain;
  const [low, high] = [best?.point[index] ?? 0, ELBOW_ROOM * master.radiusAt(bound)];
  const upTo = (end: number): Window => {
    const ranges = new Ranges(taped.tape, taped.problem.variables);
    ranges.narrow(taped.tape.leaf(index), low / ELBOW_ROOM, end);
    const floor = end < high ? end / master.radiusAt(1) : -Infinity;
    return ranges.forward().empty ? plain : { relaxation: new Relaxation(taped, ranges, { continuous }), floor };
  };
  let window = upTo(high);
  const mayHalve = !continuous && oracle.addsRows && high < Infinity;
  for (let count = 1; mayHalve && count <= MOST_HALVINGS && !window.relaxation.polyhedral; count += 1)
    window = upTo(low + (high - low) / 2 ** count);
  return window;
}

export const isPolyhedral = (taped: TapedProblem): boolean =>
  isFlat(taped) || new Relaxation(taped, taped.plainRanges()).polyhedral;

export const isOneProgram = ({ taped, options, isClosed }: Master, session: Session): boolean =>
  !isClosed &&
  !session.expired &&
  !session.solvers.prefersSmooth &&
  (options.merit?.radius === undefined ? isPolyhedral(taped) : !taped.isCurved);

export function solveAsOneProgram(master: Master, session: Session): void {
  const { taped, oracle } = master;
  let applies = true;
  let reach = FIRST_REACH;

  let [isOutdated, isEndless] = [false, false];
  let relaxedSolution: LinearSolution | undefined;

  const solveRelaxed = (relaxation: Relaxation): LinearSolution => {
    const solution = solveWithin(relaxation.lp, reach, session, { basis: master.basis });
    master.basis = solution.basis ?? master.basis;
    relaxedSolution = solution;
    master.proof = solution.duals && { relaxation, duals: solution.duals };
    master.raiseBound(solution.bound);
    return solution;
  };

  const solveMixed = ({ relaxation, floor }: Window, relaxed: Candidate | undefined): LinearSolution => {
    const near = master.best ?? relaxed;
    const gap = near?.value ? Math.min(master.gap, master.widthAt(near) / Math.abs(near.value)) : master.gap;
    // A search whose program has been shown to lack a row starts again with it. That finds plans quickly, but only a search
    // that runs to its end gives a bound, so a master that is taken up a second time is let finish.
    const onIncumbent = (x: Float64Array): boolean => {
      const point = relaxation.pointAt(x);
      // A smaller gain is only the solver's tolerance.
      if (!master.isSearched && evaluate(master.problem.objective, point) < master.cutoff())
        isOutdated ||= master.offer(point);
      return isOutdated;
    };
    const solution = solveWithin(relaxation.lp, reach, session, {
      gap: gap / 2,
      onIncumbent,
      start: master.best && startFor(relaxation, master.best.point),
    });
    if (floor === -Infinity || solution.bound > floor / ELBOW_ROOM) master.raiseBound(solution.bound);
    return solution;
  };

  const solve = (): Point | undefined => {
    isOutdated = false;
    let { relaxation } = windowOf(master, true);
    if (relaxation.undefined) master.raiseBound(Infinity);
    let solution = relaxation.undefined ? undefined : solveRelaxed(relaxation);
    if (solution && !master.isClosed && (master.hasIntegers || !relaxation.polyhedral)) {
      const relaxed = solution.x && { point: relaxation.pointAt(solution.x), value: solution.value };
      const window = windowOf(master, !master.hasIntegers);
      relaxation = window.relaxation;
      applies = relaxation.polyhedral;
      solution = !applies ? undefined : master.hasIntegers ? solveMixed(window, relaxed) : solveRelaxed(relaxation);
    }
    isEndless = solution?.status === "unbounded";
    master.multipliers = solution?.x && solution.duals?.subarray(0, taped.roots.length).map(Math.abs);
    return solution?.x && !isOutdated ? relaxation.pointAt(solution.x) : undefined;
  };

  exchange(master, session, solve, (addedRows) => {
    if (master.isClosed || addedRows || !isEndless) return !master.isClosed && applies && (addedRows || isOutdated);
    // With rows to come, a point further out may yet violate one.
    reach *= FIRST_REACH;
    master.hasDiverged = !oracle.addsRows || reach > FARTHEST;
    return !master.hasDiverged;
  });
  master.isSearched ||= applies;
  // Where integers cost nothing, the relaxation's multipliers show what limits the answer.
  if (relaxedSolution && relaxedSolution.bound >= master.cutoff())
    master.multipliers = relaxedSolution.duals?.subarray(0, taped.roots.length).map(Math.abs);
}
