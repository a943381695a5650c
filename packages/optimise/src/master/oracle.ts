/** What a search needs from the outside. A search only proposes points and proves bounds; the oracle says which points count. */

import { type Expr, evaluate, type Point } from "@irop/model";
import type { FiniteRow } from "@irop/relaxation";
import type { Bound, Candidate } from "./gap.ts";

/** Rows that cut a point off. */
export interface Cuts {
  readonly rows: readonly FiniteRow[];
  /** The size of the constraint's terms, of which a local search leaves a small share as a margin. */
  readonly size: number;
  /** False when they may also cut off points that are feasible, so that the search no longer gives a bound. */
  readonly isValid: boolean;
}

/** A separation oracle. Its points and rows are those of the original problem, in the user's units. */
export interface Oracle {
  readonly best: Candidate | undefined;
  /** Whether the finite problem leaves out rows that only the oracle can supply. */
  readonly addsRows: boolean;

  /** Keeps what is good in a point, and returns what it violates. `meetsCertainRows` is the search's own check. */
  examine(point: Point, meetsCertainRows: boolean): Cuts[];
  /** Whether the best plan is good for a cover with no end. */
  survivesWithoutLimit?(): boolean;
  /** Told of each better bound on the objective. */
  tighten?(bound: Bound): void;
}

export interface Gaps {
  /** For a problem that needs no branching, and for one that does. */
  readonly convex: number;
  readonly branching: number;
  /** Given the objective, a size that the gap must be small beside, besides the objective's own. */
  readonly beside?: (value: number) => number;
}

/** For a problem whose rows are all there. */
export class PlainOracle implements Oracle {
  best: Candidate | undefined;
  readonly addsRows = false;

  constructor(private readonly objective: Expr) {}

  examine(point: Point, meetsCertainRows: boolean): Cuts[] {
    const value = evaluate(this.objective, point);
    if (meetsCertainRows && value < (this.best?.value ?? Infinity)) this.best = { point, value };
    return [];
  }
}
