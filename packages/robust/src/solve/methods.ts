/** Chooses the search for a finite problem, and runs it. */

import { CONVERGED, Op, RESOLUTION } from "@irop/model";
import {
  FEW_NODES,
  type Incumbent,
  isUnbounded,
  Master,
  type MasterOptions,
  multipliersAt,
  type Oracle,
  PlainOracle,
  radiusAt,
  searchSpatially,
  solveAsOneProgram,
} from "@irop/optimise";
import { type FiniteRow, type Problem, Relaxation, type TapedProblem } from "@irop/relaxation";
import { type Basis, DEFAULT_BRANCHING_SECONDS, LEAST_SECONDS, type Session } from "@irop/solvers";
import { searchRadius } from "../strategies/radius/radius.ts";

export interface SearchOptions extends MasterOptions {
  /** That of the nominal problem or of a neighbouring one, and a radius near the answer. */
  readonly basis?: Basis;
  readonly guess?: number;
  readonly prices?: Float64Array;
  readonly leeway?: number;
  /** Whether every row, with those still to come, is convex in the decisions once the radius is held. */
  readonly mayHoldRadius?: boolean;
  readonly isLinear?: boolean;
}

export interface SearchOutcome {
  /** In the user's units. +∞ proves that there is no point. */
  readonly bound: number;
  /** Whether the bound proves the incumbent best, within the gap. */
  readonly closed: boolean;
  readonly gap: number;
  /** `proven` when the objective has no limit; `seen` when it only kept improving as far as the search looked. */
  readonly unbounded?: "proven" | "seen";
  readonly ranOutOfTime: boolean;
  /** By row of the problem, with the rows that were added. */
  readonly multipliers?: readonly { readonly row: FiniteRow; readonly value: number }[];
  readonly basis?: Basis;
}

interface Method {
  applies(master: Master, session: Session, options: SearchOptions, isFirst: boolean): boolean;
  /** Returns false if it finds that it does not apply after all. */
  run(master: Master, session: Session, options: SearchOptions): unknown;
  /** How long it may take when the user has set no limit. */
  readonly seconds?: number;
}

/** In order. One that leaves the gap open hands its incumbent and its bound to the next. */
const METHODS: readonly Method[] = [
  {
    applies: ({ taped, options }, { solvers }) =>
      !solvers.prefersSmooth && (options.merit?.radius === undefined ? isPolyhedral(taped) : !taped.isCurved),
    run: solveAsOneProgram,
  },
  {
    applies: ({ best }, { solvers }, { merit, mayHoldRadius }) =>
      merit?.radius !== undefined && mayHoldRadius === true && best !== undefined && !solvers.prefersSmooth,
    run: searchRadius,
  },
  {
    applies: ({ taped, bound }, _session, _options, isFirst) =>
      isFirst || bound === -Infinity || taped.tape.size < FEW_NODES,
    run: searchSpatially,
    seconds: DEFAULT_BRANCHING_SECONDS,
  },
];

const isPolyhedral = (taped: TapedProblem): boolean =>
  taped.tape.op.every((op) => op <= Op.sum) || new Relaxation(taped, taped.plainRanges()).polyhedral;

export function solveProblem(
  problem: Problem,
  oracle: Oracle,
  session: Session,
  options: SearchOptions,
): SearchOutcome {
  const master = new Master(problem, oracle, options);
  if (options.merit?.radius !== undefined) master.resolution = RESOLUTION * Math.abs(1 / radiusAt(master, 1));
  session.solvers.admit(master.problem.rows.length, master.taped.tape.leaves.length);
  let [isFirst, ranOutOfTime] = [true, session.expired];
  for (const method of METHODS) {
    if (master.isClosed || master.hasDiverged || ranOutOfTime || !method.applies(master, session, options, isFirst))
      continue;
    const own = session.settings.timeLimit === undefined ? session.within(method.seconds ?? Infinity) : session;
    if (method.run(master, own, options) !== false) isFirst = false;
    ranOutOfTime = own.remaining < 10 * LEAST_SECONDS || own.expired;
  }
  return outcomeOf(master, session, ranOutOfTime);
}

function outcomeOf(master: Master, session: Session, ranOutOfTime: boolean): SearchOutcome {
  const isEndless = master.best !== undefined && (master.hasDiverged || master.best.value === -Infinity);
  const unbounded = isEndless ? (isUnbounded(master, session) ? "proven" : "seen") : undefined;
  const { best, units, problem, gap, basis } = master;
  // A bound that is better than a verified point shows a solver in trouble, and proves nothing.
  const isContradicted =
    best !== undefined &&
    best.value < Infinity &&
    master.bound - best.value > CONVERGED * Math.abs(best.value) + RESOLUTION;
  const hasBound = master.isRelaxation && !isContradicted && !unbounded;
  const closed = hasBound && best !== undefined && master.isClosed;
  const wanted = best && master.options.merit && !unbounded && Number.isFinite(best.value) && !session.expired;
  const multipliers =
    master.multipliers ?? (wanted ? multipliersAt(problem, best.point, session)?.map(Math.abs) : undefined);
  return {
    bound: hasBound ? Math.min(master.inUsersUnits(master.bound), master.oracle.best?.value ?? Infinity) : -Infinity,
    closed,
    gap,
    unbounded,
    ranOutOfTime: ranOutOfTime && !closed && master.bound < Infinity,
    multipliers:
      multipliers &&
      Array.from(multipliers, (value, k) => ({
        row: problem.rows[k],
        value: (value * units.objectiveUnit) / units.rowUnits[k],
      })),
    basis,
  };
}

/** Solves a helper problem that has no uncertainty of its own. */
export function solveFinite(
  problem: Problem,
  session: Session,
  options: Pick<MasterOptions, "absoluteGap" | "below" | "start"> & { readonly gap: number },
): { best?: Incumbent; bound: number } {
  const oracle = new PlainOracle(problem.objective);
  const { bound } = solveProblem(problem, oracle, session, {
    ...options,
    gaps: { convex: options.gap, branching: options.gap },
  });
  return { best: oracle.best, bound };
}
