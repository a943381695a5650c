/** What a search may offer as evidence. All of it is checked, so a wrong witness can cost a proof but cannot make one. */

import type { Block, Chart, LinearSolver, PlanOnRegion, Region, Rule } from "@irop/geometry";
import type { Point, Scenario } from "@irop/model";

/** The recourse for one scenario, in the order of the block's; and if it does not work, multipliers of the rows that show why. */
export interface Response {
  readonly recourse: ArrayLike<number>;
  readonly multipliers?: ArrayLike<number>;
}

export interface PieceAdvice {
  readonly rule?: Rule;
  /** The variables that the rule only approximates, since the equalities fix them. */
  readonly states?: readonly number[];
  /** The position of the side to cut, should the rule fail. */
  readonly split?: number;
  /** Where to cut that side, if not in the middle. */
  readonly at?: number;
  /** A scenario of the piece for which no recourse was found. */
  readonly suspect?: Scenario;
}

/** There are too many vertices and pieces to list, so the verifier asks for those that it needs. */
export interface Adviser {
  respond(scenario: Scenario): Response | undefined;
  /** `isQuick` asks only for the rule that is cheapest to find. */
  advise(piece: Chart, isQuick?: boolean): PieceAdvice;
}

export interface Witness {
  /** One rule for the whole set. */
  readonly rule?: Rule;
  adviser?(block: Block, subject: PlanOnRegion): Adviser;
  /** Scenarios in which the plan may fail. */
  readonly suspects?: readonly Scenario[];
}

export interface Tools {
  readonly solveLinear: LinearSolver;
  shouldStop(): boolean;
  /**
   * For `find stability`, a global search for a decision that beats the plan by more than its allowance. A rival that it
   * finds is checked. That there is none is the one thing here that is taken on trust.
   */
  findRival?(region: Region): { readonly rival?: Point; readonly isComplete: boolean };
}
