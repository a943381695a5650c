import type { PlanOnRegion, Region } from "@irop/geometry";
import {
  CLEAR_OF_POLE,
  lastWithin,
  type Point,
  ROUNDING,
  type Scenario,
  SOLVER_TOLERANCE,
  UNDERFLOW,
} from "@irop/model";
import type { FiniteRow } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
/** A scenario in which some rows of a task fail. */
export interface Violation {
  /** In the coordinates of the region's chart. */
  readonly scenario: Scenario;
  /** The rows that must hold there, if the finite problem does not have them yet. */
  readonly rows: readonly FiniteRow[];
  /** The size of their terms. */
  readonly size: number;
  /** Set when raising the level mends it. */
  readonly isLevel?: boolean;
  /** Set when scenarios beyond it may work. Then one that is found in a smaller cover is a better cut. */
  readonly isInGap?: boolean;
  /**
   * How much of the cover can be kept, from 0 to 1, given where the scenario lies when that much is.
   * It is NaN when the plan fails even at ū.
   */
  keep(path: (factor: number) => Scenario): number;
}

export interface Separation {
  readonly violations: readonly Violation[];
  /** The worst case of the objective, where the task has a level and this separator has its row. */
  readonly level?: number;
  /** Why a search that could have been a proof was not one. */
  readonly inconclusive?: string;
}

/** Looks for scenarios that a plan does not survive. It proves nothing: that is the verifier's work. */
export interface Separator {
  separate(subject: PlanOnRegion, session: Session, suspects: readonly Scenario[]): Separation;
}

/** For `find stability`: it also looks for the rival that the verifier has to rule out. */
export interface RivalFinder extends Separator {
  findRival(region: Region, session: Session): { rival?: Point; isComplete: boolean };
}

/** The least share of the cover that holds the scenario. */
function shareThatReaches(path: (factor: number) => Scenario): number {
  const whole = path(1).values;
  return lastWithin((factor) => (path(factor).values.every((value, k) => value === whole[k]) ? 1 : -1), 0, 1, 0);
}

/** No sample hits a pole, and no row can cut it off, so the cover is only drawn in. */
export const violationAtPole = (scenario: Scenario): Violation => ({
  scenario,
  rows: [],
  size: 0,
  keep: (path) => shareThatReaches(path) * (1 - CLEAR_OF_POLE),
});

/** The `keep` of a violation whose excess is known in every scenario. `noise` is the rounding in it. */
export function keepByRoot(
  excessAt: (scenario: Scenario) => number,
  noise: number,
  accuracy = ROUNDING / 10,
): Violation["keep"] {
  return (path) => {
    const valueAt = (factor: number): number => excessAt(path(factor));
    const nominal = valueAt(0);
    const target = Math.max(nominal, 0);
    // A pole has no value to search on, so the search starts where the cover no longer reaches the scenario.
    const end = valueAt(1) <= target ? shareThatReaches(path) * (1 - SOLVER_TOLERANCE) : 1;
    if (end < 1 && valueAt(end) <= target) return end;
    const factor = lastWithin(valueAt, 0, end, target, accuracy);
    // A row with no slack whose root is only where rounding gave out allows no cover at all.
    return nominal >= -noise && factor < 0.5 && valueAt(2 * factor) <= Math.max(noise, UNDERFLOW) ? 0 : factor;
  };
}
