/**
 * Tangents close in on a norm quickly where bounds hold most of its operands at a vertex. Where the operands are free, or a few
 * cones are very large, an interior-point solve gives the point, and its multipliers the cuts from which a linear program gives the bound.
 */

import { CONIC_SOLVES, isLinear, Op, type Point, type Ranges } from "@irop/model";
import { type Cut, cutsFromCones, Relaxation, type RelaxationOptions, type TapedProblem } from "@irop/relaxation";
import type { ConicSolution, Session } from "@irop/solvers";

const FEW_FREE_OPERANDS = 16;
const LARGE_CONE = 1000;
const FEW_ROWS = 10;

export function suitsInteriorPoint(taped: TapedProblem, { solvers }: Session): boolean {
  const { tape, roots } = taped;
  if (solvers.conic === undefined || !tape.op.includes(Op.norm)) return false;
  const { lower, upper } = taped.plainRanges();
  let [count, free] = [0, 0];
  for (const [node, op] of tape.op.entries())
    for (let at = tape.start[node]; op === Op.norm && at < tape.start[node + 1]; at += 1) {
      count += 1;
      free += Number(lower[tape.operands[at]] < 0 && upper[tape.operands[at]] > 0);
    }
  return (free >= FEW_FREE_OPERANDS && 2 * free >= count) || (count >= LARGE_CONE && roots.length <= FEW_ROWS);
}

export interface Interior extends ConicSolution {
  readonly relaxation: Relaxation;
  /** The solver's point, and the same with its dust swept onto the bounds, which the rows may or may not forgive. */
  readonly point: Point;
  readonly swept: Point;
  readonly cuts: Cut[];
}

/** Integers are relaxed, and curved rows leave the `margin`. It gives nothing unless the cones are the problem itself on these ranges. */
export function solveInterior(
  taped: TapedProblem,
  ranges: Ranges,
  session: Session,
  { surplus, margin = 0 }: Pick<RelaxationOptions, "surplus"> & { readonly margin?: number } = {},
): Interior | undefined {
  if (ranges.empty) return undefined;
  const relaxation = new Relaxation(taped, ranges, { asCones: true, continuous: true, surplus });
  const { lp, cones, isConic } = relaxation;
  for (const [row, { body }] of taped.problem.rows.entries()) if (!isLinear(body)) lp.rowUpper[row] -= margin;
  const solution =
    isConic && !relaxation.undefined
      ? session.solveConic(
          lp,
          cones.map(({ rows }) => rows),
        )
      : undefined;
  if (solution === undefined) return undefined;
  const { x, duals } = solution;
  const onBounds = x.map(
    (value, column) =>
      [lp.lower[column], lp.upper[column]].find((end) => Math.abs(value - end) <= CONIC_SOLVES.dust) ?? value,
  );
  const cuts = cutsFromCones(taped.tape, cones, relaxation.valuesAt(x), duals);
  return { ...solution, relaxation, point: relaxation.pointAt(x), swept: relaxation.pointAt(onBounds), cuts };
}
